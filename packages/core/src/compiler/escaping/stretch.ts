import type { Step, StepOf, Steps } from '../linking/steps.js'
import { lookAhead, NOTHING_AHEAD } from './ahead.js'
import type { Escaping } from './escaping.js'
import { isPlainText } from './html.js'
import type { Pass } from './pass.js'
import { HTML_TEXT } from './place.js'
import { followPrint, isPrint } from './prints.js'
import { type Ahead, Run } from './run.js'
import { type BooleanAttribute, booleanAttributeAround, joinsPair } from './whole-values.js'

/**
 * Follows the text or the print at `index`, and gives a list of new steps for each step that it has consumed. It consumes
 * several where a print is an attribute's whole value, and so writes the text around it.
 */
export function followStretch(pass: Pass, run: Run, steps: Steps, index: number, after: Ahead): Step[][] {
  const first = steps[index] as Step
  if (isPrint(first)) {
    const following = run.places.every(isPlainText) ? '' : lookAhead(pass, steps, index + 1, after).text
    return [followPrint(pass, run, first, following)]
  }
  const made: Step[][] = []
  for (let text = first as StepOf<'text'>; ; ) {
    const next = index + made.length + 1
    const [print, following] = steps.slice(next, next + 2)
    const ahead = () => lookAhead(pass, steps, next, after)
    if (print?.kind !== 'print' || !print.autoescape || following?.kind !== 'text')
      return [...made, run.text(text, ahead)]

    if (pass.isCompatible && joinsPair(run.places, text.text, following.text, pass.named)) {
      run.skip(text.text)
      const guard = { kind: 'pair', opening: text.text } as const
      return [...made, [], amended(followPrint(pass, run, print, following.text), { guard })]
    }
    const attribute = booleanAttributeAround(run.places, text.text, following.text, pass.named)
    if (!attribute || !pass.reader.describe(print).omitsBooleanAttributes) return [...made, run.text(text, ahead)]
    made.push(run.text({ ...text, text: attribute.head }, NOTHING_AHEAD), booleanValue(pass, run, print, attribute))
    // The rest of the text may begin another such attribute.
    text = { ...following, text: attribute.rest }
  }
}

/** The tag goes on in the same way with the attribute and without it, so the value is followed apart. */
function booleanValue(
  pass: Pass,
  { places }: Run,
  print: StepOf<'print'>,
  { before, after }: BooleanAttribute,
): Step[] {
  const inValue = { ...HTML_TEXT, state: 'value', quote: after, isXml: places.some(({ isXml }) => isXml) } as const
  return amended(followPrint(pass, new Run(pass, [inValue]), print, after), { booleanAttribute: { before, after } })
}

function amended(steps: readonly Step[], more: Partial<Escaping>): Step[] {
  return steps.map((step) =>
    step.kind === 'print' && step.escaping ? { ...step, escaping: { ...step.escaping, ...more } } : step,
  )
}
