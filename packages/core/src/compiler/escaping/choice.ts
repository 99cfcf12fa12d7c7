import { type EscaperName, escapers } from '../../runtime/escape/escapers.js'
import type { Escaping } from '../linking/steps.js'
import { demandAt } from './demands.js'
import { isPlainText } from './html.js'
import { PLAIN, type Place, urlAt } from './place.js'
import { mayBeInScheme, UNKNOWN_SCHEME, type UrlState } from './url.js'

export type Choice =
  | { readonly kind: 'escape'; readonly escaping: Escaping }
  | { readonly kind: 'refused'; readonly reason: string }
  /** The print could be in either of two places. */
  | { readonly kind: 'unknown' }

const ORDER = Object.keys(escapers) as EscaperName[]
const IN_TEXT = escapeWith(['htmlText'], undefined)
/** Text that shows a URL to be relative unless the value before it held a whole scheme. */
const SETTLES_SCHEME = /^[a-z\d+.-]*[/?#"'),=_%]/i

/** One way to escape a print that suits all the places it may be in. `following` is the text right after it. */
export function choose(places: readonly Place[], following: string): Choice {
  if (places.every(isPlainText)) return IN_TEXT
  const demands = places.map(demandAt)
  const where = demands[0]?.where
  if (demands.some((demand) => demand.where !== where)) return { kind: 'unknown' }
  const fix = demands.find((demand) => demand.fix)?.fix
  if (fix) return { kind: 'refused', reason: `a value cannot be printed ${where}; ${fix}` }

  const starts = [...new Set(demands.flatMap(({ nameStart }) => nameStart ?? []))]
  if (starts.length > 0) return escapeWith([], { kind: 'name', starts })

  const chosen = new Set(demands.flatMap((demand) => demand.escapers))
  if (!demands.every((demand) => demand.escapers.includes('keepFirstLine'))) chosen.delete('keepFirstLine')
  // In `&#{= code =};` the author means the value to be part of a character reference.
  if (following.startsWith(';') && places.every(mayHoldAnyCharacter)) chosen.delete('detached')
  const urls = places.flatMap((place) => urlAt(place) ?? []).filter(mayBeInScheme)
  const guard = urls.length > 0 ? schemeGuard(urls, following) : undefined
  const isWholeList = urls.some(({ isList, part }) => isList && part === 'start') && /^["']/.test(following)
  if (guard || isWholeList) chosen.delete('checkedUrl')
  if (guard) chosen.add('urlText')
  else if (isWholeList) chosen.add('checkedUrlList').delete('listedUrl')
  return escapeWith(
    ORDER.filter((name) => chosen.has(name)),
    guard,
  )
}

function escapeWith(names: readonly EscaperName[], guard: Escaping['guard']): Choice {
  return { kind: 'escape', escaping: { escapers: names, guard, refusal: undefined } }
}

function mayHoldAnyCharacter({ content, tail }: Place): boolean {
  return content === PLAIN && !tail.startsWith('<')
}

/** None is needed in the usual case, where one value is all there is of the scheme. */
function schemeGuard(urls: readonly UrlState[], following: string): Escaping['guard'] {
  const settled = SETTLES_SCHEME.test(following) || (urls.every(({ isList }) => isList) && /^\s/.test(following))
  if (settled && urls.every(({ part, isOpen }) => part === 'start' && !isOpen)) return undefined
  const [written = '', ...others] = new Set(urls.filter(({ isOpen }) => !isOpen).map(({ scheme }) => scheme))
  return { kind: 'scheme', written: others.length > 0 ? UNKNOWN_SCHEME : written }
}
