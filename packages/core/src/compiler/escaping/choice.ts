import { type EscaperName, escapers } from '../../runtime/escape/escapers.js'
import type { Escaping } from '../linking/steps.js'
import { type Expression, literalText } from '../syntax/ast.js'
import { walkExpression } from '../syntax/walk.js'
import { contentBeforeValue } from './after-value.js'
import { demandAt } from './demands.js'
import { isPlainText } from './html.js'
import { openWord, PLAIN, type Place, urlAt } from './place.js'
import { advanceTrigger, TRIGGER_START } from './trigger.js'
import { isInQuery, mayBeInScheme, UNKNOWN_SCHEME, type UrlState } from './url.js'

export type Choice =
  | { readonly kind: 'escape'; readonly escaping: Escaping }
  | { readonly kind: 'refused'; readonly reason: string }
  /** The print could be in either of two places. */
  | { readonly kind: 'unknown' }

const ORDER = Object.keys(escapers) as EscaperName[]
const IN_TEXT = escapeWith('in text', ['htmlText'], undefined)
/** Escapers that do one job. Where places differ on it, the first suits them all. */
const RIVALS: readonly (readonly EscaperName[])[] = [
  ['checkedResource', 'checkedUrl'],
  ['scriptValue', 'scriptName', 'scriptNamePart', 'scriptWord'],
  ['styleName', 'styleSelector', 'styleValue', 'styleCondition', 'styleDeclarations'],
  ['attribute', 'htmlText', 'cdata'],
]
/** Text that shows a URL to be relative unless the value before it held a whole scheme. A lone slash may be its first. */
const SETTLES_SCHEME = /^(?!\/\s*$)[a-z\d+.-]*[/?#"'),=_%]/i
/** Text whose first character the browser reads as it is written. */
const STARTS_PLAINLY = /^[^\t\n\r&\\]/
const ATTRIBUTES = /^\s*(?:[\w:@.-]+(?:=(?:"[^"]*"|'[^']*'|[\w-]+))?(?:\s+|$))+$/

/** One way to escape a print that suits all the places it may be in. `following` is the text right after it. */
export function choose(places: readonly Place[], following: string, value?: Expression): Choice {
  if (places.every((place) => isPlainText(place) && !place.isXml)) return IN_TEXT
  const demands = places.map((place) => demandAt(place, following))
  const where = demands[0]?.where ?? ''
  if (demands.some((demand) => demand.where !== where)) return { kind: 'unknown' }
  const fix = demands.find((demand) => demand.fix)?.fix
  if (fix) return { kind: 'refused', reason: `a value cannot be printed ${where}; ${fix}` }

  const chosen = new Set(demands.flatMap((demand) => demand.escapers))
  const inOrder = () => ORDER.filter((name) => chosen.has(name))
  const names = demands.flatMap(({ name }) => name ?? [])
  if (names.length > 0) {
    const site = {
      starts: [...new Set(names.map(({ start }) => start))],
      literals: value ? literalResults(value).filter((text) => ATTRIBUTES.test(text)) : [],
      isActive: names.some(({ isActive }) => isActive),
      isXml: names.some(({ isXml }) => isXml),
    }
    return escapeWith(where, inOrder(), { kind: 'name', site })
  }

  if (demands.length > 1) {
    for (const rivals of RIVALS)
      for (const name of rivals.filter((rival) => chosen.has(rival)).slice(1)) chosen.delete(name)
    if (!demands.every((demand) => demand.escapers.includes('keepFirstLine'))) chosen.delete('keepFirstLine')
  }
  // In `&#{= code =};` the author means the value to be part of a character reference.
  if (following.startsWith(';') && places.every(mayHoldAnyCharacter)) chosen.delete('detached')
  const isFirstLine = places.some((place) => openWord(place) === 'line')
  const guard = isFirstLine
    ? ({ kind: 'line' } as const)
    : settleStart(
        places.flatMap((place) => urlAt(place) ?? []),
        following,
        chosen,
      )
  const inTrigger = value && (chosen.has('triggers') || chosen.has('triggerPart'))
  return escapeWith(where, inOrder(), guard, inTrigger ? triggersIn(value) : [])
}

function escapeWith(
  where: string,
  names: readonly EscaperName[],
  guard: Escaping['guard'],
  ownTriggers: string[] = [],
): Choice {
  return { kind: 'escape', escaping: { where, escapers: names, guard, refusal: undefined, ownTriggers } }
}

function mayHoldAnyCharacter(place: Place): boolean {
  return contentBeforeValue(place) === PLAIN && !place.tail.startsWith('<')
}

/** A filter that is left open would make a script of the next value. */
function triggersIn(value: Expression): string[] {
  const texts: string[] = []
  walkExpression(value, (inner) => texts.push(literalText(inner) ?? ''))
  return texts.filter((text) => text !== '' && advanceTrigger(TRIGGER_START, text).filter === undefined)
}

/** The strings in an expression that can be its result. */
function literalResults(value: Expression): string[] {
  switch (value.kind) {
    case 'literal':
      return typeof value.value === 'string' ? [value.value] : []
    case 'choice':
      return [value.yes, value.no].flatMap(literalResults)
    case 'and':
    case 'or':
    case 'coalesce':
      return [value.left, value.right].flatMap(literalResults)
    default:
      return []
  }
}

/**
 * Adds to `chosen` what a value near a URL's start needs. It gives a guard unless the text around the value settles
 * that start, as it usually does.
 */
function settleStart(urls: readonly UrlState[], following: string, chosen: Set<EscaperName>): Escaping['guard'] {
  const starting = urls.filter(mayBeInScheme)
  const begun = starting.filter(({ isOpen }) => !isOpen)
  // A value that may also be the whole URL can name any host, and one in a query has its slashes encoded.
  const followsSlash =
    begun.length === 0 &&
    urls.some(({ part, isOpen }) => part === 'slash' && !isOpen) &&
    !urls.some(({ part }) => isInQuery(part))
  if (starting.length === 0) {
    if (!followsSlash) return undefined
    if (STARTS_PLAINLY.test(following)) {
      chosen.add(following.startsWith('/') ? 'notHostOrEmpty' : 'notHost')
      return undefined
    }
  } else if (starting.every((url) => url.part === 'start' && !url.isOpen && settles(url, following))) {
    if (starting.some(({ use }) => use === 'srcset') && /^["']/.test(following)) {
      chosen.add('checkedUrlList')
      chosen.delete('checkedUrl')
      chosen.delete('listedUrl')
    }
    return undefined
  }
  const allowsImages = !chosen.delete('checkedResource')
  chosen.add('urlText').delete('checkedUrl')
  const [written = followsSlash ? '/' : '', ...others] = new Set(begun.map(({ scheme }) => scheme))
  return { kind: 'scheme', written: others.length > 0 ? UNKNOWN_SCHEME : written, allowsImages }
}

function settles({ use }: UrlState, following: string): boolean {
  return SETTLES_SCHEME.test(following) || (use === 'srcset' && /^\s/.test(following)) || following.startsWith(';')
}
