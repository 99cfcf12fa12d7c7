import { LRUCache } from 'lru-cache'
import type { TemplateError } from '../../errors/errors.js'
import { NO_OPTIONS, own } from '../own.js'
import type { Entry } from './cache-entry.js'
import { type DropKeys, digestOf, dropKeysOf } from './cache-keys.js'

/** Where cached markup is kept for several processes. A `Keyv` is one. `ttl` is in milliseconds. */
export interface CacheStore {
  get(key: string): unknown
  set(key: string, value: unknown, ttl: number): unknown
}

export interface MarkupCacheOptions {
  /** Where the `cache` tag keeps its markup in async renders, such as a `Keyv`. Default: this process's memory. */
  store?: CacheStore | undefined
  /** Milliseconds to wait for the store, before rendering without it. Default: 200. */
  storeTimeout?: number | undefined
  /** How much of this process's memory the `cache` tag may take. Default: 64 MiB. */
  maxBytes?: number | undefined
}

/** What a store has under an entry's key, and the drops that the entry must have been rendered after. */
export interface Found {
  readonly value: unknown
  readonly drops: string
}

/** How a run of a body ended, for the renders that waited for it. With nothing, they must try again. */
export type Outcome =
  { readonly entry: Entry; readonly hasFailed: boolean } | { readonly error: TemplateError } | undefined

/** No entry is kept longer, so the note of a drop need not be either. */
export const LONGEST_TTL = 30 * 24 * 60 * 60 * 1000

/** What an entry's objects take beside its text. */
const OVERHEAD = 256

/**
 * The entries of an engine's `cache` tags. A store cannot list its keys, so a drop is noted under a key of its own, and
 * an entry counts only if it was rendered after the last such note. That also covers a body that was running meanwhile.
 */
export class MarkupCache {
  /** The bodies that are running in this process. */
  readonly running = new Map<string, Promise<Outcome>>()
  readonly #store: CacheStore | undefined
  readonly #timeout: number
  readonly #maxBytes: number
  #memory: LRUCache<string, Entry | string> | undefined

  constructor({ store, storeTimeout = 200, maxBytes = 64 * 1024 * 1024 }: MarkupCacheOptions) {
    this.#store = store
    this.#timeout = storeTimeout
    this.#maxBytes = maxBytes
  }

  get isShared(): boolean {
    return this.#store !== undefined
  }

  /** The notes of drops are read last, so that the LRU cache never evicts one before an entry that it rules out. */
  findInMemory(key: string, { name, entry }: DropKeys): Found {
    const memory = this.#memory
    return foundOf([memory?.get(key), memory?.get(name), memory?.get(entry)])
  }

  /** Rejects if the store fails or is too slow. */
  async findInStore(key: string, { name, entry }: DropKeys): Promise<Found> {
    return foundOf(
      await this.#ask((store) => Promise.all([key, name, entry].map(async (one) => store.get(storeKey(one))))),
    )
  }

  /** It gives a promise only for a store. */
  keep(key: string, value: Entry | string, ttl: number): Promise<void> | undefined {
    if (this.#store) return this.#keepInStore(key, value, ttl)
    this.#memory ??= new LRUCache(own({ maxSize: this.#maxBytes, sizeCalculation: sizeOf }))
    this.#memory.set(key, value, NO_OPTIONS)
    return undefined
  }

  async drop(args: readonly unknown[]): Promise<void> {
    const { name, entry } = keysToDrop(args)
    await this.keep(args.length === 1 ? name : entry, crypto.randomUUID(), LONGEST_TTL)
  }

  clearMemory(): void {
    this.#memory = undefined
  }

  async #keepInStore(key: string, value: Entry | string, ttl: number): Promise<void> {
    // Keyv answers false, and does not throw.
    if ((await this.#ask((store) => store.set(storeKey(key), value, ttl))) === false)
      throw new Error('the store did not take the value')
  }

  #ask<Answer>(question: (store: CacheStore) => Answer): Promise<Awaited<Answer>> {
    let timer: NodeJS.Timeout
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`the store took more than ${this.#timeout} ms`)), this.#timeout)
    })
    const answer = (async () => question(this.#store as CacheStore))()
    return Promise.race([answer, late]).finally(() => clearTimeout(timer))
  }
}

function keysToDrop(args: readonly unknown[]): DropKeys {
  try {
    return dropKeysOf(args)
  } catch (error) {
    // The app has made a wrong call, and no template is at fault.
    throw new TypeError((error as Error).message)
  }
}

function foundOf([value, ...drops]: readonly unknown[]): Found {
  return { value, drops: drops.map((drop) => (typeof drop === 'string' ? drop : '')).join() }
}

/** Some stores take only short keys, and the arguments may be personal. */
function storeKey(key: string): string {
  return `strana:${digestOf(key)}`
}

/** A string takes up to two bytes for each unit. Writing it out also flattens it. */
function sizeOf(value: Entry | string, key: string): number {
  return OVERHEAD + 2 * (key.length + JSON.stringify(value).length)
}
