import { isText, ready, toText } from '../../runtime/values/values.js'
import { DAY, instantOf, parseOffset, type TimeZone } from './time-zone.js'

/** An instant, as seen in one time zone. */
export interface Moment {
  readonly time: number
  readonly offset: number
  /** Its UTC fields are what the zone's calendars and clocks show. */
  readonly clock: Date
  /** False for a day such as "2026-03-01". */
  readonly hasTime: boolean
}

const ISO = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i
/** A year inside the range of `Date`, which leaves room to look at the days and seasons around an instant. */
const FURTHEST = 8.64e15 - 400 * DAY

export function momentOf(value: unknown, zone: TimeZone): Moment | undefined {
  if (value instanceof Date) return momentAt(value.getTime(), zone)
  if (typeof value === 'number' || typeof value === 'bigint') return momentAt(Math.trunc(Number(value)), zone)
  return isText(ready(value)) ? parse(toText(value), zone) : undefined
}

function momentAt(time: number, zone: TimeZone): Moment | undefined {
  if (!(Math.abs(time) <= FURTHEST)) return undefined
  const offset = zone.offsetAt(time)
  return { time, offset, clock: new Date(time + offset), hasTime: true }
}

/** `Date.parse` alone would guess at any text, and read a time with no offset in the process's zone. */
function parse(text: string, zone: TimeZone): Moment | undefined {
  const [, date, day, timeOfDay, offset] = ISO.exec(text) ?? []
  if (date === undefined) return undefined
  const clock = new Date(`${date}T${timeOfDay ?? '00:00'}Z`)
  // Date would turn 30 February into a day in March.
  if (clock.getUTCDate() !== Number(day)) return undefined
  const time = offset === undefined ? instantOf(clock.getTime(), zone) : clock.getTime() - parseOffset(offset)
  return timeOfDay === undefined ? { time, offset: zone.offsetAt(time), clock, hasTime: false } : momentAt(time, zone)
}
