import { transcode } from 'node:buffer'
import { checkOutputSize } from './limit.js'

/*
 * Every render that does not wait writes UTF-8 into one buffer. It is never replaced, so optimised code treats its
 * address and length as constants, and a page that outgrows it is copied out in pieces and leaves no memory behind.
 * A render that starts inside another uses the part that the outer one has not reached.
 */
export const CAPACITY = 1 << 20
/** There is room past the end for the unused bytes of a last eight-byte store. */
const memory = new ArrayBuffer(CAPACITY + 8)
export const scratch = Buffer.from(memory)
export const view = new DataView(memory)

/** Where the next byte goes, and whether the innermost render has written only ASCII. */
export const cursor = { offset: 0, isAscii: true }

/** Past this many bytes, transcoding beats V8's own decoder, and by several times on a whole page. */
const SHORT_TEXT = 512

/** With less than this left, a render inside another would spill at nearly every write. */
const LEAST_ROOM = 1 << 16

let current: BufferOutput | undefined

/** One render's use of the buffer. `close` must follow, whatever happens. */
export class BufferOutput {
  readonly #limit: number
  readonly #outer = current
  readonly #start: number
  readonly #outerIsAscii = cursor.isAscii
  /** What came before the buffer's content. A string stays one, since UTF-8 cannot hold half a surrogate pair. */
  #pieces: (Buffer | string)[] | undefined
  #spilled = 0

  constructor(limit: number) {
    this.#limit = limit
    if (cursor.offset > CAPACITY - LEAST_ROOM) spill('')
    this.#start = cursor.offset
    current = this
    cursor.isAscii = true
  }

  close(): void {
    current = this.#outer
    cursor.isAscii = this.#outerIsAscii
    cursor.offset = this.#start
  }

  spill(text: string): void {
    this.#spilled += text.length > this.#limit ? text.length : Buffer.byteLength(text)
    const held = this.#held()
    this.#spilled += held.length
    this.#pieces ??= []
    this.#pieces.push(copyOf(held), text)
    cursor.offset = this.#start
  }

  toBytes(): Buffer {
    const held = this.#held()
    if (!this.#pieces) return copyOf(held)
    return Buffer.concat([
      ...this.#pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)),
      held,
    ])
  }

  /** Decoding gives a flat string, which is then faster to send than one that was built by concatenation. */
  toString(): string {
    let text = ''
    if (this.#pieces) {
      for (const piece of this.#pieces) text += typeof piece === 'string' ? piece : decode(piece, 0, piece.length)
    }
    return text + decode(scratch, this.#start, this.#start + this.#checkedLength())
  }

  #held(): Uint8Array {
    return new Uint8Array(memory, this.#start, this.#checkedLength())
  }

  #checkedLength(): number {
    const length = cursor.offset - this.#start
    checkOutputSize(this.#spilled + length, this.#limit)
    return length
  }
}

/** Adds text that the buffer cannot take to the innermost render, and makes room. */
export function spill(text: string): void {
  current?.spill(text)
}

/** The text that `write` puts in the buffer. */
export function capture(limit: number, write: () => void): string {
  const output = new BufferOutput(limit)
  try {
    write()
    return output.toString()
  } finally {
    output.close()
  }
}

function copyOf(bytes: Uint8Array): Buffer {
  const copy = Buffer.allocUnsafe(bytes.length)
  copy.set(bytes)
  return copy
}

function decode(bytes: Buffer, start: number, end: number): string {
  if (cursor.isAscii) return bytes.toString('latin1', start, end)
  if (end - start < SHORT_TEXT) return bytes.toString('utf8', start, end)
  return transcode(bytes.subarray(start, end), 'utf8', 'utf16le').toString('utf16le')
}
