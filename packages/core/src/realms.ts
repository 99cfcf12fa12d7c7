import * as types from 'node:util/types'

/*
 * Each realm has its own `Date`, `Map` and `Error`, so `instanceof` misses the values of another. Under Jest, all that
 * Node's own modules make is from another. These tests know both. Asking Node costs a native call, so only a value that
 * does not descend from our `Object` is asked about.
 */

function mayBeForeign(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Object)
}

/** Node has no test for the web's classes. Data cannot pass for one, since JSON has no symbols. */
function hasTag(value: unknown, tag: string): boolean {
  return typeof value === 'object' && value !== null && (value as Map<never, never>)[Symbol.toStringTag] === tag
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (mayBeForeign(value) && types.isDate(value))
}

/** A `Date` of our realm or of Node's main one. The two are the same, except under Jest. */
export function isLocalDate(value: unknown): boolean {
  if (value instanceof Date) return true
  return isDate(value) && value instanceof process.getBuiltinModule('node:vm').runInThisContext('Date')
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (mayBeForeign(value) && types.isMap(value))
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || (mayBeForeign(value) && types.isSet(value))
}

/** A real promise, as against any object with a `then`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || (mayBeForeign(value) && types.isPromise(value))
}

export function isStringObject(value: unknown): value is object {
  return value instanceof String || (mayBeForeign(value) && types.isStringObject(value))
}

export function isNumberObject(value: unknown): value is object {
  return value instanceof Number || (mayBeForeign(value) && types.isNumberObject(value))
}

export function isBytes(value: unknown): value is Uint8Array {
  return types.isUint8Array(value)
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value) || hasTag(value, 'DOMException')
}

export function isErrorOf(value: unknown, type: new () => Error): value is Error {
  return isError(value) && (value.name === type.name || value instanceof type)
}

export function isUrl(value: unknown): value is URL {
  return hasTag(value, 'URL')
}

export function isSearchParams(value: unknown): value is URLSearchParams {
  return hasTag(value, 'URLSearchParams')
}

export function isWebStream(value: unknown): value is ReadableStream {
  return hasTag(value, 'ReadableStream')
}

/** Whether an object inherits from another realm's `Object.prototype`. */
export function hasForeignPrototype(object: object): boolean {
  return mayBeForeign(object) && 'isPrototypeOf' in object
}

export function isObjectPrototype(object: object): boolean {
  return Object.getPrototypeOf(object) === null && Object.hasOwn(object, 'isPrototypeOf')
}

/** It is the only function that inherits straight from `Object.prototype`. */
export function isFunctionPrototype(object: object): boolean {
  const parent: object | null = typeof object === 'function' ? Object.getPrototypeOf(object) : null
  return parent !== null && isObjectPrototype(parent)
}

/** Some of JavaScript's own functions. Another realm's copy of one is known by its name and its number of parameters. */
export class NativeFunctions {
  readonly #ours: ReadonlySet<unknown>

  constructor(functions: readonly unknown[]) {
    this.#ours = new Set(functions)
  }

  has(value: unknown): boolean {
    if (this.#ours.has(value)) return true
    if (typeof value !== 'function' || value instanceof Object) return false
    const { name, length } = value as () => void
    const isAlike = (ours: unknown) => typeof ours === 'function' && ours.name === name && ours.length === length
    return [...this.#ours].some(isAlike) && /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value))
  }
}
