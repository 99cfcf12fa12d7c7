import { Waits } from '../waits.js'
import { checkOutputSize } from './limit.js'
import { Output, type Sender } from './output.js'

const LARGEST_CHUNK = 1 << 16
const NO_BYTES = Buffer.alloc(0)

/**
 * Feeds a ReadableStream. Nothing is queued in the stream: bytes are sent only to a reader that is waiting for them, and
 * the render stops while a chunk's worth is unread.
 */
export class StreamSender implements Sender {
  readonly output: Output
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined
  /** Taken from the output, and not yet sent. */
  #unsent: Buffer = NO_BYTES
  #isHolding = false
  #readerWaits = false
  #onPull: (() => void) | undefined
  #sendTimer: NodeJS.Immediate | undefined
  readonly #waits = new Waits()
  readonly #limit: number
  #sentBytes = 0

  constructor(limit: number) {
    this.output = new Output('bytes', limit, this)
    this.#limit = limit
  }

  /** The stream of what `render` writes to the output. The render starts with the first read. */
  open(render: () => Promise<void>): ReadableStream<Uint8Array> {
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>) => {
      this.#readerWaits = true
      if (this.#onPull) this.#onPull()
      else if (this.#controller) this.#sendSoon()
      else {
        this.#controller = controller
        render().then(
          () => this.#waits.stopped ?? controller.close(),
          (error) => controller.error(error),
        )
      }
    }
    return new ReadableStream({ pull, cancel: () => this.#stop(new Error('the reader left')) }, { highWaterMark: 0 })
  }

  /** Keeps all that is written from now on, until `release`. */
  readonly hold = (): void => {
    if (!this.#isHolding) this.#unsent = Buffer.concat([this.#unsent, this.output.takeBytes()])
    this.#isHolding = true
  }

  release(change: (held: string) => string): void {
    this.send(change(this.output.takeString()))
    this.#isHolding = false
  }

  /** Sends text ahead of what the output holds. */
  send(text: string): void {
    this.#unsent = Buffer.concat([this.#unsent, Buffer.from(text)])
    checkOutputSize(this.#sentBytes + this.#unsent.length, this.#limit)
    this.#sendSoon()
  }

  async flush(): Promise<void> {
    while (this.#hasBytes && !this.#waits.stopped) {
      if (this.#readerWaits) this.#send()
      else await this.#nextPull()
    }
    this.#waits.throwIfStopped()
    this.output.isFull = false
  }

  get #hasBytes(): boolean {
    return this.#unsent.length > 0 || !(this.#isHolding || this.output.isEmpty)
  }

  /** Waits for a promise, sending what has been written unless the promise settles first. */
  readonly pause = <T>(promise: Promise<T>): Promise<T> => {
    this.#sendSoon()
    return this.#waits.race(promise)
  }

  #nextPull(): Promise<void> {
    return new Promise((resolve) => {
      this.#onPull = () => {
        this.#onPull = undefined
        resolve()
      }
    })
  }

  /** Data that is there already costs only microtasks. Letting those run first keeps chunks from being one row each. */
  #sendSoon(): void {
    this.#sendTimer ??= setImmediate(() => {
      this.#sendTimer = undefined
      try {
        if (this.#readerWaits && this.#waits.isWaiting && this.#hasBytes && !this.#waits.stopped) this.#send()
      } catch (error) {
        this.#stop(error)
      }
    })
  }

  #send(): void {
    const bytes = this.#unsent.length > 0 ? this.#unsent : this.output.takeBytes()
    let end = Math.min(bytes.length, LARGEST_CHUNK)
    // Each chunk holds whole characters.
    while (end < bytes.length && ((bytes[end] as number) & 0xc0) === 0x80) end--
    this.#unsent = end === bytes.length ? NO_BYTES : bytes.subarray(end)
    if (end === 0) return
    this.#readerWaits = false
    this.#sentBytes += end
    // A reader may take a chunk's memory over, so that is never shared.
    this.#controller?.enqueue(
      end === bytes.buffer.byteLength ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes.subarray(0, end)),
    )
  }

  #stop(reason: unknown): void {
    // The render finds out at its next checkpoint.
    this.output.isFull = true
    this.#waits.stop(reason)
    this.#onPull?.()
  }
}
