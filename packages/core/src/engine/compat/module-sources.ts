import type { Builtins } from '../../builtins/builtin.js'
import type { Files } from '../../compiler/analysis/ancestors.js'
import { compile } from '../../compiler/compile.js'
import type { ParsedFile } from '../../compiler/syntax/ast.js'
import { parse } from '../../compiler/syntax/parser.js'
import type { Variant } from '../../compiler/variant.js'
import { locateThrough } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import { type Factory, factoryFrom } from '../../runtime/instantiate.js'
import type { Program } from '../../runtime/program.js'
import { type FinderSettings, find } from '../loading/finder.js'
import type { Recipe } from '../precompiled.js'

/** A module's sources, read as they were when it was written: they reach only one another, whatever else the engine has. */
export class ModuleSources implements Files {
  readonly includeDepth: number
  readonly nesting: number
  readonly #recipe: Recipe
  readonly #finder: FinderSettings
  readonly #parsed = new Map<string, ParsedFile>()

  constructor(sources: readonly Source[], recipe: Recipe) {
    const memory = new Map(sources.map(({ name, text }) => [name, text]))
    this.includeDepth = recipe.includeDepth
    this.nesting = recipe.nesting
    this.#recipe = recipe
    this.#finder = {
      roots: [],
      memory,
      loader: undefined,
      extension: recipe.extension,
      otherExtensions: [],
      sourceBytes: Infinity,
    }
  }

  parsed(source: Source): ParsedFile {
    const file = this.#parsed.get(source.name) ?? {
      source,
      body: parse(source, { ...this.#recipe, nunjucksDialect: undefined }),
    }
    this.#parsed.set(source.name, file)
    return file
  }

  readonly load: Files['load'] = (name, site) => {
    try {
      return this.parsed(find(name, site.span.source, this.#finder).read())
    } catch (error) {
      throw locateThrough(error, site)
    }
  }

  /** The engine's libraries supply the modifiers, as they did for the module's own code. */
  program(source: Source, variant: Variant, builtIns: Builtins): Program<Factory> {
    const file = this.parsed(source)
    const program = compile({
      file,
      variant,
      parents: [],
      files: this,
      builtIns,
      printsInvalid: true,
      escaping: this.#recipe,
      sharedTables: undefined,
    })
    return { ...program, code: factoryFrom(program.code) }
  }
}
