import { Readable } from 'node:stream'
import { isProxy } from 'node:util/types'
import { isMap, isPromise, isSet } from '../realms.js'
import { Stamp } from './values/stamp.js'
import { isObject, isPlainObject } from './values/values.js'

/** How many class instances deep to look for promises. Further in lie sockets and connection pools, not a page's data. */
const INSTANCE_DEPTH = 2

/** A collection of more objects than this is most likely a catalogue that every request shares. */
const LARGE = 1000

/**
 * Remembering an object costs more than searching a row does. One that is this near the top and holds this few objects
 * is searched each time it is met, which a cycle can make happen only so often.
 */
const UNREMEMBERED = { depth: 4, width: 4 }

const FEW = 4
const DEEPEST_CALL = 50

/** Streams, large collections and frozen promises, which no later render need look at again. */
const watchedOnce = new WeakSet<object>()

const ignore = () => {}

/** What has become of a promise, for the render that met it first. */
export interface Outcome {
  readonly render: number
  isSettled: boolean
  value: unknown
}

class WatchedPromise extends Stamp {
  readonly #outcome: Outcome

  constructor(promise: object, outcome: Outcome) {
    super(promise)
    this.#outcome = outcome
  }

  static outcomeOf(promise: object): Outcome | undefined {
    return #outcome in promise ? promise.#outcome : undefined
  }
}

let renders = 0

/**
 * Keeps the promises and streams in a render's data from ending the process by failing before the template gets to them.
 * The failure still shows where the template uses them. No getter runs, and no lazy thenable starts.
 */
export class Watcher {
  /** A number and not the render itself, which a shared promise would keep alive. */
  protected readonly render: number
  /** The first few that are remembered. Most renders need no more, and a WeakSet is slow to make. */
  readonly #firstSeen: object[] = []
  #seen: WeakSet<object> | undefined
  /** What lay too deep to search by recursion, with how many class instances it is inside. */
  #deep: [object, number][] | undefined

  constructor(render = renders++) {
    this.render = render
  }

  watch<T>(value: T): T {
    if (!isObject(value)) return value
    this.#search(value, 0, 0)
    for (let next = this.#deep?.pop(); next; next = this.#deep?.pop())
      this.#search(next[0], UNREMEMBERED.depth + 1, next[1])
    return value
  }

  /** For a promise that this render was the first to meet. Its value has been searched by the time that it `isSettled`. */
  protected outcomeOf(thenable: PromiseLike<unknown>): Outcome | undefined {
    const outcome = WatchedPromise.outcomeOf(thenable)
    return outcome?.render === this.render && thenable.then === Promise.prototype.then ? outcome : undefined
  }

  #search(value: object, depth: number, instances: number): void {
    if (isProxy(value)) return
    if (depth >= DEEPEST_CALL) {
      this.#deep ??= []
      this.#deep.push([value, instances])
    } else if (Array.isArray(value)) this.#searchItems(value, value, depth, instances)
    else if (isPromise(value)) this.#guardPromise(value)
    else if (isPlainObject(value)) this.#searchKeys(value, depth, instances)
    else if (isMap(value) || isSet(value)) {
      if (!this.#knows(value)) this.#searchItems(value, [...value.values()], depth, instances)
    } else if (value instanceof Readable) guardStream(value)
    else if (instances < INSTANCE_DEPTH && !ArrayBuffer.isView(value)) this.#searchKeys(value, depth, instances + 1)
  }

  #searchItems(holder: object, items: readonly unknown[], depth: number, instances: number): void {
    if (items.length > UNREMEMBERED.width && this.#knows(holder)) return
    // A loop searches its list again, which is spared where remembering the list is cheap.
    const remembersAtOnce = this.#firstSeen.length < FEW
    let found = 0
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      if (!isObject(item)) continue
      if (!this.#goesOn(holder, depth, ++found, remembersAtOnce)) return
      this.#search(item, depth + 1, instances)
    }
  }

  #searchKeys(holder: object, depth: number, instances: number): void {
    let found = 0
    for (const key in holder) {
      const value = ownValue(holder, key)
      if (!isObject(value)) continue
      if (!this.#goesOn(holder, depth, ++found, false)) return
      this.#search(value, depth + 1, instances)
    }
  }

  /** Whether to search the object that is the `found`-th in its holder. Once a holder is worth it, it is remembered. */
  #goesOn(holder: object, depth: number, found: number, remembersAtOnce: boolean): boolean {
    if (found === LARGE + 1) watchedOnce.add(holder)
    if (found !== (remembersAtOnce || depth > UNREMEMBERED.depth ? 1 : UNREMEMBERED.width + 1)) return true
    if (this.#knows(holder)) return false
    if (this.#firstSeen.length < FEW) this.#firstSeen.push(holder)
    else this.#seen = (this.#seen ?? new WeakSet()).add(holder)
    return true
  }

  #knows(value: object): boolean {
    return this.#firstSeen.includes(value) || this.#seen?.has(value) === true || watchedOnce.has(value)
  }

  #guardPromise(promise: Promise<unknown>): void {
    const takesStamp = Object.isExtensible(promise)
    if (WatchedPromise.outcomeOf(promise) || (!takesStamp && watchedOnce.has(promise))) return
    const outcome: Outcome = { render: this.render, isSettled: false, value: undefined }
    if (takesStamp) new WatchedPromise(promise, outcome)
    else watchedOnce.add(promise)
    const settle = (value: unknown) => {
      outcome.value = this.watch(value)
      outcome.isSettled = true
    }
    // Called directly, since a lazy subclass of Promise starts its work in its own `then`.
    Promise.prototype.then.call(promise, settle, ignore)
  }
}

function guardStream(stream: Readable): void {
  if (!watchedOnce.has(stream)) stream.on('error', ignore)
  watchedOnce.add(stream)
}

/** What an object itself holds under a key, unless a getter would have to run. */
export function ownValue(holder: object, key: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key)
  return descriptor === undefined ? undefined : descriptor.value
}
