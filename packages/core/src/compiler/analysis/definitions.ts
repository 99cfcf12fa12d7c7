import type { Site } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'
import type { Body, Reach, Statement, StatementOf, WrittenName } from '../syntax/ast.js'
import { mapBodies } from '../syntax/walk.js'

/*
 * The language's rules of scope: which names each statement defines, and which of its bodies open a scope.
 */

/** A place that gives a name a value. */
export interface Definition {
  readonly name: string
  /** `implicit` is a name that no tag spells out, such as `forloop` and `slot`. */
  readonly kind: 'variable' | 'macro' | 'import' | 'prop' | 'parameter' | 'implicit'
  /** Where the name is written. For one that no tag spells out, the whole tag. */
  readonly span: Span
  readonly statement: Statement
}

/**
 * A `loop` runs many times, and `content` is shown elsewhere or not at all. A `set` reaches past both and past a `with`,
 * but not past the top of a `file` or a `macro`.
 */
export type ScopeKind = 'file' | 'macro' | 'loop' | 'with' | 'content'

/** One of a statement's bodies. */
export interface Child {
  readonly body: Body
  /** The scope that it opens. With none, it runs in its statement's, and what it defines is there afterwards. */
  readonly opens: ScopeKind | undefined
  /** The names that its scope starts with, such as a loop's variables. */
  readonly given: readonly Definition[]
  /** Whether it runs, right here, whenever its statement does. */
  readonly isCertain: boolean
}

/** A definition, with what it inherits from the statements around it in its scope. */
export interface PlacedDefinition extends Definition {
  /** Whether it runs whenever its scope does. */
  readonly isCertain: boolean
  /** Set inside an `autoescape`. */
  readonly autoescape: boolean | undefined
  /** Set inside what inheritance has brought in from another file. */
  readonly origin: { readonly via: Site | undefined } | undefined
}

const NONE: readonly never[] = []

/** What a statement defines for the statements after it. */
export function definitionsOf(statement: Statement): readonly Definition[] {
  const { span } = statement
  switch (statement.kind) {
    case 'set':
      return [{ name: statement.name, kind: 'variable', span: statement.nameSpan ?? span, statement }]
    case 'capture':
    case 'lazy':
      return [{ name: statement.name, kind: 'variable', span, statement }]
    case 'macro':
      return declared(statement, [statement], 'macro')
    case 'import':
      return declared(statement, statement.targets, 'import')
    case 'props':
      return declared(statement, statement.props, 'prop')
    case 'action':
      return statement.target === undefined
        ? NONE
        : [{ name: statement.target, kind: 'variable', span: statement.targetSpan ?? span, statement }]
    case 'text':
    case 'print':
    case 'if':
    case 'for':
    case 'do':
    case 'break':
    case 'continue':
    case 'flush':
    case 'with':
    case 'autoescape':
    case 'include':
    case 'component':
    case 'call':
    case 'importType':
    case 'export':
    case 'push':
    case 'stack':
    case 'extends':
    case 'block':
    case 'group':
    case 'defer':
    case 'try':
    case 'cache':
      return NONE
  }
}

/** A statement's bodies, in source order. */
export function childrenOf(statement: Statement): readonly Child[] {
  switch (statement.kind) {
    case 'if':
      return [...statement.branches.map(({ body }) => sharing(body)), sharing(statement.otherwise)]
    case 'for':
      // Where the passes share a scope, the body for an empty list runs in it too.
      return [
        passOf(statement),
        statement.sharesScope ? opening('with', statement.empty, NONE) : sharing(statement.empty),
      ]
    case 'do':
      return [opening('loop', statement.body, implicit(statement, 'iteration'))]
    case 'with':
      return [
        { ...opening('with', statement.body, declared(statement, statement.bindings, 'variable')), isCertain: true },
      ]
    case 'autoescape':
    case 'group':
      return [sharing(statement.body, true)]
    case 'block':
    case 'capture':
      return [sharing(statement.body)]
    case 'action':
      return statement.body ? [sharing(statement.body)] : NONE
    case 'try':
      return [sharing(statement.body), sharing(statement.fallback)]
    case 'defer':
      return [statement.body, statement.fallback].map((body) => opening('content', body, NONE))
    case 'cache':
    case 'push':
    case 'lazy':
      return [opening('content', statement.body, NONE)]
    case 'component':
    case 'call':
      return [...statement.slots].map(([label, body]) =>
        opening('content', body, declared(statement, statement.parameters.get(label) ?? NONE, 'parameter')),
      )
    case 'macro': {
      const outlets = statement.outlet === 'slot' ? implicit(statement, 'slot', 'slots') : implicit(statement, 'caller')
      return [opening('macro', statement.body, [...outlets, ...declared(statement, statement.parameters, 'parameter')])]
    }
    case 'text':
    case 'print':
    case 'break':
    case 'continue':
    case 'flush':
    case 'set':
    case 'include':
    case 'import':
    case 'props':
    case 'importType':
    case 'export':
    case 'stack':
    case 'extends':
      return NONE
  }
}

/** The statement with each of its bodies replaced. */
export function mapChildren(statement: Statement, map: (child: Child) => Body): Statement {
  const bodies = childrenOf(statement).map(map)
  return mapBodies(statement, () => bodies.shift() as Body)
}

const placed = new WeakMap<Body, readonly PlacedDefinition[]>()

/** What a body defines in the scope that it runs in, in source order. */
export function definitionsIn(body: Body): readonly PlacedDefinition[] {
  let found = placed.get(body)
  if (!found) {
    found = collect(body, { isCertain: true, autoescape: undefined, origin: undefined }, [])
    placed.set(body, found)
  }
  return found
}

/** The variables that one pass of a loop with `sharesScope` may make for the next. */
export function sharedVariablesOf({ body }: StatementOf<'for'>): string[] {
  return definitionsIn(body).flatMap((definition) => (reachOf(definition) === 'local' ? [] : definition.name))
}

export function reachOf({ statement }: Definition): Reach {
  return statement.kind === 'set' ? statement.reach : 'local'
}

function collect(body: Body, around: Omit<PlacedDefinition, keyof Definition>, found: PlacedDefinition[]) {
  for (const statement of body) {
    for (const child of childrenOf(statement)) {
      if (child.opens) continue
      const isCertain = around.isCertain && child.isCertain
      const autoescape = statement.kind === 'autoescape' ? statement.on : around.autoescape
      const origin = (statement.kind === 'group' && statement.origin) || around.origin
      collect(child.body, { isCertain, autoescape, origin }, found)
    }
    for (const definition of definitionsOf(statement)) found.push({ ...definition, ...around })
  }
  return found
}

function passOf(statement: StatementOf<'for'>): Child {
  const { targets, targetSpans, span, body } = statement
  const items = targets.map((name, index) => ({ name, nameSpan: targetSpans.at(index) ?? span }))
  return opening('loop', body, [...implicit(statement, 'forloop'), ...declared(statement, items, 'variable')])
}

function sharing(body: Body, isCertain = false): Child {
  return { body, opens: undefined, given: NONE, isCertain }
}

function opening(opens: ScopeKind, body: Body, given: readonly Definition[]): Child {
  return { body, opens, given, isCertain: false }
}

function declared(statement: Statement, names: readonly WrittenName[], kind: Definition['kind']): Definition[] {
  return names.map(({ name, nameSpan }) => ({ name, kind, span: nameSpan, statement }))
}

function implicit(statement: Statement, ...names: string[]): Definition[] {
  return names.map((name) => ({ name, kind: 'implicit', span: statement.span, statement }))
}
