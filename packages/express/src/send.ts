import type { Response } from 'express'
import { isError } from '#internal'
import { cutShort } from '../../serving/src/connection.js'
import { HTML, withUtf8 } from '../../serving/src/content-type.js'
import type { Body, PreparedView } from '../../serving/src/view.js'
import { writeStream } from './stream.js'
import type { Exchange } from './with-options.js'
import { isUnwrapped } from './wrappers.js'

/** What Express gives a view engine. Where the app gave no callback, it calls `res.send` or `next`. */
export type Done = (error: Error | null, page?: never) => void

/** A type that `res.send` would not respell, beyond adding the charset. */
const PLAIN_TYPE = /^[a-z\d.+-]+\/[a-z\d.+-]+(?:; charset=utf-8)?$/

/** After a late error, an open response gets this long to end, since middleware may have delayed the end of an answer. */
const TIME_TO_END_MS = 1000

/** Whether a page goes straight to Express's own `res.send`, which would only turn a string into bytes. */
export function takesBytes(exchange: Exchange | undefined): boolean {
  return exchange?.goal === 'send' && exchange.isDirect && isUnwrapped(exchange.res.send, 'res.send')
}

/** Every page leaves through here. */
export function sendPage(
  exchange: Exchange | undefined,
  page: Body,
  view: Pick<PreparedView, 'contentType' | 'options'>,
  done: Done,
): void {
  const type = view.contentType
  const body = exchange?.dev ? exchange.dev.reloading(page, type, view.options) : page
  if (!exchange || exchange.goal === 'callback') {
    if (exchange && type !== HTML) setTypeIfSent(exchange.res, body, type)
    done(null, body as never)
  } else if (exchange.goal === 'stream') {
    const stream = body as ReadableStream<Uint8Array>
    writeStream(exchange.res, stream, type).catch((error) => sendError(exchange, error, done))
  } else if (exchange.res.headersSent) {
    sendError(exchange, new Error('the response was sent before its view was rendered'), done)
  } else done(null, withTypeSet(exchange, body as string | Buffer, type) as never)
}

/** Every fault of a page leaves through here. */
export function sendError(exchange: Exchange | undefined, error: unknown, done: Done): void {
  if (!exchange || exchange.goal === 'callback') done(error as Error)
  else if (exchange.res.headersSent) passOn(exchange.res, error)
  else {
    const page = exchange.dev?.errorPage(error)
    if (page) exchange.res.send(page)
    else done(error as Error)
  }
}

/**
 * Gives an error to the app's handlers while they can still answer, and logs it after that. Given a late one, Express
 * would close a connection that may be serving the next request by then.
 */
export function passOn(res: Response | undefined, error: unknown): void {
  if (res?.req.next && !res.headersSent) {
    res.req.next(error)
    return
  }
  console.error(isError(error) ? error.stack : error)
  if (res && !res.writableEnded) setTimeout(() => res.writableEnded || cutShort(res, error), TIME_TO_END_MS).unref()
}

/** Sets `Content-Type`, and gives the body for `res.send`: bytes where they get the same headers as a string would. */
function withTypeSet(exchange: Exchange, body: string | Buffer, type: string): string | Buffer {
  const { res } = exchange
  const preset = res.getHeader('Content-Type')
  if (typeof body !== 'string' && takesBytes(exchange) && (!preset || PLAIN_TYPE.test(String(preset)))) {
    res.setHeader('Content-Type', preset ? withUtf8(String(preset)) : type)
    return body
  }
  if (!preset && type !== HTML) res.setHeader('Content-Type', type)
  return body.toString()
}

/** A callback may want the page for an email, and answer with something else. The type holds only if it sends this page. */
function setTypeIfSent(res: Response, page: Body, type: string): void {
  const { send } = res
  res.send = function (this: Response, ...args) {
    if (args[0] === page && !this.hasHeader('Content-Type')) this.setHeader('Content-Type', type)
    return send.apply(this, args)
  }
}
