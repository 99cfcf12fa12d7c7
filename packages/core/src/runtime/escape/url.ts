import { isSearchParams } from '../../realms.js'
import { Markup, Trusted, UrlEncoded } from '../values/markup.js'
import { toText } from '../values/values.js'
import { decodeReferences } from './references.js'
import { replaceEach } from './replace-each.js'

export const DEFAULT_SCHEMES = ['http', 'https', 'mailto', 'tel', 'sms', 'ftp']
export const BLOCKED_URL = 'about:invalid#blocked'

const { charCodeAt } = String.prototype
const SLASH = 0x2f
const BACKSLASH = 0x5c
const SHORT_QUERY_VALUE = 48
const HTTPS = Buffer.from('https:')
const SCHEME = /^[a-z][a-z\d+.-]*(?=:)/i
/** A raster image in the URL itself, or a part of the same email. */
const INLINE_IMAGE = /^(?:cid:|data:image\/(?:png|apng|gif|jpe?g|webp|avif|bmp|x-icon|vnd\.microsoft\.icon)[;,])/i
const SRCSET_ENTRY = /([^\t\n\f\r ,][^\t\n\f\r ]*)((?<=,)|[^,]*)/g

/** Markup is decoded, so that its entities are not escaped again and cannot hide a scheme. */
export function urlText(value: unknown): string {
  if (typeof value === 'string') return value
  return value instanceof Markup ? decodeReferences(value.toString()) : toText(value)
}

/** A URL's start as a browser reads it: without leading controls and spaces, and without tabs and line ends. */
export function asBrowserReads(url: string): string {
  let start = 0
  while (url.charCodeAt(start) <= 0x20) start++
  return withoutLineEnds(url.slice(start))
}

export function withoutLineEnds(url: string): string {
  return url.replace(/[\t\n\r]/g, '')
}

export function schemeOf(url: string): string | undefined {
  return SCHEME.exec(url)?.[0].toLowerCase()
}

export function isAllowedUrl(url: string, schemes: ReadonlySet<string>, allowsImages: boolean): boolean {
  if (isPlainlyAllowed(url) || !url.includes(':')) return true
  const read = asBrowserReads(url)
  const scheme = schemeOf(read)
  return scheme === undefined || schemes.has(scheme) || (allowsImages && INLINE_IMAGE.test(read))
}

/** Whether it starts with `/` or `https:`, as nearly every URL does. */
export function isPlainlyAllowed(url: string): boolean {
  if (url.length < HTTPS.length) return false
  if (charCodeAt.call(url, 0) === SLASH) return true
  for (let i = 0; i < HTTPS.length; i++) if (charCodeAt.call(url, i) !== HTTPS[i]) return false
  return true
}

export function checkedUrl(value: unknown, schemes: ReadonlySet<string>): string {
  const url = urlText(value)
  return isAllowedUrl(url, schemes, true) ? url : BLOCKED_URL
}

/** For a URL whose content is used whatever type it claims, as a script's is. */
export function checkedResource(value: unknown, schemes: ReadonlySet<string>): string {
  const url = urlText(value)
  return isAllowedUrl(url, schemes, false) ? url : BLOCKED_URL
}

/** Browsers read a backslash as a slash. */
export function startsWithSlash(text: string): boolean {
  const first = charCodeAt.call(text, 0)
  return first === SLASH || first === BACKSLASH || (first < 0x20 && /^[\t\n\r]+[/\\]/.test(text))
}

/** After a URL's first slash, where a second would begin a host's name. `/./a` leads to `/a`. */
export function notHost(value: unknown): unknown {
  if (typeof value === 'number') return value
  const text = urlText(value)
  return startsWithSlash(text) ? `.${text}` : value
}

/** The same, where the author's next slash follows the value. */
export function notHostOrEmpty(value: unknown): unknown {
  if (typeof value === 'number') return value
  const text = urlText(value)
  const isBlank = !(charCodeAt.call(text, 0) > 0x20) && withoutLineEnds(text) === ''
  return isBlank || startsWithSlash(text) ? `.${text}` : value
}

/** For the entries that a value adds to an animation's `values`. */
export function checkedEntries(value: unknown, schemes: ReadonlySet<string>): string {
  return replaceEach(urlText(value), /(?<=;)[^;]+/g, (entry) => checkedUrl(entry, schemes))
}

/** For a value in `values` whose last entry the next piece could make into a scheme. */
export function oneEntry(value: unknown): string {
  return replaceEach(urlText(value), /;/g, percentEscape)
}

/** For a value that is a whole `srcset`. */
export function checkedUrlList(value: unknown, schemes: ReadonlySet<string>): string {
  return replaceEach(urlText(value), SRCSET_ENTRY, (_, url: string, rest: string) => checkedUrl(url, schemes) + rest)
}

/** Keeps a URL inside its `srcset` entry. */
export function listedUrl(url: string): string {
  return replaceEach(url, /[\t\n\f\r ]|^,|,$/g, percentEscape)
}

/** Where a parameter begins, what is marked safe is a query already. */
export function readyQuery(value: unknown): unknown {
  return value instanceof Trusted ? new UrlEncoded(urlText(value)) : value
}

export function urlQuery(value: unknown): string {
  if (typeof value === 'string') return queryText(value)
  if (value instanceof UrlEncoded || isSearchParams(value)) return value.toString()
  if (value instanceof Trusted && /^&[^\s&=]+=/.test(urlText(value))) return urlText(value)
  return queryText(urlText(value))
}

/** For each of the first 256 characters, its encoding, or nothing if it stands for itself. */
let queryEscapes: readonly string[] | undefined

/** Most values are a few words, which are done here in less time than it takes to call the native encoder. */
function queryText(text: string): string {
  const { length } = text
  if (length > SHORT_QUERY_VALUE) return percentEncoded(text)
  queryEscapes ??= Array.from({ length: 256 }, (_, code) =>
    percentEncoded(String.fromCharCode(code)).replace(/^.$/, ''),
  )
  let encoded = ''
  let from = 0
  for (let index = 0; index < length; index++) {
    const code = charCodeAt.call(text, index)
    if (code > 0xff) return percentEncoded(text)
    const replacement = queryEscapes[code] as string
    if (replacement.length === 0) continue
    encoded += text.slice(from, index) + replacement
    from = index + 1
  }
  return from === 0 ? text : encoded + text.slice(from)
}

function percentEncoded(text: string): string {
  const encoded = encodeURIComponent(text.toWellFormed())
  return encoded.includes("'") ? replaceEach(encoded, /'/g, () => '%27') : encoded
}

function percentEscape(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
