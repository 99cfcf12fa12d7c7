import { type AsyncOutput, CollectingOutput } from './async.js'
import { checkOutputSize } from './limit.js'

const CHUNK_LENGTH = 16 * 1024
const LARGEST_CHUNK = 4 * CHUNK_LENGTH

const encoder = new TextEncoder()

/**
 * Feeds a ReadableStream. Nothing is queued in the stream: text is sent only to a reader that is waiting for it, and
 * the render stops while a chunk's worth is unread.
 */
export class StreamOutput implements AsyncOutput {
  readonly #limit: number
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined
  #text = ''
  #held: CollectingOutput | undefined
  #bytes = 0
  #readerWaits = false
  #onPull: (() => void) | undefined
  #sendTimer: NodeJS.Immediate | undefined
  /** How to break off each wait that is under way. */
  readonly #waits: ((reason: unknown) => void)[] = []
  #stopped: { reason: unknown } | undefined

  constructor(limit: number) {
    this.#limit = limit
  }

  /** The stream of what `render` writes here. The render starts with the first read. */
  open(render: () => Promise<void>): ReadableStream<Uint8Array> {
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>) => {
      this.#readerWaits = true
      if (this.#onPull) this.#onPull()
      else if (this.#controller) this.#sendSoon()
      else {
        this.#controller = controller
        render().then(
          () => this.#stopped ?? controller.close(),
          (error) => controller.error(error),
        )
      }
    }
    return new ReadableStream({ pull, cancel: () => this.#stop(new Error('the reader left')) }, { highWaterMark: 0 })
  }

  write(text: string): void {
    if (this.#held) this.#held.write(text)
    else this.#text += text
  }

  /** Keeps all that is written from now on, until `release`. */
  readonly hold = (): void => {
    this.#held ??= new CollectingOutput(this.#limit)
  }

  release(change: (held: string) => string): void {
    this.#text += change(this.#held?.finish() ?? '')
    this.#held = undefined
  }

  get isFull(): boolean {
    return this.#text.length >= CHUNK_LENGTH || this.#stopped !== undefined || this.#held?.isFull === true
  }

  drain(): Promise<void> {
    this.#held?.drain()
    return this.flush()
  }

  async flush(): Promise<void> {
    while (this.#text !== '' && !this.#stopped) {
      if (this.#readerWaits) this.#send()
      else await this.#nextPull()
    }
    if (this.#stopped) throw this.#stopped.reason
  }

  /** Waits for a promise, sending what has been written unless the promise settles first. */
  readonly pause = <T>(promise: Promise<T>): Promise<T> =>
    new Promise<T>((resolve, reject) => {
      this.#waits.push(reject)
      promise.then(
        (value) => {
          this.#endWait(reject)
          resolve(value)
        },
        (error) => {
          this.#endWait(reject)
          reject(error)
        },
      )
      if (this.#stopped) reject(this.#stopped.reason)
      else this.#sendSoon()
    })

  #endWait(reject: (reason: unknown) => void): void {
    const last = this.#waits.pop()
    // Only an action that renders its body several times at once makes waits overlap.
    if (last && last !== reject) this.#waits[this.#waits.indexOf(reject)] = last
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
        if (this.#readerWaits && this.#waits.length > 0 && this.#text !== '' && !this.#stopped) this.#send()
      } catch (error) {
        this.#stop(error)
      }
    })
  }

  #send(): void {
    const splitsPair = (this.#text.codePointAt(LARGEST_CHUNK - 1) ?? 0) > 0xffff
    const length = splitsPair ? LARGEST_CHUNK - 1 : LARGEST_CHUNK
    const chunk = encoder.encode(this.#text.slice(0, length))
    this.#text = this.#text.slice(length)
    this.#bytes += chunk.length
    checkOutputSize(this.#bytes, this.#limit)
    this.#readerWaits = false
    this.#controller?.enqueue(chunk)
  }

  #stop(reason: unknown): void {
    this.#stopped = { reason }
    for (const reject of this.#waits) reject(reason)
    this.#onPull?.()
  }
}
