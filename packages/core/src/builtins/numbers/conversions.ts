import {
  decimalOf,
  isFiniteQuantity,
  type Quantity,
  type Rounding,
  resultOf,
  rounded,
} from '../../runtime/values/decimals.js'
import { integerOf, numberOf, wholePart } from '../../runtime/values/numeric.js'
import { isText, toText } from '../../runtime/values/values.js'
import { named, wrongArgument, wrongValue } from '../arguments.js'
import { modifier } from '../builtin.js'
import type { Count, Scalar } from '../kinds.js'
import { MOST_PLACES } from './rounding.js'

const METHODS: readonly string[] = ['common', 'ceil', 'floor'] satisfies Rounding[]

type Round = { precision?: Count; method?: Rounding }
type Fallback<Given> = Given extends { default: infer Value } ? Value : Given
type Conversion = <Given = never>(value: unknown, fallback?: Given) => number | Fallback<Given>

export function conversionModifiers() {
  return {
    abs: modifier<<Value>(value: Scalar<Value>) => number>({
      help: 'A number without its sign.',
      yields: true,
      apply: abs,
    }),
    float: modifier<Conversion>({
      help: 'A number, or the default for what is not one.',
      parameters: ['default?'],
      yields: true,
      apply: float,
    }),
    int: modifier<Conversion>({
      help: "Drops a number's fraction, or gives the default for what is not a number.",
      parameters: ['default?'],
      yields: true,
      apply: int,
    }),
    round: modifier<<Value>(value: Scalar<Value>, precision?: Count | Round, method?: Rounding | Round) => number>({
      help: 'Rounds to that many decimal places, and gives a number.',
      parameters: ['precision?', 'method?'],
      yields: true,
      apply: round,
    }),
  }
}

function int(value: unknown, ...args: unknown[]): unknown {
  const [fallback = 0] = named('int', args, ['default'])
  const whole = wholePart(numberOf(value) ?? NaN)
  if (whole === undefined) return fallback
  // Adding zero turns -0, which `Intl` and division tell apart, into 0.
  return typeof whole === 'number' ? whole + 0 : resultOf({ units: whole, scale: 0 })
}

function float(value: unknown, ...args: unknown[]): unknown {
  const [fallback = 0] = named('float', args, ['default'])
  const number = Number(numberOf(value))
  return Number.isFinite(number) ? number : fallback
}

function round(value: unknown, ...args: unknown[]): unknown {
  const [precision = 0, method = 'common'] = named('round', args, ['precision', 'method'])
  const places = Number(integerOf(precision))
  if (!(Math.abs(places) <= MOST_PLACES)) {
    throw wrongArgument('round', `decimal places from -${MOST_PLACES} to ${MOST_PLACES}`, precision)
  }
  if (!isText(method) || !METHODS.includes(toText(method))) {
    throw wrongArgument('round', '"common", "ceil" or "floor" as its method', method)
  }
  const number = numberFor('round', value)
  if (number === undefined || !isFiniteQuantity(number)) return number
  const result = resultOf(rounded(decimalOf(number), places, toText(method) as Rounding))
  return typeof value === 'number' ? Number(result) : result
}

function abs(value: unknown): unknown {
  if (typeof value === 'bigint') return value < 0n ? -value : value
  const number = numberFor('abs', value)
  if (typeof number !== 'string') return number === undefined ? undefined : Math.abs(number)
  const { units, scale } = decimalOf(number)
  return resultOf({ units: units < 0n ? -units : units, scale })
}

/** As in arithmetic, nothing gives nothing, and anything else must be a number. */
export function numberFor(modifier: string, value: unknown): Quantity | undefined {
  const number = numberOf(value)
  if (number === undefined && value !== null && value !== undefined) throw wrongValue(modifier, 'numbers', value)
  return number
}
