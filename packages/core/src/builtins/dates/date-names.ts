import { Pattern } from '../../runtime/pattern.js'
import { memo } from '../memo.js'
import { HOUR, partOf } from './time-zone.js'

const LETTER = new Pattern(String.raw`[\p{L}]`, 'u')

/** Months count from January, weekdays from Sunday, and halves of the day from the morning. */
export interface DateNames {
  readonly isEnglish: boolean
  readonly months: readonly string[]
  readonly shortMonths: readonly string[]
  readonly pressMonths: readonly string[]
  /** The form that stands beside a day, which Slavic languages inflect. */
  readonly monthsInDates: readonly string[]
  readonly days: readonly string[]
  readonly shortDays: readonly string[]
  readonly halves: readonly string[]
  readonly smallHalves: readonly string[]
}

const PRESS_MONTHS = 'Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.'.split(' ')
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month))
// 2023 began on a Sunday.
const WEEK = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, day + 1))

export const namesIn = memo(dateNames)

function dateNames(locale: string | undefined): DateNames {
  // The format letters count in the Gregorian calendar, so the names have to be its own too.
  const formatWith = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' })
  const namesOf = (times: number[], options: Intl.DateTimeFormatOptions) => times.map(formatWith(options).format)
  const dayAndMonth = formatWith({ day: 'numeric', month: 'long' })
  const twelveHours = formatWith({ hour: 'numeric', hour12: true })
  const isEnglish = /^en\b/.test(dayAndMonth.resolvedOptions().locale)

  const months = namesOf(MONTHS, { month: 'long' })
  const shortMonths = namesOf(MONTHS, { month: 'short' })
  const halves = isEnglish ? ['AM', 'PM'] : [9, 15].map((hour) => partOf(twelveHours, hour * HOUR, 'dayPeriod'))
  return {
    isEnglish,
    months,
    shortMonths,
    pressMonths: isEnglish ? PRESS_MONTHS : shortMonths,
    monthsInDates: months.map((name, month) => {
      const inflected = partOf(dayAndMonth, Date.UTC(2023, month), 'month')
      // In Japanese and Chinese this part is a bare number.
      return LETTER.test(inflected) ? inflected : name
    }),
    days: namesOf(WEEK, { weekday: 'long' }),
    shortDays: namesOf(WEEK, { weekday: 'short' }),
    halves,
    smallHalves: isEnglish ? ['a.m.', 'p.m.'] : halves.map((half) => half.toLowerCase()),
  }
}
