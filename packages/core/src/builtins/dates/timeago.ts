import type { Render } from '../../runtime/render.js'
import { named, wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Scalar } from '../kinds.js'
import { memo } from '../memo.js'
import { unreadable } from '../unreadable.js'
import { type Moment, momentOf } from './moment.js'
import { HOUR, MINUTE, timeZoneNamed } from './time-zone.js'

type Span = readonly [count: number, unit: Intl.RelativeTimeFormatUnit]

const DAYS_IN_A_YEAR = 365.25

const formats = (numeric: Intl.RelativeTimeFormatNumeric) =>
  memo((locale: string | undefined) => new Intl.RelativeTimeFormat(locale, { numeric }))
const [inWords, inNumbers] = [formats('auto'), formats('always')]

export function timeagoModifiers() {
  return {
    timeago: modifier<<Value, Now = never>(value: Scalar<Value>, now?: Scalar<Now>) => string>({
      help: 'How far a date is from the present, as in "5 minutes ago".',
      parameters: ['now?'],
      yields: true,
      prepare: timeago,
    }),
  }
}

const timeago = (call: BuiltinCall) =>
  function (this: Render, value: unknown, ...args: unknown[]): string {
    const [from] = named('timeago', args, ['now'])
    const zone = timeZoneNamed(this.timeZone)
    const now = momentOf('timeago', from ?? Date.now(), zone)
    if (!now) throw wrongArgument('timeago', 'a date to count from', from)
    const moment = momentOf('timeago', value, zone)
    if (!moment) return unreadable(call, 'timeago', 'date', value)
    const [count, unit] = onTheClock(moment, now) ?? onTheCalendar(moment, now)
    // "Now" and "yesterday" are exact, but twelve days ago may not be "last week", nor thirteen months "last year".
    return (unit === 'second' || unit === 'day' ? inWords : inNumbers)(this.locale).format(count, unit)
  }

function onTheClock(moment: Moment, now: Moment): Span | undefined {
  if (!moment.hasTime || !now.hasTime) return undefined
  const apart = moment.time - now.time
  return within(apart / 1000, 60, 'second') ?? within(apart / MINUTE, 60, 'minute') ?? within(apart / HOUR, 24, 'hour')
}

function onTheCalendar(moment: Moment, now: Moment): Span {
  const days = moment.clock.days - now.clock.days
  const years = days / DAYS_IN_A_YEAR
  if (Math.abs(days) < 30) return within(days, 7, 'day') ?? [nearest(days / 7), 'week']
  return within(years * 12, 12, 'month') ?? [nearest(years), 'year']
}

function within(amount: number, limit: number, unit: Span[1]): Span | undefined {
  const count = nearest(amount)
  return Math.abs(count) < limit ? [count, unit] : undefined
}

/** The same for the past as for the future, which `Math.round` is not. */
function nearest(amount: number): number {
  return Math.sign(amount) * Math.round(Math.abs(amount))
}
