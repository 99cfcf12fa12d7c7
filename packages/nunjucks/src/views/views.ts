import { type EngineOptions, TemplateError } from '#core'
import {
  asImport,
  Catalog,
  COMPILER,
  locate,
  NUNJUCKS_HOOKS,
  Output,
  Render,
  Renderer,
  settingsFrom,
  type TemplateFile,
  wholeFile,
  wholePage,
} from '#internal'
import type { Callback, Untyped } from '../api/base.js'
import { asNunjucksError } from '../api/errors.js'
import type { LoaderSource } from '../api/loaders.js'
import { after, toCallback } from './callbacks.js'
import { Context, valueFor } from './context.js'
import { dialectFor, ParseFindings } from './dialect.js'
import { Files, isInStranaSyntax } from './files.js'
import { Functions } from './functions.js'
import type { Host, TemplateText } from './host.js'
import { jinjaCompat } from './jinja.js'
import { Sources } from './sources.js'

type Form = 'string' | 'bytes'

/** The options that a `Setup` depends on. */
const OPTIONS = [
  'autoescape',
  'throwOnUndefined',
  'trimBlocks',
  'lstripBlocks',
  'tags',
  'escaping',
  'urlSchemes',
  'scriptAttributes',
  'urlAttributes',
  'limits',
] as const

/** The engine for one state of an environment's options. */
interface Setup {
  readonly catalog: Catalog
  readonly renderer: Renderer
  readonly files: Files
  /** All that it was made from. */
  readonly state: readonly unknown[]
}

/** Compiles and renders an environment's templates. */
export class Views {
  readonly sources: Sources
  readonly functions: Functions
  readonly #env: Host
  readonly #findings = new ParseFindings()
  #setup: Setup | undefined

  constructor(env: Host, makeTemplate: (source: LoaderSource) => TemplateText) {
    this.#env = env
    this.sources = new Sources(env, makeTemplate)
    this.functions = new Functions(
      env,
      (name, from) => this.#setup?.files.nameFor(this.#setup.catalog, name, from) ?? name,
    )
  }

  /** The engine for the present options. It is made again when the app changes an option, as it may at any time. */
  get setup(): Setup {
    const { opts, globals } = this.#env
    const state: unknown[] = OPTIONS.map((name) => opts[name])
    // A new filter or test may take the name of a built-in that templates were compiled with.
    state.push(globals, this.functions.library.revision, jinjaCompat.isInstalled)
    if (this.#setup?.state.every((value, index) => value === state[index])) return this.#setup
    const settings = settingsFrom(this.engineOptions())
    const files = new Files(this.sources, settings)
    const catalog = new Catalog(settings, COMPILER, undefined, files)
    this.#setup = { catalog, renderer: new Renderer(catalog, false), files, state }
    return this.#setup
  }

  check(template: TemplateText): void {
    const { catalog, files } = this.setup
    this.#reworded(() => catalog.parsed(files.of(template)))
  }

  string(template: TemplateText, data: object | undefined): string {
    const { renderer, files } = this.setup
    return this.#reworded(() => renderer.string(files.of(template), { ...data }, undefined))
  }

  /** As in Nunjucks, the callback is never called before this returns. */
  renderWithCallback(
    template: TemplateText,
    data: object | undefined,
    form: Form,
    callback: Callback<Untyped, Untyped>,
  ): void {
    toCallback(
      () => this.#page(template, data, form),
      (error, page) =>
        error ? process.nextTick(callback, asNunjucksError(error, this.#env)) : process.nextTick(callback, null, page),
    )
  }

  /** The page, or a promise of it where something may have to be waited for. */
  #page(template: TemplateText, data: object | undefined, form: Form): unknown {
    const { catalog, renderer, files } = this.setup
    const file = files.of(template)
    const waiting = () => renderer[form === 'bytes' ? 'asyncBytes' : 'async'](file, { ...data }, undefined)
    const atOnce = () => {
      // Compiling shows whether it has an async tag.
      if (file.compilations.size === 0 && !this.#mayWait) catalog.compiled(file, variantOf(file))
      if (this.#mayWait) return waiting()
      try {
        return renderer[form](file, { ...data }, undefined)
      } catch (error) {
        // The first such tag may lie in a file that is chosen while rendering.
        if (this.#mayWait && error instanceof TemplateError && error.code === 'async-required') return waiting()
        throw error
      }
    }
    return this.sources.areAsync ? after(files.fetchNamedIn(catalog, file), atOnce) : atOnce()
  }

  exportsWithCallback(template: TemplateText, data: object | undefined, callback: Callback<Untyped, Untyped>): void {
    const { catalog, files } = this.setup
    const run = (file: TemplateFile) => {
      const render = new Render(catalog.settings, { ...data })
      const output = new Output('content', catalog.settings.limits.outputBytes)
      const exports = catalog
        .compiled(file, asImport('bytes', file.autoescape, 'html'))
        .run(render, render.root, output, 0)
      return Object.fromEntries(
        Object.entries(exports as object).map(([name, value]) => [name, valueFor(render, value)]),
      )
    }
    toCallback(
      () =>
        after(this.sources.areAsync && files.fetchNamedIn(catalog, files.of(template)), () => run(files.of(template))),
      (error, exports) =>
        callback(
          error ? asNunjucksError(locate(error, wholeFile(template.path ?? '')), this.#env) : null,
          exports ?? null,
        ),
    )
  }

  #reworded<Result>(run: () => Result): Result {
    try {
      return run()
    } catch (error) {
      throw asNunjucksError(error, this.#env)
    }
  }

  /** The form that can wait is slower, so only an environment that needs it gets it. */
  get #mayWait(): boolean {
    const { hasAsyncTag, hasComputedName } = this.#findings
    return hasAsyncTag || this.#env.asyncFilters.length > 0 || (hasComputedName && this.sources.areAsync)
  }

  engineOptions(): EngineOptions {
    const env = this.#env
    const { autoescape, trimBlocks, lstripBlocks, escaping, urlSchemes, scriptAttributes, urlAttributes, limits } =
      env.opts
    const { topNames } = this.#findings
    return {
      syntax: 'nunjucks',
      globals: env.globals,
      libraries: [this.functions.library],
      autoescape: (name) => (isInStranaSyntax(name) ? !/\.txt\.\w+$/i.test(name) : Boolean(autoescape)),
      trimBlocks: Boolean(trimBlocks),
      lstripBlocks: Boolean(lstripBlocks),
      escaping: escaping ?? 'compatible',
      urlSchemes,
      scriptAttributes,
      urlAttributes,
      limits,
      [NUNJUCKS_HOOKS]: {
        dialect: dialectFor(env, this.functions, this.#findings),
        receiver: (render, scopes) => new Context(env, topNames, render, scopes),
      },
    }
  }
}

function variantOf({ autoescape, language }: TemplateFile) {
  return wholePage('bytes', autoescape, language)
}
