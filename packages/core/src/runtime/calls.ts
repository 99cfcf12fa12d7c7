import { Fault, quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import { NativeFunctions } from '../realms.js'
import type { Context } from './context.js'
import { type Keywords, Macro } from './macros.js'
import type { LookupSite, Modifier } from './program.js'
import type { Render } from './render.js'
import { callSlot, isNamedSlots, isSlot } from './slots.js'
import { checkGrowth } from './values/growth.js'
import { changesDocument, receiverOfMethod } from './values/instances.js'
import { KeyedFunction } from './values/keyed-function.js'
import { altersData, isMarkedAltersData, isMarkedCallNotAllowed, MISSING, property } from './values/lookup.js'
import { unwrapped } from './values/markup.js'
import { isOwnList, ownList } from './values/own-lists.js'
import { isListMutator, isMutator, isReflection } from './values/reach.js'
import { checkLength } from './values/sizes.js'
import { isObject, isThenable, kindOf, markHandled, ready } from './values/values.js'

export type Callable = (...args: unknown[]) => unknown

/** The modifiers that are not in the data. */
export interface Libraries {
  modifiers(): ReadonlyMap<string, Modifier>
  builtinNames(): Iterable<string>
}

/** JavaScript's own functions whose result is a new list, which the template may then change. */
const MAKES_A_LIST = new NativeFunctions([
  String.prototype.split,
  String.prototype.match,
  Object.keys,
  Object.values,
  Object.entries,
])

/** A list's methods that do so. They go by name, since Mongoose's arrays have their own. */
const COPYING = ['slice', 'concat', 'filter', 'map', 'flat', 'splice', 'toSorted', 'toReversed', 'toSpliced'] as const

/** A list's methods that read its items, and would take a promise for any other object. */
const READING = new NativeFunctions(
  (['join', 'includes', 'indexOf', 'lastIndexOf', 'toSorted', 'toString'] as const).map((key) => Array.prototype[key]),
)

export function isCallable(value: unknown): boolean {
  return typeof value === 'function' || value instanceof Macro || value instanceof KeyedFunction
}

export function wrongCall(reason: string): never {
  throw new Fault('invalid-call', reason)
}

/** A property that is about to be called, or `MISSING`. Only a list that the template made may be changed. */
export function methodOf(owner: NonNullable<unknown>, key: string): unknown {
  const value = property(owner, key)
  const changes = value === MISSING ? isMutator(owner, key) && key in Object(owner) : changesDocument(owner, key)
  if (!changes) return value
  if (isOwnList(owner)) return Reflect.get(Array.prototype, key)
  const fix = isListMutator(key) && Array.isArray(owner) ? '; change a copy, which slice() makes' : ''
  return wrongCall(`${quote(key)} would change the data, which a render never does${fix}`)
}

/** `owner.name(args)`. Where a name may be missing, so may the callee. */
export function call(
  render: Render,
  { lookup }: LookupSite,
  depth: number,
  target: unknown,
  owner: unknown,
  args: unknown[],
  keywords?: Keywords,
): unknown {
  if (target instanceof Macro) return Macro.result(render, depth, target, args, keywords)
  if (typeof target === 'function' && isSlot(target)) return callSlot(render, target, args, keywords)
  if (target === null && isNamedSlots(owner)) return null
  if (target === undefined && (lookup.need === 'optional' || !render.settings.strict)) return undefined
  return render.received(applied(render, target, unwrapped(owner), lookup.name, givenTo(args, keywords)))
}

/** `name(args)`, where the data holds a function that is no slot. No list or string is its `this`, so it needs fewer checks. */
export function callFunction(
  render: Render,
  target: Callable,
  receiver: object,
  name: string,
  args: unknown[],
  keywords: Keywords,
): unknown {
  const given = givenTo(args, keywords)
  checkCall(target, name, given)
  const result = Reflect.apply(target, receiver, given)
  if (typeof result !== 'object') return result
  return render.received(Array.isArray(result) && MAKES_A_LIST.has(target) ? ownList(result) : result)
}

/** The arguments as an app's function gets them, with the keywords last. */
function givenTo(args: unknown[], keywords: Keywords): unknown[] {
  return keywords || args.some(isObject) ? unwrappedArguments(args, keywords) : args
}

function unwrappedArguments(args: unknown[], keywords: Keywords): unknown[] {
  const given = args.map(unwrapped)
  if (!keywords) return given
  const named: Record<string, unknown> = { ...keywords }
  for (const key of Object.keys(named)) if (isObject(named[key])) named[key] = unwrapped(named[key])
  given.push(named)
  return given
}

function checkCall(target: object, name: string, args: readonly unknown[]): void {
  if (isMarkedCallNotAllowed(target) || isReflection(target)) wrongCall(`a template may not call ${quote(name)}`)
  if (isMarkedAltersData(target)) wrongCall(altersData(name))
  if (args.some(isForbidden)) wrongCall(`${quote(name)} is given a function that a template may not call`)
}

/** The `this` of a function that a variable holds. */
export function receiverOf(target: unknown, context: Context, name: string): unknown {
  return typeof target === 'function' ? context.receiverFor(name) : undefined
}

/** Calls a function from the data, if a template may. */
export function applied(
  render: Render,
  target: unknown,
  owner: unknown,
  name: string,
  args: readonly unknown[],
): unknown {
  if (typeof target !== 'function') return wrongCall(`${quote(name)} is ${kindOf(target)}, not a function`)
  checkCall(target, name, args)
  if (Array.isArray(owner) && READING.has(target) && owner.some(isThenable))
    return appliedLater(render, target, owner, name, args)
  if (typeof owner === 'string' || Array.isArray(owner)) checkGrowth(render, target.name, owner, args)
  const result: unknown = Reflect.apply(target, receiverOfMethod(owner), args)
  if (typeof owner === 'string' && typeof result === 'string' && result.length > owner.length)
    checkLength(render, target.name, result.length)
  const { repeat } = render.settings.limits
  if (isOwnList(owner) && owner.length > repeat)
    throw new Fault('limit', `this list is too long (limits.repeat is ${repeat})`)
  if (!Array.isArray(result) || result === owner) return result
  const isNew = MAKES_A_LIST.has(target) || (Array.isArray(owner) && COPYING.some((key) => owner[key] === target))
  return isNew ? ownList(result) : result
}

function appliedLater(
  render: Render,
  target: unknown,
  list: unknown[],
  name: string,
  args: readonly unknown[],
): unknown {
  if (!render.canWait) list.forEach(ready)
  return markHandled(
    Promise.resolve(render.waiter?.throughout(list)).then((settled) => applied(render, target, settled, name, args)),
  )
}

function isForbidden(value: unknown): boolean {
  return typeof value === 'function' && (isMarkedAltersData(value) || isReflection(value))
}

/** For a modifier that no library had when the template was loaded: a function in the render's data, or one added since. */
export function helperIfAny({ root }: Render, name: string, libraries: Libraries): Modifier | undefined {
  const found = root.find(name)
  if (typeof found !== 'function') return libraries.modifiers().get(name)
  if (isMarkedAltersData(found)) wrongCall(altersData(name))
  const receiver = root.receiverFor(name)
  return (...args) => Reflect.apply(found as Callable, receiver, args)
}

export function helper(render: Render, name: string, libraries: Libraries): Modifier {
  const found = helperIfAny(render, name, libraries)
  if (found) return found
  const known = [...libraries.modifiers().keys(), ...libraries.builtinNames(), ...render.root.names()]
  const reason = `no modifier ${quote(name)} in the libraries, and no function of that name in the data`
  throw new Fault('no-such-modifier', reason + didYouMean(name, known))
}
