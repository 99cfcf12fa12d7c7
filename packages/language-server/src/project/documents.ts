import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Location, Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Range as Offsets } from '#check/types'
import { decode, withoutMark } from '#internal'

/** A file's text. Offsets leave out a byte-order mark, as the compiler's do, and positions count one that the editor sent. */
export class Document {
  readonly file: string
  /** As the editor has it. */
  readonly whole: string
  readonly text: string
  /** Whether the editor gives HTML's help in it itself. */
  hasHtmlHelp = false
  readonly #lines: TextDocument

  constructor(file: string, whole: string) {
    this.file = file
    this.whole = whole
    this.text = withoutMark(file, whole).text
    this.#lines = TextDocument.create(pathToFileURL(file).href, '', 0, whole)
  }

  get uri(): string {
    return this.#lines.uri
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.#lines.offsetAt(position) - this.#markLength)
  }

  positionAt(offset: number): Position {
    return this.#lines.positionAt(offset + this.#markLength)
  }

  rangeOf({ start, end }: Offsets): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) }
  }

  locationOf(offsets: Offsets): Location {
    return { uri: this.uri, range: this.rangeOf(offsets) }
  }

  get #markLength(): number {
    return this.whole.length - this.text.length
  }
}

/** The files that are open in the editor, by path. */
export class Documents extends Map<string, Document> {
  /** The file as the editor has it, or else as it is saved. */
  read(file: string): Document {
    return this.get(file) ?? new Document(file, savedText(file) ?? '')
  }
}

export function savedText(file: string): string | undefined {
  try {
    return decode(file, readFileSync(file)).text
  } catch {
    return undefined
  }
}
