import { numberFor, textFor } from './conversions.js'

/** One mark at each end of a word is no part of its address. */
const MARK_AHEAD = /^(?:[(<]|&lt;)/
const MARK_BEHIND = /(?:[.,)]|&gt;)$/
const HAS_SCHEME = /^https?:\/\//
const COMMON_DOMAIN = /\.(?:com|net|org)(?![^:/])/
/** The characters of RFC 5322's dot-atom. */
const MAILBOX = /^[\w!#-'*+./=?^`{-~-]+$/
const LABEL = /^[a-z\d-]+$/i

/** The result is plain text, which the author escapes first and marks safe afterwards. */
export function urlize(value: unknown, length?: unknown, nofollow?: unknown): string {
  const shown = length === undefined || Number.isNaN(length) ? Infinity : Math.max(0, numberFor('urlize', length))
  const rel = nofollow === true ? ' rel="nofollow"' : ''
  return textFor('urlize', value).replace(/\S+/g, (word) => {
    const address = word.replace(MARK_AHEAD, '').replace(MARK_BEHIND, '')
    const linkWith = (scheme: string) => `<a href="${scheme}${address}"${rel}>${address.slice(0, shown)}</a>`
    if (HAS_SCHEME.test(address)) return linkWith('')
    if (address.startsWith('www.')) return linkWith('http://')
    if (isMailAddress(address)) return `<a href="mailto:${address}">${address}</a>`
    return COMMON_DOMAIN.test(address) ? linkWith('http://') : word
  })
}

function isMailAddress(word: string): boolean {
  const at = word.indexOf('@')
  if (at === -1 || !MAILBOX.test(word.slice(0, at))) return false
  const labels = word.slice(at + 1).split('.')
  return labels.length > 1 && labels.every((label) => LABEL.test(label))
}
