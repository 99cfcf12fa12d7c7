import type { Steps } from '../linking/steps.js'
import { partsOf } from '../linking/usage.js'
import { advance } from './html.js'
import { HTML_TEXT, isText } from './place.js'

/** A comparison such as `i<n;` or `a<b)`, which HTML would take for the start of a tag. */
const COMPARISON = /<[a-z][\w.$]*(?:[;,()[]| *(?:\)|&&|\|\|))/gi

/** Whether a captured block is a script and not markup, as its text shows outside any tag or element of its own. */
export function isCode(body: Steps): boolean {
  const text = outlineOf(body)
  let [place, at] = [HTML_TEXT, 0]
  for (const { index } of text.matchAll(COMPARISON)) {
    place = advance(place, text.slice(at, index))
    if (isText(place)) return true
    at = index
  }
  return false
}

function outlineOf(steps: Steps): string {
  return steps
    .map((step) =>
      step.kind === 'text' ? step.text : step.kind === 'print' ? '0' : partsOf(step).bodies.map(outlineOf).join(''),
    )
    .join('')
}
