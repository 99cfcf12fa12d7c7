import type { Markup } from '../../runtime/values/markup.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { isPlainObject, isText, toText } from '../../runtime/values/values.js'
import { wrongArgument, wrongValue } from '../arguments.js'
import { shortened } from '../html/keep-markup.js'
import { WORD } from './text.js'

/** The built-in search can take time in proportion to both lengths multiplied, so it gets only short targets. */
const LONGEST_SHORT_TARGET = 64

export function cut(value: unknown, target: unknown): string | Markup {
  return shortened(value, replace(value, target, ''))
}

export function replace(value: unknown, target: unknown, replacement: unknown): string {
  const text = toText(value)
  const sought = toText(target)
  return sought === '' ? text : splitAt(text, sought).join(toText(replacement))
}

export function split(value: unknown, separator?: unknown): string[] {
  if (!isText(separator ?? '')) throw wrongArgument('split', 'a separator such as ","', separator)
  if (Array.isArray(value) || isPlainObject(value)) throw wrongValue('split', 'a string', value)
  const text = toText(value)
  if (separator === null || separator === undefined) return ownList([...(text.match(WORD.whole) ?? [])])
  const sought = toText(separator)
  return ownList(text === '' || sought === '' ? [...text] : splitAt(text, sought))
}

function splitAt(text: string, sought: string): string[] {
  const simple = sought.length <= LONGEST_SHORT_TARGET && sought.isWellFormed()
  return simple ? text.split(sought) : splitByCodePoint(text, sought)
}

/** Knuth-Morris-Pratt over code points: linear, and a lone surrogate never matches half of a pair. */
function splitByCodePoint(text: string, sought: string): string[] {
  const target = [...sought]
  const fallback = new Uint32Array(target.length + 1)
  const advance = (matched: number, character: string | undefined): number => {
    let length = matched
    while (length > 0 && target[length] !== character) length = fallback[length] ?? 0
    return target[length] === character ? length + 1 : 0
  }
  for (let i = 1; i < target.length; i++) fallback[i + 1] = advance(fallback[i] ?? 0, target[i])

  const pieces: string[] = []
  let [from, end, matched] = [0, 0, 0]
  for (const character of text) {
    end += character.length
    matched = advance(matched, character)
    if (matched < target.length) continue
    pieces.push(text.slice(from, end - sought.length))
    from = end
    matched = 0
  }
  pieces.push(text.slice(from))
  return pieces
}
