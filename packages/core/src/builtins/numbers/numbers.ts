import type { Render } from '../../runtime/render.js'
import type { Quantity } from '../../runtime/values/decimals.js'
import { integerOf, numberOf } from '../../runtime/values/numeric.js'
import { add as plus } from '../../runtime/values/operators.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongArgument, wrongValue } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Count, Scalar, Unknown } from '../kinds.js'
import { unreadable } from '../unreadable.js'
import { groupThousands, MOST_PLACES, roundHalfUp } from './rounding.js'

const SIZE_UNITS = ['KB', 'MB', 'GB', 'TB', 'PB']
const NO_BREAK_SPACE = '\u00a0'

export function numberModifiers() {
  return {
    add: modifier<(value: unknown, other: unknown) => Unknown>({
      help: 'Adds two whole numbers, or joins two strings or two lists.',
      parameters: ['other'],
      refusesObjects: true,
      apply: add,
    }),
    divisibleby: modifier<<Value>(value: Scalar<Value>, by: Count) => boolean>({
      help: 'Whether a whole number divides with no remainder.',
      parameters: ['divisor'],
      apply: divisibleby,
    }),
    filesizeformat: modifier<<Value>(value: Scalar<Value>) => string>({
      help: 'A count of bytes in KB, MB and so on.',
      prepare: filesizeformat,
    }),
    floatformat: modifier<<Value>(value: Scalar<Value>, places?: Count) => string>({
      help: 'Rounds to that many decimal places, and gives text.',
      parameters: ['places?'],
      prepare: floatformat,
    }),
  }
}

function add(this: Render, value: unknown, other: unknown): unknown {
  const left = integerOf(value)
  const right = integerOf(other)
  if (left !== undefined && right !== undefined) {
    const exact = typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left + right)
    return exact ? left + right : BigInt(left) + BigInt(right)
  }
  return (isText(value) && isText(other)) || (Array.isArray(value) && Array.isArray(other))
    ? plus(value, other, this)
    : ''
}

function divisibleby(value: unknown, by: unknown): boolean {
  const divisor = integerOf(by)
  if (!divisor) throw wrongArgument('divisibleby', 'a whole number other than 0', by)
  if (value === null || value === undefined) return false
  const whole = integerOf(value)
  if (whole === undefined) throw wrongValue('divisibleby', 'a whole number', value)
  if (typeof whole === 'number' && typeof divisor === 'number') return whole % divisor === 0
  return BigInt(whole) % BigInt(divisor) === 0n
}

const floatformat =
  (call: BuiltinCall) =>
  (value: unknown, format: unknown = -1): string => {
    const grouped = isText(format) && toText(format).endsWith('g')
    const wanted = Number(integerOf(grouped ? toText(format).slice(0, -1) || -1 : format))
    if (!(Math.abs(wanted) <= MOST_PLACES)) {
      throw wrongArgument(
        'floatformat',
        `decimal places from -${MOST_PLACES} to ${MOST_PLACES}, as in 2 or "2g"`,
        format,
      )
    }
    const number = numberOf(value)
    if (number === undefined) return unreadable(call, 'floatformat', 'number', value)
    if (typeof number === 'number' && !Number.isFinite(number)) return `${number}`
    const places = wanted < 0 && isWhole(number) ? 0 : Math.abs(wanted)
    const { whole, fraction } = roundHalfUp(number, places)
    const sign = Number(number) < 0 && /[1-9]/.test(whole + fraction) ? '-' : ''
    return sign + (grouped ? groupThousands(whole, ',') : whole) + (places > 0 ? `.${fraction}` : '')
  }

function isWhole(number: Quantity): boolean {
  return typeof number === 'number' ? Number.isInteger(number) : !/\.0*[1-9]/.test(number)
}

const filesizeformat =
  (call: BuiltinCall) =>
  (value: unknown): string => {
    const bytes = integerOf(value)
    return bytes === undefined
      ? unreadable(call, 'filesizeformat', 'number', value, fileSize(0))
      : fileSize(Number(bytes))
  }

function fileSize(bytes: number): string {
  let size = Math.abs(bytes)
  if (size < 1024) return `${bytes}${NO_BREAK_SPACE}${size === 1 ? 'byte' : 'bytes'}`
  let unit = 0
  for (size /= 1024; size >= 1024 && unit < SIZE_UNITS.length - 1; size /= 1024) unit++
  // Django sends a tie to the even digit here, and a quarter is the only tie that `toFixed` sends the other way.
  const rounded = (size % 1 === 0.25 ? Math.floor(size) + 0.2 : size).toFixed(1)
  return `${bytes < 0 ? '-' : ''}${rounded}${NO_BREAK_SPACE}${SIZE_UNITS[unit]}`
}
