import { attributeKind, type Span } from '#internal'
import { elementOf, isEndTag } from './elements.js'
import { eventsOf, type Outline, type PlacedPiece } from './outline.js'

/** What ends a print or an action, in either of Strana's spellings. */
const CLOSER = /[=<%}]\}/g
/** Elements that quote code, which may be a template's. */
const QUOTING = new Set(['code', 'kbd', 'pre', 'samp'])
/** The ways to write an opening delimiter as text. A closing one after it is then text too. */
const QUOTED_OPENER = /\{[={]-?\s*["'][^"']*\{|&(?:#123|#x7b|lbrace|lcub);|\{&|\b(?:verbatim|templatetag)\b/i

export interface Closer {
  readonly at: number
  readonly text: string
}

/** The closing delimiters in a page's prose and in its plain attributes. In code they may mean something. */
export function closersInHtml(outline: Outline): Closer[] {
  const found: Closer[] = []
  let quoting = 0
  for (const event of eventsOf(outline)) {
    if (event.kind === 'tag') {
      if (QUOTING.has(elementOf(event))) quoting = Math.max(quoting + (isEndTag(event) ? -1 : 1), 0)
      found.push(...closersInTag(event))
    } else if ((event.kind === 'text' && quoting === 0) || (event.kind === 'plain' && event.name === 'title'))
      found.push(...closersInText(event.html, event.at))
  }
  return found
}

export function closersInText(text: string, at = 0): Closer[] {
  return [...text.matchAll(CLOSER)]
    .filter(({ 0: closer, index }) => closer !== '}}' || text.slice(0, index).split('{').length <= 2)
    .map(({ 0: closer, index }) => ({ at: at + index, text: closer }))
}

function closersInTag({ html, at, attributes }: PlacedPiece): Closer[] {
  const holdsCode = (closer: string) =>
    attributes.some(
      ({ name, value }) =>
        value.includes(closer) &&
        (name === 'pattern' ||
          value.includes('{') ||
          !['plain', 'url', 'resource'].includes(attributeKind(name, false))),
    )
  return closersInText(html, at).filter(({ text }) => !holdsCode(text))
}

/** Whether it stands as a tag's end would: after a space or another tag, with no opener written out before it. */
export function looksStray({ source: { text }, start }: Span): boolean {
  const line = text.slice(text.lastIndexOf('\n', start) + 1, start)
  return /(?:^|[\s}>])-?$/.test(line) && !QUOTED_OPENER.test(line)
}
