import { Readable } from 'node:stream'
import { isProxy } from 'node:util/types'
import { isMap, isPromise, isSet } from '../realms.js'
import { isObject, isOwn, isPlainObject } from './values/values.js'

/** How many class instances deep to look for promises. Further in lie sockets and connection pools, not a page's data. */
const INSTANCE_DEPTH = 2

/** A collection of more objects than this is most likely a catalogue that every request shares. */
const LARGE = 1000

/**
 * Remembering an object costs more than searching a row does. One that is this near the top and holds this few objects
 * is searched each time it is met, which a cycle can make happen only so often.
 */
const UNREMEMBERED = { depth: 4, width: 4 }

const DEEPEST_CALL = 50

/** Promises, streams and large collections, which no later render need look at again. */
const watchedOnce = new WeakSet<object>()

const ignore = () => {}

/**
 * Keeps the promises and streams in a render's data from ending the process by failing before the template gets to them.
 * The failure still shows where the template uses them. No getter runs, and no lazy thenable starts.
 */
export class Watcher {
  #seen: WeakSet<object> | undefined
  /** What lay too deep to search by recursion, with how many class instances it is inside. */
  #deep: [object, number][] | undefined

  watch<T>(value: T): T {
    if (!isObject(value)) return value
    this.#search(value, 0, 0)
    for (let next = this.#deep?.pop(); next; next = this.#deep?.pop())
      this.#search(next[0], UNREMEMBERED.depth + 1, next[1])
    return value
  }

  #search(value: object, depth: number, instances: number): void {
    if (isProxy(value)) return
    if (depth >= DEEPEST_CALL) {
      this.#deep ??= []
      this.#deep.push([value, instances])
    } else if (Array.isArray(value)) this.#searchItems(value, value, depth, instances)
    else if (isPlainObject(value)) this.#searchKeys(value, depth, instances)
    else if (isMap(value) || isSet(value)) {
      if (!this.#knows(value)) this.#searchItems(value, [...value.values()], depth, instances)
    } else if (!this.#guards(value) && instances < INSTANCE_DEPTH && !ArrayBuffer.isView(value))
      this.#searchKeys(value, depth, instances + 1)
  }

  #searchItems(holder: object, items: readonly unknown[], depth: number, instances: number): void {
    if (items.length > UNREMEMBERED.width && this.#knows(holder)) return
    let found = 0
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      if (!isObject(item)) continue
      if (!this.#goesOn(holder, depth, ++found)) return
      this.#search(item, depth + 1, instances)
    }
  }

  #searchKeys(holder: object, depth: number, instances: number): void {
    let found = 0
    for (const key in holder) {
      const value = ownValue(holder, key)
      if (!isObject(value)) continue
      if (!this.#goesOn(holder, depth, ++found)) return
      this.#search(value, depth + 1, instances)
    }
  }

  /** Whether to search the object that is the `found`-th in its holder. Once a holder is worth it, it is remembered. */
  #goesOn(holder: object, depth: number, found: number): boolean {
    if (found === LARGE + 1) watchedOnce.add(holder)
    if (found !== (depth > UNREMEMBERED.depth ? 1 : UNREMEMBERED.width + 1)) return true
    if (this.#knows(holder)) return false
    this.#seen ??= new WeakSet()
    this.#seen.add(holder)
    return true
  }

  #knows(value: object): boolean {
    return this.#seen?.has(value) === true || watchedOnce.has(value)
  }

  /** Says whether it is a promise or a stream. */
  #guards(value: object): boolean {
    if (!(isPromise(value) || value instanceof Readable)) return false
    if (watchedOnce.has(value)) return true
    watchedOnce.add(value)
    if (value instanceof Readable) value.on('error', ignore)
    // Called directly, since a lazy subclass of Promise starts its work in its own `then`.
    else Promise.prototype.then.call(value, (result) => void this.watch(result), ignore)
    return true
  }
}

/** What an object itself holds under a key, unless a getter would have to run. */
export function ownValue(holder: object, key: string): unknown {
  return isOwn.call(holder, key) ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined
}
