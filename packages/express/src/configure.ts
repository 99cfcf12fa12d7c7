import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Application } from 'express'
import type { RenderOptions } from '#core'
import { isUrl, own } from '#internal'
import { serveDev } from './dev.js'
import { withEngineLookup } from './lookup.js'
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

/** Makes Strana the app's view engine, adds `res.renderStream` and `res.viewOptions`, and lets views come from memory or be precompiled. */
export function configure(app: Application, options: StranaOptions = {}): ViewEngine {
  const viewEngine = viewEngineWith(options, () => serveDev(app))
  const { extension, root, async = false } = own(options)
  const { settings } = viewEngine.engine.catalog
  const isNunjucks = settings.syntax === 'nunjucks'
  // An app that has left Nunjucks may still say that its views are .html files.
  const usual = !isNunjucks ? '.ptm' : app.get('view engine') === 'html' ? '.html' : settings.extension
  const name = (extension ?? usual).replace(/^\./, '')
  const { engines } = app as Application & { readonly engines: object }
  for (const other of isNunjucks ? ['.njk', '.html'] : []) if (!(other in engines)) app.engine(other, viewEngine)
  for (const added of settings.syntaxes) app.engine(added.extension, viewEngine)
  app.engine(name, viewEngine)
  app.set('view engine', name)
  if (root) app.set('views', [root].flat().map(folderPath))
  app.set('view', withEngineLookup(app, viewEngine, `.${name}`))
  extendResponses(app, viewEngine.engine, async)
  return viewEngine
}

function folderPath(root: string | URL): string {
  return isUrl(root) || root.startsWith('file:') ? fileURLToPath(root) : path.resolve(root)
}
