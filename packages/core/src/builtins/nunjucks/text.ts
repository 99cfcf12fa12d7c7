import type { Render } from '../../runtime/render.js'
import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { checkedText } from '../../runtime/values/sizes.js'
import { wrongValue } from '../arguments.js'
import { type BuiltinCall, builtin } from '../builtin.js'
import { isBlank, isNothing, isTruthy, numberOr, stringOf, textFor } from './conversions.js'
import { withInserted } from './inserting.js'
import { lengthOf } from './items.js'

const ENDING = 2

export function textFilters() {
  const fallback = builtin({
    help: 'The fallback for `undefined`, or with `if_false` for any false value.',
    parameters: ['fallback', 'if_false'],
    apply: orDefault,
  })
  return {
    d: fallback,
    default: fallback,
    string: builtin({ help: 'The value as text.', apply: string }),
    truncate: builtin({
      help: 'Shortens text at a space, and adds "..." or the ending given.',
      parameters: ['length', 'mid_word', 'ending'],
      insertedArgument: ENDING,
      prepare: truncate,
    }),
    wordcount: builtin({ help: 'The number of words.', apply: wordcount }),
  }
}

function string(value: unknown): string | Markup {
  if (typeof value === 'string' || value instanceof Markup) return value
  if (isNothing(value)) throw wrongValue('string', 'a value that is there', value)
  const safe = adopted(value)
  return safe instanceof Markup ? safe : stringOf(value)
}

const truncate = (call: BuiltinCall) =>
  function (this: Render, given: unknown, length?: unknown, cutsWords?: unknown, ending?: unknown): unknown {
    const value = isBlank(given) ? '' : adopted(unwrapped(given))
    const most = numberOr('truncate', length, 255)
    if (lengthOf('truncate', value) <= most) return value
    const text = textFor('truncate', value)
    const space = isTruthy(cutsWords) ? -1 : text.lastIndexOf(' ', most)
    const cut = text.substring(0, space === -1 ? most : space)
    const kept = value instanceof Markup ? withoutCutReference(cut, text) : cut
    return withInserted(this, call, value, {
      position: ENDING,
      argument: ending ?? '...',
      allowance: { removed: '', isRewrite: false, dropsEnd: true },
      edit: (end) => checkedText(this, 'truncate', kept + end),
    })
  }

/** `start` is the start of `html`. Half of a character reference would be shown as it is written. */
function withoutCutReference(start: string, html: string): string {
  const from = start.lastIndexOf('&')
  const reference = from === -1 ? '' : (/^&#?\w+;/.exec(html.slice(from))?.[0] ?? '')
  return from + reference.length > start.length ? start.slice(0, from) : start
}

/** Only `undefined` is missing, unless the third argument asks to replace every false value. */
function orDefault(value: unknown, fallback?: unknown, replacesFalse?: unknown): unknown {
  if (value === undefined) return fallback
  return isTruthy(replacesFalse) && !isTruthy(value) ? fallback : value
}

/** A word is a run of ASCII letters, digits and underscores. Text with none gives `null`. */
function wordcount(value: unknown): number | null {
  return isTruthy(value) ? (textFor('wordcount', value).match(/\w+/g)?.length ?? null) : null
}
