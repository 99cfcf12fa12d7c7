import { Context, type Page, type RenderOptions } from '#core'
import type { Setup } from './options.js'

/** The arguments of `reply.view` and its kin. */
export type ViewCall = [page: Page, data?: object | null | undefined, options?: RenderOptions | undefined]

/** The arguments for one of the engine's render methods. */
export function engineCall(setup: Setup, locals: object | null | undefined, [page, data, options]: ViewCall): ViewCall {
  if (!page) throw new Error('Missing page')
  const { engine, defaultContext, layout } = setup
  const context = new Context(engine, defaultContext, 'defaultContext')
  if (locals) context.pushPermanent(locals, 'locals')
  if (data) context.pushPermanent(data, 'root')
  return [pageFrom(page), context, layout === undefined ? options : { ...options, layout: layoutIn(options) ?? layout }]
}

/** In @fastify/view a leading slash means the root, and a raw page may be a Buffer. */
function pageFrom(page: Page): Page {
  if (typeof page === 'string') return page.startsWith('/') ? page.replace(/^\/+/, '') : page
  return Object.hasOwn(page, 'raw') ? { raw: String(page.raw) } : page
}

function layoutIn(options: RenderOptions | undefined): RenderOptions['layout'] {
  return options && Object.hasOwn(options, 'layout') ? options.layout : undefined
}

export async function renderText(setup: Setup, locals: object | null | undefined, call: ViewCall): Promise<string> {
  return setup.engine[setup.async ? 'renderAsync' : 'render'](...engineCall(setup, locals, call))
}
