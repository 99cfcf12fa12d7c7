import { wholePage } from '../compiler/variant.js'
import type { Catalog } from './catalog.js'
import type { RenderData, RenderOptions } from './options.js'
import { Renderer } from './renderer.js'
import type { TemplateFile } from './template-file.js'

/** A compiled template. It renders as written: it has a layout only where a render names one. */
export class LoadedTemplate {
  readonly #file: TemplateFile
  readonly #renderer: Renderer

  /** @internal */
  constructor(file: TemplateFile, catalog: Catalog) {
    this.#file = file
    this.#renderer = new Renderer(catalog, false)
    catalog.compiled(file, wholePage('bytes', file.autoescape, file.language))
  }

  render(data?: RenderData, options?: RenderOptions): string {
    return this.#renderer.string(this.#file, data, options)
  }

  renderBytes(data?: RenderData, options?: RenderOptions): Buffer {
    return this.#renderer.bytes(this.#file, data, options)
  }

  renderAsync(data?: RenderData, options?: RenderOptions): Promise<string> {
    return this.#renderer.async(this.#file, data, options)
  }

  stream(data?: RenderData, options?: RenderOptions): ReadableStream<Uint8Array> {
    return this.#renderer.stream(this.#file, data, options)
  }
}
