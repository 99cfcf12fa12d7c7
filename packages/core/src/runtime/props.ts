import { Fault, quote } from '../errors/errors.js'
import type { Argument } from './arguments.js'
import type { Context } from './context.js'
import { isPassed } from './functions.js'
import type { Render } from './render.js'
import { MISSING } from './values/lookup.js'

/*
 * A file is `sealed` when it runs as a component or under `only`. Its props are then its arguments, and nothing that
 * lies below them. `local` is what generated code itself holds under the name, or `MISSING`.
 */

/** The variables of a component that is looked up while rendering, and may take attributes or be given a spread. */
export class CallVariables extends Map<string, unknown> {
  readonly #content: Readonly<Record<string, unknown>>
  readonly #given: readonly Argument[]
  #hasProps = false

  /** `content` holds `slot` and `slots`. */
  constructor(content: Readonly<Record<string, unknown>>, given: readonly Argument[]) {
    super()
    this.#content = content
    this.#given = given
    this.#keep(([name, , authored]) => authored !== undefined || !Object.hasOwn(content, name))
  }

  /** A file with props takes no other variable from a spread, which could hide one of the request's. */
  declare(prop: string): void {
    if (!this.#hasProps) this.#keep(([, , authored]) => authored !== undefined)
    for (const [name, value] of this.#given) if (name === prop) this.set(name, value)
    this.#hasProps = true
  }

  /** Takes out those that belong in `...rest`. */
  undeclared(declared: readonly string[]): Argument[] {
    this.#keep(([name]) => declared.includes(name))
    this.#hasProps = true
    return this.#given.filter(([name]) => !declared.includes(name))
  }

  #keep(test: (argument: Argument) => boolean): void {
    this.clear()
    for (const [name, value] of [...Object.entries(this.#content), ...this.#given.filter(test)]) this.set(name, value)
  }
}

export function undeclared(context: Context, declared: readonly string[]): Argument[] {
  const { callVariables } = context
  return callVariables instanceof CallVariables ? callVariables.undeclared(declared) : []
}

function argumentFor(render: Render, context: Context, name: string): unknown {
  const { callVariables } = context
  if (callVariables instanceof CallVariables) callVariables.declare(name)
  return context.findAbove(render.root, name)
}

/** What an optional prop was given, neither called nor awaited. */
export function givenProp(
  render: Render,
  context: Context,
  name: string,
  local: unknown,
  sealed = context.isCallOver(render.root),
): unknown {
  if (local !== MISSING) return local
  const value = sealed ? argumentFor(render, context, name) : context.find(name)
  if (typeof value !== 'function' || isPassed(value)) return value === MISSING ? undefined : value
  // It moves from the data to a variable, and must keep its `this`.
  const receiver = context.receiverFor(name)
  return new Proxy(value, { apply: (target, self, args) => Reflect.apply(target, self ?? receiver, args) })
}

/** Elsewhere a required prop is missed only where it is read, so that a fragment needs only its own data. */
export function requireProp(
  render: Render,
  context: Context,
  name: string,
  local: unknown,
  sealed = context.isCallOver(render.root),
): void {
  if (!sealed || local !== MISSING || argumentFor(render, context, name) !== MISSING) return
  throw new Fault('no-such-variable', `the prop ${quote(name)} is required, and is not given`)
}
