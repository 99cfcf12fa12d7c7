import type { Doc } from 'prettier'
import { utils } from 'prettier/doc'

/** Words that stand in a text for what Prettier's own printers must not see, and that are replaced in their result. */
export class Placeholders {
  readonly #prefix: string
  readonly #pattern: RegExp
  readonly #docs: Doc[] = []

  constructor(source: string) {
    const lowerCase = source.toLowerCase()
    let prefix = 'zq'
    while (lowerCase.includes(prefix)) prefix += 'x'
    this.#prefix = prefix
    this.#pattern = new RegExp(`(?:<!--|")${prefix}(\\d+)(?:-->|q")|${prefix}(\\d+)["']*z`, 'g')
  }

  /** It is a name in HTML, CSS and JavaScript, unless it is given `quotes` to hold. */
  word(doc: Doc, quotes = ''): string {
    return `${this.#prefix}${this.#docs.push(doc) - 1}${quotes}z`
  }

  /** JSON has no names. */
  string(doc: Doc): string {
    return `"${this.#prefix}${this.#docs.push(doc) - 1}q"`
  }

  /** Prettier leaves an HTML comment on a line of its own. */
  comment(doc: Doc): string {
    return `<!--${this.#prefix}${this.#docs.push(doc) - 1}-->`
  }

  fill(doc: Doc): Doc {
    return utils.mapDoc(doc, (part) => {
      if (typeof part !== 'string' || !part.includes(this.#prefix)) return part
      const parts: Doc[] = []
      let at = 0
      for (const match of part.matchAll(this.#pattern)) {
        parts.push(part.slice(at, match.index), this.#docs[Number(match[1] ?? match[2])] ?? '')
        at = match.index + match[0].length
      }
      return [...parts, part.slice(at)]
    })
  }
}
