import { lazy } from '../memo.js'
import { namesIn } from './date-names.js'
import type { Moment } from './moment.js'
import { DAY, HOUR, MINUTE, type TimeZone } from './time-zone.js'

export interface Place {
  readonly zone: TimeZone
  readonly locale: string | undefined
}

type Letter = (moment: Moment, place: Place) => string | number | undefined

const letters = lazy(letterTable)

function letterTable() {
  return new Map(
    Object.entries<Letter>({
      d: ({ clock }) => twoDigits(clock.getUTCDate()),
      j: ({ clock }) => clock.getUTCDate(),
      S: ({ clock }) => ordinalSuffix(clock.getUTCDate()),
      D: ({ clock }, { locale }) => namesIn(locale).shortDays[clock.getUTCDay()],
      l: ({ clock }, { locale }) => namesIn(locale).days[clock.getUTCDay()],
      w: ({ clock }) => clock.getUTCDay(),
      z: ({ clock }) => dayOfYear(clock),
      W: ({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7),

      m: ({ clock }) => twoDigits(clock.getUTCMonth() + 1),
      n: ({ clock }) => clock.getUTCMonth() + 1,
      M: ({ clock }, { locale }) => namesIn(locale).shortMonths[clock.getUTCMonth()],
      b: ({ clock }, { locale }) => namesIn(locale).shortMonths[clock.getUTCMonth()]?.toLowerCase(),
      F: ({ clock }, { locale }) => namesIn(locale).months[clock.getUTCMonth()],
      E: ({ clock }, { locale }) => namesIn(locale).monthsInDates[clock.getUTCMonth()],
      N: ({ clock }, { locale }) => namesIn(locale).pressMonths[clock.getUTCMonth()],
      t: ({ clock }) => daysInMonth(clock, clock.getUTCMonth()),

      y: ({ clock }) => twoDigits(Math.abs(clock.getUTCFullYear()) % 100),
      Y: ({ clock }) => fullYear(clock.getUTCFullYear()),
      o: ({ clock }) => thursdayOf(clock).getUTCFullYear(),
      L: ({ clock }) => `${daysInMonth(clock, 1) === 29}`,

      g: ({ clock }) => hourOfTwelve(clock),
      G: ({ clock }) => clock.getUTCHours(),
      h: ({ clock }) => twoDigits(hourOfTwelve(clock)),
      H: ({ clock }) => twoDigits(clock.getUTCHours()),
      i: ({ clock }) => twoDigits(clock.getUTCMinutes()),
      s: ({ clock }) => twoDigits(clock.getUTCSeconds()),
      u: ({ clock }) => `${clock.getUTCMilliseconds() * 1000}`.padStart(6, '0'),
      a: ({ clock }, { locale }) => namesIn(locale).smallHalves[clock.getUTCHours() < 12 ? 0 : 1],
      A: ({ clock }, { locale }) => namesIn(locale).halves[clock.getUTCHours() < 12 ? 0 : 1],
      f: (moment, place) => writeLetters(moment.clock.getUTCMinutes() === 0 ? 'g' : 'g:i', moment, place),
      P: spokenTime,

      e: ({ time }, { zone, locale }) => zone.nameAt(time, locale),
      T: ({ time }, { zone, locale }) => zone.nameAt(time, locale),
      O: ({ offset }) => offsetText(offset, ''),
      Z: ({ offset }) => offset / 1000,
      I: (moment, { zone }) => Number(isSummerTime(moment, zone)),

      c: isoWithOffset,
      r: ({ clock, offset }) => clock.toUTCString().replace('GMT', offsetText(offset, '')),
      U: ({ time }) => Math.floor(time / 1000),
    }),
  )
}

/** A string literal has already turned the `\t` of `"\a\t"` into a tab, though it stands for the letter. */
const ESCAPED_LETTERS = new Map(Object.entries({ '\t': 't', '\n': 'n', '\r': 'r' }))

/** Fills in Django's format letters. Any other character, and one after a backslash, stands for itself. */
export function writeLetters(format: string, moment: Moment, place: Place): string {
  let text = ''
  for (let index = 0; index < format.length; index++) {
    const character = format.charAt(index)
    if (character === '\\' && index + 1 < format.length) text += format.charAt(++index)
    else text += letters().get(character)?.(moment, place) ?? ESCAPED_LETTERS.get(character) ?? character
  }
  return text
}

export function lettersIn(format: string): string[] {
  return [...format.replace(/\\./gs, '')].filter((character) => letters().has(character))
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`
}

function fullYear(year: number): string {
  return year < 0 ? `${year}` : `${year}`.padStart(4, '0')
}

function ordinalSuffix(day: number): string {
  return day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')
}

function hourOfTwelve(clock: Date): number {
  return clock.getUTCHours() % 12 || 12
}

function dayOfYear(clock: Date): number {
  return (clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / DAY + 1
}

function daysInMonth(clock: Date, month: number): number {
  return new Date(new Date(clock).setUTCMonth(month + 1, 0)).getUTCDate()
}

/** An ISO week runs from Monday, and belongs to the year that its Thursday is in. */
function thursdayOf(clock: Date): Date {
  return new Date(clock.getTime() + (4 - (clock.getUTCDay() || 7)) * DAY)
}

function spokenTime(moment: Moment, place: Place): string {
  const { clock } = moment
  const twelveSharp = clock.getUTCMinutes() === 0 && hourOfTwelve(clock) === 12
  if (!twelveSharp || !namesIn(place.locale).isEnglish) return writeLetters('f a', moment, place)
  return clock.getUTCHours() === 0 ? 'midnight' : 'noon'
}

function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset)
  const [hours, minutes] = [Math.floor(size / HOUR), Math.floor((size % HOUR) / MINUTE)]
  return (offset < 0 ? '-' : '+') + twoDigits(hours) + separator + twoDigits(minutes)
}

function isSummerTime({ clock, offset }: Moment, zone: TimeZone): boolean {
  // January or July is in winter, whichever the hemisphere.
  return [0, 6].some((month) => zone.offsetAt(new Date(clock).setUTCMonth(month, 1)) < offset)
}

function isoWithOffset(moment: Moment, place: Place): string {
  if (!moment.hasTime) return writeLetters('Y-m-d', moment, place)
  const format = moment.clock.getUTCMilliseconds() === 0 ? 'Y-m-d\\TH:i:s' : 'Y-m-d\\TH:i:s.u'
  return writeLetters(format, moment, place) + offsetText(moment.offset, ':')
}
