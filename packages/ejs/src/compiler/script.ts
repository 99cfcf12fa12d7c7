import { type AnyNode, type Options, type Program, parse, tokenizer, tokTypes } from 'acorn'
import { errorAt, quote, type Site, type Source, type TemplateError } from '#internal'
import { type Piece, type Spelling, scan } from './scanner.js'

export interface ScriptSettings extends Spelling {
  readonly strict: boolean
  /** Whether `await` may stand outside a function. */
  readonly async: boolean
}

/** Gives the file that `<% include name %>` names, or throws a located error. */
export type Paste = (name: string, tag: Site) => Source

/** Stands in the script as a call for each text and print. */
const WRITE = '$write'

/** A piece, and where its text starts in the script. */
interface Stretch {
  readonly at: number
  readonly piece: Piece
  readonly source: Source
  readonly via: Site | undefined
}

export const UNMATCHED = 'the brackets in this tag do not match'
const NEEDS_ASYNC = '"await" needs the option async: true or, in an Engine, an async render'
const OLD_INCLUDE = /^\s*include\s+["']?([^\s("';=`][^\s"';]*)["']?;?\s*$/

/**
 * A file as one JavaScript program. Each piece starts a new statement on a new line, as in EJS, so a tag may end in a
 * `//` comment, and needs no semicolon.
 */
export class Script {
  readonly source: Source
  readonly program: Program
  #code = ''
  readonly #stretches: Stretch[] = []
  /** By the offset of their call of `WRITE`. */
  readonly #writes = new Map<number, Piece>()
  readonly #settings: ScriptSettings
  readonly #paste: Paste

  constructor(source: Source, settings: ScriptSettings, paste: Paste) {
    this.source = source
    this.#settings = settings
    this.#paste = paste
    this.#append(source, undefined)
    this.program = this.#parse()
  }

  get code(): string {
    return this.#code
  }

  /** The text or print that a call stands for. */
  writeOf(node: AnyNode): Piece | undefined {
    return node.type === 'CallExpression' && node.callee.type === 'Identifier'
      ? this.#writes.get(node.start)
      : undefined
  }

  /** Where a stretch of the script is in its file, as far as the end of the tag that it starts in. */
  siteOf({ start, end }: { readonly start: number; readonly end: number }): Site {
    const stretches = this.#stretches
    let [low, high] = [0, stretches.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((stretches[middle] as Stretch).at <= start) low = middle
      else high = middle - 1
    }
    const stretch = stretches[low]
    if (!stretch) return { span: { source: this.source, start: 0, end: 0 }, via: undefined }
    const { at, piece, source, via } = stretch
    const first = at + (piece.kind === 'code' ? 0 : WRITE.length + 1)
    const length = piece.kind === 'text' ? 0 : piece.text.trimEnd().length
    const origin = (offset: number) => piece.origin(Math.max(0, Math.min(offset - first, length)))
    return { span: { source, start: origin(start), end: origin(end) }, via }
  }

  #append(source: Source, via: Site | undefined): void {
    for (const piece of scan(source, this.#settings, via)) {
      this.#code += '\n;'
      const stretch = { at: this.#code.length, piece, source, via }
      this.#stretches.push(stretch)
      const included = piece.kind === 'text' ? undefined : OLD_INCLUDE.exec(piece.text)?.[1]
      if (included !== undefined) this.#appendFile(included, stretch)
      else if (piece.kind === 'code') this.#code += piece.text
      else {
        this.#writes.set(stretch.at, piece)
        this.#code += `${WRITE}(${piece.kind === 'text' ? '' : `${piece.text.replace(/;\s*$/, '')}\n`})`
      }
    }
  }

  /** The older include pastes its file in, so that one sees the variables around the tag. */
  #appendFile(name: string, { piece, source, via }: Stretch): void {
    const span = {
      source,
      start: piece.origin(piece.text.search(/\S/)),
      end: piece.origin(piece.text.trimEnd().length),
    }
    const site = { span, via }
    const file = this.#paste(name, site)
    for (let outer: Site | undefined = site; outer; outer = outer.via) {
      if (!isSameFile(outer.span.source, file)) continue
      throw errorAt(site, 'limit', `${quote(name)} would be pasted into itself; write <%- include(${quote(name)}) %>`)
    }
    this.#code += '(function () {'
    this.#append(file, site)
    this.#code += '\n})()'
  }

  #parse(): Program {
    const { strict, async } = this.#settings
    const options = { ecmaVersion: 'latest', allowReturnOutsideFunction: true, strict } as const
    try {
      return parse(this.#code, { ...options, allowAwaitOutsideFunction: async })
    } catch (error) {
      const { pos, message } = error as SyntaxError & { pos: number | undefined }
      if (pos === undefined) throw error
      throw this.#syntaxError(pos, message.replace(/ \(\d+:\d+\)$/, ''), options)
    }
  }

  #syntaxError(position: number, message: string, options: Options): TemplateError {
    const code = this.#code
    const at = (start: number, length: number, reason: string) =>
      errorAt(this.siteOf({ start, end: start + length }), 'syntax', `SyntaxError: ${reason}`)
    const isAtEnd = position === code.length
    const isAfterTag = isAtEnd || this.#stretches.some(({ at }) => at === position + 1)
    const bracket = isAfterTag ? innermostBracket(code.slice(0, position)) : undefined
    // Only a block may stay open from one tag to the next.
    if (bracket !== undefined && (isAtEnd || code.charAt(bracket) !== '{')) {
      const isOwn = !this.#writes.has(bracket - WRITE.length)
      return at(bracket, 1, isOwn ? `this ${quote(code.charAt(bracket))} is never closed` : UNMATCHED)
    }
    if (!this.#settings.async && parses(code, { ...options, allowAwaitOutsideFunction: true }))
      return at(code.lastIndexOf('await', position), 'await'.length, NEEDS_ASYNC)
    const [word = ''] = /^(?:[\w$]+|\S)/.exec(code.slice(position)) ?? []
    if (message !== 'Unexpected token') return at(position, word.length, message)
    if (/^(?:else|catch|finally)$/.test(word))
      return at(position, word.length, `Unexpected token '${word}'; put it in one tag with the "}" before it`)
    const { span } = this.siteOf({ start: position, end: position + 1 })
    const isPastTag = span.start === span.end
    return at(position, word.length, isPastTag ? 'Unexpected end of the tag' : `Unexpected token '${word}'`)
  }
}

/** Sources that come from no file share a name. */
export function isSameFile(a: Source, b: Source): boolean {
  return a.name === b.name && a.text === b.text
}

function parses(code: string, options: Options): boolean {
  try {
    return Boolean(parse(code, options))
  } catch {
    return false
  }
}

/** The last bracket that some code leaves open. */
function innermostBracket(code: string): number | undefined {
  const { braceL, dollarBraceL, parenL, bracketL, braceR, parenR, bracketR } = tokTypes
  const open: number[] = []
  try {
    for (const { type, end } of tokenizer(code, { ecmaVersion: 'latest' })) {
      if ([braceL, dollarBraceL, parenL, bracketL].includes(type)) open.push(end - 1)
      else if ([braceR, parenR, bracketR].includes(type)) open.pop()
    }
  } catch {
    return undefined
  }
  return open.at(-1)
}
