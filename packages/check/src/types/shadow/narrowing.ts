import { type Expression, type ExpressionOf, literalText, operandsOf } from '#internal'
import { isPlainPath } from './paths.js'
import { type Code, commas, ts } from './text.js'

type PathWriter = (path: Expression) => Code

/**
 * A condition from which TypeScript learns what the template's test shows. Where that is unclear, the paths in the test
 * count as there when it holds: that can hide a mistake, but never makes one up.
 */
export function narrowing(test: Expression, write: PathWriter): Code {
  if (isPlainPath(test)) return write(test)
  const exact = test.kind === 'binary' ? comparison(test, write) : undefined
  if (exact) return exact
  const present = ts`(${pathsIn(test).map((path) => ts`${write(path)} != null && `)}__.maybe)`
  return test.kind === 'binary' && holdsWhenEmpty(test) ? ts`!${present}` : present
}

/** The same for a call of the app's function `predicate`, whose type may say what its `this` or an argument is. */
export function narrowingByCall(test: ExpressionOf<'call' | 'modifier'>, predicate: Code, write: PathWriter): Code {
  const operands =
    test.kind === 'modifier'
      ? [undefined, test.input, test.args[0]]
      : [test.callee.kind === 'member' ? test.callee.owner : undefined, test.args[0], test.args[1]]
  const asked = operands.map((operand) => (operand && isPlainPath(operand) ? write(operand) : '0'))
  return ts`(__.narrows(${predicate}!, ${commas(asked)})${pathsIn(test).map((path) => ts` && ${write(path)} != null`)})`
}

function comparison({ operator, left, right }: ExpressionOf<'binary'>, write: PathWriter): Code | undefined {
  if (operator === 'in') {
    const key = literalText(left)
    if (key !== undefined && isPlainPath(right)) return ts`${write(right)}?.[${JSON.stringify(key)}] !== undefined`
    if (!isPlainPath(left) || right.kind !== 'list') return undefined
    const tests = right.items.map((item) => sameness(left, item, write))
    return tests.every((one) => one !== undefined) ? ts`(${tests.map((one) => ts`${one} || `)}false)` : undefined
  }
  if (operator !== '==' && operator !== '!=' && operator !== 'is') return undefined
  const same = sameness(left, right, write) ?? sameness(right, left, write)
  return same && (operator === '!=' ? ts`!(${same})` : same)
}

function sameness(path: Expression, other: Expression, write: PathWriter): Code | undefined {
  if (!isPlainPath(path) || other.kind !== 'literal') return undefined
  return other.value === null ? ts`${write(path)} == null` : ts`${write(path)} === ${JSON.stringify(other.value)}`
}

/** As in `items>>length == 0`, where it is the other branch that has the items. */
function holdsWhenEmpty({ operator, right }: ExpressionOf<'binary'>): boolean {
  const bound = right.kind === 'literal' ? right.value : undefined
  return operator === '<' ? bound === 1 : (operator === '==' || operator === '<=') && (bound === 0 || bound === '')
}

function pathsIn(expression: Expression): Expression[] {
  if (isPlainPath(expression)) return [expression]
  if (expression.kind !== 'call') return operandsOf(expression).flatMap(pathsIn)
  const { callee, args } = expression
  return [...(callee.kind === 'member' ? [callee.owner] : []), ...args].flatMap(pathsIn)
}
