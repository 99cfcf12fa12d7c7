import { lazy } from '../memo.js'
import { Clock } from './clock.js'
import { namesIn } from './date-names.js'
import type { Moment } from './moment.js'
import { DAY, HOUR, MINUTE, type TimeZone } from './time-zone.js'

export interface Locality {
  readonly zone: TimeZone
  readonly locale: string | undefined
}

export type Writer = (moment: Moment, place: Locality) => string
type Letter = (moment: Moment, place: Locality) => string | number | undefined

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => `${number}`.padStart(2, '0'))

const letters = lazy(letterTable)

function letterTable() {
  return new Map(
    Object.entries<Letter>({
      d: ({ clock }) => twoDigits(clock.day),
      j: ({ clock }) => clock.day,
      S: ({ clock }) => ordinalSuffix(clock.day),
      D: ({ clock }, { locale }) => namesIn(locale).shortDays[clock.weekday],
      l: ({ clock }, { locale }) => namesIn(locale).days[clock.weekday],
      w: ({ clock }) => clock.weekday,
      z: ({ clock }) => dayOfYear(clock),
      W: ({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7),

      m: ({ clock }) => twoDigits(clock.month + 1),
      n: ({ clock }) => clock.month + 1,
      M: ({ clock }, { locale }) => namesIn(locale).shortMonths[clock.month],
      b: ({ clock }, { locale }) => namesIn(locale).shortMonths[clock.month]?.toLowerCase(),
      F: ({ clock }, { locale }) => namesIn(locale).months[clock.month],
      E: ({ clock }, { locale }) => namesIn(locale).monthsInDates[clock.month],
      N: ({ clock }, { locale }) => namesIn(locale).pressMonths[clock.month],
      t: ({ clock }) => daysInMonth(clock, clock.month),

      y: ({ clock }) => twoDigits(Math.abs(clock.year) % 100),
      Y: ({ clock }) => fullYear(clock.year),
      o: ({ clock }) => thursdayOf(clock).year,
      L: ({ clock }) => `${daysInMonth(clock, 1) === 29}`,

      g: ({ clock }) => hourOfTwelve(clock),
      G: ({ clock }) => clock.hours,
      h: ({ clock }) => twoDigits(hourOfTwelve(clock)),
      H: ({ clock }) => twoDigits(clock.hours),
      i: ({ clock }) => twoDigits(clock.minutes),
      s: ({ clock }) => twoDigits(clock.seconds),
      u: ({ clock }) => microseconds(clock),
      a: ({ clock }, { locale }) => namesIn(locale).smallHalves[clock.hours < 12 ? 0 : 1],
      A: ({ clock }, { locale }) => namesIn(locale).halves[clock.hours < 12 ? 0 : 1],
      f: ({ clock }) => shortTime(clock),
      P: spokenTime,

      e: ({ time }, { zone, locale }) => zone.nameAt(time, locale),
      T: ({ time }, { zone, locale }) => zone.nameAt(time, locale),
      O: ({ offset }) => offsetText(offset, ''),
      Z: ({ offset }) => offset / 1000,
      I: (moment, { zone }) => Number(isSummerTime(moment, zone)),

      c: isoWithOffset,
      r: ({ clock, offset }) => new Date(clock.time).toUTCString().replace('GMT', offsetText(offset, '')),
      U: ({ time }) => Math.floor(time / 1000),
    }),
  )
}

/** A string literal has already turned the `\t` of `"\a\t"` into a tab, though it stands for the letter. */
const ESCAPED_LETTERS = new Map(Object.entries({ '\t': 't', '\n': 'n', '\r': 'r' }))

/** Fills in Django's format letters. Any other character, and one after a backslash, stands for itself. */
export function letterWriter(format: string): Writer {
  const pieces: { readonly before: string; readonly letter: Letter }[] = []
  let before = ''
  for (let index = 0; index < format.length; index++) {
    const character = format.charAt(index)
    const letter = letters().get(character)
    if (letter) {
      pieces.push({ before, letter })
      before = ''
    } else if (character === '\\' && index + 1 < format.length) before += format.charAt(++index)
    else before += ESCAPED_LETTERS.get(character) ?? character
  }
  return (moment, place) => {
    let text = ''
    for (const piece of pieces) text += piece.before + piece.letter(moment, place)
    return text + before
  }
}

export function lettersIn(format: string): string[] {
  return [...format.replace(/\\./gs, '')].filter((character) => letters().has(character))
}

function twoDigits(number: number): string {
  return TWO_DIGITS[number] as string
}

function fullYear(year: number): string {
  return year < 0 || year > 999 ? `${year}` : `${year}`.padStart(4, '0')
}

function ordinalSuffix(day: number): string {
  return day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')
}

function hourOfTwelve(clock: Clock): number {
  return clock.hours % 12 || 12
}

function shortTime(clock: Clock): string {
  return `${hourOfTwelve(clock)}${clock.minutes === 0 ? '' : `:${twoDigits(clock.minutes)}`}`
}

function dayOfYear(clock: Clock): number {
  return clock.days - clock.on(0, 1).days + 1
}

function daysInMonth(clock: Clock, month: number): number {
  return clock.on(month + 1, 0).day
}

/** An ISO week runs from Monday, and belongs to the year that its Thursday is in. */
function thursdayOf(clock: Clock): Clock {
  return new Clock(clock.time + (4 - (clock.weekday || 7)) * DAY)
}

function spokenTime({ clock }: Moment, { locale }: Locality): string {
  const { isEnglish, smallHalves } = namesIn(locale)
  const twelveSharp = clock.minutes === 0 && hourOfTwelve(clock) === 12
  if (!twelveSharp || !isEnglish) return `${shortTime(clock)} ${smallHalves[clock.hours < 12 ? 0 : 1]}`
  return clock.hours === 0 ? 'midnight' : 'noon'
}

function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset)
  const [hours, minutes] = [Math.floor(size / HOUR), Math.floor((size % HOUR) / MINUTE)]
  return (offset < 0 ? '-' : '+') + twoDigits(hours) + separator + twoDigits(minutes)
}

function isSummerTime({ clock, offset }: Moment, zone: TimeZone): boolean {
  // January or July is in winter, whichever the hemisphere.
  return [0, 6].some((month) => zone.offsetAt(clock.on(month, 1).time) < offset)
}

function microseconds(clock: Clock): string {
  return `${clock.milliseconds * 1000}`.padStart(6, '0')
}

function isoWithOffset({ clock, offset, hasTime }: Moment): string {
  const day = `${fullYear(clock.year)}-${twoDigits(clock.month + 1)}-${twoDigits(clock.day)}`
  if (!hasTime) return day
  const time = `${twoDigits(clock.hours)}:${twoDigits(clock.minutes)}:${twoDigits(clock.seconds)}`
  return `${day}T${time}${clock.milliseconds === 0 ? '' : `.${microseconds(clock)}`}${offsetText(offset, ':')}`
}
