import { Fault } from '../../errors/errors.js'
import {
  aligned,
  type Decimal,
  DIGITS_IN_A_DOUBLE,
  decimalOf,
  isFiniteQuantity,
  powerOfTen,
  type Quantity,
  quantityOf,
  readNumeral,
  resultOf,
  rounded,
} from './decimals.js'
import { describe, meaningOf } from './instances.js'
import { numberOf } from './numeric.js'
import { checkDigits } from './sizes.js'

export type Operator = '+' | '-' | '*' | '/' | '%'

const ON_DOUBLES: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
}

/** Where a quotient of long numbers is cut off, as in big.js and bignumber.js. */
const QUOTIENT_PLACES = 20

/**
 * Arithmetic on anything but two doubles. Decimals and numerals are worked out digit for digit, since an app holds money
 * in them to avoid a double's errors. Nothing gives nothing, so that `if stock - 1 > 0` is false when `stock` is missing.
 */
export function calculate(operator: Operator, a: unknown, b: unknown): unknown {
  if (a === null || a === undefined || b === null || b === undefined) return undefined
  const [left, right] = [operand(operator, a), operand(operator, b)]
  if (operator !== '/' && (typeof a === 'bigint' || typeof b === 'bigint') && isWhole(left) && isWhole(right)) {
    if (operator === '*') checkDigits(operator, `${left}${right}`.length)
    // The same operators serve BigInts, which TypeScript cannot express.
    return ON_DOUBLES[operator](BigInt(left) as never, BigInt(right) as never)
  }
  const double = ON_DOUBLES[operator](Number(left), Number(right))
  const isCounting =
    Number.isSafeInteger(left) && Number.isSafeInteger(right) && Math.abs(double) <= Number.MAX_SAFE_INTEGER
  const isUndefined = !isFiniteQuantity(left) || !isFiniteQuantity(right) || !Number.isFinite(double)
  if (isCounting || isUndefined) return double
  const [x, y] = [decimalOf(left), decimalOf(right)]
  const result = exactly(operator, x, y)
  // The last digits of a third, or of a product with one, are noise.
  const isRough = operator === '/' || isRounded(a) || isRounded(b)
  const areDoubles = typeof quantityOf(x) === 'number' && typeof quantityOf(y) === 'number'
  if (isRough && areDoubles) return Number(quantityOf(result))
  return resultOf(operator === '/' ? rounded(result, Math.max(QUOTIENT_PLACES, x.scale), 'common') : result)
}

function exactly(operator: Operator, a: Decimal, b: Decimal): Decimal {
  if (operator === '*') return { units: a.units * b.units, scale: a.scale + b.scale }
  const [left, right, scale] = aligned(a, b)
  if (operator !== '/') return { units: ON_DOUBLES[operator](left as never, right as never) as never, scale }
  // Enough places for the smallest quotient to have more digits than are kept.
  const places = QUOTIENT_PLACES + scale + `${right}`.length
  return { units: (left * powerOfTen(places)) / right, scale: places }
}

function isWhole(quantity: Quantity): boolean {
  return typeof quantity === 'number' ? Number.isInteger(quantity) : !quantity.includes('.')
}

function isRounded(value: unknown): boolean {
  return (
    typeof value === 'number' && !Number.isSafeInteger(value) && Number(value.toPrecision(DIGITS_IN_A_DOUBLE)) !== value
  )
}

export function negated(value: unknown): unknown {
  if (typeof value === 'bigint') return -value
  if (value === null || value === undefined) return undefined
  const quantity = operand('-', value)
  if (typeof quantity === 'number') return -quantity
  const { units, scale } = decimalOf(quantity)
  return resultOf({ units: -units, scale })
}

/** A date counts as its epoch milliseconds, and a boolean as 0 or 1. */
function operand(operator: Operator, value: unknown): Quantity {
  const meaning = meaningOf(value)
  if (meaning.kind === 'number') return meaning.value
  let quantity: Quantity | undefined
  if (meaning.kind === 'date') quantity = meaning.value
  else if (meaning.kind !== 'text') quantity = numberOf(value)
  else if (meaning.value.trim() !== '') quantity = readNumeral(meaning.value) ?? Number(meaning.value)
  if (quantity !== undefined && !Number.isNaN(quantity)) return quantity
  throw new Fault('invalid-call', `"${operator}" takes numbers, and was given ${describe(value)}`)
}
