import path from 'node:path'
import type { Application } from 'express'
import { type Engine, TemplateError } from '#core'
import { isFromDisk } from '#internal'
import { isPageFile } from '../../serving/src/pages.js'
import { hostedEngine, type View } from './hosted.js'
import type { ViewEngine } from './view-engine.js'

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

/** The app's `View` class, made to ask Strana too. Express alone finds only files under `views` with an engine's extension. */
export function withEngineLookup(app: Application, viewEngine: ViewEngine, extension: string) {
  const Base: ViewClass = app.get('view')
  const extensions = [extension, ...viewEngine.engine.catalog.settings.otherExtensions]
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

/** Whether a file that `name` led to may be rendered as a page. */
function isOwnFile(file: string, name: string, extensions: readonly string[]): boolean {
  // An absolute name could lead to the app's own scripts and settings.
  if (path.isAbsolute(name)) return isPageFile(path.basename(file), extensions, TEXT_ONLY)
  // The views themselves may lie below a hidden folder.
  const inViews = path.isAbsolute(file) ? path.join(path.dirname(name), path.basename(file)) : file
  return isPageFile(inViews, extensions, OWN_TYPES)
}

/** The name under which the engine has this view. Express may have added its extension, so it is tried without that too. */
function nameKnownTo(engine: Engine, file: string, extension: string, isPage: (found: string) => boolean) {
  const { dir, name, ext } = path.posix.parse(file)
  const whole = file.endsWith(extension) ? file : file + extension
  return [whole, file, path.posix.join(dir, name), path.posix.join(dir, name, `index${ext}`)].find((candidate) => {
    try {
      const { source } = engine.catalog.named(candidate)
      return isPage(source.name) || !isFromDisk(source)
    } catch (error) {
      // Any other fault shows, located, when the view is rendered.
      const isAbsent = error instanceof TemplateError && ['template-not-found', 'outside-root'].includes(error.code)
      return !isAbsent && isPage(candidate)
    }
  })
}
