import { lazy, memo, SMALL } from '../memo.js'

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export interface TimeZone {
  /** Milliseconds ahead of UTC at an instant. */
  offsetAt(time: number): number
  nameAt(time: number, locale: string | undefined): string
}

export const timeZoneNamed = memo((timeZone: string | undefined): TimeZone => {
  const names = memo(
    (locale: string | undefined) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' }),
  )
  const offsets = lazy(() => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }))
  const askIntl = (time: number) => parseOffset(offsets().format(time).split('GMT')[1] ?? '')
  const offsetAtMidnight = memo((day: number) => askIntl(day * DAY), SMALL)
  // Intl is slow, and only on a day when the clocks change does the hour matter.
  const offsetAllDay = memo((day: number) => {
    const offset = offsetAtMidnight(day)
    return offset === offsetAtMidnight(day + 1) ? offset : NaN
  }, SMALL)

  function offsetAt(time: number): number {
    const offset = offsetAllDay(Math.floor(time / DAY) | 0)
    return Number.isNaN(offset) ? askIntl(time) : offset
  }

  return {
    offsetAt: timeZone === 'UTC' ? () => 0 : offsetAt,
    nameAt: (time, locale) => partOf(names(locale), time, 'timeZoneName'),
  }
})

/** The instant at which the zone's clocks show `clock`. Of two it is the earlier; a skipped time moves forward. */
export function instantOf(clock: number, zone: TimeZone): number {
  const before = zone.offsetAt(clock - DAY)
  const after = zone.offsetAt(clock + DAY)
  const onlyAfterFits = zone.offsetAt(clock - before) !== before && zone.offsetAt(clock - after) === after
  return clock - (onlyAfterFits ? after : before)
}

/** Reads `+02`, `+0200`, `-03:30` or `+00:53:28`. Text with no digits, such as `Z`, is UTC. */
export function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? []
  const size = hours * HOUR + minutes * MINUTE + seconds * 1000
  return /^[-−]/.test(text) ? -size : size
}

export function partOf(format: Intl.DateTimeFormat, time: number, type: Intl.DateTimeFormatPartTypes): string {
  return format.formatToParts(time).find((part) => part.type === type)?.value ?? ''
}
