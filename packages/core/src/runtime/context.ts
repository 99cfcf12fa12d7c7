import { hasForeignPrototype, isMap } from '../realms.js'
import { keysOf, MISSING, property } from './values/lookup.js'

/** What a context needs from an engine. */
export interface ContextOwner {
  readonly globals: object
}

interface Layer {
  readonly nodeId: string
  /** Borrowed from the caller, and so never written to. */
  readonly vars: object | Locals
  /** What has been set since. */
  own: Map<string, unknown> | undefined
  /** `data` is given to a render. `file` is the top of a template, and `call` holds its arguments. `set` reaches no further. */
  readonly kind: 'data' | 'call' | 'file' | 'inner'
  readonly parent: Layer | undefined
}

/** Reads the JavaScript variables of a template. It gives `MISSING` for a name that it does not have. */
type Locals = (name: string) => unknown

const NOTHING = Object.freeze({})
const BUILTIN = Object.freeze({ True: true, False: false, None: null })

/** The variables of a render: a stack of scopes, each bound to a node's id, above the engine's globals. */
export class Context {
  #top: Layer
  #globals: object
  /** The last `this` that was made for data in several layers, as a request's is. */
  #receiver: { readonly owner: object; readonly layer: Layer | undefined; readonly view: object } | undefined

  constructor(engine: ContextOwner | null = null, data?: object | null, nodeId = 'root') {
    this.#globals = engine?.globals ?? NOTHING
    this.#top = { nodeId, vars: variables(data), own: undefined, kind: 'data', parent: undefined }
  }

  /** The id of the node that the top scope is bound to. */
  get nodeId(): string {
    return this.#top.nodeId
  }

  get(name: string): unknown {
    const value = this.find(name)
    return value === MISSING ? undefined : value
  }

  has(name: string): boolean {
    return this.find(name) !== MISSING
  }

  /** Sets a variable in the top scope. The object that the scope was made from stays as it is. */
  set(name: string, value: unknown): void {
    write(this.#top, name, value)
  }

  /** A new context with one more scope. This one stays as it is. */
  pushTemporary(vars: object | null | undefined, nodeId: string = this.nodeId): Context {
    const context = this.over(this.#globals)
    context.pushPermanent(vars, nodeId)
    return context
  }

  /** Adds a scope to this context. */
  pushPermanent(vars: object | null | undefined, nodeId: string = this.nodeId): void {
    const kind = this.#top.kind === 'data' ? 'data' : 'inner'
    this.#top = { nodeId, vars: variables(vars), own: undefined, kind, parent: this.#top }
  }

  /** Removes the top scope. The last one is replaced by an empty one. */
  popLast(): void {
    if (this.#top.kind === 'file') throw new RangeError("popLast cannot remove a template's own top scope")
    this.#top = this.#top.parent ?? {
      nodeId: 'builtin',
      vars: NOTHING,
      own: undefined,
      kind: 'data',
      parent: undefined,
    }
  }

  toString(): string {
    // Importing it would add to every start.
    const { inspect } = process.getBuiltinModule('node:util')
    const show = (id: string, vars: object) => `\n${id}: ${inspect(vars, { depth: 0, breakLength: Infinity })}`
    let text = `Context at ${this.nodeId}`
    for (const { nodeId, vars, own } of this.#scopes())
      text += show(nodeId, own ? { ...vars, ...Object.fromEntries(own) } : vars)
    return (
      text + (Object.keys(this.#globals).length > 0 ? show('globals', this.#globals) : '') + show('builtin', BUILTIN)
    )
  }

  /** @internal The object that generated code tries first. Whatever it holds is what `find` would give. */
  get nearest(): object {
    const { own, vars } = this.#top
    return own || typeof vars === 'function' || hasForeignPrototype(vars) ? NOTHING : vars
  }

  /** @internal The same scopes, over these globals unless it has some already. */
  over(globals: object): Context {
    const context = new Context()
    context.#top = this.#top
    context.#globals = this.#globals === NOTHING ? globals : this.#globals
    return context
  }

  /** @internal A new context with a scope that belongs to the template. */
  enter(nodeId: string, kind: Layer['kind'], vars: object = NOTHING): Context {
    const context = this.over(this.#globals)
    context.#top = { nodeId, vars, own: undefined, kind, parent: this.#top }
    return context
  }

  /** @internal A context whose variables are apart from this one's. `copies` holds the scopes that are copied already. */
  copy(copyOf: (value: unknown) => unknown, copies: Map<object, object>): Context {
    const copied = (scope: Layer | undefined): Layer | undefined => {
      if (!scope || scope.kind === 'data') return scope
      const known = copies.get(scope)
      if (known) return known as Layer
      const copy = { ...scope }
      // A slot in it may lead back to it.
      copies.set(scope, copy)
      copy.parent = copied(scope.parent)
      copy.own = scope.own && new Map([...scope.own].map(([name, value]) => [name, copyOf(value)]))
      return copy
    }
    const context = this.over(this.#globals)
    context.#top = copied(this.#top) as Layer
    return context
  }

  /** @internal A new context with a template's locals on top. */
  withLocals(locals: Locals): Context {
    const context = this.over(this.#globals)
    context.#top = { nodeId: this.nodeId, vars: locals, own: undefined, kind: 'inner', parent: this.#top }
    return context
  }

  /** @internal What a called template was given under `name`, or `MISSING`. Content that renders when read is left out. */
  argument(name: string): unknown {
    const value = this.#top.kind === 'call' ? read(this.#top, name) : MISSING
    return typeof value === 'function' ? MISSING : value
  }

  /** @internal At the top of a called template, the variables that its caller made the call with. */
  get callVariables(): object | undefined {
    const scope = this.#top.kind === 'file' ? this.#top.parent : this.#top
    return scope?.kind === 'call' ? scope.vars : undefined
  }

  /** @internal The `set` action: updates the nearest variable that this template made, or makes one in `home`. */
  assign(name: string, value: unknown, home: Context): void {
    for (const scope of this.#scopes()) {
      if (scope.kind === 'data') break
      if (read(scope, name) !== MISSING) {
        write(scope, name, value)
        return
      }
      if (scope.kind === 'call' || (scope.kind === 'file' && scope.parent?.kind !== 'call')) break
    }
    home.set(name, value)
  }

  /** @internal */
  find(name: string): unknown {
    for (let scope: Layer | undefined = this.#top; scope; scope = scope.parent) {
      const value = read(scope, name)
      if (value !== MISSING) return value
    }
    const global = property(this.#globals, name)
    return global === MISSING && Object.hasOwn(BUILTIN, name) ? BUILTIN[name as keyof typeof BUILTIN] : global
  }

  /** @internal Whether this holds a called template's arguments, with none of its caller's variables below them. */
  isCallOver(root: Context): boolean {
    const { kind, parent } = this.#top
    return kind === 'call' && this !== root && (parent === root.#top || parent?.kind === 'data')
  }

  /** @internal As `find`, leaving out the render's data, which is `root`, and the globals. */
  findAbove(root: Context, name: string): unknown {
    for (let scope: Layer | undefined = this.#top; scope; scope = scope.parent) {
      if (scope === root.#top || scope.kind === 'data') break
      const value = read(scope, name)
      if (value !== MISSING) return value
    }
    return MISSING
  }

  /** @internal `this` for the function under `name`: the instance whose method it is, or else all of the data. */
  receiverFor(name: string): object {
    let nearest: Layer | undefined = this.#top
    while (nearest && nearest.kind !== 'data') nearest = nearest.parent
    return nearest && !nearest.parent && !nearest.own ? nearest.vars : this.#receiverInLayers(name, nearest)
  }

  #receiverInLayers(name: string, nearest: Layer | undefined): object {
    let holder = nearest
    while (holder && read(holder, name) === MISSING) holder = holder.parent
    const owner = holder?.vars ?? NOTHING
    if (owner !== NOTHING && !Object.hasOwn(owner, name)) return owner
    const known = this.#receiver
    if (known?.owner === owner && known.layer === nearest) return known.view
    const context = this.over(this.#globals)
    context.#top = nearest ?? this.#top
    const view = new Proxy(holder?.vars ?? {}, {
      get: (target, key) => (typeof key === 'string' && context.has(key) ? context.get(key) : Reflect.get(target, key)),
      has: (_, key) => typeof key === 'string' && context.has(key),
    })
    this.#receiver = { owner, layer: nearest, view }
    return view
  }

  /** @internal Every object that holds variables. */
  holders(): object[] {
    const holders: object[] = []
    for (let scope: Layer | undefined = this.#top; scope; scope = scope.parent) {
      if (scope.own) holders.push(scope.own)
      holders.push(scope.vars)
    }
    holders.push(this.#globals)
    return holders
  }

  /** @internal */
  *names(): Generator<string> {
    for (const holder of this.holders()) yield* keysOf(holder)
  }

  *#scopes(): Generator<Layer> {
    for (let scope: Layer | undefined = this.#top; scope; scope = scope.parent) yield scope
  }
}

function variables(data: unknown): object {
  if (typeof data === 'object' || data === undefined) return data ?? NOTHING
  throw new TypeError(`variables must be given as an object, not as a ${typeof data}`)
}

function read({ own, vars }: Layer, name: string): unknown {
  if (own?.has(name)) return own.get(name)
  if (vars === NOTHING) return MISSING
  if (typeof vars === 'function') return vars(name)
  if (isMap(vars)) return vars.has(name) ? vars.get(name) : MISSING
  return property(vars, name)
}

function write(scope: Layer, name: string, value: unknown): void {
  scope.own ??= new Map()
  scope.own.set(name, value)
}
