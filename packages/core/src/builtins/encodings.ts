import { toJson } from '../runtime/escape/script.js'
import { JsonText, UrlEncoded } from '../runtime/values/markup.js'
import { toText } from '../runtime/values/values.js'
import { countArgument } from './arguments.js'
import { entriesOf, type Parameter, parametersOf, parametersToChange, replaced } from './queries.js'

/** The most that `JSON.stringify` honours. */
const WIDEST_INDENT = 10
const NOTHING: ReadonlySet<string> = new Set()
const SLASH: ReadonlySet<string> = new Set('/')
const UNRESERVED = /^[\w.~-]*$/
/** What RFC 3986 reserves and `encodeURIComponent` lets through. */
const STILL_RESERVED = /[!'()*]/g
/** The same, or an encoded ASCII character, which may be one to keep. */
const ASCII_TO_REVIEW = /%[0-7][\dA-F]|[!'()*]/g

export function json(value: unknown, indent?: unknown): JsonText {
  return new JsonText(toJson(value, indent === undefined ? undefined : countArgument('json', indent, WIDEST_INDENT)))
}

/** The argument is either the characters to keep, or parameters to replace. */
export function urlencode(value: unknown, argument?: unknown): UrlEncoded {
  const changes = entriesOf(argument)
  if (changes) return query(replaced(parametersToChange(value), changes), NOTHING)
  const kept = argument === null || argument === undefined ? undefined : new Set(toText(argument))
  const entries = entriesOf(value)
  if (entries) return query(parametersOf(entries), kept ?? NOTHING)
  return new UrlEncoded(percentEncode(toText(value), kept ?? SLASH))
}

function query(parameters: readonly Parameter[], kept: ReadonlySet<string>): UrlEncoded {
  const pairs: string[] = []
  for (const { name, value } of parameters) {
    if (value !== undefined) pairs.push(`${percentEncode(name, kept)}=${percentEncode(value, kept)}`)
  }
  return new UrlEncoded(pairs.join('&'))
}

function percentEncode(text: string, kept: ReadonlySet<string>): string {
  if (UNRESERVED.test(text)) return text
  return encodeURIComponent(text.toWellFormed()).replace(
    kept.size === 0 ? STILL_RESERVED : ASCII_TO_REVIEW,
    (found) => {
      const character = decodeURIComponent(found)
      if (kept.has(character)) return character
      return found === character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : found
    },
  )
}
