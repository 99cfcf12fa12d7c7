import { TemplateError } from '../../../errors/errors.js'
import { type Source, type Span, textOf } from '../../../errors/source.js'
import type { ParseSettings } from '../dialect.js'
import { unclosedBlock } from '../hints.js'
import type { Tag, TextToken, Token } from '../lexer.js'
import { escapeRegExp, SPELLINGS, type Spelling } from '../spelling.js'

/** What opens and closes each kind of tag. */
export type Delimiters = Readonly<Record<Tag['kind'], readonly [open: string, close: string]>>

export const NUNJUCKS_DELIMITERS: Delimiters = { print: ['{{', '}}'], action: ['{%', '%}'], comment: ['{#', '#}'] }

/** Strings and regular expressions, inside which nothing ends a tag. */
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w$.]|[^\0-\x7f\s])r\/(?:[^/\\\n]|\\.)+\//
const RAW = /^\s*(raw|verbatim)\s*$/
/** Nunjucks does not trim the start of a `set` block's body, and pages that indent the result depend on that. */
const SET_BLOCK = /^\s*set\s[^=]*$/
const SPACE = /\s/

export class NunjucksLexer {
  readonly spelling: Spelling
  readonly #delimiters: Delimiters
  readonly #kindOpenedBy: ReadonlyMap<string, Tag['kind']>
  readonly #opener: RegExp
  /** What matters on the way to a tag's end: what is quoted, braces, delimiters, and the start of another tag. */
  readonly #inTag: RegExp

  constructor(delimiters: Delimiters) {
    const { print, action } = delimiters
    this.spelling = delimiters === NUNJUCKS_DELIMITERS ? SPELLINGS.django : { ...SPELLINGS.django, print, action }
    this.#delimiters = delimiters
    this.#kindOpenedBy = new Map((['comment', 'print', 'action'] as const).map((kind) => [delimiters[kind][0], kind]))
    this.#opener = new RegExp(anyOf([...this.#kindOpenedBy.keys()]), 'g')
    // A closing delimiter that starts with a brace is found through that brace.
    const closers = [print[1], action[1]].filter((close) => !close.startsWith('}'))
    this.#inTag = new RegExp(`${QUOTED.source}|${anyOf([...closers, '{%'])}|["'{}]`, 'gsu')
  }

  tokenize(source: Source, { trimBlocks, lstripBlocks }: ParseSettings): Token[] {
    const { text } = source
    const tokens: Token[] = []
    let start = 0
    let previous: Tag | undefined

    const addText = (end: number, next: Tag | undefined) => {
      const token: TextToken = { kind: 'text', start, end }
      if (trimBlocks && previous?.kind === 'action')
        token.start += /^\r?\n|^/.exec(text.slice(start, start + 2))?.[0].length ?? 0
      if (lstripBlocks && next?.kind === 'action') dropIndent(token, text)
      if (previous?.trimsAfter) while (token.start < token.end && SPACE.test(text.charAt(token.start))) token.start++
      if (next?.trimsBefore) while (token.end > token.start && SPACE.test(text.charAt(token.end - 1))) token.end--
      tokens.push(token)
    }

    for (let tag = this.#nextTag(source, 0); tag; tag = this.#nextTag(source, start)) {
      addText(tag.span.start, tag)
      const raw = tag.kind === 'action' ? RAW.exec(text.slice(tag.content.start, tag.content.end))?.[1] : undefined
      ;[start, previous] = [tag.span.end, tag]
      if (raw === undefined) tokens.push(tag)
      else {
        const last = this.#endOfRaw(tag, raw)
        // The `-` of `{% raw -%}` trims what follows the block, and not its text.
        previous = { ...tag, trimsAfter: false }
        addText(last.span.start, last)
        ;[start, previous] = [last.span.end, { ...last, trimsAfter: last.trimsAfter || tag.trimsAfter }]
      }
    }
    addText(text.length, undefined)
    return tokens
  }

  #nextTag(source: Source, from: number): Tag | undefined {
    this.#opener.lastIndex = from
    const found = this.#opener.exec(source.text)
    if (!found) return undefined
    const kind = this.#kindOpenedBy.get(found[0]) as Tag['kind']
    const [open, close] = this.#delimiters[kind]
    const opening = { source, start: found.index, end: found.index + open.length }
    const end = kind === 'comment' ? source.text.indexOf(close, opening.end) : this.#closeOf(opening, kind)
    if (end === -1) {
      throw new TemplateError('syntax', `this ${kind === 'comment' ? kind : 'tag'} has no closing "${close}"`, opening)
    }
    return tagOf(kind, { ...opening, end: end + close.length }, open, close)
  }

  /** Where the closing delimiter starts, or -1. */
  #closeOf({ source, end }: Span, kind: 'print' | 'action'): number {
    const { text } = source
    const [, close] = this.#delimiters[kind]
    const inTag = this.#inTag
    let braces = 0
    /** A delimiter inside an object. It closes the tag after all if the object is never finished. */
    let passed: number | undefined
    inTag.lastIndex = end
    for (let found = inTag.exec(text); found && found[0] !== '{%' && braces >= 0; found = inTag.exec(text)) {
      const { 0: token, index } = found
      if (text.startsWith(close, index)) {
        if (braces === 0 || !close.startsWith('}')) return index
        passed ??= index
      }
      if (token === '{') braces++
      else if (token === '}' && (braces > 0 || passed !== undefined)) braces--
      else if (token === '"' || token === "'") {
        if (passed !== undefined) break
        throw new TemplateError('syntax', `this string has no closing ${token}`, {
          source,
          start: index,
          end: index + 1,
        })
      }
    }
    return passed ?? -1
  }

  /** The end tag of a `raw` block, which may hold others. No option trims the text beside it. */
  #endOfRaw(opener: Tag, name: string): Tag {
    const { source, end } = opener.span
    // Nunjucks looks for the usual delimiters here, whichever were chosen.
    const [open, close] = this.#delimiters.action
    const edges = new RegExp(`(${anyOf([open, '{%'])})-?\\s*(end)?${name}\\s*-?(${anyOf([close, '%}'])})`, 'g')
    edges.lastIndex = end
    let depth = 1
    for (let edge = edges.exec(source.text); edge; edge = edges.exec(source.text)) {
      const [, opening = '', isEnd, closing = ''] = edge
      depth += isEnd ? -1 : 1
      if (depth === 0) return tagOf('comment', { source, start: edge.index, end: edges.lastIndex }, opening, closing)
    }
    throw unclosedBlock(name, opener.span, this.spelling)
  }
}

/** The source of a regular expression that takes the longest of these. */
function anyOf(texts: readonly string[]): string {
  return texts
    .toSorted((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|')
}

/** Takes away the white space between the start of a line and a tag. */
function dropIndent(token: TextToken, text: string): void {
  let end = token.end
  while (end > token.start && text[end - 1] !== '\n' && SPACE.test(text.charAt(end - 1))) end--
  if (end === 0 || text[end - 1] === '\n') token.end = end
}

function tagOf(kind: Tag['kind'], span: Span, open: string, close: string): Tag {
  const { source } = span
  const [start, end] = [span.start + open.length, span.end - close.length]
  const trimsBefore = source.text[start] === '-'
  const trimsAfter = source.text[end - 1] === '-'
  const content = { source, start: start + (trimsBefore ? 1 : 0), end: end - (trimsAfter ? 1 : 0) }
  const opensSetBlock = trimsAfter && kind === 'action' && SET_BLOCK.test(textOf(content))
  return { kind, span, content, trimsBefore, trimsAfter: trimsAfter && !opensSetBlock }
}
