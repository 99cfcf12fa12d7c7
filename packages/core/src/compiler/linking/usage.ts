import { type Expression, reads, walkExpression } from '../syntax/ast.js'
import type { Assignment, Step, StepOf, Steps, Value } from './steps.js'

/** What a run of steps does with variables, inner scopes included. */
export interface Usage {
  readonly reads: Set<string>
  /** Variables that are set from their own value. */
  readonly totals: Set<string>
  /** Variables that are set. */
  readonly assigned: Set<string>
  /** Whether it hands its variables to code that looks them up by name. */
  needsContext: boolean
}

const known = new WeakMap<Steps, Usage>()

export function usageOf(steps: Steps): Usage {
  let usage = known.get(steps)
  if (!usage) {
    usage = { reads: new Set(), totals: new Set(), assigned: new Set(), needsContext: false }
    for (const step of steps) addStep(usage, step)
    known.set(steps, usage)
  }
  return usage
}

export function isTotal({ name, value, local }: StepOf<'set'>): boolean {
  return !local && value.kind !== 'deferred' && value.kind !== 'slots' && reads(value, name)
}

function addStep(usage: Usage, step: Step): void {
  const { values, bodies } = partsOf(step)
  for (const value of values) if (value.kind !== 'deferred' && value.kind !== 'slots') addReads(usage.reads, value)
  for (const inner of bodies.map(usageOf)) {
    for (const name of inner.reads) usage.reads.add(name)
    for (const name of inner.totals) usage.totals.add(name)
    for (const name of inner.assigned) usage.assigned.add(name)
    usage.needsContext ||= inner.needsContext
  }
  if (step.kind === 'set' && isTotal(step)) usage.totals.add(step.name)
  if (step.kind === 'set') usage.assigned.add(step.name)
  usage.needsContext ||=
    (step.kind === 'action' && step.needsContext) || (step.kind === 'call' && step.sees === 'caller')
}

function addReads(names: Set<string>, expression: Expression): void {
  walkExpression(expression, (inner) => {
    if (inner.kind === 'variable') names.add(inner.name)
  })
}

/** The values that a step evaluates, and the steps inside it and inside those values. */
export function partsOf(step: Step): { values: Value[]; bodies: Steps[] } {
  const { values, bodies } = ownPartsOf(step)
  for (const value of values) {
    if (value.kind === 'deferred') bodies.push(value.body)
    else if (value.kind === 'slots') bodies.push(...value.bodies.values())
  }
  return { values, bodies }
}

function ownPartsOf(step: Step): { values: Value[]; bodies: Steps[] } {
  const assigned = (bindings: readonly Assignment[]) => bindings.map(({ value }) => value)
  switch (step.kind) {
    case 'print':
    case 'set':
      return { values: [step.value], bodies: [] }
    case 'if': {
      const { branches, otherwise } = step
      return { values: branches.map(({ test }) => test), bodies: [...branches.map(({ body }) => body), otherwise] }
    }
    case 'for':
      return { values: [step.source], bodies: [step.body, step.empty] }
    case 'do':
      return { values: [step.count], bodies: [step.body] }
    case 'scope':
      return { values: assigned(step.bindings), bodies: [step.body] }
    case 'slot':
      return { values: [], bodies: [step.body] }
    case 'call':
      return { values: [step.name, ...assigned(step.bindings)], bodies: [] }
    case 'extend':
      return { values: [step.name], bodies: [] }
    case 'action':
      return { values: [...step.args, ...assigned(step.kwargs)], bodies: step.nodes?.map(({ steps }) => steps) ?? [] }
    default:
      return { values: [], bodies: [] }
  }
}
