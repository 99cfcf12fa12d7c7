import { Buffer } from 'node:buffer'
import { ENTITIES } from '../escape/entities.js'
import { isAddressSpaceShort } from './address-space.js'
import { KERNEL } from './kernel-binary.js'
import { NOT_STORED, type Text } from './text.js'

/** The room in one batch. A write takes one more than its text has bytes and its value has UTF-16 units. */
export const BATCH = 1 << 15

/** `&quot;` is the most that one unit becomes. */
const MOST_BYTES_OF_BATCH = 6 * BATCH
const SPARE = 64
const PAGE = 1 << 16

// The areas of the kernel's memory. Pages that are never touched cost nothing.
const TRAITS = 0
const TABLE_SIZE = 8 * 0x80
const WRITES = 4 * TABLE_SIZE
const VALUES = WRITES + 8 * BATCH
const OUTPUT = VALUES + 2 * BATCH + SPARE
const OUTPUT_END = OUTPUT + (1 << 20)
const WIDE = OUTPUT_END + SPARE
const TEXTS = WIDE + 2 * (OUTPUT_END - OUTPUT) + SPARE
const TEXTS_END = TEXTS + (1 << 23)

const BACKSLASH = 0x5c
const NOT_ASCII = 1
const HALF_A_PAIR = 2
const TEXT_HEADER = 8
/** A stored text stays alive until the store is emptied, so its count is bounded too. */
const MOST_TEXTS = 100_000

interface Exports {
  merge(writes: number, writesEnd: number, values: number, to: number): number
  widen(from: number, end: number, to: number): number
}

/** The method behind `write` for UTF-16. It is not documented, but the checks around it add about a tenth to a small page's time. */
const { ucs2Write } = Buffer.prototype as { ucs2Write?: (text: string, offset: number, most: number) => number }

/** Node's types leave WebAssembly to the DOM's. */
declare const WebAssembly: {
  readonly Memory: new (size: object) => { readonly buffer: ArrayBuffer }
  readonly Module: new (binary: Uint8Array) => object
  readonly Instance: new (module: object, imports: object) => { readonly exports: Exports }
}

/**
 * `writes` has two numbers for each write of the present batch, where kernel.wat reads them. The kernel adds it when it
 * starts. Optimised code embeds a property that is only ever set once, and would have to load a variable each time.
 */
export const batch = {} as { writes: Int32Array }

/**
 * Escapes and encodes in WebAssembly, sixteen units at a time. Reading a value's characters from JavaScript would be
 * most of a render, so a batch's values are joined, copied in by one native call, and merged with the texts there.
 */
export class Kernel {
  static #only: Kernel | null | undefined
  readonly #exports: Exports
  readonly #memory: ArrayBuffer
  readonly #bytes: Buffer
  readonly #words: Int32Array
  readonly #stored: Text[] = []
  #textsEnd = TEXTS
  #end = OUTPUT

  private constructor() {
    const module = new WebAssembly.Module(Buffer.from(KERNEL, 'base64'))
    const pages = Math.ceil((TEXTS_END + SPARE) / PAGE)
    const memory = new WebAssembly.Memory({ __proto__: null, initial: pages, maximum: pages })
    this.#exports = new WebAssembly.Instance(module, { host: { memory } }).exports
    this.#memory = memory.buffer
    this.#bytes = Buffer.from(memory.buffer)
    this.#words = new Int32Array(memory.buffer)
    batch.writes = new Int32Array(memory.buffer, WRITES, 2 * BATCH)
    for (const { table, references } of Object.values(ENTITIES)) {
      const bytes = this.#bytes.subarray(table * TABLE_SIZE)
      references.forEach((reference, code) => {
        const spelling = reference || (code === BACKSLASH ? '\\' : '')
        if (spelling) bytes[code * 8 + 7] = bytes.write(spelling, code * 8)
      })
    }
  }

  /** `null` on a host that has no room for WebAssembly, or that cannot compile it while it runs, such as workerd. */
  static get(): Kernel | null {
    if (Kernel.#only === undefined) {
      try {
        Kernel.#only = isAddressSpaceShort() ? null : new Kernel()
      } catch {
        Kernel.#only = null
      }
    }
    return Kernel.#only
  }

  /** The bytes that it holds of a page. */
  get size(): number {
    return this.#end - OUTPUT
  }

  get hasRoomForBatch(): boolean {
    return this.#end + MOST_BYTES_OF_BATCH <= OUTPUT_END
  }

  /** UTF-8 cannot hold half a surrogate pair, so such a page has to be taken as a string. */
  get isWellFormed(): boolean {
    return ((this.#words[TRAITS] as number) & HALF_A_PAIR) === 0
  }

  hasRoomFor({ string }: Text): boolean {
    return this.#textsEnd + TEXT_HEADER + 3 * string.length + 4 <= TEXTS_END && this.#stored.length < MOST_TEXTS
  }

  store(text: Text): void {
    const address = this.#textsEnd
    const size = this.#bytes.write(text.string, address + TEXT_HEADER)
    this.#words[address >> 2] = size
    this.#words[(address >> 2) + 1] = size === text.string.length ? 0 : NOT_ASCII
    this.#textsEnd = (address + TEXT_HEADER + size + 3) & ~3
    this.#stored.push(text)
    text.address = address
    text.cost = size + 1
  }

  /** Texts that are still in use are stored again when they are next written. No batch may be pending. */
  forgetTexts(): void {
    for (const text of this.#stored) text.cost = NOT_STORED
    this.#stored.length = 0
    this.#textsEnd = TEXTS
  }

  /** Adds the first `count` numbers of `writes` to the page. `values` is all of their strings, joined. */
  merge(count: number, values: string): void {
    if (ucs2Write) ucs2Write.call(this.#bytes, values, VALUES, 2 * values.length)
    else this.#bytes.write(values, VALUES, 'utf16le')
    this.#end = this.#exports.merge(WRITES, WRITES + 4 * count, VALUES, this.#end)
  }

  /** A copy of the page so far. A small one is a slice of Node's pool. */
  toBytes(): Buffer {
    const copy = Buffer.allocUnsafe(this.size)
    copy.set(new Uint8Array(this.#memory, OUTPUT, this.size))
    return copy
  }

  /** Decoding gives a flat string, which is faster to send than one that was built by concatenation. */
  toString(): string {
    if (this.#words[TRAITS] === 0) return this.#bytes.toString('latin1', OUTPUT, this.#end)
    return this.#bytes.toString('utf16le', WIDE, this.#exports.widen(OUTPUT, this.#end, WIDE))
  }

  clear(): void {
    this.#end = OUTPUT
    this.#words[TRAITS] = 0
  }
}
