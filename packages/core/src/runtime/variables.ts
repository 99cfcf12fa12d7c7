import { Fault } from '../errors/errors.js'
import type { Context } from './context.js'

/** A modifier's `this`: the variables of the render that it runs in. */
export class Variables {
  readonly #context: Context
  #ctx: Readonly<Record<string, unknown>> | undefined

  /** @internal */
  constructor(context: Context) {
    this.#context = context
  }

  lookup(name: string): unknown {
    return this.#context.get(name)
  }

  /** @internal Filters that were written for Nunjucks look for its environment here. */
  get env(): never {
    const fix =
      'import the function that getFilter gave, use safe() from "strana" for "safe", and this.lookup(name) for a global'
    throw new Fault('invalid-call', `a filter has no "this.env"; ${fix}`)
  }

  /** The same variables as one object, which cannot be written to. */
  get ctx(): Readonly<Record<string, unknown>> {
    const context = this.#context
    const has = (key: string | symbol): key is string => typeof key === 'string' && context.has(key)
    this.#ctx ??= new Proxy(Object.create(null), {
      get: (_, key) => (has(key) ? context.get(key) : undefined),
      has: (_, key) => has(key),
      ownKeys: () => [...new Set(context.names())],
      getOwnPropertyDescriptor: (_, key) =>
        has(key) ? { value: context.get(key), enumerable: true, configurable: true } : undefined,
      set: () => false,
    })
    return this.#ctx as Readonly<Record<string, unknown>>
  }
}
