import { pipeline, Readable } from 'node:stream'
import { constants, createGzip } from 'node:zlib'
import type { FastifyReply } from 'fastify'

export function markAsHtml(reply: FastifyReply): FastifyReply {
  return reply.hasHeader('content-type') ? reply : reply.header('content-type', 'text/html; charset=utf-8')
}

/** Fastify would take anything but an Error for a payload, and send it with status 200. */
export function sendError(reply: FastifyReply, error: unknown): void {
  reply.send(error instanceof Error ? error : new Error(String(error)))
}

/** Nothing is sent until the first chunk is there, so that an early fault reaches the error handler with no header set. */
export async function sendStream(reply: FastifyReply, page: ReadableStream<Uint8Array>): Promise<void> {
  const reader = page.getReader()
  const cancel = () => void reader.cancel().catch(() => {})
  reply.raw.once('close', cancel)
  if (reply.raw.destroyed) cancel()
  const first = await reader.read()
  // Fastify answers HEAD by reading a stream to its end.
  if (reply.request.method === 'HEAD') cancel()

  async function* chunks() {
    try {
      for (let chunk = first; !chunk.done; chunk = await reader.read()) yield chunk.value
    } catch (error) {
      reply.log.error({ err: error }, `the page was cut short: ${(error as Error).message}`)
      throw error
    }
  }
  markAsHtml(reply).send(Readable.from(aheadOfCompression(reply, chunks()), { objectMode: false }))
}

const ACCEPTS_GZIP = /(?:^|,)\s*gzip\s*(?:,|$|;\s*q=(?!0(?:\.0*)?\s*(?:,|$)))/i

/**
 * @fastify/compress never flushes, and would hold the page's head back. But it passes on what is gzipped already, so
 * where it chooses to compress, this gzips first. For a client that takes no gzip, it is switched off.
 */
function aheadOfCompression(reply: FastifyReply, page: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  if (typeof (reply as { compress?: unknown }).compress !== 'function' || reply.hasHeader('content-encoding'))
    return page
  const { headers } = reply.request
  if (!ACCEPTS_GZIP.test(headers['accept-encoding'] ?? '')) headers['x-no-compression'] = 'true'

  // Its hook has made the choice by the time the first chunk is asked for.
  async function* encoded() {
    if (!reply.hasHeader('content-encoding')) return yield* page
    // By now Fastify may have copied its headers to the response, though it has sent none.
    reply.header('content-encoding', 'gzip').raw.setHeader('content-encoding', 'gzip')
    // A fault destroys the last stream too, so it still reaches Fastify, which cuts the connection.
    yield* pipeline(Readable.from(page, { objectMode: false }), createGzip({ flush: constants.Z_SYNC_FLUSH }), () => {})
  }
  return encoded()
}
