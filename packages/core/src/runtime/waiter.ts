import { Readable } from 'node:stream'
import { isProxy } from 'node:util/types'
import { isPlainObject, isThenable, markHandled } from './values/values.js'

/** How many class instances deep to look for promises. Further in lie sockets and connection pools, not a page's data. */
const INSTANCE_DEPTH = 2

/** A collection of more objects than this is most likely a catalogue that every request shares. */
const LARGE = 1000

/** Promises, streams and large collections, which no later render need look at again. */
const watchedOnce = new WeakSet<object>()

interface Held {
  readonly value: object
  /** How many class instances it lies inside. */
  readonly instances: number
}

/** Waits for the promises of one async render. */
export class Waiter {
  /** Every wait goes through this, so that a stream can send what it has, or give up. */
  readonly pause: <T>(promise: Promise<T>) => Promise<T>
  readonly #outcomes = new WeakMap<object, { promise: Promise<unknown>; isSettled: boolean; value: unknown }>()
  readonly #seen = new WeakSet<object>()

  constructor(pause: <T>(promise: Promise<T>) => Promise<T> = (promise) => promise) {
    this.pause = pause
  }

  /** A thenable's value, or a promise of it. Each is asked once, since a query builder runs again on every `then`. */
  wait(thenable: PromiseLike<unknown>): unknown {
    const known = this.#outcomes.get(thenable)
    if (known) return known.isSettled ? known.value : this.pause(known.promise)
    const promise = Promise.resolve(thenable).then((value) => {
      Object.assign(outcome, { isSettled: true, value })
      return this.watch(value)
    })
    const outcome = { promise, isSettled: false, value: undefined }
    this.#outcomes.set(thenable, outcome)
    return this.pause(promise)
  }

  /**
   * Keeps the promises and streams in a value from ending the process by failing before the template gets to them.
   * The failure still shows where the template uses them. No getter runs, and no lazy thenable starts.
   */
  watch<T>(value: T): T {
    if (!isObject(value)) return value
    const pending: Held[] = []
    this.#visit(value, 0, pending)
    for (let next = pending.pop(); next; next = pending.pop()) this.#visit(next.value, next.instances, pending)
    return value
  }

  #visit(value: object, instances: number, pending: Held[]): void {
    if (isProxy(value) || this.#seen.has(value) || watchedOnce.has(value)) return
    if (value instanceof Promise || value instanceof Readable) {
      watchedOnce.add(value)
      if (value instanceof Readable) value.on('error', () => {})
      // Called directly, since a lazy subclass of Promise starts its work in its own `then`.
      else markHandled(Promise.prototype.then.call(value, (result) => void this.watch(result)))
      return
    }
    const isContainer = isCollection(value)
    if (!isContainer && instances >= INSTANCE_DEPTH) return
    const inside = objectsIn(value)
    // Rows of plain values are the bulk of any data, and cannot be part of a cycle.
    if (inside.length > 0) (inside.length > LARGE ? watchedOnce : this.#seen).add(value)
    for (const inner of inside) pending.push({ value: inner, instances: instances + (isContainer ? 0 : 1) })
  }

  /** For code that reads a whole list or object at once: the value, or a promise of a copy with its promises resolved. */
  throughout(value: unknown): unknown {
    return typeof value === 'object' && holdsThenable(value, new Set()) ? this.#copy(value, new Map()) : value
  }

  async #copy(original: unknown, copies: Map<unknown, unknown>): Promise<unknown> {
    const value = isThenable(original) ? await this.wait(original) : original
    if (!holdsThenable(value, new Set())) return value
    if (copies.has(value)) return copies.get(value)
    const { copy, entries, put } = blankCopyOf(value as object)
    copies.set(value, copy)
    for (const [key, inner] of entries) put(key, await this.#copy(inner, copies))
    return copy
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function isCollection(value: unknown): value is object {
  return isPlainObject(value) || Array.isArray(value) || value instanceof Map || value instanceof Set
}

interface BlankCopy {
  readonly copy: object
  readonly entries: Iterable<readonly [unknown, unknown]>
  put(key: unknown, value: unknown): void
}

/** An empty collection of the same kind, what the original holds, and how to fill the one from the other. */
function blankCopyOf(original: object): BlankCopy {
  if (original instanceof Map) {
    const copy = new Map()
    return { copy, entries: original, put: (key, value) => copy.set(key, value) }
  }
  if (original instanceof Set) {
    const copy = new Set()
    return { copy, entries: original.entries(), put: (_, value) => copy.add(value) }
  }
  const copy = Array.isArray(original) ? [] : Object.create(null)
  return { copy, entries: Object.entries(original), put: (key, value) => Reflect.set(copy, key as string, value) }
}

function objectsIn(holder: object): object[] {
  if (Array.isArray(holder)) return holder.filter(isObject)
  if (holder instanceof Map || holder instanceof Set) return [...holder.values()].filter(isObject)
  const found: object[] = []
  for (const key of ArrayBuffer.isView(holder) ? [] : Object.keys(holder)) {
    const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value
    if (isObject(value)) found.push(value)
  }
  return found
}

function holdsThenable(value: unknown, seen: Set<unknown>): boolean {
  if (isThenable(value)) return true
  if (!isCollection(value) || seen.has(value)) return false
  seen.add(value)
  return objectsIn(value).some((inner) => holdsThenable(inner, seen))
}
