import { toJson } from '../runtime/escape/script.js'
import { JsonText, UrlEncoded } from '../runtime/values/markup.js'
import { isPlainObject, ready, toText } from '../runtime/values/values.js'
import { countArgument } from './arguments.js'

/** The most that `JSON.stringify` honours. */
const WIDEST_INDENT = 10
const SLASH: ReadonlySet<string> = new Set('/')
const UNRESERVED = /^[\w.~-]*$/
/** An encoded ASCII character, or one that RFC 3986 reserves and `encodeURIComponent` lets through. */
const ASCII_TO_REVIEW = /%[0-7][\dA-F]|[!'()*]/g

export function json(value: unknown, indent?: unknown): JsonText {
  return new JsonText(toJson(value, indent === undefined ? undefined : countArgument('json', indent, WIDEST_INDENT)))
}

export function urlencode(value: unknown, keep?: unknown): UrlEncoded {
  const entries = entriesOf(ready(value))
  const kept = entries || (keep !== null && keep !== undefined) ? new Set(toText(keep)) : SLASH
  if (!entries) return new UrlEncoded(percentEncode(toText(value), kept))
  const pairs: string[] = []
  for (const [key, entry] of entries) {
    const name = percentEncode(toText(key), kept)
    for (const item of Array.isArray(entry) ? entry : [entry]) {
      if (item !== null && item !== undefined) pairs.push(`${name}=${percentEncode(toText(item), kept)}`)
    }
  }
  return new UrlEncoded(pairs.join('&'))
}

function entriesOf(value: unknown): Iterable<[unknown, unknown]> | undefined {
  if (value instanceof Map || value instanceof URLSearchParams) return value
  return isPlainObject(value) ? Object.entries(value) : undefined
}

function percentEncode(text: string, kept: ReadonlySet<string>): string {
  if (UNRESERVED.test(text)) return text
  return encodeURIComponent(text.toWellFormed()).replace(ASCII_TO_REVIEW, (found) => {
    const character = decodeURIComponent(found)
    if (kept.has(character)) return character
    return found === character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : found
  })
}
