import { Markup } from '../../runtime/values/markup.js'
import { toText } from '../../runtime/values/values.js'
import { splitAtTags } from './tags.js'

const REFERENCE = /(&[#\w]*;?)/g

/** The result of shortening `value`. It is still markup if `value` was, and no tag or character reference suffered. */
export function shortened(value: unknown, result: string): string | Markup {
  return value instanceof Markup && isIntact(value.toString(), result) ? new Markup(result) : result
}

function isIntact(source: string, result: string): boolean {
  const references = new Set(source.match(REFERENCE))
  if (result.match(REFERENCE)?.some((reference) => !references.has(reference))) return false
  return tagsOf(result) === tagsOf(source)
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
  return new Markup(changeEven(splitAtTags(value.toString()), (text) => changeEven(text.split(REFERENCE), change)))
}
