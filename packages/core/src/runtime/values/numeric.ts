import { isPlainObject, isText, toText } from './values.js'

/** Digits with an optional sign and point, which can hold more than a double does. */
export type DecimalText = `${number}`

const INTEGER = /^[+-]?\d+$/
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const DIGITS_IN_A_DOUBLE = 15
/** Arithmetic on digits is not linear, so longer text is not read as a number. */
const LONGEST_NUMBER = 1000

/** The number that a value stands for. Database drivers hand over decimals as strings, or as objects that print so. */
export function numberOf(value: unknown): number | DecimalText | undefined {
  if (typeof value === 'number') return value
  if (typeof value === 'boolean') return Number(value)
  if (typeof value === 'function' || Array.isArray(value) || isPlainObject(value)) return undefined
  const text = toText(value).trim()
  const match = text.length <= LONGEST_NUMBER && DECIMAL.exec(text)
  if (!match) return undefined
  return match[1] || text.length <= DIGITS_IN_A_DOUBLE ? Number(text) : (text as DecimalText)
}

/** A number loses its fraction, but text has to spell a whole number: the rule behind Django's `add`. */
export function integerOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value
  const number = numberOf(value)
  if (number === undefined || (isText(value) && !INTEGER.test(toText(value).trim()))) return undefined
  if (typeof number === 'string') return BigInt(number.replace(/\.\d*$/, '').replace(/^[+-]?$/, '0'))
  return Number.isFinite(number) ? Math.trunc(number) : undefined
}
