import { asBrowserReads, BLOCKED_URL, urlText } from './url.js'

/*
 * The `content` of `<meta http-equiv="refresh">` is a delay and then a URL, which may have `url=` and a quote before it
 * (HTML standard, 4.2.5.3). A value may hold any stretch of that.
 */

const BEFORE_URL = /^[\d.\s]*[;,]?\s*(?:url\s*=\s*)?["']?/i
/** The letters before the first colon, unless a path, a query or a fragment has begun by then. */
const LAST_OF_SCHEME = /^(?:[^/?#:]*[^a-z\d+./?#:-])?([a-z\d+.-]*):/i

export function refreshUrl(value: unknown, schemes: ReadonlySet<string>): string {
  const text = urlText(value)
  const lead = BEFORE_URL.exec(text)?.[0] ?? ''
  const scheme = LAST_OF_SCHEME.exec(asBrowserReads(text.slice(lead.length)))?.[1]
  return scheme === undefined || schemes.has(scheme.toLowerCase()) ? text : lead + BLOCKED_URL
}

/** After the author's `url=`, where a quote would be dropped, and the URL would start after it. */
export function withoutQuote(value: unknown): string {
  return urlText(value).replace(/^(\s*)(["'])/, (_, space, mark) => space + (mark === '"' ? '%22' : '%27'))
}

/** For a `<meta>` whose kind the data chooses. It may be a description, so only what would run is changed. */
export function possibleRefresh(value: unknown): unknown {
  const text = urlText(value)
  const lead = BEFORE_URL.exec(text)?.[0] ?? ''
  const runs = /^\s*[\d.]/.test(lead) && /^javascript:/i.test(asBrowserReads(text.slice(lead.length)))
  return runs ? lead + BLOCKED_URL : value
}
