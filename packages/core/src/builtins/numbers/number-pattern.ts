import type { Quantity } from '../../runtime/values/decimals.js'
import { memo } from '../memo.js'
import { roundedUnits } from './rounding.js'

/*
 * `Intl.NumberFormat` is slow for a page of prices. So it is asked once how it lays a number out, and the digits of
 * everyday numbers are written into that pattern. Whatever the pattern cannot be sure of stays with `Intl`.
 */

export interface NumberFormat {
  format(number: Quantity): string
}

/** What a pattern assumes. With any other value, the text depends on more than the digits and the sign. */
const PLAIN_OPTIONS: Readonly<Record<string, readonly unknown[]>> = {
  numberingSystem: ['latn'],
  style: ['decimal', 'currency', 'percent'],
  currencyDisplay: [undefined, 'symbol', 'narrowSymbol', 'code'],
  notation: ['standard'],
  signDisplay: ['negative'],
  minimumIntegerDigits: [1],
  maximumSignificantDigits: [undefined],
  roundingMode: [undefined, 'halfExpand'],
  roundingIncrement: [undefined, 1],
  trailingZeroDisplay: [undefined, 'auto'],
}

const MOST_PLACES = 6
/** Up to here the digits come from integer arithmetic. */
const LARGEST_WHOLE = 2 ** 31 - 1
const CENTS = 100
/** Between them they have each length of whole part, with and without a fraction, and round up to a longer one. */
const PROBES = [0, 1e-9, 0.5, 1, 12.3456, 999.99999, 1234.5, 12345.678, 123456, 9876543.21, 10293847.5, 1647382910]

/** For a separator, each group of three digits with that ahead of it. */
const groupsAfter = memo((separator: string) =>
  Array.from({ length: 1000 }, (_, number) => separator + `${number + 1000}`.slice(1)),
)

export function quickened(intl: Intl.NumberFormat): NumberFormat {
  const options: Record<string, unknown> = { __proto__: null, ...intl.resolvedOptions() }
  const isPlain = Object.entries(PLAIN_OPTIONS).every(([name, values]) => values.includes(options[name]))
  if (!isPlain || !(Number(options.maximumFractionDigits) <= MOST_PLACES)) return intl
  const pattern = new NumberPattern(intl)
  const agrees = (probe: number) => pattern.format(probe) === intl.format(probe)
  return PROBES.every((probe) => agrees(probe) && agrees(-probe)) ? pattern : intl
}

/** What stands before and after the digits. */
interface Affixes {
  readonly prefix: string
  readonly suffix: string
  /** The fraction and the suffix together, for the fractions of under a hundred units that have been met. */
  readonly endings: (string | undefined)[]
}

class NumberPattern implements NumberFormat {
  readonly #intl: Intl.NumberFormat
  readonly #positive: Affixes
  readonly #negative: Affixes
  readonly #point: string
  readonly #separator: string
  readonly #lastGroups: readonly string[]
  /** Spanish and Polish, among others, leave four digits ungrouped. */
  readonly #leastGrouped: number
  /** India groups all but the last three digits in twos. */
  readonly #groupsInTwos: boolean
  readonly #fewestPlaces: number
  /** How many of the last decimal place make one. */
  readonly #unitsInOne: number
  /** The same, for the number that is given: a percentage shows a hundred times that. */
  readonly #scale: number

  constructor(intl: Intl.NumberFormat) {
    const { style, minimumFractionDigits = 0, maximumFractionDigits = 0 } = intl.resolvedOptions()
    const shown = style === 'percent' ? 100 : 1
    const partsOf = (number: number, type: string) =>
      intl.formatToParts(number / shown).flatMap((part) => (part.type === type ? part.value : []))
    this.#intl = intl
    this.#positive = affixesOf(intl.format(1 / shown))
    this.#negative = affixesOf(intl.format(-1 / shown))
    this.#point = partsOf(0.5, 'decimal').join('')
    this.#separator = partsOf(123456, 'group').at(0) ?? ''
    this.#lastGroups = groupsAfter(this.#separator)
    this.#leastGrouped = [1e3, 1e4, 1e5].find((number) => partsOf(number, 'group').length > 0) ?? Infinity
    this.#groupsInTwos = partsOf(123456, 'group').length > 1
    this.#fewestPlaces = minimumFractionDigits
    this.#unitsInOne = 10 ** maximumFractionDigits
    this.#scale = this.#unitsInOne * shown
  }

  format(number: Quantity): string {
    const units = typeof number === 'number' ? roundedUnits(number, this.#scale) : -1
    const size = units / this.#unitsInOne
    if (units < 0 || size > LARGEST_WHOLE) return this.#intl.format(number)
    const { prefix, suffix, endings } = (number as number) < 0 && units > 0 ? this.#negative : this.#positive
    const whole = size | 0
    const rest = (units - whole * this.#unitsInOne) | 0
    const ending = rest < CENTS ? endings[rest] : undefined
    const digits = whole < this.#leastGrouped ? `${whole}` : this.#grouped(whole)
    return prefix + digits + (ending ?? this.#ending(rest, suffix, endings))
  }

  #grouped(whole: number): string {
    let rest = (whole / 1000) | 0
    let text = this.#lastGroups[whole % 1000] as string
    const size = this.#groupsInTwos ? 100 : 1000
    for (; rest >= size; rest = (rest / size) | 0) text = this.#separator + `${(rest % size) + size}`.slice(1) + text
    return `${rest}${text}`
  }

  #ending(units: number, suffix: string, endings: Affixes['endings']): string {
    const digits = `${units + this.#unitsInOne}`
    let end = digits.length
    while (end - 1 > this.#fewestPlaces && digits[end - 1] === '0') end--
    const ending = (end > 1 ? this.#point + digits.slice(1, end) : '') + suffix
    if (units < CENTS) endings[units] = ending
    return ending
  }
}

function affixesOf(one: string): Affixes {
  const [prefix = '', suffix = ''] = one.split(/1(?:\D0+)?/)
  return { prefix, suffix, endings: Array.from({ length: CENTS }, () => undefined) }
}
