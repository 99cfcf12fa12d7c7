import { escapeHtml, REFERENCES } from '../escape/html.js'
import * as buffer from './buffer.js'

// Optimised code embeds a module's own constants, but loads an import each time.
const { CAPACITY, cursor, scratch, spill, view } = buffer
// Once any package subclasses String, V8 stops inlining `text.charCodeAt`. It still inlines a call to this.
const { charCodeAt } = String.prototype

/** `&quot;` is the most that one UTF-16 unit becomes. */
const MOST_BYTES_ESCAPED = 6
const MOST_BYTES = 3
const ZERO = 0x30
const POINT = 0x2e
// Up to these lengths a loop beats a call into native code.
const LONGEST_SHORT_TEXT = 128
const LONGEST_LOOPED_VALUE = 192
const LONGEST_LOOPED_STRING = 24

/**
 * Short text, encoded once: its size in bytes, negative unless it is ASCII, and then its bytes, eight to a number.
 * UTF-8 never has the bits of a NaN, so each survives as a double.
 */
export type ShortText = readonly number[]

/** Other text. It has no bytes if the buffer cannot take them. */
export interface LongText {
  readonly text: string
  readonly bytes: Uint8Array | undefined
}

const padded = new DataView(new ArrayBuffer(LONGEST_SHORT_TEXT + 8))
const paddedBytes = Buffer.from(padded.buffer)

export function isShort(text: string): boolean {
  return text.length <= LONGEST_SHORT_TEXT && Buffer.byteLength(text) <= LONGEST_SHORT_TEXT && text.isWellFormed()
}

export function shortText(text: string): ShortText {
  const size = paddedBytes.write(text)
  padded.setFloat64(size, 0)
  const words = [size === text.length ? size : -size]
  for (let i = 0; i < size; i += 8) words.push(padded.getFloat64(i, true))
  return words
}

export function longText(text: string): LongText {
  return { text, bytes: text.length <= CAPACITY && text.isWellFormed() ? Buffer.from(text) : undefined }
}

const REFERENCE_WORDS = Float64Array.from(REFERENCES, (reference) => shortText(reference).at(1) ?? 0)
const REFERENCE_SIZES = Uint8Array.from(REFERENCES, ({ length }) => length)
/** 0 for each UTF-16 unit that is written as one byte of the same value. */
const NEEDS_WORK = new Uint8Array(0x10000).fill(1, 0x80)
NEEDS_WORK.set(REFERENCE_SIZES)

export function putShort(words: ShortText): void {
  let size = (words[0] as number) | 0
  if (size < 0) {
    size = -size
    cursor.isAscii = false
  }
  const { offset } = cursor
  if (offset + size > CAPACITY) {
    spill(Buffer.from(Float64Array.from(words).buffer, 8, size).toString())
    return
  }
  for (let i = 1; i < words.length; i++) view.setFloat64(offset + i * 8 - 8, words[i] as number, true)
  cursor.offset = offset + size
}

export function putLong({ text, bytes }: LongText): void {
  const { offset } = cursor
  if (bytes === undefined || offset + bytes.length > CAPACITY) spill(text)
  else {
    scratch.set(bytes, offset)
    if (bytes.length !== text.length) cursor.isAscii = false
    cursor.offset = offset + bytes.length
  }
}

/** Writes text that is escaped already. */
export function putString(text: string): void {
  const { offset } = cursor
  const { length } = text
  const fits = offset + length * MOST_BYTES <= CAPACITY
  if (fits && length <= LONGEST_LOOPED_STRING) {
    let all = 0
    for (let i = 0; i < length; i++) {
      const code = charCodeAt.call(text, i)
      all |= code
      scratch[offset + i] = code
    }
    if (all < 0x80) {
      cursor.offset = offset + length
      return
    }
  }
  if (fits && text.isWellFormed()) {
    cursor.offset = offset + scratch.write(text, offset)
    if (cursor.offset !== offset + length) cursor.isAscii = false
  } else spill(text)
}

/** Counts and prices are written digit by digit, which spares making a string. */
function putNumber(value: number): void {
  const whole = value | 0
  const cents = Math.round(value * 100)
  if (whole < 0 || value < 0 || cents / 100 !== value || value - whole >= 1 || cursor.offset + 16 > CAPACITY) {
    putString(`${value}`)
    return
  }
  let end = cursor.offset + 1
  for (let bound = 10; whole >= bound; bound *= 10) end++
  let rest = whole >>> 0
  for (let at = end - 1; at >= cursor.offset; at--) {
    const tens = (rest / 10) >>> 0
    scratch[at] = ZERO + rest - tens * 10
    rest = tens
  }
  if (whole !== value) {
    const fraction = (cents - whole * 100) | 0
    const tenths = (fraction / 10) | 0
    scratch[end++] = POINT
    scratch[end++] = ZERO + tenths
    if (fraction !== tenths * 10) scratch[end++] = ZERO + fraction - tenths * 10
  }
  cursor.offset = end
}

/**
 * Writes some text and then a value, for an `escaper` that treats strings as `escapeHtml` does. It escapes and encodes
 * in one pass, four units to a store for as long as they are plain. As one function it is too long for V8 to inline,
 * which keeps each template's optimised code small and quick to produce.
 */
export function putEscaped(before: ShortText, text: unknown, escaper: (value: unknown) => string): void {
  putShort(before)
  if (typeof text !== 'string') {
    if (typeof text === 'number') putNumber(text)
    else putString(escaper(text))
    return
  }
  const { length } = text
  let at = cursor.offset
  if (length > LONGEST_LOOPED_VALUE || at + length * MOST_BYTES_ESCAPED > CAPACITY) {
    putString(escapeHtml(text))
    return
  }
  for (let i = 0; i < length; ) {
    const first = charCodeAt.call(text, i)
    if (NEEDS_WORK[first] === 0) {
      if (i + 3 < length) {
        const second = charCodeAt.call(text, i + 1)
        const third = charCodeAt.call(text, i + 2)
        const fourth = charCodeAt.call(text, i + 3)
        if (((NEEDS_WORK[second] as number) | (NEEDS_WORK[third] as number) | (NEEDS_WORK[fourth] as number)) === 0) {
          view.setInt32(at, first | (second << 8) | (third << 16) | (fourth << 24), true)
          at += 4
          i += 4
          continue
        }
      }
      scratch[at++] = first
    } else if (first < 0x80) {
      view.setFloat64(at, REFERENCE_WORDS[first] as number, true)
      at += REFERENCE_SIZES[first] as number
    } else if (first < 0x800) {
      cursor.isAscii = false
      scratch[at++] = 0xc0 | (first >> 6)
      scratch[at++] = 0x80 | (first & 0x3f)
    } else if (first < 0xd800 || first > 0xdfff) {
      cursor.isAscii = false
      scratch[at++] = 0xe0 | (first >> 12)
      scratch[at++] = 0x80 | ((first >> 6) & 0x3f)
      scratch[at++] = 0x80 | (first & 0x3f)
    } else {
      // Surrogates are rare enough to leave the rest of the value to native code.
      cursor.offset = at
      putString(escapeHtml(text.slice(i)))
      return
    }
    i++
  }
  cursor.offset = at
}
