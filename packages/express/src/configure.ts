import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Application } from 'express'
import { type Engine, type RenderOptions, TemplateError } from '#core'
import { isUrl } from '#internal'
import { mediaTypeNamed } from '../../serving/src/content-type.js'
import { hostingOf } from '../../serving/src/view.js'
import { serveDev } from './dev.js'
import type { View } from './hosted.js'
import { extendResponses } from './response.js'
import { type StranaOptions, type ViewEngine, viewEngineWith } from './view-engine.js'

declare global {
  namespace Express {
    interface Response {
      /** Render options for every view of this request, below those of the call. `configure` adds it. */
      viewOptions: RenderOptions
      /** Sends a view in parts as its data arrives. `configure` adds it. */
      renderStream(view: string, data?: object, options?: RenderOptions): void
    }
  }
}

const OWN_EXTENSIONS = ['.ptm', '.dtl', '.njk', '.txt']

/** The languages that Strana escapes for, beside HTML. */
const OWN_TYPES = /(?:javascript|json|css|xml)$/

interface ViewOptions {
  readonly engines: object
}

type ViewClass = new (
  name: string,
  options: ViewOptions,
) => View & { engine: unknown; lookup(name: string): string | undefined }

/** Makes Strana the app's view engine, adds `res.renderStream` and `res.viewOptions`, and lets views come from memory or be precompiled. */
export function configure(app: Application, options: StranaOptions = {}): ViewEngine {
  const viewEngine = viewEngineWith(options, () => serveDev(app))
  const { extension, root, async = false } = Object.assign(Object.create(null), options) as StranaOptions
  const { settings } = hostingOf(viewEngine.engine).catalog
  const isNunjucks = settings.syntax === 'nunjucks'
  // An app that has left Nunjucks may still say that its views are .html files.
  const usual = !isNunjucks ? '.ptm' : app.get('view engine') === 'html' ? '.html' : settings.extension
  const name = (extension ?? usual).replace(/^\./, '')
  const { engines } = app as Application & ViewOptions
  for (const other of isNunjucks ? ['.njk', '.html'] : []) if (!(other in engines)) app.engine(other, viewEngine)
  app.engine(name, viewEngine)
  app.set('view engine', name)
  if (root) app.set('views', [root].flat().map(folderPath))
  app.set('view', withEngineLookup(app.get('view'), viewEngine, `.${name}`))
  extendResponses(app, viewEngine.engine, async)
  return viewEngine
}

/** Express knows only files under `views` that end in an engine's extension. This asks Strana before giving up. */
function withEngineLookup(Base: ViewClass, viewEngine: ViewEngine, extension: string) {
  class StranaView extends Base {
    override lookup(name: string): string | undefined {
      if (this.engine !== viewEngine) return super.lookup(name)
      return super.lookup(name) ?? super.lookup(name + extension) ?? nameKnownTo(viewEngine.engine, name, extension)
    }
  }
  return new Proxy(StranaView, {
    construct(View, [name, options]: [string, ViewOptions], subclass) {
      try {
        return Reflect.construct(View, [name, options], subclass)
      } catch (error) {
        // Express found no engine for a name such as "feed.xml", which may stand for feed.xml.ptm.
        const engines = { ...options.engines, [path.extname(name)]: viewEngine }
        const view = Reflect.construct(View, [name, { ...options, engines }], subclass)
        // Any other file is meant for an engine that is missing, and rendering it here would send its source.
        if (view.path && !isOwnFile(view.path, name, extension)) throw error
        return Object.assign(view, { ext: extension })
      }
    },
  })
}

function isOwnFile(file: string, name: string, extension: string): boolean {
  if ([extension, ...OWN_EXTENSIONS].some((own) => file.endsWith(own))) return true
  // An absolute name could lead to the app's own scripts and settings.
  return !path.isAbsolute(name) && OWN_TYPES.test(mediaTypeNamed(file) ?? '')
}

function nameKnownTo(engine: Engine, file: string, extension: string): string | undefined {
  const { dir, name, ext } = path.posix.parse(file)
  const whole = file.endsWith(extension) ? file : file + extension
  return [whole, file, path.posix.join(dir, name), path.posix.join(dir, name, `index${ext}`)].find((candidate) => {
    try {
      engine.loadTemplate(candidate)
      return true
    } catch (error) {
      // Any other fault shows, located, when the view is rendered.
      return !(error instanceof TemplateError && ['template-not-found', 'outside-root'].includes(error.code))
    }
  })
}

function folderPath(root: string | URL): string {
  return isUrl(root) || root.startsWith('file:') ? fileURLToPath(root) : path.resolve(root)
}
