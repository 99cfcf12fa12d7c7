import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Application, Response } from 'express'
import type { Engine, RenderOptions } from '#core'
import { type DevFaults, logToConsole } from '../../serving/src/recipient.js'

/** What `dev` does around one render for a response. */
export interface DevRender extends DevFaults {
  /** The page with the reload script. */
  reloading<Page extends string | Buffer | ReadableStream<Uint8Array>>(
    page: Page,
    type: string,
    options: RenderOptions | undefined,
  ): Page
  /** Logs an error that gets the error page, and gives that page. */
  errorPage(error: unknown): string | undefined
}

/** Begins a render for a response, unless its request has not come through the app. */
export type BeginDevRender = (engine: Engine, res: Response) => DevRender | undefined

type Handle = (
  this: Application,
  req: IncomingMessage & { baseUrl?: string },
  res: ServerResponse,
  next?: unknown,
) => void

/**
 * Serves the reload script ahead of all of the app's middleware, wherever `configure` is called. `app.use` would also
 * make the router, and so freeze the routing settings that the app goes on to set.
 */
export function serveDev(app: Application): BeginDevRender {
  const loading = import('../../serving/src/dev/index.js')
  const prefixes = new WeakMap<IncomingMessage, string>()
  const { handle: inner } = app as Application & { handle: Handle }
  let dev: Awaited<typeof loading> | undefined

  const handle: Handle = function (req, res, next) {
    const { url = '', baseUrl = '' } = req
    if (!dev) {
      void loading.then((loaded) => {
        dev = loaded
        handle.call(this, req, res, next)
      })
    } else if (url.split('?', 1)[0] === dev.RELOAD_PATH) dev.answerReload(url, res)
    else {
      prefixes.set(req, baseUrl)
      inner.call(this, req, res, next)
    }
  }
  Object.assign(app, { handle })

  return (engine, res) => {
    const prefix = prefixes.get(res.req)
    if (!dev || prefix === undefined) return undefined
    const { Visit, faultMarkup } = dev
    const visit = new Visit(engine, res.req, res, prefix)
    return {
      faultMarkup,
      // Where the app has sent the start itself, the head has gone by.
      reloading: (page, type, options) => (res.headersSent ? page : visit.reloading(page, type, options)),
      errorPage(error) {
        if (!visit.shows(error)) return undefined
        logToConsole(error)
        return visit.errorPage(error)
      },
    }
  }
}
