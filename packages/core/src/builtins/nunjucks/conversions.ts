import { isDate } from '../../realms.js'
import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { checkRepetition, commaSeparated } from '../../runtime/values/sizes.js'
import { isText, ready, toText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined
}

/** Most text filters read these three as empty text. */
export function isBlank(value: unknown): value is null | undefined | false {
  return value === null || value === undefined || value === false
}

/** JavaScript's truth, in which markup is true even when it is empty. */
export function isTruthy(value: unknown): boolean {
  return Boolean(typeof value === 'object' ? unwrapped(ready(value)) : value)
}

/** True for an object literal or an instance of an app's class, and false for lists, Maps, dates and the like. */
export function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(ready(value)) === '[object Object]'
}

/** What `String()` gives, except that a function's source is refused and no key in the data makes it throw. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (isNothing(value) || isDate(value)) return String(value)
  if (!Array.isArray(value)) return toText(value)
  if (value.some(Array.isArray)) checkRepetition(value)
  return listText(value, [])
}

/** As `stringOf`, with nothing for `null` and `undefined`. */
export function printed(value: unknown): string {
  return isNothing(value) ? '' : stringOf(value)
}

function listText(list: readonly unknown[], parents: readonly unknown[]): string {
  if (parents.includes(list)) return ''
  const inside = [...parents, list]
  return commaSeparated(Array.from(list, (item) => (Array.isArray(item) ? listText(item, inside) : printed(item))))
}

/** The text of a string or of markup. Any other value is a fault. */
export function textFor(filter: string, value: unknown): string {
  if (typeof value === 'string') return value
  if (value instanceof Markup) return value.toString()
  if (isText(value)) return toText(value)
  throw wrongValue(filter, 'text', ready(value))
}

/** As `textFor`, where a blank value is empty text. */
export function textOrEmpty(filter: string, value: unknown): string {
  return isBlank(value) ? '' : textFor(filter, value)
}

/** A value that JavaScript's operators can take without throwing. Its type is what TypeScript needs to allow them. */
export function operand(value: unknown): number {
  // Comparing a function would compare its source.
  if (typeof value === 'function') return NaN
  const converts =
    typeof value === 'object' && value !== null
      ? !Array.isArray(value) && !isText(value) && typeof ready(value).toString === 'function'
      : typeof value !== 'symbol'
  return (converts ? value : stringOf(value)) as number
}

/** The number that JavaScript's arithmetic would make of a value. */
export function numberFor(name: string, value: unknown): number {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') throw wrongValue(name, 'ordinary numbers', value)
  return Number(operand(value))
}

/** A numeric argument, or its default if it is `0` or any other false value. */
export function numberOr(name: string, given: unknown, fallback: number): number {
  return isTruthy(given) ? numberFor(name, given) : fallback
}

/** How many whole numbers from 0 up are less than `bound`. */
export function countBelow(bound: number): number {
  return bound > 0 ? Math.ceil(bound) : 0
}
