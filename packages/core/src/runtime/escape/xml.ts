import { Markup } from '../values/markup.js'
import { toText } from '../values/values.js'
import { escapeHtml } from './html.js'
import { replaceEach } from './replace-each.js'

/** XML 1.0, 2.2: not even a character reference may stand for one of these. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const NOT_A_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu

/** The last step in an XML page. The two that are white space stay that. */
export function xmlCharacters(escaped: string): string {
  return replaceEach(escaped, NOT_A_CHARACTER, (found) => (found === '\v' || found === '\f' ? ' ' : '\ufffd'))
}

/** Follows `commentEnd`. XML allows no `--` in a comment. */
export function xmlComment(escaped: string): string {
  return replaceEach(escaped, /(?<=^|-)-/g, () => '&#45;')
}

/**
 * For a CDATA section, where references mean nothing. Text leaves the section for each angle bracket, so that it is
 * also inert where a browser reads the page as HTML, and ends the section at the first `>`.
 */
export function cdata(value: unknown): string {
  const text =
    value instanceof Markup
      ? replaceEach(value.toString(), /(?<=^\]?|\]\])>/g, () => betweenSections('&gt;'))
      : replaceEach(toText(value), /[<>]+/g, (brackets) => betweenSections(escapeHtml(brackets)))
  return text.endsWith(']') ? text + betweenSections('') : text
}

function betweenSections(text: string): string {
  return `]]>${text}<![CDATA[`
}
