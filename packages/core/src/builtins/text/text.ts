import { Pattern } from '../../runtime/pattern.js'
import type { Markup } from '../../runtime/values/markup.js'
import { toText } from '../../runtime/values/values.js'
import { wholeArgument } from '../arguments.js'
import { shortened } from '../html/keep-markup.js'
import { indexAfter } from './code-points.js'

export const WORD = new Pattern(String.raw`[^\p{White_Space}]+`, 'gu')
const MARK = new Pattern(String.raw`[\p{M}]`, 'gu')
const NOT_ASCII = /[^\0-\x7f]/g

export function trim(value: unknown): string | Markup {
  return shortened(value, toText(value).trim())
}

export function truncatechars(value: unknown, count: unknown): string | Markup {
  const most = Math.max(wholeArgument('truncatechars', count), 0)
  const text = toText(value)
  const fits = text.length <= most || indexAfter(text, most) === text.length
  return shortened(value, fits ? text : `${text.slice(0, indexAfter(text, Math.max(most - 1, 0)))}…`)
}

export function truncatewords(value: unknown, count: unknown): string | Markup {
  const most = wholeArgument('truncatewords', count)
  const words: string[] = []
  for (const [word] of toText(value).matchAll(WORD.whole)) {
    if (words.length >= most) return shortened(value, withEllipsis(words.join(' ')))
    words.push(word)
  }
  return shortened(value, words.join(' '))
}

function withEllipsis(words: string): string {
  return words.endsWith(' …') ? words : `${words} …`
}

export function wordcount(value: unknown): number {
  return toText(value).match(WORD.whole)?.length ?? 0
}

export function slugify(value: unknown): string {
  // Marks go first, because normalizing a long run of them takes quadratic time.
  const ascii = toText(value).replace(MARK.whole, '').normalize('NFKD').replace(NOT_ASCII, '')
  const slug = ascii
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/[\s-]+/g, '-')
  return /[a-z\d](?:.*[a-z\d])?/.exec(slug)?.[0] ?? ''
}
