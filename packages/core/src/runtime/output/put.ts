import { attribute, escapeHtml, htmlText, REFERENCES } from '../escape/html.js'
import * as buffer from './buffer.js'

// Optimised code embeds a module's own constants, but loads an import each time.
const { CAPACITY, cursor, scratch, spill, view } = buffer
// Once any package subclasses String, V8 stops inlining `text.charCodeAt`. It still inlines a call to this.
const { charCodeAt } = String.prototype

/** `&quot;` is the most that one UTF-16 unit becomes. */
const MOST_BYTES_ESCAPED = 6
const MOST_BYTES = 3
// Up to these lengths a loop beats a call into native code.
const LONGEST_LOOPED_TEXT = 128
const LONGEST_LOOPED_VALUE = 256
const LONGEST_LOOPED_STRING = 24

/** A template's text, encoded once. */
export interface EncodedText {
  readonly text: string
  /** Its size in bytes. Text that UTF-8 cannot hold is larger than the buffer, so that it is spilled as it is. */
  readonly size: number
  /** Short text eight bytes at a time. UTF-8 never has the bits of a NaN, so each survives as a double. */
  readonly words: readonly number[]
  /** Long text. */
  readonly bytes: Uint8Array | undefined
}

const padded = Buffer.alloc(LONGEST_LOOPED_TEXT + 8)

export function encodeText(text: string): EncodedText {
  const size = text.isWellFormed() ? Buffer.byteLength(text) : CAPACITY + 1
  const words: number[] = []
  if (size > LONGEST_LOOPED_TEXT) return { text, size, words, bytes: size > CAPACITY ? undefined : Buffer.from(text) }
  padded.fill(0, padded.write(text))
  for (let i = 0; i < size; i += 8) words.push(padded.readDoubleLE(i))
  return { text, size, words, bytes: undefined }
}

const ENCODED_REFERENCES = Array.from(REFERENCES, (reference) => encodeText(reference))
const REFERENCE_WORDS = Float64Array.from(ENCODED_REFERENCES, ({ words }) => words.at(0) ?? 0)
const REFERENCE_SIZES = Uint8Array.from(ENCODED_REFERENCES, ({ size }) => size)
/** 0 for each UTF-16 unit that is written as one byte of the same value. */
const NEEDS_WORK = new Uint8Array(0x10000).fill(1, 0x80)
NEEDS_WORK.set(REFERENCE_SIZES)

export function putText({ text, size, words, bytes }: EncodedText): void {
  const { offset } = cursor
  if (offset + size > CAPACITY) {
    spill(text)
    return
  }
  if (bytes !== undefined) scratch.set(bytes, offset)
  else for (let i = 0; i < words.length; i++) view.setFloat64(offset + i * 8, words[i] as number, true)
  cursor.offset = offset + size
}

/** Writes a value as `htmlText` would escape it. */
export function putHtmlText(value: unknown): void {
  if (typeof value === 'string') putEscaped(value)
  else if (typeof value === 'number') putNumber(value)
  else putString(htmlText(value))
}

/** Writes a value as `attribute` would escape it. */
export function putAttribute(value: unknown): void {
  if (typeof value === 'string') putEscaped(value)
  else if (typeof value === 'number') putNumber(value)
  else putString(attribute(value))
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
  if (fits && text.isWellFormed()) cursor.offset = offset + scratch.write(text, offset)
  else spill(text)
}

function putNumber(value: number): void {
  const { offset } = cursor
  if ((value | 0) !== value || value < 0 || offset + 10 > CAPACITY) {
    putString(`${value}`)
    return
  }
  let end = offset + 1
  for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) end++
  cursor.offset = end
  for (let rest = value | 0; end > offset; rest = (rest / 10) | 0) scratch[--end] = 0x30 + (rest % 10)
}

/** Escapes and encodes in one pass, four units to a store for as long as they are plain. */
function putEscaped(text: string): void {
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
      scratch[at++] = 0xc0 | (first >> 6)
      scratch[at++] = 0x80 | (first & 0x3f)
    } else if (first < 0xd800 || first > 0xdfff) {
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
