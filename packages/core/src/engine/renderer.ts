import { asLayout, oneBlock, wholePage } from '../compiler/variant.js'
import { Fault, locate, TemplateError, wholeFile } from '../errors/errors.js'
import { isErrorOf } from '../realms.js'
import { type Goal, Output } from '../runtime/output/output.js'
import { StreamSender } from '../runtime/output/stream.js'
import { NO_TEXT } from '../runtime/output/text.js'
import type { Recipient } from '../runtime/parts/recipient.js'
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
  take: (output, stacks) => (stacks ? stacks.fillBytes(output.take()) : output.takeBytes()),
}

const NOT_AWAITED =
  'nothing awaits it where it lies, so read it by a path or with "map" first (in an action, use body.renderAsync)'

const UNCLOSED_BLOCK = 'one of these blocks ends inside a tag, comment, script or style, so no other can follow it'

/** Renders pages to each kind of output. */
export class Renderer {
  readonly #catalog: Catalog
  readonly #layout: string | false

  constructor(catalog: Catalog, layout: string | false) {
    this.#catalog = catalog
    this.#layout = layout
  }

  string(page: TemplateFile | Page, data: RenderData, options: Options, recipient?: Recipient): string {
    return this.#atOnce(page, data, options, recipient, STRING)
  }

  bytes(page: TemplateFile | Page, data: RenderData, options: Options, recipient?: Recipient): Buffer {
    return this.#atOnce(page, data, options, recipient, BYTES)
  }

  async(page: TemplateFile | Page, data: RenderData, options: Options, recipient?: Recipient): Promise<string> {
    return this.#waiting(page, data, options, recipient, STRING)
  }

  asyncBytes(page: TemplateFile | Page, data: RenderData, options: Options, recipient?: Recipient): Promise<Buffer> {
    return this.#waiting(page, data, options, recipient, BYTES)
  }

  stream(
    page: TemplateFile | Page,
    data: RenderData,
    options: Options,
    recipient?: Recipient,
  ): ReadableStream<Uint8Array> {
    const sender = new StreamSender(this.#catalog.settings.limits.outputBytes)
    const render = this.#waitingRender(data, new Waiter(sender.pause))
    render.sender = sender
    return sender.open(async () => {
      try {
        await this.#run(page, render, options, recipient, sender.output)
        const { part } = render
        if (part?.swapper) await part.swapper.finish()
        else if (part || render.shownStacks) {
          const start = part ? await part.gather() : ''
          sender.release((held) => render.shownStacks?.fill(start + held) ?? start + held)
        }
        await sender.flush()
      } catch (error) {
        throw failure(error, page, render)
      } finally {
        sender.output.close()
        if (render.part) await render.part.close()
        if (render.hasOpenLoops) await render.closeLoops()
      }
    })
  }

  #atOnce<Result>(
    page: TemplateFile | Page,
    data: RenderData,
    options: Options,
    recipient: Recipient | undefined,
    ending: Ending<Result>,
  ): Result {
    const render = new Render(this.#catalog.settings, data)
    const output = new Output(ending.goal, render.settings.limits.outputBytes)
    try {
      this.#run(page, render, options, recipient, output)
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
    recipient: Recipient | undefined,
    ending: Ending<Result>,
  ): Promise<Result> {
    const render = this.#waitingRender(data, new Waiter())
    const { outputBytes } = render.settings.limits
    let output = new Output(ending.goal, outputBytes)
    try {
      await this.#run(page, render, options, recipient, output)
      if (render.part?.deferred.length) {
        const whole = (await render.part.gather()) + output.takeString()
        output = new Output(ending.goal, outputBytes)
        output.add(NO_TEXT, whole)
      }
      return ending.take(output, render.shownStacks)
    } catch (error) {
      throw failure(error, page, render)
    } finally {
      output.close()
      if (render.part) await render.part.close()
      if (render.hasOpenLoops) await render.closeLoops()
    }
  }

  #waitingRender(data: RenderData, waiter: Waiter): Render {
    const render = new Render(this.#catalog.settings, data)
    render.waiter = waiter
    for (const holder of render.root.holders()) waiter.watch(holder)
    return render
  }

  #run(
    page: TemplateFile | Page,
    render: Render,
    options: Options,
    recipient: Recipient | undefined,
    output: Output,
  ): unknown {
    const file = page instanceof TemplateFile ? page : this.#catalog.page(page)
    const given = options === undefined || options === null ? undefined : checkRenderOptions(options)
    render.escapes = file.autoescape
    render.output = output
    render.options = given
    render.recipient = recipient
    if (given?.locale !== undefined) render.locale = given.locale
    if (given?.timeZone !== undefined) render.timeZone = given.timeZone
    const form = render.waiter ? 'async' : 'bytes'
    if (typeof given?.block === 'object') return this.#runBlocks(file, given.block, render, form, output)
    return this.#outermost(file, render, given, form).run(render, render.root, output, 0)
  }

  /** All are compiled before the first runs, so that a wrong name fails a stream before anything is sent. */
  #runBlocks(file: TemplateFile, names: readonly string[], render: Render, form: FormName, output: Output): unknown {
    // The names may come from a request, which must not be able to multiply the work.
    const blocks = [...new Set(names)].map((block) => this.#outermost(file, render, { block }, form))
    for (const block of file.autoescape ? blocks.slice(0, -1) : []) {
      if (!block.endsInText) throw new Fault('unsafe-context', UNCLOSED_BLOCK)
    }
    const run = (block: CompiledTemplate) => block.run(render, render.root, output, 0)
    if (form === 'bytes') return blocks.forEach(run)
    return blocks.reduce<Promise<unknown>>((before, block) => before.then(() => run(block)), Promise.resolve())
  }

  /** The page, one block of it, or the layout around it. */
  #outermost(file: TemplateFile, render: Render, given: Options, form: FormName): CompiledTemplate {
    const catalog = this.#catalog
    const variant = wholePage(form, file.autoescape, file.language)
    if (typeof given?.block === 'string') return catalog.compiled(file, oneBlock(variant, given.block))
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
function failure(thrown: unknown, page: TemplateFile | Page, render: Render): unknown {
  // A deferred body that fails stops the rest of the page, which then throws only that it was stopped.
  const error = render.part?.failure ? render.part.failure.error : thrown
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
