import { replaceEach } from '../runtime/escape/replace-each.js'
import { toJson } from '../runtime/escape/script.js'
import type { Render } from '../runtime/render.js'
import { joinedText } from '../runtime/values/joining.js'
import { JsonText, UrlEncoded } from '../runtime/values/markup.js'
import { checkedText } from '../runtime/values/sizes.js'
import { toText } from '../runtime/values/values.js'
import { countArgument } from './arguments.js'
import { modifier } from './builtin.js'
import type { Count } from './kinds.js'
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

export function encodingModifiers() {
  return {
    json: modifier<(value: unknown, indent?: Count) => string>({
      help: 'The value as JSON.',
      parameters: ['indent?'],
      readsWhole: true,
      apply: json,
    }),
    urlencode: modifier<(value: unknown, keptOrReplaced?: string | object) => string>({
      help: 'Percent-encodes text, or makes a query string of an object.',
      parameters: ['kept?'],
      readsWhole: true,
      apply: urlencode,
    }),
  }
}

function json(this: Render, value: unknown, indent?: unknown): JsonText {
  const width = indent === undefined ? undefined : countArgument('json', indent, WIDEST_INDENT)
  return new JsonText(checkedText(this, 'json', toJson(value, width)))
}

/** The argument is either the characters to keep, or parameters to replace. */
function urlencode(this: Render, value: unknown, argument?: unknown): UrlEncoded {
  const changes = entriesOf(argument)
  if (changes) return query(this, replaced(parametersToChange(value), changes), NOTHING)
  const kept = argument === null || argument === undefined ? undefined : new Set(toText(argument))
  const entries = entriesOf(value)
  if (entries) return query(this, parametersOf(entries), kept ?? NOTHING)
  return new UrlEncoded(percentEncode(toText(value), kept ?? SLASH))
}

function query(render: Render, parameters: readonly Parameter[], kept: ReadonlySet<string>): UrlEncoded {
  const pairs: string[] = []
  for (const { name, value } of parameters) {
    if (value !== undefined) pairs.push(`${percentEncode(name, kept)}=${percentEncode(value, kept)}`)
  }
  return new UrlEncoded(joinedText(render, 'urlencode', pairs, '&'))
}

function percentEncode(text: string, kept: ReadonlySet<string>): string {
  if (UNRESERVED.test(text)) return text
  return replaceEach(
    encodeURIComponent(text.toWellFormed()),
    kept.size === 0 ? STILL_RESERVED : ASCII_TO_REVIEW,
    (found) => {
      const character = decodeURIComponent(found)
      if (kept.has(character)) return character
      return found === character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : found
    },
  )
}
