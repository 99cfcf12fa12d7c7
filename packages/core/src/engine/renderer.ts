import { asLayout, oneBlock, wholePage } from '../compiler/variant.js'
import { locate, TemplateError, wholeFile } from '../errors/errors.js'
import { type AsyncOutput, captureAsync } from '../runtime/output/async.js'
import { BufferOutput } from '../runtime/output/buffer.js'
import { StreamOutput } from '../runtime/output/stream.js'
import type { FormName } from '../runtime/program.js'
import { type CompiledTemplate, Render } from '../runtime/render.js'
import type { Stacks } from '../runtime/stacks.js'
import { Waiter } from '../runtime/waiter.js'
import { type Catalog, STRING_NAME } from './catalog.js'
import { checkRenderOptions } from './check-options.js'
import { displayName } from './loading/finder.js'
import type { Page, RenderData, RenderOptions } from './options.js'
import { TemplateFile } from './template-file.js'

type Options = RenderOptions | undefined

/** Renders pages to each kind of output. */
export class Renderer {
  readonly #catalog: Catalog
  readonly #layout: string | false

  constructor(catalog: Catalog, layout: string | false) {
    this.#catalog = catalog
    this.#layout = layout
  }

  string(page: TemplateFile | Page, data: RenderData, options: Options): string {
    return this.#atOnce(page, data, options, asString)
  }

  bytes(page: TemplateFile | Page, data: RenderData, options: Options): Buffer {
    return this.#atOnce(page, data, options, asBytes)
  }

  async async(page: TemplateFile | Page, data: RenderData, options: Options): Promise<string> {
    const render = this.#waitingRender(data, new Waiter())
    try {
      const text = await captureAsync(render.settings.limits.outputBytes, async (output) =>
        this.#run(page, render, options, output),
      )
      return render.shownStacks?.fill(text) ?? text
    } catch (error) {
      throw failure(error, page, render)
    }
  }

  stream(page: TemplateFile | Page, data: RenderData, options: Options): ReadableStream<Uint8Array> {
    const output = new StreamOutput(this.#catalog.settings.limits.outputBytes)
    const render = this.#waitingRender(data, new Waiter(output.pause))
    render.hold = output.hold
    return output.open(async () => {
      try {
        await this.#run(page, render, options, output)
        const stacks = render.shownStacks
        if (stacks) output.release((held) => stacks.fill(held))
        await output.flush()
      } catch (error) {
        throw failure(error, page, render)
      }
    })
  }

  #atOnce<Result>(
    page: TemplateFile | Page,
    data: RenderData,
    options: Options,
    finish: (output: BufferOutput, stacks: Stacks | undefined) => Result,
  ): Result {
    const render = new Render(this.#catalog.settings, data)
    const output = new BufferOutput(render.settings.limits.outputBytes)
    try {
      this.#run(page, render, options, undefined)
      return finish(output, render.shownStacks)
    } catch (error) {
      throw failure(error, page, render)
    } finally {
      output.close()
    }
  }

  #waitingRender(data: RenderData, waiter: Waiter): Render {
    const render = new Render(this.#catalog.settings, data)
    render.waiter = waiter
    waiter.watch(render.root.holders())
    return render
  }

  /** Without an async output, it writes to the buffer. */
  #run(page: TemplateFile | Page, render: Render, options: Options, output: AsyncOutput | undefined): unknown {
    const file = page instanceof TemplateFile ? page : this.#catalog.page(page)
    const given = options === undefined || options === null ? undefined : checkRenderOptions(options)
    if (given?.locale !== undefined) render.locale = given.locale
    if (given?.timeZone !== undefined) render.timeZone = given.timeZone
    return this.#outermost(file, render, given, output ? 'async' : 'bytes').run(render, render.root, output, 0)
  }

  /** The page, one block of it, or the layout around it. */
  #outermost(file: TemplateFile, render: Render, given: Options, form: FormName): CompiledTemplate {
    const catalog = this.#catalog
    const variant = wholePage(form, file.autoescape, file.language)
    if (given?.block !== undefined) return catalog.compiled(file, oneBlock(variant, given.block))
    const compiled = catalog.compiled(file, variant)
    const name = given?.layout ?? this.#layout
    if (name === false || compiled.inherits) return compiled

    const layout = catalog.named(name)
    if (given?.layout === undefined && !belongsIn(layout, file)) return compiled
    const language = layout.autoescape ? layout.language : file.language
    const inLayout = (asked: FormName) => catalog.compiled(file, wholePage(asked, file.autoescape, language))
    const inner = language === file.language ? compiled : inLayout(form)
    if (layout.autoescape) catalog.requireClosed(file, inner, language)
    render.page = (asked) => (asked === form ? inner : inLayout(asked))
    return catalog.compiled(layout, asLayout(form, layout.autoescape, layout.language))
  }
}

/** A page that is not escaped, or whose name gives it another language, must not land in a layout unasked. */
function belongsIn(layout: TemplateFile, page: TemplateFile): boolean {
  return (page.autoescape || !layout.autoescape) && (page.language === 'html' || page.language === layout.language)
}

function asString(output: BufferOutput, stacks: Stacks | undefined): string {
  return stacks ? stacks.fill(output.toString()) : output.toString()
}

function asBytes(output: BufferOutput, stacks: Stacks | undefined): Buffer {
  return stacks ? Buffer.from(asString(output, stacks)) : output.toBytes()
}

/** A wrong call stays a TypeError. Anything else that no tag is to blame for is the page's. */
function failure(error: unknown, page: TemplateFile | Page, render: Render): unknown {
  if (error instanceof TypeError) return error
  // The other promises in the data will never be awaited now.
  if (error instanceof TemplateError && error.code === 'async-required') new Waiter().watch(render.root.holders())
  const name =
    page instanceof TemplateFile ? page.source.name : typeof page === 'string' ? displayName(page) : STRING_NAME
  return locate(error, wholeFile(name))
}
