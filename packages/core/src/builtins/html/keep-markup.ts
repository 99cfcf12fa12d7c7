import { decodeReferences } from '../../runtime/escape/references.js'
import { Markup, Stripped, Trusted } from '../../runtime/values/markup.js'
import { toText } from '../../runtime/values/values.js'
import { splitAtTags } from './tags.js'

const REFERENCE = /(&[#\w]*;?)/g

export function stripped(html: string): Stripped {
  return new Stripped(html, decodeReferences(html))
}

/** Markup that a modifier made from `source`, and that has no tags if that had none. */
export function markupLike(source: Markup, html: string): Markup {
  return source instanceof Stripped ? stripped(html) : new Markup(html)
}

/** The result of shortening `value`. It is still markup if `value` was, and no tag or character reference suffered. */
export function shortened(value: unknown, result: string): string | Markup {
  if (!(value instanceof Markup)) return result
  const source = value.toString()
  if (result === source) return value
  // With no tags to suffer, it need only lose the reference that was cut.
  if (value instanceof Stripped) return stripped(withWholeReferences(source, result))
  if (withWholeReferences(source, result) !== result || tagsOf(result) !== tagsOf(source)) return result
  // Trusted markup may be attributes, whose values must not lose their quotes to an argument from the data.
  const keepsQuotes = source.replace(/[^="']+/g, '') === result.replace(/[^="']+/g, '')
  return value instanceof Trusted && keepsQuotes ? new Trusted(result) : new Markup(result)
}

function withWholeReferences(source: string, result: string): string {
  const references = new Set(source.match(REFERENCE))
  return result.replace(REFERENCE, (reference) => (references.has(reference) ? reference : ''))
}

function tagsOf(html: string): string {
  return splitAtTags(html)
    .filter((_, index) => index % 2 === 1)
    .join('')
}

/** Applies a change of case. In markup it passes over tags and character references, where case has meaning. */
export function recased(value: unknown, change: (text: string) => string): string | Markup {
  if (!(value instanceof Markup)) return change(toText(value))
  const changeEven = (pieces: string[], each: (text: string) => string) =>
    pieces.map((piece, index) => (index % 2 === 0 ? each(piece) : piece)).join('')
  return markupLike(
    value,
    changeEven(splitAtTags(value.toString()), (text) => changeEven(text.split(REFERENCE), change)),
  )
}
