import { Fault } from '../../errors/errors.js'
import { htmlText } from '../escape/html.js'
import { Markup } from './markup.js'
import { isPlainObject, isText, kindOf, ready, toText } from './values.js'

type Numeric = number | bigint

const isNothing = (value: unknown) => value === null || value === undefined
const isNumeric = (value: unknown): value is Numeric => typeof value === 'number' || typeof value === 'bigint'

export function equal(a: unknown, b: unknown): boolean {
  return a === b || ((typeof a !== typeof b || typeof a === 'object') && alike(ready(a), ready(b)))
}

function alike(a: unknown, b: unknown): boolean {
  if (isNothing(a) || isNothing(b)) return isNothing(a) && isNothing(b)
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i]))
  if (isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a)
    return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
  }
  return order(a, b) === 0
}

/** Django's `is`: identity, with a missing value the same as `None`. */
export function same(a: unknown, b: unknown): boolean {
  return (a ?? null) === (b ?? null)
}

/** Negative, zero or positive for two numbers, two texts or two dates. `NaN` for any other pair, so no test holds. */
export function order(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? (a === b ? 0 : a - b) : orderOfOthers(a, b)
}

function orderOfOthers(a: unknown, b: unknown): number {
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime()
  if (!isText(a) || !isText(b)) return NaN
  const [left, right] = [toText(a), toText(b)]
  return left < right ? -1 : left > right ? 1 : 0
}

export function contains(item: unknown, container: unknown): boolean {
  if (isText(container)) return isText(item) && toText(container).includes(toText(item))
  if (typeof container !== 'object' || container === null) return false
  const key = isText(item) ? toText(item) : item
  if (container instanceof Map || container instanceof URLSearchParams) return container.has(key as string)
  if (container instanceof Set && typeof key !== 'object') return container.has(key)
  if (Array.isArray(container) || container instanceof Set || container instanceof Uint8Array) {
    for (const member of container) if (equal(item, member)) return true
    return false
  }
  if (Symbol.iterator in container || Symbol.asyncIterator in container) {
    throw new Fault('not-iterable', '"in" cannot search an iterator without using it up; pass an array')
  }
  return (typeof key === 'string' || isNumeric(key)) && Object.hasOwn(container, `${key}`)
}

export function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a + b
  if (a instanceof Markup || b instanceof Markup) return new Markup(htmlText(a) + htmlText(b))
  if (isText(a) || isText(b)) return toText(a) + toText(b)
  return Array.isArray(a) && Array.isArray(b) ? [...a, ...b] : calculate('+', a, b)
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
  return isNothing(value) ? undefined : -operand('-', value)
}

const ARITHMETIC = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '%': (a: number, b: number) => a % b,
}

/** Arithmetic on nothing gives nothing, so that `if stock - 1 > 0` is false, not an error, when `stock` is missing. */
function calculate(operator: keyof typeof ARITHMETIC, a: unknown, b: unknown): unknown {
  if (isNothing(a) || isNothing(b)) return undefined
  const operands = [operand(operator, a), operand(operator, b)]
  const whole = operands.every((value) => typeof value === 'bigint' || Number.isInteger(value))
  const exact = whole && operator !== '/' && operands.some((value) => typeof value === 'bigint')
  // The same operators serve BigInts, which TypeScript cannot express.
  const [left, right] = operands.map((value) => (exact ? BigInt(value) : Number(value))) as [number, number]
  return ARITHMETIC[operator](left, right)
}

/** Database drivers hand over decimals as strings or as objects with `valueOf`, so both count as numbers. */
function operand(operator: string, value: unknown): Numeric {
  if (isNumeric(value)) return value
  const convertible = isText(value) ? toText(value).trim() !== '' : !Array.isArray(value) && !isPlainObject(value)
  const number = convertible && typeof value !== 'symbol' ? Number(value) : NaN
  if (Number.isNaN(number))
    throw new Fault('invalid-call', `"${operator}" takes numbers, and was given ${kindOf(value)}`)
  return number
}
