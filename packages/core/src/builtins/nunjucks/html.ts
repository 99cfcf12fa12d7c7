import { escapeHtml } from '../../runtime/escape/html.js'
import { replaceEach } from '../../runtime/escape/replace-each.js'
import { changeText } from '../../runtime/values/html-pieces.js'
import { JsonText, Markup, Trusted } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { builtin } from '../builtin.js'
import { markSafe } from '../html/html.js'
import { isNothing, isTruthy, printed, textFor, textOrEmpty } from './conversions.js'

/** The start of a comment, or of a tag up to the end of its name. */
const OPENING = /<(?:!--|\/?[a-z][a-z\d]*\b)/gi

export function htmlFilters() {
  const escaping = builtin({ help: 'Escapes text for HTML and gives markup.', apply: escapeOnce })
  return {
    e: escaping,
    escape: escaping,
    forceescape: builtin({ help: 'Escapes for HTML, even what is marked safe.', apply: forceescape }),
    nl2br: builtin({ help: 'Puts a `<br />` at each line end.', apply: nl2br }),
    safe: builtin({
      help: 'Marks a value as markup, so that it is not escaped. Never use it on text from a visitor.',
      apply: trusted,
    }),
    striptags: builtin({
      help: 'Removes tags and shortens runs of white space. It is not a sanitizer.',
      parameters: ['keep_lines'],
      apply: striptags,
    }),
  }
}

function escapeOnce(given: unknown): Markup {
  const value = adopted(given)
  return value instanceof Markup ? value : forceescape(value)
}

function forceescape(value: unknown): Markup {
  const html = escapeHtml(printed(value))
  return new Markup(html.includes('\\') ? replaceEach(html, /\\/g, () => '&#92;') : html)
}

/** After `dump`, it spells the same JSON so that the data cannot end a script. */
function trusted(value: unknown): Markup {
  if (typeof value === 'string') return new Trusted(value)
  return markSafe(value instanceof Markup || value instanceof JsonText ? value : printed(value))
}

function nl2br(given: unknown): string | Markup {
  if (isNothing(given)) return ''
  const value = adopted(given)
  const withBreaks = (text: string) => replaceEach(text, /\r?\n/g, () => '<br />\n')
  if (!(value instanceof Markup)) return withBreaks(textFor('nl2br', value))
  return asSafeAs(value, changeText(value.toString(), withBreaks))
}

function striptags(given: unknown, keepsLines?: unknown): string | Markup {
  const value = adopted(given)
  const bare = withoutTags(textOrEmpty('striptags', value)).trim()
  const text = isTruthy(keepsLines) ? tidyLines(bare) : bare.replace(/\s+/g, ' ')
  // What is left of "<<b>script>", or of a tag that never ends, must not open a tag.
  return value instanceof Markup ? asSafeAs(value, text.replace(/<(?=[a-z/!?]|$)/gi, '&lt;')) : text
}

function asSafeAs(source: Markup, html: string): Markup {
  return source instanceof Trusted ? new Trusted(html) : new Markup(html)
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
