import type { Body, Statement, Variable } from '../syntax/ast.js'
import { expressionsOf, walkExpression } from '../syntax/walk.js'
import { type Child, childrenOf, type Definition, definitionsOf, type ScopeKind } from './definitions.js'

/** One variable, macro or import: a name in a scope. */
export interface Binding {
  readonly name: string
  readonly scope: Scope
  /** The first makes it, and the others assign to it. */
  readonly definitions: [Definition, ...Definition[]]
  /** The number of the first statement that can read it. */
  readonly from: number
}

export interface Scope {
  readonly kind: ScopeKind
  readonly parent: Scope | undefined
  /** The statement that opens it. None for the file's. */
  readonly statement: Statement | undefined
  /** The number of its first statement. */
  readonly start: number
  readonly bindings: Map<string, Binding>
}

/** A mention of a name. With no binding, the name comes from outside: the data, or a file that includes this one. */
export interface Read {
  readonly variable: Variable
  readonly statement: Statement
  readonly binding: Binding | undefined
}

/** Where a statement stands. Statements are numbered in the order in which they run. */
interface Point {
  readonly scope: Scope
  readonly number: number
}

const analyses = new WeakMap<Body, Analysis>()

/** The scopes of a file's body, or of a whole family's once inheritance is resolved. */
export function analyse(body: Body): Analysis {
  const analysis = analyses.get(body) ?? new Analysis(body)
  analyses.set(body, analysis)
  return analysis
}

export class Analysis {
  readonly top: Scope = { kind: 'file', parent: undefined, statement: undefined, start: 0, bindings: new Map() }
  readonly bindings: Binding[] = []
  readonly #points = new Map<Statement, Point>()
  readonly #scopes = new Map<Body, Scope>()
  readonly #written = new Map<Statement, Binding[]>()
  #count = 0
  #reads: Read[] | undefined

  constructor(body: Body) {
    this.#visit(body, this.top)
  }

  /** The scope that a body runs in. */
  scopeOf(body: Body): Scope | undefined {
    return this.#scopes.get(body)
  }

  /** What a statement makes or assigns to in the scopes around it. */
  writtenBy(statement: Statement): readonly Binding[] {
    return this.#written.get(statement) ?? []
  }

  /** What a name means in a statement's own expressions. */
  lookUp(name: string, statement: Statement): Binding | undefined {
    const point = this.#points.get(statement)
    return point && find(name, point)
  }

  /** All that a statement's own expressions can read, the nearest first. */
  visibleAt(statement: Statement): Binding[] {
    const point = this.#points.get(statement)
    const names = new Set<string>()
    for (let scope = point?.scope; scope; scope = scope.parent)
      for (const name of [...scope.bindings.keys()].reverse()) names.add(name)
    return point ? [...names].flatMap((name) => find(name, point) ?? []) : []
  }

  get reads(): readonly Read[] {
    this.#reads ??= [...this.#points].flatMap(([statement, point]) => this.#readsOf(statement, point))
    return this.#reads
  }

  #readsOf(statement: Statement, outside: Point): Read[] {
    const reads: Read[] = []
    // A parameter's default sees the other parameters.
    const owner = childrenOf(statement).find(({ given }) => given.some(({ kind }) => kind === 'parameter'))
    const scope = owner && this.scopeOf(owner.body)
    for (const expression of expressionsOf(statement)) {
      const isDefault = scope && !(statement.kind === 'call' && expression === statement.call)
      const point = isDefault ? { scope, number: scope.start } : outside
      walkExpression(expression, (variable) => {
        if (variable.kind === 'variable') reads.push({ variable, statement, binding: find(variable.name, point) })
      })
    }
    return reads
  }

  #visit(body: Body, scope: Scope): void {
    this.#scopes.set(body, scope)
    for (const statement of body) {
      this.#points.set(statement, { scope, number: this.#count++ })
      for (const child of childrenOf(statement)) this.#visit(child.body, this.#enter(child, statement, scope))
      const written = definitionsOf(statement).map((definition) => this.#define(definition, scope))
      if (written.length > 0) this.#written.set(statement, written)
    }
  }

  #enter({ opens, given }: Child, statement: Statement, parent: Scope): Scope {
    if (!opens) return parent
    const scope = { kind: opens, parent, statement, start: this.#count, bindings: new Map() }
    for (const definition of given) this.#bind(definition, scope, scope.start)
    return scope
  }

  #define(definition: Definition, scope: Scope): Binding {
    const { name, statement } = definition
    const reach = statement.kind === 'set' ? statement.reach : 'local'
    const reached = reach === 'local' ? [scope] : upToTop(scope)
    const known = reached.find(({ bindings }) => bindings.has(name))?.bindings.get(name)
    if (known) {
      known.definitions.push(definition)
      return known
    }
    // A running total is made ahead of the outermost loop, and a later pass of a shared scope sees what this one made.
    const loop = reach === 'total' ? reached.findLast(({ kind }) => kind === 'loop') : undefined
    if (loop) return this.#bind(definition, loop.parent as Scope, loop.start)
    const isShared = reach !== 'local' && scope.statement?.kind === 'for' && scope.statement.sharesScope
    return this.#bind(definition, scope, isShared ? scope.start : this.#count)
  }

  #bind(definition: Definition, scope: Scope, from: number): Binding {
    const binding: Binding = { name: definition.name, scope, definitions: [definition], from }
    scope.bindings.set(binding.name, binding)
    this.bindings.push(binding)
    return binding
  }
}

/** The scopes that a `set` can reach, the nearest first. */
function upToTop(scope: Scope): Scope[] {
  return scope.parent && scope.kind !== 'macro' ? [scope, ...upToTop(scope.parent)] : [scope]
}

function find(name: string, { scope, number }: Point): Binding | undefined {
  const binding = scope.bindings.get(name)
  if (binding && binding.from <= number) return binding
  const { parent, statement } = scope
  if (!parent) return undefined
  if (statement?.kind !== 'macro') return find(name, { scope: parent, number })
  // A macro runs later, so it also sees what is defined below it.
  return (statement.sees?.has(name) ?? true) ? find(name, { scope: parent, number: Infinity }) : undefined
}
