import { TemplateError } from '../../../errors/errors.js'
import { type Source, textOf } from '../../../errors/source.js'
import type { ParseSettings } from '../dialect.js'
import { unclosedBlock } from '../hints.js'
import type { Tag, TextToken, Token } from '../lexer.js'
import { SPELLINGS } from '../spelling.js'

const OPEN = /\{[{%#]/g
/** What matters on the way to a tag's end: strings, regular expressions, braces, and the start of another tag. */
const IN_TAG = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w$.]|[^\0-\x7f\s])r\/(?:[^/\\\n]|\\.)+\/|%\}|\{%|["'{}]/gsu
const RAW = /^\s*(raw|verbatim)\s*$/
/** Nunjucks does not trim the start of its body, and pages that indent the result depend on that. */
const SET_BLOCK = /^\s*set\s[^=]*$/
const SPACE = /\s/

export function tokenize(source: Source, { trimBlocks, lstripBlocks }: ParseSettings): Token[] {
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

  for (let tag = nextTag(source, 0); tag; tag = nextTag(source, start)) {
    addText(tag.span.start, tag)
    const raw = tag.kind === 'action' ? RAW.exec(text.slice(tag.content.start, tag.content.end))?.[1] : undefined
    ;[start, previous] = [tag.span.end, tag]
    if (raw === undefined) tokens.push(tag)
    else {
      const last = endOfRaw(tag, raw)
      // The `-` of `{% raw -%}` trims what follows the block, and not its text.
      previous = { ...tag, trimsAfter: false }
      addText(last.span.start, last)
      ;[start, previous] = [last.span.end, { ...last, trimsAfter: last.trimsAfter || tag.trimsAfter }]
    }
  }
  addText(text.length, undefined)
  return tokens
}

/** Takes away the white space between the start of a line and a tag. */
function dropIndent(token: TextToken, text: string): void {
  let end = token.end
  while (end > token.start && text[end - 1] !== '\n' && SPACE.test(text.charAt(end - 1))) end--
  if (end === 0 || text[end - 1] === '\n') token.end = end
}

function nextTag(source: Source, from: number): Tag | undefined {
  OPEN.lastIndex = from
  const open = OPEN.exec(source.text)
  if (!open) return undefined
  const start = open.index
  if (open[0] === '{{') return tagAt(source, 'print', start, closeOf(source, start, '}}'))
  if (open[0] === '{%') return tagAt(source, 'action', start, closeOf(source, start, '%}'))
  const close = source.text.indexOf('#}', start + 2)
  if (close === -1) throw errorAt(source, start, 2, 'this comment has no closing "#}"')
  return tagAt(source, 'comment', start, close)
}

function tagAt(source: Source, kind: Tag['kind'], start: number, close: number): Tag {
  const trimsBefore = source.text[start + 2] === '-'
  const trimsAfter = source.text[close - 1] === '-'
  const content = { source, start: start + (trimsBefore ? 3 : 2), end: close - (trimsAfter ? 1 : 0) }
  const opensSetBlock = trimsAfter && kind === 'action' && SET_BLOCK.test(textOf(content))
  return {
    kind,
    span: { source, start, end: close + 2 },
    content,
    trimsBefore,
    trimsAfter: trimsAfter && !opensSetBlock,
  }
}

function closeOf(source: Source, start: number, close: string): number {
  const { text } = source
  let braces = 0
  /** A delimiter inside an object. It closes the tag after all if the object is never finished. */
  let passed: number | undefined
  IN_TAG.lastIndex = start + 2
  for (let found = IN_TAG.exec(text); found && found[0] !== '{%' && braces >= 0; found = IN_TAG.exec(text)) {
    const { 0: token, index } = found
    if (text.startsWith(close, index)) {
      if (braces === 0 || close === '%}') return index
      passed ??= index
    }
    if (token === '{') braces++
    else if (token === '}' && (braces > 0 || passed !== undefined)) braces--
    else if (token === '"' || token === "'") {
      if (passed !== undefined) break
      throw errorAt(source, index, 1, `this string has no closing ${token}`)
    }
  }
  if (passed === undefined) throw errorAt(source, start, 2, `this tag has no closing "${close}"`)
  return passed
}

/** The end tag of a `raw` block, which may hold others. No option trims the text beside it. */
function endOfRaw(opener: Tag, name: string): Tag {
  const { source, end } = opener.span
  const edges = new RegExp(`\\{%-?\\s*(end)?${name}\\s*-?%\\}`, 'g')
  edges.lastIndex = end
  let depth = 1
  for (let edge = edges.exec(source.text); edge; edge = edges.exec(source.text)) {
    depth += edge[1] ? -1 : 1
    if (depth === 0) return tagAt(source, 'comment', edge.index, edges.lastIndex - 2)
  }
  throw unclosedBlock(name, opener.span, SPELLINGS.django)
}

function errorAt(source: Source, start: number, length: number, reason: string): TemplateError {
  return new TemplateError('syntax', reason, { source, start, end: start + length })
}
