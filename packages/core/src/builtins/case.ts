import { Pattern } from '../runtime/pattern.js'
import { Markup } from '../runtime/values/markup.js'
import { truthy } from '../runtime/values/truth.js'
import { toText } from '../runtime/values/values.js'
import { markupLike, recased } from './html/keep-markup.js'
import { firstCodePoint } from './text/code-points.js'

const WORD = new Pattern(String.raw`[\p{Cased}][\p{Cased}\p{M}]*`, 'gu')
/** What comes ahead of the "st" in "1st" and the "t" in "don't", but not the "Neil" in "O'Neil". */
const MID_WORD = new Pattern(String.raw`(?:\d|[\p{Ll}\p{M}]['\u2019])$`, 'u')
const HAS_TITLE_FORM = new Pattern(String.raw`[\p{Changes_When_Titlecased}]`, 'u')

export function upper(value: unknown): string {
  return toText(value).toUpperCase()
}

export function lower(value: unknown): string | Markup {
  return recased(value, lowerCase)
}

export function title(value: unknown): string | Markup {
  return recased(value, titleCase)
}

export function up(value: unknown, eachWord?: unknown): string | Markup {
  return truthy(eachWord) ? title(value) : upper(value)
}

export function capfirst(value: unknown): string | Markup {
  const text = toText(value)
  const initial = firstCodePoint(text)
  const result = initial.toUpperCase() + text.slice(initial.length)
  return value instanceof Markup ? markupLike(value, result) : result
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
