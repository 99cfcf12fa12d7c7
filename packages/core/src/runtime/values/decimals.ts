/** Digits with an optional sign and point, which can hold more than a double does. */
export type DecimalText = `${number}`

/** A double stands for the number that it is written as: 0.1 is a tenth. */
export type Quantity = number | DecimalText

/** `units` divided by 10 to the power of `scale`. */
export interface Decimal {
  readonly units: bigint
  readonly scale: number
}

const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i
export const DIGITS_IN_A_DOUBLE = 15
/** Arithmetic on digits is not linear, so longer text is not read as a number, nor a larger exponent written out. */
const MOST_DIGITS = 1000

/** The number that a text spells in decimal digits, with none of them lost. */
export function readNumeral(written: string): Quantity | undefined {
  const text = written.trim()
  const match = text.length <= MOST_DIGITS && NUMERAL.exec(text)
  if (!match) return undefined
  const exponent = match[1]
  if (exponent === undefined) return text.length <= DIGITS_IN_A_DOUBLE ? Number(text) : (text as DecimalText)
  return Math.abs(Number(exponent)) > MOST_DIGITS ? Number(text) : quantityOf(decimalOf(text as DecimalText))
}

export function isFiniteQuantity(quantity: Quantity): boolean {
  return typeof quantity === 'string' || Number.isFinite(quantity)
}

/** The quantity must be finite. */
export function decimalOf(quantity: Quantity): Decimal {
  if (Number.isSafeInteger(quantity)) return { units: BigInt(quantity), scale: 0 }
  const [mantissa = '', exponent = '0'] = `${quantity}`.split(/e/i)
  const [whole = '', fraction = ''] = mantissa.split('.')
  const units = BigInt(whole + fraction)
  const scale = fraction.length - Number(exponent)
  return scale < 0 ? { units: units * powerOfTen(-scale), scale: 0 } : { units, scale }
}

/** One form for each number: a double where that is written with the same digits and is safe to count with. */
export function quantityOf({ units, scale }: Decimal): Quantity {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0')
  const point = digits.length - scale
  let end = digits.length
  while (end > point && digits[end - 1] === '0') end--
  const text = `${units < 0n ? '-' : ''}${digits.slice(0, point)}${end > point ? '.' : ''}${digits.slice(point, end)}`
  const double = Number(text)
  if (end <= DIGITS_IN_A_DOUBLE) return double
  const fits = Math.abs(double) <= Number.MAX_SAFE_INTEGER && orderOfDecimals(decimalOf(double), { units, scale }) === 0
  return fits ? double : (text as DecimalText)
}

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent)
}

/** The units of both at the finer of their scales, and that scale. */
export function aligned(a: Decimal, b: Decimal): [a: bigint, b: bigint, scale: number] {
  const scale = Math.max(a.scale, b.scale)
  return [a.units * powerOfTen(scale - a.scale), b.units * powerOfTen(scale - b.scale), scale]
}

export function orderOfQuantities(a: Quantity, b: Quantity): number {
  const [left, right] = [Number(a), Number(b)]
  // Rounding to a double never swaps two numbers, so only a tie needs the digits.
  if (left !== right) return left - right
  if (a === b) return 0
  if (!isFiniteQuantity(a) || !isFiniteQuantity(b)) return isFiniteQuantity(a) ? -left : left
  return orderOfDecimals(decimalOf(a), decimalOf(b))
}

function orderOfDecimals(a: Decimal, b: Decimal): number {
  const [left, right] = aligned(a, b)
  return left < right ? -1 : left > right ? 1 : 0
}

export type Rounding = 'common' | 'ceil' | 'floor'

/** `common` sends a half away from zero. Negative `places` round to tens, hundreds and so on. */
export function rounded(decimal: Decimal, places: number, method: Rounding): Decimal {
  if (decimal.scale <= places) return decimal
  const step = powerOfTen(decimal.scale - places)
  const rest = decimal.units % step
  const sign = rest < 0n ? -1n : 1n
  const goesOut = method === 'common' ? 2n * rest * sign >= step : method === 'ceil' ? rest > 0n : rest < 0n
  const units = decimal.units / step + (goesOut ? sign : 0n)
  return places < 0 ? { units: units * powerOfTen(-places), scale: 0 } : { units, scale: places }
}

/** A fraction that a template worked out, with more digits than a double holds. It offers what libraries' decimals do. */
class LongDecimal {
  readonly #digits: DecimalText

  constructor(digits: DecimalText) {
    this.#digits = digits
  }

  toString(): string {
    return this.#digits
  }

  toJSON(): string {
    return this.#digits
  }

  toNumber(): number {
    return Number(this.#digits)
  }

  valueOf(): number {
    return this.toNumber()
  }

  /** For helpers that expect a number. */
  toFixed(places?: number): string {
    return this.toNumber().toFixed(places)
  }
}

/** A result as a template holds it: a number if that loses nothing, and otherwise a BigInt or a `LongDecimal`. */
export function resultOf(decimal: Decimal): number | bigint | LongDecimal {
  const quantity = quantityOf(decimal)
  if (typeof quantity === 'number') return quantity
  return quantity.includes('.') ? new LongDecimal(quantity) : BigInt(quantity)
}
