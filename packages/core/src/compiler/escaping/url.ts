import { DEFAULT_SCHEMES } from '../../runtime/escape/url.js'

/** Where in a URL, or in a list of them, the text so far ends. */
export interface UrlState {
  readonly language: 'url'
  readonly use: 'url' | 'resource' | 'refresh' | 'srcset' | 'animation'
  readonly part:
    | 'start'
    /** After nothing but values, which may all be empty. */
    | 'after-start'
    | 'scheme'
    /** After a first slash, to which a second would add a host. */
    | 'slash'
    | 'path'
    /** In the query, where a parameter begins. */
    | 'parameter'
    /** Elsewhere in the query. */
    | 'query'
    | 'fragment'
    | 'descriptor'
  /** In the part `scheme`, what the author has written of it. */
  readonly scheme: string
  /** Whether a value stands earlier in this URL, and may have begun its query. */
  readonly hasValue: boolean
  /** Whether a value has begun something that nothing has settled yet: a scheme, or what follows the first slash. */
  readonly isOpen: boolean
}

const SCHEME_CHARACTER = /[a-z\d+.-]/i
/** htmx runs the rest of a URL after `js:`. */
const SCRIPT_SCHEMES = ['javascript', 'js']
const KNOWN_SCHEMES = [...DEFAULT_SCHEMES, ...SCRIPT_SCHEMES, 'data', 'cid']
/** A scheme's start that no allowed scheme has. */
export const UNKNOWN_SCHEME = 'x--'
/** Stands for every start that cannot become a scheme, since it does not begin with a letter. */
const NO_SCHEME = '0'

export function urlStart(use: UrlState['use']): UrlState {
  return { language: 'url', use, part: 'start', scheme: '', hasValue: false, isOpen: false }
}

/** Follows the URL standard's scheme states. After an author's `javascript:`, the rest comes back as `script`. */
export function advanceUrl(url: UrlState, text: string): { url: UrlState; script: string | undefined } {
  let { part, scheme, hasValue, isOpen } = url
  const { use } = url
  const isList = use === 'srcset'
  for (let i = 0; i < text.length; i++) {
    const character = text.charAt(i)
    const isSpace = character <= ' '
    if (!isList && '\t\n\r'.includes(character)) continue
    const isFirstSlash = '/\\'.includes(character) && (part === 'start' || part === 'after-start')
    const keepsOpen = part !== 'slash' && (isSpace ? !isList : isFirstSlash || SCHEME_CHARACTER.test(character))
    isOpen &&= keepsOpen

    // A comma in a path may not end the entry, but it does after an empty value.
    const endsEntry = isList
      ? isInQuery(part)
        ? isSpace && text[i - 1] === ','
        : character === ','
      : use === 'animation' && character === ';'
    if (endsEntry) [part, scheme, hasValue] = ['start', '', false]
    else if (part === 'descriptor' || (isSpace && (part === 'start' || (part === 'after-start' && !isList)))) continue
    else if (isList && isSpace) part = 'descriptor'
    else if (character === '#' || part === 'fragment') part = 'fragment'
    else if (character === '?' || (character === '&' && (hasValue || isInQuery(part)))) part = 'parameter'
    else if (isInQuery(part)) part = 'query'
    else if (isFirstSlash) part = 'slash'
    else if (part !== 'start' && part !== 'scheme') part = 'path'
    else if (SCHEME_CHARACTER.test(character)) {
      part = 'scheme'
      scheme += character.toLowerCase()
    } else if (character === ':' && SCRIPT_SCHEMES.includes(scheme)) {
      return { url: { ...url, part: 'path', scheme }, script: text.slice(i + 1) }
    } else part = 'path'
  }
  if (part !== 'scheme') scheme = ''
  else if (/^[^a-z]/.test(scheme)) scheme = NO_SCHEME
  // Forgetting a word that is written in several pieces bounds the states that branches and loops can produce.
  else if (url.scheme !== '' && scheme !== url.scheme && !KNOWN_SCHEMES.some((known) => known.startsWith(scheme))) {
    scheme = UNKNOWN_SCHEME
  }
  return { url: { language: 'url', use, part, scheme, hasValue, isOpen }, script: undefined }
}

export function urlAfterValue(url: UrlState, isOpen: boolean): UrlState {
  let { part } = url
  if (part === 'scheme' || (!isOpen && (part === 'start' || part === 'after-start' || part === 'slash'))) part = 'path'
  else if (part === 'start') part = 'after-start'
  return { ...url, part, scheme: '', hasValue: true, isOpen }
}

export function mayBeInScheme({ part, isOpen }: UrlState): boolean {
  return isOpen || part === 'start' || part === 'scheme'
}

/** A fragment counts, since it is encoded in the same way. */
export function isInQuery(part: UrlState['part']): boolean {
  return part === 'parameter' || part === 'query' || part === 'fragment'
}
