import { meaningOf } from '../runtime/values/instances.js'
import { numberOf } from '../runtime/values/numeric.js'
import { truthy } from '../runtime/values/truth.js'
import { isText, ready, toText } from '../runtime/values/values.js'
import { wrongArgument } from './arguments.js'
import { modifier } from './builtin.js'
import type { Truthy } from './kinds.js'
import { sizeOf } from './lists/items.js'

export function choiceModifiers() {
  return {
    default: modifier<<Value, const Other>(value: Value, fallback: Other) => Truthy<Value> | Other>({
      help: 'The fallback, when the value is missing, false or empty.',
      parameters: ['fallback'],
      takesMissing: true,
      apply: defaultIfFalse,
    }),
    default_if_none: modifier<<Value, const Other>(value: Value, fallback: Other) => NonNullable<Value> | Other>({
      help: 'The fallback, only when the value is missing, `null` or `undefined`.',
      parameters: ['fallback'],
      takesMissing: true,
      apply: defaultIfNone,
    }),
    pluralize: modifier<(value: unknown, endings?: string) => string>({
      help: 'An ending for a count: nothing for 1, and otherwise "s" or the ending given.',
      parameters: ['endings?'],
      refusesObjects: true,
      apply: pluralize,
    }),
    yesno: modifier<(value: unknown, words?: string) => string>({
      help: 'One of "yes,no,maybe" for a true value, a false one and `null`.',
      parameters: ['words?'],
      takesMissing: true,
      apply: yesno,
    }),
  }
}

function defaultIfFalse(value: unknown, fallback: unknown): unknown {
  return truthy(value) ? value : fallback
}

function defaultIfNone(value: unknown, fallback: unknown): unknown {
  return ready(value) ?? fallback
}

function yesno(value: unknown, words?: unknown): string {
  const [yes = '', no, maybe, extra] = toText(words ?? 'yes,no,maybe').split(',', 4)
  if (no === undefined || extra !== undefined) {
    throw wrongArgument('yesno', 'two or three words, as in "on,off,unknown"', words)
  }
  // As in Django, a missing value is a "no", and only null is undecided.
  return value === null ? (maybe ?? no) : truthy(value) ? yes : no
}

function pluralize(value: unknown, endings: unknown = 's'): string {
  const text = toText(endings)
  const comma = text.indexOf(',')
  if (comma !== text.lastIndexOf(',')) throw wrongArgument('pluralize', 'one or two endings, as in "y,ies"', endings)
  const count =
    isText(value) || meaningOf(value).kind === 'number' ? numberOf(value) : (sizeOf(value) ?? numberOf(value))
  if (count === undefined) return ''
  return Number(count) === 1 ? text.slice(0, Math.max(comma, 0)) : text.slice(comma + 1)
}
