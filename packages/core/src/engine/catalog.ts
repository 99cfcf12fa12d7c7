import type { Files } from '../compiler/analysis/ancestors.js'
import type { Tables } from '../compiler/codegen/tables.js'
import type { compile, ProgramSource } from '../compiler/compile.js'
import type { ParsedFile } from '../compiler/syntax/ast.js'
import type { ParseSettings } from '../compiler/syntax/dialect.js'
import { NO_PARENT, OPAQUE_BODY } from '../compiler/syntax/names.js'
import type { parse } from '../compiler/syntax/parser.js'
import { asImport, type Variant, wholePage } from '../compiler/variant.js'
import { errorAt, Fault, locate, locateThrough, quote, TemplateError, wholeFile } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import { type Factory, factoryFrom, type Host, instantiate } from '../runtime/instantiate.js'
import type { PageLanguage, Program } from '../runtime/program.js'
import type { CompiledTemplate } from '../runtime/render.js'
import { Warnings } from '../runtime/warnings.js'
import { type AddedTemplate, addedSyntaxOf } from './added-syntax.js'
import { cacheHost } from './cache-host.js'
import { Loader, Store } from './loading/cache.js'
import { displayName, sourceFrom } from './loading/finder.js'
import type { HostOptions, Page } from './options.js'
import { type Programs, storedProgram } from './precompiled.js'
import { type Settings, settingsForHost, type Vocabulary, vocabularyOf } from './settings.js'
import { type Compilation, type Dependency, TemplateFile } from './template-file.js'

/** The name that errors show for a template given as a string. */
export const STRING_NAME = '<string>'

/** Block names may come from requests, and under a computed `extends` are not checked until it has run. */
const MOST_COMPILATIONS = 256
const NO_PARENTS: readonly TemplateFile[] = []

/** What turns sources into programs. A catalog that is handed none runs only precompiled views. */
export interface Compiler {
  readonly parse: typeof parse
  readonly compile: typeof compile
  /** For a module of an earlier format. */
  readonly recompile: Programs
}

/** Finds and keeps the templates that others name, for a catalog whose own roots and cache are not to be used. */
export interface TemplateFinder {
  load(name: string, from: Source | undefined): TemplateFile
}

/** An engine's templates: it loads them, compiles them when they are asked for, and keeps the results current. */
export class Catalog {
  readonly settings: Settings
  readonly compiler: Compiler | undefined
  readonly store: Store<TemplateFile>
  readonly #loader: Loader<TemplateFile>
  readonly #finder: TemplateFinder | undefined
  readonly #warnings = new Warnings()
  /** What each template was compiled from. */
  readonly #sources = new WeakMap<CompiledTemplate, readonly Source[]>()
  #vocabulary: { readonly made: Vocabulary; readonly revision: number } | undefined

  constructor(
    settings: Settings,
    compiler: Compiler | undefined,
    store = new Store<TemplateFile>(settings.cacheMax),
    finder?: TemplateFinder,
  ) {
    this.#finder = finder
    this.settings = settings
    this.compiler = compiler
    this.store = store
    this.#loader = new Loader(store, settings, settings.revalidate, (key, source) => this.#file(key, source))
    // The release that the app's code comes from. With precompiled views, the disk may never be needed.
    if (settings.given.root && !settings.precompiled) for (const root of settings.roots) store.roots.pin(root)
  }

  /** One with the same cache, and with a framework's settings filled in. */
  forHost(options: HostOptions): Catalog {
    return new Catalog(settingsForHost(this.settings, options), this.compiler, this.store)
  }

  /** It follows the libraries, since users register things after making the engine too. */
  get vocabulary(): Vocabulary {
    const revision = this.settings.libraries.reduce((sum, library) => sum + library.revision, 0)
    if (this.#vocabulary?.revision !== revision) this.#vocabulary = { made: vocabularyOf(this.settings), revision }
    return this.#vocabulary.made
  }

  page(page: Page): TemplateFile {
    return typeof page === 'object' && page !== null && Object.hasOwn(page, 'raw')
      ? this.fromText(page.raw, true)
      : this.named(page as string)
  }

  named(name: string): TemplateFile {
    if (typeof name !== 'string') throw new TypeError(`a template's name must be a string, not ${typeof name}`)
    try {
      return this.#loader.loadPage(name)
    } catch (error) {
      throw locate(error, wholeFile(displayName(name)))
    }
  }

  /** The layout for a page that has been loaded. */
  layout(name: string): TemplateFile {
    try {
      return this.#load(name, undefined)
    } catch (error) {
      throw locate(error, wholeFile(displayName(name)))
    }
  }

  /** A template given as text. One that is `cached` is compiled once for as long as the cache keeps it. */
  fromText(text: string, cached: boolean): TemplateFile {
    if (typeof text !== 'string') throw new TypeError(`a template's source must be a string, not ${typeof text}`)
    const read = () => sourceFrom(STRING_NAME, text, this.settings.sourceBytes)
    return cached ? this.#loader.loadText(text, read) : this.#file('', read())
  }

  /** The runnable form of a template. `parents` are those that its computed `extends` tags have picked. */
  compiled(file: TemplateFile, variant: Variant, parents = NO_PARENTS): CompiledTemplate {
    const key = parents === NO_PARENTS ? variant.key : [variant, ...parents].map((part) => part.key).join('\0')
    const known = file.compilations.get(key)
    if (known && this.#isCurrent(file, known, parents)) return known.compiled
    const compilation = this.#compile(file, variant, parents)
    if (file.compilations.size >= MOST_COMPILATIONS) file.compilations.clear()
    file.compilations.set(key, compilation)
    const used = [file, ...parents, ...compilation.dependencies.map((dependency) => dependency.file)]
    this.#sources.set(
      compilation.compiled,
      used.map(({ source }) => source),
    )
    return compilation.compiled
  }

  /** What follows a template that is chosen while rendering was escaped for the place where that began, so the template must end there. */
  requireClosed(file: TemplateFile, compiled: CompiledTemplate, language: PageLanguage): void {
    // The compatible profile leaves what follows with the old escaping.
    if (compiled.endsInText || this.settings.escaping === 'compatible') return
    this.#loader.forget(file)
    const unclosed =
      language === 'html' || language === 'xml' ? 'a tag, comment, script or style' : 'a string or comment'
    throw new Fault('unsafe-context', `${quote(file.source.name)} ends inside ${unclosed}; close it in that file`)
  }

  get parseSettings(): ParseSettings {
    const { syntax, njkSyntax, nunjucksDialect, trimBlocks, lstripBlocks, limits } = this.settings
    return {
      syntax,
      njkSyntax,
      nunjucksDialect,
      trimBlocks,
      lstripBlocks,
      nesting: limits.nesting,
      actions: this.vocabulary.actions,
    }
  }

  parsed(file: TemplateFile): ParsedFile {
    const { source } = file
    if (addedSyntaxOf(source.name, this.settings)) file.parsed ??= { source, body: OPAQUE_BODY }
    file.parsed ??= { source, body: this.#compilerFor(file).parse(source, this.parseSettings) }
    return file.parsed
  }

  /** How linking reaches other templates on behalf of `view`. Each one that it loads is added to `dependencies`. */
  filesFor(file: TemplateFile, dependencies: Dependency[] = []): Files {
    const { includeDepth, nesting } = this.settings.limits
    const load: Files['load'] = (name, site) => {
      try {
        return this.parsed(this.#dependency(name, site.span.source, file, dependencies))
      } catch (error) {
        throw locateThrough(error, site)
      }
    }
    return { load, includeDepth, nesting }
  }

  program(
    file: TemplateFile,
    variant: Variant,
    printsInvalid: boolean,
    parents: readonly TemplateFile[] = [],
    dependencies: Dependency[] = [],
    sharedTables?: Tables,
  ): ProgramSource {
    return this.#compilerFor(file).compile({
      file: this.parsed(file),
      variant,
      parents: parents.map((parent) => this.parsed(parent)),
      files: this.filesFor(file, dependencies),
      builtIns: this.vocabulary.builtIns,
      printsInvalid,
      escaping: this.settings,
      sharedTables,
    })
  }

  /** @internal Compiles a file of an added syntax. Nothing for any other. */
  added(file: TemplateFile, variant: Variant, dependencies: Dependency[]): AddedTemplate | undefined {
    return addedSyntaxOf(file.source.name, this.settings)?.compile({
      source: file.source,
      variant,
      extension: this.settings.extension,
      escaping: this.settings,
      isEscapingChosen: this.settings.given.escaping !== undefined,
      host: this.#host(file, variant, NO_PARENTS),
      load: (name, from) => this.#dependency(name, from, file, dependencies).source,
      find: (name, from) => this.#load(name, from).source,
    })
  }

  #dependency(name: string, from: Source, user: TemplateFile, dependencies: Dependency[]): TemplateFile {
    const known = dependencies.find((dependency) => dependency.name === name && dependency.from === from)
    const file = known?.file ?? this.#load(name, from, user)
    if (!known) dependencies.push({ name, from, file })
    return file
  }

  /** `user` is the template that it is to be copied into. */
  #load(name: string, from: Source | undefined, user?: TemplateFile): TemplateFile {
    if (this.#finder) return this.#finder.load(name, from)
    return user && from ? this.#loader.loadFor(user, name, from) : this.#loader.load(name, from)
  }

  #file(key: string, source: Source): TemplateFile {
    return new TemplateFile(key, source, Boolean(this.settings.autoescape(source.name)))
  }

  #isCurrent(file: TemplateFile, compilation: Compilation, parents: readonly TemplateFile[]): boolean {
    if (this.settings.revalidate === Infinity) return true
    const isSame = (a: TemplateFile, b: TemplateFile | undefined) => a.key === b?.key && a.source.text === b.source.text
    try {
      return (
        parents.every((parent, i) => isSame(parent, compilation.parents[i])) &&
        compilation.dependencies.every(({ name, from, file: used }) => isSame(this.#load(name, from, file), used))
      )
    } catch {
      // Compiling again meets the same fault, and knows which tag to blame.
      return false
    }
  }

  #compile(file: TemplateFile, variant: Variant, parents: readonly TemplateFile[]): Compilation {
    const dependencies: Dependency[] = []
    try {
      const added = this.added(file, variant, dependencies)
      if (added) return { compiled: added.compiled, dependencies, parents }
      const program = this.#precompiled(file, variant) ?? this.#evaluated(file, variant, parents, dependencies)
      return { compiled: instantiate(program, this.#host(file, variant, parents)), dependencies, parents }
    } catch (error) {
      // The fault may be in any of the files, and must be gone once it is mended, even where the disk is never looked at.
      // A block's name may come from a request, which must not be able to empty the cache.
      if (!(error instanceof TemplateError && error.code === 'no-such-block')) {
        for (const used of [file, ...parents, ...dependencies.map((dependency) => dependency.file)])
          this.#loader.forget(used)
      }
      throw locate(error, wholeFile(file.source.name))
    }
  }

  #precompiled(file: TemplateFile, variant: Variant): Program<Factory> | undefined {
    const { precompiled } = this.settings
    const template = precompiled?.templates.get(file.source.name)
    if (!precompiled || template?.text !== file.source.text) return undefined
    const programs = precompiled.isCurrent ? storedProgram : this.#compilerFor(file).recompile
    return programs(precompiled.stored, template, variant, this.vocabulary)
  }

  #compilerFor({ source }: TemplateFile): Compiler {
    if (this.compiler) return this.compiler
    const reason =
      this.settings.precompiled?.templates.get(source.name)?.text === source.text
        ? 'this view did not compile for this use, and "strana/runtime" has no compiler to say why; render it with the Engine of "strana" to see the fault'
        : 'this is not one of the precompiled views, and "strana/runtime" has no compiler; precompile it, or use the Engine of "strana"'
    throw errorAt(wholeFile(source.name), 'template-not-found', reason)
  }

  #evaluated(
    file: TemplateFile,
    variant: Variant,
    parents: readonly TemplateFile[],
    dependencies: Dependency[],
  ): Program<Factory> {
    const program = this.program(file, variant, this.settings.stringIfInvalid !== undefined, parents, dependencies)
    return { ...program, code: factoryFrom(program.code) }
  }

  #host(file: TemplateFile, variant: Variant, parents: readonly TemplateFile[]): Host {
    return {
      warnings: this.#warnings,
      vocabulary: () => this.vocabulary,
      caching: () =>
        cacheHost(
          this.settings,
          (compiled) => this.#sources.get(compiled) ?? [],
          (name) => this.#load(name, undefined).source,
        ),
      include: (name, from, form, autoescape, language) => {
        const included = this.#load(name, from)
        const compiled = this.compiled(included, wholePage(form, autoescape, language))
        if (autoescape) this.requireClosed(included, compiled, language)
        return compiled
      },
      import: (name, from, form, autoescape) =>
        this.compiled(this.#load(name, from), asImport(form, autoescape, 'html')),
      withParent: (name, from) =>
        this.compiled(file, variant, [
          ...parents,
          name === NO_PARENT ? this.#file(name, { name, text: '' }) : this.#load(name, from),
        ]),
    }
  }
}
