import { Fault, quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import type { Context } from './context.js'
import type { Modifier } from './program.js'
import type { Render } from './render.js'
import { called, keysOf, lookUp, MISSING, UncallableFault } from './values/lookup.js'
import { isText } from './values/values.js'

/*
 * The slow side of a path. Generated code reads a property in place, and calls these when it gets nothing, a
 * function, or something that Object.prototype could have supplied.
 */

/** Whether a path may be missing. One that is `printed` gives `INVALID` where `stringIfInvalid` stands in for it. */
export type Need = 'required' | 'optional' | 'printed'

export const INVALID: object = Object.freeze(Object.create(null))

export function variable(
  render: Render,
  need: Need,
  context: Context,
  name: string,
  locals: readonly string[],
): unknown {
  const value = context.find(name)
  if (typeof value === 'function') return invoke(render, need, value, name, context.receiverFor(name))
  if (value !== MISSING) return value
  if (!mustExist(render, need)) return standIn(render, need)
  throw new Fault('no-such-variable', `no variable ${quote(name)}${didYouMean(name, [...locals, ...context.names()])}`)
}

export function member(render: Render, need: Need, owner: unknown, key: unknown, ownerText: string): unknown {
  if (owner === INVALID) return owner
  const value = lookUp(owner, key)
  if (typeof value === 'function') return invoke(render, need, value, nameOf(key), owner)
  if (value !== MISSING) return value
  if (!mustExist(render, need)) return standIn(render, need)
  const name = nameOf(key)
  const isNothing = owner === null || owner === undefined
  const reason = `${quote(ownerText)} ${isNothing ? `is ${owner}, so it has` : 'has'} no ${quote(name)}`
  const hint = didYouMean(name, keysOf(owner)) || '; if it may be missing, put "or None" after it'
  throw new Fault('no-such-variable', reason + hint)
}

export function invoke(render: Render, need: Need, value: unknown, name: string, owner?: unknown): unknown {
  try {
    const result = called(value, owner, name)
    return render.waiter ? render.waiter.watch(result) : result
  } catch (error) {
    if (error instanceof UncallableFault && render.settings.stringIfInvalid !== undefined) return standIn(render, need)
    throw error
  }
}

export function invalidText({ settings }: Render, path: string): string {
  return (settings.stringIfInvalid ?? '').replaceAll('%s', () => path)
}

/** For a modifier that no library had when the template was loaded: a function in the render's data, or one added since. */
export function helper({ root }: Render, name: string, modifiers: () => ReadonlyMap<string, Modifier>): Modifier {
  const found = root.find(name)
  if (typeof found !== 'function') {
    const added = modifiers().get(name)
    if (added) return added
    const reason = `no modifier ${quote(name)} in the libraries, and no function of that name in the data`
    throw new Fault('no-such-modifier', reason + didYouMean(name, [...modifiers().keys(), ...root.names()]))
  }
  if (lookUp(found, 'altersData') === true)
    throw new Fault('invalid-call', `${quote(name)} alters data, so a template cannot call it`)
  const receiver = root.receiverFor(name)
  return (...args) => Reflect.apply(found, receiver, args)
}

function mustExist({ settings }: Render, need: Need): boolean {
  return need !== 'optional' && settings.strict
}

function standIn({ settings }: Render, need: Need): unknown {
  return need === 'printed' && settings.stringIfInvalid !== undefined ? INVALID : undefined
}

function nameOf(key: unknown): string {
  return typeof key === 'object' && key !== null && !isText(key) ? '[object]' : String(key)
}
