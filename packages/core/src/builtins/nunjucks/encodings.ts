import { Fault } from '../../errors/errors.js'
import { isErrorOf } from '../../realms.js'
import { JsonText, Markup, UrlEncoded, unwrapped } from '../../runtime/values/markup.js'
import { ready } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { attributeOf, exposed } from './attributes.js'
import { isNothing, stringOf } from './conversions.js'

const JSON_SPACE = /^[ \t\r\n]*$/

/** As `JSON.stringify`, so a Map is `{}` and `undefined` gives `undefined`. */
export function dump(value: unknown, indent?: unknown): JsonText | string | undefined {
  const given = unwrapped(indent)
  const space = typeof given === 'string' || typeof given === 'number' ? given : undefined
  const json = stringify(value, space)
  // With any other indent the text is not JSON, and a script must not run it.
  return json === undefined || (typeof space === 'string' && !JSON_SPACE.test(space)) ? json : new JsonText(json)
}

function stringify(value: unknown, space: string | number | undefined): string | undefined {
  try {
    return JSON.stringify(value, asDumped, space)
  } catch (error) {
    if (!(isErrorOf(error, TypeError) && error.message.includes('circular'))) throw error
    throw new Fault('invalid-call', '"dump" was given a value that holds itself', { cause: error })
  }
}

function asDumped(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === 'bigint') throw wrongValue('dump', 'what JSON can hold', value)
  // Markup has been through its `toJSON` by now, so only its holder can tell it from a string.
  return typeof value === 'string' && this[key] instanceof Markup ? exposed(this[key]) : ready(value)
}

/** Anything but a string is read as pairs of name and value, and a number has none. */
export function urlencode(given: unknown): UrlEncoded | '' {
  const encoded = queryOf(exposed(given))
  // An object would count as true.
  return encoded === '' ? '' : new UrlEncoded(encoded)
}

function queryOf(value: unknown): string {
  if (typeof value === 'string') return encode(value)
  const pairs: unknown[] = Array.isArray(value) ? [...value] : isNothing(value) ? [] : Object.entries(value)
  const encodePart = (pair: unknown, index: string) => encode(stringOf(attributeOf('urlencode', pair, index)))
  return pairs.map((pair) => `${encodePart(pair, '0')}=${encodePart(pair, '1')}`).join('&')
}

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed())
}
