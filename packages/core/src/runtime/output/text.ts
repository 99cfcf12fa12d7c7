import { Fault } from '../../errors.js'

const SPILL_LENGTH = 1 << 18
const MOST_BYTES_PER_UNIT = 3

export function outputTooLarge(limit: number): Fault {
  return new Fault('limit', `the page is too large (limits.outputBytes is ${limit})`)
}

/** Collects a page as a string. Generated code builds the newest part itself, and spills it here when it is long. */
export class TextOutput {
  /** The length past which generated code spills. */
  readonly mark: number
  readonly #limit: number
  #text = ''
  #bytes = 0

  constructor(limit: number) {
    this.#limit = limit
    this.mark = Math.min(limit, SPILL_LENGTH)
  }

  /** Measuring flattens the string. Left as a rope of tiny pieces, it would take many times its size in memory. */
  spill(text: string): string {
    this.#bytes += text.length > this.#limit ? text.length : Buffer.byteLength(text)
    if (this.#bytes > this.#limit) throw outputTooLarge(this.#limit)
    this.#text += text
    return ''
  }

  finish(text: string): string {
    if (this.#bytes + text.length * MOST_BYTES_PER_UNIT <= this.#limit) return this.#text + text
    this.spill(text)
    return this.#text
  }
}
