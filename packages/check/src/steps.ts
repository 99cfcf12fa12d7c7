import { bodiesIn, partsOf, type Step, type Steps } from '#internal'

/** Each step, and those inside it. */
export function flattened(steps: Steps): Step[] {
  return steps.flatMap((step) => {
    const { values, bodies } = partsOf(step)
    return [step, ...[...bodies, ...values.flatMap(bodiesIn)].flatMap(flattened)]
  })
}
