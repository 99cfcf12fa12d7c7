import { meaningOf } from '../runtime/values/instances.js'
import { numberOf } from '../runtime/values/numeric.js'
import { truthy } from '../runtime/values/truth.js'
import { isText, ready, toText } from '../runtime/values/values.js'
import { wrongArgument } from './arguments.js'
import { sizeOf } from './lists/items.js'

export function defaultIfFalse(value: unknown, fallback: unknown): unknown {
  return truthy(value) ? value : fallback
}

export function defaultIfNone(value: unknown, fallback: unknown): unknown {
  return ready(value) ?? fallback
}

export function yesno(value: unknown, words?: unknown): string {
  const [yes = '', no, maybe, extra] = toText(words ?? 'yes,no,maybe').split(',', 4)
  if (no === undefined || extra !== undefined) {
    throw wrongArgument('yesno', 'two or three words, as in "on,off,unknown"', words)
  }
  // As in Django, a missing value is a "no", and only null is undecided.
  return value === null ? (maybe ?? no) : truthy(value) ? yes : no
}

export function pluralize(value: unknown, endings: unknown = 's'): string {
  const text = toText(endings)
  const comma = text.indexOf(',')
  if (comma !== text.lastIndexOf(',')) throw wrongArgument('pluralize', 'one or two endings, as in "y,ies"', endings)
  const count =
    isText(value) || meaningOf(value).kind === 'number' ? numberOf(value) : (sizeOf(value) ?? numberOf(value))
  if (count === undefined) return ''
  return Number(count) === 1 ? text.slice(0, Math.max(comma, 0)) : text.slice(comma + 1)
}
