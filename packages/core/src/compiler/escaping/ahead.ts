import type { Steps } from '../linking/steps.js'
import { outputOf } from './output-of.js'
import type { Pass } from './pass.js'
import { literalAsText } from './prints.js'

/** Gives the text that is sure to come next, up to the next print or branch. */
export type Ahead = () => string

export const NOTHING_AHEAD: Ahead = () => ''

/**
 * The text from `steps[from]` on, and then what comes `after` them. It reads into and out of the files, slots and
 * macros that are copied in, so that a print is escaped as if their text stood in their place.
 */
export function textAhead(pass: Pass, steps: Steps, from: number, after: Ahead): string {
  let text = ''
  const readsToEnd = (body: Steps, start: number): boolean => {
    for (let i = start; i < body.length; i++) {
      const step = literalAsText(pass, body[i] as Steps[number])
      if (step.kind === 'text') text += step.text
      else if (step.kind === 'scope' || step.kind === 'slot') {
        if (!readsToEnd(step.body, 0)) return false
      } else if (step.kind === 'invoke' && step.expansion && step.autoescape && text === '') {
        // After more text it may stand in HTML text, where it is not copied in.
        if (!readsToEnd([step.expansion.step()], 0)) return false
      } else if (outputOf(step) !== 'nothing') return false
    }
    return true
  }
  return readsToEnd(steps, from) ? text + after() : text
}
