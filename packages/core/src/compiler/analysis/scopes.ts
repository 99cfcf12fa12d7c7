import { type Body, type Expression, isHiddenName, type Statement, type Variable } from '../syntax/ast.js'
import { expressionsOf, mapBodies, walkExpression } from '../syntax/walk.js'
import { type Child, childrenOf, type Definition, definitionsOf, reachOf, type ScopeKind } from './definitions.js'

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
  /** For a loop, the running totals that its body makes. They belong to the scope around it. */
  readonly totals: Binding[]
}

/** A moment in a render, from which names are looked up. Statements are numbered in the order in which they run. */
export interface Point {
  readonly scope: Scope
  readonly number: number
  /** Whether a library's action may have added variables here, which the analysis cannot know of. */
  readonly isOpen: boolean
}

/** A mention of a name. With no binding, the name comes from outside: the data, or a file that includes this one. */
export interface Read {
  readonly variable: Variable
  readonly point: Point
  readonly binding: Binding | undefined
}

const analyses = new WeakMap<Body, Analysis>()

/** The scopes of a file's body, or of a whole family's once inheritance is resolved. */
export function analyse(body: Body): Analysis {
  const analysis = analyses.get(body) ?? new Analysis(body)
  analyses.set(body, analysis)
  return analysis
}

export class Analysis {
  readonly top: Scope = newScope('file', undefined, undefined, 0)
  /** What was analysed. Inheritance can put one statement in two places, and here each place has its own copy. */
  readonly body: Body
  readonly #points = new Map<Statement, Point>()
  readonly #starts = new Map<Body, Point>()
  readonly #written = new Map<Statement, Binding[]>()
  #count = 0
  #reads: Read[] | undefined

  constructor(body: Body) {
    this.body = copyOf(body)
    this.#visit(this.body, this.top, false)
  }

  /** Where the expressions of a statement in `body` are evaluated. */
  pointOf(statement: Statement): Point {
    return this.#points.get(statement) as Point
  }

  /** The start of `body` or of a body in it, where what its scope is given is visible. */
  startOf(body: Body): Point {
    return this.#starts.get(body) as Point
  }

  /** What a statement makes or assigns to in the scopes around it, in the order of `definitionsOf`. */
  writtenBy(statement: Statement): readonly Binding[] {
    return this.#written.get(statement) ?? []
  }

  get reads(): readonly Read[] {
    this.#reads ??= [...this.#points].flatMap(([statement, point]) => this.#readsOf(statement, point))
    return this.#reads
  }

  #readsOf(statement: Statement, outside: Point): Read[] {
    const reads: Read[] = []
    for (const expression of expressionsOf(statement)) {
      // A parameter's default sees the other parameters.
      const owner = bodyWithDefault(statement, expression)
      const point = owner ? this.startOf(owner) : outside
      walkExpression(expression, (variable) => {
        if (variable.kind === 'variable') reads.push({ variable, point, binding: lookUp(variable.name, point) })
      })
    }
    return reads
  }

  /** Numbers a body's statements and binds their names. Gives `isOpen` for the point after it. */
  #visit(body: Body, scope: Scope, startsOpen: boolean): boolean {
    let isOpen = startsOpen
    this.#starts.set(body, { scope, number: this.#count, isOpen })
    for (const statement of body) {
      const point = { scope, number: this.#count++, isOpen }
      const isAction = statement.kind === 'action'
      this.#points.set(statement, point)
      for (const child of childrenOf(statement)) {
        const endsOpen = this.#visit(child.body, this.#enter(child, statement, scope), point.isOpen || isAction)
        isOpen ||= endsOpen && !child.opens && !isAction
      }
      isOpen ||= isAction && statement.needsContext && !statement.body
      const written = definitionsOf(statement).map((definition) => this.#define(definition, point))
      if (written.length > 0) this.#written.set(statement, written)
    }
    return isOpen
  }

  #enter({ opens, given }: Child, statement: Statement, parent: Scope): Scope {
    if (!opens) return parent
    const scope = newScope(opens, parent, statement, this.#count)
    for (const definition of given) bind(definition, scope, scope.start)
    return scope
  }

  #define(definition: Definition, { scope, number }: Point): Binding {
    const { name } = definition
    const reach = reachOf(definition)
    const reached = reach === 'local' ? [scope] : upToTop(scope)
    const known = reached.find(({ bindings }) => bindings.has(name))?.bindings.get(name)
    if (known) {
      known.definitions.push(definition)
      return known
    }
    if (reach === 'total') return bindTotal(definition, reached, number)
    // A later pass of a shared scope sees what this one made.
    const isShared = reach !== 'local' && scope.statement?.kind === 'for' && scope.statement.sharesScope
    return bind(definition, scope, isShared ? scope.start : this.#count)
  }
}

/** The binding that a name has at a point, if the template makes one. */
export function lookUp(name: string, { scope, number }: Pick<Point, 'scope' | 'number'>): Binding | undefined {
  const binding = scope.bindings.get(name)
  if (binding && binding.from <= number) return binding
  const { parent, statement } = scope
  if (!parent) return undefined
  if (statement?.kind !== 'macro') return lookUp(name, { scope: parent, number })
  // A macro runs later, so it also sees what is defined below it.
  return (statement.sees?.has(name) ?? true) ? lookUp(name, { scope: parent, number: Infinity }) : undefined
}

/** The bindings that are visible at a point, the nearest first. */
export function visibleAt(point: Point): Binding[] {
  const names = new Set<string>()
  for (let scope: Scope | undefined = point.scope; scope; scope = scope.parent)
    for (const name of [...scope.bindings.keys()].reverse()) if (!isHiddenName(name)) names.add(name)
  return [...names].flatMap((name) => lookUp(name, point) ?? [])
}

function newScope(kind: ScopeKind, parent: Scope | undefined, statement: Statement | undefined, start: number): Scope {
  return { kind, parent, statement, start, bindings: new Map(), totals: [] }
}

function bind(definition: Definition, scope: Scope, from: number): Binding {
  const binding: Binding = { name: definition.name, scope, definitions: [definition], from }
  scope.bindings.set(binding.name, binding)
  return binding
}

/** A running total is made ahead of the outermost loop in reach, or with none, ahead of the value that reads it. */
function bindTotal(definition: Definition, reached: readonly Scope[], number: number): Binding {
  const loop = reached.findLast(({ kind }) => kind === 'loop')
  if (!loop) return bind(definition, reached[0] as Scope, number)
  const binding = bind(definition, loop.parent as Scope, loop.start)
  loop.totals.push(binding)
  return binding
}

/** The scopes that a `set` can reach, the nearest first. */
function upToTop(scope: Scope): Scope[] {
  return scope.parent && scope.kind !== 'macro' ? [scope, ...upToTop(scope.parent)] : [scope]
}

function copyOf(body: Body): Body {
  return body.map((statement) => ({ ...mapBodies(statement, copyOf) }))
}

/** The body whose parameter has this expression for its default, if it is one. */
function bodyWithDefault(statement: Statement, expression: Expression): Body | undefined {
  if (statement.kind === 'macro') return statement.body
  if (statement.kind !== 'call' && statement.kind !== 'component') return undefined
  const label = [...statement.parameters].find(([, all]) => all.some(({ fallback }) => fallback === expression))?.[0]
  return label === undefined ? undefined : statement.slots.get(label)
}
