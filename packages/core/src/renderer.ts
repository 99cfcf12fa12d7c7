import { type Catalog, STRING_NAME } from './catalog.js'
import { checkRenderOptions } from './check-options.js'
import { locate, TemplateError, wholeFile } from './errors.js'
import { displayName } from './loading/finder.js'
import type { Page, RenderData, RenderOptions } from './options.js'
import { closed } from './runtime/instantiate.js'
import { type AsyncOutput, CollectingOutput } from './runtime/output/async.js'
import { ByteOutput } from './runtime/output/bytes.js'
import { StreamOutput } from './runtime/output/stream.js'
import { TextOutput } from './runtime/output/text.js'
import type { FormName, Unit } from './runtime/program.js'
import { Render } from './runtime/render.js'
import { Waiter } from './runtime/waiter.js'
import { wholePage } from './variant.js'
import { View } from './view.js'

/** Renders pages in each output form. */
export class Renderer {
  readonly catalog: Catalog
  readonly #layout: string | false

  constructor(catalog: Catalog, layout: string | false) {
    this.catalog = catalog
    this.#layout = layout
  }

  string(page: View | Page, data: RenderData, options: RenderOptions | undefined): string {
    const render = new Render(this.catalog.settings, data)
    try {
      const output = new TextOutput(render.settings.limits.outputBytes)
      return output.finish(this.#run(page, render, options, 'string', output, '') as string)
    } catch (error) {
      throw failure(error, page, render)
    }
  }

  bytes(page: View | Page, data: RenderData, options: RenderOptions | undefined): Buffer {
    const render = new Render(this.catalog.settings, data)
    const output = ByteOutput.acquire(render.settings.limits.outputBytes)
    if (!output) return Buffer.from(this.string(page, data, options))
    try {
      return output.finish(this.#run(page, render, options, 'bytes', output, 0) as number)
    } catch (error) {
      throw failure(error, page, render)
    } finally {
      output.release()
    }
  }

  async async(page: View | Page, data: RenderData, options: RenderOptions | undefined): Promise<string> {
    const render = this.#asyncRender(data, new Waiter())
    const output = new CollectingOutput(render.settings.limits.outputBytes)
    return this.#runAsync(page, render, options, output, () => output.finish())
  }

  stream(page: View | Page, data: RenderData, options: RenderOptions | undefined): ReadableStream<Uint8Array> {
    const output = new StreamOutput(this.catalog.settings.limits.outputBytes)
    const render = this.#asyncRender(data, new Waiter(output.pause))
    return output.open(() => this.#runAsync(page, render, options, output, () => output.flush()))
  }

  #asyncRender(data: RenderData, waiter: Waiter): Render {
    const render = new Render(this.catalog.settings, data)
    render.waiter = waiter
    waiter.watch(render.root.holders())
    return render
  }

  async #runAsync<Result>(
    page: View | Page,
    render: Render,
    options: RenderOptions | undefined,
    output: AsyncOutput,
    finish: () => Result | Promise<Result>,
  ): Promise<Result> {
    try {
      await this.#run(page, render, options, 'async', output, undefined)
      return await finish()
    } catch (error) {
      throw failure(error, page, render)
    }
  }

  #run(
    page: View | Page,
    render: Render,
    options: RenderOptions | undefined,
    form: FormName,
    output: unknown,
    cursor: unknown,
  ): unknown {
    const view = page instanceof View ? page : this.catalog.page(page)
    return this.#outermost(view, render, options, form).run(render, render.root, output, cursor as never, 0)
  }

  /** The page, one block of it, or the layout around it. */
  #outermost(view: View, render: Render, options: RenderOptions | undefined, form: FormName): Unit<Render> {
    const { catalog } = this
    const given = options === undefined || options === null ? undefined : checkRenderOptions(options)
    const variant = wholePage(form, view.autoescape)
    if (given?.block !== undefined) return catalog.unit(view, { ...variant, block: given.block })
    const unit = catalog.unit(view, variant)
    const name = given?.layout ?? this.#layout
    if (name === false || unit.inherits) return unit

    const layout = catalog.named(name)
    if (layout.autoescape) closed(unit, view.source.name)
    render.page = (asked) => (asked === form ? unit : catalog.unit(view, wholePage(asked, view.autoescape)))
    return catalog.unit(layout, { ...wholePage(form, layout.autoescape), isLayout: true })
  }
}

/** A wrong call stays a TypeError. Anything else that no tag is to blame for is the page's. */
function failure(error: unknown, page: View | Page, render: Render): unknown {
  if (error instanceof TypeError) return error
  // The other promises in the data will never be awaited now.
  if (error instanceof TemplateError && error.code === 'async-required') new Waiter().watch(render.root.holders())
  return locate(
    error,
    wholeFile(page instanceof View ? page.source.name : typeof page === 'string' ? displayName(page) : STRING_NAME),
  )
}
