/** A template is cut into texts of at most this many UTF-16 units. */
export const LONGEST_TEXT = 8192

/** More than any batch has room for. */
export const NOT_STORED = 1 << 29

/** A piece of a template's own text. */
export class Text {
  readonly string: string
  /** Where the kernel has its bytes. */
  address = 0
  /** The room that it takes in a batch. */
  cost = NOT_STORED

  constructor(string: string) {
    this.string = string
  }
}

export const NO_TEXT = new Text('')

/** `text` in pieces of at most `length` units, cut between code points. */
export function cut(text: string, length: number): string[] {
  const pieces: string[] = []
  for (let start = 0; start < text.length; ) {
    const end = start + length - ((text.codePointAt(start + length - 1) ?? 0) > 0xffff ? 1 : 0)
    pieces.push(text.slice(start, end))
    start = end
  }
  return pieces
}
