import { Fault } from '../../errors/errors.js'
import type { Render } from '../../runtime/render.js'
import { numberOf } from '../../runtime/values/numeric.js'
import { toText } from '../../runtime/values/values.js'
import { countArgument, wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import { FLAG, formatters, type Options, type OptionsOr, type OptionTable, withOptions } from '../intl-options.js'
import type { Count, Scalar } from '../kinds.js'
import { memo } from '../memo.js'
import { PerCall } from '../per-call.js'
import { unreadable } from '../unreadable.js'
import { type NumberFormat, quickened } from './number-pattern.js'

/** The most that `Intl.NumberFormat` takes on Node 20. */
const MOST_PLACES = 20

const CURRENCY_OPTIONS = {
  currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
  currencySign: ['standard', 'accounting'],
  notation: ['standard', 'scientific', 'engineering', 'compact'],
  compactDisplay: ['short', 'long'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: ['always', 'auto', 'min2', ...FLAG],
  minimumIntegerDigits: 'count',
  minimumFractionDigits: 'count',
  maximumFractionDigits: 'count',
  minimumSignificantDigits: 'count',
  maximumSignificantDigits: 'count',
  roundingMode: ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  roundingIncrement: 'count',
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  numberingSystem: 'name',
  localeMatcher: ['lookup', 'best fit'],
} as const satisfies OptionTable

const NUMBER_OPTIONS = {
  style: ['decimal', 'percent', 'currency', 'unit'],
  currency: 'name',
  unit: 'name',
  unitDisplay: ['short', 'narrow', 'long'],
  ...CURRENCY_OPTIONS,
} as const satisfies OptionTable

type Places = { readonly places: 'count' }

const formatFor = formatters((locale, options) => {
  // A small debt is no "-0.00".
  options.signDisplay ??= 'negative'
  return quickened(new Intl.NumberFormat(locale, options))
})

export function localNumberModifiers() {
  return {
    currency: modifier<
      <Value, First = undefined, Second = undefined>(
        value: Scalar<Value>,
        code: string,
        places?: OptionsOr<First, typeof CURRENCY_OPTIONS & Places, Count>,
        options?: OptionsOr<Second, typeof CURRENCY_OPTIONS>,
      ) => string
    >({
      help: `An amount of money in the render's locale. It takes Intl's options by name, as in currencyDisplay="code".`,
      parameters: ['code', 'places?', 'options?'],
      prepare: currency,
    }),
    number: modifier<
      <Value, First = undefined, Second = undefined>(
        value: Scalar<Value>,
        places?: OptionsOr<First, typeof NUMBER_OPTIONS & Places, Count>,
        options?: OptionsOr<Second, typeof NUMBER_OPTIONS>,
      ) => string
    >({
      help: `A number in the render's locale. It takes Intl's options by name, as in style="percent".`,
      parameters: ['places?', 'options?'],
      prepare: number,
    }),
  }
}

function number(call: BuiltinCall) {
  const format = new PerCall(numberFormat)
  return function (this: Render, value: unknown, places?: unknown, options?: unknown): string {
    return written(call, 'number', value, format.for(this, places, options))
  }
}

function currency(call: BuiltinCall) {
  const format = new PerCall(currencyFormat)
  return function (this: Render, value: unknown, code: unknown, places?: unknown, options?: unknown): string {
    return written(call, 'currency', value, format.for(this, code, places, options))
  }
}

function numberFormat({ locale }: Render, first: unknown, second: unknown): NumberFormat {
  const [places, options] = withOptions('number', 'places', NUMBER_OPTIONS, first, second)
  return formatFor('number', locale, withPlaces('number', options, places))
}

/** Each row may have a currency of its own, so a bare code has a short way. */
const currenciesIn = memo((locale: string | undefined) =>
  memo((currency: string) => formatFor('currency', locale, moneyIn(currency))),
)

function currencyFormat({ locale }: Render, code: unknown, first: unknown, second: unknown): NumberFormat {
  if (first === undefined && second === undefined) return currenciesIn(locale)(toText(code))
  const money = moneyIn(toText(code))
  const [places, options] = withOptions('currency', 'places', CURRENCY_OPTIONS, first, second)
  return formatFor('currency', locale, withPlaces('currency', { ...money, ...options }, places))
}

function moneyIn(currency: string): Options {
  if (/^[a-z]{3}$/i.test(currency)) return { style: 'currency', currency }
  throw wrongArgument('currency', 'a three-letter code such as "EUR"', currency)
}

function withPlaces(modifier: string, options: Options, given: unknown): Options {
  if (given === undefined) return options
  const places = countArgument(modifier, given, MOST_PLACES)
  const rival = Object.keys(options).find((name) => name.endsWith('FractionDigits'))
  if (rival)
    throw new Fault('invalid-call', `"${modifier}" is given both a count of places and ${rival}; leave one out`)
  return { ...options, minimumFractionDigits: places, maximumFractionDigits: places }
}

function written(call: BuiltinCall, modifier: string, value: unknown, format: NumberFormat): string {
  const number = numberOf(value)
  return number === undefined ? unreadable(call, modifier, 'number', value) : format.format(number)
}
