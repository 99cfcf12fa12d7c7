import { type Body, type Statement, type StatementOf, variable } from '../syntax/ast.js'
import { bodiesOf, reads } from '../syntax/walk.js'
import { listsChangedBy, silence } from './silence.js'
import { isContent, type Step, type Steps, type Value } from './steps.js'
import { usageOf } from './usage.js'

/** One block of a page, and the assignments that come before it. */
export interface Fragment {
  readonly before: Body
  readonly block: Statement
}

/** Cuts a block out of a page. The conditions and loops around it do not run: the caller has asked for it. */
export function isolate(body: Body, name: string): Fragment | undefined {
  for (const [index, statement] of body.entries()) {
    const found = isolateIn(statement, name)
    if (found) return { before: [...silence(body.slice(0, index)), ...found.before], block: found.block }
  }
  return undefined
}

function isolateIn(statement: Statement, name: string): Fragment | undefined {
  if (statement.kind === 'block' && statement.name === name) return { before: [], block: statement }
  for (const inner of bodiesOf(statement)) {
    const found = isolate(inner, name)
    if (!found) continue
    if (statement.kind === 'with') return { ...found, before: [...asAssignments(statement), ...found.before] }
    if (statement.kind !== 'group' && statement.kind !== 'autoescape') return found
    return { before: [{ ...statement, body: found.before }], block: { ...statement, body: [found.block] } }
  }
  return undefined
}

/** In two rounds, since no binding of a `with` sees another. */
function asAssignments({ bindings, span }: StatementOf<'with'>): Body {
  const set = { kind: 'set', reach: 'local', span } as const
  const held = (name: string) => `with ${name}`
  return [
    ...bindings.map(({ name, value }) => ({ ...set, name: held(name), value })),
    ...bindings.map(({ name }) => ({ ...set, name, value: variable(held(name), span) })),
  ]
}

/** Drops the assignments in `before` that nothing in `after` depends on. */
export function pruneFor(after: Steps, before: Steps): Steps {
  const usage = usageOf(after)
  if (usage.needsContext) return before
  const live = new Set(usage.reads)
  // A loop's later steps feed its earlier ones, so this runs until nothing new comes alive.
  for (;;) {
    const count = live.size
    const kept = prune(before, live)
    if (usageOf(kept).needsContext) return before
    if (live.size === count) return kept
  }
}

function prune(steps: Steps, live: Set<string>): Steps {
  return steps
    .toReversed()
    .flatMap((step) => {
      const kept = pruneStep(step, live)
      if (kept) for (const name of usageOf([kept]).reads) live.add(name)
      return kept ?? []
    })
    .reverse()
}

/** `set _ = list.push(x)` matters to whatever reads `list`. */
function mayChange(value: Value, live: ReadonlySet<string>): boolean {
  return !isContent(value) && listsChangedBy(value).some((list) => [...live].some((name) => reads(list, name)))
}

function pruneStep(step: Step, live: Set<string>): Step | undefined {
  switch (step.kind) {
    case 'set':
      return live.has(step.name) || mayChange(step.value, live) ? step : undefined
    case 'import':
      return step.targets.some(({ name }) => live.has(name)) ? step : undefined
    case 'action':
      return live.has(step.target ?? '') ? step : undefined
    case 'if': {
      const branches = step.branches.map(({ test, body }) => ({ test, body: prune(body, live) }))
      const otherwise = prune(step.otherwise, live)
      return otherwise.length > 0 || branches.some(({ test, body }) => body.length > 0 || mayChange(test, live))
        ? { ...step, branches, otherwise }
        : undefined
    }
    case 'for':
    case 'do': {
      const body = prune(step.body, live)
      const loop = step.kind === 'for' ? { ...step, body, empty: prune(step.empty, live) } : { ...step, body }
      return usageOf([loop]).assigned.size > 0 ? loop : undefined
    }
    case 'scope': {
      const body = prune(step.body, live)
      return body.length > 0 ? { ...step, body } : undefined
    }
    default:
      return step
  }
}
