import { isAscii, transcode } from 'node:buffer'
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

/** Where the next byte goes. */
export const cursor = { offset: 0 }

/** Below this many bytes, finding the fastest decoder costs more than it saves. */
const SHORT_PAGE = 1024

let current: BufferOutput | undefined

/** One render's use of the buffer. `close` must follow, whatever happens. */
export class BufferOutput {
  readonly #limit: number
  readonly #outer = current
  readonly #start = cursor.offset
  /** What came before the buffer's content. A string stays one, since UTF-8 cannot hold half a surrogate pair. */
  #pieces: (Buffer | string)[] | undefined
  #spilled = 0

  constructor(limit: number) {
    this.#limit = limit
    current = this
  }

  close(): void {
    current = this.#outer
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
      for (const piece of this.#pieces) text += typeof piece === 'string' ? piece : decode(piece)
    }
    const length = this.#checkedLength()
    if (length < SHORT_PAGE) return text + scratch.toString(undefined, this.#start, cursor.offset)
    return text + decode(scratch.subarray(this.#start, cursor.offset))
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

/** V8's own decoder is several times slower than either of these on text that is not all ASCII. */
function decode(bytes: Buffer): string {
  return isAscii(bytes) ? bytes.toString('latin1') : transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
}
