import type { Entities } from '../escape/entities.js'
import { BATCH, batch, Kernel } from './kernel.js'
import { checkOutputSize } from './limit.js'
import { cut, LONGEST_TEXT, NO_TEXT, NOT_STORED, type Text } from './text.js'

/** A page is wanted as bytes or as a string. Content is a string that is usually too short to be worth a batch. */
export type Goal = 'bytes' | 'string' | 'content'

/** What stands behind the output of a stream. */
export interface Sender {
  /** Resolves once the reader has taken what is written. */
  flush(): Promise<void>
}

/** The kinds of value in `writes`, as kernel.wat lists them. */
export const ESCAPED = 0
export const RAW = 1
export const WHOLE = 2
export const HUNDREDTHS = 3

/** A string's entry in `writes`. Without `entities`, it is written as it is. */
export function stringEntry(length: number, entities: Entities | undefined): number {
  return (length << 4) | (entities === undefined ? RAW : (entities.table << 2) | ESCAPED)
}

/** A stream sends about this much at a time, and joined text is flattened this often. */
const CHUNK = 1 << 14

/** The output whose batch and bytes the kernel holds. */
let owner: Output | undefined

/**
 * What generated code writes to. Outputs share the kernel: one keeps it, also while its render waits, until another
 * writes, and only then moves its bytes out. Content, and every output on a host with no kernel, joins strings.
 */
export class Output {
  /** What the batch has room for. It is negative unless this output has the kernel. */
  room = -1
  /** How many numbers the batch has in `writes`. */
  count = 0
  /** The batch's values. Without a kernel, all that was written since the last piece. */
  joined = ''
  /** Whether to `flush` before writing much more. */
  isFull = false
  readonly #kernel: Kernel | null
  readonly #wantsBytes: boolean
  readonly #limit: number
  readonly #sender: Sender | undefined
  #pieces: (Buffer | string)[] | undefined
  /** The bytes in the pieces, and in all that has been taken. */
  #size = 0
  #taken = 0

  constructor(goal: Goal, limit: number, sender?: Sender) {
    this.#kernel = goal === 'content' ? null : Kernel.get()
    this.#wantsBytes = goal === 'bytes'
    this.#limit = limit
    this.#sender = sender
    // The kernel is usually free, and taking it now spares the first write its long way.
    if (this.#kernel && !owner && !sender) {
      owner = this
      this.room = BATCH
    }
  }

  /** Writes what the batch has no room for. */
  add(text: Text, value: string, entities?: Entities): void {
    const kernel = this.#kernel
    if (value.length >= LONGEST_TEXT) {
      checkOutputSize(value.length, this.#limit)
      for (const [index, part] of cut(value, LONGEST_TEXT - 1).entries())
        this.add(index === 0 ? text : NO_TEXT, part, entities)
    } else if (!kernel) {
      this.joined += text.string + (entities ? entities.escape(value) : value)
      if (this.joined.length > CHUNK) this.#flatten()
    } else if (text.cost === NOT_STORED && !text.string.isWellFormed()) {
      this.add(NO_TEXT, text.string)
      this.add(NO_TEXT, value, entities)
    } else this.#addToBatch(kernel, text, value, entities)
  }

  /** For a stream, waits until what is written has been sent. */
  flush(): Promise<void> | undefined {
    return this.#sender?.flush()
  }

  get isEmpty(): boolean {
    return this.count === 0 && this.joined === '' && !this.#pieces && !(owner === this && this.#kernel?.size)
  }

  /** Takes what has been written. */
  takeString(): string {
    const kernel = this.#settled()
    const last = kernel ? kernel.toString() : this.joined
    const text = this.#pieces ? this.#pieces.join('') + last : last
    this.#empty(kernel)
    return text
  }

  takeBytes(): Buffer {
    const taken = this.take()
    return typeof taken === 'string' ? Buffer.from(taken) : taken
  }

  /** As bytes, unless it is held as text, or holds half a surrogate pair whose other half may lie elsewhere. */
  take(): Buffer | string {
    const kernel = this.#settled()
    const pieces = this.#pieces
    if (kernel ? !kernel.isWellFormed : this.joined !== '') return this.takeString()
    if (pieces?.some((piece) => typeof piece === 'string')) return this.takeString()
    const last = kernel ? kernel.toBytes() : Buffer.alloc(0)
    this.#empty(kernel)
    return pieces ? Buffer.concat([...(pieces as Buffer[]), last]) : last
  }

  /** Lets go of the kernel and of what was not taken. */
  close(): void {
    if (owner !== this) return
    this.#kernel?.clear()
    this.#release()
  }

  #addToBatch(kernel: Kernel, text: Text, value: string, entities: Entities | undefined): void {
    if (owner !== this) {
      if (owner) owner.#moveOut(kernel)
      owner = this
    }
    if (text.cost === NOT_STORED) {
      if (!kernel.hasRoomFor(text)) {
        this.#merge(kernel)
        kernel.forgetTexts()
      }
      kernel.store(text)
    }
    const cost = text.cost + value.length
    if (cost > this.room) this.#startBatch(kernel, cost)
    this.room -= cost
    const { writes } = batch
    writes[this.count++] = text.address
    writes[this.count++] = stringEntry(value.length, entities)
    this.joined += value
  }

  #startBatch(kernel: Kernel, least: number): void {
    this.#merge(kernel)
    if (!kernel.hasRoomForBatch) this.#keep(kernel)
    this.#count(kernel.size)
    this.room = this.#sender ? Math.max(CHUNK, least) : BATCH
  }

  #merge(kernel: Kernel): void {
    if (this.count > 0) kernel.merge(this.count, this.joined)
    this.count = 0
    this.joined = ''
  }

  /** It runs for another render, so it raises none of this one's faults. */
  #moveOut(kernel: Kernel): void {
    this.#merge(kernel)
    if (kernel.size > 0) this.#keep(kernel)
    this.#release()
  }

  #keep(kernel: Kernel): void {
    this.#pieces ??= []
    this.#pieces.push(this.#wantsBytes && kernel.isWellFormed ? kernel.toBytes() : kernel.toString())
    this.#size += kernel.size
    kernel.clear()
  }

  #release(): void {
    owner = undefined
    this.room = -1
    this.count = 0
    this.joined = ''
  }

  /** Measuring flattens the text. Left as a rope of tiny strings, it would take many times its size in memory. */
  #flatten(): void {
    checkOutputSize(this.joined.length, this.#limit)
    this.#pieces ??= []
    this.#pieces.push(this.joined)
    this.#size += Buffer.byteLength(this.joined)
    this.joined = ''
    this.#count(0)
  }

  #count(more: number): void {
    checkOutputSize(this.#size + more, this.#limit)
    if (this.#sender && this.#size + more - this.#taken >= CHUNK / 2) this.isFull = true
  }

  /** The kernel, if it holds the end of this output. */
  #settled(): Kernel | null {
    const kernel = owner === this ? this.#kernel : null
    if (kernel) this.#merge(kernel)
    else if (this.joined !== '' && (this.#sender || this.#size + 3 * this.joined.length > this.#limit)) this.#flatten()
    this.#count(kernel ? kernel.size : 0)
    return kernel
  }

  #empty(kernel: Kernel | null): void {
    this.#size += kernel ? kernel.size : 0
    this.#taken = this.#size
    this.#pieces = undefined
    this.joined = ''
    this.isFull = false
    this.close()
  }
}
