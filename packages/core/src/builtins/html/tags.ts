const TAG_START = /[a-z/!?]/i
const SPACE = /\s/

/** Finds where the tags of one text end. Asked from left to right, it takes linear time in all. */
class TagScanner {
  readonly #text: string
  readonly #lastClose: number
  readonly #lastCommentClose: number
  #quotesBalance = true

  constructor(text: string) {
    this.#text = text
    this.#lastClose = text.lastIndexOf('>')
    this.#lastCommentClose = text.lastIndexOf('-->')
  }

  /** The index past the tag or comment that follows a `<` just ahead of `start`, or -1 where that `<` is text. */
  endOf(start: number): number {
    const text = this.#text
    if (start > this.#lastClose || !TAG_START.test(text.charAt(start))) return -1
    if (text.startsWith('!--', start) && start < this.#lastCommentClose) return text.indexOf('-->', start) + 3
    if (this.#quotesBalance) {
      const end = this.#endOutsideQuotes(start)
      if (end !== -1) return end
      // That search ran to the end of the text, so it must not be repeated for each later tag.
      this.#quotesBalance = false
    }
    return text.indexOf('>', start) + 1
  }

  #endOutsideQuotes(start: number): number {
    const text = this.#text
    let valueIsNext = false
    for (let index = start; index < text.length; index++) {
      const character = text.charAt(index)
      if (character === '>') return index + 1
      if (valueIsNext && (character === '"' || character === "'")) index = text.indexOf(character, index + 1)
      if (index === -1) break
      valueIsNext = character === '=' || (valueIsNext && SPACE.test(character))
    }
    return -1
  }
}

export function withoutTags(html: string): string {
  const scanner = new TagScanner(html)
  let kept = ''
  // Each "<" is held back until text follows it, since dropping the tag in "<<b>i>" makes another.
  let held = 0
  for (let index = 0; index < html.length; ) {
    const tagEnd = held > 0 ? scanner.endOf(index) : -1
    if (tagEnd !== -1) {
      held--
      index = tagEnd
    } else if (html[index] === '<') {
      held++
      index++
    } else {
      const open = html.indexOf('<', index)
      const end = open === -1 ? html.length : open
      kept += '<'.repeat(held) + html.slice(index, end)
      held = 0
      index = end
    }
  }
  return kept + '<'.repeat(held)
}
