import type { Site } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'

export type BinaryOperator = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'is' | '+' | '-' | '*' | '/' | '%'

export type Expression = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'member'; readonly owner: Expression; readonly key: Expression }
  | {
      readonly kind: 'modifier'
      readonly input: Expression
      readonly name: string
      readonly nameSpan: Span
      readonly args: readonly Expression[]
    }
  | { readonly kind: 'not' | 'negate'; readonly operand: Expression }
  | { readonly kind: 'and' | 'or'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'binary'
      readonly operator: BinaryOperator
      readonly left: Expression
      readonly right: Expression
    }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** The next of `values` each time it is evaluated. Tags that continue a named cycle share this node. */
  | { readonly kind: 'cycle'; readonly values: readonly Expression[] }
)

export interface Binding {
  readonly name: string
  readonly value: Expression
}

export type Body = readonly Statement[]

export type Statement = { readonly span: Span } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'print'; readonly value: Expression }
  | {
      readonly kind: 'if'
      readonly branches: readonly { readonly test: Expression; readonly body: Body }[]
      readonly otherwise: Body
    }
  | {
      readonly kind: 'for'
      readonly targets: readonly string[]
      readonly source: Expression
      readonly reversed: boolean
      readonly body: Body
      readonly empty: Body
    }
  | { readonly kind: 'do'; readonly count: Expression; readonly body: Body }
  | { readonly kind: 'break' | 'continue' | 'flush' }
  | { readonly kind: 'with'; readonly bindings: readonly Binding[]; readonly body: Body }
  /** With `local`, it makes the variable in this scope even if an outer one has the name. */
  | { readonly kind: 'set'; readonly name: string; readonly value: Expression; readonly local: boolean }
  | { readonly kind: 'autoescape'; readonly on: boolean; readonly body: Body }
  | {
      readonly kind: 'include'
      readonly name: Expression
      readonly bindings: readonly Binding[]
      readonly only: boolean
    }
  | {
      readonly kind: 'component'
      readonly name: Expression
      readonly bindings: readonly Binding[]
      /** The unnamed slot is under the empty name. */
      readonly slots: ReadonlyMap<string, Body>
    }
  | { readonly kind: 'extends'; readonly name: Expression }
  /** `superName` is the variable that `block.super` stands for inside it. */
  | { readonly kind: 'block'; readonly name: string; readonly superName: string; readonly body: Body }
  | {
      readonly kind: 'action'
      readonly name: string
      readonly args: readonly Expression[]
      readonly kwargs: readonly Binding[]
      readonly needsContext: boolean
      readonly body: Body | undefined
      readonly target: string | undefined
    }
  /** Statements that act as one. Inheritance sets `origin` to say through which tags their file was reached. */
  | { readonly kind: 'group'; readonly body: Body; readonly origin: { readonly via: Site | undefined } | undefined }
  /** Made by inheritance: a variable that renders `body` when it is read. */
  | { readonly kind: 'defer'; readonly name: string; readonly body: Body }
)

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind }
export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind }

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
      return []
    case 'member':
      return [expression.owner, expression.key]
    case 'modifier':
      return [expression.input, ...expression.args]
    case 'not':
    case 'negate':
      return [expression.operand]
    case 'choice':
      return [expression.test, expression.yes, expression.no]
    case 'cycle':
      return expression.values
    default:
      return [expression.left, expression.right]
  }
}

/** Calls `visit` on an expression and on each one inside it. */
export function walkExpression(expression: Expression, visit: (expression: Expression) => void): void {
  visit(expression)
  for (const operand of operandsOf(expression)) walkExpression(operand, visit)
}

export function reads(expression: Expression, name: string): boolean {
  if (expression.kind === 'variable') return expression.name === name
  return operandsOf(expression).some((operand) => reads(operand, name))
}

export function literalText(expression: Expression): string | undefined {
  return expression.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined
}

/** The expressions that a statement itself evaluates, leaving out those in its bodies. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  const values = (bindings: readonly Binding[]) => bindings.map(({ value }) => value)
  switch (statement.kind) {
    case 'print':
    case 'set':
      return [statement.value]
    case 'if':
      return statement.branches.map(({ test }) => test)
    case 'for':
      return [statement.source]
    case 'do':
      return [statement.count]
    case 'with':
      return values(statement.bindings)
    case 'include':
    case 'component':
      return [statement.name, ...values(statement.bindings)]
    case 'extends':
      return [statement.name]
    case 'action':
      return [...statement.args, ...values(statement.kwargs)]
    default:
      return []
  }
}

/** The statement with each of its bodies replaced, in source order. */
export function mapBodies(statement: Statement, map: (body: Body) => Body): Statement {
  switch (statement.kind) {
    case 'if': {
      const branches = statement.branches.map(({ test, body }) => ({ test, body: map(body) }))
      return { ...statement, branches, otherwise: map(statement.otherwise) }
    }
    case 'for':
      return { ...statement, body: map(statement.body), empty: map(statement.empty) }
    case 'component':
      return { ...statement, slots: new Map([...statement.slots].map(([name, body]) => [name, map(body)])) }
    case 'action':
      return statement.body ? { ...statement, body: map(statement.body) } : statement
    case 'do':
    case 'with':
    case 'autoescape':
    case 'block':
    case 'group':
    case 'defer':
      return { ...statement, body: map(statement.body) }
    default:
      return statement
  }
}

export function bodiesOf(statement: Statement): Body[] {
  const bodies: Body[] = []
  mapBodies(statement, (body) => {
    bodies.push(body)
    return body
  })
  return bodies
}

/** Calls `visit` on each statement, outer ones first. */
export function walk(body: Body, visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement)
    for (const inner of bodiesOf(statement)) walk(inner, visit)
  }
}
