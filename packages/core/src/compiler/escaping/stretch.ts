import type { Step, StepOf, Steps } from '../linking/steps.js'
import type { Escaping } from './escaping.js'
import type { Pass } from './pass.js'
import { HTML_TEXT } from './place.js'
import { followPrint, isPrint } from './prints.js'
import { Run } from './run.js'
import { booleanAttributeAround, joinsPair } from './whole-values.js'

/**
 * What the text or the print at `index` becomes, as a list for each step that this takes. It takes more than one where
 * the next print is an attribute's whole value and writes the text around it.
 */
export function followStretch(pass: Pass, run: Run, steps: Steps, index: number): Step[][] {
  const [step, next, third] = [steps[index], steps.at(index + 1), steps.at(index + 2)]
  if (isPrint(step)) return [followPrint(pass, run, step, next?.kind === 'text' ? next.text : '')]
  const text = step as StepOf<'text'>
  const printFollows = isPrint(next) && next.autoescape
  const whole =
    printFollows && next.kind === 'print' && third?.kind === 'text'
      ? (asBoolean(pass, run, text, next, third, steps, index) ?? asPair(pass, run, text, next, third))
      : undefined
  return whole ?? [run.text(text, printFollows)]
}

function asBoolean(
  pass: Pass,
  run: Run,
  text: StepOf<'text'>,
  print: StepOf<'print'>,
  following: StepOf<'text'>,
  steps: Steps,
  index: number,
): Step[][] | undefined {
  const attribute = booleanAttributeAround(run.places, text.text, following.text, pass.named)
  if (!attribute || !pass.reader.describe(print).omitsBooleanAttributes) return undefined
  const { head, before, after, rest } = attribute
  const inValue = new Run(pass, [
    { ...HTML_TEXT, state: 'value', quote: after, isXml: run.places.some(({ isXml }) => isXml) },
  ])
  const written = followPrint(pass, inValue, print, after).map((step) =>
    amended(step, { booleanAttribute: { before, after } }),
  )
  // The rest of the text may begin another such attribute.
  const remaining = [{ ...following, text: rest }, ...steps.slice(index + 3)]
  return [run.text({ ...text, text: head }, false), written, ...followStretch(pass, run, remaining, 0)]
}

function asPair(
  pass: Pass,
  run: Run,
  { text }: StepOf<'text'>,
  print: StepOf<'print'>,
  following: StepOf<'text'>,
): Step[][] | undefined {
  if (!pass.isCompatible || !joinsPair(run.places, text, following.text, pass.named)) return undefined
  run.skip(text)
  const guard = { kind: 'pair', opening: text } as const
  return [[], followPrint(pass, run, print, following.text).map((step) => amended(step, { guard }))]
}

function amended(step: Step, more: Partial<Escaping>): Step {
  return step.kind === 'print' && step.escaping ? { ...step, escaping: { ...step.escaping, ...more } } : step
}
