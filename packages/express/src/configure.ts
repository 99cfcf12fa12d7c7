import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Application } from 'express'
import { type Engine, type RenderOptions, TemplateError } from '#core'
import { renderStream } from './render-stream.js'
import { type StranaOptions, strana, type View, type ViewEngine } from './view-engine.js'

declare global {
  namespace Express {
    interface Response {
      /** Sends a view in parts as its data arrives. `configure` adds it. */
      renderStream(view: string, data?: object, options?: RenderOptions): void
    }
  }
}

const OWN_EXTENSIONS = ['.ptm', '.dtl', '.txt']

interface ViewOptions {
  readonly engines: object
}

type ViewClass = new (
  name: string,
  options: ViewOptions,
) => View & { engine: unknown; lookup(name: string): string | undefined }

/** Makes Strana the app's view engine, adds `res.renderStream`, and lets views come from memory or be precompiled. */
export function configure(app: Application, options: StranaOptions = {}): ViewEngine {
  const viewEngine = strana(options)
  const { extension = '.ptm', root } = Object.assign(Object.create(null), options) as StranaOptions
  const name = extension.replace(/^\./, '')
  app.engine(name, viewEngine)
  app.set('view engine', name)
  if (root) app.set('views', [root].flat().map(folderPath))
  app.set('view', withEngineLookup(app.get('view'), viewEngine, `.${name}`))
  // Typed as a property of each response, and set here on the prototype that they share.
  Object.assign((app as Application & { response: object }).response, { renderStream })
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
        if (view.path && ![extension, ...OWN_EXTENSIONS].some((own) => view.path.endsWith(own))) throw error
        return Object.assign(view, { ext: extension })
      }
    },
  })
}

function nameKnownTo(engine: Engine, file: string, extension: string): string | undefined {
  const { dir, name, ext } = path.posix.parse(file)
  return [file + extension, file, path.posix.join(dir, name), path.posix.join(dir, name, `index${ext}`)].find(
    (candidate) => {
      try {
        engine.loadTemplate(candidate)
        return true
      } catch (error) {
        // Any other fault shows, located, when the view is rendered.
        return !(error instanceof TemplateError && ['template-not-found', 'outside-root'].includes(error.code))
      }
    },
  )
}

function folderPath(root: string | URL): string {
  return root instanceof URL || root.startsWith('file:') ? fileURLToPath(root) : path.resolve(root)
}
