import { Pattern } from '../../pattern.js'
import { Markup } from '../../values/markup.js'
import { toText } from '../../values/values.js'
import { refuse } from '../refusal.js'
import { replaceEach } from '../replace-each.js'
import { jsonValue, unicodeEscape } from '../script.js'
import { urlText } from '../url.js'

const CONSTANT = /^(?:|-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|-?Infinity|NaN|true|false|null|undefined)$/
const PATH = new Pattern(String.raw`^[\p{ID_Continue}$.]*$`, 'u')
const SHORT_ESCAPES = new Map(Object.entries({ '\\': '\\\\', '\n': '\\n', '\r': '\\r' }))

/** Where a value goes in a `<script>`, which decodes no entities. The JSON is markup, so that it gets none. */
export function bareInScript(value: unknown): unknown {
  const text = toText(value)
  return isConstants(text) || (!text.includes('"') && isJson(text)) ? value : new Markup(jsonValue(value))
}

/** Where a value goes in a handler. Entities are decoded there, so JSON always came through as data. */
export function bareInHandler(value: unknown): unknown {
  const text = urlText(value)
  return isConstants(text) || isJson(text) ? value : jsonValue(value instanceof Markup ? text : value)
}

/** Nothing, a constant, or a list of them. */
function isConstants(text: string): boolean {
  return text.split(',').every((item) => CONSTANT.test(item.trim()))
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** For a value that touches a name, as in `chart_{{ id }}` or `form.{{ path }}`. */
export function scriptPath(value: unknown): unknown {
  return PATH.test(toText(value)) ? value : refuse('this value is part of a name in a script, and is no plain name')
}

export function backslashes(text: string): string {
  return replaceEach(text, /\\/g, () => '\\\\')
}

/** An escaper for what `ends` matches, and for a last backslash. It leaves the escapes that are there as they are. */
function unlessEscaped(ends: RegExp): (text: string) => string {
  const pattern = new RegExp(String.raw`(\\[^])|\\|${ends.source}`, 'g')
  return (text) => replaceEach(text, pattern, (found, escaped?: string) => escaped ?? scriptEscape(found))
}

export const inDoubleQuotes = unlessEscaped(/["\n\r]/)
export const inSingleQuotes = unlessEscaped(/['\n\r]/)
export const inBackticks = unlessEscaped(/`|\$(?=\{|$)/)
/** A bracket that stays open would hide the slash at the end, and a first star would make a comment. */
export const inRegExp = unlessEscaped(/[/\n\r\u2028\u2029]|\[(?![^[\]\\]*\])|^\*/)

/** After the author's `$` in a template literal. */
export function afterDollar(text: string): string {
  return text.replace(/^\{/, unicodeEscape)
}

export function inLineComment(text: string): string {
  return replaceEach(text, /[\n\r\u2028\u2029]/g, scriptEscape)
}

/** For a string, or for JSON, where a `<` can only stand in one. */
export function scriptTags(text: string): string {
  return replaceEach(text, /<(?=\/?script|!--)/gi, unicodeEscape)
}

/** For JSON that is decoded before it runs. */
export function scriptReferences(json: string): string {
  return replaceEach(json, /&(?=[#a-z])/gi, unicodeEscape)
}

/** In a `javascript:` URL, which is percent-decoded first. Other escapes stay, since the value may have been encoded on purpose. */
export function percentQuotes(text: string): string {
  return replaceEach(text, /%(?=0[ad]|2[247af]|5c|60|7b|e2%80%a[89]|[\da-f]?(?:[\t\n\r]|$))/gi, () => '%25')
}

function scriptEscape(character: string): string {
  return SHORT_ESCAPES.get(character) ?? unicodeEscape(character)
}
