import { TextBuilder } from '../escape/replace-each.js'
import { RAW_ELEMENTS } from '../escape/vocabulary.js'

/*
 * Cuts finished HTML into pieces where a browser's tokenizer would, in linear time.
 */

interface Attribute {
  readonly name: string
  /** As it is written, with its quotes. */
  readonly value: string
}

export interface Piece {
  /**
   * - `plain` is the text of a `<textarea>` or `<title>`, where a tag would be no tag.
   * - `code` is a comment, or the content of an element such as `<script>`.
   * - `ambiguous` is all the rest, from a point where HTML and SVG may read it differently.
   * - `unfinished` is all the rest, from a tag, comment or script that does not end.
   */
  readonly kind: 'text' | 'plain' | 'tag' | 'code' | 'ambiguous' | 'unfinished'
  readonly html: string
  /** A tag's name in lower case, after a slash for an end tag. For content, that of its element. */
  readonly name: string
  readonly attributes: readonly Attribute[]
}

const OPENING = /<(?:[a-z/!?]|$)/gi
const TAG_NAME = /<(\/?[a-z][^\t\n\f\r />]*)/iy
const ATTRIBUTE_OR_END =
  /[\t\n\f\r /]*(?:>|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)/y
const COMMENT = /<!--(?:-?>|.*?--!?>)|<(?!!--)[^>]*>/sy
const NO_ATTRIBUTES: readonly Attribute[] = []

/** They come one at a time, since a list of them would take many times the memory of the HTML. */
export function* piecesOf(html: string): Generator<Piece> {
  for (let index = 0; index < html.length; ) {
    const start = matchAt(OPENING, html, index)?.index ?? html.length
    for (const next of start > index ? [piece('text', html.slice(index, start))] : markupAt(html, start)) {
      index += next.html.length
      yield next
    }
  }
}

export function lastPieceOf(html: string): Piece | undefined {
  let last: Piece | undefined
  for (const next of piecesOf(html)) last = next
  return last
}

/** The HTML with each piece replaced by what `change` gives for it. */
export function changePieces(html: string, change: (piece: Piece) => string): string {
  if (!html.includes('<')) return html && change(piece('text', html))
  const changed = new TextBuilder()
  for (const next of piecesOf(html)) changed.add(change(next))
  return changed.toString()
}

/** Applies `change` to the text between tags. */
export function changeText(html: string, change: (text: string) => string): string {
  return changePieces(html, (next) => (next.kind === 'text' ? change(next.html) : next.html))
}

function piece(kind: Piece['kind'], html: string, name = '', attributes = NO_ATTRIBUTES): Piece {
  return { kind, html, name, attributes }
}

function markupAt(html: string, start: number): Piece[] {
  const name = matchAt(TAG_NAME, html, start)?.[1]
  if (name === undefined) return [commentAt(html, start)]
  const tag = tagAt(html, start, name)
  return tag.kind === 'tag' && hasRawContent(tag.name) ? withContent(html, start, tag) : [tag]
}

function commentAt(html: string, start: number): Piece {
  const comment = matchAt(COMMENT, html, start)?.[0]
  if (comment === undefined) return piece('unfinished', html.slice(start))
  // HTML ends it at the first ">", and SVG at "]]>".
  const isAmbiguous = comment.startsWith('<![CDATA[') && !comment.endsWith(']]>')
  return isAmbiguous ? piece('ambiguous', html.slice(start)) : piece('code', comment)
}

function tagAt(html: string, start: number, name: string): Piece {
  const attributes: Attribute[] = []
  for (let index = start + 1 + name.length; ; ) {
    const [written, attribute, value = ''] = matchAt(ATTRIBUTE_OR_END, html, index) ?? []
    if (written === undefined) return piece('unfinished', html.slice(start))
    index += written.length
    if (attribute === undefined) return piece('tag', html.slice(start, index), lowerAscii(name), attributes)
    attributes.push({ name: lowerAscii(attribute), value })
  }
}

function hasRawContent(name: string): boolean {
  return RAW_ELEMENTS.has(name) || name === 'noscript' || /^[\w-]+:(?:script|style)$/.test(name)
}

function withContent(html: string, start: number, tag: Piece): Piece[] {
  const { name } = tag
  const from = start + tag.html.length
  const endTag = new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi')
  const end = name === 'plaintext' ? undefined : matchAt(endTag, html, from)?.index
  if (end === undefined) return [piece('unfinished', html.slice(start), name)]
  const content = html.slice(from, end)
  if (!content.includes('<')) return [tag, piece(holdsPlainText(name) ? 'plain' : 'code', content, name)]
  // Inside SVG the content is read as markup, in which the end tag may not be one. In a script, "<!--" can hide it too.
  const last = name.includes(':') ? 'ambiguous' : lastPieceOf(content)?.kind
  const isAmbiguous = last === 'unfinished' || last === 'ambiguous' || /<script/i.test(content)
  return [tag, isAmbiguous ? piece('ambiguous', html.slice(from), name) : piece('code', content, name)]
}

export function holdsPlainText(name: string): boolean {
  return name === 'textarea' || name === 'title'
}

function matchAt(pattern: RegExp, html: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(html)
}

function lowerAscii(name: string): string {
  return name.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
}
