import type { Render } from '../../runtime/render.js'
import { edited } from '../../runtime/values/edits.js'
import { joinedText } from '../../runtime/values/joining.js'
import type { Markup } from '../../runtime/values/markup.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { isPlainObject, isText, toText } from '../../runtime/values/values.js'
import { wrongArgument, wrongValue } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Like, Nothing, Piece, Text } from '../kinds.js'
import { WORD } from './text.js'

/** The built-in search can take time in proportion to both lengths multiplied, so it gets only short targets. */
const LONGEST_SHORT_TARGET = 64

export function replacingModifiers() {
  return {
    cut: modifier<<Value>(value: Value, part: Piece) => Like<Value>>({
      help: 'Removes each occurrence of the text.',
      parameters: ['text'],
      refusesObjects: true,
      prepare: cut,
    }),
    replace: modifier<(value: unknown, part: Piece, replacement: Piece) => string>({
      help: 'Replaces each occurrence of the text.',
      parameters: ['text', 'replacement'],
      refusesObjects: true,
      apply: replace,
    }),
    split: modifier<(value: unknown, separator?: Text | Nothing) => string[]>({
      help: 'The pieces between each occurrence of the separator, or with none the words.',
      parameters: ['separator?'],
      yields: true,
      apply: split,
    }),
  }
}

const cut = (call: BuiltinCall) =>
  function (this: Render, value: unknown, target: unknown): string | Markup {
    const [text, sought] = [toText(value), toText(target)]
    return edited(this, call, value, sought === '' ? text : splitAt(text, sought).join(''))
  }

function replace(this: Render, value: unknown, target: unknown, replacement: unknown): string {
  const text = toText(value)
  const sought = toText(target)
  return sought === '' ? text : joinedText(this, 'replace', splitAt(text, sought), toText(replacement))
}

function split(value: unknown, separator?: unknown): string[] {
  if (!isText(separator ?? '')) throw wrongArgument('split', 'a separator such as ","', separator)
  if (Array.isArray(value) || isPlainObject(value)) throw wrongValue('split', 'a string', value)
  const text = toText(value)
  if (separator === null || separator === undefined) return ownList([...(text.match(WORD.whole) ?? [])])
  const sought = toText(separator)
  return ownList(text === '' || sought === '' ? [...text] : splitAt(text, sought))
}

/** Unlike the string's own `split`, it takes linear time for a target of any length. */
export function splitAt(text: string, sought: string): string[] {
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
