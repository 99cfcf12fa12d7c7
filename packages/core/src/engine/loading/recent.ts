interface Link<Value> {
  readonly key: string
  readonly value: Value
  older: Link<Value> | undefined
  newer: Link<Value> | undefined
}

/**
 * A map that drops its least recently used entry beyond `max`. Loading `lru-cache` would lengthen every cold start,
 * and a `Map` that is kept in order by deleting and setting would slow every render.
 */
export class Recent<Value> {
  readonly max: number
  readonly #links = new Map<string, Link<Value>>()
  #oldest: Link<Value> | undefined
  #newest: Link<Value> | undefined

  constructor(max: number) {
    this.max = max
  }

  get size(): number {
    return this.#links.size
  }

  get(key: string): Value | undefined {
    const link = this.#links.get(key)
    if (link && link !== this.#newest) {
      this.#unlink(link)
      this.#append(link)
    }
    return link?.value
  }

  /** It does not count as a use. */
  peek(key: string): Value | undefined {
    return this.#links.get(key)?.value
  }

  set(key: string, value: Value): void {
    this.delete(key)
    if (this.#oldest && this.#links.size >= this.max) this.delete(this.#oldest.key)
    const link = { key, value, older: undefined, newer: undefined }
    this.#links.set(key, link)
    this.#append(link)
  }

  delete(key: string): void {
    const link = this.#links.get(key)
    if (link) this.#unlink(link)
    this.#links.delete(key)
  }

  clear(): void {
    this.#links.clear()
    this.#oldest = this.#newest = undefined
  }

  #append(link: Link<Value>): void {
    link.older = this.#newest
    link.newer = undefined
    if (this.#newest) this.#newest.newer = link
    else this.#oldest = link
    this.#newest = link
  }

  #unlink({ older, newer }: Link<Value>): void {
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
  }
}
