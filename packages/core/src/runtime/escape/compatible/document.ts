import { escapeHtml } from '../html.js'
import { decodeReferences } from '../references.js'
import { urlText, withoutLineEnds } from '../url.js'

const SPACE = String.raw`[\t\n\f\r ]`
const WORD = String.raw`[^\s<>"'=]+`
const WHOLE_TAG = new RegExp(
  `<![^<]*>|</?[a-z][a-z\\d:-]*(?:${SPACE}+${WORD}(?:=(?:"[^"<]*"|'[^'<]*'|${WORD}))?)*${SPACE}*/?>`,
  'gi',
)
const ACTIVE = /<(?:script|i?frame|object|embed|base|svg|math)|http-equiv|[\s"'/]on[a-z]+\s*=/i

/**
 * For the text of the page in `srcdoc`, where the old escaping let a value be markup, as a preview of an email needs.
 * It still may be, if it leaves no tag open and has nothing that could run. Otherwise all of it becomes text.
 */
export function passiveMarkup(value: unknown): unknown {
  const text = urlText(value)
  if (!text.includes('<')) return value
  const mayRun = ACTIVE.test(text) || /script:/i.test(withoutLineEnds(decodeReferences(text)))
  return mayRun || /<(?:[a-z!/?]|$)/i.test(text.replace(WHOLE_TAG, '')) ? escapeHtml(text) : value
}
