import { decodeReferences, unfinishedReference } from '../../runtime/escape/references.js'
import { isForeign, type Place } from './place.js'

const SCRIPT_TOKENS = ['</script', '<script', '<!-', '--']

/**
 * Where a raw element's end tag starts in `text`, or -1.
 * HTML standard, 13.2.5.15 to 13.2.5.31: in a script, `<!-- <script>` hides the next end tag.
 */
export function findEndTag({ element, scriptNesting }: Place, text: string): { end: number; nesting: number } {
  let nesting = scriptNesting
  if (element === 'plaintext') return { end: -1, nesting }
  const tokens = element === 'script' ? '<!(?=--)|-->|</?script' : `</${element}`
  for (const { 0: token, index } of text.matchAll(new RegExp(`${tokens}(?=[\\t\\n\\f\\r />])`, 'gi'))) {
    if (token === '<!') nesting ||= 1
    else if (token === '-->') nesting = 0
    else if (token[1] !== '/') nesting &&= 2
    else if (nesting === 2) nesting = 1
    else return { end: index, nesting }
  }
  return { end: -1, nesting }
}

/** A raw element's text as its language gets it. SVG and XML decode references, except in a CDATA section. */
export function readRaw(place: Place, written: string): { text: string; inCdata: boolean } {
  let { inCdata } = place
  if (!isForeign(place)) return { text: written, inCdata }
  const pieces = written.split(/(<!\[CDATA\[|]]>)/).map((piece) => {
    if (piece !== (inCdata ? ']]>' : '<![CDATA[')) return inCdata ? piece : decodeReferences(piece)
    inCdata = !inCdata
    return ''
  })
  return { text: pieces.join(''), inCdata }
}

/** The end of a raw element's text, if more text could make it a tag, a comment's edge or a character reference. */
export function unfinishedToken(place: Place, text: string): string {
  const { element } = place
  const tokens = element === 'script' ? SCRIPT_TOKENS : [`</${element}`]
  for (let length = Math.min(text.length, `</${element}`.length); length > 0; length--) {
    const tail = text.slice(-length).toLowerCase()
    if (tokens.some((token) => token.startsWith(tail))) return tail
  }
  const readsReferences = element === 'title' || element === 'textarea' || isForeign(place)
  return readsReferences && unfinishedReference(text) ? '&' : ''
}
