import { attribute, htmlText, referenceFor } from '../escape/html.js'
import { outputTooLarge } from './text.js'

/*
 * Every byte render writes into one buffer that is never replaced, so optimised code treats its address and length as
 * constants. A page that outgrows it is copied out in pieces, and no render leaves memory behind.
 */
const CAPACITY = 1 << 20
/** Room past the end for the unused bytes of a last eight-byte store. */
const scratch = Buffer.allocUnsafeSlow(CAPACITY + 8)
const view = new DataView(scratch.buffer)

/** `&quot;` is the most that one UTF-16 unit becomes. */
const MOST_BYTES_PER_UNIT = 6
/** Up to these lengths a loop beats a call into native code. */
const LONGEST_LOOPED_TEXT = 96
const LONGEST_LOOPED_VALUE = 256

let isInUse = false

/** Collects a page as UTF-8. Generated code keeps the offset in the buffer, and passes it to each write. */
export class ByteOutput {
  /** The offset past which generated code spills. */
  readonly mark: number
  readonly #limit: number
  #pieces: Uint8Array[] | undefined
  #bytes = 0

  private constructor(limit: number) {
    this.#limit = limit
    this.mark = Math.min(limit, CAPACITY)
  }

  /** Gives nothing while another render has the buffer, as when a modifier renders a template. */
  static acquire(limit: number): ByteOutput | undefined {
    if (isInUse) return undefined
    isInUse = true
    return new ByteOutput(limit)
  }

  release(): void {
    isInUse = false
  }

  /** Empties the buffer, and adds `more` after what it held. */
  spill(offset: number, more?: Uint8Array): number {
    this.#bytes += offset + (more?.length ?? 0)
    if (this.#bytes > this.#limit) throw outputTooLarge(this.#limit)
    this.#pieces ??= []
    if (offset > 0) this.#pieces.push(copyOut(offset))
    if (more) this.#pieces.push(more)
    return 0
  }

  finish(offset: number): Buffer {
    if (this.#bytes + offset > this.#limit) throw outputTooLarge(this.#limit)
    return this.#pieces ? Buffer.concat([...this.#pieces, scratch.subarray(0, offset)]) : copyOut(offset)
  }
}

function copyOut(length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length)
  bytes.set(new Uint8Array(scratch.buffer, 0, length))
  return bytes
}

/** A template's text, encoded once. */
export interface EncodedText {
  readonly bytes: Uint8Array
  readonly length: number
  /** Short text eight bytes at a time. UTF-8 never has the bits of a NaN, so each survives as a double. */
  readonly words: readonly number[] | undefined
}

export function encodeText(text: string): EncodedText {
  const bytes = Buffer.from(text)
  if (bytes.length > LONGEST_LOOPED_TEXT) return { bytes, length: bytes.length, words: undefined }
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 8) * 8)
  const words = Array.from({ length: padded.length / 8 }, (_, i) => padded.readDoubleLE(i * 8))
  return { bytes, length: bytes.length, words }
}

export function putText(output: ByteOutput, offset: number, { bytes, length, words }: EncodedText): number {
  if (offset + length > CAPACITY) return output.spill(offset, bytes)
  if (words === undefined) scratch.set(bytes, offset)
  else for (let i = 0; i < words.length; i++) view.setFloat64(offset + i * 8, words[i] as number, true)
  return offset + length
}

/** Writes a value as `htmlText` would escape it. */
export function putHtmlText(output: ByteOutput, offset: number, value: unknown): number {
  return typeof value === 'string' ? putEscaped(output, offset, value) : putString(output, offset, htmlText(value))
}

/** Writes a value as `attribute` would escape it. */
export function putAttribute(output: ByteOutput, offset: number, value: unknown): number {
  return typeof value === 'string' ? putEscaped(output, offset, value) : putString(output, offset, attribute(value))
}

/** Writes text that is escaped already. */
export function putString(output: ByteOutput, offset: number, text: string): number {
  if (offset + text.length * 3 > CAPACITY) return putLarge(output, offset, text)
  if (text.length <= 24) {
    let i = 0
    for (; i < text.length && text.charCodeAt(i) < 0x80; i++) scratch[offset + i] = text.charCodeAt(i)
    if (i === text.length) return offset + i
  }
  return offset + scratch.write(text, offset)
}

function putLarge(output: ByteOutput, offset: number, text: string): number {
  return output.spill(offset, Buffer.from(text))
}

/** Escapes and encodes in one pass. */
function putEscaped(output: ByteOutput, offset: number, text: string): number {
  const { length } = text
  if (length > LONGEST_LOOPED_VALUE || offset + length * MOST_BYTES_PER_UNIT > CAPACITY) {
    return putString(output, offset, htmlText(text))
  }
  let at = offset
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i)
    if (code < 0x80) {
      const reference = code > 0x3e ? undefined : referenceFor(code)
      if (reference === undefined) scratch[at++] = code
      else for (let j = 0; j < reference.length; j++) scratch[at++] = reference.charCodeAt(j)
    } else if (code < 0x800) {
      scratch[at++] = 0xc0 | (code >> 6)
      scratch[at++] = 0x80 | (code & 0x3f)
    } else {
      const point = text.codePointAt(i) as number
      if (point > 0xffff) i++
      at = putWideCharacter(at, point)
    }
  }
  return at
}

function putWideCharacter(offset: number, point: number): number {
  let at = offset
  // Half of a surrogate pair has no encoding. Like Buffer.from, write the replacement character.
  const code = point >= 0xd800 && point <= 0xdfff ? 0xfffd : point
  if (code > 0xffff) {
    scratch[at++] = 0xf0 | (code >> 18)
    scratch[at++] = 0x80 | ((code >> 12) & 0x3f)
  } else scratch[at++] = 0xe0 | (code >> 12)
  scratch[at++] = 0x80 | ((code >> 6) & 0x3f)
  scratch[at++] = 0x80 | (code & 0x3f)
  return at
}
