import { Markup, UrlEncoded } from '../values/markup.js'
import { toText } from '../values/values.js'
import { decodeReferences } from './references.js'

export const DEFAULT_SCHEMES = ['http', 'https', 'mailto', 'tel', 'sms', 'ftp']
export const BLOCKED_URL = 'about:invalid#blocked'

const { charCodeAt } = String.prototype
const SLASH = 0x2f
const HTTPS = Buffer.from('https:')
const SCHEME = /^[a-z][a-z\d+.-]*(?=:)/i
const RASTER_IMAGE = /^data:image\/(?:png|apng|gif|jpe?g|webp|avif|bmp|x-icon|vnd\.microsoft\.icon)[;,]/i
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
  return url.slice(start).replace(/[\t\n\r]/g, '')
}

export function isAllowedUrl(url: string, schemes: ReadonlySet<string>): boolean {
  if (isPlainlyAllowed(url) || !url.includes(':')) return true
  const read = asBrowserReads(url)
  const scheme = SCHEME.exec(read)?.[0].toLowerCase()
  return scheme === undefined || schemes.has(scheme) || RASTER_IMAGE.test(read)
}

/** Whether it starts with `/` or `https:`, as nearly every URL does. */
function isPlainlyAllowed(url: string): boolean {
  if (url.length < HTTPS.length) return false
  if (charCodeAt.call(url, 0) === SLASH) return true
  for (let i = 0; i < HTTPS.length; i++) if (charCodeAt.call(url, i) !== HTTPS[i]) return false
  return true
}

export function checkedUrl(value: unknown, schemes: ReadonlySet<string>): string {
  const url = urlText(value)
  return isAllowedUrl(url, schemes) ? url : BLOCKED_URL
}

/** For a value that is a whole `srcset`. */
export function checkedUrlList(value: unknown, schemes: ReadonlySet<string>): string {
  return urlText(value).replace(SRCSET_ENTRY, (_, url: string, rest: string) => checkedUrl(url, schemes) + rest)
}

/** Keeps a URL inside its `srcset` entry. */
export function listedUrl(url: string): string {
  return url.replace(/[\t\n\f\r ]|^,|,$/g, percentEscape)
}

export function urlQuery(value: unknown): string {
  if (value instanceof UrlEncoded || value instanceof URLSearchParams) return value.toString()
  return encodeURIComponent(urlText(value).toWellFormed()).replaceAll("'", '%27')
}

function percentEscape(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
