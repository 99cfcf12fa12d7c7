import type { EscaperName } from '../../runtime/escape/escapers.js'
import { ANY_PURPOSE, contentBeforeValue } from './after-value.js'
import { type Demand, demand, refusal, withMore } from './demand.js'
import { isForeign, type Place } from './place.js'
import { inDirective, inScript, inTrigger } from './script-demands.js'
import type { StyleState } from './style.js'
import { isInQuery, mayBeInScheme, type UrlState } from './url.js'

// These look at the text after a print, for what its own place does not tell.
const LATER_PURPOSE = /^[^<>]*?[\s"'](?:rel|http-equiv)\s*=\s*["']?([^"'>]*)/i
const BEFORE_BLOCK = /^[^;{}"'<]*\{/
const REST_OF_PROPERTY = /^(?:[\w-]+\s*|\s*):/
const END_OF_SELECTOR = /^\s*[{,]/

/** What the language of an attribute's value or a raw element's content asks for, or nothing if it is plain text. */
export function inContent(place: Place, following: string): Demand | undefined {
  const content = contentBeforeValue(place)
  switch (content.language) {
    case 'url': {
      const isIcon = place.element === 'link' && /icon|image/i.test(purposeOf(place, following))
      return inUrl(isIcon && content.use === 'resource' ? { ...content, use: 'url' } : content, following)
    }
    case 'script':
      return inScript(content, following, place.state === 'file')
    case 'directive':
      return inDirective(content, following)
    case 'trigger':
      return inTrigger(content, following)
    case 'style': {
      const inner = { ...inStyle(content, following), isCode: true }
      // SVG and XML would read the "<" of a comparison as a tag's.
      const isDecoded = place.state === 'raw' && isForeign(place) && !place.inCdata
      return isDecoded && inner.escapers.includes('styleCondition') ? withMore(inner, 'plainText') : inner
    }
    case 'question':
      return demand('', 'notCode')
    case 'settings':
      return demand('', 'htmxSettings')
    case 'unknown':
      return refusal('after a printed name', 'write "=" right after the name, with no space')
    case 'refresh': {
      const purpose = purposeOf(place, following)
      if (/refresh/i.test(purpose) || /^[\s;,]*url\s*=/i.test(following)) return demand('', 'refreshUrl')
      return purpose === ANY_PURPOSE ? demand('', 'possibleRefresh') : undefined
    }
    case 'text':
    case 'first-line':
    case 'purpose':
    case 'document':
      return place.element === 'meta' && place.purpose === ANY_PURPOSE ? demand('', 'possibleRefresh') : undefined
  }
}

function purposeOf({ purpose }: Place, following: string): string {
  if (purpose !== undefined) return purpose
  const later = LATER_PURPOSE.exec(following)
  // Where the text ends in that attribute, a print goes on with it.
  return later?.[0] === following ? ANY_PURPOSE : (later?.[1] ?? '')
}

function inUrl(url: UrlState, following: string): Demand {
  const { use, part } = url
  const escapers: EscaperName[] = []
  if (mayBeInScheme(url)) escapers.push(use === 'resource' || use === 'refresh' ? 'checkedResource' : 'checkedUrl')
  if (mayBeInScheme(url) && use === 'refresh') escapers.push('withoutQuote')
  if (part === 'parameter') escapers.push('readyQuery')
  // In a descriptor, a comma would start another entry.
  if (isInQuery(part) || part === 'descriptor') escapers.push('urlQuery')
  if (use === 'srcset') return demand('in a list of URLs', ...escapers, 'urlText', 'listedUrl')
  if (use === 'animation') escapers.push(/^\s*[;"']/.test(following) ? 'checkedEntries' : 'oneEntry')
  return demand('in a URL', ...escapers)
}

function inStyle(state: StyleState, following: string): Demand {
  const { mode, url, pending, position } = state
  if (pending === '\\') return refusal('after a backslash in a style', 'print the whole character instead')
  if (mode === 'code') {
    const inner = demand('in a style', inRule(state, following))
    return position.touches === 'word' || position.touches === 'value' ? withMore(inner, 'detachedCall') : inner
  }
  if (mode === 'comment') return demand('in a comment in a style', 'styleComment')
  if (!url) return demand('in a string in a style', 'styleString')
  const isQuoted = mode === '"' || mode === "'"
  const { escapers } = inUrl(url, following)
  return isQuoted ? demand('in url("…")', ...escapers, 'styleString') : demand('in url(…)', ...escapers, 'styleUrl')
}

function inRule({ isAttribute, position: { depth, part, touches } }: StyleState, following: string): EscaperName {
  if (part === 'condition') return 'styleCondition'
  const isNestedRule = !isAttribute && depth > 0 && BEFORE_BLOCK.test(following)
  if (part === 'selector' || isNestedRule || (part === 'start' && depth === 0)) {
    if (touches === 'word' || touches === 'mark') return 'styleName'
    // A value that is a whole selector may as well be several.
    return part === 'start' && END_OF_SELECTOR.test(following) ? 'styleValue' : 'styleSelector'
  }
  return part === 'start' && !REST_OF_PROPERTY.test(following) ? 'styleDeclarations' : 'styleValue'
}
