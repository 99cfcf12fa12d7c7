const SURROGATE = /[\ud800-\udfff]/

/** When false, each index is a character, and the string's own methods can count and cut it. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text)
}

/** The index just past the first `count` code points, or the length where there are fewer. */
export function indexAfter(text: string, count: number): number {
  if (!hasSurrogates(text.slice(0, count))) return Math.min(count, text.length)
  let index = 0
  for (let seen = 0; seen < count && index < text.length; seen++) index += widthAt(text, index)
  return index
}

export function countCodePoints(text: string): number {
  if (!hasSurrogates(text)) return text.length
  let count = 0
  for (let index = 0; index < text.length; index += widthAt(text, index)) count++
  return count
}

export function firstCodePoint(text: string): string {
  return text.slice(0, widthAt(text, 0))
}

export function lastCodePoint(text: string): string {
  return text.slice(-widthAt(text, text.length - 2))
}

export function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
}
