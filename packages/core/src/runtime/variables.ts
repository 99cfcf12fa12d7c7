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
