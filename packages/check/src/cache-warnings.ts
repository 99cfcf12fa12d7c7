import type { TemplateError } from '#core'
import {
  analyse,
  type Boundary,
  bodiesIn,
  type Expression,
  errorAt,
  expressionsIn,
  isContent,
  isHiddenName,
  operandsOf,
  partsOf,
  quote,
  type Site,
  type Step,
  type StepOf,
  type Steps,
  usageOf,
  type Value,
  type Variable,
} from '#internal'

/**
 * A variable of a linked page. `madeFrom` has the variables that it is computed from.
 * Data and a loop's item have none, and may hold anything.
 */
interface Origin {
  readonly name: string
  readonly madeFrom: Set<Origin> | undefined
  /** The cached bodies that it is made in. */
  readonly within: readonly Cached[]
}

interface OriginScope {
  readonly origins: Map<string, Origin>
  readonly parent: OriginScope | undefined
  readonly callers: ReadonlyMap<Boundary, OriginScope>
}

/** A `cache` tag that is being read. */
interface Cached {
  readonly mentioned: ReadonlySet<Origin>
  readonly warned: Set<Origin>
}

/** Constants, and slots, whose source is part of the key already. */
const NOT_DATA = ['True', 'False', 'None', 'slot', 'slots']

/** Warns where a cached body reads a variable that its key does not mention, in whatever it includes or calls. */
export function cacheWarnings(steps: Steps, globals: object): TemplateError[] {
  const reader = new KeyReader(globals)
  reader.read(steps, { origins: new Map(), parent: undefined, callers: new Map() })
  return reader.warnings
}

class KeyReader {
  readonly warnings: TemplateError[] = []
  readonly #globals: object
  readonly #data = new Map<string, Origin>()
  #open: readonly Cached[] = []
  /** What the conditions around the current step read. */
  #tested: readonly Origin[] = []

  constructor(globals: object) {
    this.#globals = globals
  }

  read(steps: Steps, scope: OriginScope): void {
    for (const step of steps) this.#step(step, scope)
  }

  #step(step: Step, scope: OriginScope): void {
    const { site } = step
    if (step.kind === 'cache') this.#cache(step, scope)
    else if (step.kind === 'set') this.#set(step, scope)
    else if (step.kind === 'if') this.#branches(step, scope)
    else if (step.kind === 'scope' || step.kind === 'slot') this.read(step.body, this.#scopeOf(step, scope))
    else if (step.kind === 'for' || step.kind === 'do') {
      this.#value(step.kind === 'for' ? step.source : step.count, scope, site)
      this.read(step.body, this.#withOpaque(step.kind === 'for' ? [...step.targets, 'forloop'] : ['iteration'], scope))
      if (step.kind === 'for') this.read(step.empty, scope)
    } else if (step.kind === 'invoke' && step.expansion && this.#open.length > 0)
      this.#step(step.expansion.step(), scope)
    else {
      const { values, bodies } = partsOf(step)
      for (const value of values) this.#value(value, scope, site)
      for (const body of bodies) this.read(body, scope)
      if (step.kind === 'import') for (const { name } of step.targets) this.#bind(name, new Set(), scope)
      if (step.kind === 'action' && step.target !== undefined) this.#bind(step.target, undefined, scope)
    }
  }

  #cache(step: StepOf<'cache'>, scope: OriginScope): void {
    const mentioned = new Set(step.key.flatMap((value) => this.#value(value, scope, step.site)))
    for (const origin of mentioned) for (const source of origin.madeFrom ?? []) mentioned.add(source)
    const outer = this.#open
    this.#open = [...outer, { mentioned, warned: new Set() }]
    this.read(step.body, inside(scope))
    // A macro whose result is used as a value is not among the steps.
    for (const macro of step.reached.macros) {
      const callees = new Set(expressionsIn([macro]).map((value) => value.kind === 'call' && value.callee))
      for (const { variable, binding } of analyse([macro]).reads) {
        if (!binding && !callees.has(variable) && !macro.sees?.has(variable.name))
          this.#checkRead(variable, this.#originOf(variable.name, undefined), step.site)
      }
    }
    this.#open = outer
  }

  #branches({ branches, otherwise, site }: StepOf<'if'>, scope: OriginScope): void {
    const outer = this.#tested
    this.#tested = [...outer, ...branches.flatMap(({ test }) => this.#value(test, scope, site))]
    for (const body of [...branches.map((branch) => branch.body), otherwise]) this.read(body, scope)
    this.#tested = outer
  }

  #set({ name, value, reach, site }: StepOf<'set'>, scope: OriginScope): void {
    if (value.kind === 'prop') {
      // One that a component's caller gives is bound already, and one that the route may give is the data's.
      const takesDefault = scope.callers.size > 0 && !scope.parent && !scope.origins.has(name)
      if (takesDefault && value.fallback) this.#bind(name, new Set(this.#value(value.fallback, scope, site)), scope)
      return
    }
    const sources = new Set(this.#value(value, scope, site))
    const known = reach === 'local' ? scope.origins.get(name) : lookUp(name, scope)
    if (!known || known.within.length < this.#open.length) this.#bind(name, sources, scope)
    else for (const source of [...sources, ...this.#tested]) known.madeFrom?.add(source)
  }

  #scopeOf(step: StepOf<'scope' | 'slot'>, scope: OriginScope): OriginScope {
    const { file } = step
    const around = step.kind === 'slot' ? (scope.callers.get(step.file) ?? scope) : scope
    const inner: OriginScope =
      step.kind === 'scope' && file
        ? {
            origins: new Map(),
            parent: file.sees === 'caller' ? scope : undefined,
            callers: new Map([...scope.callers, [file, scope]]),
          }
        : inside(around)
    for (const { name, value } of step.bindings) this.#bind(name, new Set(this.#value(value, scope, step.site)), inner)
    return inner
  }

  /** Checks each variable that a value reads, and gives those variables. */
  #value(value: Value, scope: OriginScope, { via }: Site): Origin[] {
    if (!isContent(value)) {
      return dataIn(value).map((variable) => this.#checkRead(variable, this.#originOf(variable.name, scope), via))
    }
    // A macro and a slot are checked where they are shown.
    if (value.kind !== 'captured' && this.#open.length > 0) return []
    const names = value.kind === 'macro' ? value.parameters.map(({ name }) => name) : []
    for (const body of bodiesIn(value)) this.read(body, this.#withOpaque(names, scope))
    return value.kind === 'captured' ? [...usageOf(value.body).reads].map((name) => this.#originOf(name, scope)) : []
  }

  #checkRead({ name, span }: Variable, origin: Origin, via: Site | undefined): Origin {
    const cached = this.#open.find((one) => !isCovered(origin, one, new Set()))
    if (!cached || cached.warned.has(origin) || isHiddenName(name)) return origin
    cached.warned.add(origin)
    const reason = `this cached body reads ${quote(name)}, and its key does not mention that, so one render's markup would be served for another; add it to the key, or move it out`
    this.warnings.push(errorAt({ span, via }, 'invalid-call', reason))
    return origin
  }

  #originOf(name: string, scope: OriginScope | undefined): Origin {
    const isFixed = NOT_DATA.includes(name) || Object.hasOwn(this.#globals, name)
    const origin = lookUp(name, scope) ?? this.#data.get(name)
    if (origin) return origin
    const made = { name, madeFrom: isFixed ? new Set<Origin>() : undefined, within: [] }
    this.#data.set(name, made)
    return made
  }

  #withOpaque(names: readonly string[], scope: OriginScope): OriginScope {
    const inner = inside(scope)
    for (const name of names) this.#bind(name, undefined, inner)
    return inner
  }

  #bind(name: string, madeFrom: Set<Origin> | undefined, { origins }: OriginScope): void {
    origins.set(name, { name, madeFrom, within: this.#open })
  }
}

/** Whether the key decides a variable: it mentions it, or all that it is computed from, or the body itself sets it. */
function isCovered(origin: Origin, cached: Cached, seen: Set<Origin>): boolean {
  if (seen.has(origin) || cached.mentioned.has(origin) || origin.within.includes(cached)) return true
  seen.add(origin)
  return origin.madeFrom !== undefined && [...origin.madeFrom].every((source) => isCovered(source, cached, seen))
}

function inside(parent: OriginScope): OriginScope {
  return { origins: new Map(), parent, callers: parent.callers }
}

function lookUp(name: string, scope: OriginScope | undefined): Origin | undefined {
  return scope && (scope.origins.get(name) ?? lookUp(name, scope.parent))
}

/** The variables that an expression reads. A function that it calls by name is taken for a helper. */
function dataIn(expression: Expression): Variable[] {
  if (expression.kind === 'variable') return [expression]
  const callee = expression.kind === 'call' && expression.callee.kind === 'variable' ? expression.callee : undefined
  return operandsOf(expression).flatMap((operand) => (operand === callee ? [] : dataIn(operand)))
}
