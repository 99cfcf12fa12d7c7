import {
  constant,
  type Expression,
  type ExpressionOf,
  plainVariable,
  type Statement,
  type StatementOf,
  variable,
} from '../syntax/ast.js'

type Predicate = (value: Expression) => boolean

/** No template can write a name with a space in it. */
const HELD = 'left operand'

export function isMarkedSafe(value: Expression): value is ExpressionOf<'modifier'> {
  return value.kind === 'modifier' && value.name === 'safe'
}

/**
 * Rewrites a print such as `a>>safe if c else b` as an `if` with a print in each branch, since a print's escaping is
 * fixed when it is compiled. It gives nothing unless only some arms of the expression are special.
 */
export function splitAtArms(statement: StatementOf<'print'>, isSpecial: Predicate): Statement | undefined {
  const { value, span } = statement
  if (isSpecial(value) || !hasArm(value, isSpecial)) return undefined
  const print = (arm: Expression): Statement => ({ ...statement, value: arm })
  const choose = (test: Expression, yes: Expression, no: Expression): Statement => ({
    kind: 'if',
    branches: [{ test, body: [print(yes)] }],
    otherwise: [print(no)],
    span,
  })
  if (value.kind === 'choice') return choose(value.test, value.yes, value.no)
  if (value.kind !== 'and' && value.kind !== 'or' && value.kind !== 'coalesce') return undefined

  const { kind, left, right, truth } = value
  if (kind !== 'and' && left.kind === kind)
    return print({ ...value, left: left.left, right: { ...value, left: left.right } })
  const held = (truth === 'javascript' ? plainVariable : variable)(HELD, left.span)
  const nothing = constant(null, span)
  const isFalse: Expression =
    kind === 'coalesce'
      ? { kind: 'binary', operator: 'is', left: held, right: nothing, span }
      : { kind: 'not', operand: held, truth, span }
  const holding = (operand: Expression, body: Statement): Statement => ({
    kind: 'with',
    bindings: [{ name: HELD, nameSpan: span, value: operand }],
    body: [body],
    span,
  })
  if (kind === 'and') return holding(left, choose(isFalse, held, right))
  const shown: Expression = isSafeWhenTrue(left)
    ? {
        kind: 'modifier',
        input: held,
        name: 'safe',
        nameSpan: left.span,
        builtin: { table: 'modifier', name: 'safe' },
        args: [],
        convention: 'strana',
        span: left.span,
      }
    : held
  // Left of the operator, a name may be missing.
  return holding({ ...value, right: nothing }, choose(isFalse, right, shown))
}

function hasArm(value: Expression, test: Predicate): boolean {
  if (value.kind === 'choice') return hasArm(value.yes, test) || hasArm(value.no, test)
  if (value.kind === 'or' || value.kind === 'coalesce') return hasArm(value.left, test) || hasArm(value.right, test)
  return value.kind === 'and' ? hasArm(value.right, test) : test(value)
}

function isSafeWhenTrue(value: Expression): boolean {
  if (value.kind === 'choice') return isSafeWhenTrue(value.yes) && isSafeWhenTrue(value.no)
  return value.kind === 'and' ? isSafeWhenTrue(value.right) : isMarkedSafe(value)
}
