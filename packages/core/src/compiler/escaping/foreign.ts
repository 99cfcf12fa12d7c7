import { readsOtherwiseInSvg } from '../../runtime/escape/foreign.js'
import type { Step, Steps } from '../linking/steps.js'
import { outlineOf } from './outline.js'
import type { Pass } from './pass.js'
import { isInForeignText, type Place } from './place.js'

/*
 * Content that is compiled on its own is escaped for HTML, and only the render knows whether it lands in SVG or MathML.
 * So the content notes that it is only for HTML, its caller notes that it is in SVG, and the render refuses the two
 * together. The compatible profile refuses nothing, and needs no notes.
 */

/** Whether these steps have a print, and text that SVG would read differently. */
export function isHtmlOnly(steps: Steps): boolean {
  const { text, hasPrints } = outlineOf(steps)
  return hasPrints && readsOtherwiseInSvg(text)
}

export function notedIfHtmlOnly({ isCompatible }: Pass, steps: Steps): Steps {
  const [first] = steps
  if (!first || isCompatible || !isHtmlOnly(steps)) return steps
  return [{ kind: 'note', note: { kind: 'html-only' }, site: first.site }, ...steps]
}

export function writesForeignText(
  pass: Pass,
  step: { readonly autoescape: boolean },
  places: readonly Place[],
): boolean {
  return step.autoescape && !pass.isCompatible && places.some(isInForeignText)
}

/** The step, between notes if it runs another function into SVG or MathML. */
export function notedIfForeign(pass: Pass, step: Step, places: readonly Place[]): Step[] {
  const runsFunction = step.kind === 'call' || step.kind === 'invoke' || step.kind === 'page'
  if (!runsFunction || !writesForeignText(pass, step, places)) return [step]
  const note = (kind: 'enter-foreign' | 'leave-foreign'): Step => ({ kind: 'note', note: { kind }, site: step.site })
  return [note('enter-foreign'), step, note('leave-foreign')]
}
