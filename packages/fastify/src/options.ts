import { Engine, type EngineOptions } from '#core'
import { own, RuntimeEngine } from '#internal'
import { isDev } from '../../serving/src/dev-option.js'
import { type MinifierFor, type MinifierOptions, minifierFrom } from './minifier.js'

export interface StranaOptions extends Omit<EngineOptions, 'templates'> {
  /** Sources by name or, as in `@fastify/view`, another name for `root`. */
  templates?: EngineOptions['templates'] | string | readonly string[]
  /** An engine to share, in place of the engine's options. `root`, `viewExt` and `layout` still apply. */
  engine?: Engine | undefined
  /** Await promises in `reply.view`. */
  async?: boolean | undefined
  /** An error page and live reload, unless `NODE_ENV` is `production`. */
  dev?: boolean | undefined
  /** Values for every render, below `reply.locals`. */
  defaultContext?: object | undefined
  /** Never look at the disk again for a cached view. Default: whether `NODE_ENV` is `production`. */
  production?: boolean | undefined
  /** Another name for `extension`. */
  viewExt?: string | undefined
  /** Another name for `cache.max`. */
  maxCache?: number | undefined
  /** The decorators' name. Default: `view`. */
  propertyName?: string | undefined
  /** Default: `propertyName` with `Async` after it. */
  asyncPropertyName?: string | undefined
  /** Send a string instead of bytes, for `onSend` hooks that expect one. */
  sendString?: boolean | undefined
  /** As in `@fastify/view`, but only UTF-8. */
  charset?: string | undefined
  /** As in `@fastify/view`. It changes nothing, since a name's extension may always be left out. */
  includeViewExtension?: boolean | undefined
  /** `@fastify/view`'s settings for an HTML minifier. */
  options?: MinifierOptions | undefined
}

export interface Setup {
  readonly engine: Engine
  /** Set where the layout is not the engine's own. */
  readonly layout: string | false | undefined
  readonly async: boolean
  readonly dev: boolean
  readonly sendString: boolean
  readonly minifierFor: MinifierFor | undefined
  readonly defaultContext: object | undefined
  readonly propertyName: string
  readonly asyncPropertyName: string
}

/** The plugin's own options. The others are the engine's. */
const TYPES = {
  async: 'boolean',
  dev: 'boolean',
  sendString: 'boolean',
  defaultContext: 'object',
  propertyName: 'string',
  asyncPropertyName: 'string',
  charset: 'string',
  includeViewExtension: 'boolean',
  options: 'object',
} as const

/** What Fastify itself reads from a plugin's options. */
const FASTIFY_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

export function setupFrom(options: StranaOptions): Setup {
  const given = own(options) as StranaOptions & Record<string, unknown>
  for (const key of FASTIFY_OPTIONS) delete given[key]
  for (const [key, type] of Object.entries(TYPES)) {
    if (given[key] !== undefined && typeof given[key] !== type)
      throw new TypeError(`the option "${key}" must be of type ${type}`)
  }
  if (given.charset && !/^utf-?8$/i.test(given.charset))
    throw new TypeError('pages are always UTF-8: remove the option "charset", or convert them in an onSend hook')
  const { async = false, sendString = false, defaultContext, propertyName = 'view', asyncPropertyName } = given
  const forEngine = Object.entries(given).filter(([key]) => !Object.hasOwn(TYPES, key))
  const engine = engineFrom(own(Object.fromEntries(forEngine)))
  // As in @fastify/view, a layout that is missing stops the server from starting.
  if (given.layout) engine.loadTemplate(given.layout)
  const layout = given.engine ? given.layout : undefined
  return {
    engine,
    layout,
    async,
    dev: isDev(given.dev),
    sendString,
    minifierFor: minifierFrom(given.options),
    defaultContext,
    propertyName,
    asyncPropertyName: asyncPropertyName ?? `${propertyName}Async`,
  }
}

function engineFrom(options: StranaOptions): Engine {
  const {
    engine,
    production = process.env.NODE_ENV === 'production',
    viewExt,
    maxCache,
    templates,
    root: named,
    layout,
    ...rest
  } = options
  const isFolder = typeof templates === 'string' || Array.isArray(templates)
  const root = named ?? (isFolder ? (templates as string | string[]) : undefined)
  const inMemory = isFolder ? undefined : (templates as EngineOptions['templates'])
  const host = { extension: viewExt, production }

  if (engine !== undefined) {
    if (!(engine instanceof RuntimeEngine))
      throw new TypeError('the option "engine" takes a Strana Engine; remove it if it names another view engine')
    // `forHost` accepts a root that does not exist. This throws for one.
    if (root) new Engine({ root })
    if (Object.keys(rest).length === 0 && !maxCache && !inMemory) return engine.forHost({ ...host, root })
    throw new TypeError('the option "engine" takes a Strana Engine, which brings its own options')
  }
  const cache = maxCache === undefined ? options.cache : { max: maxCache, ...options.cache }
  return new Engine({ ...rest, root, layout, cache, templates: inMemory }).forHost(host)
}
