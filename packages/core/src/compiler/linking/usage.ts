import type { Expression } from '../syntax/ast.js'
import { walkExpression } from '../syntax/walk.js'
import {
  type Assignment,
  bodiesIn,
  type Content,
  defaultsIn,
  isContent,
  type Step,
  type Steps,
  type Value,
} from './steps.js'

/** What a run of steps does with variables, inner scopes included. */
interface Usage {
  readonly reads: Set<string>
  /** Variables that are set from their own value. */
  readonly totals: Set<string>
  /** Variables whose keys are read. */
  readonly owners: Set<string>
  /** Variables that are given a value by a tag. */
  readonly assigned: Set<string>
  /** Variables from outside that a `set` may update. */
  readonly updates: Set<string>
  /** Those of them that are set in a slot, which reaches past the top of its component. */
  readonly slotUpdates: Set<string>
  readonly cycles: Set<Expression>
  /** Whether it hands its variables to code that looks them up by name. */
  needsContext: boolean
  /** Whether it defines a macro that does so, and that sees all the variables around it. */
  macroNeedsContext: boolean
}

const known = new WeakMap<Steps, Usage>()

export function usageOf(steps: Steps): Usage {
  let usage = known.get(steps)
  if (!usage) {
    usage = {
      reads: new Set(),
      totals: new Set(),
      owners: new Set(),
      assigned: new Set(),
      updates: new Set(),
      slotUpdates: new Set(),
      cycles: new Set(),
      needsContext: false,
      macroNeedsContext: false,
    }
    for (const step of steps) addStep(usage, step)
    known.set(steps, usage)
  }
  return usage
}

/** Whether variables that are not among its `reads` may be read too. */
export function mayReadAny({ needsContext, macroNeedsContext }: Usage): boolean {
  return needsContext || macroNeedsContext
}

function addStep(usage: Usage, step: Step): void {
  if (step.kind === 'text') return
  const { values, bodies } = partsOf(step)
  for (const value of values) {
    if (isContent(value)) addContent(usage, value)
    else addReads(usage, value)
  }
  for (const body of bodies) addBody(usage, body, step)
  if (step.kind === 'set' && step.reach === 'total') usage.totals.add(step.name)
  if (step.kind === 'set' && step.reach !== 'local') usage.updates.add(step.name)
  if (step.kind === 'set') usage.assigned.add(step.name)
  if (step.kind === 'import') for (const { name } of step.targets) usage.assigned.add(name)
  if (step.kind === 'action' && step.target !== undefined) usage.assigned.add(step.target)
  if (step.kind === 'export') for (const name of step.names) usage.reads.add(name)
  usage.needsContext ||=
    (step.kind === 'action' && step.needsContext) ||
    ((step.kind === 'call' || step.kind === 'import') && step.sees === 'caller')
}

function addContent(usage: Usage, content: Content): void {
  for (const fallback of defaultsIn(content)) addReads(usage, fallback)
  if (content.kind === 'macro') addMacro(usage, content)
  else for (const body of bodiesIn(content)) addBody(usage, body)
}

/** A macro runs in a function of its own, and can only read the variables around it. */
function addMacro(usage: Usage, { body, sees }: Content & { kind: 'macro' }): void {
  const inner = usageOf(body)
  for (const name of inner.reads) usage.reads.add(name)
  if (!mayReadAny(inner)) return
  if (sees) for (const name of sees) usage.reads.add(name)
  else usage.macroNeedsContext = true
}

function addBody(usage: Usage, body: Steps, owner?: Step): void {
  const inner = usageOf(body)
  for (const name of inner.reads) usage.reads.add(name)
  for (const name of inner.totals) usage.totals.add(name)
  for (const name of owner?.kind === 'scope' && owner.file ? inner.slotUpdates : inner.updates) usage.updates.add(name)
  for (const name of owner?.kind === 'slot' ? inner.updates : inner.slotUpdates) usage.slotUpdates.add(name)
  for (const name of inner.assigned) usage.assigned.add(name)
  for (const name of inner.owners) usage.owners.add(name)
  for (const cycle of inner.cycles) usage.cycles.add(cycle)
  usage.needsContext ||= inner.needsContext
  usage.macroNeedsContext ||= inner.macroNeedsContext
}

function addReads({ reads, owners, cycles }: Usage, expression: Expression): void {
  walkExpression(expression, (inner) => {
    if (inner.kind === 'cycle') cycles.add(inner)
    if (inner.kind === 'variable') reads.add(inner.name)
    if (inner.kind === 'member' && inner.owner.kind === 'variable' && !inner.isPlainRead) owners.add(inner.owner.name)
  })
}

const assigned = (bindings: readonly Assignment[]) => bindings.map(({ value }) => value)

/** The values that a step evaluates, and the steps directly inside it. */
export function partsOf(step: Step): { values: Value[]; bodies: Steps[] } {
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
    case 'scope': {
      const sees = step.file?.sees
      return {
        values: [...assigned(step.bindings), ...(typeof sees === 'object' ? [sees.macro] : [])],
        bodies: [step.body],
      }
    }
    case 'slot':
      return { values: [...assigned(step.bindings), ...(step.tested ? [step.tested.value] : [])], bodies: [step.body] }
    case 'invoke':
      return { values: [step.call, ...assigned(step.content)], bodies: [] }
    case 'defer':
    case 'try':
      return { values: [], bodies: [step.body, step.fallback] }
    case 'cache':
      return { values: [...step.key, step.ttl], bodies: [step.body] }
    case 'push':
      return { values: [step.name, ...(step.key ? [step.key] : []), step.content], bodies: [] }
    case 'call':
      return { values: [step.name, ...assigned(step.bindings), ...assigned(step.passed ?? [])], bodies: [] }
    case 'extend':
    case 'import':
    case 'stack':
      return { values: [step.name], bodies: [] }
    case 'action':
      return { values: [step.args, ...assigned(step.kwargs)], bodies: step.nodes?.map(({ steps }) => steps) ?? [] }
    case 'text':
    case 'guarded':
    case 'note':
    case 'break':
    case 'continue':
    case 'flush':
    case 'export':
    case 'page':
      return { values: [], bodies: [] }
  }
}
