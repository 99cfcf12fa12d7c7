import type { Site } from '../../errors/errors.js'
import { positionOf } from '../../errors/source.js'
import { ENTITIES } from '../../runtime/escape/entities.js'
import { inOrder } from '../../runtime/escape/escapers.js'
import { ONLY_FOR_HTML } from '../../runtime/escape/foreign.js'
import { isContent, type Step, type StepOf } from '../linking/steps.js'
import { type Expression, literalText, STRANA_PRINTS } from '../syntax/ast.js'
import { afterValue } from './after-value.js'
import { choose, chooseCompatible, entitiesOnly, isAttributeList, sharedQuote } from './choice.js'
import { type Escaping, NO_ESCAPING } from './escaping.js'
import { isHtmlOnly } from './foreign.js'
import type { Pass } from './pass.js'
import {
  distinct,
  HTML_TEXT,
  isInForeignText,
  isInTag,
  mayStartUrl,
  openWord,
  type Place,
  type Places,
} from './place.js'
import { describe, noTextOfItsOwn, unknownPlace } from './refusals.js'
import type { Run } from './run.js'
import { additionsForJson } from './treatments.js'
import { PLAIN_PRINT, type PrintTraits, stringsOf } from './values.js'

/** A step that writes one value. */
type Print = StepOf<'print' | 'page' | 'action'>

export function isPrint(step: Step | undefined): step is Print {
  return (
    step?.kind === 'print' ||
    step?.kind === 'page' ||
    (step?.kind === 'action' && !step.nodes && step.target === undefined)
  )
}

/** Turns a print of a string literal into text, if its rules say `literalsAreText`. Any other step is left as it is. */
export function literalAsText(pass: Pass, step: Step): Step {
  if (step.kind !== 'print' || !step.autoescape || !step.rules.literalsAreText) return step
  const text = literalText(step.value)
  const entities = ENTITIES[pass.isCompatible ? step.rules.entities : 'html']
  return text === undefined ? step : { kind: 'text', text: entities.escape(text), site: step.site }
}

/** The steps for a print, which moves `run` past it. `following` is the text right after it. */
export function followPrint(pass: Pass, run: Run, step: Print, following: string): Step[] {
  const given =
    step.kind === 'page' ? ({ ...step, kind: 'print', rules: STRANA_PRINTS, escaping: undefined } as const) : step
  // Nearly every print stands in text, where its expression does not matter.
  const needsTraits = pass.isCompatible || run.places.some(({ state }) => state !== 'text')
  const traits = given.kind === 'print' && needsTraits ? pass.reader.describe(given) : PLAIN_PRINT
  const print = pass.isCompatible && !given.autoescape ? withoutSafeAfterDump(given) : given
  const { site, autoescape } = print

  const opening = run.beforePrint(site, autoescape, following, beginsAttribute(traits))
  const escaping = autoescape
    ? escapingFor(pass, run.places, run.preview(following), print, traits)
    : rawEscaping(pass, run.places, print, traits)
  if (!escaping?.guard && pass.isCompatible) opening.push(...run.endWord(site))

  const opensWord = (place: Place) => (autoescape ? escaping?.guard !== undefined : openWord(place) !== undefined)
  const after = run.places.flatMap((place) => afterValue(place, opensWord(place)))
  // An unescaped value may be empty, so the next print may still begin the URL.
  const ends = autoescape ? after : [...after, ...run.places.filter(mayStartUrl)]
  run.places = pass.join(run.places, ends, site, true)
  return [...opening, { ...print, escaping }]
}

/** Whether each string that a print spells out starts with a space, and so ends a value that has no quotes. */
function beginsAttribute({ literals }: PrintTraits): boolean {
  return literals.some((text) => text !== '') && literals.every((text) => /^(?:\s|$)/.test(text))
}

/** Drops the `safe` in `x | dump | safe`. It would add a script's escapes in any place, where Nunjucks adds none. */
function withoutSafeAfterDump(print: StepOf<'print' | 'action'>): StepOf<'print' | 'action'> {
  if (print.kind !== 'print' || print.value.kind !== 'modifier' || print.value.name !== 'safe') return print
  const { input } = print.value
  return input.kind === 'modifier' && input.name === 'dump' ? { ...print, value: input } : print
}

function escapingFor(
  pass: Pass,
  places: Places,
  following: string,
  print: StepOf<'print' | 'action'>,
  traits: PrintTraits,
): Escaping {
  const { site } = print
  const value = print.kind === 'print' ? print.value : undefined
  if (pass.isCompatible) {
    const escaping = compatibleEscaping(pass, places, following, site, traits)
    // A bare call is more likely a function's, which gives no markup.
    if (escaping.compatible?.treatment.trustsMarkup && value?.kind === 'modifier')
      pass.refuse({ site, reason: `a macro's result goes through a filter ${escaping.where}; call it there with none` })
    return escaping
  }
  const escapesCdata = print.kind === 'print' && print.rules.asJavaScript
  const choice = choose(escapesCdata ? places.map(withHtmlInCdata) : places, following, traits.literals, value)
  if (choice.kind !== 'escape') {
    const fork = pass.fork ?? { site, isPrint: true }
    pass.refuse(choice.kind === 'refused' ? { site, reason: choice.reason } : unknownPlace(places, fork, site))
    return NO_ESCAPING
  }
  if (value && choice.escaping.guard?.kind === 'name' && makesAttributeOfData(pass, value)) {
    const reason =
      'this will be refused when it is rendered: inside a tag, a value must be one plain name, or attributes that are spelled out whole; write the name and quotes in the tag, or use "attrs"'
    pass.doubt({ kind: 'refused', site, reason })
  }
  return places.some(isInForeignText) ? { ...choice.escaping, isInForeignText: true } : choice.escaping
}

function compatibleEscaping(pass: Pass, places: Places, following: string, site: Site, traits: PrintTraits): Escaping {
  const choice = chooseCompatible(places.map(insideValue), following, traits, site)
  if (choice.kind === 'escape') {
    if (places.some(({ state }) => state === 'before-value')) {
      const reason = "this attribute's value has no quotes, and none can be added; put quotes around all of it"
      pass.refuse({ site, reason })
    }
    return choice.escaping
  }
  const either = describe(places).slice(0, 2).join(' or ')
  const cause = pass.fork ? `, depending on line ${positionOf(pass.fork.site.span).line}` : ''
  if (places.some(({ state }) => state === 'after-supplied-quote') && pass.quotedAt)
    pass.hindsight.unquoted.add(pass.quotedAt)
  pass.refuse({ site, reason: choice.kind === 'refused' ? choice.reason : `this could be ${either}${cause}` })
  return entitiesOnly(either, traits, site)
}

/** Where no quote could be supplied, a value is still kept from ending early. */
function insideValue(place: Place): Place {
  return place.state === 'before-value' ? { ...place, state: 'value' } : place
}

/** Whether the expression spells out an `=` that the name's guard will not take, as `'colspan=' ~ n` does. */
function makesAttributeOfData({ values }: Pass, value: Expression): boolean {
  return values.resultsOf(value).some((result) => {
    if (result.kind === 'literal') return typeof result.value === 'string' && isRefusedLiteral(result.value)
    const joins = (result.kind === 'binary' || result.kind === 'javascriptBinary') && result.operator === '+'
    return joins && stringsOf(result).some((text) => text.includes('='))
  })
}

function isRefusedLiteral(text: string): boolean {
  return /[="'<>/]|\S\s+\S/.test(text) && !isAttributeList(text)
}

/** A feed that was written for Nunjucks counts on a value in CDATA being escaped, and marks its HTML as safe. */
function withHtmlInCdata(place: Place): Place {
  const isBare = place.state === 'cdata' && place.content.language !== 'document'
  return isBare ? { ...place, content: { language: 'document', place: HTML_TEXT } } : place
}

function rawEscaping(
  pass: Pass,
  places: Places,
  print: StepOf<'print' | 'action'>,
  traits: PrintTraits,
): Escaping | undefined {
  const { site } = print
  if (print.kind === 'print') {
    noteLandings(pass, places, print)
    pass.doubt({ kind: 'raw', site, reason: `this value is printed raw ${describe(places).join(' or ')}` })
  }
  // It must still queue behind the pieces that a guard is holding.
  const words = new Set(places.map(openWord))
  if (words.has('scheme')) return { ...NO_ESCAPING, guard: { kind: 'scheme', written: '', allowsImages: true } }
  if (!pass.isCompatible) return undefined
  if (words.has('name')) return { ...NO_ESCAPING, guard: { kind: 'tag', site: undefined } }
  if (!traits.isJson) return undefined
  const [first = [], ...others] = places.map(additionsForJson)
  const outer = inOrder(new Set(first.filter((name) => others.every((names) => names.includes(name)))))
  return entitiesOnly('', traits, site, { isRaw: true, quote: sharedQuote(places), outer })
}

/** A `set` block that is printed raw has its own prints escaped for where it lands, in the next pass. */
function noteLandings(pass: Pass, places: Places, { value, site }: StepOf<'print'>): void {
  const { values, landings } = pass
  for (const result of values.resultsOf(value)) {
    if (!isContent(result) || result.kind !== 'captured') continue
    if (!pass.isCompatible && places.some(isInForeignText) && isHtmlOnly(result.body))
      pass.refuse({ site, reason: ONLY_FOR_HTML })
    const starts = places.map((place) => (isInTag(place) ? betweenAttributes(place) : place))
    landings.set(result.body, distinct([...(landings.get(result.body) ?? []), ...starts]))
  }
}

function betweenAttributes(place: Place): Place {
  return { ...place, state: 'before-name', attribute: '', nameHasValue: false, tail: '' }
}

/** The escaping for text that an action writes around its body. No guard sees that, so a place that needs one refuses it. */
export function actionEscaping(pass: Pass, places: Places, { name, site }: StepOf<'action'>): Escaping {
  const following = places.some(mayStartUrl) ? '' : ' '
  const choice = pass.isCompatible ? chooseCompatible(places, following, PLAIN_PRINT, site) : choose(places, following)
  if (choice.kind === 'escape' && !choice.escaping.guard) return choice.escaping
  if (!pass.isCompatible) return { ...NO_ESCAPING, refusal: noTextOfItsOwn(places, name) }
  pass.refuse({ site, reason: noTextOfItsOwn(places, name) })
  return entitiesOnly('', PLAIN_PRINT, site)
}
