import type { Expression, ExpressionOf, Statement, StatementOf } from '../syntax/ast.js'

/** No template can write a name with a space in it. */
const HELD = 'left operand'

export function isMarkedSafe(value: Expression): value is ExpressionOf<'modifier'> {
  return value.kind === 'modifier' && value.name === 'safe'
}

/**
 * A print that ends in `safe` on some paths only, such as `a>>safe if c else b`, as statements with a print for each
 * path. Whether a print is escaped must be known before it runs. Any other print gives nothing.
 */
export function splitAtSafeArms({ value, span }: StatementOf<'print'>): Statement | undefined {
  if (isMarkedSafe(value) || !mayBeSafe(value)) return undefined
  const print = (arm: Expression): Statement => ({ kind: 'print', value: arm, span })
  const choose = (test: Expression, yes: Expression, no: Expression): Statement => ({
    kind: 'if',
    branches: [{ test, body: [print(yes)] }],
    otherwise: [print(no)],
    span,
  })
  if (value.kind === 'choice') return choose(value.test, value.yes, value.no)
  if (value.kind !== 'and' && value.kind !== 'or') return undefined

  const { left, right } = value
  if (value.kind === 'or' && left.kind === 'or') {
    return print({ ...value, left: left.left, right: { ...value, left: left.right } })
  }
  const held: Expression = { kind: 'variable', name: HELD, span: left.span }
  const holding = (operand: Expression, statement: Statement): Statement => ({
    kind: 'with',
    bindings: [{ name: HELD, value: operand }],
    body: [statement],
    span,
  })
  if (value.kind === 'and') return holding(left, choose(held, right, held))
  const shown: Expression = isSafeWhenTrue(left)
    ? { kind: 'modifier', input: held, name: 'safe', nameSpan: left.span, args: [], span: left.span }
    : held
  // Left of an `or`, a name may be missing.
  return holding({ ...value, right: { kind: 'literal', value: null, span } }, choose(held, shown, right))
}

function mayBeSafe(value: Expression): boolean {
  if (value.kind === 'choice') return mayBeSafe(value.yes) || mayBeSafe(value.no)
  if (value.kind === 'or') return mayBeSafe(value.left) || mayBeSafe(value.right)
  return value.kind === 'and' ? mayBeSafe(value.right) : isMarkedSafe(value)
}

function isSafeWhenTrue(value: Expression): boolean {
  if (value.kind === 'choice') return isSafeWhenTrue(value.yes) && isSafeWhenTrue(value.no)
  return value.kind === 'and' ? isSafeWhenTrue(value.right) : isMarkedSafe(value)
}
