import path from 'node:path'
import type { Response } from 'express'
import { Engine, type EngineOptions } from '#core'
import { isPromise, own, RuntimeEngine } from '#internal'
import { isDev } from '../../serving/src/dev-option.js'
import { type Adapter, logToConsole } from '../../serving/src/recipient.js'
import { type Body, type PreparedView, prepareView } from '../../serving/src/view.js'
import { viewOptionsOn } from '../../serving/src/view-options.js'
import type { BeginDevRender } from './dev.js'
import { hostedViews, isView } from './hosted.js'
import { type Done, passOn, sendError, sendPage, takesBytes } from './send.js'
import { type Exchange, instructionsIn } from './with-options.js'
import { isUnwrapped } from './wrappers.js'

export interface StranaOptions extends EngineOptions {
  /** Await promises in `res.render`. */
  async?: boolean | undefined
  /** For `configure`: an error page and live reload, unless `NODE_ENV` is `production`. */
  dev?: boolean | undefined
  /** An engine to share, in place of the engine's options. */
  engine?: Engine | undefined
}

/** What `app.engine` takes. */
export interface ViewEngine {
  (file: string, data: object, callback: (error: Error | null, html?: string) => void): void
  readonly engine: Engine
}

const EXPRESS: Adapter<Response> = {
  headersOfRequest: (res) => res.req.headers,
  log: (_, error) => logToConsole(error),
}

/** A view engine for `app.engine`. */
export function strana(options: StranaOptions = {}): ViewEngine {
  return viewEngineWith(options, () => {
    throw new TypeError('the option "dev" needs the app: call configure(app, options) in place of app.engine')
  })
}

/** @internal `startDev` is called if the options are right and turn `dev` on. */
export function viewEngineWith(options: StranaOptions, startDev: () => BeginDevRender): ViewEngine {
  if (typeof options !== 'object') throw new TypeError('call strana(options), and give its result to app.engine')
  const { async = false, dev, engine: shared, ...engineOptions } = own(options)
  if (typeof async !== 'boolean') throw new TypeError('the option "async" must be true or false')
  if (shared !== undefined && (!(shared instanceof RuntimeEngine) || Object.keys(engineOptions).length > 0)) {
    throw new TypeError('the option "engine" takes an Engine, and goes with no other option but "async" and "dev"')
  }
  const engine = shared ?? new Engine(engineOptions)
  const hosted = hostedViews(engine)
  const beginDevRender = isDev(dev) ? startDev() : undefined

  function render(this: unknown, file: string, data: object, done: Done): void {
    const { options, exchange } = instructionsIn(data)
    if (exchange) {
      exchange.hasArrived = true
      exchange.isDirect &&= callsDirectly(this, render)
    }
    let view: PreparedView
    let body: Body | Promise<Body>
    try {
      const expressView = isView(this) ? this : { name: file, ext: path.extname(file), root: [] }
      const found = hosted(expressView, file, isCaching(data))
      if (beginDevRender && exchange && exchange.goal !== 'callback')
        exchange.dev = beginDevRender(found.engine, exchange.res)
      const page = found.engine.catalog.named(found.name)
      view = prepareView(found.engine, page, options, exchange && viewOptionsOn(exchange.res))
      if (exchange) view.setResponse(exchange.res, EXPRESS, exchange.dev)
      body = renderFor(exchange, view, withoutInherited(data), async)
    } catch (error) {
      if (async || exchange?.goal === 'stream') engine.hosting.abandon(data)
      sendError(exchange, error, done)
      return
    }
    if (!isPromise(body)) sendPage(exchange, body, view, done)
    else {
      body
        .then(
          (page) => sendPage(exchange, page, view, done),
          (error) => sendError(exchange, error, done),
        )
        // What the callback itself throws must not come back to it, nor end the process.
        .catch((thrown) => passOn(exchange?.res, thrown))
    }
  }

  return Object.assign(render as (...args: Parameters<ViewEngine>) => void, { engine })
}

/** Renders in the form that the page's receiver takes. */
function renderFor(
  exchange: Exchange | undefined,
  view: PreparedView,
  data: object,
  async: boolean,
): Body | Promise<Body> {
  if (exchange?.goal === 'stream') return view.stream(data)
  return takesBytes(exchange) ? view.bytes(data, async) : view.text(data, async)
}

/** Whether Express's own `View` has called the view engine, with no wrapper around either. */
function callsDirectly(view: unknown, viewEngine: unknown): boolean {
  const { engine, render } = (view ?? {}) as { engine: unknown; render: unknown }
  return engine === viewEngine && typeof render === 'function' && isUnwrapped(render, 'view.render')
}

let defaultViewEngine: ViewEngine | undefined

/** What Express loads by itself when the package is installed under the name of the view engine. */
export function __express(this: unknown, ...args: Parameters<ViewEngine>): void {
  defaultViewEngine ??= strana()
  defaultViewEngine.apply(this, args)
}

/** Express passes `view cache` as `cache`, unless the data has a key of that name. */
function isCaching({ cache, settings }: { cache?: unknown; settings?: Record<string, unknown> | null }): boolean {
  return typeof cache === 'boolean' ? cache : settings?.['view cache'] === true
}

/** Express 4 merges with `for…in`, which would turn whatever pollutes `Object.prototype` into the data's own. */
function withoutInherited(data: object): object {
  const inherited: Record<string, unknown> = {}
  const values = data as Record<string, unknown>
  for (const key in inherited) if (values[key] === inherited[key]) delete values[key]
  return data
}
