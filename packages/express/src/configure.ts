import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Application } from 'express'
import { type Engine, type RenderOptions, TemplateError } from '#core'
import { isFromDisk, isUrl } from '#internal'
import { isPageFile } from '../../serving/src/pages.js'
import { hostingOf } from '../../serving/src/view.js'
import { serveDev } from './dev.js'
import { hostedEngine, type View } from './hosted.js'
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

/** Text, and the languages that Strana escapes for. An HTML file may be another engine's. */
const OWN_TYPES = /(?:plain|javascript|json|css|xml)$/
const TEXT_ONLY = /plain$/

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
  for (const added of settings.syntaxes) app.engine(added.extension, viewEngine)
  app.engine(name, viewEngine)
  app.set('view engine', name)
  if (root) app.set('views', [root].flat().map(folderPath))
  app.set('view', withEngineLookup(app, viewEngine, `.${name}`))
  extendResponses(app, viewEngine.engine, async)
  return viewEngine
}

/** Express knows only files under `views` that end in an engine's extension. This asks Strana before giving up. */
function withEngineLookup(app: Application, viewEngine: ViewEngine, extension: string) {
  const Base: ViewClass = app.get('view')
  const extensions = [extension, ...hostingOf(viewEngine.engine).catalog.settings.otherExtensions]
  class StranaView extends Base {
    override lookup(name: string): string | undefined {
      if (this.engine !== viewEngine) return super.lookup(name)
      const file = super.lookup(name) ?? super.lookup(name + extension)
      if (file !== undefined) return file
      const engine = hostedEngine(viewEngine.engine, [this.root ?? []].flat(), extension, app.enabled('view cache'))
      const isPage = (found: string) => found.endsWith(this.ext) || isOwnFile(found, name, extensions)
      return nameKnownTo(engine, name, extension, isPage)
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
        if (view.path && !isOwnFile(view.path, name, extensions)) throw error
        return Object.assign(view, { ext: extension })
      }
    },
  })
}

function isOwnFile(file: string, name: string, extensions: readonly string[]): boolean {
  // An absolute name could lead to the app's own scripts and settings.
  if (path.isAbsolute(name)) return isPageFile(path.basename(file), extensions, TEXT_ONLY)
  // The views themselves may lie below a hidden folder.
  const inViews = path.isAbsolute(file) ? path.join(path.dirname(name), path.basename(file)) : file
  return isPageFile(inViews, extensions, OWN_TYPES)
}

/** Express has added its extension to a name that had none, so the name is tried without it too. */
function nameKnownTo(engine: Engine, file: string, extension: string, isPage: (found: string) => boolean) {
  const { dir, name, ext } = path.posix.parse(file)
  const whole = file.endsWith(extension) ? file : file + extension
  return [whole, file, path.posix.join(dir, name), path.posix.join(dir, name, `index${ext}`)].find((candidate) => {
    try {
      const { source } = hostingOf(engine).catalog.named(candidate)
      return isPage(source.name) || !isFromDisk(source)
    } catch (error) {
      // Any other fault shows, located, when the view is rendered.
      const isAbsent = error instanceof TemplateError && ['template-not-found', 'outside-root'].includes(error.code)
      return !isAbsent && isPage(candidate)
    }
  })
}

function folderPath(root: string | URL): string {
  return isUrl(root) || root.startsWith('file:') ? fileURLToPath(root) : path.resolve(root)
}
