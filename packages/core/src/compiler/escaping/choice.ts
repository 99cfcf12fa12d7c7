import type { Site } from '../../errors/errors.js'
import type { Treatment } from '../../runtime/escape/compatible/print.js'
import { type EscaperName, inOrder } from '../../runtime/escape/escapers.js'
import type { NameSite } from '../../runtime/escape/name-guard.js'
import type { Expression } from '../syntax/ast.js'
import { contentBeforeValue } from './after-value.js'
import type { Demand } from './demand.js'
import { demandAt } from './demands.js'
import { type Escaping, type Guard, NO_ESCAPING } from './escaping.js'
import { isPlainText } from './html.js'
import { openWord, PLAIN, type Place, urlAt } from './place.js'
import { additionsAt, isInHandler, isWholeUrlAt, urlUseAt } from './treatments.js'
import { advanceTrigger, TRIGGER_START } from './trigger.js'
import { isInQuery, mayBeInScheme, UNKNOWN_SCHEME, type UrlState } from './url.js'
import { type PrintTraits, stringsOf } from './values.js'

type Choice =
  | { readonly kind: 'escape'; readonly escaping: Escaping }
  | { readonly kind: 'refused'; readonly reason: string }
  /** The print could be in either of two places. */
  | { readonly kind: 'unknown' }

const IN_TEXT = escapeWith({ where: 'in text', escapers: ['htmlText'], isInText: true })
/** Groups of alternatives, the strictest first. Where places ask for several of one group, the first of them is used. */
const ALTERNATIVES: readonly (readonly EscaperName[])[] = [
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

/** Whether a string that the template spells out may stand inside a tag as it is. */
export function isAttributeList(text: string): boolean {
  return ATTRIBUTES.test(text)
}

/**
 * One way to escape a print that suits all the places it may be in. `following` is the text right after it, and
 * `literals` are the strings that can be its result.
 */
export function choose(
  places: readonly Place[],
  following: string,
  literals: readonly string[] = [],
  value?: Expression,
): Choice {
  if (places.every((place) => isPlainText(place) && !place.isXml)) return IN_TEXT
  const demands = places.map((place) => demandAt(place, following))
  const where = demands[0]?.where ?? ''
  const failure = failureAmong(demands, demands)
  if (failure) return failure

  const chosen = new Set(demands.flatMap((demand) => demand.escapers))
  const site = nameSite(demands, literals.filter(isAttributeList))
  if (site) return escapeWith({ where, escapers: inOrder(chosen), guard: { kind: 'name', site } })

  if (demands.length > 1) {
    for (const group of ALTERNATIVES)
      for (const name of group.filter((name) => chosen.has(name)).slice(1)) chosen.delete(name)
    if (!demands.every((demand) => demand.escapers.includes('keepFirstLine'))) chosen.delete('keepFirstLine')
  }
  // In `&#{= code =};` the author means the value to be part of a character reference.
  if (following.startsWith(';') && places.every(mayHoldAnyCharacter)) chosen.delete('detached')
  const isFirstLine = places.some((place) => openWord(place) === 'line')
  const guard: Guard | undefined = isFirstLine ? { kind: 'line' } : settleStart(urlsAt(places), following, chosen, true)
  const inTrigger = value && (chosen.has('triggers') || chosen.has('triggerPart'))
  const isLink = chosen.has('checkedUrl') && places.every(isQuotedUrl)
  const safeMeans = demands.some(({ isCode }) => isCode) ? 'code' : isLink ? 'link' : 'text'
  return escapeWith({
    where,
    escapers: inOrder(chosen),
    guard,
    ownTriggers: inTrigger ? triggersIn(value) : [],
    safeMeans,
    isInText: chosen.has('htmlText'),
  })
}

/** As `choose`, under the compatible profile. */
export function chooseCompatible(places: readonly Place[], following: string, print: PrintTraits, site: Site): Choice {
  if (places.every(isPlainText)) return escapeWith({ ...entitiesOnly('in text', print, site), isInText: true })
  const demands = places.map((place) => demandAt(place, following))
  const additions = places.map((place) => additionsAt(place, following, print))
  const failure = failureAmong(demands, additions)
  if (failure) return failure

  const inner = new Set(additions.flatMap((added) => added.inner))
  const outer = new Set(additions.flatMap((added) => added.outer))
  if (inner.has('bareInScript') || inner.has('bareInHandler')) inner.delete('scriptPath')
  const tag = nameSite(demands, [])
  // After the author's first slash only the host is left to guard, which this profile does not do.
  if (urlsAt(places).every((url) => url.part === 'slash' || !mayBeInScheme(url))) {
    inner.delete('checkedUrl')
    inner.delete('checkedResource')
  }
  const checksUrl = inner.has('checkedUrl') || inner.has('checkedResource')
  const scheme = checksUrl ? settleStart(urlsAt(places), following, inner, false) : undefined
  const guard: Guard | undefined = tag ? { kind: 'tag', site: tag } : scheme
  const [urlUse = 'other', ...otherUses] = new Set(checksUrl ? places.map((place) => urlUseAt(place, following)) : [])
  const isChecked = guard !== undefined || inner.size + outer.size > 0
  const escaping = entitiesOnly(demands[0]?.where ?? '', print, site, {
    quote: sharedQuote(places),
    inner: inOrder(inner),
    outer: inOrder(outer),
    literals: isChecked ? print.literals : [],
    patterns: checksUrl || (inner.has('bareInHandler') && places.every(isInHandler)) ? print.patterns : [],
    trustsMarkup: print.isRendered && demands.every(({ isCode }) => isCode),
    urlUse: otherUses.length === 0 ? urlUse : 'other',
    isWholeUrl: checksUrl && places.every((place) => isWholeUrlAt(place, following)),
  })
  return escapeWith({ ...escaping, guard })
}

/** The compatible profile's base: only the entities that the print's own engine writes. `more` adds to that. */
export function entitiesOnly(
  where: string,
  { entities }: PrintTraits,
  site: Site,
  more?: Partial<Treatment>,
): Escaping {
  const treatment: Treatment = {
    entities,
    isRaw: false,
    quote: '',
    inner: [],
    outer: [],
    literals: [],
    patterns: [],
    trustsMarkup: false,
    urlUse: 'other',
    isWholeUrl: false,
    ...more,
  }
  return { ...NO_ESCAPING, where, compatible: { treatment, site } }
}

/** The quote of the attribute that all the places are in. */
export function sharedQuote([first, ...others]: readonly Place[]): string {
  return first && others.every(({ quote }) => quote === first.quote) ? first.quote : ''
}

function escapeWith(escaping: Partial<Escaping>): Choice {
  return { kind: 'escape', escaping: { ...NO_ESCAPING, ...escaping } }
}

/** Why no escaping will do, if the places are of different kinds or one of them refuses values. */
function failureAmong(demands: readonly Demand[], fixes: readonly Pick<Demand, 'fix'>[]): Choice | undefined {
  const where = demands[0]?.where ?? ''
  if (demands.some((demand) => demand.where !== where)) return { kind: 'unknown' }
  const fix = fixes.find((demand) => demand.fix)?.fix
  return fix ? { kind: 'refused', reason: `a value cannot be printed ${where}; ${fix}` } : undefined
}

function nameSite(demands: readonly Demand[], literals: readonly string[]): NameSite | undefined {
  const names = demands.flatMap(({ name }) => name ?? [])
  if (names.length === 0) return undefined
  return {
    starts: [...new Set(names.map(({ start }) => start))],
    literals,
    isActive: names.some(({ isActive }) => isActive),
    isXml: names.some(({ isXml }) => isXml),
  }
}

function urlsAt(places: readonly Place[]): UrlState[] {
  return places.flatMap((place) => urlAt(place) ?? [])
}

function isQuotedUrl({ content, quote, tail, isXml }: Place): boolean {
  const isOne = content.language === 'url' && (content.use === 'url' || content.use === 'resource')
  return isOne && quote !== '' && tail === '' && !isXml
}

function mayHoldAnyCharacter(place: Place): boolean {
  return contentBeforeValue(place) === PLAIN && !place.tail.startsWith('<')
}

/** The triggers that a print spells out. One with an open filter is left out: it would make the next value a script. */
function triggersIn(value: Expression): string[] {
  return stringsOf(value).filter((text) => advanceTrigger(TRIGGER_START, text).filter === undefined)
}

/**
 * Adds to `chosen` what a value near a URL's start needs. It gives a guard unless the text around the value settles
 * that start, as it usually does. With `guardsHost`, the value cannot add a second slash to the author's first.
 */
function settleStart(
  urls: readonly UrlState[],
  following: string,
  chosen: Set<EscaperName>,
  guardsHost: boolean,
): Guard | undefined {
  const starting = urls.filter(mayBeInScheme)
  const begun = starting.filter(({ isOpen }) => !isOpen)
  // A value that may also be the whole URL can name any host, and one in a query has its slashes encoded.
  const followsSlash =
    guardsHost &&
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
