import { TextOutput } from './text.js'

/** What async code writes to. The text lives here and not in a local, so that it can be sent during a wait. */
export interface AsyncOutput {
  write(text: string): void
  /** Whether to `drain` before writing much more. */
  readonly isFull: boolean
  drain(): void | Promise<void>
  flush(): void | Promise<void>
}

/** Collects the whole text, for `renderAsync` and for content that is used as a value. */
export class CollectingOutput implements AsyncOutput {
  readonly #output: TextOutput
  #text = ''

  constructor(limit: number) {
    this.#output = new TextOutput(limit)
  }

  write(text: string): void {
    this.#text += text
  }

  get isFull(): boolean {
    return this.#text.length > this.#output.mark
  }

  drain(): void {
    this.#text = this.#output.spill(this.#text)
  }

  flush(): void {}

  finish(): string {
    return this.#output.finish(this.#text)
  }
}
