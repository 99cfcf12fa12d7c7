import type { Context as Scopes } from '#core'
import { KEYWORDS_MARK, type Keywords, Macro, type Render } from '#internal'
import type { Untyped } from '../api/base.js'
import { leftOutError } from '../api/left-out.js'
import { forApp } from '../api/safe-string.js'
import type { Host } from './host.js'

type Variables = Record<string, unknown>

export let renderOf: (context: Context) => Render

/** `this` in a filter, a test or a global function, and the first argument of a custom tag's method. */
export class Context {
  readonly env: Host
  readonly #render: Render
  readonly #scopes: Scopes
  readonly #topNames: ReadonlySet<string>
  #ctx: Variables | undefined

  static {
    renderOf = (context) => context.#render
  }

  constructor(env: Host, topNames: ReadonlySet<string>, render: Render, scopes: Scopes) {
    this.env = env
    this.#topNames = topNames
    this.#render = render
    this.#scopes = scopes
  }

  /** The render's data, with the variables at the top of the template. What is written to it, the template reads. */
  get ctx(): Variables {
    this.#ctx ??= this.#variables()
    return this.#ctx
  }

  set ctx(variables: Variables) {
    Object.assign(this.ctx, variables)
  }

  lookup(name: string): unknown {
    return this.#holds(name) ? this.ctx[name] : Reflect.get(this.env.globals, name)
  }

  setVariable(name: string, value: unknown): void {
    this.ctx[name] = value
  }

  getVariables(): Variables {
    return this.ctx
  }

  getExported(): Variables {
    return Object.fromEntries(Object.entries(this.ctx).filter(([name]) => this.#topNames.has(name)))
  }

  addExport(): never {
    throw leftOutError('context.addExport', 'set the variable in the template')
  }

  get blocks(): never {
    throw leftOutError('context.blocks', 'give the tag a body, or capture the block with {% set %}')
  }

  getBlock(): never {
    return this.blocks
  }

  addBlock(): never {
    return this.blocks
  }

  getSuper(): never {
    return this.blocks
  }

  /** The render's own copy of what it was given. */
  get #data(): Variables {
    return this.#render.root.nearest as Variables
  }

  #holds(name: string | symbol): name is string {
    if (typeof name !== 'string') return false
    return (Object.hasOwn(this.#data, name) || this.#topNames.has(name)) && this.#scopes.has(name)
  }

  #variables(): Variables {
    const read = (name: string) => valueFor(this.#render, this.#scopes.get(name))
    const write = (data: Variables, name: string | symbol, value: unknown) => {
      Object.defineProperty(data, name, { value, writable: true, enumerable: true, configurable: true })
      // A file that was imported without the context does not see the data.
      if (typeof name === 'string' && this.#scopes.get(name) !== value) this.#scopes.set(name, value)
      return true
    }
    return new Proxy(this.#data, {
      get: (_, name) => (this.#holds(name) ? read(name) : Reflect.get(Object.prototype, name)),
      has: (_, name) => this.#holds(name),
      set: write,
      defineProperty: (data, name, { value }) => write(data, name, value),
      ownKeys: (data) => [...new Set([...Object.keys(data), ...this.#topNames])].filter((name) => this.#holds(name)),
      getOwnPropertyDescriptor: (_, name) =>
        this.#holds(name) ? { value: read(name), writable: true, enumerable: true, configurable: true } : undefined,
    })
  }
}

/** A template's value as the app's code expects it. A macro is a function there. */
export function valueFor(render: Render, value: unknown): unknown {
  if (!(value instanceof Macro)) return forApp(value)
  return (...args: Untyped[]) => {
    const keywords: Keywords = args.at(-1)?.[KEYWORDS_MARK] ? args.pop() : undefined
    return forApp(render.withoutWaiting(() => Macro.result(render, 0, value, args, keywords)))
  }
}
