import { LRUCache } from 'lru-cache'
import type { Source } from '../../errors/source.js'
import { NO_OPTIONS, own } from '../../runtime/own.js'
import { type FinderSettings, find, isRelative } from './finder.js'
import { PinnedRoots } from './pinned-roots.js'

/** What is kept for a template. */
export interface Cached {
  readonly key: string
  readonly source: Source
}

interface Entry<Value> {
  readonly value: Value
  readonly stamp: string
  isRecent: boolean
}

/** How many names may be remembered for each entry. Requests can spell one file in endless ways. */
const NAMES_PER_ENTRY = 8

/** The store that an engine shares with those derived from it. */
export class Store<Value extends Cached> {
  readonly entries: LRUCache<string, Entry<Value>>
  readonly roots = new PinnedRoots()
  hits = 0
  misses = 0
  #shelves = 0

  constructor(max: number) {
    this.entries = new LRUCache(own({ max }))
  }

  clear(): void {
    this.entries.clear()
    this.roots.clear()
  }

  /** A prefix for keys. The same file links differently under other roots, so each loader has its own. */
  newShelf(): string {
    return `${this.#shelves++}:`
  }
}

/** Gives the cached value for a name, looking at the disk no more often than `revalidate` allows. */
export class Loader<Value extends Cached> {
  readonly #store: Store<Value>
  readonly #shelf: string
  readonly #settings: FinderSettings
  readonly #revalidate: number
  readonly #make: (key: string, source: Source) => Value
  readonly #names = new Map<string, { readonly key: string; readonly checkedAt: number }>()

  constructor(
    store: Store<Value>,
    settings: FinderSettings,
    revalidate: number,
    make: (key: string, source: Source) => Value,
  ) {
    this.#store = store
    this.#shelf = store.newShelf()
    this.#settings = settings
    this.#revalidate = revalidate
    this.#make = make
  }

  /** Only the start of a page may move on to another release, so that all its parts come from one. */
  loadPage(name: string): Value {
    const known = this.#known(name)
    if (known) return known
    const { roots } = this.#store
    if (this.#revalidate === Infinity ? roots.haveGone() : this.#revalidate > 0 && roots.haveMoved())
      this.#store.clear()
    return this.load(name)
  }

  load(name: string, from?: Source): Value {
    const request = from && isRelative(name) ? `${from.name}\0${name}` : name
    const known = this.#known(request)
    if (known) return known
    const value = this.#loadAfresh(name, from)
    if (this.#names.size >= this.#store.entries.max * NAMES_PER_ENTRY) this.#names.clear()
    if (this.#revalidate > 0) this.#names.set(request, { key: value.key, checkedAt: performance.now() })
    return value
  }

  /** For a template that is given as text. */
  loadText(text: string, read: () => Source): Value {
    const key = `${this.#shelf}text:${text}`
    const entry = this.#store.entries.get(key)
    return entry ? this.#hit(entry) : this.#add(key, read(), '', false)
  }

  /** Loads for `user`, which stays the most recently used, so that a page is not pushed out by its own partials. */
  loadFor(user: Value, name: string, from: Source): Value {
    const { entries } = this.#store
    const entry = entries.peek(user.key)
    const value = this.load(name, from)
    if (entry?.value === user && value.key !== user.key) entries.set(user.key, entry, NO_OPTIONS)
    return value
  }

  forget(value: Value): void {
    this.#store.entries.delete(value.key)
  }

  /** What a request gave before, unless it is time to look again. */
  #known(request: string): Value | undefined {
    const known = this.#names.get(request)
    const isFresh = known && (this.#revalidate === Infinity || performance.now() - known.checkedAt < this.#revalidate)
    const entry = isFresh && this.#store.entries.get(known.key)
    return entry ? this.#hit(entry) : undefined
  }

  #loadAfresh(name: string, from: Source | undefined): Value {
    const found = find(name, from, this.#settings, this.#revalidate > 0 ? this.#store.roots : undefined)
    const key = this.#shelf + found.key
    const entry = this.#store.entries.get(key)
    const looksSame = entry?.stamp === found.stamp
    if (looksSame && !entry.isRecent) return this.#hit(entry)
    // Two writes within one tick of the clock can leave the same stamp, so a recent file is compared by content.
    const source = found.read()
    if (!looksSame || entry.value.source.text !== source.text)
      return this.#add(key, source, found.stamp, found.isRecent)
    entry.isRecent = found.isRecent
    return this.#hit(entry)
  }

  #hit(entry: Entry<Value>): Value {
    this.#store.hits++
    return entry.value
  }

  #add(key: string, source: Source, stamp: string, isRecent: boolean): Value {
    const value = this.#make(key, source)
    this.#store.misses++
    this.#store.entries.set(key, { value, stamp, isRecent }, NO_OPTIONS)
    return value
  }
}
