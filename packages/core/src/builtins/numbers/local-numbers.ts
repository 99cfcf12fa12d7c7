import type { Render } from '../../runtime/render.js'
import type { Quantity } from '../../runtime/values/decimals.js'
import { numberOf } from '../../runtime/values/numeric.js'
import { toText } from '../../runtime/values/values.js'
import { countArgument, wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Count, Scalar } from '../kinds.js'
import { memo } from '../memo.js'
import { unreadable } from '../unreadable.js'
import { groupThousands, roundHalfUp } from './rounding.js'

type Format = (number: Quantity) => string

/** The most that `Intl.NumberFormat` takes on Node 20. */
const MOST_PLACES = 20
const LARGEST_IMITATED = 1e12
const PROBES = [0, 1, 0.5, 12.345, 999.9995, 1234.5, 12345.678, 123456, 9876543.21, 102938475647.5]

const plainFormats = memo((locale: string | undefined) => formatsWith(locale, {}))

const currencyFormats = memo((locale: string | undefined) =>
  memo((code: string) => {
    if (!/^[a-z]{3}$/i.test(code)) throw wrongArgument('currency', 'a three-letter code such as "EUR"', code)
    return formatsWith(locale, { style: 'currency', currency: code })
  }),
)

export function localNumberModifiers() {
  return {
    currency: modifier<<Value>(value: Scalar<Value>, code: string, places?: Count) => string>({
      help: "An amount of money in the render's locale.",
      parameters: ['code', 'places?'],
      prepare: currency,
    }),
    number: modifier<<Value>(value: Scalar<Value>, places?: Count) => string>({
      help: "A number in the render's locale.",
      parameters: ['places?'],
      prepare: number,
    }),
  }
}

const number = (call: BuiltinCall) =>
  function (this: Render, value: unknown, places?: unknown): string {
    return written(call, 'number', value, plainFormats(this.locale)(placesFor('number', places)))
  }

const currency = (call: BuiltinCall) =>
  function (this: Render, value: unknown, code: unknown, places?: unknown): string {
    return written(call, 'currency', value, currencyFormats(this.locale)(toText(code))(placesFor('currency', places)))
  }

function formatsWith(locale: string | undefined, options: Intl.NumberFormatOptions) {
  return memo((places: number | undefined) => {
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places }
    return quickened(new Intl.NumberFormat(locale, { ...options, ...digits, signDisplay: 'negative' }))
  })
}

function placesFor(modifier: string, places: unknown): number | undefined {
  return places === undefined ? undefined : countArgument(modifier, places, MOST_PLACES)
}

function written(call: BuiltinCall, modifier: string, value: unknown, format: Format): string {
  const number = numberOf(value)
  return number === undefined ? unreadable(call, modifier, 'number', value) : format(number)
}

/** `Intl` is slow for a page of prices, so everyday numbers are written by hand where that gives the same text. */
function quickened(intl: Intl.NumberFormat): Format {
  const imitation = imitate(intl)
  if (PROBES.some((probe) => imitation(probe) !== intl.format(probe))) return intl.format
  return (number) =>
    typeof number === 'number' && number >= 0 && number < LARGEST_IMITATED ? imitation(number) : intl.format(number)
}

/** Copies the layout of one sample. It knows only ASCII digits in groups of three. */
function imitate(intl: Intl.NumberFormat): (number: number) => string {
  const { minimumFractionDigits: fewest = 0, maximumFractionDigits: most = 0 } = intl.resolvedOptions()
  const parts = intl.formatToParts(1234567.5)
  const symbol = (type: string) => parts.find((part) => part.type === type)?.value ?? ''
  const [group, point] = [symbol('group'), symbol('decimal')]
  const [prefix = '', suffix = ''] = intl.format(1).split(/1(?:\D0+)?/)
  // Spanish and Polish, among others, leave four digits ungrouped.
  const longestUngrouped = intl.format(1000).includes('1000') ? 4 : 3
  return (number) => {
    const { whole, fraction } = roundHalfUp(number, most)
    let shown = most
    while (shown > fewest && fraction[shown - 1] === '0') shown--
    const grouped = whole.length > longestUngrouped ? groupThousands(whole, group) : whole
    return prefix + grouped + (shown > 0 ? point + fraction.slice(0, shown) : '') + suffix
  }
}
