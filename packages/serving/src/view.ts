import type { Engine, RenderOptions, TemplateError } from '#core'
import { own, type Recipient, type Renderer, type TemplateFile } from '#internal'
import { contentTypeOf } from './content-type.js'
import { allowsInlineScript, type HasHeaders, scriptNonceOf } from './nonce.js'
import { type Adapter, type DevFaults, isForPart, logToConsole } from './recipient.js'

/** A rendered page, in any of the forms that an adapter sends. */
export type Body = string | Buffer | ReadableStream<Uint8Array>

/** A page that has been found, with all that rendering it takes but the data. */
export class PreparedView implements Recipient {
  readonly options: RenderOptions | undefined
  readonly contentType: string
  readonly #renderer: Renderer
  readonly #file: TemplateFile
  #adapter: Adapter<HasHeaders> | undefined
  #response: HasHeaders | undefined
  #dev: DevFaults | undefined

  constructor(renderer: Renderer, file: TemplateFile, options: RenderOptions | undefined, contentType: string) {
    this.#renderer = renderer
    this.#file = file
    this.options = options
    this.contentType = contentType
  }

  text(data: object, async: boolean): string | Promise<string> {
    return async
      ? this.#renderer.async(this.#file, data, this.options, this)
      : this.#renderer.string(this.#file, data, this.options, this)
  }

  bytes(data: object, async: boolean): Buffer | Promise<Buffer> {
    return async
      ? this.#renderer.asyncBytes(this.#file, data, this.options, this)
      : this.#renderer.bytes(this.#file, data, this.options, this)
  }

  stream(data: object): ReadableStream<Uint8Array> {
    return this.#renderer.stream(this.#file, data, this.options, this)
  }

  /** Ties the page to its response, for the nonce, the log and the faults that `dev` shows. */
  setResponse<Response extends HasHeaders>(response: Response, adapter: Adapter<Response>, dev: DevFaults | undefined) {
    this.#response = response
    this.#adapter = adapter
    this.#dev = dev
  }

  nonce(): string | undefined {
    return this.#response && scriptNonceOf(this.#response)
  }

  /** False where the policy blocks inline scripts, and for htmx and the like, which show an answer only once it is whole. */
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

/** The call's `options` override the request's `viewOptions`, which override the app's `layout`. */
export function prepareView(
  engine: Engine,
  file: TemplateFile,
  options: RenderOptions | undefined,
  viewOptions: RenderOptions | undefined,
  layout?: string | false,
): PreparedView {
  const { hosting, catalog } = engine
  const contentType = contentTypeOf(file, catalog.settings)
  if (viewOptions === undefined) return new PreparedView(hosting.renderer(layout), file, options, contentType)
  const { layout: ofRequest, ...defaults }: RenderOptions = own(viewOptions)
  return new PreparedView(hosting.renderer(ofRequest ?? layout), file, withDefaults(defaults, options), contentType)
}

function withDefaults(defaults: RenderOptions, options: RenderOptions | undefined): RenderOptions {
  if (options === undefined || options === null) return defaults
  // The engine says what is wrong with it.
  if (typeof options !== 'object' || Array.isArray(options)) return options
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) }
}
