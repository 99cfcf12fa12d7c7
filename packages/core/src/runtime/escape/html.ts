import { Markup, Trusted } from '../values/markup.js'
import { toText } from '../values/values.js'
import { ENTITIES } from './entities.js'
import { replaceEach } from './replace-each.js'

const SPECIAL_IN_MARKUP = /[<>"']/g
/** The names of the old character references that a browser reads without a semicolon. */
const NEEDS_NO_SEMICOLON =
  /^(?:amp|[lg]t|quot|nbsp|iexcl|cent|pound|curren|yen|brvbar|sect|copy|ord[fm]|[lr]aquo|not|shy|reg|macr|deg|plusmn|sup\d|micro|para|middot|frac\d\d|iquest|times|divide|eth|thorn|(?:ae|sz)lig|[a-z]?(?:grave|acute|circ|tilde|uml|ring|cedil|slash))(?![a-z\d=])/i

export const escapeHtml: (text: string) => string = ENTITIES.html.escape

/** For HTML text, the one place that keeps markup. */
export function htmlText(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value)
  if (typeof value === 'number') return `${value}`
  return value instanceof Markup ? value.toString() : escapeHtml(toText(value))
}

/** For a quoted attribute, `<title>` or `<textarea>`: markup keeps its entities but cannot end the place. */
export function attribute(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value)
  if (typeof value === 'number') return `${value}`
  return value instanceof Markup
    ? replaceEach(value.toString(), SPECIAL_IN_MARKUP, escapeHtml)
    : escapeHtml(toText(value))
}

/** For a place in which even markup is only text. */
export function plainText(value: unknown): string {
  return escapeHtml(toText(value))
}

/** For the start of a `<textarea>` or `<pre>`, where the browser drops one line end, also if that is a reference. */
export function keepFirstLine(escaped: string): string {
  return /^(?:[\r\n]|&#10;)/.test(escaped) ? `\n${escaped}` : escaped
}

/** Keeps what is escaped for HTML from ending the comment or CDATA section around it, also with the author's help. */
export function commentEnd(escaped: string): string {
  return replaceEach(escaped, /(?<=^[-!\]]{0,2}|--!?|\]\])>|[-!\]]$/g, numericReference)
}

/** Follows `attribute` in a value that has begun without quotes. */
export function unquoted(escaped: string): string {
  return replaceEach(escaped, /[\t\n\f\r =`]/g, numericReference)
}

/** Keeps escaped text from completing the `&name` or `</name` that the author's text ends with. */
export function detached(escaped: string): string {
  return escaped.replace(/^[a-z\d#;=/!\t\n\f\r -]/i, numericReference)
}

/** As `detached` for a URL's query. There `;` and `#` are encoded, so nearly every key can stay readable. */
export function detachedKey(escaped: string): string {
  return NEEDS_NO_SEMICOLON.test(escaped) ? detached(escaped) : escaped
}

function numericReference(character: string): string {
  return `&#${character.charCodeAt(0)};`
}

/** Marks a string as HTML. The caller answers for what is in it. */
export function safe(html: string): Markup {
  return new Trusted(toText(html))
}

/** Builds markup from a template literal, escaping each value in it that is not markup. Lists are joined. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  const flatten = (value: unknown): string => (Array.isArray(value) ? value.map(flatten).join('') : htmlText(value))
  return new Markup(strings.reduce((built, text, i) => built + flatten(values[i - 1]) + text))
}
