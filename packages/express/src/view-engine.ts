import path from 'node:path'
import { Engine, type EngineOptions } from '#core'
import { instructionsIn } from './with-options.js'

export interface StranaOptions extends EngineOptions {
  /** Await promises in `res.render`. */
  async?: boolean | undefined
  /** An engine to share, in place of the engine's options. */
  engine?: Engine | undefined
}

/** What `app.engine` takes. */
export interface ViewEngine {
  (file: string, data: object, callback: (error: Error | null, html?: string) => void): void
  readonly engine: Engine
}

/** The part of Express's `View` that a view engine sees as `this`. */
export interface View {
  readonly name: string
  readonly ext: string
  readonly root: string | string[]
}

/** A view engine for `app.engine`. */
export function strana(options: StranaOptions = {}): ViewEngine {
  if (typeof options !== 'object') throw new TypeError('call strana(options), and give its result to app.engine')
  const { async = false, engine: shared, ...engineOptions }: StranaOptions = Object.assign(Object.create(null), options)
  if (typeof async !== 'boolean') throw new TypeError('the option "async" must be true or false')
  if (shared !== undefined && (!(shared instanceof Engine) || Object.keys(engineOptions).length > 0)) {
    throw new TypeError('the option "engine" takes an Engine, and goes with no other option but "async"')
  }
  const engine = shared ?? new Engine(engineOptions)
  const engineFor = hostedEngines(engine)

  function render(
    this: unknown,
    file: string,
    data: object,
    callback: (error: Error | null, page?: never) => void,
  ): void {
    let page: unknown
    try {
      const hosted = engineFor(
        isView(this) ? this : { name: file, ext: path.extname(file), root: [] },
        file,
        isCaching(data),
      )
      const instructions = instructionsIn(data)
      const method = instructions?.stream ? 'stream' : async ? 'renderAsync' : 'render'
      page = hosted[method](file, withoutInherited(data), instructions?.options)
    } catch (error) {
      callback(error as Error)
      return
    }
    if (page instanceof Promise) page.then((html) => callback(null, html as never)).catch(callback)
    else callback(null, page as never)
  }

  return Object.assign(render as (...args: Parameters<ViewEngine>) => void, { engine })
}

let defaultViewEngine: ViewEngine | undefined

/** What Express loads by itself when the package is installed under the name of the view engine. */
export function __express(this: unknown, ...args: Parameters<ViewEngine>): void {
  defaultViewEngine ??= strana()
  defaultViewEngine.apply(this, args)
}

/** Sub-apps inherit a view engine and have `views` of their own, so there is an engine for each set of folders. */
function hostedEngines(engine: Engine): (view: View, file: string, production: boolean) => Engine {
  const hosted = new Map<string, Engine>()
  // With `view cache` on, Express keeps its views, and this saves building a key for each request.
  const ofCachedView = new WeakMap<View, Engine>()

  return (view, file, production) => {
    const known = production ? ofCachedView.get(view) : undefined
    if (known) return known
    // As with every Express engine, a page that is named by absolute path may lie outside `views`.
    const root = [view.root ?? [], path.isAbsolute(view.name) ? path.dirname(file) : []].flat()
    const key = JSON.stringify([production, view.ext, root])
    const found = hosted.get(key) ?? engine.forHost({ root, extension: view.ext || undefined, production })
    hosted.set(key, found)
    if (production) ofCachedView.set(view, found)
    return found
  }
}

function isView(value: unknown): value is View {
  return typeof value === 'object' && value !== null && 'root' in value && 'ext' in value && 'name' in value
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
