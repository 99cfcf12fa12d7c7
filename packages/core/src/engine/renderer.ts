import { asLayout, oneBlock, wholePage } from '../compiler/variant.js'
import { locate, TemplateError, wholeFile } from '../errors/errors.js'
import { isErrorOf } from '../realms.js'
import { type Goal, Output } from '../runtime/output/output.js'
import { StreamSender } from '../runtime/output/stream.js'
import type { FormName } from '../runtime/program.js'
import { type CompiledTemplate, Render } from '../runtime/render.js'
import type { Stacks } from '../runtime/stacks.js'
import { USE_ASYNC } from '../runtime/values/values.js'
import { Waiter } from '../runtime/waiter.js'
import { Watcher } from '../runtime/watcher.js'
import { type Catalog, STRING_NAME } from './catalog.js'
import { checkRenderOptions } from './check-options.js'
import { displayName } from './loading/finder.js'
import type { Page, RenderData, RenderOptions } from './options.js'
import { TemplateFile } from './template-file.js'

type Options = RenderOptions | undefined

/** How a whole page is taken from its output. */
interface Ending<Result> {
  readonly goal: Goal
  take(output: Output, stacks: Stacks | undefined): Result
}

const STRING: Ending<string> = {
  goal: 'string',
  take: (output, stacks) => (stacks ? stacks.fill(output.takeString()) : output.takeString()),
}

const BYTES: Ending<Buffer> = {
  goal: 'bytes',
  take: (output, stacks) => (stacks ? Buffer.from(STRING.take(output, stacks)) : output.takeBytes()),
}

const NOT_AWAITED =
  'nothing awaits it where it lies, so read it by a path or with "map" first (in an action, use body.renderAsync)'

/** Renders pages to each kind of output. */
export class Renderer {
  readonly #catalog: Catalog
  readonly #layout: string | false

  constructor(catalog: Catalog, layout: string | false) {
    this.#catalog = catalog
    this.#layout = layout
  }

  string(page: TemplateFile | Page, data: RenderData, options: Options): string {
    return this.#atOnce(page, data, options, STRING)
  }

  bytes(page: TemplateFile | Page, data: RenderData, options: Options): Buffer {
    return this.#atOnce(page, data, options, BYTES)
  }

  async(page: TemplateFile | Page, data: RenderData, options: Options): Promise<string> {
    return this.#waiting(page, data, options, STRING)
  }

  asyncBytes(page: TemplateFile | Page, data: RenderData, options: Options): Promise<Buffer> {
    return this.#waiting(page, data, options, BYTES)
  }

  stream(page: TemplateFile | Page, data: RenderData, options: Options): ReadableStream<Uint8Array> {
    const sender = new StreamSender(this.#catalog.settings.limits.outputBytes)
    const render = this.#waitingRender(data, new Waiter(sender.pause))
    render.hold = sender.hold
    return sender.open(async () => {
      try {
        await this.#run(page, render, options, sender.output)
        const stacks = render.shownStacks
        if (stacks) sender.release((held) => stacks.fill(held))
        await sender.flush()
      } catch (error) {
        throw failure(error, page, render)
      } finally {
        sender.output.close()
        if (render.hasOpenLoops) await render.closeLoops()
      }
    })
  }

  #atOnce<Result>(page: TemplateFile | Page, data: RenderData, options: Options, ending: Ending<Result>): Result {
    const render = new Render(this.#catalog.settings, data)
    const output = new Output(ending.goal, render.settings.limits.outputBytes)
    try {
      this.#run(page, render, options, output)
      return ending.take(output, render.shownStacks)
    } catch (error) {
      throw failure(error, page, render)
    } finally {
      output.close()
      if (render.hasOpenLoops) void render.closeLoops()
    }
  }

  async #waiting<Result>(
    page: TemplateFile | Page,
    data: RenderData,
    options: Options,
    ending: Ending<Result>,
  ): Promise<Result> {
    const render = this.#waitingRender(data, new Waiter())
    const output = new Output(ending.goal, render.settings.limits.outputBytes)
    try {
      await this.#run(page, render, options, output)
      return ending.take(output, render.shownStacks)
    } catch (error) {
      throw failure(error, page, render)
    } finally {
      output.close()
      if (render.hasOpenLoops) await render.closeLoops()
    }
  }

  #waitingRender(data: RenderData, waiter: Waiter): Render {
    const render = new Render(this.#catalog.settings, data)
    render.waiter = waiter
    for (const holder of render.root.holders()) waiter.watch(holder)
    return render
  }

  #run(page: TemplateFile | Page, render: Render, options: Options, output: Output): unknown {
    const file = page instanceof TemplateFile ? page : this.#catalog.page(page)
    const given = options === undefined || options === null ? undefined : checkRenderOptions(options)
    render.escapes = file.autoescape
    if (given?.locale !== undefined) render.locale = given.locale
    if (given?.timeZone !== undefined) render.timeZone = given.timeZone
    return this.#outermost(file, render, given, render.waiter ? 'async' : 'bytes').run(render, render.root, output, 0)
  }

  /** The page, one block of it, or the layout around it. */
  #outermost(file: TemplateFile, render: Render, given: Options, form: FormName): CompiledTemplate {
    const catalog = this.#catalog
    const variant = wholePage(form, file.autoescape, file.language)
    if (given?.block !== undefined) return catalog.compiled(file, oneBlock(variant, given.block))
    const compiled = catalog.compiled(file, variant)
    const name = given?.layout ?? this.#layout
    if (name === false || compiled.inherits) return compiled

    const layout = catalog.layout(name)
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

/** A wrong call stays a TypeError. Anything else that no tag is to blame for is the page's. */
function failure(error: unknown, page: TemplateFile | Page, render: Render): unknown {
  if (isErrorOf(error, TypeError)) return error
  if (error instanceof TemplateError && error.code === 'async-required') {
    if (render.waiter) return error.reworded(error.reason.replace(USE_ASYNC, NOT_AWAITED))
    // The other promises in the data will never be awaited now.
    new Watcher().watch(render.root.holders())
  }
  const name =
    page instanceof TemplateFile ? page.source.name : typeof page === 'string' ? displayName(page) : STRING_NAME
  return locate(error, wholeFile(name))
}
