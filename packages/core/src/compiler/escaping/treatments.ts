import type { UrlUse } from '../../runtime/escape/compatible/url.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import { contentBeforeValue } from './after-value.js'
import { demandAt } from './demands.js'
import { isPlainText } from './html.js'
import { type InnerState, isForeign, mayStartUrl, type Place, urlAt } from './place.js'
import { type ScriptState, scriptAfterValue } from './script.js'
import type { StyleState } from './style.js'
import { PLAIN_PRINT, type PrintTraits } from './values.js'

/** What one place asks under the compatible profile: escapers to apply before the old engine's entities, and after them. */
interface Additions {
  readonly inner: readonly EscaperName[]
  readonly outer: readonly EscaperName[]
  /** Set if nothing would make a value safe here. It says what to do instead. */
  readonly fix: string | undefined
}

const NOTHING: Additions = { inner: [], outer: [], fix: undefined }

/** The place profile's escapers that this one uses too, since they change a value only if it is unsafe. */
const CHECKS: ReadonlySet<EscaperName> = new Set([
  ...(['refreshUrl', 'withoutQuote', 'possibleRefresh', 'checkedResource', 'checkedUrl', 'checkedEntries'] as const),
  ...(['oneEntry', 'triggers', 'triggerPart', 'htmxSettings', 'scopeObject', 'scopeKey', 'scopeKeyPart'] as const),
  ...(['boundObject', 'boundKey', 'notEvaluated', 'notCode'] as const),
])
/** The place profile's escapers that follow this one's own escaping of a script or a style. */
const AFTER_OWN: ReadonlySet<EscaperName> = new Set([
  ...(['filterValue', 'filterString', 'notRewritten', 'detachedString', 'detachedCall'] as const),
])

const IN_LITERAL: Record<Exclude<ScriptState['mode'], 'code'>, EscaperName> = {
  '"': 'inDoubleQuotes',
  "'": 'inSingleQuotes',
  '`': 'inBackticks',
  regexp: 'inRegExp',
  class: 'inRegExp',
  'line-comment': 'inLineComment',
  'block-comment': 'scriptComment',
}

const MEDIA_ATTRIBUTES = new Set(['src', 'srcset', 'poster', 'background'])
const FRAME_ELEMENTS = new Set(['iframe', 'embed', 'object'])

/** `following` is the author's text right after the print. */
export function additionsAt(place: Place, following: string, print: PrintTraits): Additions {
  const { state, tail } = place
  const { escapers, fix } = demandAt(place, following)
  // In text, comments and CDATA sections, the entities are enough.
  if (state !== 'value' && state !== 'raw' && state !== 'file') return { ...NOTHING, fix }
  const content = contentBeforeValue(place)
  const script = scriptIn(content)
  const mayJoin = state === 'raw' ? tail.startsWith('<') : script !== undefined || mayStartUrl(place)
  const html = escapers.filter((name) => name === 'unquoted' || (name === 'detached' && mayJoin))
  if (content.language === 'document') {
    const inner = isPlainText(content.place) ? ['passiveMarkup' as const] : demandAt(content.place, following).escapers
    return { inner, outer: html, fix }
  }

  const checks = escapers.filter((name) => CHECKS.has(name))
  const decodes = decodesEntities(place)
  if (script && scriptAfterValue(script).mode === 'code') {
    const isValue = escapers.includes('scriptValue') || escapers.includes('jsonValue')
    // A key is checked by its text, so JSON that was left as it is could spell another key.
    const bare = checks.includes('scopeKey') ? 'scriptValue' : decodes ? 'bareInHandler' : 'bareInScript'
    const own = isValue ? bare : 'scriptPath'
    return { inner: [...checks, own, ...encodings(script, escapers)], outer: html, fix }
  }
  const own = script ? inLiteral(script, print, decodes, escapers) : inStyle(content, following, escapers)
  // The place profile refuses comments and regular expressions, since no value would read back from them.
  const isMended = script !== undefined && !isInString(script) && script.pending !== '\\'
  const [inner, outer] = decodes ? [[...checks, ...own], html] : [checks, [...own, ...html]]
  return { inner, outer, fix: isMended ? undefined : fix }
}

/** What is done with the URL that a place is in. */
export function urlUseAt(place: Place, following: string): UrlUse {
  const { element, attribute, content } = place
  if (FRAME_ELEMENTS.has(element) && (attribute === 'src' || attribute === 'data')) return 'frame'
  if (demandAt(place, following).escapers.includes('checkedResource')) return 'other'
  // What is left is a style, an ordinary element, or the `<link>` of an icon.
  if (content.language === 'style' || element === 'link' || MEDIA_ATTRIBUTES.has(attribute)) return 'media'
  return attribute === 'href' || attribute === 'xlink:href' ? 'link' : 'other'
}

/** Whether it is in plain JavaScript in an attribute. A library's own dialect is checked as JSON. */
export function isInHandler({ state, content }: Place): boolean {
  return state === 'value' && content.language === 'script' && content.dialect === 'javascript'
}

/** Whether a value here is all of its attribute's URL. */
export function isWholeUrlAt(place: Place, following: string): boolean {
  const url = urlAt(place)
  return url?.part === 'start' && !url.hasValue && place.quote !== '' && following.startsWith(place.quote)
}

/** Whether what was escaped for HTML text is as safe here. */
export function needsOnlyEntities(place: Place): boolean {
  const { inner, outer, fix } = additionsAt(place, '', PLAIN_PRINT)
  return inner.length + outer.length === 0 && fix === undefined && !demandAt(place).name
}

/** What keeps raw JSON from ending the script, or the string, that it stands in. It stays the same JSON. */
export function additionsForJson(place: Place): EscaperName[] {
  const script = scriptIn(contentBeforeValue(place))
  if (!script) return ['scriptTags']
  const { mode } = scriptAfterValue(script)
  const inString: EscaperName[] = mode !== 'code' && isInString(script) ? ['backslashes', IN_LITERAL[mode]] : []
  return [...inString, 'scriptTags', ...(decodesEntities(place) ? ['scriptReferences' as const] : [])]
}

/** Whether the language gets the value's own text, or gets its entities as they are written. */
function decodesEntities(place: Place): boolean {
  return place.state === 'value' || (place.state === 'raw' && isForeign(place) && !place.inCdata)
}

function scriptIn(content: InnerState): ScriptState | undefined {
  if (content.language === 'directive') return content.script
  if (content.language === 'trigger') return content.filter
  return content.language === 'script' ? content : undefined
}

function isInString(script: ScriptState): boolean {
  const { mode } = scriptAfterValue(script)
  return mode === '"' || mode === "'" || mode === '`'
}

function inLiteral(
  script: ScriptState,
  { entities, escapesItself }: PrintTraits,
  decodes: boolean,
  demanded: readonly EscaperName[],
): EscaperName[] {
  const { mode } = scriptAfterValue(script)
  if (mode === 'code') return []
  const own = [IN_LITERAL[mode], ...encodings(script, demanded)]
  // Where Nunjucks's entity for a backslash reaches the script, any backslash that is left is the author's.
  if (isInString(script) && !escapesItself && (decodes || entities !== 'nunjucks')) own.push('backslashes')
  if (script.pending === '$') own.push('afterDollar')
  if (!decodes) own.push('scriptTags')
  return own
}

function encodings({ dialect }: ScriptState, demanded: readonly EscaperName[]): EscaperName[] {
  return [...demanded.filter((name) => AFTER_OWN.has(name)), ...(dialect === 'url' ? ['percentQuotes' as const] : [])]
}

function inStyle(content: InnerState, following: string, demanded: readonly EscaperName[]): EscaperName[] {
  if (content.language !== 'style') return []
  const { mode } = content
  if (mode === 'comment') return ['scriptComment']
  if (mode !== 'code') return [mode === '"' || mode === "'" ? 'inStyleString' : 'inStyleUrl']
  const own = standsForRules(content, following)
    ? 'plainRules'
    : demanded.includes('styleDeclarations')
      ? 'plainDeclarations'
      : 'plainStyleValue'
  return [own, ...demanded.filter((name) => AFTER_OWN.has(name))]
}

/** Whether a value stands for whole rules: it is where a rule begins, and the text after it opens no block. */
function standsForRules({ position: { depth, part } }: StyleState, following: string): boolean {
  return depth === 0 && part === 'start' && !/^[^\n;}<]*\{|^\s*[{,]/.test(following)
}
