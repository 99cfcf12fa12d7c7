import { Fault, quote } from '../../errors/errors.js'
import type { Render } from '../../runtime/render.js'
import { describe } from '../../runtime/values/instances.js'
import { checkedText } from '../../runtime/values/sizes.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import { type Options, type OptionsOr, withOptions } from '../intl-options.js'
import type { Nothing, Scalar } from '../kinds.js'
import { PerCall } from '../per-call.js'
import { unreadable } from '../unreadable.js'
import { type Locality, lettersIn, letterWriter, type Writer } from './date-letters.js'
import { DATE_OPTIONS, intlDateFormat, lettersFor, STYLES } from './date-options.js'
import { momentOf, type Part, partIn } from './moment.js'
import { timeZoneNamed } from './time-zone.js'

interface DateFormat extends Locality {
  readonly write: Writer
  /** The parts of a date that it shows, as format letters. */
  letters(): readonly string[]
  /** The same format for what is in no time zone. */
  inUtc(): Writer
}

/** Django templates name these settings, which would be nonsense if read as letters. */
const SETTINGS = new Map([
  ['DATE_FORMAT', 'N j, Y'],
  ['DATETIME_FORMAT', 'N j, Y, P'],
  ['SHORT_DATE_FORMAT', 'm/d/Y'],
  ['SHORT_DATETIME_FORMAT', 'm/d/Y P'],
])

export function dateModifiers() {
  return {
    date: modifier<
      <Value, First = undefined, Second = undefined>(
        value: Scalar<Value>,
        format?: OptionsOr<First, typeof DATE_OPTIONS & { format: 'name' }, string | Nothing>,
        options?: OptionsOr<Second, typeof DATE_OPTIONS>,
      ) => string
    >({
      help: `Writes a date as "short", "medium", "long", "full" or "iso", by letters such as "Y-m-d H:i", or by Intl's options, as in timeStyle="short".`,
      parameters: ['format?', 'options?'],
      prepare: date,
    }),
  }
}

function date(call: BuiltinCall) {
  const formats = new PerCall(dateFormat)
  return function (this: Render, value: unknown, given?: unknown, options?: unknown): string {
    const format = formats.for(this, given, options)
    const part = partIn(value)
    if (part) return writePart(part, describe(value), format)
    const moment = momentOf('date', value, format.zone)
    return moment ? checkedText(this, 'date', format.write(moment, format)) : unreadable(call, 'date', 'date', value)
  }
}

function dateFormat(render: Render, first: unknown, second: unknown): DateFormat {
  const [format, { timeZone: chosenZone, ...options }] = withOptions('date', 'format', DATE_OPTIONS, first, second)
  if (!isText(format ?? '')) throw wrongArgument('date', 'a format such as "long" or "Y-m-d"', format)
  const { locale } = render
  const timeZone = chosenZone === undefined ? render.timeZone : knownZone(`${chosenZone}`)
  const zone = timeZoneNamed(timeZone)
  const text = toText(format)

  if (text === '' || STYLES.some((style) => style === text)) {
    const whole = withStyle(options, text)
    const writerIn = (timeZone: string | undefined) =>
      intlDateFormat('date', locale, timeZone === undefined ? whole : { ...whole, timeZone })
    return { zone, locale, write: writerIn(timeZone), letters: () => lettersFor(whole), inUtc: () => writerIn('UTC') }
  }
  const [other] = Object.keys(options)
  if (other)
    throw new Fault('invalid-call', `"date" takes no ${other} beside the format ${quote(text)}, only a timeZone`)
  const letters = text === 'iso' ? 'c' : (SETTINGS.get(text) ?? text)
  const byLetters = letterWriter(letters)
  const write: Writer =
    text === 'iso'
      ? (moment, place) => (moment.hasTime ? new Date(moment.time).toISOString() : byLetters(moment, place))
      : byLetters
  return { zone, locale, write, letters: () => lettersIn(letters), inUtc: () => write }
}

/** `Intl` refuses a name that it does not know. */
function knownZone(timeZone: string): string {
  intlDateFormat('date', 'en-US', { timeZoneName: 'short', timeZone })
  return timeZone
}

/** A style is short for `dateStyle`, which is "medium" where nothing says what to show. */
function withStyle(options: Options, style: string): Options {
  if (style === '') return lettersFor(options).length > 0 ? options : { ...options, dateStyle: 'medium' }
  if (Object.hasOwn(options, 'dateStyle')) throw new Fault('invalid-call', '"date" is given "dateStyle" twice')
  return { ...options, dateStyle: style }
}

function writePart({ moment, letters, sample }: Part, what: string, format: DateFormat): string {
  if (format.letters().every((letter) => letters.includes(letter))) return format.inUtc()(moment, format)
  const fix = `write date(${JSON.stringify(sample)}), or use others of the letters ${letters}`
  throw new Fault('invalid-call', `"date" was given ${what}, which lacks a part of this format; ${fix}`)
}
