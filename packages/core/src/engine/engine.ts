import { Catalog } from './catalog.js'
import { Hosting } from './hosting.js'
import type { CacheStats, EngineOptions, HostOptions, Page, RenderData, RenderOptions, Root } from './options.js'
import { Renderer } from './renderer.js'
import { DEFAULT_ENGINE_OPTIONS, settingsForHost, settingsFrom } from './settings.js'
import { Template } from './template.js'
import type { TemplateFile } from './template-file.js'
import type { ViewArguments, ViewName } from './views.js'

type Named<Name> = Name | Exclude<Page, string>
type Given<Name> = ViewArguments<Name, [options?: RenderOptions | undefined], null>
/** A block needs only its own data, which no declaration gives. */
type ForBlock = [data: RenderData, options: RenderOptions & { block: string }]

/** Loads, compiles, caches and renders templates. */
export class Engine {
  /** The values that every render sees, below its own data. */
  readonly globals: object
  /** @internal */
  readonly catalog: Catalog
  /** @internal */
  readonly hosting: Hosting
  readonly #renderer: Renderer
  readonly #templates = new WeakMap<TemplateFile, Template>()

  constructor(options?: EngineOptions)
  /** @internal */
  constructor(catalog: Catalog)
  constructor(options: EngineOptions | Catalog = {}) {
    this.catalog = options instanceof Catalog ? options : new Catalog(settingsFrom(options))
    this.globals = this.catalog.settings.globals
    this.#renderer = new Renderer(this.catalog, this.catalog.settings.layout)
    this.hosting = new Hosting(this.catalog, this.#renderer)
  }

  render(page: Named<ViewName>, ...rest: ForBlock): string
  render<Name extends ViewName>(page: Named<Name>, ...rest: Given<Name>): string
  render(page: Page, data?: RenderData, options?: RenderOptions): string {
    return this.#renderer.string(page, data, options)
  }

  /** The page as UTF-8. It is the fastest form, and the bytes are the caller's to keep. */
  renderBytes(page: Named<ViewName>, ...rest: ForBlock): Buffer
  renderBytes<Name extends ViewName>(page: Named<Name>, ...rest: Given<Name>): Buffer
  renderBytes(page: Page, data?: RenderData, options?: RenderOptions): Buffer {
    return this.#renderer.bytes(page, data, options)
  }

  /** Awaits each promise where the template meets it. */
  renderAsync(page: Named<ViewName>, ...rest: ForBlock): Promise<string>
  renderAsync<Name extends ViewName>(page: Named<Name>, ...rest: Given<Name>): Promise<string>
  renderAsync(page: Page, data?: RenderData, options?: RenderOptions): Promise<string> {
    return this.#renderer.async(page, data, options)
  }

  /** As `renderAsync`, sending what it has whenever it waits. Every fault in the template shows as an error of the stream. */
  stream(page: Named<ViewName>, ...rest: ForBlock): ReadableStream<Uint8Array>
  stream<Name extends ViewName>(page: Named<Name>, ...rest: Given<Name>): ReadableStream<Uint8Array>
  stream(page: Page, data?: RenderData, options?: RenderOptions): ReadableStream<Uint8Array> {
    return this.#renderer.stream(page, data, options)
  }

  /** Renders a source as written: it has a layout only if `options` names one. */
  renderString(source: string, data?: RenderData, options?: RenderOptions): string {
    return new Renderer(this.catalog, false).string({ raw: source }, data, options)
  }

  /** A template's source. */
  loadTemplate(name: string): string {
    return this.catalog.named(name).source.text
  }

  /** A compiled template. It is the same object until the file changes or leaves the cache. */
  getTemplate(name: string): Template {
    const file = this.catalog.named(name)
    const template = this.#templates.get(file) ?? new Template(file, this)
    this.#templates.set(file, template)
    return template
  }

  clearCache(): void {
    this.catalog.store.entries.clear()
  }

  cacheStats(): CacheStats {
    const { hits, misses, entries } = this.catalog.store
    return { hits, misses, size: entries.size }
  }

  /** For adapters: an engine with this one's options and cache, and with a framework's settings filled in. */
  forHost(options: HostOptions): Engine {
    return new Engine(new Catalog(settingsForHost(this.catalog.settings, options), this.catalog.store))
  }
}

/** An engine on `root` that prints "Invalid method call" for a function that it cannot call. */
export class DefaultEngine extends Engine {
  constructor(root?: Root | readonly Root[]) {
    super({ ...DEFAULT_ENGINE_OPTIONS, root })
  }
}
