import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { wrongValue } from '../arguments.js'
import { asSafeAs, isBlank, isNothing, isTruthy, numberOr, stringOf, textFor } from './conversions.js'
import { lengthOf } from './items.js'

export function string(value: unknown): string | Markup {
  if (typeof value === 'string' || value instanceof Markup) return value
  if (isNothing(value)) throw wrongValue('string', 'a value that is there', value)
  return asSafeAs(value, stringOf(value))
}

export function truncate(given: unknown, length?: unknown, cutsWords?: unknown, ending?: unknown): unknown {
  const value = isBlank(given) ? '' : unwrapped(given)
  const most = numberOr('truncate', length, 255)
  if (lengthOf('truncate', value) <= most) return value
  const text = textFor('truncate', value)
  const space = isTruthy(cutsWords) ? -1 : text.lastIndexOf(' ', most)
  const kept = text.substring(0, space === -1 ? most : space)
  return asSafeAs(value, kept + stringOf(ending ?? '...'))
}

/** A word is a run of ASCII letters, digits and underscores. Text with none gives `null`. */
export function wordcount(value: unknown): number | null {
  return isTruthy(value) ? (textFor('wordcount', value).match(/\w+/g)?.length ?? null) : null
}
