import type { Need } from '../../runtime/program.js'
import { type Expression, type ExpressionOf, literalText } from '../syntax/ast.js'
import { isPredicateCall } from './invocations.js'
import type { Operands } from './operands.js'

type Binary = ExpressionOf<'javascriptBinary'>

/** An operator of Nunjucks, which is JavaScript's own. */
export function javascriptBinaryCode(operands: Operands, expression: Binary, need: Need): string {
  const { module } = operands
  const { operator, right } = expression
  const left = leftOf(expression)
  // The parser writes `a is odd` with `=== true`, which only an app's own test needs.
  if (operator === '===' && right.kind === 'literal' && right.value === true && isPredicateCall(operands, left))
    return operands.raw(left, need)
  const [a, b] = [operands.held(left, need), operands.held(right, need)]
  operands.blame(expression)
  if (operator === '+') return module.call('plus', a, b, 'r')
  if (operator === '===' || operator === '!==') return `(${a} ${operator} ${b})`
  const converted = (side: Expression, code: string) => (mayBeList(side) ? module.call('operand', code) : code)
  const [x, y] = [converted(left, a), converted(right, b)]
  // These limit the size of a BigInt, which no literal is.
  if ((operator === '*' || operator === '**') && left.kind !== 'literal' && right.kind !== 'literal')
    return module.call(operator === '*' ? 'times' : 'power', x, y)
  return `(${x} ${operator} ${y})`
}

/** The parser writes `a ~ b` as `a + "" + b`. Beside a string, the `""` changes nothing. */
function leftOf({ operator, left, right }: Binary): Expression {
  if (operator !== '+' || left.kind !== 'javascriptBinary' || left.operator !== '+') return left
  const isNeedless = literalText(left.right) === '' && (isString(left.left) || literalText(right) !== undefined)
  return isNeedless ? left.left : left
}

function isString(expression: Expression): boolean {
  if (expression.kind !== 'javascriptBinary') return literalText(expression) !== undefined
  return expression.operator === '+' && (isString(expression.right) || isString(expression.left))
}

function mayBeList({ kind }: Expression): boolean {
  return kind !== 'literal' && kind !== 'javascriptBinary' && kind !== 'not'
}
