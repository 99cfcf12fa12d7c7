import type { EscaperName } from '../../runtime/escape/escapers.js'
import { contentBeforeValue } from './after-value.js'
import type { Content, Place } from './place.js'
import { type ScriptState, scriptAfterValue } from './script.js'
import type { StyleState } from './style.js'
import { mayBeInScheme, type UrlState } from './url.js'

/** What one place asks of a value that is printed in it. */
export interface Demand {
  /** The place in a reader's words. Two places with the same words can share a print, which gets the escapers of both. */
  readonly where: string
  readonly escapers: readonly EscaperName[]
  /** In a name, what the author has written of it, in the form that `NameGuard` takes. */
  readonly nameStart?: string | undefined
  /** Set if no value is safe here. It says what to do instead. */
  readonly fix?: string | undefined
}

const QUOTE_IT = "put quotes around the attribute's value"

const refuse = (where: string, fix: string): Demand => ({ where, escapers: [], fix })
const inName = (nameStart: string): Demand => ({ where: 'inside a tag', escapers: [], nameStart })

export function demandAt(place: Place): Demand {
  // Every key is its own, so that a polluted `Object.prototype` supplies none.
  return { nameStart: undefined, fix: undefined, ...inState(place) }
}

function inState(place: Place): Demand {
  switch (place.state) {
    case 'text':
      return inText(place, 'in text', 'htmlText')
    case 'comment':
    case 'bogus-comment':
    case 'cdata':
      return { where: place.state === 'cdata' ? 'in a CDATA section' : 'in a comment', escapers: ['comment'] }
    case 'declaration':
      return refuse('right after "<!"', 'write the start of the comment or doctype in the template')
    case 'tag-open':
    case 'end-tag-open':
    case 'tag-name':
      return inName((place.state === 'end-tag-open' || place.isEndTag ? '</' : '<') + place.element)
    case 'before-name':
    case 'after-name':
      return inName(' ')
    case 'name':
      return inName(` ${place.attribute}`)
    case 'after-value':
      return inName('')
    case 'before-value':
    case 'after-supplied-quote':
    case 'cut-value':
      return refuse('in an attribute without quotes', QUOTE_IT)
    case 'value':
      return inAttribute(place)
    case 'raw':
    case 'file':
      return inRawElement(place)
  }
}

function inText({ content, tail }: Place, where: string, escaper: EscaperName): Demand {
  const escapers = [escaper]
  if (content.language === 'first-line') escapers.push('keepFirstLine')
  if (tail !== '' && !tail.startsWith('-')) escapers.push('detached')
  return { where, escapers }
}

function inAttribute(place: Place): Demand {
  const content = contentBeforeValue(place)
  const inner = inContent(content) ?? { where: '', escapers: [] }
  const escapers: EscaperName[] = [...inner.escapers, content.language === 'document' ? 'document' : 'attribute']
  if (place.quote === '') escapers.push('unquoted')
  const isInQuery = place.content.language === 'url' && place.content.part === 'query'
  if (isInQuery ? place.tail === '&' : place.tail !== '') escapers.push(isInQuery ? 'detachedKey' : 'detached')
  return { ...inner, where: `${inner.where} in an attribute's value`.trim(), escapers }
}

function inRawElement(place: Place): Demand {
  const { content, element, tail } = place
  const inner = inContent(content)
  if (!inner) return inText(place, `in <${element}>`, 'attribute')
  if (tail === '' || tail.startsWith('-')) return inner
  if (content.language === 'style') return refuse(`right after "${tail}" in a style`, 'put a space before it')
  return inner.escapers.includes('scriptString') ? { ...inner, escapers: [...inner.escapers, 'detachedString'] } : inner
}

function inContent(content: Content): Demand | undefined {
  switch (content.language) {
    case 'url':
      return inUrl(content)
    case 'script':
      return inScript(content)
    case 'style':
      return inStyle(content)
    case 'document':
      return inDocument(content.place)
    case 'question':
      return { where: '', escapers: ['notCode'] }
    case 'unknown':
      return refuse('after a printed name', 'write "=" right after the name, with no space')
    default:
      return undefined
  }
}

function inUrl(url: UrlState): Demand {
  const escapers: EscaperName[] = mayBeInScheme(url) ? ['checkedUrl'] : []
  // In a descriptor, a comma would start another entry.
  if (url.part === 'query' || url.part === 'descriptor') escapers.push('urlQuery')
  if (url.isList) return { where: 'in a list of URLs', escapers: [...escapers, 'urlText', 'listedUrl'] }
  return { where: 'in a URL', escapers }
}

function inScript(state: ScriptState): Demand {
  const { dialect, last, pending } = state
  const { mode } = scriptAfterValue(state)
  const script = { javascript: 'a script', json: 'JSON', url: 'a javascript: URL' }[dialect]
  const encoded: EscaperName[] = dialect === 'url' ? ['percentSigns'] : []
  if (mode === 'regexp' || mode === 'class') {
    return refuse(`in a regular expression in ${script}`, 'print it in a string, and pass that to new RegExp()')
  }
  if (mode === 'line-comment' || mode === 'block-comment') {
    return refuse(`in a comment in ${script}`, 'move it out, or make the comment a template comment: {# … #}')
  }
  if (pending.includes('%')) return refuse(`after "%" in ${script}`, 'write %25 to mean a percent sign')
  if (pending === '\\') return refuse(`after a backslash in ${script}`, 'write two backslashes to mean one')
  if (mode !== 'code') return { where: `in a string in ${script}`, escapers: ['scriptString', ...encoded] }
  const escapers: EscaperName[] = [dialect === 'json' ? 'jsonValue' : 'scriptValue', ...encoded]
  return { where: `in ${script}`, escapers: last === 'minus' ? [...escapers, 'spaced'] : escapers }
}

function inStyle({ mode, url, pending }: StyleState): Demand {
  if (pending === '\\') return refuse('after a backslash in a style', 'print the whole character instead')
  if (mode === 'code') return { where: 'in a style', escapers: ['styleValue'] }
  if (mode === 'comment') return { where: 'in a comment in a style', escapers: ['styleComment'] }
  if (!url) return { where: 'in a string in a style', escapers: ['styleString'] }
  const isQuoted = mode === '"' || mode === "'"
  const escapers = [...inUrl(url).escapers, isQuoted ? 'styleString' : 'styleUrl'] as const
  return { where: isQuoted ? 'in url("…")' : 'in url(…)', escapers }
}

function inDocument(place: Place): Demand {
  const inner = demandAt(place)
  const where = `${inner.where} in srcdoc`
  if (inner.nameStart !== undefined || inner.escapers.includes('document')) {
    return refuse(where, 'print only text and the values of attributes there')
  }
  // Each escaper applies once, and this one comes after `document`.
  if (inner.escapers.includes('detached'))
    return refuse(`right after "${place.tail}" in srcdoc`, 'put a space before it')
  return { ...inner, where, escapers: inner.escapers.map((name) => (name === 'htmlText' ? 'plainText' : name)) }
}
