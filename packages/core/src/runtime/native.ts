import { Fault, quote } from '../errors/errors.js'
import { isDate, isPromise } from '../realms.js'
import { applied, methodOf } from './calls.js'
import type { Context } from './context.js'
import { renderedAttributes } from './escape/rendered-attributes.js'
import { KEYWORDS_MARK, type Keywords, Macro } from './macros.js'
import type { LookupSite, Modifier } from './program.js'
import type { Render } from './render.js'
import { callSlot, isSlot } from './slots.js'
import { KeyedFunction, refuseKeyedFunction } from './values/keyed-function.js'
import { isMarkedAltersData, isMarkedCallNotAllowed, MISSING, property } from './values/lookup.js'
import {
  Attributes,
  EncodedString,
  holdingEncoded,
  Markup,
  Trusted,
  unwrappedThroughout,
  WrittenUrl,
} from './values/markup.js'
import { isReflection } from './values/reach.js'
import { adopted, stringLike } from './values/safe-strings.js'
import { checkLength } from './values/sizes.js'
import { isThenable, ready, toText } from './values/values.js'

/*
 * Look-ups, calls and prints with JavaScript's meanings. What is out of a template's reach stays so.
 */

const { hasOwnProperty: hasOwn, toString: asString, valueOf: asValue } = Object.prototype
/** All that a template may call of what every object inherits. */
const COMMON_METHODS = new Map<unknown, unknown>([hasOwn, asString, asValue].map((method) => [method.name, method]))

/** `owner.key`, given what generated code has read there and what `Object.prototype` has under that key. */
export function picked(owner: unknown, value: unknown, inherited: unknown, key: string): unknown {
  if (value !== undefined) return value !== inherited && typeof value !== 'function' ? value : nativeMember(owner, key)
  if (typeof owner !== 'object' || owner === null) return undefined
  return key === 'length' || key === 'val' || isThenable(owner) ? nativeMember(owner, key) : undefined
}

export function nativeMember(given: unknown, key: unknown): unknown {
  if (given === null || given === undefined) return undefined
  const name = typeof key === 'string' ? key : String(convertible(key))
  if (given instanceof Markup && name === 'val') return given.toString()
  const owner = asOwner(given)
  const value = property(owner, name)
  if (typeof value !== 'function') return value === MISSING ? undefined : value
  // A bound copy would have lost the marks that keep a function from being called.
  const isMarked = isMarkedAltersData(value) || isMarkedCallNotAllowed(value)
  return isMarked || isReflection(value) ? value : value.bind(owner)
}

/** `owner[key]`, where the key is computed. */
export function keyedMember(owner: unknown, key: unknown): unknown {
  const value = nativeMember(owner, key)
  return typeof value === 'function' ? new KeyedFunction(value) : value
}

/** JavaScript's `+`, which `~` is too. */
export function plus(a: unknown, b: unknown, render: Render): unknown {
  const sum = typeof a === 'string' && typeof b === 'string' ? a + b : convertible(a) + convertible(b)
  if (typeof sum === 'string') checkLength(render, '+', sum.length)
  return sum
}

/** A value that JavaScript may turn into text. Its type is what TypeScript needs to allow an operator. */
function convertible(value: unknown): string {
  // This refuses a function, also in a list, where JavaScript would give its source.
  if (typeof value === 'function' || Array.isArray(value)) toText(value)
  return value as string
}

export function nativeMethod(given: unknown, key: unknown): unknown {
  if (given === null || given === undefined) return undefined
  const value = methodOf(asOwner(given), String(convertible(key)))
  return value !== MISSING ? value : COMMON_METHODS.get(key)
}

function asOwner(value: NonNullable<unknown>): NonNullable<unknown> {
  return value instanceof Markup || value instanceof EncodedString ? value.toString() : ready(value)
}

export function variablesFor(render: Render, target: unknown, context: Context): object | undefined {
  return typeof target === 'function' ? render.variablesIn(context) : undefined
}

export function callNative(
  render: Render,
  { lookup: { name } }: LookupSite,
  depth: number,
  target: unknown,
  owner: unknown,
  args: unknown[],
  keywords?: Keywords,
): unknown {
  if (target instanceof Macro) return Macro.result(render, depth, target, args, keywords)
  if (typeof target === 'function' && isSlot(target)) return callSlot(render, target, args, keywords)
  const given = (keywords ? [...args, holdingEncoded({ ...keywords, [KEYWORDS_MARK]: true })] : args).map(forFunction)
  const receiver = owner === undefined || owner === null ? owner : asOwner(owner)
  return render.received(taken(applied(render, KeyedFunction.callee(target), receiver, name, given)))
}

export function applyNative(modifier: Modifier, variables: object, args: unknown[]): unknown {
  return taken(Reflect.apply(modifier, variables, args.map(forFunction)))
}

function forFunction(value: unknown): unknown {
  if (value instanceof KeyedFunction) refuseKeyedFunction()
  return value instanceof Markup ? stringLike(value) : unwrappedThroughout(value)
}

function taken(result: unknown): unknown {
  return isPromise(result) ? result.then(adopted) : adopted(result)
}

/** A value as JavaScript prints it. */
export function printable(value: unknown): unknown {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.some((item) => isDate(item)) ? value.map(printable) : value
  return isDate(value) ? String(value) : adopted(value)
}

/** A value for a place inside a tag. There a macro's result that went through a filter or a variable is attributes. */
export function inTag({ settings }: Render, value: unknown): unknown {
  if (!(value instanceof Markup) || value instanceof Trusted || value instanceof Attributes) return value
  const html = value.toString()
  return (/[\s=]/.test(html) && renderedAttributes(html, settings)) || value
}

export function isTrustedUrl(value: unknown): boolean {
  return value instanceof Trusted || value instanceof WrittenUrl
}

/** A path that leads to nothing is an error only where `strict` was asked for. */
export function printedPath({ settings }: Render, value: unknown, written: string): unknown {
  if (value === undefined && settings.strictByChoice) {
    throw new Fault('no-such-variable', `${quote(written)} is missing; if it may be, put "| default('')" after it`)
  }
  return printable(value)
}

export function printedValue(value: unknown): unknown {
  if (value === undefined || value === null)
    throw new Fault('no-such-variable', 'attempted to output null or undefined value')
  return printable(value)
}
