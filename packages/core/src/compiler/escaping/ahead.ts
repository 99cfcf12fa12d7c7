import type { Step, Steps } from '../linking/steps.js'
import { outputOf } from './output-of.js'
import type { Pass } from './pass.js'
import { isPrint, literalAsText } from './prints.js'
import type { Ahead } from './run.js'

export const NOTHING_AHEAD: Ahead = () => ({ text: '', endsAtPrint: false })

/**
 * What comes from `steps[from]` on, and then `after` them. It reads into and out of the files, slots and macros that
 * are copied in, so that a print is escaped as if their text stood in their place.
 */
export function lookAhead(pass: Pass, steps: Steps, from: number, after: Ahead): ReturnType<Ahead> {
  let text = ''
  /** The first step that is neither text nor silent. */
  const readUpTo = (body: Steps, start: number): Step | undefined => {
    for (let i = start; i < body.length; i++) {
      const step = literalAsText(pass, body[i] as Step)
      let stop: Step | undefined
      if (step.kind === 'text') text += step.text
      else if (step.kind === 'scope' || step.kind === 'slot') stop = readUpTo(step.body, 0)
      // After more text a macro may stand in HTML text, where it is not copied in.
      else if (step.kind === 'invoke' && step.expansion && step.autoescape && text === '')
        stop = readUpTo([step.expansion.step()], 0)
      else if (outputOf(step) !== 'nothing' || step.kind === 'flush') stop = step
      if (stop) return stop
    }
    return undefined
  }
  const stop = readUpTo(steps, from)
  if (stop) return { text, endsAtPrint: isPrint(stop) && stop.autoescape }
  const rest = after()
  return { text: text + rest.text, endsAtPrint: rest.endsAtPrint }
}
