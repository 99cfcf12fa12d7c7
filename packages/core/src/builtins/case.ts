import { Pattern } from '../runtime/pattern.js'
import { recased, stripped } from '../runtime/values/edits.js'
import { Markup, Stripped } from '../runtime/values/markup.js'
import { truthy } from '../runtime/values/truth.js'
import { toText } from '../runtime/values/values.js'
import { modifier } from './builtin.js'
import type { Like } from './kinds.js'
import { firstCodePoint } from './text/code-points.js'

const WORD = new Pattern(String.raw`[\p{Cased}][\p{Cased}\p{M}]*`, 'gu')
/** What comes ahead of the "st" in "1st" and the "t" in "don't", but not the "Neil" in "O'Neil". */
const MID_WORD = new Pattern(String.raw`(?:\d|[\p{Ll}\p{M}]['\u2019])$`, 'u')
const HAS_TITLE_FORM = new Pattern(String.raw`[\p{Changes_When_Titlecased}]`, 'u')

export function caseModifiers() {
  return {
    capfirst: modifier<<Value>(value: Value) => Like<Value>>({
      help: 'Puts the first character in upper case and leaves the rest alone.',
      apply: capfirst,
    }),
    lower: modifier<<Value>(value: Value) => Like<Value>>({
      help: 'Lower case.',
      apply: lower,
    }),
    title: modifier<<Value>(value: Value) => Like<Value>>({
      help: 'Starts each word with a capital and lowers the rest.',
      apply: title,
    }),
    up: modifier<(value: unknown, eachWord?: unknown) => string>({
      help: '`upper`, or `title` when its argument is true.',
      parameters: ['each_word?'],
      apply: up,
    }),
    upper: modifier<(value: unknown) => string>({
      help: 'Upper case.',
      apply: upper,
    }),
  }
}

function upper(value: unknown): string {
  return toText(value).toUpperCase()
}

function lower(value: unknown): string | Markup {
  return recased(value, lowerCase)
}

function title(value: unknown): string | Markup {
  return recased(value, titleCase)
}

function up(value: unknown, eachWord?: unknown): string | Markup {
  return truthy(eachWord) ? title(value) : upper(value)
}

function capfirst(value: unknown): string | Markup {
  const text = toText(value)
  const initial = firstCodePoint(text)
  const result = initial.toUpperCase() + text.slice(initial.length)
  // Only a letter changes, and markup starts with one only in its text.
  return value instanceof Stripped ? stripped(result) : value instanceof Markup ? new Markup(result) : result
}

function lowerCase(text: string): string {
  return text.toLowerCase()
}

function titleCase(text: string): string {
  let previous = ''
  let previousEnd = 0
  return text.replace(WORD.for(text), (word, index: number) => {
    const ahead = (previous.slice(-1) + text.slice(previousEnd, index)).slice(-2)
    previous = MID_WORD.test(ahead) ? word.toLowerCase() : titleWord(word)
    previousEnd = index + word.length
    return previous
  })
}

function titleWord(word: string): string {
  const initial = firstCodePoint(word)
  // The word is lowered whole, since the form of a Greek sigma depends on what is ahead of it.
  const rest = word.toLowerCase().slice(initial.toLowerCase().length)
  if (!HAS_TITLE_FORM.test(initial)) return initial + rest
  // A ligature becomes several capitals, of which only the first should stay one.
  const capitals = initial.toUpperCase()
  const capital = firstCodePoint(capitals)
  return capital + capitals.slice(capital.length).toLowerCase() + rest
}
