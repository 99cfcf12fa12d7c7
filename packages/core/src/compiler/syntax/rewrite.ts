import type { Expression, NamedValue, Parameter, Statement } from './ast.js'
import { expressionsOf, operandsOf } from './walk.js'

type Change = (expression: Expression) => Expression

/** An expression with `change` applied to each part, inner ones first. A part in which nothing changes stays the same object. */
function rewrite(expression: Expression, change: Change): Expression {
  if (expression.kind === 'variable' || expression.kind === 'literal') return change(expression)
  // The tags of one named cycle share its node, so it must not be copied.
  if (expression.kind === 'cycle') return expression
  const replace = replacing(operandsOf(expression), change)
  return change(replace ? withOperands(expression, replace) : expression)
}

/** Rewrites the expressions that a statement itself evaluates, and not those in its bodies. */
export function rewriteStatement(statement: Statement, change: Change): Statement {
  const replace = replacing(expressionsOf(statement), change)
  return replace ? withExpressions(statement, replace) : statement
}

/** Rewrites these expressions, and gives a function from each to its result, or nothing if none has changed. */
function replacing(expressions: readonly Expression[], change: Change): Change | undefined {
  let changed: Map<Expression, Expression> | undefined
  for (const expression of expressions) {
    const rewritten = rewrite(expression, change)
    if (rewritten !== expression) changed = (changed ?? new Map()).set(expression, rewritten)
  }
  return changed && ((expression) => changed.get(expression) ?? expression)
}

function named(values: readonly NamedValue[], map: Change): NamedValue[] {
  return values.map((one) => ({ ...one, value: map(one.value) }))
}

function withDefaults(parameters: readonly Parameter[], map: Change): Parameter[] {
  return parameters.map((one) => ({ ...one, fallback: one.fallback && map(one.fallback) }))
}

function withOperands(expression: Expression, map: Change): Expression {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
    case 'undeclared':
    case 'cycle':
      return expression
    case 'list':
      return { ...expression, items: expression.items.map(map) }
    case 'object':
    case 'rest':
      return { ...expression, entries: named(expression.entries, map) }
    case 'spread':
    case 'passed':
    case 'omissible':
      return { ...expression, value: map(expression.value) }
    case 'call': {
      const { callee, args, kwargs } = expression
      return { ...expression, callee: map(callee), args: args.map(map), kwargs: named(kwargs, map) }
    }
    case 'member':
      return { ...expression, owner: map(expression.owner), key: map(expression.key) }
    case 'modifier':
      return { ...expression, input: map(expression.input), args: expression.args.map(map) }
    case 'not':
    case 'negate':
      return { ...expression, operand: map(expression.operand) }
    case 'choice':
      return { ...expression, test: map(expression.test), yes: map(expression.yes), no: map(expression.no) }
    case 'prop':
      return { ...expression, fallback: expression.fallback && map(expression.fallback) }
    case 'and':
    case 'or':
    case 'coalesce':
    case 'binary':
    case 'javascriptBinary':
      return { ...expression, left: map(expression.left), right: map(expression.right) }
  }
}

/** The names of templates and stacks, keys, counts and the defaults of slots' parameters are left as they are. */
function withExpressions(statement: Statement, map: Change): Statement {
  switch (statement.kind) {
    case 'print':
    case 'set':
      return { ...statement, value: map(statement.value) }
    case 'if':
      return { ...statement, branches: statement.branches.map(({ test, body }) => ({ test: map(test), body })) }
    case 'for':
      return { ...statement, source: map(statement.source) }
    case 'with':
    case 'include':
    case 'component':
      return { ...statement, bindings: named(statement.bindings, map) }
    case 'macro':
      return { ...statement, parameters: withDefaults(statement.parameters, map) }
    case 'call':
      return { ...statement, call: map(statement.call) as typeof statement.call }
    case 'action':
      return { ...statement, args: map(statement.args), kwargs: named(statement.kwargs, map) }
    case 'text':
    case 'do':
    case 'break':
    case 'continue':
    case 'flush':
    case 'capture':
    case 'autoescape':
    case 'import':
    case 'props':
    case 'importType':
    case 'export':
    case 'push':
    case 'stack':
    case 'defer':
    case 'try':
    case 'cache':
    case 'extends':
    case 'block':
    case 'group':
    case 'lazy':
      return statement
  }
}
