import { Readable } from 'node:stream'
import { isProxy } from 'node:util/types'
import { isPlainObject } from './values/values.js'

/** How many class instances deep to look for promises. Further in lie sockets and connection pools, not a page's data. */
const INSTANCE_DEPTH = 2

/** A collection of more objects than this is most likely a catalogue that every request shares. */
const LARGE = 1000

/**
 * Remembering an object costs more than searching a row does. One that is this near the top and holds this few objects
 * is searched each time it is met, which a cycle can make happen only so often.
 */
const UNREMEMBERED = { depth: 4, width: 4 }

/** Promises, streams and large collections, which no later render need look at again. */
const watchedOnce = new WeakSet<object>()

// V8 optimises this test away inside `for…in`, which it does not do for `Object.hasOwn`.
const isOwn = Object.prototype.hasOwnProperty

const ignore = () => {}

/**
 * Keeps the promises and streams in a render's data from ending the process by failing before the template gets to them.
 * The failure still shows where the template uses them. No getter runs, and no lazy thenable starts.
 */
export class Watcher {
  #seen: WeakSet<object> | undefined

  watch<T>(value: T): T {
    if (!isObject(value)) return value
    // For each object that is yet to be searched: itself, its depth, and how many class instances it lies inside.
    const pending: (object | number)[] = []
    this.#search(value, 0, 0, pending)
    while (pending.length > 0) {
      const instances = pending.pop() as number
      const depth = pending.pop() as number
      this.#search(pending.pop() as object, depth, instances, pending)
    }
    return value
  }

  #search(value: object, depth: number, instances: number, pending: (object | number)[]): void {
    if (isProxy(value)) return
    const isLong = Array.isArray(value)
      ? value.length > UNREMEMBERED.width
      : value instanceof Map || value instanceof Set
    if (isLong && this.#knows(value)) return
    const isContainer = isCollection(value)
    if (!isContainer && (this.#guards(value) || instances >= INSTANCE_DEPTH)) return
    const inside = objectsIn(value)
    if (!inside) return
    if (depth > UNREMEMBERED.depth || inside.length > UNREMEMBERED.width) {
      if (!isLong && this.#knows(value)) return
      this.#seen ??= new WeakSet()
      ;(inside.length > LARGE ? watchedOnce : this.#seen).add(value)
    }
    for (const inner of inside) pending.push(inner, depth + 1, isContainer ? instances : instances + 1)
  }

  #knows(value: object): boolean {
    return this.#seen?.has(value) === true || watchedOnce.has(value)
  }

  /** Says whether it is a promise or a stream. */
  #guards(value: object): boolean {
    if (!(value instanceof Promise || value instanceof Readable)) return false
    if (watchedOnce.has(value)) return true
    watchedOnce.add(value)
    if (value instanceof Readable) value.on('error', ignore)
    // Called directly, since a lazy subclass of Promise starts its work in its own `then`.
    else Promise.prototype.then.call(value, (result) => void this.watch(result), ignore)
    return true
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isCollection(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value) || value instanceof Map || value instanceof Set
}

/** The objects directly inside another, if there are any. Rows of plain values are the bulk of any data. */
export function objectsIn(holder: object): object[] | undefined {
  let found: object[] | undefined
  if (Array.isArray(holder) || holder instanceof Map || holder instanceof Set) {
    const items: readonly unknown[] = Array.isArray(holder) ? holder : [...holder.values()]
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      if (isObject(item)) found = withOneMore(found, item)
    }
  } else if (!ArrayBuffer.isView(holder)) {
    for (const key in holder) {
      const value: unknown = isOwn.call(holder, key) && Object.getOwnPropertyDescriptor(holder, key)?.value
      if (isObject(value)) found = withOneMore(found, value)
    }
  }
  return found
}

function withOneMore(list: object[] | undefined, item: object): object[] {
  if (!list) return [item]
  list.push(item)
  return list
}
