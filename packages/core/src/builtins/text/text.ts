import { Pattern } from '../../runtime/pattern.js'
import type { Render } from '../../runtime/render.js'
import { edited, trimmed } from '../../runtime/values/edits.js'
import type { Markup } from '../../runtime/values/markup.js'
import { toText } from '../../runtime/values/values.js'
import { wholeArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Count, Like } from '../kinds.js'
import { lazy } from '../memo.js'
import { indexAfter, widthAt } from './code-points.js'

export const WORD = new Pattern(String.raw`[^\p{White_Space}]+`, 'gu')
const MARK = new Pattern(String.raw`[\p{M}]`, 'gu')
const NOT_ASCII = /[^\0-\x7f]/g
/** The Latin letters that Unicode does not take apart into an ASCII letter and an accent, under their ASCII spellings. */
const LETTERS_BY_SPELLING = {
  ...{ a: 'ɑⱥ', ae: 'æ', b: 'ƀɓƃ', c: 'ƈȼ', d: 'đðɗɖƌ', e: 'əǝɛɇ', f: 'ƒ', g: 'ǥɠɣ', h: 'ħɦ', i: 'ıɨɩ', j: 'ȷɉ' },
  ...{ k: 'ƙĸ', l: 'łƚɫ', n: 'ŋɲƞ', o: 'øɔɵ', oe: 'œ', p: 'ƥ', r: 'ɍɽ', ss: 'ß', t: 'ŧƭʈ', th: 'þ', u: 'ʉʊ', v: 'ʋ' },
  ...{ w: 'ƿⱳ', y: 'ƴɏ', z: 'ƶȥʒ' },
}

export function textModifiers() {
  return {
    slugify: modifier<(value: unknown) => string>({
      help: 'Lower-case ASCII words with hyphens between them.',
      apply: slugify,
    }),
    trim: modifier<<Value>(value: Value) => Like<Value>>({
      help: 'Removes white space from both ends.',
      apply: trim,
    }),
    truncatechars: modifier<<Value>(value: Value, most: Count) => Like<Value>>({
      help: 'Shortens text to that many characters, counting the "…" that it adds.',
      parameters: ['most'],
      prepare: truncatechars,
    }),
    truncatewords: modifier<<Value>(value: Value, most: Count) => Like<Value>>({
      help: 'Keeps that many words, and adds " …" if there were more.',
      parameters: ['most'],
      prepare: truncatewords,
    }),
    wordcount: modifier<(value: unknown) => number>({
      help: 'The number of words.',
      apply: wordcount,
    }),
  }
}

function trim(value: unknown): string | Markup {
  return trimmed(value, toText(value))
}

const truncatechars = (call: BuiltinCall) =>
  function (this: Render, value: unknown, count: unknown): string | Markup {
    return edited(this, call, value, truncated(toText(value), Math.max(wholeArgument('truncatechars', count), 0)))
  }

export function truncated(text: string, most: number): string {
  if (text.length <= most) return text
  const end = indexAfter(text, Math.max(most - 1, 0))
  return most > 0 && end + widthAt(text, end) >= text.length ? text : `${text.slice(0, end)}…`
}

const truncatewords = (call: BuiltinCall) =>
  function (this: Render, value: unknown, count: unknown): string | Markup {
    const most = wholeArgument('truncatewords', count)
    const words: string[] = []
    for (const [word] of toText(value).matchAll(WORD.whole)) {
      if (words.length >= most) return edited(this, call, value, withEllipsis(words.join(' ')))
      words.push(word)
    }
    return edited(this, call, value, words.join(' '))
  }

function withEllipsis(words: string): string {
  return words.endsWith(' …') ? words : `${words} …`
}

function wordcount(value: unknown): number {
  return toText(value).match(WORD.whole)?.length ?? 0
}

const spellings = lazy(
  () => new Map(Object.entries(LETTERS_BY_SPELLING).flatMap(([ascii, all]) => [...all].map((one) => [one, ascii]))),
)

function slugify(value: unknown): string {
  // Marks go first, because normalizing a long run of them takes quadratic time.
  const letters = toText(value).replace(MARK.whole, '').normalize('NFKD').toLowerCase()
  const slug = letters
    .replace(NOT_ASCII, (letter) => spellings().get(letter) ?? '')
    .replace(/[^\w\s-]/g, '')
    .replace(/[\s-]+/g, '-')
  return /[a-z\d](?:.*[a-z\d])?/.exec(slug)?.[0] ?? ''
}
