import type { EscaperName } from '../runtime/escape/escapers.js'
import { decodeReferences } from '../runtime/escape/references.js'
import { advanceContent } from './html.js'
import { type Content, PLAIN, type Place } from './place.js'
import { type ScriptState, scriptAfterValue } from './script.js'
import type { StyleState } from './style.js'
import { mayBeInScheme, type UrlState, urlAfterValue } from './url.js'

/** What one place asks of a value that is printed in it. */
export interface Demand {
  /** The place in a reader's words. Two places with the same words can share a print, which gets the escapers of both. */
  readonly where: string
  readonly escapers: readonly EscaperName[]
  /** In a name, what the author has written of it, in the form that `NameGuard` takes. */
  readonly nameStart?: string
  /** Set if no value is safe here. It says what to do instead. */
  readonly fix?: string
}

const QUOTE_IT = "put quotes around the attribute's value"

const refuse = (where: string, fix: string): Demand => ({ where, escapers: [], fix })
const inName = (nameStart: string): Demand => ({ where: 'inside a tag', escapers: [], nameStart })

export function demandAt(place: Place): Demand {
  switch (place.state) {
    case 'text':
      return { where: 'in text', escapers: ['htmlText'] }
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
      return inRawElement(place)
  }
}

function inAttribute(place: Place): Demand {
  const content = contentBeforeValue(place)
  const inner = inContent(content) ?? { where: '', escapers: [] }
  const escapers: EscaperName[] = [...inner.escapers, content.language === 'document' ? 'document' : 'attribute']
  if (place.quote === '') escapers.push('unquoted')
  // After `&`, a value could spell a character reference. In a URL past its scheme, that changes nothing that matters.
  if (
    place.tail !== '' &&
    (content.language !== 'url' || (place.content.language === 'url' && mayBeInScheme(place.content)))
  ) {
    escapers.push('detached')
  }
  return { ...inner, where: `${inner.where} in an attribute's value`.trim(), escapers }
}

function inRawElement({ content, element, tail }: Place): Demand {
  const mayEndElement = tail.startsWith('<')
  const inner = inContent(content)
  if (!inner) {
    const escapers: EscaperName[] = content.language === 'first-line' ? ['attribute', 'keepFirstLine'] : ['attribute']
    return { where: `in <${element}>`, escapers: mayEndElement ? [...escapers, 'detached'] : escapers }
  }
  if (mayEndElement && content.language === 'style')
    return refuse(`after "${tail}" in a style`, 'put a space before it')
  return mayEndElement && inner.escapers.includes('scriptString')
    ? { ...inner, escapers: [...inner.escapers, 'detachedString'] }
    : inner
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
    case 'unknown':
      return refuse('after a printed name', 'write "=" right after the name, with no space')
    default:
      return undefined
  }
}

function inUrl(url: UrlState): Demand {
  const escapers: EscaperName[] = mayBeInScheme(url) ? ['checkedUrl'] : url.part === 'query' ? ['urlQuery'] : []
  if (url.isList) return { where: 'in a list of URLs', escapers: [...escapers, 'urlText', 'listedUrl'] }
  return { where: 'in a URL', escapers: url.isOpen && url.part === 'query' ? [...escapers, 'urlQuery'] : escapers }
}

function inScript({ dialect, mode, last, afterBackslash }: ScriptState): Demand {
  const script = { javascript: 'a script', json: 'JSON', url: 'a javascript: URL' }[dialect]
  const encoded: EscaperName[] = dialect === 'url' ? ['percentSigns'] : []
  if (mode === 'regexp' || mode === 'class') {
    return refuse(`in a regular expression in ${script}`, 'print it in a string, and pass that to new RegExp()')
  }
  if (mode === 'line-comment' || mode === 'block-comment') {
    return refuse(`in a comment in ${script}`, 'move it out, or make the comment a template comment: {# … #}')
  }
  if (afterBackslash) return refuse(`after a backslash in ${script}`, 'write two backslashes to mean one')
  if (mode !== 'code') return { where: `in a string in ${script}`, escapers: ['scriptString', ...encoded] }
  const escapers: EscaperName[] = [dialect === 'json' ? 'jsonValue' : 'scriptValue', ...encoded]
  return { where: `in ${script}`, escapers: last === 'minus' ? [...escapers, 'spaced'] : escapers }
}

function inStyle({ mode, url, afterBackslash }: StyleState): Demand {
  if (afterBackslash) return refuse('after a backslash in a style', 'print the whole character instead')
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
  return { ...inner, where, escapers: inner.escapers.map((name) => (name === 'htmlText' ? 'plainText' : name)) }
}

/** An unfinished character reference is plain text once a value follows it. */
function contentBeforeValue({ state, content, tail }: Place): Content {
  return state === 'value' ? advanceContent(content, decodeReferences(tail)) : content
}

/** The places that a print can end in, an empty value included. `opensWord` says that it went through a guard. */
export function afterValue(place: Place, opensWord: boolean): Place[] {
  switch (place.state) {
    case 'comment':
    case 'cdata':
      return [place, { ...place, tail: '' }]
    case 'tag-open':
    case 'end-tag-open':
    case 'tag-name':
      return [
        {
          ...place,
          state: 'tag-name',
          isEndTag: place.isEndTag || place.state === 'end-tag-open',
          nameHasValue: opensWord,
        },
      ]
    case 'name':
      return [{ ...place, nameHasValue: opensWord || place.nameHasValue }]
    case 'before-name':
    case 'after-name':
    case 'after-value':
      return opensWord ? [{ ...place, state: 'name', attribute: '', tail: '', nameHasValue: true }] : [place]
    case 'before-value':
      return [{ ...place, state: 'value' }]
    case 'value':
    case 'raw': {
      const contents = contentAfterValue(contentBeforeValue(place), opensWord)
      // An empty value leaves an `&` as it was, so the next print is kept from joining it too.
      const tail = place.state === 'value' && place.tail !== '' ? '&' : place.tail
      return contents.map((content) => ({ ...place, content, tail }))
    }
    default:
      return [place]
  }
}

function contentAfterValue(content: Content, opensWord: boolean): Content[] {
  switch (content.language) {
    case 'url':
      return [urlAfterValue(content, opensWord)]
    case 'script':
      return [scriptAfterValue(content)]
    case 'style': {
      const mode = content.mode === 'before-url' ? 'bare-url' : content.mode
      return [{ ...content, mode, url: content.url && urlAfterValue(content.url, opensWord) }]
    }
    case 'document':
      return afterValue(content.place, opensWord).map((place) => ({ language: 'document', place }))
    case 'type':
      // Any type is possible. Values escaped for JavaScript hold no markup, so that is the safe reading.
      return [{ language: 'type', text: 'module;' }]
    case 'first-line':
      return [PLAIN]
    default:
      return [content]
  }
}
