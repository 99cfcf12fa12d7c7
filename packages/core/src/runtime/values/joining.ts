import { htmlText } from '../escape/html.js'
import { decodeReferences } from '../escape/references.js'
import { isAllowedUrl } from '../escape/url.js'
import { attributeKind, isOrdinaryElement } from '../escape/vocabulary.js'
import type { Render } from '../render.js'
import { holdsPlainText, lastPieceOf, type Piece, piecesOf } from './html-pieces.js'
import { Markup, Trusted } from './markup.js'
import { checkLength } from './sizes.js'
import { toText } from './values.js'

/** Joined markup that ends inside a tag, comment or script which a safe string began. */
class Unfinished extends Markup {
  readonly #end: Piece

  constructor(html: string, end: Piece) {
    super(html)
    this.#end = end
  }

  static endOf(value: unknown): Piece | undefined {
    return value instanceof Unfinished ? value.#end : undefined
  }
}

/**
 * Values one after another, of which some are markup. The rest are escaped as text, so if a safe string puts one where
 * that is not enough, the result is a string.
 */
export function joinedMarkup(render: Render, name: string, values: readonly unknown[]): string | Markup {
  let html = ''
  let end: Piece | undefined
  for (const value of values) {
    const next = htmlText(value)
    checkLength(render, name, html.length + next.length)
    const isTrusted = value instanceof Trusted
    if (end && !isTrusted && !isTextAfter(render, end, next)) return joinedText(render, name, values.map(toText), '')
    html += next
    end = end || isTrusted ? unfinishedEnd((end?.html ?? '') + next) : Unfinished.endOf(value)
  }
  return end ? new Unfinished(html, end) : new Markup(html)
}

export function joinedText(render: Render, name: string, texts: readonly string[], separator: string): string {
  const length = texts.reduce((sum, text) => sum + text.length + separator.length, -separator.length)
  checkLength(render, name, length)
  return texts.join(separator)
}

function unfinishedEnd(html: string): Piece | undefined {
  const last = html.includes('<') ? lastPieceOf(html) : undefined
  return last?.kind === 'unfinished' ? last : undefined
}

/** Whether escaped text can do no harm there: it is a number, or lands in a text area, a plain attribute or an allowed URL. */
function isTextAfter({ settings }: Render, end: Piece, escaped: string): boolean {
  if (/^\d*$/.test(escaped)) return true
  if (/[<>"']/.test(escaped)) return false
  if (holdsPlainText(end.name)) return !/<[^>]*$/.test(end.html.slice(end.html.lastIndexOf('<')))
  return ['"', "'"].some((quote) => {
    const [tag] = piecesOf(`${end.html}${escaped}${quote}>`)
    const last = tag?.kind === 'tag' && isOrdinaryElement(tag.name) ? tag.attributes.at(-1) : undefined
    if (!last?.value.startsWith(quote)) return false
    const kind = attributeKind(last.name, false)
    if (kind !== 'url' && kind !== 'resource') return kind === 'plain'
    return isAllowedUrl(decodeReferences(last.value.slice(1, -1)), settings.urlSchemes, kind === 'url')
  })
}
