import { Fault, quote } from '../errors/errors.js'
import { hintForGlobal, hintForKey, hintForVariable } from '../errors/javascript-habits.js'
import { didYouMean } from '../errors/suggest.js'
import { methodOf } from './calls.js'
import { isContent } from './content.js'
import type { Context } from './context.js'
import type { Render } from './render.js'
import { called, keysOf, lookUp, MISSING, property, UncallableFault } from './values/lookup.js'
import { unwrapped } from './values/markup.js'
import { isText, ready } from './values/values.js'

/*
 * The slow side of a path. Generated code reads a property in place, and calls these when it gets nothing, a
 * function, or something that Object.prototype could have supplied.
 */

/** Whether a path may be missing. One that is `printed` gives `INVALID` where `stringIfInvalid` stands in for it. */
export type Need = 'required' | 'optional' | 'printed'

export const INVALID: object = Object.freeze(Object.create(null))

/** As the `next` of a step: the step's own value is about to be called. Any other `next` is the name of a method on it. */
export const CALL = '('

export function variable(
  render: Render,
  need: Need,
  context: Context,
  name: string,
  locals: readonly string[],
  next?: string,
): unknown {
  const value = context.find(name)
  if (typeof value === 'function')
    return next === CALL ? value : invoke(render, need, value, name, context.receiverFor(name), next)
  if (value !== MISSING) return value
  // Taken for missing, Object.keys(x).length would quietly choose the wrong branch.
  const callsGlobal = next !== undefined && render.settings.strict && hintForGlobal(name) !== undefined
  if (!callsGlobal && !mustExist(render, need)) return standIn(render, need)
  const hint = didYouMean(name, [...locals, ...context.names()]) || hintForVariable(name)
  throw new Fault('no-such-variable', `no variable ${quote(name)}${hint}`)
}

/** `owner.key` */
export function member(
  render: Render,
  need: Need,
  owner: unknown,
  key: string,
  ownerText: string,
  next?: string,
): unknown {
  if (owner === INVALID) return owner
  const value = lookUp(owner, key)
  if (typeof value === 'function') return invoke(render, need, value, key, owner, next, `${ownerText}.${key}`)
  return value === MISSING ? absent(render, need, owner, key, ownerText) : value
}

/** `owner[key]`. A key that is `computed`, from this source text, may come from a request, so it calls no function. */
export function keyed(
  render: Render,
  need: Need,
  owner: unknown,
  key: unknown,
  ownerText: string,
  computed: string | undefined,
  next?: string,
): unknown {
  if (owner === INVALID) return owner
  const value = lookUp(owner, key, true)
  if (typeof value !== 'function') return value === MISSING ? absent(render, need, owner, key, ownerText) : value
  const written = `${ownerText}[${computed ?? JSON.stringify(nameOf(key))}]`
  if (computed === undefined || isContent(value) || staysAsItIs(value, next)) {
    return invoke(render, need, value, nameOf(key), owner, next, written)
  }
  throw new Fault(
    'invalid-call',
    `${written} is a function, and a key from the data never calls one; if you mean to, write ${written}()`,
  )
}

/** `owner.key`, about to be called. */
export function method(render: Render, need: Need, owner: unknown, key: unknown, ownerText: string): unknown {
  const plain = unwrapped(ready(owner))
  const name = nameOf(key)
  const found = plain === null || plain === undefined ? MISSING : methodOf(plain, name)
  const value = found === MISSING ? lookUp(plain, key, true) : found
  return value === MISSING ? absent(render, need, owner, key, ownerText) : value
}

export function invoke(
  render: Render,
  need: Need,
  value: object,
  name: string,
  owner?: unknown,
  next?: string,
  written?: string,
): unknown {
  if (next !== undefined && staysAsItIs(value, next)) return value
  try {
    const result = called(value, owner, name, written)
    return render.waiter ? render.waiter.watch(result) : result
  } catch (error) {
    if (error instanceof UncallableFault && render.settings.stringIfInvalid !== undefined) return standIn(render, need)
    throw error
  }
}

/** In `moment.utc(time)`, the method is the function's own. */
function staysAsItIs(target: object, next: string | undefined): boolean {
  return (
    property(target, 'callNotAllowed') === true || (next !== undefined && typeof property(target, next) === 'function')
  )
}

function absent(render: Render, need: Need, owner: unknown, key: unknown, ownerText: string): unknown {
  if (!mustExist(render, need)) return standIn(render, need)
  const name = nameOf(key)
  const isNothing = owner === null || owner === undefined
  const reason = `${quote(ownerText)} ${isNothing ? `is ${owner}, so it has` : 'has'} no ${quote(name)}`
  const hint =
    didYouMean(name, keysOf(owner)) ||
    (!isNothing && hintForKey(name)) ||
    '; if it may be missing, put "?? None" after it'
  throw new Fault('no-such-variable', reason + hint)
}

export function invalidText({ settings }: Render, path: string): string {
  return (settings.stringIfInvalid ?? '').replaceAll('%s', () => path)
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
