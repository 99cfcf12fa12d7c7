import type { Engine, RenderOptions, TemplateError } from '#core'
import type { Hosting, Recipient, Renderer, TemplateFile } from '#internal'
import { contentTypeOf } from './content-type.js'
import { allowsInlineScript, type HasHeaders, scriptNonceOf } from './nonce.js'
import { type Adapter, type DevFaults, isForPart, logToConsole } from './recipient.js'

/** A page that has been found, with all that rendering it takes but the data. */
export class PreparedView implements Recipient {
  readonly renderer: Renderer
  readonly file: TemplateFile
  readonly options: RenderOptions | undefined
  readonly contentType: string
  #adapter: Adapter<HasHeaders> | undefined
  #response: HasHeaders | undefined
  #dev: DevFaults | undefined

  constructor(renderer: Renderer, file: TemplateFile, options: RenderOptions | undefined, contentType: string) {
    this.renderer = renderer
    this.file = file
    this.options = options
    this.contentType = contentType
  }

  /** Names the response that the page is for. */
  answers<Response extends HasHeaders>(response: Response, adapter: Adapter<Response>, dev: DevFaults | undefined) {
    this.#response = response
    this.#adapter = adapter
    this.#dev = dev
  }

  nonce(): string | undefined {
    return this.#response && scriptNonceOf(this.#response)
  }

  /** htmx and its kin read a whole answer before they show it, and under the policy of the page that asked. */
  runsScripts(): boolean {
    const response = this.#response
    if (!response || !this.#adapter) return true
    if (isForPart(this.#adapter.headersOfRequest(response))) return false
    return allowsInlineScript(response, this.options?.nonce ?? this.nonce())
  }

  log(error: unknown): void {
    if (this.#response && this.#adapter) this.#adapter.log(this.#response, error)
    else logToConsole(error)
  }

  faultMarkup(error: TemplateError): string {
    return this.#dev?.faultMarkup(error) ?? ''
  }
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
  if (viewOptions === undefined) return new PreparedView(hosting.renderer(layout), file, options, contentType)
  const { layout: ofRequest, ...defaults }: RenderOptions = Object.assign(Object.create(null), viewOptions)
  return new PreparedView(hosting.renderer(ofRequest ?? layout), file, over(defaults, options), contentType)
}

function over(defaults: RenderOptions, options: RenderOptions | undefined): RenderOptions {
  if (options === undefined || options === null) return defaults
  // The engine says what is wrong with it.
  if (typeof options !== 'object' || Array.isArray(options)) return options
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) }
}
