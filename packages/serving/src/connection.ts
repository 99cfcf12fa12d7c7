import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import { isError } from '#internal'

export type RawResponse = ServerResponse | Http2ServerResponse

const isHttp2 = (response: RawResponse): response is Http2ServerResponse => response.req.httpVersionMajor === 2

/** Reads a page for as long as its response is open. */
export class PageReader {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>
  #isStopped = false

  constructor(page: ReadableStream<Uint8Array>, response: RawResponse) {
    this.#reader = page.getReader()
    // For a client that has left, the render gets one turn. An iterator that it opens by then is closed with it.
    if (hasClosed(response)) setImmediate(() => this.stop())
    else response.once('close', () => this.stop())
  }

  /** Whether the page was given up before its end. */
  get isStopped(): boolean {
    return this.#isStopped
  }

  /** The next part, or nothing at the page's end and after `stop`. */
  async next(): Promise<Uint8Array | undefined> {
    return (await this.#reader.read()).value
  }

  /** Ends the render, which closes the iterators that it has open. */
  stop(): void {
    this.#isStopped = true
    this.#reader.cancel().catch(() => {})
  }
}

function hasClosed(response: RawResponse): boolean {
  const { stream } = response as Partial<Http2ServerResponse>
  return isHttp2(response) && stream ? stream.closed || stream.destroyed : (response as ServerResponse).destroyed
}

/** Ends a response that is under way so that no client or proxy can take it for whole. */
export async function cutShort(response: RawResponse, error: unknown): Promise<void> {
  // What has been written goes out first.
  await new Promise((resolve) => setImmediate(resolve))
  // Without an error, the stream would be closed with NO_ERROR.
  if (isHttp2(response)) response.destroy(isError(error) ? error : new Error(String(error)))
  else {
    // With no last chunk to miss, as in HTTP/1.0, an orderly close is what ends a whole body.
    if (!response.chunkedEncoding && response.socket) reset(response.socket)
    response.destroy()
  }
}

/** A TLS socket has its TCP connection as `_parent`. */
function reset(socket: Socket & { _parent?: Socket | null }): void {
  try {
    ;(socket._parent ?? socket).resetAndDestroy()
  } catch {
    // A Unix socket cannot be reset.
  }
}
