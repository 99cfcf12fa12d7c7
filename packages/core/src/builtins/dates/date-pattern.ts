import type { Clock } from './clock.js'

/*
 * `Intl.DateTimeFormat` is slow, and a time of day is seldom the same twice. But its text is a fixed row of parts, each
 * of which depends on one field of the clock. So `Intl` is asked only when a field has a value that it has not had yet.
 */

/** The field that decides each type of part, in the Gregorian calendar. */
const FIELDS = new Map<string, (clock: Clock) => number>([
  ['literal', () => 0],
  ['year', ({ year }) => year],
  ['month', ({ month }) => month],
  ['day', ({ day }) => day],
  ['weekday', ({ weekday }) => weekday],
  ['hour', ({ hours }) => hours],
  ['dayPeriod', ({ hours }) => hours],
  ['minute', ({ minutes }) => minutes],
  ['second', ({ seconds }) => seconds],
])

/** Other years stay with `Intl`, which bounds what is kept. */
const YEARS = { least: 1900, most: 2100 }

interface Piece {
  readonly type: string
  readonly field: (clock: Clock) => number
  readonly texts: Map<number, string>
}

/** Writes what a formatter in UTC does. Each answer from it is checked against the pattern, which one that differs ends. */
export class DatePattern {
  readonly #intl: Intl.DateTimeFormat
  #pieces: readonly Piece[] | undefined

  constructor(intl: Intl.DateTimeFormat) {
    const pieces = intl.formatToParts(0).map(({ type }) => ({ type, field: FIELDS.get(type), texts: new Map() }))
    const options: Intl.ResolvedDateTimeFormatOptions = Object.assign(Object.create(null), intl.resolvedOptions())
    // Asked for by name, a period of the day can be "noon" for one minute.
    const isPlain = options.calendar === 'gregory' && options.dayPeriod === undefined
    this.#intl = intl
    this.#pieces = isPlain && pieces.every(({ field }) => field) ? (pieces as Piece[]) : undefined
  }

  format(clock: Clock): string {
    const pieces = this.#pieces
    if (!pieces || clock.year < YEARS.least || clock.year > YEARS.most) return this.#intl.format(clock.time)
    let text = ''
    for (const { field, texts } of pieces) {
      const part = texts.get(field(clock))
      if (part === undefined) return this.#learn(pieces, clock)
      text += part
    }
    return text
  }

  #learn(pieces: readonly Piece[], clock: Clock): string {
    const text = this.#intl.format(clock.time)
    const parts = this.#intl.formatToParts(clock.time)
    let end = 0
    const agrees = pieces.every(({ type, field, texts }, index) => {
      const part = parts.at(index)
      if (part?.type !== type) return false
      // Only the length is taken from the part, since on some Nodes it has another kind of space than the text.
      const written = text.slice(end, end + part.value.length)
      const known = texts.get(field(clock)) ?? written
      end += written.length
      texts.set(field(clock), written)
      return known === written
    })
    if (!agrees || end !== text.length) this.#pieces = undefined
    return text
  }
}
