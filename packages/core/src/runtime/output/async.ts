import { checkOutputSize } from './limit.js'

/** What async code writes to. Renders that wait run side by side, so they cannot share the buffer. */
export interface AsyncOutput {
  write(text: string): void
  /** Whether to `drain` before writing much more. */
  readonly isFull: boolean
  drain(): void | Promise<void>
  flush(): void | Promise<void>
}

const PIECE_LENGTH = 1 << 16

/** Collects the whole text, for `renderAsync` and for content that is used as a value. */
export class CollectingOutput implements AsyncOutput {
  readonly #limit: number
  #drained = ''
  #bytes = 0
  #piece = ''

  constructor(limit: number) {
    this.#limit = limit
  }

  write(text: string): void {
    this.#piece += text
  }

  get isFull(): boolean {
    return this.#piece.length > PIECE_LENGTH
  }

  /** Measuring flattens the piece. Left as a rope of tiny strings, it would take many times its size in memory. */
  drain(): void {
    checkOutputSize(this.#piece.length, this.#limit)
    this.#bytes += Buffer.byteLength(this.#piece)
    checkOutputSize(this.#bytes, this.#limit)
    this.#drained += this.#piece
    this.#piece = ''
  }

  flush(): void {}

  finish(): string {
    this.drain()
    return this.#drained
  }
}

/** The text that `write` puts in an output of its own. */
export async function captureAsync(limit: number, write: (output: AsyncOutput) => unknown): Promise<string> {
  const output = new CollectingOutput(limit)
  await write(output)
  return output.finish()
}
