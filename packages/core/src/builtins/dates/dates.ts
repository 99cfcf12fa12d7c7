import { Fault } from '../../errors/errors.js'
import type { Render } from '../../runtime/render.js'
import { describe } from '../../runtime/values/instances.js'
import { checkedText } from '../../runtime/values/sizes.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Nothing, Scalar } from '../kinds.js'
import { memo, SMALL } from '../memo.js'
import { unreadable } from '../unreadable.js'
import { lettersIn, type Place, writeLetters } from './date-letters.js'
import { type Moment, momentOf, type Part, partIn } from './moment.js'
import { DAY, timeZoneNamed } from './time-zone.js'

type NamedFormat = (moment: Moment, place: Place) => string

const letters = (format: string) => (moment: Moment, place: Place) => writeLetters(format, moment, place)

const NAMED = new Map<string, NamedFormat>([
  ...(['short', 'medium', 'long', 'full'] as const).map((style) => [style, styled(style)] as const),
  ['iso', (moment, place) => (moment.hasTime ? new Date(moment.time).toISOString() : writeLetters('c', moment, place))],
  // Django templates name these settings, which would be nonsense if read as letters.
  ['DATE_FORMAT', letters('N j, Y')],
  ['DATETIME_FORMAT', letters('N j, Y, P')],
  ['SHORT_DATE_FORMAT', letters('m/d/Y')],
  ['SHORT_DATETIME_FORMAT', letters('m/d/Y P')],
])

export function dateModifiers() {
  return {
    date: modifier<<Value>(value: Scalar<Value>, format?: string | Nothing) => string>({
      help: 'Writes a date as "short", "medium", "long", "full" or "iso", or by letters such as "Y-m-d H:i".',
      parameters: ['format?'],
      prepare: date,
    }),
  }
}

const date = (call: BuiltinCall) =>
  function (this: Render, value: unknown, format?: unknown): string {
    if (!isText(format ?? '')) throw wrongArgument('date', 'a format such as "long" or "Y-m-d"', format)
    const text = toText(format) || 'medium'
    const place: Place = { zone: timeZoneNamed(this.timeZone), locale: this.locale }
    const part = partIn(value)
    if (part) return writePart(part, describe(value), text, place)
    const moment = momentOf('date', value, place.zone)
    if (!moment) return unreadable(call, 'date', 'date', value)
    return NAMED.get(text)?.(moment, place) ?? checkedText(this, 'date', writeLetters(text, moment, place))
  }

function writePart({ moment, letters, sample }: Part, what: string, format: string, place: Place): string {
  if (NAMED.has(format) || lettersIn(format).some((letter) => !letters.includes(letter))) {
    const fix = `write date(${JSON.stringify(sample)}), or use others of the letters ${letters}`
    throw new Fault('invalid-call', `"date" was given ${what}, which lacks a part of this format; ${fix}`)
  }
  return writeLetters(format, moment, place)
}

/** These styles show no time of day, so `Intl` is asked once for each day. */
function styled(dateStyle: Intl.DateTimeFormatOptions['dateStyle']): NamedFormat {
  const daysIn = memo((locale: string | undefined) => {
    const intl = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' })
    return memo((day: number) => intl.format(day * DAY), SMALL)
  })
  return ({ clock }, { locale }) => daysIn(locale)(Math.floor(clock.getTime() / DAY))
}
