import { type Compiled, compile } from './compile.js'
import { Fault, locate, locateThrough, quote, TemplateError, wholeFile } from './errors.js'
import type { Files, ParsedFile } from './linking/inheritance.js'
import { Loader, Store } from './loading/cache.js'
import { displayName, sourceFrom } from './loading/finder.js'
import type { Page } from './options.js'
import { type Host, instantiate, type Program } from './runtime/instantiate.js'
import type { Unit } from './runtime/program.js'
import type { Render } from './runtime/render.js'
import { type Settings, type Vocabulary, vocabularyOf } from './settings.js'
import type { Source } from './source.js'
import { parse } from './syntax/parser.js'
import { type Variant, wholePage } from './variant.js'
import { type Build, type Dependency, View } from './view.js'

/** The name that errors show for a template given as a string. */
export const STRING_NAME = '<string>'

/** Block names may come from requests, and under a computed `extends` are not checked until it has run. */
const MOST_BUILDS = 256
const NO_PARENTS: readonly View[] = []

/** An engine's templates: it loads them, compiles them when they are asked for, and keeps the results current. */
export class Catalog {
  readonly settings: Settings
  readonly store: Store<View>
  readonly #loader: Loader<View>
  #vocabulary: { readonly made: Vocabulary; readonly revision: number } | undefined

  constructor(settings: Settings, store = new Store<View>(settings.cacheMax)) {
    this.settings = settings
    this.store = store
    this.#loader = new Loader(store, settings, settings.revalidate, (key, source) => this.#view(key, source))
  }

  /** It follows the libraries, since users register things after making the engine too. */
  get vocabulary(): Vocabulary {
    const revision = this.settings.libraries.reduce((sum, library) => sum + library.revision, 0)
    if (this.#vocabulary?.revision !== revision) this.#vocabulary = { made: vocabularyOf(this.settings), revision }
    return this.#vocabulary.made
  }

  page(page: Page): View {
    return typeof page === 'object' && page !== null && Object.hasOwn(page, 'raw')
      ? this.fromText(page.raw, true)
      : this.named(page as string)
  }

  named(name: string): View {
    if (typeof name !== 'string') throw new TypeError(`a template's name must be a string, not ${typeof name}`)
    try {
      return this.#loader.load(name)
    } catch (error) {
      throw locate(error, wholeFile(displayName(name)))
    }
  }

  /** A template given as text. One that is `cached` is compiled once for as long as the cache keeps it. */
  fromText(text: string, cached: boolean): View {
    if (typeof text !== 'string') throw new TypeError(`a template's source must be a string, not ${typeof text}`)
    const read = () => sourceFrom(STRING_NAME, text, this.settings.sourceBytes)
    return cached ? this.#loader.loadText(text, read) : this.#view('', read())
  }

  /** The runnable form of a template. `parents` are those that its computed `extends` tags have picked. */
  unit(view: View, variant: Variant, parents = NO_PARENTS): Unit<Render> {
    const key = parents === NO_PARENTS ? variant.key : [variant, ...parents].map((part) => part.key).join('\0')
    const known = view.builds.get(key)
    if (known && this.#isCurrent(view, known, parents)) return known.unit
    const build = this.#build(view, variant, parents)
    if (view.builds.size >= MOST_BUILDS) view.builds.clear()
    view.builds.set(key, build)
    return build.unit
  }

  /** What follows a template that is chosen while rendering was escaped as HTML text, so the template must end there. */
  requireClosed(view: View, unit: Unit<Render>): void {
    if (unit.endsInText) return
    this.#loader.forget(view)
    throw new Fault(
      'unsafe-context',
      `${quote(view.source.name)} ends inside a tag, comment, script or style; close it in that file`,
    )
  }

  parsed(view: View): ParsedFile {
    const { syntax, trimBlocks, limits } = this.settings
    const settings = { syntax, trimBlocks, nesting: limits.nesting, actions: this.vocabulary.actions }
    view.parsed ??= { source: view.source, body: parse(view.source, settings) }
    return view.parsed
  }

  /** How linking reaches other templates on behalf of `view`. Each one that it loads is added to `dependencies`. */
  filesFor(view: View, dependencies: Dependency[] = []): Files {
    const { includeDepth, nesting } = this.settings.limits
    const load: Files['load'] = (name, site) => {
      const from = site.span.source
      try {
        const known = dependencies.find((dependency) => dependency.name === name && dependency.from === from)
        const loaded = known?.view ?? this.#loader.loadFor(view, name, from)
        if (!known) dependencies.push({ name, from, view: loaded })
        return this.parsed(loaded)
      } catch (error) {
        throw locateThrough(error, site)
      }
    }
    return { load, includeDepth, nesting }
  }

  compile(
    view: View,
    variant: Variant,
    printsInvalid: boolean,
    parents: readonly View[] = [],
    dependencies: Dependency[] = [],
  ): Compiled {
    return compile({
      file: this.parsed(view),
      variant,
      parents: parents.map((parent) => this.parsed(parent)),
      files: this.filesFor(view, dependencies),
      builtIns: this.vocabulary.builtIns,
      printsInvalid,
    })
  }

  #view(key: string, source: Source): View {
    return new View(key, source, Boolean(this.settings.autoescape(source.name)))
  }

  #isCurrent(view: View, build: Build, parents: readonly View[]): boolean {
    if (this.settings.revalidate === Infinity) return true
    const isSame = (a: View, b: View | undefined) => a.key === b?.key && a.source.text === b.source.text
    try {
      return (
        parents.every((parent, i) => isSame(parent, build.parents[i])) &&
        build.dependencies.every(({ name, from, view: used }) => isSame(this.#loader.loadFor(view, name, from), used))
      )
    } catch {
      // Compiling again meets the same fault, and knows which tag to blame.
      return false
    }
  }

  #build(view: View, variant: Variant, parents: readonly View[]): Build {
    const dependencies: Dependency[] = []
    try {
      const program =
        this.settings.precompiled?.program(view.source, variant) ?? this.#program(view, variant, parents, dependencies)
      return { unit: instantiate(program, this.#host(view, variant, parents)), dependencies, parents }
    } catch (error) {
      // The fault may be in any of the files, and must be gone once it is mended, even where the disk is never looked at.
      // A block's name may come from a request, which must not be able to empty the cache.
      if (!(error instanceof TemplateError && error.code === 'no-such-block')) {
        for (const used of [view, ...parents, ...dependencies.map((dependency) => dependency.view)])
          this.#loader.forget(used)
      }
      throw locate(error, wholeFile(view.source.name))
    }
  }

  #program(view: View, variant: Variant, parents: readonly View[], dependencies: Dependency[]): Program {
    const compiled = this.compile(view, variant, this.settings.stringIfInvalid !== undefined, parents, dependencies)
    return {
      ...compiled,
      create: new Function('runtime', 'links', `"use strict";\n${compiled.code}`) as Program['create'],
    }
  }

  #host(view: View, variant: Variant, parents: readonly View[]): Host {
    return {
      vocabulary: () => this.vocabulary,
      include: (name, from, form, autoescape) => {
        const included = this.#loader.load(name, from)
        const unit = this.unit(included, wholePage(form, autoescape))
        if (autoescape) this.requireClosed(included, unit)
        return unit
      },
      withParent: (name, from) => this.unit(view, variant, [...parents, this.#loader.load(name, from)]),
    }
  }
}
