import type { Engine, RenderOptions } from '#core'
import type { Hosting, Renderer, TemplateFile } from '#internal'
import { contentTypeOf } from './content-type.js'

/** A page that has been found, with all that rendering it takes but the data. */
export interface PreparedView {
  readonly renderer: Renderer
  readonly file: TemplateFile
  readonly options: RenderOptions | undefined
  readonly contentType: string
}

/** The core's declarations leave out its internal members. */
export function hostingOf(engine: Engine): Hosting {
  return (engine as Engine & { readonly hosting: Hosting }).hosting
}

/** The call's `options` lie over the request's `viewOptions`, and those over the app's `layout`. */
export function prepareView(
  engine: Engine,
  file: TemplateFile,
  options: RenderOptions | undefined,
  viewOptions: RenderOptions | undefined,
  layout?: string | false,
): PreparedView {
  const hosting = hostingOf(engine)
  const contentType = contentTypeOf(file, hosting.catalog.settings)
  if (viewOptions === undefined) return { renderer: hosting.renderer(layout), file, options, contentType }
  const { layout: ofRequest, ...defaults }: RenderOptions = Object.assign(Object.create(null), viewOptions)
  return { renderer: hosting.renderer(ofRequest ?? layout), file, options: over(defaults, options), contentType }
}

function over(defaults: RenderOptions, options: RenderOptions | undefined): RenderOptions {
  if (options === undefined || options === null) return defaults
  // The engine says what is wrong with it.
  if (typeof options !== 'object' || Array.isArray(options)) return options
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) }
}
