import type { Builtins } from '../builtins/builtin.js'
import type { Syntax } from '../compiler/syntax/spelling.js'
import type { ActionShape } from '../compiler/syntax/user-actions.js'
import type { Variant } from '../compiler/variant.js'
import { errorAt, wholeFile } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import { noSuchBlock } from '../errors/suggest.js'
import type { Factory } from '../runtime/instantiate.js'
import type { CodeSite, Program, Traits } from '../runtime/program.js'
import { type Format1, recipeOfFormat1 } from './format-1.js'
import { canGenerateCode, ModuleSources, type Recipe } from './recompile.js'

/** Raise it with any change to this layout, to the shape of generated code, or to what that code calls. */
export const PRECOMPILED_FORMAT = 3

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

/** Later versions compile a module again from this and its templates' sources, so a new format only ever adds to them. */
export interface StoredHeader extends Precompiled, Omit<Recipe, 'actions'> {
  readonly actions: readonly (Omit<ActionShape, 'pattern'> & {
    readonly name: string
    readonly pattern: string | null
  })[]
}

export interface StoredViews extends StoredHeader {
  readonly templates: readonly StoredTemplate[]
  /** `null` for a variant that does not compile, such as a script's partial on its own. */
  readonly programs: readonly (StoredProgram | null)[]
}

/** What the engine's libraries offer now. It is a new object whenever they change. */
interface Offered {
  readonly actions: Recipe['actions']
  readonly builtIns: Builtins
}

export interface PrecompiledViews {
  readonly extension: string
  readonly syntax: Syntax
  readonly sources: readonly (readonly [name: string, text: string])[]
  autoescape(name: string): boolean | undefined
  /** Nothing if the source is not the one that was compiled, or has a fault, which compiling it again will raise. */
  program(source: Source, variant: Variant, offered: Offered): Program<Factory> | undefined
}

type Programs = (template: StoredTemplate, variant: Variant, offered: Offered) => Program<Factory> | undefined

/** A module of the `current` format runs as it is. An earlier one is compiled again, view by view as each is first used. */
export function readPrecompiled(module: Precompiled, current = PRECOMPILED_FORMAT): PrecompiledViews {
  const refusal = refusalOf(module.format, current)
  if (refusal) throw new TypeError(`the precompiled views ${refusal}; recompile them with "strana compile"`)
  const views = module as StoredViews
  const { format, extension, syntax, templates } = views
  const byName = new Map(templates.map((template) => [template.name, template]))
  const programs = format === current ? storedPrograms(views) : recompiledPrograms(views)

  return {
    extension,
    syntax,
    sources: templates.map(({ name, text }) => [name, text]),
    autoescape: (name) => byName.get(name)?.autoescape,
    program(source, variant, offered) {
      const template = byName.get(source.name)
      return template?.text === source.text ? programs(template, variant, offered) : undefined
    },
  }
}

function refusalOf(format: unknown, current: number): string | undefined {
  if (format === current) return undefined
  if (typeof format !== 'number') return 'are not the default export of a compiled module'
  if (!Number.isInteger(format) || format < 1 || format > current)
    return `have format ${format}, and this version of Strana reads formats 1 to ${current}`
  if (canGenerateCode()) return undefined
  return 'come from an earlier version of Strana, and cannot be brought up to date where code generation is forbidden'
}

function recompiledPrograms(views: StoredViews): Programs {
  const known = new WeakMap<Offered, ModuleSources>()
  return (template, variant, offered) => {
    const sources = known.get(offered) ?? new ModuleSources(views.templates, recipeOf(views, offered))
    known.set(offered, sources)
    return sources.program(template, variant, offered.builtIns)
  }
}

function recipeOf(views: StoredViews, offered: Offered): Recipe {
  if (views.format === 1) return recipeOfFormat1(views as Format1, offered.actions)
  const shapes = views.actions.map((shape) => [shape.name, { ...shape, pattern: shape.pattern ?? undefined }] as const)
  return { ...views, actions: new Map(shapes) }
}

function storedPrograms({ templates, programs }: StoredViews): Programs {
  const siteFrom = ([file, start, end, via, leadsOn]: StoredSite, chain: readonly StoredSite[]): CodeSite => ({
    span: { source: templates[file] as Source, start, end },
    via: via === -1 ? undefined : siteFrom(chain[via] as StoredSite, chain),
    leadsOn: leadsOn === 1,
  })

  return (template, variant) => {
    const stored = programFor(template, variant, programs)
    if (stored === null) return undefined
    const { create, sites, chain, ...traits } = stored
    return { ...traits, code: create, sites: sites.map((site) => siteFrom(site, chain)) }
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
