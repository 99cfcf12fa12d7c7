import { type Quantity, readNumeral } from './decimals.js'
import { isInstance, meaningOf } from './instances.js'
import { isText, toText } from './values.js'

const INTEGER = /^[+-]?\d+$/

/** The number that a value stands for. Database drivers hand over decimals as strings, or as objects that print so. */
export function numberOf(value: unknown): Quantity | undefined {
  if (typeof value === 'number') return value
  if (typeof value === 'string') return readNumeral(value)
  if (typeof value === 'boolean') return Number(value)
  if (typeof value === 'bigint') return readNumeral(`${value}`)
  if (!isInstance(value)) return undefined
  const meaning = meaningOf(value)
  if (meaning.kind === 'id' || meaning.kind === 'document') return undefined
  // A class of money may print its amount, and give cents from `valueOf`.
  return readNumeral(toText(value)) ?? (meaning.kind === 'number' ? meaning.value : undefined)
}

/** A number loses its fraction, but text has to spell a whole number: the rule behind Django's `add`. */
export function integerOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value
  const number = numberOf(value)
  return number === undefined || (isText(value) && !INTEGER.test(toText(value).trim())) ? undefined : wholePart(number)
}

export function wholePart(number: Quantity): number | bigint | undefined {
  if (typeof number === 'string') return BigInt(number.replace(/\.\d*$/, '').replace(/^[+-]?$/, '0'))
  return Number.isFinite(number) ? Math.trunc(number) : undefined
}
