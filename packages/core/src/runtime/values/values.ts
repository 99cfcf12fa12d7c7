import { Fault } from '../../errors/errors.js'
import { isDate, isObjectPrototype, isPromise, isStringObject } from '../../realms.js'
import { EncodedString, Markup } from './markup.js'
import { checkRepetition, commaSeparated } from './sizes.js'

// V8 optimises this test away inside `for…in`, which it does not do for `Object.hasOwn`.
export const isOwn = Object.prototype.hasOwnProperty

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function'
}

/** Keeps a promise's rejection from ending the process while nothing awaits it. */
export function markHandled<T>(value: T): T {
  if (isPromise(value)) value.catch(() => {})
  return value
}

/** Passes on any value but a promise, which only an async render can wait for. */
export function ready<T>(value: T): T {
  // It is this short so that V8 inlines it however long the template is.
  return typeof value === 'object' ? readyObject(value) : value
}

function readyObject<T>(value: T): T {
  if (value === null || typeof (value as PromiseLike<unknown>).then !== 'function') return value
  markHandled(value)
  throw asyncRequired('a promise')
}

export const USE_ASYNC =
  'use renderAsync or stream, or set the adapter option "async: true" (in an action, body.renderAsync)'

/** What meets a promise does not know its render. One that is async already gives other advice in place of this. */
export function asyncRequired(what: string): Fault {
  return new Fault('async-required', `this value is ${what}; ${USE_ASYNC}`)
}

/** True for an object literal from any realm, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype || givesNoClass(prototype as object)
}

/** Fastify's `request.query` inherits from an empty object, since V8 makes those faster than ones with no prototype. */
function givesNoClass(prototype: object): boolean {
  return (
    Object.getPrototypeOf(prototype) === null &&
    (isObjectPrototype(prototype) || Reflect.ownKeys(prototype).length === 0)
  )
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** True for a string, and for the wrappers that stand for one. */
export function isText(value: unknown): boolean {
  return typeof value === 'string' || value instanceof Markup || value instanceof EncodedString || isStringObject(value)
}

/** What a value prints as, before it is escaped. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined) return ''
  if (typeof value === 'function') throw new Fault('invalid-call', 'a function cannot be printed')
  return typeof value === 'object' ? objectText(value, []) : String(value)
}

function objectText(value: object, parents: unknown[]): string {
  if (value instanceof Markup) return value.toString()
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  if (Array.isArray(value)) {
    if (parents.includes(value)) return ''
    if (parents.length === 0 && value.some(Array.isArray)) checkRepetition(value)
    const inside = [...parents, value]
    return commaSeparated(value.map((item) => (Array.isArray(item) ? objectText(item, inside) : toText(item))))
  }
  ready(value)
  // String() throws on a null prototype, and on a "toString" key such as JSON from a request may hold.
  return typeof value.toString === 'function' || Symbol.toPrimitive in value ? String(value) : '[object Object]'
}

/** Names a value's kind for a message, without showing the value. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'a list'
  if (isText(value)) return 'a string'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
