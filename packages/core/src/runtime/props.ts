import { Fault, quote } from '../errors/errors.js'
import type { Context } from './context.js'
import type { Render } from './render.js'
import { MISSING } from './values/lookup.js'

/*
 * A file is `sealed` when it runs as a component or under `only`. Its props are then its arguments, and nothing that
 * lies below them. `local` is what generated code itself holds under the name, or `MISSING`.
 */

/** What an optional prop was given, neither called nor awaited. */
export function givenProp(render: Render, context: Context, name: string, local: unknown, sealed: boolean): unknown {
  if (local !== MISSING) return local
  const value = sealed ? context.findAbove(render.root, name) : context.find(name)
  if (typeof value !== 'function') return value === MISSING ? undefined : value
  // It moves from the data to a variable, and must keep its `this`.
  const receiver = context.receiverFor(name)
  return new Proxy(value, { apply: (target, self, args) => Reflect.apply(target, self ?? receiver, args) })
}

/** Elsewhere a required prop is missed only where it is read, so that a fragment needs only its own data. */
export function requireProp(render: Render, context: Context, name: string, local: unknown, sealed: boolean): void {
  if (!sealed || local !== MISSING || context.findAbove(render.root, name) !== MISSING) return
  throw new Fault('no-such-variable', `the prop ${quote(name)} is required, and is not given`)
}
