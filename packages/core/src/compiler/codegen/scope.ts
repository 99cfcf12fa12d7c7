import type { Boundary } from '../linking/steps.js'
import type { Expression } from '../syntax/ast.js'
import { isHiddenName } from '../syntax/ast.js'
import { type Code, literal } from './code.js'
import type { Module } from './module.js'

/** A template's variable that lives in a JavaScript variable. */
export interface Local {
  readonly id: string
  /** Whether it surely has a value here. One made by `set` holds `MISSING` until the `set` has run. */
  isBound: boolean
  /** Whether its value has yet to be called, if it is a function. */
  mayBeCallable: boolean
  /** Whether it may hold a promise. Code that cannot wait refuses one before it sets a variable, but for a loop's item. */
  readonly mayBePromise: boolean
  /** Another variable with its value, unless that has yet to be called or awaited. A loop's item has one, for reading keys. */
  plain: string | undefined
}

/** A `Context` in generated code. */
export interface ContextRef {
  readonly code: string
  /** The object to try first, where nothing can change the context. */
  readonly nearest: (() => string) | undefined
}

export interface ScopeShape {
  /** The scope that this one is written in. */
  readonly outer: LocalScope | undefined
  readonly context: ContextRef
  /** Whether its variables live in `context` and not in locals. */
  readonly isDynamic: boolean
  /** Set on the top scope of a file: `set` reaches no further, and cycles start again. */
  readonly file: Boundary | undefined
  /** Set on one pass of a loop. A `shared` one leaves the variables that it makes to the scope around it. */
  readonly pass: 'own' | 'shared' | undefined
  readonly declarations: Code
  /** Whether the function that it is in can wait. */
  readonly canWait: boolean
}

/**
 * Variables are JavaScript locals wherever they can be. A scope is dynamic only if code that looks variables up by
 * name runs in it. The scopes around a dynamic one are dynamic too, so a name is sought in locals first, then in one context.
 */
export class LocalScope {
  readonly shape: ScopeShape
  readonly #module: Module
  readonly #locals = new Map<string, Local>()
  readonly #counters = new Map<Expression, string>()
  readonly #views = new Map<ReadonlySet<string> | undefined, string>()

  constructor(module: Module, shape: ScopeShape) {
    this.#module = module
    this.shape = shape
  }

  /** The scope whose variables this one sees. */
  get parent(): LocalScope | undefined {
    const { file, outer } = this.shape
    return file && file.sees !== 'caller' ? undefined : outer
  }

  bind(name: string, mayBeCallable: boolean, isItem: boolean): string {
    const id = this.#module.name(name)
    this.#locals.set(name, {
      id,
      isBound: true,
      mayBeCallable,
      mayBePromise: isItem || this.shape.canWait,
      plain: undefined,
    })
    return id
  }

  /** The local that a `set` here makes, if no outer scope has the variable by then. */
  declare(name: string, mayBeCallable = false): Local {
    let local = this.#locals.get(name)
    if (!local) {
      local = {
        id: this.#module.name(name),
        isBound: false,
        mayBeCallable,
        mayBePromise: this.shape.canWait,
        plain: undefined,
      }
      this.#locals.set(name, local)
      this.shape.declarations.line(`let ${local.id} = ${this.#module.use('MISSING')};`)
    }
    local.mayBeCallable ||= mayBeCallable
    return local
  }

  /** Whether this very scope has a local that surely holds `name`. */
  binds(name: string): boolean {
    return this.#locals.get(name)?.isBound ?? false
  }

  /** The locals that may hold `name`, nearest first. With `inFile`, only those that this template made. */
  candidates(name: string, inFile = false): Local[] {
    const found: Local[] = []
    for (const scope of this.#chain()) {
      const local = scope.#locals.get(name)
      if (local) found.push(local)
      if (local?.isBound || (inFile && scope.shape.file)) break
    }
    return found
  }

  /** Code for what the nearest of the locals holds under `name`, or `otherwise` for `MISSING`. It is right at any point in the scope. */
  held(name: string, otherwise?: string): string {
    if (this.shape.isDynamic) return `${this.shape.context.code}.find(${literal(name)})`
    const missing = this.#module.use('MISSING')
    const ids = [...this.#chain()].flatMap((scope) => scope.#locals.get(name)?.id ?? [])
    const choices = otherwise === undefined ? ids : [...ids, otherwise]
    return choices.length === 0
      ? missing
      : choices.reduceRight((outer, id) => `${id} !== ${missing} ? ${id} : ${outer}`)
  }

  /**
   * A `Context` through which code that runs elsewhere reads the variables here, as they are by then: `only` some of
   * them, above the request's data, or all that this scope sees. They stay locals.
   */
  view(only?: ReadonlySet<string>): string {
    const { context, isDynamic, declarations } = this.shape
    if (isDynamic && !only) return context.code
    const known = this.#views.get(only)
    if (known) return known
    const id = this.#module.name('variables')
    const missing = this.#module.use('MISSING')
    this.#views.set(only, id)
    const codeFor = (name: string) => {
      if (!only) return this.held(name)
      // A file that is called has its arguments in its context.
      const given = `${context.code}.findAbove(r.root, ${literal(name)})`
      return isDynamic ? given : this.held(name, given)
    }
    declarations.lateLine(() => {
      const names = new Set(only ?? [...this.#chain()].flatMap((scope) => [...scope.#locals.keys()]))
      const cases = [...names].map((name) => `case ${literal(name)}: return ${codeFor(name)}; `).join('')
      const read = `(name) => { switch (name) { ${cases}default: return ${missing}; } }`
      return `const ${id} = ${only ? 'r.root' : context.code}.withLocals(${read});`
    })
    return id
  }

  /** Some of the locals in reach, for suggestions. */
  localNames(most: number): string[] {
    const names = new Set<string>()
    for (const scope of this.#chain()) {
      // It is bound only in loops that read it.
      if (scope.shape.pass === 'own') names.add('forloop')
      for (const name of scope.#locals.keys()) {
        if (names.size >= most) return [...names]
        if (!isHiddenName(name)) names.add(name)
      }
    }
    return [...names]
  }

  /** Where a `set` here makes its variable. */
  get home(): LocalScope {
    return this.shape.pass === 'shared' ? (this.shape.outer as LocalScope) : this
  }

  /** Where a running total is made: just outside the outermost loop of this file. */
  get outsideLoops(): LocalScope {
    let home: LocalScope = this
    for (let scope: LocalScope | undefined = this; scope && !scope.shape.file; scope = scope.shape.outer) {
      if (scope.shape.pass) home = scope.shape.outer ?? home
    }
    return home
  }

  /** The scope that the inlined component `file` was called from. */
  callerOf(file: Boundary): LocalScope {
    const { outer } = this.shape
    if (!outer) throw new Error('a slot stands outside its component')
    return this.shape.file === file ? outer : outer.callerOf(file)
  }

  /** The variable that counts a cycle's turns. As in Django, it lasts as long as its file runs. */
  counter(cycle: Expression): string {
    const { file, outer, declarations } = this.shape
    if (!file && outer) return outer.counter(cycle)
    let id = this.#counters.get(cycle)
    if (id === undefined) {
      id = this.#module.name('turn')
      this.#counters.set(cycle, id)
      declarations.line(`let ${id} = 0;`)
    }
    return id
  }

  /** The JavaScript variables that may stand for these names here or in a slot: the locals, and the contexts. */
  variablesBehind(names: ReadonlySet<string>): string[] {
    const ids = this.#around().flatMap((scope) => {
      const locals = [...scope.#locals].flatMap(([name, { id }]) => (names.has(name) ? id : []))
      const { isDynamic, context } = scope.shape
      return isDynamic ? [...locals, context.code] : locals
    })
    return [...new Set(ids)]
  }

  countersOf(cycles: ReadonlySet<Expression>): string[] {
    return this.#around().flatMap((scope) => [...cycles].flatMap((cycle) => scope.#counters.get(cycle) ?? []))
  }

  /** This scope and all that it is written in, whether it sees them or not. */
  #around(): LocalScope[] {
    const { outer } = this.shape
    return outer ? [this, ...outer.#around()] : [this]
  }

  *#chain(): Generator<LocalScope> {
    for (let scope: LocalScope | undefined = this; scope && !scope.shape.isDynamic; scope = scope.parent) yield scope
  }
}
