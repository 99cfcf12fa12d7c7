import { RAW_ELEMENTS } from './vocabulary.js'

export const ONLY_FOR_HTML =
  'this content was escaped for HTML, and SVG, MathML or XML would read a <title>, <textarea>, <style> or <script> in it differently; write it where it is to stand, or include it there by a fixed name'

/** A whole `<svg>` or `<math>`, an element whose content HTML reads as text, or a CDATA section. Each may be left open. */
const REGION = new RegExp(
  String.raw`<(svg|math)[\s>][^]*?(?:</\1|$)|<(${[...RAW_ELEMENTS].join('|')})(?=[\s/>])([^]*?)(?:</\2|$)|<!\[CDATA\[([^]*?)(?:]]>|$)`,
  'gi',
)
const TAG = /<(?:[a-z/?]|!(?!\[CDATA\[))/i
/** A reference that could begin or end a string, a comment or a URL. */
const REFERENCE = /&(?!(?:amp|lt|gt);)(?:#|[a-z\d]+;|quot)/i

/**
 * Whether SVG and MathML would give parts of this HTML another meaning. They read tags inside a `<title>`, `<textarea>`
 * or `<style>`, decode references in a script, and let such an element close itself.
 */
export function readsOtherwiseInSvg(html: string): boolean {
  for (const [, , element, content = '', section = ''] of html.matchAll(REGION)) {
    const isCode = /^(?:script|style)$/i.test(element ?? '')
    const inside = content.slice(content.indexOf('>') + 1)
    if (TAG.test(inside + section) || /^[^>]*\/>/.test(content) || (isCode && REFERENCE.test(inside))) return true
  }
  return false
}
