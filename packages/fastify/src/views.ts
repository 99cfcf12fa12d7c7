import type { FastifyReply } from 'fastify'
import { Context, type Page, type RenderOptions } from '#core'
import { HTML } from '../../serving/src/content-type.js'
import { type Adapter, type DevFaults, logToConsole } from '../../serving/src/recipient.js'
import { type PreparedView, prepareView } from '../../serving/src/view.js'
import { viewOptionsOn } from '../../serving/src/view-options.js'
import type { Setup } from './options.js'
import { fileFor } from './pages.js'

/** The arguments of `reply.view` and the other methods that render. */
export type ViewCall = [page: Page, data?: object | null | undefined, options?: RenderOptions | undefined]

/** `whole` is whichever of bytes and text is quicker to send. */
interface Bodies {
  readonly text: string | Promise<string>
  readonly whole: Buffer | string | Promise<Buffer | string>
  readonly stream: ReadableStream<Uint8Array>
}

export interface Rendered<Form extends keyof Bodies> {
  readonly body: Bodies[Form]
  readonly contentType: string
  readonly options: RenderOptions | undefined
}

const FASTIFY: Adapter<FastifyReply> = {
  headersOfRequest: (reply) => reply.request.headers,
  log(reply, error) {
    // Fastify logs nothing until it is given a logger, and the page itself shows no sign of this error.
    if (reply.log.level) reply.log.error({ err: error }, (error as Error | undefined)?.message)
    else logToConsole(error)
  },
}

/** Renders for a request, or for the app where there is no `reply`. */
export function renderView<Form extends keyof Bodies>(
  form: Form,
  setup: Setup,
  reply: FastifyReply | undefined,
  [page, data, options]: ViewCall,
  dev?: DevFaults,
): Rendered<Form> {
  const { engine, defaultContext, layout } = setup
  const context = new Context(engine, defaultContext, 'defaultContext')
  if (reply?.locals) context.pushPermanent(reply.locals, 'locals')
  if (data) context.pushPermanent(data, 'root')
  try {
    const view = prepareView(engine, fileFor(engine.catalog, page), options, reply && viewOptionsOn(reply), layout)
    if (reply) view.setResponse(reply, FASTIFY, dev)
    const body = bodyOf(form, setup, reply, view, context) as Bodies[Form]
    return { body, contentType: view.contentType, options: view.options }
  } catch (error) {
    if (setup.async || form === 'stream') engine.hosting.abandon(context)
    throw error
  }
}

export async function renderText(setup: Setup, call: ViewCall): Promise<string> {
  return renderView('text', setup, undefined, call).body
}

/** Renders in the form that the page's receiver takes. */
function bodyOf(
  form: keyof Bodies,
  { async, sendString, minifierFor }: Setup,
  reply: FastifyReply | undefined,
  view: PreparedView,
  context: Context,
): Bodies[keyof Bodies] {
  if (form === 'stream') return view.stream(context)
  const minify = minifierFor && view.contentType === HTML ? minifierFor(reply) : undefined
  if (form === 'whole' && !sendString && !minify) return view.bytes(context, async)
  const text = view.text(context, async)
  return minify ? Promise.resolve(text).then(minify) : text
}
