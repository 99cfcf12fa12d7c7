import { FLAG, formatters, type Options, type OptionTable } from '../intl-options.js'
import { memo, SMALL } from '../memo.js'
import { DatePattern } from './date-pattern.js'
import type { Moment } from './moment.js'
import { DAY } from './time-zone.js'

export const STYLES = ['short', 'medium', 'long', 'full'] as const
const WIDTHS = ['long', 'short', 'narrow'] as const
const DIGITS = ['numeric', '2-digit'] as const

export const DATE_OPTIONS = {
  dateStyle: STYLES,
  timeStyle: STYLES,
  weekday: WIDTHS,
  era: WIDTHS,
  year: DIGITS,
  month: [...DIGITS, ...WIDTHS],
  day: DIGITS,
  dayPeriod: WIDTHS,
  hour: DIGITS,
  minute: DIGITS,
  second: DIGITS,
  fractionalSecondDigits: 'count',
  timeZoneName: ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'],
  timeZone: 'name',
  hour12: FLAG,
  hourCycle: ['h11', 'h12', 'h23', 'h24'],
  calendar: 'name',
  numberingSystem: 'name',
  localeMatcher: ['lookup', 'best fit'],
  formatMatcher: ['basic', 'best fit'],
} as const satisfies OptionTable

/** For each option that shows a part of a date, the format letters that show as much. */
const LETTERS = new Map(
  Object.entries({
    ...{ dateStyle: 'Ymd', weekday: 'l', era: 'Y', year: 'Y', month: 'm', day: 'd', timeZoneName: 'T' },
    ...{ timeStyle: 'H', dayPeriod: 'A', hour: 'H', minute: 'i', second: 's', fractionalSecondDigits: 'u' },
  }),
)

/** The parts that these options show, as format letters. */
export function lettersFor(options: Options): string[] {
  const showsZone = options.timeStyle === 'long' || options.timeStyle === 'full'
  return [...Object.keys(options).flatMap((name) => [...(LETTERS.get(name) ?? '')]), ...(showsZone ? 'T' : '')]
}

/** Writes a moment as `Intl` does. It must be a moment in the `timeZone` of the options. */
export const intlDateFormat = formatters((locale, options): ((moment: Moment) => string) => {
  const letters = lettersFor(options)
  if (letters.includes('T')) {
    const intl = new Intl.DateTimeFormat(locale, options)
    return ({ time }) => intl.format(time)
  }
  // Unless the zone is named, its clock read as UTC gives the same text.
  const intl = new Intl.DateTimeFormat(locale, Object.assign(options, { timeZone: 'UTC' }))
  if (letters.some((letter) => !'Ymdl'.includes(letter))) {
    const pattern = new DatePattern(intl)
    return ({ clock }) => pattern.format(clock)
  }
  // With no time of day to show, `Intl` is asked once for each day.
  const textOfDay = memo((day: number) => intl.format(day * DAY), SMALL)
  return ({ clock }) => textOfDay(clock.days)
})
