import { type Body, type Statement, type StatementOf, setLocal, variable } from '../syntax/ast.js'
import { bodiesOf, reads } from '../syntax/walk.js'
import { listsChangedBy, silence } from './silence.js'
import { type Assignment, isContent, type Step, type Steps, type Value } from './steps.js'
import { mayReadAny, partsOf, usageOf } from './usage.js'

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

/** A `with`'s bindings as `set`s. All values are held before any is assigned, since no binding sees another. */
function asAssignments({ bindings, span }: StatementOf<'with'>): Body {
  const held = (name: string) => `with ${name}`
  return [
    ...bindings.map(({ name, value }) => setLocal(held(name), value, span)),
    ...bindings.map(({ name }) => setLocal(name, variable(held(name), span), span)),
  ]
}

/** Drops the assignments in `before` that nothing in `after` depends on. */
export function pruneFor(after: Steps, before: Steps): Steps {
  const usage = usageOf(after)
  if (mayReadAny(usage)) return before
  const live = new Set(usage.reads)
  // A loop's later steps feed its earlier ones, so this repeats until the set of live names stops growing.
  for (;;) {
    const count = live.size
    const kept = prune(before, live, withAliases(new Set(live), before))
    if (mayReadAny(usageOf(kept))) return before
    if (live.size === count) return kept
  }
}

/** Keeps the steps that set a `live` name or change one of `lists`, and adds what they read to `live`. */
function prune(steps: Steps, live: Set<string>, lists: ReadonlySet<string>): Steps {
  return steps
    .toReversed()
    .flatMap((step) => {
      const kept = pruneStep(step, live, lists)
      if (kept) for (const name of usageOf([kept]).reads) live.add(name)
      return kept ?? []
    })
    .reverse()
}

/** Adds to `names` the variables that may hold a part of one of them, as `row` does after `for row in rows`. */
function withAliases(names: Set<string>, steps: Steps): Set<string> {
  const note = ({ name, value }: Assignment) => {
    if (!isContent(value) && [...names].some((known) => reads(value, known))) names.add(name)
  }
  for (const step of steps) {
    if (step.kind === 'set') note(step)
    if (step.kind === 'scope') step.bindings.forEach(note)
    if (step.kind === 'for') for (const name of step.targets) note({ name, value: step.source })
    for (const body of partsOf(step).bodies) withAliases(names, body)
  }
  return names
}

/** `set _ = list.push(x)` matters to whatever reads `list`. */
function mayChange(value: Value, lists: ReadonlySet<string>): boolean {
  return !isContent(value) && listsChangedBy(value).some((list) => [...lists].some((name) => reads(list, name)))
}

function pruneStep(step: Step, live: Set<string>, lists: ReadonlySet<string>): Step | undefined {
  switch (step.kind) {
    case 'set': {
      // A captured body runs right here, and may set other variables too.
      const assigned = step.value.kind === 'captured' ? [...usageOf([step]).assigned] : [step.name]
      return assigned.some((name) => live.has(name)) || mayChange(step.value, lists) ? step : undefined
    }
    case 'import':
      return step.targets.some(({ name }) => live.has(name)) ? step : undefined
    case 'action':
      return live.has(step.target ?? '') ? step : undefined
    case 'if': {
      const branches = step.branches.map(({ test, body }) => ({ test, body: prune(body, live, lists) }))
      const otherwise = prune(step.otherwise, live, lists)
      return otherwise.length > 0 || branches.some(({ test, body }) => body.length > 0 || mayChange(test, lists))
        ? { ...step, branches, otherwise }
        : undefined
    }
    case 'for':
    case 'do': {
      const body = prune(step.body, live, lists)
      const loop = step.kind === 'for' ? { ...step, body, empty: prune(step.empty, live, lists) } : { ...step, body }
      return usageOf([loop]).assigned.size > 0 ? loop : undefined
    }
    case 'try': {
      const [body, fallback] = [prune(step.body, live, lists), prune(step.fallback, live, lists)]
      return body.length + fallback.length > 0 ? { ...step, body, fallback } : undefined
    }
    case 'scope': {
      const body = prune(step.body, live, lists)
      return body.length > 0 ? { ...step, body } : undefined
    }
    case 'text':
    case 'guarded':
    case 'note':
    case 'print':
    case 'break':
    case 'continue':
    case 'flush':
    case 'slot':
    case 'call':
    case 'invoke':
    case 'export':
    case 'push':
    case 'stack':
    case 'defer':
    case 'cache':
    case 'extend':
    case 'page':
      return step
  }
}
