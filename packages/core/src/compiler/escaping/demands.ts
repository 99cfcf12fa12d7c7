import type { EscaperName } from '../../runtime/escape/escapers.js'
import { contentBeforeValue } from './after-value.js'
import { inContent } from './content-demands.js'
import { type Demand, demand, refusal, withMore } from './demand.js'
import { HTML_TAG } from './html.js'
import { HTML_TEXT, isActive, isPlainXml, type Place } from './place.js'
import { isInQuery } from './url.js'

/** What a place asks of a value. `following` is the author's text right after it, if that is known. */
export function demandAt(place: Place, following = ''): Demand {
  const inner = inState(place, following)
  return place.isXml ? withMore(inner, 'xmlCharacters') : inner
}

function inState(place: Place, following: string): Demand {
  switch (place.state) {
    case 'text':
      return inText(place, 'in text', 'htmlText')
    case 'comment':
    case 'bogus-comment':
      return inComment(place, following)
    case 'cdata':
      return inCdata(place, following)
    case 'declaration':
      return refusal('right after "<!"', 'write the start of the comment or doctype in the template')
    case 'tag-open':
    case 'end-tag-open':
    case 'tag-name':
      return inName(place, (place.state === 'end-tag-open' || place.isEndTag ? '</' : '<') + place.element)
    case 'before-name':
    case 'after-name':
      return inName(place, ' ')
    case 'name':
      return inName(place, ` ${place.attribute}`)
    case 'after-value':
      return inName(place, '')
    case 'before-value':
    case 'after-supplied-quote':
    case 'cut-value':
      return refusal('in an attribute without quotes', "put quotes around the attribute's value")
    case 'value':
      return inAttribute(place, following)
    case 'raw':
    case 'file':
      return inRawElement(place, following)
  }
}

function inName(place: Place, start: string): Demand {
  return { ...demand('inside a tag'), name: { start, isActive: isActive(place), isXml: place.isXml } }
}

function inText({ content, tail }: Place, where: string, escaper: EscaperName): Demand {
  const escapers = [escaper]
  if (content.language === 'first-line' && !content.isOpen) escapers.push('keepFirstLine')
  if (tail !== '' && !tail.startsWith('-')) escapers.push('detached')
  return demand(where, ...escapers)
}

function inComment({ state, content, isXml }: Place, following: string): Demand {
  const where = 'in a comment'
  const inner =
    content.language === 'document'
      ? inSection(content.place, where, following)
      : demand(where, 'attribute', 'commentEnd')
  return isXml && state === 'comment' ? withMore(inner, 'xmlComment') : inner
}

/** A section with the author's tags in it is HTML for whoever reads the feed, and so keeps its references. */
function inCdata(place: Place, following: string): Demand {
  const where = 'in a CDATA section'
  if (place.content.language === 'document') return inSection(place.content.place, where, following)
  const [rest = ''] = following.split(']]>', 1)
  return isPlainXml(place) && HTML_TAG.test(rest) ? inSection(HTML_TEXT, where, following) : demand(where, 'cdata')
}

/** For the HTML inside a conditional comment or a CDATA section, which nothing decodes before it is parsed. */
function inSection(place: Place, section: string, following: string): Demand {
  // No quotes are supplied there.
  const inner = demandAt(place.state === 'before-value' ? { ...place, state: 'value' } : place, following)
  const isText = place.state === 'text' || place.state.endsWith('comment')
  const where = isText ? section : `${inner.where} ${section}`
  // A script or style would not decode the reference, so it gets one only where the section could end.
  const isSafe = place.state === 'raw' && /^[^-!\]>]/.test(following) && !inner.escapers.includes('attribute')
  return isSafe ? { ...inner, where } : withMore({ ...inner, where }, 'commentEnd')
}

function inAttribute(place: Place, following: string): Demand {
  const content = contentBeforeValue(place)
  const isDocument = content.language === 'document'
  const inner = isDocument ? inDocument(content.place, following) : (inContent(place, following) ?? demand(''))
  const escapers: EscaperName[] = [...inner.escapers, isDocument ? 'document' : 'attribute']
  if (place.quote === '') escapers.push('unquoted')
  const isQuery = place.content.language === 'url' && isInQuery(place.content.part)
  if (isQuery ? place.tail === '&' : place.tail !== '') escapers.push(isQuery ? 'detachedKey' : 'detached')
  return { ...inner, where: `${inner.where} in an attribute's value`.trim(), escapers }
}

function inRawElement(place: Place, following: string): Demand {
  const { content, element, tail } = place
  const inner = inContent(place, following)
  if (!inner) return inText(place, `in <${element}>`, 'attribute')
  if (tail === '' || tail.startsWith('-')) return inner
  if (content.language === 'style') return refusal(`right after "${tail}" in a style`, 'put a space before it')
  if (inner.escapers.includes('scriptString')) return withMore(inner, 'detachedString')
  // A name could finish the element's end tag, or in SVG a character reference.
  const mayFinish = tail !== '<' && !inner.escapers.some((name) => name === 'scriptValue' || name === 'jsonValue')
  return mayFinish && !inner.fix ? refusal(`right after "${tail}" in a script`, 'put a space before it') : inner
}

function inDocument(place: Place, following: string): Demand {
  const inner = demandAt(place, following)
  const where = `${inner.where} in srcdoc`
  if (inner.name || inner.escapers.includes('document')) {
    return refusal(where, 'print only text and the values of attributes there')
  }
  // Each escaper applies once, and this one comes after `document`.
  if (inner.escapers.includes('detached'))
    return refusal(`right after "${place.tail}" in srcdoc`, 'put a space before it')
  return { ...inner, where, escapers: inner.escapers.map((name) => (name === 'htmlText' ? 'plainText' : name)) }
}
