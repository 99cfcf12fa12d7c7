import type { Builtins } from '../builtins/builtin.js'
import type { ParseSettings } from '../compiler/syntax/dialect.js'
import type { ActionShape } from '../compiler/syntax/user-actions.js'
import type { Variant } from '../compiler/variant.js'
import { errorAt, wholeFile } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import { noSuchBlock } from '../errors/suggest.js'
import { BY_PLACE, type EscapingSettings } from '../runtime/escape/policy.js'
import { helpers } from '../runtime/helpers.js'
import { type Factory, factoryFrom } from '../runtime/instantiate.js'
import type { CodeSite, Need, Program } from '../runtime/program.js'
import { lookupOf, NEEDS } from '../runtime/program.js'

/** Raise it with any change to this layout, to the shape of generated code, or to what that code calls. */
export const PRECOMPILED_FORMAT = 3

/** The default export of a module that `strana compile` wrote. What else it holds is not part of the interface. */
export interface Precompiled {
  readonly format: number
}

/** A span by its file's index, with the index of the site that led to it or -1, and 1 if it leads on to a template. */
export type StoredSite = readonly [
  file: number,
  start: number,
  end: number,
  via: number,
  leadsOn: number,
  lookup?: StoredLookup,
]

/** Its need is an index in `NEEDS`. What is empty at the end is left out. */
export type StoredLookup = readonly [need: number, name: string, owner?: string, next?: string, ...locals: string[]]

export type StoredProgram = readonly [
  inherits: boolean,
  endsInText: boolean,
  inlined: number,
  create: (links: Parameters<Factory>[2]) => ReturnType<Factory>,
]

export interface StoredTemplate extends Source {
  readonly autoescape: boolean
  readonly blocks: readonly string[]
  /** The index in `programs` for each variant's key. */
  readonly variants: Readonly<Record<string, number>>
}

/** The settings that `strana compile` read a module's sources with. An app need not give them to the engine again. */
export interface Recipe extends Omit<ParseSettings, 'nunjucksDialect'>, EscapingSettings {
  readonly extension: string
  readonly includeDepth: number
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
  /** Each comes after the one that led to it. */
  readonly sites: readonly StoredSite[]
  /** `null` stands for a variant that does not compile, such as a script's partial on its own. */
  programs(runtime: Parameters<Factory>[0], sites: readonly CodeSite[]): readonly (StoredProgram | null)[]
}

/** What the engine's libraries offer now. It is a new object whenever they change. */
export interface Offered {
  readonly actions: Recipe['actions']
  readonly builtIns: Builtins
}

/** Gives nothing for a variant that has a fault, which compiling it again will raise. */
export type Programs = (
  views: StoredViews,
  template: StoredTemplate,
  variant: Variant,
  offered: Offered,
) => Program<Factory> | undefined

export interface PrecompiledViews {
  readonly stored: StoredViews
  /** A module of the current format runs as it is. An earlier one is compiled again, view by view as each is first used. */
  readonly isCurrent: boolean
  readonly templates: ReadonlyMap<string, StoredTemplate>
}

export function readPrecompiled(module: Precompiled, current = PRECOMPILED_FORMAT): PrecompiledViews {
  const refusal = refusalOf(module.format, current)
  if (refusal) throw staleViews(refusal)
  const stored = module as StoredViews
  const templates = new Map(stored.templates.map((template) => [template.name, template]))
  return { stored, isCurrent: stored.format === current, templates }
}

/** Formats 1 and 2 had only the place profile, and named no attributes. */
export function escapingOf({ format, escaping, scriptAttributes, urlAttributes }: StoredHeader): EscapingSettings {
  return format < 3 ? BY_PLACE : { escaping, scriptAttributes, urlAttributes }
}

export function staleViews(reason: string): TypeError {
  return new TypeError(`the precompiled views ${reason}; recompile them with "strana compile"`)
}

function refusalOf(format: unknown, current: number): string | undefined {
  if (format === current) return undefined
  if (typeof format !== 'number') return 'are not the default export of a compiled module'
  if (!Number.isInteger(format) || format < 1 || format > current)
    return `have format ${format}, and this version of Strana reads formats 1 to ${current}`
  if (canGenerateCode()) return undefined
  return 'come from an earlier version of Strana, and cannot be brought up to date where code generation is forbidden'
}

function canGenerateCode(): boolean {
  // workerd may allow it while a worker starts, and never does in a request.
  if (Reflect.get(globalThis, 'navigator')?.userAgent === 'Cloudflare-Workers') return false
  try {
    factoryFrom('')
    return true
  } catch {
    return false
  }
}

/** A module's sites and programs, which all engines share. */
const opened = new WeakMap<StoredViews, { sites: CodeSite[]; programs: ReturnType<StoredViews['programs']> }>()

export const storedProgram: Programs = (views, template, variant) => {
  let module = opened.get(views)
  if (!module) {
    const sites = sitesOf(views)
    module = { sites, programs: views.programs(helpers, sites) }
    opened.set(views, module)
  }
  const stored = programFor(template, variant, module.programs)
  if (stored === null) return undefined
  const [inherits, endsInText, inlined, create] = stored
  return { inherits, endsInText, inlined, code: (_runtime, _sites, links) => create(links), sites: module.sites }
}

function sitesOf({ templates, sites: stored }: StoredViews): CodeSite[] {
  const sites: CodeSite[] = []
  const lookupFrom = ([need, name, owner = '', next, ...locals]: StoredLookup) =>
    lookupOf(NEEDS[need] as Need, name, { owner, next: next || undefined, locals })
  for (const [file, start, end, via, leadsOn, lookup] of stored) {
    sites.push({
      span: { source: templates[file] as Source, start, end },
      via: via === -1 ? undefined : sites[via],
      leadsOn: leadsOn === 1,
      lookup: lookup && lookupFrom(lookup),
    })
  }
  return sites
}

function programFor(
  { name, blocks, variants }: StoredTemplate,
  variant: Variant,
  programs: ReturnType<StoredViews['programs']>,
) {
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
