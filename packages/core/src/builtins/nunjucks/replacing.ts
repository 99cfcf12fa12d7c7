import { isRegExp } from 'node:util/types'
import type { Render } from '../../runtime/render.js'
import { unwrapped } from '../../runtime/values/markup.js'
import { isText, ready } from '../../runtime/values/values.js'
import { split } from '../text/replacing.js'
import { asSafeAs, countBelow, numberFor, stringOf, textFor } from './conversions.js'
import { checkLength } from './limits.js'

/** A safe string stays safe, and its replacement is not escaped: views write `escape | replace("\n", "<br>")`. */
export function replace(this: Render, given: unknown, target: unknown, replacement: unknown, most?: unknown): unknown {
  const value = unwrapped(ready(given))
  const sought = unwrapped(target)
  if (typeof sought !== 'string' && typeof sought !== 'number') {
    return isRegExp(sought) ? replaceMatches(this, textFor('replace', value), sought, stringOf(replacement)) : value
  }
  if (typeof value !== 'number' && !isText(value)) return value
  const text = stringOf(value)
  if (sought === '') return asSafeAs(value, interleave(this, text, replacement))
  const count = most === undefined || most === -1 ? Infinity : countBelow(numberFor('replace', most))
  return asSafeAs(value, replaceFirst(this, text, `${sought}`, stringOf(replacement), count))
}

function replaceFirst(render: Render, text: string, sought: string, replacement: string, most: number): string {
  // Unlike `indexOf`, this takes linear time for a target of any length.
  const pieces = split(text, sought)
  if (pieces.length < 2) return text
  checkLength(render, 'replace', text.length + Math.min(most, pieces.length - 1) * (replacement.length - sought.length))
  return pieces.reduce((replaced, piece, index) => replaced + (index <= most ? replacement : sought) + piece)
}

/** Puts the replacement at both ends and between all characters, where a missing one is a comma. */
function interleave(render: Render, text: string, replacement: unknown): string {
  const end = stringOf(replacement)
  const between = replacement === undefined ? ',' : end
  checkLength(render, 'replace', text.length + (text.length - 1) * between.length + 2 * end.length)
  return end + text.split('').join(between) + end
}

/** The result is never safe. */
function replaceMatches(render: Render, text: string, pattern: RegExp, replacement: string): string {
  // A copy, since matching moves `lastIndex`.
  const replaced = text.replace(new RegExp(pattern), replacement)
  checkLength(render, 'replace', replaced.length)
  return replaced
}
