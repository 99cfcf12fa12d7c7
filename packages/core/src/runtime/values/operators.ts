import { isDate } from '../../realms.js'
import type { Render } from '../render.js'
import { calculate, negated } from './arithmetic.js'
import { joinedMarkup } from './joining.js'
import { Markup } from './markup.js'
import { ordered, orderOf } from './ordering.js'
import { ownList } from './own-lists.js'
import { checkCount, checkedText } from './sizes.js'
import { isNumeric, isText, toText } from './values.js'

export { equal } from './equality.js'
export { contains } from './membership.js'

/** Django's `is`: identity, with a missing value the same as `None`. */
export function same(a: unknown, b: unknown): boolean {
  return (a ?? null) === (b ?? null)
}

/** Negative, zero or positive for two values of one kind. `NaN` for any other pair, so no test holds. */
export function order(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? (a === b ? 0 : a - b) : orderOfOthers(a, b)
}

function orderOfOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a > b ? 1 : 0
  if (a === null || a === undefined || b === null || b === undefined) return NaN
  if (isDate(a) && isDate(b)) return a.getTime() - b.getTime()
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN
  return orderOf(ordered(a), ordered(b))
}

export function add(a: unknown, b: unknown, render: Render): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a + b
  if (a instanceof Markup || b instanceof Markup) return joinedMarkup(render, '+', [a, b])
  if (isText(a) || isText(b)) return checkedText(render, '+', toText(a) + toText(b))
  if (!Array.isArray(a) || !Array.isArray(b)) return calculate('+', a, b)
  checkCount(render, '+', a.length + b.length)
  return ownList([...a, ...b])
}

export function subtract(a: unknown, b: unknown): unknown {
  return typeof a === 'number' && typeof b === 'number' ? a - b : calculate('-', a, b)
}

export function multiply(a: unknown, b: unknown): unknown {
  return typeof a === 'number' && typeof b === 'number' ? a * b : calculate('*', a, b)
}

export function divide(a: unknown, b: unknown): unknown {
  return typeof a === 'number' && typeof b === 'number' ? a / b : calculate('/', a, b)
}

export function remainder(a: unknown, b: unknown): unknown {
  return typeof a === 'number' && typeof b === 'number' ? a % b : calculate('%', a, b)
}

export function negate(value: unknown): unknown {
  return typeof value === 'number' ? -value : negated(value)
}
