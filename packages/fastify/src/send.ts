import type { FastifyReply } from 'fastify'
import { isBytes, isError, isPromise } from '#internal'
import { PageReader } from '../../serving/src/connection.js'
import type { DevRender } from './dev.js'
import { payloadOf } from './stream.js'
import type { Rendered } from './views.js'

/** Where a reply keeps the type that its last page gave it. */
export const PAGE_TYPE = Symbol('strana.pageType')

/** Every page leaves through here. */
export function sendPage(reply: FastifyReply, page: Rendered<'whole' | 'stream'>, dev: DevRender | undefined): void {
  const { body, contentType } = dev ? dev.reloading(page) : page
  if (typeof body === 'string' || isBytes(body)) setType(reply, contentType).send(body)
  else {
    const payload = isPromise(body) ? body : payloadOf(new PageReader(body, reply.raw), reply, dev)
    payload.then((ready) => void setType(reply, contentType).send(ready)).catch((error) => sendError(reply, error, dev))
  }
}

/** Every fault that can still be answered leaves through here. Fastify would send anything but an Error with status 200. */
export function sendError(reply: FastifyReply, error: unknown, dev: DevRender | undefined): void {
  reply.send(dev?.errorPage(error) ?? (isError(error) ? error : new Error(String(error))))
}

/** Sets the type, unless the app has. One that came from an earlier page, such as an email from `viewAsync`, gives way. */
export function setType(reply: FastifyReply & { [PAGE_TYPE]?: string | null }, type: string): FastifyReply {
  const current = reply.getHeader('content-type')
  if (current !== undefined && current !== reply[PAGE_TYPE]) return reply
  reply[PAGE_TYPE] = type
  return reply.header('content-type', type)
}
