import { replaceEach } from '../../runtime/escape/replace-each.js'
import type { Render } from '../../runtime/render.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { builtin } from '../builtin.js'
import { numberFor, textFor } from './conversions.js'

/** One mark at each end of a word is no part of its address. */
const MARK_AHEAD = /^(?:[(<]|&lt;)/
const MARK_BEHIND = /(?:[.,)]|&gt;)$/
const HAS_SCHEME = /^https?:\/\//
const COMMON_DOMAIN = /\.(?:com|net|org)(?![^:/])/
/** The characters of RFC 5322's dot-atom. */
const MAILBOX = /^[\w!#-'*+./=?^`{-~-]+$/
const LABEL = /^[a-z\d-]+$/i

export function linkFilters() {
  return {
    urlize: builtin({
      help: 'Makes a link of each address in the text.',
      parameters: ['length', 'nofollow'],
      apply: urlize,
    }),
  }
}

/** The result is plain text, which the author escapes first and marks safe afterwards. */
function urlize(this: Render, value: unknown, length?: unknown, nofollow?: unknown): string {
  const shown = length === undefined || Number.isNaN(length) ? Infinity : Math.max(0, numberFor('urlize', length))
  const rel = nofollow === true ? ' rel="nofollow"' : ''
  const text = textFor('urlize', value)
  let total = text.length
  return replaceEach(text, /\S+/g, (word) => {
    const link = linked(word, shown, rel)
    total += link.length - word.length
    checkLength(this, 'urlize', total)
    return link
  })
}

function linked(word: string, shown: number, rel: string): string {
  const address = word.replace(MARK_AHEAD, '').replace(MARK_BEHIND, '')
  const linkWith = (scheme: string) => `<a href="${scheme}${address}"${rel}>${address.slice(0, shown)}</a>`
  if (HAS_SCHEME.test(address)) return linkWith('')
  if (address.startsWith('www.')) return linkWith('http://')
  if (isMailAddress(address)) return `<a href="mailto:${address}">${address}</a>`
  return COMMON_DOMAIN.test(address) ? linkWith('http://') : word
}

function isMailAddress(word: string): boolean {
  const at = word.indexOf('@')
  if (at === -1 || !MAILBOX.test(word.slice(0, at))) return false
  const labels = word.slice(at + 1).split('.')
  return labels.length > 1 && labels.every((label) => LABEL.test(label))
}
