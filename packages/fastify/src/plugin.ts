import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import type { BlockOptions, Locals, Page, RenderOptions, ViewArguments, ViewName } from '#core'
import { getViewOptions, setViewOptions, VIEW_OPTIONS } from '../../serving/src/view-options.js'
import type { DevRender } from './dev.js'
import { type Setup, type StranaOptions, setupFrom } from './options.js'
import { PAGE_TYPE, sendError, sendPage, setType } from './send.js'
import { renderText, renderView, type ViewCall } from './views.js'

type Callback = (error: Error | null, html?: string) => void

/** As in @fastify/view, a name may start with a slash. */
type Named<Name extends string> = Name | `/${Name}` | Exclude<Page, string>
type Given<Name, Block extends string> = ViewArguments<Name, [options?: BlockOptions<Name, Block> | undefined]>
/** A block needs only its own data, which no declaration gives. */
type ForBlock<Name, Block extends string> = [
  data: object | undefined,
  options: BlockOptions<Name, Block> & { block: string | readonly string[] },
]
type Data<Name> = ViewArguments<Name, []>[0]

/** Inherited, so that an app can declare the property again with a type of its own. */
interface HasLocals {
  /** Values for the views of this request. */
  locals: keyof Locals extends never ? Record<string, unknown> : Partial<Locals> & Record<string, unknown>
}

// Methods, not properties, so that they merge with those that @fastify/view declares.
declare module 'fastify' {
  interface FastifyReply extends HasLocals {
    /** Render options for every view of this request, below those of the call. */
    viewOptions: RenderOptions
    view<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: ForBlock<Name, Block>
    ): FastifyReply
    view<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: Given<Name, Block>
    ): FastifyReply
    viewAsync<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: ForBlock<Name, Block>
    ): Promise<string>
    viewAsync<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: Given<Name, Block>
    ): Promise<string>
    /** Sends a view in parts as its data arrives. */
    viewStream<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: ForBlock<Name, Block>
    ): FastifyReply
    viewStream<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: Given<Name, Block>
    ): FastifyReply
  }

  interface FastifyInstance {
    view<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: ForBlock<Name, Block>
    ): Promise<string>
    view<Name extends ViewName, Block extends string = string>(
      page: Named<Name>,
      ...rest: Given<Name, Block>
    ): Promise<string>
    view<Name extends ViewName>(page: Named<Name>, data: Data<Name>, callback: Callback): void
    view<Name extends ViewName>(
      page: Named<Name>,
      data: Data<Name>,
      options: RenderOptions | undefined,
      callback: Callback,
    ): void
  }
}

const LOCALS = Symbol('strana.locals')

async function register(app: FastifyInstance, options: StranaOptions): Promise<void> {
  const setup = setupFrom(options)
  const { propertyName, asyncPropertyName } = setup
  const beginDevRender = setup.dev ? (await import('./dev.js')).serveDev(app, setup.engine) : undefined
  decorateLocals(app)
  decorateViewState(app)
  app.decorate(propertyName, instanceView(setup))
  app.decorateReply(propertyName, sending('whole', setup, beginDevRender))
  app.decorateReply(`${propertyName}Stream`, sending('stream', setup, beginDevRender))
  app.decorateReply(asyncPropertyName, async function (this: FastifyReply, ...call: ViewCall) {
    const dev = beginDevRender?.(this)
    const rendered = renderView('text', setup, this, call, dev)
    const text = await rendered.body
    setType(this, rendered.contentType)
    dev?.reloadingIfSent(text, rendered)
    return text
  })
  // Plugins that render name @fastify/view among their dependencies, and Fastify checks only the name.
  app.register(asPlugin('@fastify/view', async () => {}))
}

function sending(
  form: 'whole' | 'stream',
  setup: Setup,
  beginDevRender: ((reply: FastifyReply) => DevRender) | undefined,
) {
  return function (this: FastifyReply, ...call: ViewCall) {
    const dev = beginDevRender?.(this)
    try {
      sendPage(this, renderView(form, setup, this, call, dev), dev)
    } catch (error) {
      sendError(this, error, dev)
    }
    return this
  }
}

function instanceView(setup: Setup) {
  const view = (...args: unknown[]) => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined
    const html = renderText(setup, args as ViewCall)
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

/** The plugin may be registered twice, and both share these. */
function decorateViewState(app: FastifyInstance): void {
  if (app.hasReplyDecorator(VIEW_OPTIONS)) return
  app.decorateReply(PAGE_TYPE, null)
  app.decorateReply(VIEW_OPTIONS, null)
  app.decorateReply('viewOptions', { getter: getViewOptions, setter: setViewOptions })
}

/** These symbols tell Fastify to decorate the instance that registers the plugin. */
function asPlugin<Plugin extends object>(name: string, plugin: Plugin): Plugin {
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: name,
    [Symbol.for('plugin-meta')]: { name, fastify: '5.x' },
  })
}

/** The Fastify plugin. */
export const strana: FastifyPluginAsync<StranaOptions> = asPlugin('strana', register)
