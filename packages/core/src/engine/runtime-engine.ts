import { Catalog } from './catalog.js'
import { Hosting } from './hosting.js'
import { LoadedTemplate } from './loaded-template.js'
import type { CacheStats, EngineOptions, HostOptions, Page, RenderData, RenderOptions } from './options.js'
import { type Precompiled, staleViews } from './precompiled.js'
import { Renderer } from './renderer.js'
import { settingsFrom } from './settings.js'
import type { TemplateFile } from './template-file.js'
import type { BlockOptions, OutsideRequest, ViewArguments, ViewName } from './views.js'

type Named<Name> = Name | Exclude<Page, string>
type Given<Name, Block extends string> = ViewArguments<
  Name,
  [options?: BlockOptions<Name, Block> | undefined],
  null,
  unknown,
  OutsideRequest<Name>
>
/** A block needs only its own data, which no declaration gives. */
type ForBlock<Name, Block extends string> = [
  data: RenderData,
  options: BlockOptions<Name, Block> & { block: string | readonly string[] },
]

/** Caches and renders precompiled views. `Engine` is this with a compiler. */
export class RuntimeEngine {
  /** The values that every render sees, below its own data. */
  readonly globals: object
  /** @internal */
  readonly catalog: Catalog
  /** @internal */
  readonly hosting: Hosting
  readonly #renderer: Renderer
  readonly #templates = new WeakMap<TemplateFile, LoadedTemplate>()

  constructor(options: EngineOptions & { precompiled: Precompiled })
  /** @internal */
  constructor(catalog: Catalog)
  constructor(options: EngineOptions | Catalog) {
    this.catalog = options instanceof Catalog ? options : catalogOfPrecompiled(options)
    this.globals = this.catalog.settings.globals
    this.#renderer = new Renderer(this.catalog, this.catalog.settings.layout)
    this.hosting = new Hosting(this.catalog, this.#renderer)
  }

  render<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: ForBlock<Name, Block>
  ): string
  render<Name extends ViewName, Block extends string = string>(page: Named<Name>, ...rest: Given<Name, Block>): string
  render(page: Page, data?: RenderData, options?: RenderOptions): string {
    return this.#renderer.string(page, data, options)
  }

  /** The page as UTF-8. It is the fastest form, and the bytes are the caller's to keep. */
  renderBytes<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: ForBlock<Name, Block>
  ): Buffer
  renderBytes<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: Given<Name, Block>
  ): Buffer
  renderBytes(page: Page, data?: RenderData, options?: RenderOptions): Buffer {
    return this.#renderer.bytes(page, data, options)
  }

  /** Awaits each promise where the template meets it. */
  renderAsync<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: ForBlock<Name, Block>
  ): Promise<string>
  renderAsync<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: Given<Name, Block>
  ): Promise<string>
  renderAsync(page: Page, data?: RenderData, options?: RenderOptions): Promise<string> {
    return this.#renderer.async(page, data, options)
  }

  /** As `renderAsync`, sending what it has whenever it waits. Every fault in the template shows as an error of the stream. */
  stream<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: ForBlock<Name, Block>
  ): ReadableStream<Uint8Array>
  stream<Name extends ViewName, Block extends string = string>(
    page: Named<Name>,
    ...rest: Given<Name, Block>
  ): ReadableStream<Uint8Array>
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
  getTemplate(name: string): LoadedTemplate {
    const file = this.catalog.named(name)
    const template = this.#templates.get(file) ?? this.templateFor(file)
    this.#templates.set(file, template)
    return template
  }

  clearCache(): void {
    this.catalog.store.clear()
    this.catalog.settings.markupCache.clearMemory()
  }

  /** Drops what `cache` tags keep under a name: the entry with these arguments, or with none, all of them. */
  dropCached(name: string, ...args: unknown[]): Promise<void> {
    return this.catalog.settings.markupCache.drop([name, ...args])
  }

  cacheStats(): CacheStats {
    const { hits, misses, entries } = this.catalog.store
    return { hits, misses, size: entries.size }
  }

  /** For adapters: an engine with this one's options and cache, and with a framework's settings filled in. */
  forHost(options: HostOptions): RuntimeEngine {
    return new RuntimeEngine(this.catalog.forHost(options))
  }

  /** @internal */
  protected templateFor(file: TemplateFile): LoadedTemplate {
    return new LoadedTemplate(file, this.catalog)
  }
}

function catalogOfPrecompiled(options: EngineOptions = {}): Catalog {
  const settings = settingsFrom(options)
  if (!settings.precompiled)
    throw new TypeError(
      '"strana/runtime" has no compiler: give it the option "precompiled", or import Engine from "strana"',
    )
  if (!settings.precompiled.isCurrent)
    throw staleViews(
      'come from an earlier version of Strana, and "strana/runtime" has no compiler to bring them up to date',
    )
  return new Catalog(settings, undefined)
}
