import { methodOf } from './calls.js'
import type { Render } from './render.js'
import { KeyedFunction } from './values/keyed-function.js'
import { isMarkedAltersData, isMarkedCallNotAllowed, MISSING, property } from './values/lookup.js'
import { EncodedString, Markup } from './values/markup.js'
import { isReflection } from './values/reach.js'
import { checkDigits, checkLength, checkRepetition } from './values/sizes.js'
import { ready, toText } from './values/values.js'

/*
 * Look-ups and operators with JavaScript's meanings, for Nunjucks. What is out of a template's reach stays so.
 */

const { hasOwnProperty: hasOwn, toString: asString, valueOf: asValue } = Object.prototype
/** All that a template may call of what every object inherits. */
const COMMON_METHODS = new Map<unknown, unknown>([hasOwn, asString, asValue].map((method) => [method.name, method]))

/** Markup has these as a safe string does, though not as properties. */
export const KEYS_OF_MARKUP: readonly string[] = ['length', 'val']

/** `owner.key`, given what generated code has read there and what `Object.prototype` has under that key. */
export function picked(owner: unknown, value: unknown, inherited: unknown, key: string): unknown {
  if (value === undefined) return value
  return value !== inherited && typeof value !== 'function' ? value : plainMember(owner, key)
}

/** The same for code that cannot wait, where a promise is an error. */
export function pickedNow(owner: unknown, value: unknown, inherited: unknown, key: string): unknown {
  if (value === undefined) return value
  return ready(value !== inherited && typeof value !== 'function' ? value : plainMember(owner, key))
}

export function plainMember(given: unknown, key: unknown): unknown {
  if (given === null || given === undefined) return undefined
  if (key === 'length' && (typeof given === 'string' || Array.isArray(given))) return given.length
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
  const value = plainMember(owner, key)
  return typeof value === 'function' ? new KeyedFunction(value) : value
}

/** JavaScript's `+`, which `~` is too. */
export function plus(a: unknown, b: unknown, render: Render): unknown {
  const sum = typeof a === 'string' && typeof b === 'string' ? a + b : convertible(a) + convertible(b)
  if (typeof sum === 'string') checkLength(render, '+', sum.length)
  return sum
}

/** For an operator that may turn a list into text. That takes for ever if the list holds the same lists over and over. */
export function operand(value: unknown): unknown {
  if (Array.isArray(value) && value.some(Array.isArray)) checkRepetition(value)
  return value
}

export function times(a: unknown, b: unknown): unknown {
  if (typeof a === 'bigint' && typeof b === 'bigint') checkDigits('*', `${a}${b}`.length)
  return (a as number) * (b as number)
}

export function power(a: unknown, b: unknown): unknown {
  if (typeof a === 'bigint' && typeof b === 'bigint' && (a > 1n || a < -1n))
    checkDigits('**', `${a}`.length * Number(b))
  return (a as number) ** (b as number)
}

/** A value that JavaScript may turn into text. Its type is what TypeScript needs to allow an operator. */
function convertible(value: unknown): string {
  // This refuses a function, also in a list, where JavaScript would give its source.
  if (typeof value === 'function' || Array.isArray(value)) toText(value)
  return value as string
}

export function plainMethod(given: unknown, key: unknown): unknown {
  if (given === null || given === undefined) return undefined
  const value = methodOf(asOwner(given), String(convertible(key)))
  return value !== MISSING ? value : COMMON_METHODS.get(key)
}

export function asOwner(value: NonNullable<unknown>): NonNullable<unknown> {
  return value instanceof Markup || value instanceof EncodedString ? value.toString() : ready(value)
}
