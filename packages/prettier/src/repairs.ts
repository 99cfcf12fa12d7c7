import type { Range } from './outline.js'
import type { Piece } from './pieces.js'

/** A gap where white space that shows has come or gone. */
export interface Change {
  readonly gap: number
  readonly isLost: boolean
}

/** The gaps that a layout is not free to choose. Each time that one changes the page, it gets a stronger remedy. */
export class Repairs {
  /** These stay as they were written. */
  readonly pinned = new Set<number>()
  /** These become a blank line, which `trimBlocks` does not drop. */
  readonly widened = new Set<number>()
  readonly #failures = new Map<number, number>()
  readonly #pieces: readonly Piece[]

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces
  }

  /** Applies the next remedy to a gap. When none is left, it gives the pieces around it, to be kept as they are. */
  mend({ gap, isLost }: Change): Range[] {
    const failures = (this.#failures.get(gap) ?? 0) + 1
    this.#failures.set(gap, failures)
    if (failures === 1) {
      this.pinned.add(gap)
      return []
    }
    if (failures === 2 && isLost) {
      this.pinned.delete(gap)
      this.widened.add(gap)
      return []
    }
    // `trimBlocks` looks at the whole line of the tags beside it.
    let [first, last] = [gap, gap]
    while (this.#pieces[first - 1]?.kind === 'tag') first--
    while (this.#pieces[last]?.kind === 'tag') last++
    const count = this.pinned.size
    for (let one = first; one <= last; one++) {
      this.widened.delete(one)
      this.pinned.add(one)
    }
    return this.pinned.size > count ? [] : [[Math.max(first - 1, 0), Math.min(last, this.#pieces.length - 1)]]
  }
}
