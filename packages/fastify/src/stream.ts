import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { cutShort, type PageReader } from '../../serving/src/connection.js'
import { flushEachPart } from './compression.js'
import type { DevRender } from './dev.js'

/** The stream to give Fastify. It waits for the first part, so that an early fault reaches the error handler with no header set. */
export async function payloadOf(
  reader: PageReader,
  reply: FastifyReply,
  dev: DevRender | undefined,
): Promise<Readable> {
  const first = await reader.next()
  // Fastify answers HEAD by reading a stream to its end.
  if (reply.request.method === 'HEAD') reader.stop()

  /** What Fastify pipes to the response: the payload, or what `onSend` hooks have made of it. */
  let outlet: Readable | undefined
  reply.raw.once('pipe', (source: Readable) => {
    outlet = source
    flushEachPart(source, reply.getHeader('content-encoding'))
  })

  async function* parts() {
    try {
      for (let part = first; part; part = await reader.next()) yield part
    } catch (error) {
      if (reply.raw.headersSent) {
        reply.log.error({ err: error }, `the page was cut short: ${(error as Error).message}`)
        dev?.logIfNoLogger(error)
        await cutShort(reply.raw, error)
      } else withdraw(reply, outlet, error)
      throw error
    }
  }
  // A hook that uses `pipe` leaves the payload with no listener, and its error would end the process.
  return Readable.from(parts(), { objectMode: false }).on('error', () => {})
}

/** For a fault while a hook still holds the first part: removes the page's headers, so that the error handler can answer. */
function withdraw(reply: FastifyReply, outlet: Readable | undefined, error: unknown): void {
  for (const name of ['content-encoding', 'content-type']) reply.removeHeader(name).raw.removeHeader(name)
  // Fastify watches only the last stream, and a hook may not have passed the error on to it.
  outlet?.unpipe(reply.raw).destroy(error as Error)
}
