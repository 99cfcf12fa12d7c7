import path from 'node:path'
import { Context } from '#core'
import {
  AddedSyntax,
  type AddedTemplate,
  type CompiledTemplate,
  capture,
  captureAsync,
  errorAt,
  Fault,
  locate,
  type Output,
  quote,
  type Render,
  type Source,
  type SyntaxRequest,
  startOf,
  syntaxNamedBy,
  type TemplateError,
  type Variant,
  wholePage,
} from '#internal'
import { compileView, languageOfView } from './compiler/compile.js'
import type { Files, Instance } from './compiler/link.js'
import type { View } from './compiler/view.js'
import { escapeXML } from './escape.js'
import { instantiate } from './instantiate.js'
import { type Defaults, settingsOf } from './options.js'
import { append, type Host, type Inclusion, rendered, renderedAsync } from './runtime.js'

const EXTENSION = '.ejs'

/** Compiles `.ejs` files for an engine, with the delimiters that are set on the package. */
export function syntaxWith(defaults: () => Defaults): AddedSyntax {
  return new AddedSyntax(EXTENSION, (request) => new EngineHost(request, defaults()).page())
}

/** Runs a file under an engine, which finds and keeps the files that it names. */
class EngineHost implements Host {
  readonly context = undefined
  readonly escape = escapeXML
  readonly #request: SyntaxRequest
  readonly #defaults: Defaults
  /** A render looks each name up once for each of these. */
  readonly #resolvers = new Map<Inclusion, (name: string) => CompiledTemplate>()
  /** Included files such as `icon.svg`. They are compiled here as EJS, since the engine would read them in its own syntax. */
  readonly #otherFiles = new WeakMap<Source, Map<Variant, CompiledTemplate>>()

  constructor(request: SyntaxRequest, defaults: Defaults) {
    this.#request = request
    this.#defaults = defaults
  }

  page(): AddedTemplate {
    const { source, variant, load } = this.#request
    if (variant.block !== undefined)
      throw errorAt(startOf(source), 'no-such-block', 'an .ejs file has no blocks, so it cannot be rendered in part')
    if (variant.role === 'import') throw errorAt(startOf(source), 'syntax', 'an .ejs file has no macros to import')
    return this.#compile(source, variant, load)
  }

  include(render: Render, name: unknown, data: object, depth: number, inclusion: Inclusion): unknown {
    const resolve = this.#resolvers.get(inclusion) ?? ((given: string) => this.#included(given, inclusion))
    this.#resolvers.set(inclusion, resolve)
    return textOf(render.resolve(resolve, name), render, new Context(render.settings, data), depth, inclusion.waits)
  }

  #included(name: string, { from, language = 'html', waits }: Inclusion): CompiledTemplate {
    const { host, find } = this.#request
    const form = waits ? 'async' : 'bytes'
    return firstFound(name, (candidate) => {
      const source = find(candidate, from)
      if (source.name.endsWith(EXTENSION) || !this.#isEjs(source))
        return host.include(candidate, from, form, true, language)
      const variant = wholePage(form, true, language)
      const known = this.#otherFiles.get(source) ?? new Map<Variant, CompiledTemplate>()
      const compiled = known.get(variant) ?? this.#compile(source, variant, undefined).compiled
      this.#otherFiles.set(source, known.set(variant, compiled))
      return compiled
    })
  }

  /** Whatever EJS includes is EJS, unless its name says that it is one of the engine's own templates. */
  #isEjs({ name }: Source): boolean {
    return name.endsWith(EXTENSION) || !(syntaxNamedBy(name) || name.endsWith(this.#request.extension))
  }

  /** Without `load`, no other file is linked in, since nothing would notice a change to it. */
  #compile(source: Source, variant: Variant, load: SyntaxRequest['load'] | undefined): AddedTemplate {
    const { escaping, isEscapingChosen, host } = this.#request
    const waits = variant.form === 'async'
    const program = compileView({
      source,
      language: variant.language === 'html' ? languageOfView(source.name) : variant.language,
      settings: { ...settingsOf({ async: waits }, this.#defaults), awaitsIncludes: true },
      escaping: isEscapingChosen ? escaping : { ...escaping, escaping: 'compatible' },
      files: this.#files(load),
    })
    const file = instantiate(program, host.warnings)
    const { view } = program.instances[0] as Instance

    const runWith = (render: Render, data: object, out: Output, depth: number): unknown => {
      if (!view.needsExactOrder) return file.call(undefined, render, this, data, out, depth)
      if (!waits) return append(out, rendered(file, 'content', render, this, data, depth))
      return renderedAsync(file, 'content', render, this, data, depth).then((text) => append(out, text))
    }
    const run: CompiledTemplate['run'] = (render, context, out, depth) => {
      const data = dataOf(context)
      const page = variant.role === 'layout' && render.page?.(variant.form)
      if (!page) return runWith(render, data, out, depth)
      const around = (body: string) => runWith(render, Object.assign(data, { body }), out, depth)
      const body = textOf(page, render, render.root, depth, waits)
      return typeof body === 'string' ? around(body) : body.then(around)
    }

    return {
      compiled: { run, inherits: false, endsInText: program.endsInText, inlined: program.instances.length - 1 },
      doubts: program.doubts,
      missingIncludes: () => this.#missingIn(view),
    }
  }

  #files(load: SyntaxRequest['load'] | undefined): Files {
    return {
      link: (name, from) => {
        try {
          const source = load && firstFound(name, (candidate) => load(candidate, from))
          return source && this.#isEjs(source) ? source : undefined
        } catch {
          // The render that reaches the include, if one does, meets the same fault.
          return undefined
        }
      },
      paste: (name, tag) => {
        try {
          const source = firstFound(name, (candidate) => (load ?? this.#request.find)(candidate, tag.span.source))
          if (this.#isEjs(source)) return source
          throw new Fault('syntax', `only EJS can be pasted in; write <%- include(${quote(name)}) %>`)
        } catch (error) {
          throw locate(error, tag)
        }
      },
    }
  }

  /** A name that leads out of the roots does not count, since EJS's own API follows it. */
  #missingIn({ includedNames, script }: View): TemplateError[] {
    return includedNames.flatMap(({ name, node }) => {
      try {
        firstFound(name, (candidate) => this.#request.find(candidate, script.source))
        return []
      } catch (error) {
        const isMissing = error instanceof Fault && error.code === 'template-not-found'
        return isMissing ? locate(error, script.siteOf(node)) : []
      }
    })
  }
}

/**
 * As in EJS, a name is looked for beside its file and then in the roots, where one that starts with `/` begins. An
 * `.ejs` file comes before one with another extension.
 */
function firstFound<Found>(name: string, load: (name: string) => Found): Found {
  const places = name.startsWith('/') ? [name.replace(/^\/+/, ''), name] : [`./${name}`, name]
  let absence: unknown
  for (const candidate of places.flatMap((place) => (path.extname(name) ? [place] : [place + EXTENSION, place]))) {
    try {
      return load(candidate)
    } catch (error) {
      if (!(error instanceof Fault && (error.code === 'template-not-found' || error.code === 'outside-root')))
        throw error
      absence ??= error
    }
  }
  throw absence
}

function textOf(template: CompiledTemplate, render: Render, context: Context, depth: number, waits: boolean) {
  const write = (out: Output) => template.run(render, context, out, depth)
  return waits ? captureAsync(render, write) : render.withoutWaiting(() => capture(render, write))
}

/** A copy, so that a file's assignments do not reach the app's data. */
function dataOf(context: Context): object {
  return Object.fromEntries(Array.from(context.names(), (name) => [name, context.get(name)]))
}
