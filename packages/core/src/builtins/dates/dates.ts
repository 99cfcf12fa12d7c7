import type { Render } from '../../runtime/render.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'
import { lazy, memo } from '../memo.js'
import { type Place, writeLetters } from './date-letters.js'
import { dateNames } from './date-names.js'
import { type Moment, momentOf } from './moment.js'
import { DAY, timeZoneNamed } from './time-zone.js'

type NamedFormat = (moment: Moment) => string

const writers = memo((locale: string | undefined) => memo((zone: string | undefined) => dateWriter(locale, zone)))

export function date(this: Render, value: unknown, format?: unknown): string {
  return writers(this.locale)(this.timeZone)(value, format)
}

function dateWriter(locale: string | undefined, timeZone: string | undefined) {
  const place: Place = { zone: timeZoneNamed(timeZone, locale), names: lazy(() => dateNames(locale)) }
  const letters = (format: string) => (moment: Moment) => writeLetters(format, moment, place)
  const named = new Map<string, NamedFormat>([
    ...(['short', 'medium', 'long', 'full'] as const).map((style) => [style, styled(locale, style)] as const),
    ['iso', (moment) => (moment.hasTime ? new Date(moment.time).toISOString() : writeLetters('c', moment, place))],
    // Django templates name these settings, which would be nonsense if read as letters.
    ['DATE_FORMAT', letters('N j, Y')],
    ['DATETIME_FORMAT', letters('N j, Y, P')],
    ['SHORT_DATE_FORMAT', letters('m/d/Y')],
    ['SHORT_DATETIME_FORMAT', letters('m/d/Y P')],
  ])

  return (value: unknown, format?: unknown): string => {
    if (!isText(format ?? '')) throw wrongArgument('date', 'a format such as "long" or "Y-m-d"', format)
    const moment = momentOf(value, place.zone)
    if (!moment) return ''
    const text = toText(format) || 'medium'
    return named.get(text)?.(moment) ?? writeLetters(text, moment, place)
  }
}

/** These styles show no time of day, so `Intl` is asked once for each day. */
function styled(locale: string | undefined, dateStyle: Intl.DateTimeFormatOptions['dateStyle']): NamedFormat {
  const intl = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }))
  const textOfDay = memo((day: number) => intl().format(day * DAY))
  return ({ clock }) => textOfDay(Math.floor(clock.getTime() / DAY))
}
