import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import type { Page, RenderOptions } from '#core'
import { type Setup, type StranaOptions, setupFrom } from './options.js'
import { markAsHtml, sendError, sendStream } from './send.js'
import { engineCall, renderText, type ViewCall } from './views.js'

type Callback = (error: Error | null, html?: string) => void

// Methods, not properties, so that they merge with those that @fastify/view declares.
declare module 'fastify' {
  interface FastifyReply {
    /** Values for the views of this request. */
    locals: Record<string, unknown>
    view(page: Page, data?: object, options?: RenderOptions): FastifyReply
    viewAsync(page: Page, data?: object, options?: RenderOptions): Promise<string>
    /** Sends a view in parts as its data arrives. */
    viewStream(page: Page, data?: object, options?: RenderOptions): FastifyReply
  }

  interface FastifyInstance {
    view(page: Page, data?: object, options?: RenderOptions): Promise<string>
    view(page: Page, data: object | undefined, callback: Callback): void
    view(page: Page, data: object | undefined, options: RenderOptions | undefined, callback: Callback): void
  }
}

const LOCALS = Symbol('strana.locals')

async function register(app: FastifyInstance, options: StranaOptions): Promise<void> {
  const setup = setupFrom(options)
  const { engine, propertyName, asyncPropertyName } = setup
  decorateLocals(app)
  app.decorate(propertyName, instanceView(setup))

  app.decorateReply(propertyName, function (this: FastifyReply, ...call: ViewCall) {
    if (setup.async) {
      renderText(setup, this.locals, call)
        .then((html) => void markAsHtml(this).send(html))
        .catch((error) => sendError(this, error))
      return this
    }
    try {
      const [page, context, renderOptions] = engineCall(setup, this.locals, call)
      const html = setup.sendString
        ? engine.render(page, context, renderOptions)
        : engine.renderBytes(page, context, renderOptions)
      markAsHtml(this).send(html)
    } catch (error) {
      sendError(this, error)
    }
    return this
  })

  app.decorateReply(asyncPropertyName, async function (this: FastifyReply, ...call: ViewCall) {
    const html = await renderText(setup, this.locals, call)
    markAsHtml(this)
    return html
  })

  app.decorateReply(`${propertyName}Stream`, function (this: FastifyReply, ...call: ViewCall) {
    const start = async () => sendStream(this, engine.stream(...engineCall(setup, this.locals, call)))
    start().catch((error) => sendError(this, error))
    return this
  })
}

function instanceView(setup: Setup) {
  const view = (...args: unknown[]) => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined
    const html = renderText(setup, undefined, args as ViewCall)
    return callback ? void html.then((text) => callback(null, text), callback) : html
  }
  return Object.assign(view, { clearCache: () => setup.engine.clearCache() })
}

/** Made on first use, which costs less than a hook and also works where no hook has run. */
function decorateLocals(app: FastifyInstance): void {
  if (app.hasReplyDecorator('locals')) return
  type Holder = FastifyReply & { [LOCALS]?: Record<string, unknown> | null }
  app.decorateReply(LOCALS, null)
  app.decorateReply('locals', {
    getter(this: Holder) {
      this[LOCALS] ??= {}
      return this[LOCALS]
    },
    setter(this: Holder, locals: Record<string, unknown>) {
      this[LOCALS] = locals
    },
  })
}

/** The Fastify plugin. Its symbols tell Fastify to decorate the instance that registers it. */
export const strana: FastifyPluginAsync<StranaOptions> = Object.assign(register, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'strana',
  [Symbol.for('plugin-meta')]: { name: 'strana', fastify: '5.x' },
})
