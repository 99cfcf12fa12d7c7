import { withoutRepeats } from '../escape/repeats.js'
import { Output } from './output.js'
import { putRaw } from './put.js'
import { NO_TEXT } from './text.js'

/** Takes a start tag in an output's place, where only rendering tells which attributes the tag gets. */
export class HeldTag extends Output {
  readonly #outer: Output

  constructor(outer: Output, limit: number) {
    super('content', limit)
    this.#outer = outer
  }

  /** Writes the tag, and gives the output to go on with. */
  release(keepsCase: boolean): Output {
    putRaw(this.#outer, NO_TEXT, withoutRepeats(this.takeString(), keepsCase))
    return this.#outer
  }
}
