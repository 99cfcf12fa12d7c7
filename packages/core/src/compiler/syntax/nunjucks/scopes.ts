import type { Span } from '../../../errors/source.js'
import { definitionsIn, definitionsOf, mapChildren } from '../../analysis/definitions.js'
import {
  type Body,
  hiddenName,
  isHiddenName,
  plainVariable,
  type Statement,
  type StatementOf,
  setLocal,
  variable,
} from '../ast.js'
import { bodiesOf, expressionsOf, reads, statementReads, statementsIn, walkExpression } from '../walk.js'

/*
 * Rewrites that give Nunjucks's variables their reach under the shared rules of scope, which are in analysis/.
 */

/** The variable that holds the parent's content as a value. */
export const superValueName = (superName: string) => `${superName} value`

/** Gives the body of a block or a `call` a scope, and makes each `set` directly in that scope local to it. */
export function ownScope(body: Body, span: Span): Body {
  return [{ kind: 'with', bindings: [], body: withLocalSets(body), span }]
}

function withLocalSets(body: Body): Body {
  return body.map((statement) => {
    if (statement.kind === 'set') return { ...statement, reach: 'local' }
    return mapChildren(statement, (child) => (child.opens ? child.body : withLocalSets(child.body)))
  })
}

/** A block's body in which `super()` sees the variables as they were when the block began. */
export function withSuperAtStart({ body, superName, span }: StatementOf<'block'>): Body {
  const saved = new Set<string>()
  const savedName = (name: string) => hiddenName(`earlier ${name}`, span)
  let isValue = false

  const visit = (statement: Statement, changed: Set<string>): Statement => {
    if (statement.kind === 'block') return statement
    isValue ||= statementReads(statement, superValueName(superName))
    if (statement.kind === 'set' && !isHiddenName(statement.name)) changed.add(statement.name)
    if (statement.kind !== 'print' || !reads(statement.value, superName) || changed.size === 0) {
      return mapChildren(statement, ({ body, opens, given }) => {
        const shadowing = given.filter(({ kind }) => kind !== 'implicit').map(({ name }) => name)
        const inside = opens ? new Set([...changed, ...shadowing]) : changed
        return body.map((inner) => visit(inner, inside))
      })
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
  const atTop = new Set(definitionsIn(file).map(({ name }) => name))
  return statementsIn(file, 'block').flatMap((block) => {
    const definitions = block.body.flatMap(bodiesOf).flat().filter(isFixedDefinition)
    const called = new Set(definitions.length > 0 ? namesCalledOutside(file, block) : [])
    return definitions.filter((definition) => {
      const names = callablesOf(definition)
      return names.some((name) => called.has(name)) && !names.some((name) => atTop.has(name))
    })
  })
}

function isFixedDefinition(statement: Statement): boolean {
  return statement.kind === 'macro' || (statement.kind === 'import' && statement.name.kind === 'literal')
}

function callablesOf(statement: Statement): string[] {
  return definitionsOf(statement).flatMap(({ name, kind }) => (kind === 'macro' || kind === 'import' ? name : []))
}

/** The names that are called outside `block`, leaving out those that a body around the call defines itself. */
function namesCalledOutside(body: Body, block: Statement): string[] {
  const own = new Set(body.flatMap(callablesOf))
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
