import { Library } from '#core'
import { type Action, holdingEncoded, type Modifier, ownList } from '#internal'
import type { Untyped } from '../api/base.js'
import { fromApp } from '../api/safe-string.js'
import { callTag } from '../tags/calling.js'
import { builtinFilters, builtinTests } from './built-ins.js'
import { fromCallback } from './callbacks.js'
import { type Context, renderOf, valueFor } from './context.js'
import { HIDDEN, testModifier } from './hidden.js'
import type { AppFunction, Host } from './host.js'
import { slice } from './jinja.js'
import { withMethod } from './methods.js'

type Kind = 'filter' | 'test'

const TAG_ACTION: Action = {
  handler: callTag as Action['handler'],
  node: undefined,
  pattern: undefined,
  needBody: false,
  needContext: false,
}

/** An environment's filters, tests and tags as a library. Each is looked up when it is called, since apps replace them on every request. */
export class Functions {
  readonly library = new Library()
  readonly #env: Host

  constructor(env: Host, resolveName: AppFunction) {
    this.#env = env
    this.library.actions.set(HIDDEN.tag, TAG_ACTION)
    this.#register(HIDDEN.template, resolveName)
    this.#register(HIDDEN.methods, withMethod)
    // The engine gives markup a string's methods on its way into any filter, so this one has nothing left to do.
    this.#register(HIDDEN.safeString, (value) => value)
    this.#register(HIDDEN.holder, holdingEncoded)
    this.#register(HIDDEN.slice, slice)
    this.#register(HIDDEN.context, function () {
      return this
    })
    this.#register(HIDDEN.lookup, function (name) {
      return this.lookup(name)
    })
    this.#register(HIDDEN.filter, function (name, ...args) {
      return applyFilter(this, name, args)
    })
  }

  /** The object that an environment shows as `filters` or `tests`. Apps add to it directly too. */
  watched(table: Record<string, AppFunction>, kind: Kind): Record<string, AppFunction> {
    const builtins = kind === 'filter' ? builtinFilters() : builtinTests()
    for (const [name, held] of Object.entries(table)) if (held !== builtins[name]) this.add(name, kind)
    return new Proxy(table, {
      defineProperty: (_, name, descriptor) => {
        if (typeof name === 'string') this.add(name, kind)
        return Reflect.defineProperty(table, name, descriptor)
      },
    })
  }

  hasTest(name: string): boolean {
    return this.library.modifiers.has(testModifier(name))
  }

  add(name: string, kind: Kind): void {
    const key = kind === 'test' ? testModifier(name) : name
    if (this.library.modifiers.has(key)) return
    if (kind === 'filter') {
      this.#register(key, function (...args) {
        return applyFilter(this, name, args)
      })
      return
    }
    const env = this.#env
    this.#register(key, function (...args) {
      return env.getTest(name).apply(this, args)
    })
    for (const filter of ['select', 'reject']) {
      if (!this.library.modifiers.has(filter)) this.#register(filter, selecting(filter === 'select'))
    }
  }

  #register(name: string, modifier: AppFunction): void {
    this.library.modifiers.set(name, modifier as Modifier)
    this.library.revision++
  }
}

function applyFilter(context: Context, name: string, given: unknown[]): unknown {
  const { env } = context
  const filter = env.filters[name] ?? env.getFilter(name)
  const render = renderOf(context)
  const args = given.map((value) => valueFor(render, value))
  if (!env.asyncFilters.includes(name)) return fromApp(filter.apply(context, args))
  return fromCallback((done) => filter.call(context, ...args, done), fromApp)
}

/** `select` and `reject`, which must find the app's tests. */
function selecting(wanted: boolean): AppFunction {
  return function (this: Context, items: Untyped, name = 'truthy', argument?: unknown) {
    const test = this.env.getTest(name)
    return ownList(Array.from(items ?? []).filter((item) => test.call(this, item, argument) === wanted))
  }
}
