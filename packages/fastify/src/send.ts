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
  markAsHtml(reply).send(compressed(reply, Readable.from(chunks(), { objectMode: false })))
}

/** @fastify/compress never flushes, and would hold the page's head back. Where it is on, this compresses in its place. */
function compressed(reply: FastifyReply, page: Readable): Readable {
  const { headers } = reply.request
  if (typeof (reply as { compress?: unknown }).compress !== 'function' || 'x-no-compression' in headers) return page
  headers['x-no-compression'] = 'true'
  if (!/(?:^|,)\s*gzip\s*(?:,|$|;\s*q=(?!0(?:\.0*)?\s*(?:,|$)))/i.test(headers['accept-encoding'] ?? '')) return page
  reply
    .header('content-encoding', 'gzip')
    .header('vary', [reply.getHeader('vary') ?? [], 'accept-encoding'].flat().join(', '))
  // A fault destroys the last stream too, and Fastify then cuts the connection.
  return pipeline(page, createGzip({ flush: constants.Z_SYNC_FLUSH }), () => {})
}
