import type { Span } from '../../../errors/source.js'
import {
  type Body,
  hiddenName,
  isHiddenName,
  plainVariable,
  type Statement,
  type StatementOf,
  variable,
} from '../ast.js'
import { bodiesOf, expressionsOf, mapBodies, reads, walk, walkExpression } from '../walk.js'

/*
 * Where Nunjucks's variables reach, in the terms of the shared AST.
 */

/** The variable that holds the parent's content as a value. */
export const superValueName = (superName: string) => `${superName} value`

export function setLocal(name: string, value: StatementOf<'set'>['value'], span: Span): Statement {
  return { kind: 'set', name, value, reach: 'local', span }
}

/** The body of a block or a `call`. A `set` in it stays there, unless it is in a loop and the variable is made already. */
export function ownScope(body: Body, span: Span): Body {
  return [{ kind: 'with', bindings: [], body: withLocalSets(body), span }]
}

function withLocalSets(body: Body): Body {
  return body.map((statement) => {
    if (statement.kind === 'set') return { ...statement, reach: 'local' }
    return keepsScope(statement) ? mapBodies(statement, withLocalSets) : statement
  })
}

function keepsScope({ kind }: Statement): boolean {
  return kind === 'if' || kind === 'group' || kind === 'capture'
}

/** The variables that these statements make in the scope that they run in. */
export function madeIn(body: Body): string[] {
  return body.flatMap((statement) => {
    if (statement.kind === 'set' || statement.kind === 'macro') return statement.name
    return keepsScope(statement) ? bodiesOf(statement).flatMap(madeIn) : []
  })
}

/** A block's body in which `super()` sees the variables as they were when the block began. */
export function withSuperAtStart({ body, superName, span }: StatementOf<'block'>): Body {
  const saved = new Set<string>()
  const savedName = (name: string) => hiddenName(`earlier ${name}`, span)
  let isValue = false

  const visit = (statement: Statement, changed: Set<string>): Statement => {
    if (statement.kind === 'block') return statement
    isValue ||= expressionsOf(statement).some((value) => reads(value, superValueName(superName)))
    if (statement.kind === 'set' && !isHiddenName(statement.name)) changed.add(statement.name)
    if (statement.kind !== 'print' || !reads(statement.value, superName) || changed.size === 0) {
      const targets = statement.kind === 'for' ? statement.targets : []
      const inside = keepsScope(statement) ? changed : new Set([...changed, ...targets])
      return mapBodies(statement, (inner) => inner.map((each) => visit(each, inside)))
    }
    for (const name of changed) saved.add(name)
    const bindings = [...changed].map((name) => ({
      name,
      nameSpan: span,
      value: plainVariable(savedName(name), span),
    }))
    return { kind: 'with', bindings, body: [statement], span: statement.span }
  }

  const changed = new Set<string>()
  const visited = body.map((statement) => visit(statement, changed))
  return [
    ...[...saved].map((name) => setLocal(savedName(name), plainVariable(name, span), span)),
    ...(isValue ? [setLocal(superValueName(superName), variable(superName, span), span)] : []),
    ...visited,
  ]
}

/** The macros and imports in blocks that the rest of the file calls too. Nunjucks leaves those defined when the block ends. */
export function definitionsUsedOutside(file: Body): Statement[] {
  const found: Statement[] = []
  walk(file, (block) => {
    if (block.kind !== 'block') return
    const definitions = block.body.flatMap(bodiesOf).flat().filter(isFixedDefinition)
    if (definitions.length === 0) return
    const elsewhere = new Set(namesCalledOutside(file, block))
    found.push(...definitions.filter((definition) => namesOf(definition).some((name) => elsewhere.has(name))))
  })
  const atTop = new Set([...madeIn(file), ...file.flatMap(namesOf)])
  return found.filter((definition) => !namesOf(definition).some((name) => atTop.has(name)))
}

function isFixedDefinition(statement: Statement): boolean {
  return statement.kind === 'macro' || (statement.kind === 'import' && statement.name.kind === 'literal')
}

function namesOf(statement: Statement): string[] {
  if (statement.kind === 'import') return statement.targets.map(({ name }) => name)
  return statement.kind === 'macro' ? [statement.name] : []
}

/** What the file calls outside `block`, but for what the blocks there define for themselves. */
function namesCalledOutside(body: Body, block: Statement): string[] {
  const own = new Set(body.flatMap(namesOf))
  const names: string[] = []
  for (const statement of body) {
    if (statement === block) continue
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (call) => {
        if (call.kind !== 'call') return
        const root = call.callee.kind === 'member' ? call.callee.owner : call.callee
        if (root.kind === 'variable') names.push(root.name)
      })
    }
    for (const inner of bodiesOf(statement)) for (const name of namesCalledOutside(inner, block)) names.push(name)
  }
  return names.filter((name) => !own.has(name))
}
