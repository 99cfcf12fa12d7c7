import { DEFAULT_SCHEMES } from '../../runtime/escape/url.js'

/** Where in a URL, or in a `srcset` list of them, the text so far ends. */
export interface UrlState {
  readonly language: 'url'
  readonly part: 'start' | 'scheme' | 'path' | 'query' | 'descriptor'
  /** In the part `scheme`, what the author has written of it. */
  readonly scheme: string
  readonly isList: boolean
  /** Whether a value stands earlier in this URL, and may have begun its query. */
  readonly hasValue: boolean
  /** Whether a value may have begun a scheme that nothing has settled yet. */
  readonly isOpen: boolean
}

const SCHEME_CHARACTER = /[a-z\d+.-]/i
const KNOWN_SCHEMES = [...DEFAULT_SCHEMES, 'data', 'javascript']
/** A scheme's start that no allowed scheme has. */
export const UNKNOWN_SCHEME = 'x--'

export function urlStart(isList: boolean): UrlState {
  return { language: 'url', part: 'start', scheme: '', isList, hasValue: false, isOpen: false }
}

/** Follows the URL standard's scheme states. After an author's `javascript:`, the rest comes back as `script`. */
export function advanceUrl(url: UrlState, text: string): { url: UrlState; script: string | undefined } {
  let { part, scheme, hasValue, isOpen } = url
  const { isList } = url
  for (let i = 0; i < text.length; i++) {
    const character = text.charAt(i)
    const isSpace = character <= ' '
    const inScheme = part === 'start' || part === 'scheme'
    if (isOpen && (isSpace ? isList : !SCHEME_CHARACTER.test(character))) isOpen = false

    // A comma in a path may not end the entry, but it does after an empty value.
    if (isList && (part === 'query' ? isSpace && text[i - 1] === ',' : character === ',')) {
      ;[part, scheme, hasValue] = ['start', '', false]
    } else if (part === 'descriptor' || (isSpace && part === 'start')) continue
    else if (isList && isSpace) part = 'descriptor'
    else if (character === '?' || character === '#' || (character === '&' && hasValue)) part = 'query'
    else if (!inScheme || '\t\n\r'.includes(character)) continue
    else if (SCHEME_CHARACTER.test(character)) {
      part = 'scheme'
      scheme += character.toLowerCase()
    } else if (character === ':' && scheme === 'javascript')
      return { url: { ...url, part: 'path' }, script: text.slice(i + 1) }
    else part = 'path'
  }
  if (part !== 'scheme') scheme = ''
  // Forgetting a word that is written in several pieces bounds the states that branches and loops can produce.
  else if (url.scheme !== '' && scheme !== url.scheme && !KNOWN_SCHEMES.some((known) => known.startsWith(scheme))) {
    scheme = UNKNOWN_SCHEME
  }
  return { url: { language: 'url', part, scheme, isList, hasValue, isOpen }, script: undefined }
}

export function urlAfterValue(url: UrlState, isOpen: boolean): UrlState {
  const part = url.part === 'start' || url.part === 'scheme' ? 'path' : url.part
  return { ...url, part, scheme: '', hasValue: true, isOpen }
}

export function mayBeInScheme({ part, isOpen }: UrlState): boolean {
  return isOpen || part === 'start' || part === 'scheme'
}
