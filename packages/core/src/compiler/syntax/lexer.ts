import { TemplateError } from '../../errors/errors.js'
import type { Source, Span } from '../../errors/source.js'
import { Pattern } from '../../runtime/pattern.js'
import { hintForUnexpected, unclosedBlock } from './hints.js'
import { endTagPattern, otherSpelling, type Spelling } from './spelling.js'

export interface TextToken {
  readonly kind: 'text'
  /** Trimming white space narrows this range. */
  start: number
  end: number
}

export interface Tag {
  readonly kind: 'print' | 'action' | 'comment'
  readonly span: Span
  /** What stands between the delimiters and trim marks. */
  readonly content: Span
  readonly trimsBefore: boolean
  readonly trimsAfter: boolean
}

export type Token = TextToken | Tag

const DELIMITER_LENGTH = 2
const SPACE = /\s/
const WORD = new Pattern(String.raw`[\p{L}\p{N}]`, 'u')
const END_TAG_CONTENT = /(?:-(?=\s))?\s*\/[^<>{}]*/y
const RAW_BLOCK = /^\s*(verbatim|comment)(?:\s(.*))?$/s

/** Cuts a source into text and tags. The bodies of `verbatim` and `comment` are not read, unless a user replaced them. */
export function tokenize(source: Source, spelling: Spelling, isReplaced: (action: string) => boolean): Token[] {
  return new Lexer(source, spelling, isReplaced).run()
}

class Lexer {
  readonly #source: Source
  readonly #spelling: Spelling
  readonly #isReplaced: (action: string) => boolean
  readonly #tokens: Token[] = []
  #textStart = 0
  // Remembered, so that a long line full of `{#` is searched once.
  #commentEnd = -1
  #lineEnd = -1

  constructor(source: Source, spelling: Spelling, isReplaced: (action: string) => boolean) {
    this.#source = source
    this.#spelling = spelling
    this.#isReplaced = isReplaced
  }

  run(): Token[] {
    const { text } = this.#source
    for (let at = text.indexOf('{'); at !== -1; at = text.indexOf('{', Math.max(at + 1, this.#textStart))) {
      const tag = this.#tagAt(at)
      if (!tag) continue
      const raw = tag.kind === 'action' ? RAW_BLOCK.exec(text.slice(tag.content.start, tag.content.end)) : null
      if (raw?.[1] && !this.#isReplaced(raw[1])) this.#rawBlock(tag, raw[1], raw[2]?.trim() ?? '')
      else this.#add(tag)
    }
    this.#addText(text.length)
    return this.#tokens
  }

  #tagAt(start: number): Tag | undefined {
    const { text } = this.#source
    const { print, action } = this.#spelling
    if (text.startsWith(print[0], start)) return this.#tag('print', start, this.#findClose(start, print))
    if (text.startsWith(action[0], start))
      return this.#shortEndTag(start) ?? this.#tag('action', start, this.#findClose(start, action))
    return text[start + 1] === '#' ? this.#comment(start) : undefined
  }

  /** An end tag that closes with a bare brace, as `{>/do}` does. */
  #shortEndTag(start: number): Tag | undefined {
    const { endClose } = this.#spelling
    END_TAG_CONTENT.lastIndex = start + 2
    if (!endClose || !END_TAG_CONTENT.test(this.#source.text)) return undefined
    const closeAt = END_TAG_CONTENT.lastIndex
    return this.#source.text.startsWith(endClose, closeAt)
      ? this.#tag('action', start, closeAt, endClose.length)
      : undefined
  }

  #comment(start: number): Tag | undefined {
    const { text } = this.#source
    const next = (needle: string) => {
      const found = text.indexOf(needle, start + 2)
      return found === -1 ? Infinity : found
    }
    if (this.#commentEnd < start + 2) this.#commentEnd = next('#}')
    if (this.#lineEnd < start + 2) this.#lineEnd = next('\n')
    if (this.#commentEnd > this.#lineEnd || this.#commentEnd === Infinity) {
      if (!/[\s-]/.test(text.charAt(start + 2))) return undefined
      if (this.#commentEnd === Infinity) throw this.#error('this comment has no closing "#}"', start, 2)
    }
    return this.#tag('comment', start, this.#commentEnd)
  }

  #findClose(start: number, [open, close]: readonly [string, string]): number {
    const { text } = this.#source
    let at = start + 2
    let braces = 0
    /** A delimiter inside an object. It closes the tag after all if the object is never finished. */
    let passed: number | undefined
    for (; at < text.length && !text.startsWith(open, at) && braces >= 0; at++) {
      if (text.startsWith(close, at)) {
        if (braces === 0) return at
        passed ??= at
      }
      if (close === '}}' && text[at] === '{') braces++
      else if (text[at] === '}' && (braces > 0 || passed !== undefined)) braces--
      // An apostrophe inside a word, as a pattern action may hold, opens no string.
      if ((text[at] === '"' || text[at] === "'") && !WORD.test(text.charAt(at - 1))) at = this.#skipString(at, close)
    }
    if (passed !== undefined) return passed
    const { print, action } = otherSpelling(this.#spelling)
    const inside = text.slice(start, at)
    const stray = [...print.slice(1), ...action.slice(1), this.#spelling.print[1], this.#spelling.action[1], '>}'].find(
      (delimiter) => inside.includes(delimiter),
    )
    throw this.#error(`this tag has no closing "${close}"${stray ? `; "${stray}" does not close it` : ''}`, start, 2)
  }

  /** A string may span lines or hold the closing delimiter. One that does both has lost its closing quote. */
  #skipString(start: number, close: string): number {
    const { text } = this.#source
    let spansLines = false
    let holdsClose = false
    let at = start + 1
    for (; at < text.length && !(spansLines && holdsClose); at++) {
      if (text[at] === text[start]) return at
      if (text[at] === '\\') at++
      else if (text[at] === '\n') spansLines = true
      else holdsClose ||= text.startsWith(close, at)
    }
    const curly = /[“”‘’]/.exec(text.slice(start, at))?.[0]
    const hint = curly ? hintForUnexpected(curly, this.#spelling) : ''
    throw this.#error(`this string has no closing ${text[start]}${hint}`, start, 1)
  }

  #tag(kind: Tag['kind'], start: number, closeAt: number, closeLength = DELIMITER_LENGTH): Tag {
    const source = this.#source
    const { text } = source
    const trimsBefore = text[start + 2] === '-' && SPACE.test(text.charAt(start + 3))
    const trimsAfter = text[closeAt - 1] === '-' && SPACE.test(text.charAt(closeAt - 2))
    const content = { source, start: start + (trimsBefore ? 3 : 2), end: closeAt - (trimsAfter ? 1 : 0) }
    return {
      kind,
      span: { source, start, end: closeAt + closeLength },
      content,
      trimsBefore,
      trimsAfter,
    }
  }

  /** Both tags of a raw block print nothing, so from here on they count as comments. */
  #rawBlock(opener: Tag, name: string, label: string): void {
    const closer = new RegExp(endTagPattern(this.#spelling, name, name === 'verbatim' ? label : ''), 'g')
    closer.lastIndex = opener.span.end
    const match = closer.exec(this.#source.text)
    if (!match) throw unclosedBlock(name, opener.span, this.#spelling)
    const close = match[1] as string
    const last = this.#tag('comment', match.index, closer.lastIndex - close.length, close.length)
    if (name === 'verbatim') {
      this.#add({ ...opener, kind: 'comment' })
      this.#add(last)
    } else {
      this.#add({ ...last, span: { ...opener.span, end: last.span.end }, trimsBefore: opener.trimsBefore })
    }
  }

  #add(tag: Tag): void {
    this.#addText(tag.span.start)
    this.#tokens.push(tag)
    this.#textStart = tag.span.end
  }

  #addText(end: number): void {
    if (end > this.#textStart) this.#tokens.push({ kind: 'text', start: this.#textStart, end })
  }

  #error(reason: string, start: number, length: number): TemplateError {
    return new TemplateError('syntax', reason, { source: this.#source, start, end: start + length })
  }
}
