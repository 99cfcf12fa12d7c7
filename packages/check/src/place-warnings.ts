import type { TemplateError } from '#core'
import {
  bodiesIn,
  type Doubt,
  type Expression,
  errorAt,
  formatPosition,
  literalText,
  partsOf,
  positionOf,
  type Step,
  type StepOf,
  type Steps,
  textOf as sourceOf,
} from '#internal'
import { flattened } from './steps.js'

/** Filters whose result is a number, which is written the same in every place. */
const GIVES_A_NUMBER = new Set(['int', 'float', 'length', 'round', 'abs', 'sum', 'wordcount'])
const TAKES_DATA = /^(?:(?:script|json|filter)Value|bareIn\w+|\w+Object|htmxSettings)$/

/** The prints whose place cannot be known, those that will be refused, and with `listsRaw` those that are not escaped. */
export function doubtWarnings(doubts: readonly Doubt[], listsRaw: boolean): TemplateError[] {
  return doubts
    .filter(({ kind }) => listsRaw || kind !== 'raw')
    .map(({ site, reason }) => errorAt(site, 'unsafe-context', reason))
}

/** What is legal and probably wrong about the prints of a page, given where each one lands. */
export function placeWarnings(steps: Steps): TemplateError[] {
  return steps.flatMap((step, i) => {
    const reason =
      step.kind === 'print'
        ? reasonToWarn(step, textOf(i > 0 ? steps[i - 1] : undefined), textOf(steps.at(i + 1)))
        : undefined
    const { values, bodies } = partsOf(step)
    const inside = [...bodies, ...values.flatMap(bodiesIn)].flatMap(placeWarnings)
    return reason ? [errorAt(step.site, 'unsafe-context', reason), ...inside] : inside
  })
}

/** The positions of the printed values that become JSON, or that their place reads as an object in some other way. */
export function printedAsData(steps: Steps): string[] {
  return flattened(steps).flatMap((step) => {
    if (step.kind !== 'print' || !step.escaping) return []
    const { escapers, compatible } = step.escaping
    const takesData = [...escapers, ...(compatible?.treatment.inner ?? [])].some((name) => TAKES_DATA.test(name))
    return takesData ? formatPosition(positionOf(step.value.span)) : []
  })
}

function textOf(step: Step | undefined): string {
  return step?.kind === 'text' || step?.kind === 'guarded' ? step.text : ''
}

function reasonToWarn({ value, rules, escaping }: StepOf<'print'>, before: string, after: string): string | undefined {
  const has = (name: RegExp) => escaping?.escapers.some((escaper) => name.test(escaper)) === true
  const last = value.kind === 'modifier' ? value.name : undefined
  if (rules.trustsSafeEverywhere)
    return isAlwaysPlain(value) ? undefined : (blockedCss(value, has, before) ?? differenceFromNunjucks(has, last))
  if (last === 'yesno' && has(/^(?:script|json)Value$/)) {
    return 'in a script, "yesno" gives a string in quotes, and "false" is true there; print the value itself, or "not not value"'
  }
  const isBare = value.kind === 'variable' || value.kind === 'member'
  if (isBare && has(/Query$/) && /(?:\?|&(?:amp;)?)$/.test(before) && !/^[\w.[\]-]*=/.test(after)) {
    return 'this is encoded as one value, so any "=" or "&" in it is lost; pass a whole query as an object through "urlencode"'
  }
  return undefined
}

function blockedCss(value: Expression, has: (name: RegExp) => boolean, before: string): string | undefined {
  const isWhole = has(/^styleDeclarations$/) || (has(/^style/) && /<style[^>]*>\s*$/i.test(before))
  if (!isWhole && !(has(/^styleValue$/) && /url\(/i.test(sourceOf(value.span)))) return undefined
  return 'Nunjucks wrote this into the style as it was, and here it cannot add a rule or a url(); for trusted CSS, add "| safe"'
}

function differenceFromNunjucks(has: (name: RegExp) => boolean, last: string | undefined): string | undefined {
  if (has(/^document$/))
    return 'Nunjucks let this become markup in "srcdoc", and here it is text; for markup, add "| forceescape | safe"'
  if (has(/^(?:script|json)Value$/) && last !== 'dump') {
    return 'Nunjucks wrote this bare value into the script as code, and here it is JSON, so a string gains quotes; for trusted code, add "| safe"'
  }
  if (has(/^scriptString$/) && !has(/^attribute$/) && last !== 'escape' && last !== 'e') {
    return 'Nunjucks HTML-escaped this string, and here the script gets the text itself; if it is bound for innerHTML, add "| escape"'
  }
  if (has(/Query$/) && last !== 'urlencode') {
    return 'Nunjucks wrote this into the query as it was, and here it is percent-encoded; if it is encoded already, add "| safe"'
  }
  if (has(/^style(?:String|Url)$/) && !has(/^attribute$/))
    return 'Nunjucks HTML-escaped this in the style, and here it gets the escapes of CSS'
  return undefined
}

function isAlwaysPlain(value: Expression): boolean {
  if (value.kind === 'literal') return typeof value.value !== 'string'
  if (value.kind === 'choice') return isAlwaysPlain(value.yes) && isAlwaysPlain(value.no)
  if (value.kind === 'modifier') return GIVES_A_NUMBER.has(value.name)
  return (
    value.kind === 'member' &&
    value.owner.kind === 'variable' &&
    (value.owner.name === 'loop' || literalText(value.key) === 'length')
  )
}
