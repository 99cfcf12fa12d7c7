import { BOOLEAN_ATTRIBUTES } from '../../runtime/escape/boolean-attributes.js'
import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { advance } from './html.js'
import { isBetweenAttributes, isPlainXml, openWord, PLAIN, type Place } from './place.js'

/*
 * Two kinds of attribute whose whole value is one print. The print then writes some of the text around it.
 */

/** A boolean attribute, cut out of the texts on either side of its print. */
export interface BooleanAttribute {
  /** What stays of the text before the print. */
  readonly head: string
  /** What the print writes around its value. */
  readonly before: string
  readonly after: string
  /** What stays of the text after the print. */
  readonly rest: string
}

const LAST_ATTRIBUTE = /(?<![^\t\n\f\r "'])([a-z]+)([\t\n\f\r ]*=[\t\n\f\r ]*)(["']?)$/i
/** This bounds the time that finding the attribute takes. */
const LONGEST_OPENING = 64
const ENDS_ATTRIBUTE = /^(?:[\t\n\f\r >]|\/>)/

/** The boolean attribute that `text` ends by opening and `following` begins by closing, if there is one. */
export function booleanAttributeAround(
  places: readonly Place[],
  text: string,
  following: string,
  named: NamedAttributes,
): BooleanAttribute | undefined {
  const [opening = '', name = '', equals = '', quote = ''] = LAST_ATTRIBUTE.exec(text.slice(-LONGEST_OPENING)) ?? []
  if (!BOOLEAN_ATTRIBUTES.has(name.toLowerCase())) return undefined
  if (quote === '' ? !ENDS_ATTRIBUTE.test(following) : !following.startsWith(quote)) return undefined
  const spaced = text.slice(0, -opening.length)
  const isInTag = (place: Place) => isBetweenAttributes(place) && !isPlainXml(place)
  if (!places.every((place) => isInTag(advance(place, spaced, named)))) return undefined
  const rest = following.slice(quote.length)
  // The space before it goes with it, unless that is needed to end what stands there.
  const needsSpace = !/^[\t\n\f\r >]/.test(rest) || (!/\s\S/.test(spaced) && places.some(isUnfinished))
  const head = needsSpace ? spaced : spaced.trimEnd()
  return { head, before: spaced.slice(head.length) + name + equals + (quote || '"'), after: quote || '"', rest }
}

function isUnfinished(place: Place): boolean {
  return openWord(place) !== undefined || place.quoteIsSupplied
}

/** Whether `text` is the `="` between a printed name and its whole value, as in `{{ name }}="{{ value }}"`. */
export function joinsPair(places: readonly Place[], text: string, following: string, named: NamedAttributes): boolean {
  if (!/^=["']$/.test(text) || !following.startsWith(text.charAt(1))) return false
  const isPlainName = (place: Place) => place.state === 'name' && advance(place, text, named).content === PLAIN
  return places.every((place) => openWord(place) === 'name' && isPlainName(place))
}
