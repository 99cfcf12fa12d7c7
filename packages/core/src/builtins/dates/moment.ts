import { isDate } from '../../realms.js'
import { isInstance, jsonOf, meaningOf, recognised } from '../../runtime/values/instances.js'
import { isText, ready, toText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { Clock } from './clock.js'
import { readDate } from './spellings.js'
import { DAY, instantOf, parseOffset, type TimeZone, timeZoneNamed } from './time-zone.js'

/** An instant, as seen in one time zone. */
export interface Moment {
  readonly time: number
  readonly offset: number
  readonly clock: Clock
  /** False for a day such as "2026-03-01". */
  readonly hasTime: boolean
}

/** A time with no day, or a day or month with a part left out. */
export interface Part {
  readonly moment: Moment
  /** The format letters that it can fill in. */
  readonly letters: string
  readonly sample: string
}

/** A year inside the range of `Date`, which leaves room to look at the days and seasons around an instant. */
const FURTHEST = 8.64e15 - 400 * DAY

/** For Temporal's partial types: how to fill one out to a whole ISO date, and the format letters that show only its own parts. */
const PARTS = new Map(
  Object.entries({
    'Temporal.PlainTime': { pattern: /^.*/, whole: '2000-01-01T$&', letters: 'gGhHisuaAfP', sample: 'H:i' },
    'Temporal.PlainYearMonth': { pattern: /^\d{4}-\d\d$/, whole: '$&-01', letters: 'mnMbFENtyYL', sample: 'F Y' },
    'Temporal.PlainMonthDay': { pattern: /^\d\d-\d\d$/, whole: '2000-$&', letters: 'djSmnMbFEN', sample: 'j F' },
  }),
)

/** Nothing for what is no date. An instance that cannot be read is an error, since it was surely meant for one. */
export function momentOf(modifier: string, value: unknown, zone: TimeZone): Moment | undefined {
  if (isDate(value)) return momentAt(value.getTime(), zone)
  if (typeof value === 'number' || typeof value === 'bigint') return momentAt(Math.trunc(Number(value)), zone)
  if (isText(ready(value))) return parse(toText(value), zone)
  if (!isInstance(value)) return undefined
  const known = meaningOf(value)
  // What only `valueOf` calls a number may be a duration.
  if (known.kind === 'date' || (known.kind === 'number' && recognised(value)))
    return momentAt(Math.trunc(Number(known.value)), zone)
  const json = known.kind === 'document' ? undefined : jsonOf(value)
  // Temporal adds the name of a calendar to the ISO date.
  const moment = typeof json === 'string' ? parse(json.replace(/\[.*/s, ''), zone) : undefined
  if (!moment) throw wrongValue(modifier, 'a date, an ISO 8601 string or epoch milliseconds', value)
  return moment
}

export function partIn(value: unknown): Part | undefined {
  const meaning = typeof value === 'object' && !isDate(value) ? meaningOf(value) : undefined
  const part = meaning?.kind === 'temporal' ? PARTS.get(meaning.type) : undefined
  const moment = part && parse(toText(value).replace(part.pattern, part.whole), timeZoneNamed('UTC'))
  return moment && { moment, letters: part.letters, sample: part.sample }
}

function momentAt(time: number, zone: TimeZone): Moment | undefined {
  if (!(Math.abs(time) <= FURTHEST)) return undefined
  const offset = zone.offsetAt(time)
  return { time, offset, clock: new Clock(time + offset), hasTime: true }
}

function parse(text: string, zone: TimeZone): Moment | undefined {
  const written = readDate(text)
  if (!written) return undefined
  const { day, time: timeOfDay, offset } = written
  const clock = new Clock(Date.parse(`${day}T${timeOfDay ?? '00:00'}Z`))
  // Date would turn 30 February into a day in March.
  if (Number.isNaN(clock.time) || clock.day !== Number(day.slice(-2))) return undefined
  const time = offset === undefined ? instantOf(clock.time, zone) : clock.time - parseOffset(offset)
  return timeOfDay === undefined ? { time, offset: zone.offsetAt(time), clock, hasTime: false } : momentAt(time, zone)
}
