import {
  type Body,
  bodiesOf,
  type Expression,
  type ExpressionOf,
  expressionsOf,
  operandsOf,
  type Statement,
  statementsIn,
  textOf,
  walkExpression,
} from '#internal'

const guarded = new WeakMap<Body, ReadonlySet<Expression>>()

/**
 * Whether a condition or a loop around `owner[key]` mentions the owner, as `if rows`, `if key in labels` and
 * `for key in scores` do. TypeScript learns nothing from those, so any such mention counts as a test for the key.
 */
export function isGuarded(member: ExpressionOf<'member'>, file: Body): boolean {
  const found = guarded.get(file) ?? new GuardReader(file).guarded
  guarded.set(file, found)
  return found.has(member)
}

class GuardReader {
  readonly guarded = new Set<Expression>()
  /** The values that each variable is set to. A test of the variable is one of them too. */
  readonly #values = new Map<string, Expression[]>()

  constructor(file: Body) {
    for (const { name, value } of statementsIn(file, 'set'))
      this.#values.set(name, [...(this.#values.get(name) ?? []), value])
    this.#body(file, [])
  }

  #body(body: Body, around: readonly Expression[]): void {
    const guards = [...around]
    for (const statement of body) {
      const own = expressionsOf(statement)
      for (const expression of own) this.#expression(expression, guards)
      const isControl = ['if', 'for', 'do'].includes(statement.kind)
      for (const inner of bodiesOf(statement)) this.#body(inner, isControl ? [...guards, ...own] : guards)
      if (mayJump(statement)) guards.push(...own)
    }
  }

  #expression(expression: Expression, guards: readonly Expression[]): void {
    if (expression.kind === 'member' && guards.some((guard) => this.#mentions(guard, textOf(expression.owner.span))))
      this.guarded.add(expression)
    const test = expression.kind === 'choice' ? expression.test : 'truth' in expression && operandsOf(expression)[0]
    for (const operand of operandsOf(expression))
      this.#expression(operand, test && test !== operand ? [...guards, test] : guards)
  }

  #mentions(guard: Expression, owner: string): boolean {
    let found = false
    const visit = ({ span }: Expression) => {
      found ||= textOf(span) === owner
    }
    walkExpression(guard, (inner) => {
      visit(inner)
      if (inner.kind === 'variable')
        for (const value of this.#values.get(inner.name) ?? []) walkExpression(value, visit)
    })
    return found
  }
}

function mayJump(statement: Statement): boolean {
  return statement.kind === 'if' && statementsIn([statement], 'break', 'continue').length > 0
}
