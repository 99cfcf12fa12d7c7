import type { Body, Expression, NamedValue, Parameter, Statement, StatementOf } from './ast.js'

const NONE: readonly never[] = []

const values = (bindings: readonly NamedValue[]) => bindings.map(({ value }) => value)

export const fallbacksOf = (parameters: readonly Parameter[]) => parameters.flatMap(({ fallback }) => fallback ?? [])

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
    case 'undeclared':
      return NONE
    case 'list':
      return expression.items
    case 'object':
    case 'rest':
      return values(expression.entries)
    case 'spread':
    case 'passed':
      return [expression.value]
    case 'omissible':
      return expression.fallback ? [expression.value, expression.fallback] : [expression.value]
    case 'call':
      return [expression.callee, ...expression.args, ...values(expression.kwargs)]
    case 'member':
      return [expression.owner, expression.key]
    case 'modifier':
      return [expression.input, ...expression.args]
    case 'not':
    case 'negate':
      return [expression.operand]
    case 'choice':
      return [expression.test, expression.yes, expression.no]
    case 'prop':
      return expression.fallback ? [expression.variable, expression.fallback] : [expression.variable]
    case 'cycle':
      return expression.values
    case 'and':
    case 'or':
    case 'coalesce':
    case 'binary':
    case 'javascriptBinary':
      return [expression.left, expression.right]
  }
}

/** Calls `visit` on an expression and on each one inside it. */
export function walkExpression(expression: Expression, visit: (expression: Expression) => void): void {
  visit(expression)
  if (expression.kind === 'variable' || expression.kind === 'literal') return
  for (const operand of operandsOf(expression)) walkExpression(operand, visit)
}

/** Whether an expression mentions the variable `name`. */
export function reads(expression: Expression, name: string): boolean {
  if (expression.kind === 'variable') return expression.name === name
  return operandsOf(expression).some((operand) => reads(operand, name))
}

/** Whether a statement itself mentions the variable `name`, leaving out its bodies. */
export function statementReads(statement: Statement, name: string): boolean {
  return expressionsOf(statement).some((value) => reads(value, name))
}

/** The expressions that a statement itself evaluates, leaving out those in its bodies. */
export function expressionsOf(statement: Statement): readonly Expression[] {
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
      return [statement.name, ...values(statement.bindings)]
    case 'component':
      return [statement.name, ...values(statement.bindings), ...fallbacksOf([...statement.parameters.values()].flat())]
    case 'push':
      return statement.key ? [statement.name, statement.key] : [statement.name]
    case 'extends':
    case 'import':
    case 'stack':
      return [statement.name]
    case 'cache':
      return [...statement.key, statement.ttl]
    case 'macro':
      return fallbacksOf(statement.parameters)
    case 'call':
      return [statement.call, ...fallbacksOf([...statement.parameters.values()].flat())]
    case 'action':
      return [statement.args, ...values(statement.kwargs)]
    case 'text':
    case 'break':
    case 'continue':
    case 'flush':
    case 'capture':
    case 'autoescape':
    case 'props':
    case 'importType':
    case 'export':
    case 'block':
    case 'group':
    case 'lazy':
    case 'defer':
    case 'try':
      return NONE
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
    case 'call':
      return { ...statement, slots: new Map([...statement.slots].map(([name, body]) => [name, map(body)])) }
    case 'action':
      return statement.body ? { ...statement, body: map(statement.body) } : statement
    case 'defer':
    case 'try':
      return { ...statement, body: map(statement.body), fallback: map(statement.fallback) }
    case 'cache':
    case 'do':
    case 'with':
    case 'autoescape':
    case 'block':
    case 'group':
    case 'lazy':
    case 'capture':
    case 'macro':
    case 'push':
      return { ...statement, body: map(statement.body) }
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
      return statement
  }
}

export function bodiesOf(statement: Statement): readonly Body[] {
  if (statement.kind === 'text' || statement.kind === 'print' || statement.kind === 'set') return NONE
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

/** Whether `test` holds for any statement in a body, at any depth. */
export function someStatement(body: Body, test: (statement: Statement) => boolean): boolean {
  return body.some((statement) => test(statement) || bodiesOf(statement).some((inner) => someStatement(inner, test)))
}

/** Every expression in a body, with those inside them. */
export function expressionsIn(body: Body): Expression[] {
  const found: Expression[] = []
  walk(body, (statement) => {
    for (const expression of expressionsOf(statement)) walkExpression(expression, (inner) => found.push(inner))
  })
  return found
}

export function statementsIn<Kind extends Statement['kind']>(body: Body, ...kinds: Kind[]): StatementOf<Kind>[] {
  const found: Statement[] = []
  walk(body, (statement) => (kinds as string[]).includes(statement.kind) && found.push(statement))
  return found as StatementOf<Kind>[]
}
