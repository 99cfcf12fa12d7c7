import type { Range as Offsets } from '#check/types'
import { escapeRegExp, NAME_CHARACTER } from '#internal'

/** Each place in a stretch of `text` where `word` stands whole. */
export function findWord(
  word: string,
  text: string,
  { start, end }: Offsets = { start: 0, end: text.length },
): Offsets[] {
  const whole = new RegExp(`(?<!${NAME_CHARACTER})${escapeRegExp(word)}(?!${NAME_CHARACTER})`, 'gu')
  return [...text.slice(start, end).matchAll(whole)].map(({ index }) => ({
    start: start + index,
    end: start + index + word.length,
  }))
}
