import { NO_NAMED_ATTRIBUTES } from '../../runtime/escape/policy.js'
import type { Steps } from '../linking/steps.js'
import { partsOf } from '../linking/usage.js'
import { advance } from './html.js'
import { HTML_TEXT, isText } from './place.js'

/** A comparison such as `i<n;` or `a<b)`, which HTML would take for the start of a tag. */
const COMPARISON = /<[a-z][\w.$]*(?:[;,()[]| *(?:\)|&&|\|\|))/gi

/** Whether a captured block is a script and not markup, as its text shows outside any tag or element of its own. */
export function isCode(body: Steps): boolean {
  const { text } = outlineOf(body)
  let [place, at] = [HTML_TEXT, 0]
  for (const { index } of text.matchAll(COMPARISON)) {
    place = advance(place, text.slice(at, index), NO_NAMED_ATTRIBUTES)
    if (isText(place)) return true
    at = index
  }
  return false
}

/** The text of some steps with a `0` for each print, and whether any of those is escaped. Each branch counts once. */
export function outlineOf(body: Steps): { text: string; hasPrints: boolean } {
  const outline = { text: '', hasPrints: false }
  const add = (steps: Steps) => {
    for (const step of steps) {
      if (step.kind === 'text' || step.kind === 'guarded') outline.text += step.text
      else if (step.kind === 'print') outline.text += '0'
      else partsOf(step).bodies.forEach(add)
      outline.hasPrints ||= 'autoescape' in step && step.autoescape
    }
  }
  add(body)
  return outline
}
