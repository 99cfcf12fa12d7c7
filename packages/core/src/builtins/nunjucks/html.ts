import { escapeHtml } from '../../runtime/escape/html.js'
import { JsonText, Markup, Trusted } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { markSafe } from '../html/html.js'
import { asSafeAs, isNothing, isTruthy, printed, textFor, textOrEmpty } from './conversions.js'

/** The start of a comment, or of a tag up to the end of its name. */
const OPENING = /<(?:!--|\/?[a-z][a-z\d]*\b)/gi

export function escapeOnce(given: unknown): Markup {
  const value = adopted(given)
  return value instanceof Markup ? value : forceescape(value)
}

export function forceescape(value: unknown): Markup {
  const html = escapeHtml(printed(value))
  return new Markup(html.includes('\\') ? html.replaceAll('\\', '&#92;') : html)
}

/** After `dump`, it spells the same JSON so that the data cannot end a script. */
export function trusted(value: unknown): Markup {
  if (typeof value === 'string') return new Trusted(value)
  return markSafe(value instanceof Markup || value instanceof JsonText ? value : printed(value))
}

export function nl2br(value: unknown): string | Markup {
  return isNothing(value) ? '' : asSafeAs(value, textFor('nl2br', value).replace(/\r?\n/g, '<br />\n'))
}

export function striptags(value: unknown, keepsLines?: unknown): string | Markup {
  const bare = withoutTags(textOrEmpty('striptags', value)).trim()
  const text = isTruthy(keepsLines) ? tidyLines(bare) : bare.replace(/\s+/g, ' ')
  // What is left of "<<b>script>", or of a tag that never ends, must not open a tag.
  return asSafeAs(value, adopted(value) instanceof Markup ? text.replace(/<(?=[a-z/!?]|$)/gi, '&lt;') : text)
}

/** Unlike the modifier of the same name, it makes one pass, and a tag ends at the first `>` even inside quotes. */
function withoutTags(html: string): string {
  // Knowing the last of each ending saves a search to the end of the text for every opening that has none.
  const [lastTagEnd, lastCommentEnd] = [html.lastIndexOf('>'), html.lastIndexOf('-->')]
  let kept = ''
  let from = 0
  for (const { 0: opening, index } of html.matchAll(OPENING)) {
    const isComment = opening === '<!--'
    const inside = index + opening.length
    if (index < from || inside > (isComment ? lastCommentEnd : lastTagEnd)) continue
    const ending = isComment ? '-->' : '>'
    kept += html.slice(from, index)
    from = html.indexOf(ending, inside) + ending.length
  }
  return kept + html.slice(from)
}

/** Single spaces, none at either end of a line, and at most one empty line in a row. */
function tidyLines(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/^ | $/gm, '')
    .replaceAll('\r\n', '\n')
    .replace(/\n{3,}/g, '\n\n')
}
