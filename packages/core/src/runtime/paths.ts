import { Fault, quote } from '../errors/errors.js'
import { hintForGlobal, hintForKey, hintForVariable } from '../errors/javascript-habits.js'
import { textOf } from '../errors/source.js'
import { didYouMean } from '../errors/suggest.js'
import { type Callable, call, callFunction, methodOf, receiverOf } from './calls.js'
import type { Context } from './context.js'
import { hasStatic, isClass, isPassed, passedOn } from './functions.js'
import type { Keywords } from './macros.js'
import type { LookupSite, Need } from './program.js'
import { lookupOf } from './program.js'
import type { Render } from './render.js'
import { isSlot, namedSlots, showSlot, testSlot } from './slots.js'
import { called, isMarkedCallNotAllowed, keysOf, lookUp, MISSING, property, UncallableFault } from './values/lookup.js'
import { EncodedString, Markup, unwrapped } from './values/markup.js'
import { isText, isThenable, ready } from './values/values.js'
import { afterWaiting } from './waiting.js'

/*
 * The slow side of a path. Generated code reads a property in place, and calls these when it gets nothing, a
 * function, or something that Object.prototype could have supplied.
 */

/** What `stringIfInvalid` gives for a path. The rest of the path and its modifiers pass it on to the print. */
class Invalid extends EncodedString {}

export function isValid(value: unknown): boolean {
  return !(value instanceof Invalid)
}

/** As the `next` of a step: the step's own value is about to be called. Any other `next` is the name of a method on it. */
export const CALL = '('

/** As the `next` of a step: only the truth of its value is wanted. */
export const TEST = '?'

/** As the `next` of a step: its value is stored or handed on, so it may be a function. */
export const VALUE = '='

/** Begins the `next` of a step from whose value a key is read. The key follows, if the template spells it out. */
export const KEY = '.'

/** Whether what generated code has read in place must be looked up again. `inherited` is Object.prototype's under that key. */
export function inDoubt(value: unknown, inherited: unknown): boolean {
  return value === undefined || value === inherited || typeof value === 'function'
}

export function variable(render: Render, site: LookupSite, context: Context): unknown {
  const { name, next, locals } = site.lookup
  const value = context.find(name)
  if (typeof value === 'function') return next === CALL ? value : invoke(render, site, value, context.receiverFor(name))
  if (value !== MISSING) return value
  // Taken for missing, Object.keys(x).length would quietly choose the wrong branch.
  const isCalled = next !== undefined && next !== TEST && next !== VALUE && !next.startsWith(KEY)
  const callsGlobal = isCalled && render.settings.strict && hintForGlobal(name) !== undefined
  if (!callsGlobal && !mustExist(render, site)) return standIn(render, site)
  // A component that is rendered alone has empty slots.
  if (name === 'slot') return next === CALL ? () => undefined : new Markup('')
  if (name === 'slots' && (isCalled || next?.startsWith(KEY))) return namedSlots({})
  const hint = didYouMean(name, [...locals, ...context.names()]) || hintForVariable(name)
  throw new Fault('no-such-variable', `no variable ${quote(name)}${hint}`)
}

/** A local that may hold a function, as a loop's item may. */
export function local(render: Render, site: LookupSite, value: unknown): unknown {
  return typeof value === 'function' ? invoke(render, site, value) : value
}

/** `owner.key` */
export function member(render: Render, site: LookupSite, owner: unknown): unknown {
  if (owner instanceof Invalid) return standIn(render, site)
  const { name } = site.lookup
  const value = lookUp(owner, name)
  if (typeof value === 'function') return invoke(render, site, value, owner, name, `${site.lookup.owner}.${name}`)
  return value === MISSING ? absent(render, site, owner, name) : value
}

/** `item.key`, where a loop's item may have yet to be called or awaited. */
export function itemMember(render: Render, site: LookupSite, item: unknown): unknown {
  const { need, owner: name } = site.lookup
  const itemSite = () => ({ ...site, lookup: lookupOf(needOfOwner(need), name, { next: KEY + site.lookup.name }) })
  const owner = typeof item === 'function' ? invoke(render, itemSite(), item) : item
  if (!isThenable(owner)) return member(render, site, owner)
  return afterWaiting(render, owner, (value) => member(render, site, value))
}

export function needOfOwner(need: Need): Need {
  return need === 'printed' ? 'toPrint' : need === 'omissible' ? 'optional' : need
}

/** `owner[key]`. A key that is computed may come from a request, so it calls no function. */
export function keyed(render: Render, site: LookupSite, owner: unknown, key: unknown): unknown {
  if (owner instanceof Invalid) return standIn(render, site)
  const value = lookUp(owner, key, true)
  if (typeof value !== 'function') return value === MISSING ? absent(render, site, owner, key) : value
  const { name: computed, next } = site.lookup
  const written = `${site.lookup.owner}[${computed || JSON.stringify(nameOf(key))}]`
  if (computed === '' || isSlot(value) || staysAsItIs(value, next))
    return invoke(render, site, value, owner, nameOf(key), written)
  throw new Fault(
    'invalid-call',
    `${written} is a function, and a key from the data never calls one; if you mean to, write ${written}()`,
  )
}

/** `owner.key`, about to be called. */
export function method(render: Render, site: LookupSite, owner: unknown, key: unknown): unknown {
  const plain = unwrapped(ready(owner))
  const name = nameOf(key)
  const found = plain === null || plain === undefined ? MISSING : methodOf(plain, name)
  const value = found === MISSING ? lookUp(plain, key, true) : found
  return value === MISSING ? absent(render, site, owner, key) : value
}

/** Calls a function that a path has met. */
function invoke(
  render: Render,
  site: LookupSite,
  value: object,
  owner?: unknown,
  name = site.lookup.name,
  written?: string,
): unknown {
  const { next } = site.lookup
  if (next === TEST && isSlot(value)) return testSlot(render, value)
  if ((next !== undefined && staysAsItIs(value, next)) || isPassed(value) || isClass(value)) return value
  if (next?.startsWith(KEY) && hasStatic(value, next.slice(KEY.length))) return value
  const passed = next === VALUE ? passedOn(render, value, owner, name) : undefined
  if (passed) return passed
  if (isSlot(value)) return showSlot(render, value)
  try {
    return render.received(called(value, owner, name, written))
  } catch (error) {
    if (error instanceof UncallableFault && render.settings.stringIfInvalid !== undefined) return standIn(render, site)
    throw error
  }
}

/** `name(args)`, where the name is no local. The function's `this` is the data that holds it. */
export function callVariable(
  render: Render,
  site: LookupSite,
  depth: number,
  context: Context,
  args: unknown[],
  keywords?: Keywords,
): unknown {
  const { name } = site.lookup
  const held = context.find(name)
  if (typeof held === 'function' && !isSlot(held))
    return callFunction(render, held as Callable, context.receiverFor(name), name, args, keywords)
  const found = held === MISSING ? variable(render, site, context) : held
  if (!isThenable(found)) return call(render, site, depth, found, receiverOf(found, context, name), args, keywords)
  return callLater(render, site, depth, context, found, args, keywords)
}

/** Apart, since a closure in `callVariable` would be paid for by every call. */
function callLater(
  render: Render,
  site: LookupSite,
  depth: number,
  context: Context,
  found: PromiseLike<unknown>,
  args: unknown[],
  keywords: Keywords,
): unknown {
  return afterWaiting(render, found, (target) =>
    call(render, site, depth, target, receiverOf(target, context, site.lookup.name), args, keywords),
  )
}

/** In `moment.utc(time)`, the method is the function's own. */
function staysAsItIs(target: object, next: string | undefined): boolean {
  return isMarkedCallNotAllowed(target) || (next !== undefined && typeof property(target, next) === 'function')
}

function absent(render: Render, site: LookupSite, owner: unknown, key: unknown): unknown {
  if (!mustExist(render, site)) return standIn(render, site)
  const name = nameOf(key)
  const isNothing = owner === null || owner === undefined
  const reason = `${quote(site.lookup.owner)} ${isNothing ? `is ${owner}, so it has` : 'has'} no ${quote(name)}`
  const hint =
    didYouMean(name, keysOf(owner)) ||
    (!isNothing && hintForKey(name)) ||
    '; if it may be missing, put "?? None" after it'
  throw new Fault('no-such-variable', reason + hint)
}

function mustExist({ settings }: Render, { lookup }: LookupSite): boolean {
  return lookup.need !== 'optional' && lookup.need !== 'omissible' && settings.strict
}

function standIn(render: Render, { lookup: { need }, span }: LookupSite): unknown {
  if (need === 'omissible' && render.settings.strict) return MISSING
  const { stringIfInvalid } = render.settings
  if (stringIfInvalid === undefined || (need !== 'printed' && need !== 'toPrint')) return undefined
  const text = stringIfInvalid.replaceAll('%s', () => textOf(span))
  return need === 'printed' ? text : new Invalid(text)
}

function nameOf(key: unknown): string {
  return typeof key === 'object' && key !== null && !isText(key) ? '[object]' : String(key)
}
