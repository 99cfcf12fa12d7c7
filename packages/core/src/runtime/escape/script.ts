import { Fault } from '../../errors/errors.js'
import { isErrorOf, isMap, isSet } from '../../realms.js'
import { isInstance, recognised } from '../values/instances.js'
import { JsonText } from '../values/markup.js'
import { repetitionGuard } from '../values/sizes.js'
import { ready, toText } from '../values/values.js'
import { readableText } from './references.js'
import { replaceEach } from './replace-each.js'

// Everything that could end a string, a template literal, the element or an attribute, and halves of surrogate pairs.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNSAFE_IN_STRING = /[\0-\x1f\x7f-\x9f\ud800-\udfff\u2028\u2029"'`\\<>&${]/gu
const UNSAFE_IN_JSON = /[<>&'\u2028\u2029]/g
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** JSON for any value: a BigInt becomes a string, a Map an object, a Set a list, and nothing `null`. */
export function toJson(value: unknown, indent?: number): string {
  const visit = repetitionGuard(value)
  const replacer = (_key: string, held: unknown) => {
    visit(held)
    return asJson(held)
  }
  try {
    return JSON.stringify(value, replacer, indent) ?? 'null'
  } catch (error) {
    if (!(isErrorOf(error, TypeError) && error.message.includes('circular'))) throw error
    throw new Fault('render', 'this value holds itself, so it cannot be written as JSON', { cause: error })
  }
}

function asJson(value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (isMap(value)) return Object.fromEntries(value)
  // A Long has no `toJSON`, and would show its two halves.
  if (isInstance(value) && recognised(value)?.kind === 'number') return toText(value)
  return isSet(value) ? [...value] : ready(value)
}

/** The same JSON, written so that it cannot end a script element or start a comment in one. */
export function scriptSafe(json: string): string {
  return replaceEach(json, UNSAFE_IN_JSON, unicodeEscape)
}

export function jsonValue(value: unknown): string {
  return scriptSafe(value instanceof JsonText ? value.toString() : toJson(value))
}

/** As JSON, except that a plain `"__proto__":` in JavaScript would set the prototype instead of making a key. */
export function scriptValue(value: unknown): string {
  const json = jsonValue(value)
  return json.includes('"__proto__":') ? json.replace(/(?<=[{,\s])"__proto__":/g, '["__proto__"]:') : json
}

/** For the inside of any kind of string. Every escape it writes is also valid JSON. */
export function scriptString(value: unknown): string {
  return replaceEach(
    readableText(value),
    UNSAFE_IN_STRING,
    (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character),
  )
}

/** Follows `scriptString` in a comment, which a `*` and a slash would end. */
export function scriptComment(escaped: string): string {
  return replaceEach(escaped, /(?<=^|\*)\/|\*$/g, unicodeEscape)
}

/** Keeps an escaped string from completing the `</script`, `<!--` or (in SVG) `&name` that the author's text ends with. */
export function detachedString(escaped: string): string {
  return escaped.replace(/^[a-z\d#;/! -]/i, unicodeEscape)
}

/**
 * For a string or JSON in an expression that is rewritten before it runs. Datastar replaces `$name` and `@name(` inside
 * strings too, splits statements without regard to an escaped backslash, and marks stretches with an emoji.
 */
export function notRewritten(code: string): string {
  return replaceEach(code, /\\([\\"'])|\$(?=\w|$)|@(?=\w*(?:\(|$))|\ud83d(?=\udd95)/g, (found, escaped?: string) =>
    unicodeEscape(escaped ?? found),
  )
}

/** The code in a `javascript:` URL is percent-decoded before it runs. */
export function percentSigns(code: string): string {
  return replaceEach(code, /%/g, () => '%25')
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
