import { isMap, isSet } from '../realms.js'
import { isObject, isPlainObject, isThenable } from './values/values.js'
import { ownValue, Watcher } from './watcher.js'

const noPause = <T>(promise: Promise<T>) => promise

/** Waits for the promises of one async render. */
export class Waiter extends Watcher {
  /** Every wait goes through this, so that a stream can send what it has, or give up. */
  pause: <T>(promise: Promise<T>) => Promise<T>
  /** For the thenables that the watcher does not follow. */
  #outcomes: WeakMap<object, { promise: Promise<unknown>; isSettled: boolean; value: unknown }> | undefined

  constructor(pause = noPause, render?: number) {
    super(render)
    this.pause = pause
  }

  /** A waiter for a part that runs beside this one's. A thenable is still asked only once. */
  fork(): Waiter {
    const fork = new Waiter(noPause, this.render)
    this.#outcomes ??= new WeakMap()
    fork.#outcomes = this.#outcomes
    return fork
  }

  /** A thenable's value, or a promise of it. Each is asked once, since a query builder runs again on every `then`. */
  wait(thenable: PromiseLike<unknown>): unknown {
    const watched = this.outcomeOf(thenable)
    if (watched) return watched.isSettled ? watched.value : this.pause(thenable as Promise<unknown>)
    this.#outcomes ??= new WeakMap()
    const known = this.#outcomes.get(thenable)
    if (known) return known.isSettled ? known.value : this.pause(known.promise)
    const promise = Promise.resolve(thenable).then((value) => {
      outcome.isSettled = true
      outcome.value = value
      return this.watch(value)
    })
    const outcome = { promise, isSettled: false, value: undefined as unknown }
    this.#outcomes.set(thenable, outcome)
    return this.pause(promise)
  }

  /** The value of a thenable that has been waited for already. */
  known(thenable: PromiseLike<unknown>): unknown {
    return (this.outcomeOf(thenable) ?? this.#outcomes?.get(thenable))?.value
  }

  /** For code that reads a whole list or object at once: the value, or a promise of a copy with its promises resolved. */
  throughout(value: unknown): unknown {
    return holdsThenable(value) ? this.#copy(value, new Map()) : value
  }

  async #copy(original: unknown, copies: Map<unknown, unknown>): Promise<unknown> {
    const value = isThenable(original) ? await this.wait(original) : original
    if (!holdsThenable(value)) return value
    if (copies.has(value)) return copies.get(value)
    const { copy, entries, put } = blankCopyOf(value as object)
    copies.set(value, copy)
    for (const [key, inner] of entries) put(key, await this.#copy(inner, copies))
    return copy
  }
}

interface BlankCopy {
  readonly copy: object
  readonly entries: Iterable<readonly [unknown, unknown]>
  put(key: unknown, value: unknown): void
}

/** An empty collection of the same kind, what the original holds, and how to fill the one from the other. */
function blankCopyOf(original: object): BlankCopy {
  if (isMap(original)) {
    const copy = new Map()
    return { copy, entries: original, put: (key, value) => copy.set(key, value) }
  }
  if (isSet(original)) {
    const copy = new Set()
    return { copy, entries: original.entries(), put: (_, value) => copy.add(value) }
  }
  const copy = Array.isArray(original) ? [] : Object.create(null)
  return { copy, entries: Object.entries(original), put: (key, value) => Reflect.set(copy, key as string, value) }
}

export function holdsThenable(value: unknown): boolean {
  return typeof value === 'object' && searchFinds(value)
}

function searchFinds(value: unknown, known?: Set<unknown>): boolean {
  if (isThenable(value)) return true
  const inside = known?.has(value) ? [] : heldBy(value).filter(isObject)
  if (inside.length === 0) return false
  const seen = (known ?? new Set()).add(value)
  return inside.some((inner) => searchFinds(inner, seen))
}

function heldBy(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value
  if (isMap(value) || isSet(value)) return [...value.values()]
  return isPlainObject(value) ? Object.keys(value).map((key) => ownValue(value, key)) : []
}
