import { BLOCKS, RAW } from './elements.js'
import { MASK, type Tag, type Template } from './template.js'

interface Stretch {
  readonly start: number
  readonly end: number
}

export interface StartTag extends Stretch {
  readonly kind: 'start'
  readonly name: string
  /** Each is one attribute, or several that an action holds together. */
  readonly attributes: readonly Stretch[]
  readonly closesItself: boolean
}

/** A part of a page that is never divided. Only white space lies between two of them, in a *gap*. */
export type Piece =
  | StartTag
  | (Stretch &
      (
        | { readonly kind: 'end'; readonly name: string }
        | { readonly kind: 'tag'; readonly tag: Tag }
        /** An `atom` is text whose white space matters, and `raw` is the content of a script or its like. */
        | { readonly kind: 'word' | 'atom' | 'comment' | 'doctype' | 'raw' }
      ))

const SPACE = /[ \t\n\r\f]*/y
const NAME = /[^ \t\n\r\f/>\0]*/y
const VALUE = /[ \t\n\r\f]*=[ \t\n\r\f]*("[^"]*"|'[^']*'|(?!["'])[^ \t\n\r\f>]*)/y
const WORD = /.[^ \t\n\r\f<{\0]*(?:\{(?!\{)[^ \t\n\r\f<{\0]*)*/sy
const COMMENT = /<!--(?:-?>|.*?--!?>)/sy
/** Front matter, a CDATA section, and what Vue or Angular will read in the browser. */
const ATOM = /^---\n.*?\n---(?=\n|$)|<!\[CDATA\[.*?\]\]>|\{\{.*?\}\}/sy
const END_TAG = /<\/([a-z\0][^ \t\n\r\f/>]*)[ \t\n\r\f]*>/iy

/** Cuts a page into pieces, or gives nothing if its branches would be cut in different ways. */
export function piecesOf(template: Template): Piece[] | undefined {
  const { masked } = template
  const pieces: Piece[] = []
  for (let at = endOf(SPACE, masked, 0); at < masked.length; ) {
    const piece = pieceAt(template, at)
    if (!piece || (piece.kind !== 'tag' && !holdsWholeActions(template, piece))) return undefined
    pieces.push(piece)
    at = piece.end
    if (piece.kind === 'start' && RAW.has(piece.name) && !(piece.closesItself && piece.name === 'title')) {
      const raw = rawAfter(template, piece)
      if (!raw) return undefined
      pieces.push(raw)
      at = raw.end
    }
    at = endOf(SPACE, masked, at)
  }
  return pieces
}

/** Gap number `index` is the one before that piece. */
export function gapAt(pieces: readonly Piece[], index: number, { masked }: Template): [start: number, end: number] {
  return [pieces[index - 1]?.end ?? 0, pieces[index]?.start ?? masked.length]
}

export function startsBlock(piece: Piece): boolean {
  return piece.kind === 'start' && BLOCKS.has(piece.name) && piece.name !== 'br'
}

/** Where a match ends, or -1. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : -1
}

function holdsWholeActions(template: Template, { start, end }: Stretch): boolean {
  return template
    .tagsIn(start, end)
    .every(({ actionTags = [] }) => actionTags.every(({ span }) => span.start >= start && span.end <= end))
}

function pieceAt(template: Template, start: number): Piece | undefined {
  const { masked } = template
  const [tag] = template.tagsIn(start, start + 1)
  if (tag) return { kind: 'tag', tag, start, end: tag.span.end }
  const upTo = (kind: 'word' | 'atom' | 'comment' | 'doctype', pattern: RegExp) => {
    const end = endOf(pattern, masked, start)
    return end === -1 ? undefined : { kind, start, end }
  }
  const atom = upTo('atom', ATOM)
  if (atom) return atom
  const opening = masked.slice(start, start + 9)
  if (opening.startsWith('<!--')) return upTo('comment', COMMENT)
  if (/^<!doctype/i.test(opening)) return upTo('doctype', /[^>]*>/y)
  if (/^<[!?]/.test(opening)) return upTo('comment', /[^>]*>/y)
  if (/^<[a-z\0]/i.test(opening)) return startTagAt(template, start)
  if (!opening.startsWith('</')) return upTo('word', WORD)
  END_TAG.lastIndex = start
  const name = END_TAG.exec(masked)?.[1]
  return name === undefined ? undefined : { kind: 'end', name: nameOf(name), start, end: END_TAG.lastIndex }
}

const nameOf = (written: string) => written.toLowerCase().replace(/\0+/g, MASK)

function startTagAt(template: Template, start: number): StartTag | undefined {
  const { masked } = template
  let at = endOf(NAME, masked, start + 1)
  // A print that touches the name may be a part of it.
  for (let [tag] = template.tagsIn(at, at + 1); tag?.kind === 'print'; [tag] = template.tagsIn(at, at + 1))
    at = endOf(NAME, masked, tag.span.end)
  const name = nameOf(masked.slice(start + 1, at))
  const attributes: Stretch[] = []
  for (at = endOf(SPACE, masked, at); !/^\/?>/.test(masked.slice(at, at + 2)); at = endOf(SPACE, masked, at)) {
    const end = endOfAttribute(template, at)
    if (end === -1) return undefined
    attributes.push({ start: at, end })
    at = end
  }
  const closesItself = masked[at] === '/'
  return { kind: 'start', name, attributes, closesItself, start, end: at + (closesItself ? 2 : 1) }
}

function endOfAttribute(template: Template, start: number): number {
  const { masked } = template
  let endOfActions = start
  for (let at = start; at < masked.length; ) {
    const [tag] = template.tagsIn(at, at + 1)
    const afterValue = endOf(VALUE, masked, at)
    if (tag) {
      endOfActions = Math.max(endOfActions, tag.actionTags?.at(-1)?.span.end ?? 0)
      at = tag.span.end
    } else if (afterValue !== -1) {
      const isQuoted = /["']/.test(masked.charAt(afterValue - 1))
      if ((isQuoted || endOfActions <= at) && !holdsWholeActions(template, { start: at, end: afterValue })) return -1
      at = afterValue
    } else if (/^(?:[ \t\n\r\f]|\/?>)/.test(masked.slice(at, at + 2)) && at >= endOfActions) return at
    else if (/[>"'=]/.test(masked.charAt(at))) return -1
    else at++
  }
  return -1
}

function rawAfter(template: Template, { name, end: start }: StartTag): Piece | undefined {
  const endTag = new RegExp(`</${name}[ \t\n\r\f/>]`, 'gi')
  endTag.lastIndex = start
  const end = endTag.exec(template.masked)?.index
  if (end === undefined || name === 'plaintext') return undefined
  // After these two, the next end tag does not end a script.
  if (name === 'script' && /<!--.*<script/is.test(template.masked.slice(start, end))) return undefined
  return holdsWholeActions(template, { start, end }) ? { kind: 'raw', start, end } : undefined
}
