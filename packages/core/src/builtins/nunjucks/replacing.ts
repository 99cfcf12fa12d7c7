import { isRegExp } from 'node:util/types'
import type { Render } from '../../runtime/render.js'
import { checkReplacement } from '../../runtime/values/growth.js'
import { joinedText } from '../../runtime/values/joining.js'
import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { checkedText, checkLength } from '../../runtime/values/sizes.js'
import { isText, ready } from '../../runtime/values/values.js'
import { type BuiltinCall, builtin } from '../builtin.js'
import { splitAt } from '../text/replacing.js'
import { countBelow, numberFor, stringOf, textFor } from './conversions.js'
import { type Insertion, withInserted } from './inserting.js'

const REPLACEMENT = 1

export function replacingFilters() {
  return {
    replace: builtin({
      help: 'Replaces occurrences of some text or of a regular expression.',
      parameters: ['text', 'replacement', 'most'],
      insertedArgument: REPLACEMENT,
      prepare: replace,
    }),
  }
}

/** A replacement that the template spells out is not escaped: views write `escape | replace("\n", "<br>")`. */
const replace = (call: BuiltinCall) =>
  function (this: Render, given: unknown, target: unknown, replacement: unknown, most?: unknown): unknown {
    const value = adopted(unwrapped(ready(given)))
    const sought = unwrapped(target)
    if (typeof sought !== 'string' && typeof sought !== 'number') {
      return isRegExp(sought) ? replaceMatches(this, textFor('replace', value), sought, stringOf(replacement)) : value
    }
    if (typeof value !== 'number' && !isText(value)) return value
    const text = stringOf(value)
    const isRewrite = !call.computed.includes(0)
    const allowance = { removed: isRewrite ? `${sought}` : '', isRewrite, dropsEnd: false }
    const insert = (edit: Insertion['edit']) =>
      withInserted(this, call, value, { position: REPLACEMENT, argument: replacement, allowance, edit })
    if (sought === '') return insert((end) => interleave(this, text, end, replacement === undefined ? ',' : end))
    const count = most === undefined || most === -1 ? Infinity : countBelow(numberFor('replace', most))
    const pieces = splitAt(text, `${sought}`)
    if (pieces.length < 2) return value instanceof Markup ? value : text
    return insert((inserted) => replaceFirst(this, pieces, `${sought}`, inserted, count))
  }

/** `pieces` are what lies between the occurrences. */
function replaceFirst(render: Render, pieces: string[], sought: string, replacement: string, most: number): string {
  const changed = most < pieces.length - 1 ? [...pieces.slice(0, most), pieces.slice(most).join(sought)] : pieces
  return joinedText(render, 'replace', changed, replacement)
}

/** For an empty target, which is found at both ends and between all characters. */
function interleave(render: Render, text: string, end: string, between: string): string {
  checkLength(render, 'replace', text.length + (text.length - 1) * between.length + 2 * end.length)
  return end + text.split('').join(between) + end
}

/** The result is never safe. */
function replaceMatches(render: Render, text: string, pattern: RegExp, replacement: string): string {
  // A copy, since matching moves `lastIndex`.
  const copy = new RegExp(pattern)
  checkReplacement(render, text, copy, replacement)
  return checkedText(render, 'replace', text.replace(copy, replacement))
}
