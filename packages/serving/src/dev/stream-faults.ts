import { LRUCache } from '#internal'

/*
 * A stream may fail anywhere, even inside a tag or a script, so its error page is not written into it. It is kept here
 * under the stream's id, and the page's script fetches it.
 */

const LONGEST_WAIT_MS = 2000

const kept = new LRUCache<string, { readonly page: string; onFetched(): void }>({ max: 100 })

/** It resolves once the page is fetched, or after a while: a browser may not run the script of a page that is cut short. */
export function keepFault(stream: string, page: string): Promise<void> {
  return new Promise((resolve) => {
    kept.set(stream, { page, onFetched: resolve })
    setTimeout(resolve, LONGEST_WAIT_MS).unref()
  })
}

export function hasFault(stream: string): boolean {
  return kept.has(stream)
}

export function fetchFault(stream: string): string | undefined {
  const fault = kept.get(stream)
  fault?.onFetched()
  return fault?.page
}
