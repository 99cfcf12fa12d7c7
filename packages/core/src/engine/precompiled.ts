import type { Syntax } from '../compiler/syntax/spelling.js'
import type { Variant } from '../compiler/variant.js'
import { errorAt, wholeFile } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import { noSuchBlock } from '../errors/suggest.js'
import type { Factory } from '../runtime/instantiate.js'
import type { CodeSite, Program, Traits } from '../runtime/program.js'

/** Raise it with any change to this layout, to the shape of generated code, or to what that code calls. */
export const PRECOMPILED_FORMAT = 1

/** The default export of a module that `strana compile` wrote. What else it holds is not part of the interface. */
export interface Precompiled {
  readonly format: number
}

/** A span by its file's index, with the index of the site that led to it or -1, and 1 if it leads on to a template. */
export type StoredSite = readonly [file: number, start: number, end: number, via: number, leadsOn: number]

export interface StoredProgram extends Traits {
  readonly create: Factory
  readonly sites: readonly StoredSite[]
  /** The same as `sites`, for the tags that they were reached through. */
  readonly chain: readonly StoredSite[]
}

export interface StoredTemplate extends Source {
  readonly autoescape: boolean
  readonly blocks: readonly string[]
  /** The index in `programs` for each variant's key. */
  readonly variants: Readonly<Record<string, number>>
}

export interface StoredViews extends Precompiled {
  readonly extension: string
  readonly syntax: Syntax
  readonly templates: readonly StoredTemplate[]
  /** `null` for a variant that does not compile, such as a script's partial on its own. */
  readonly programs: readonly (StoredProgram | null)[]
}

export interface PrecompiledViews {
  readonly extension: string
  readonly syntax: Syntax
  readonly sources: readonly (readonly [name: string, text: string])[]
  autoescape(name: string): boolean | undefined
  /** Nothing if the source is not the one that was compiled, or has a fault, which compiling it again will raise. */
  program(source: Source, variant: Variant): Program<Factory> | undefined
}

export function readPrecompiled(module: Precompiled): PrecompiledViews {
  if (module.format !== PRECOMPILED_FORMAT) {
    const found =
      typeof module.format === 'number'
        ? `have format ${module.format}`
        : 'are not the default export of a compiled module'
    throw new TypeError(
      `the precompiled views ${found}, and this version of Strana reads format ${PRECOMPILED_FORMAT}; recompile them with "strana compile"`,
    )
  }
  const { extension, syntax, templates, programs } = module as StoredViews
  const byName = new Map(templates.map((template) => [template.name, template]))

  const siteFrom = ([file, start, end, via, leadsOn]: StoredSite, chain: readonly StoredSite[]): CodeSite => ({
    span: { source: templates[file] as Source, start, end },
    via: via === -1 ? undefined : siteFrom(chain[via] as StoredSite, chain),
    leadsOn: leadsOn === 1,
  })

  return {
    extension,
    syntax,
    sources: templates.map(({ name, text }) => [name, text]),
    autoescape: (name) => byName.get(name)?.autoescape,
    program(source, variant) {
      const template = byName.get(source.name)
      if (template?.text !== source.text) return undefined
      const stored = programFor(template, variant, programs)
      if (stored === null) return undefined
      const { create, sites, chain, ...traits } = stored
      return { ...traits, code: create, sites: sites.map((site) => siteFrom(site, chain)) }
    },
  }
}

function programFor({ name, blocks, variants }: StoredTemplate, variant: Variant, programs: StoredViews['programs']) {
  const { block } = variant
  if (block !== undefined && !blocks.includes(block)) throw noSuchBlock(name, block, blocks)
  const stored = programs[variants[variant.key] ?? -1]
  if (stored !== undefined) return stored
  throw errorAt(
    wholeFile(name),
    'template-not-found',
    'this view was precompiled with another "autoescape"; recompile it with the options that the engine has',
  )
}
