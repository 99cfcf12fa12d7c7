import { quote } from '../../errors/errors.js'
import { Attributes, Markup, type TagTraits } from '../values/markup.js'
import { dataAttribute } from './attributes.js'
import type { Policy } from './policy.js'
import { decodeReferences } from './references.js'
import { refuse } from './refusal.js'
import { attributeKind, isHarmlessName } from './vocabulary.js'

/** One attribute, with its value in quotes or with none, and the white space after it. */
const ATTRIBUTE = /([^\s"'<>/=]+)(?:="([^"]*)"|='([^']*)')?([\t\n\f\r ]+|$)/gy
/** The kinds whose value `attrs` checks as the text that it is. It takes a script's value for data. */
const CHECKED_AS_TEXT = new Set(['url', 'resource', 'srcset', 'style'])

/**
 * What a macro has rendered, for a place inside a tag. It was escaped as HTML text, so data wrote none of its quotes and
 * cannot have left a value. Names and URLs were not checked there, so it is read back and written as `attrs` would.
 * Text that is not a list of attributes gives nothing.
 */
export function renderedAttributes(html: string, policy: Policy): Attributes | undefined {
  const list = html.replace(/^[\t\n\f\r ]+/, '')
  const found = [...list.matchAll(ATTRIBUTE)]
  const isWhole = found.reduce((length, [text]) => length + text.length, 0) === list.length
  if (!isWhole || !found.every(([, name = '']) => isHarmlessName(name))) return undefined
  // Data can write a row of bare names all by itself.
  if (found.length > 1 && !/["']/.test(list)) return undefined
  const written = ([, name = '', double, single, space]: RegExpMatchArray, tag: TagTraits) =>
    dataAttribute([name, valueFor(name, double ?? single, tag, policy)], [], tag, policy) + space
  const margin = html.slice(0, html.length - list.length)
  return new Attributes((tag) => margin + found.map((attribute) => written(attribute, tag)).join(''))
}

function valueFor(name: string, escaped: string | undefined, { isActive }: TagTraits, policy: Policy): unknown {
  const kind = attributeKind(name.toLowerCase(), isActive, policy)
  if (kind === 'plain') return escaped === undefined ? true : new Markup(escaped)
  if (CHECKED_AS_TEXT.has(kind)) return decodeReferences(escaped ?? '')
  return refuse(
    `a macro's result cannot make the attribute ${quote(name)}; call the macro right in the tag with no filter, or end the print with "| safe" if no data shapes it`,
  )
}
