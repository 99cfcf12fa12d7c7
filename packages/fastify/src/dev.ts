import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Engine } from '#core'
import { isPromise } from '#internal'
import { answerReload, faultMarkup, RELOAD_PATH, Visit } from '../../serving/src/dev/index.js'
import { type DevFaults, logToConsole } from '../../serving/src/recipient.js'
import type { Rendered } from './views.js'

type Page = Rendered<'whole' | 'stream'>

/** What `dev` does around one render for a reply. */
export interface DevRender extends DevFaults {
  /** The page with the reload script. */
  reloading(page: Page): Page
  /** For the text from `viewAsync`, which gets the script only if the handler goes on to send it. */
  reloadingIfSent(text: string, rendered: Rendered<'text'>): void
  /** Logs an error that gets the error page, and gives that page. */
  errorPage(error: unknown): string | undefined
  /** Fastify logs nothing until it is given a logger. */
  logIfNoLogger(error: unknown): void
}

/** Adds the reload script's route and the hooks, and gives the way to begin a render. */
export function serveDev(app: FastifyInstance, engine: Engine): (reply: FastifyReply) => DevRender {
  serveReload(app)
  const renders = new WeakMap<FastifyReply, DevRender>()
  const replacements = new WeakMap<FastifyReply, (payload: unknown) => unknown>()

  // A handler may catch what `viewAsync` throws. If it does not, only the error handler may answer, so its answer is replaced.
  app.addHook('onError', (_request, reply, error, done) => {
    const render = renders.get(reply)
    if (render) replacements.set(reply, (payload) => render.errorPage(error) ?? payload)
    done()
  })
  app.addHook('onSend', (_request, reply, payload, done) => {
    const replace = replacements.get(reply)
    done(null, replace ? replace(payload) : payload)
  })

  return (reply) => {
    const visit = new Visit(engine, reply.request, reply, prefixFor(app, reply.request))
    const render: DevRender = {
      faultMarkup,
      reloading({ body, contentType, options }) {
        const reloading = <Body extends Awaited<Page['body']>>(page: Body) =>
          visit.reloading(page, contentType, options)
        return { body: isPromise(body) ? body.then(reloading) : reloading(body), contentType, options }
      },
      reloadingIfSent(text, { contentType, options }) {
        const earlier = replacements.get(reply)
        replacements.set(reply, (payload) => {
          const kept = earlier ? earlier(payload) : payload
          return kept === text ? visit.reloading(text, contentType, options) : kept
        })
      },
      errorPage(error) {
        if (!visit.shows(error) || reply.raw.headersSent) return undefined
        reply.log.error({ err: error }, error.message)
        render.logIfNoLogger(error)
        return visit.errorPage(error)
      },
      logIfNoLogger(error) {
        if (!reply.log.level) logToConsole(error)
      },
    }
    renders.set(reply, render)
    return render
  }
}

function serveReload(app: FastifyInstance): void {
  const url = app.prefix.replace(/\/$/, '') + RELOAD_PATH
  const answer = (request: FastifyRequest, reply: FastifyReply) => answerReload(request.url, reply.hijack().raw)
  // The plugin may be registered twice, and one route serves both. `hide` keeps it out of @fastify/swagger.
  if (app.hasRoute({ method: 'GET', url })) return
  app.get(RELOAD_PATH, { logLevel: 'silent', schema: { hide: true } as object }, answer)
  // Answered here, it passes none of the hooks that the app adds later, such as a login or a rate limit.
  app.addHook('onRequest', (request, reply, done) =>
    request.routeOptions.url === url ? answer(request, reply) : done(),
  )
}

/** The instance's prefix, with this request's values for its parameters. */
function prefixFor(app: FastifyInstance, request: FastifyRequest): string {
  const values = request.params as Record<string, string | undefined>
  return app.prefix
    .replace(/\/$/, '')
    .replace(/:(\w+)(?:\([^/]*\))?/g, (_, name: string) => encodeURIComponent(values[name] ?? name))
}
