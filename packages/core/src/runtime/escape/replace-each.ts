type Replacer = (found: string, ...groups: string[]) => string

/** Up to this many matches, what V8 keeps for each of them is a few megabytes in all. */
export const MANY = 1 << 16

/** Joins any number of pieces in little more memory than the result takes. `+=` would keep a node for each. */
export class TextBuilder {
  length = 0
  #joined = ''
  #pending: string[] = []

  add(piece: string): void {
    this.length += piece.length
    if (this.#pending.push(piece) < MANY) return
    this.#joined += this.#pending.join('')
    this.#pending = []
  }

  toString(): string {
    return this.#joined + this.#pending.join('')
  }
}

/**
 * `text.replace` for a global `pattern` and a text that may be huge. V8 would hold a record of every match at once,
 * which takes many times the result's memory, and running out of that ends the process.
 */
export function replaceEach(text: string, pattern: RegExp, replacer: Replacer): string {
  if (text.length <= MANY) return text.replace(pattern, replacer)
  const replaced = new TextBuilder()
  let from = 0
  for (const match of text.matchAll(pattern)) {
    replaced.add(text.slice(from, match.index))
    replaced.add(replacer(...(match as unknown as [string])))
    from = match.index + match[0].length
  }
  return replaced.toString() + text.slice(from)
}
