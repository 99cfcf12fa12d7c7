import { Fault } from '../../errors/errors.js'
import { isErrorOf } from '../../realms.js'
import type { Render } from '../../runtime/render.js'
import { joinedText } from '../../runtime/values/joining.js'
import { JsonText, Markup, UrlEncoded, unwrapped } from '../../runtime/values/markup.js'
import { checkLength, repetitionGuard } from '../../runtime/values/sizes.js'
import { ready } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { builtin } from '../builtin.js'
import { attributeOf, exposed } from './attributes.js'
import { isNothing, stringOf } from './conversions.js'

const JSON_SPACE = /^[ \t\r\n]*$/

export function encodingFilters() {
  return {
    dump: builtin({
      help: 'The value as JSON.',
      parameters: ['indent'],
      readsWhole: true,
      apply: dump,
    }),
    urlencode: builtin({
      help: 'Percent-encodes text, or makes a query string of an object.',
      readsWhole: true,
      apply: urlencode,
    }),
  }
}

/** As `JSON.stringify`, so a Map is `{}` and `undefined` gives `undefined`. */
function dump(this: Render, value: unknown, indent?: unknown): JsonText | string | undefined {
  const given = unwrapped(indent)
  const space = typeof given === 'string' || typeof given === 'number' ? given : undefined
  const json = stringify(value, space)
  checkLength(this, 'dump', json?.length ?? 0)
  // With any other indent the text is not JSON, and a script must not run it.
  return json === undefined || (typeof space === 'string' && !JSON_SPACE.test(space)) ? json : new JsonText(json)
}

function stringify(value: unknown, space: string | number | undefined): string | undefined {
  const visit = repetitionGuard(value)
  function replacer(this: Record<string, unknown>, key: string, held: unknown): unknown {
    visit(held)
    return asDumped(this, key, held)
  }
  try {
    return JSON.stringify(value, replacer, space)
  } catch (error) {
    if (!(isErrorOf(error, TypeError) && error.message.includes('circular'))) throw error
    throw new Fault('invalid-call', '"dump" was given a value that holds itself', { cause: error })
  }
}

function asDumped(holder: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === 'bigint') throw wrongValue('dump', 'what JSON can hold', value)
  // Markup has been through its `toJSON` by now, so only its holder can tell it from a string.
  return typeof value === 'string' && holder[key] instanceof Markup ? exposed(holder[key]) : ready(value)
}

/** Anything but a string is read as pairs of name and value, and a number has none. */
function urlencode(this: Render, given: unknown): UrlEncoded | '' {
  const encoded = queryOf(this, exposed(given))
  // An object would count as true.
  return encoded === '' ? '' : new UrlEncoded(encoded)
}

function queryOf(render: Render, value: unknown): string {
  if (typeof value === 'string') return encode(value)
  const pairs: unknown[] = Array.isArray(value) ? [...value] : isNothing(value) ? [] : Object.entries(value)
  const encodePart = (pair: unknown, index: string) => encode(stringOf(attributeOf('urlencode', pair, index)))
  const texts = pairs.map((pair) => `${encodePart(pair, '0')}=${encodePart(pair, '1')}`)
  return joinedText(render, 'urlencode', texts, '&')
}

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed())
}
