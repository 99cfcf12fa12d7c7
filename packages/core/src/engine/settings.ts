import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { builtinsBeside } from '../builtins/available.js'
import type { Builtins } from '../builtins/builtin.js'
import type { Dialect } from '../compiler/syntax/dialect.js'
import type { Syntax } from '../compiler/syntax/spelling.js'
import { isUrl } from '../realms.js'
import type { Action } from '../runtime/actions.js'
import { BY_PLACE, type EscapingSettings } from '../runtime/escape/policy.js'
import { DEFAULT_SCHEMES } from '../runtime/escape/url.js'
import { MarkupCache } from '../runtime/parts/cache-store.js'
import type { Limits, Modifier, RenderSettings } from '../runtime/program.js'
import type { Receiving } from '../runtime/render.js'
import type { AddedSyntax } from './added-syntax.js'
import { checkEngineOptions, checkFolders, checkHostOptions } from './check-options.js'
import type { Library } from './library.js'
import type { FinderSettings } from './loading/finder.js'
import { type EngineOptions, type HostOptions, NUNJUCKS_HOOKS, type Root } from './options.js'
import { escapingOf, type PrecompiledViews, readPrecompiled, staleViews } from './precompiled.js'

/** An engine's options, checked and with their defaults. */
export interface Settings extends RenderSettings, EscapingSettings, Receiving, FinderSettings {
  /** The options as they were given, to tell a default from a choice. */
  readonly given: EngineOptions
  readonly libraries: readonly Library[]
  readonly precompiled: PrecompiledViews | undefined
  readonly syntax: Syntax
  readonly syntaxes: readonly AddedSyntax[]
  readonly njkSyntax: Syntax
  readonly nunjucksDialect: Dialect | undefined
  readonly trimBlocks: boolean
  readonly lstripBlocks: boolean
  readonly autoescape: (name: string) => boolean
  readonly layout: string | false
  /** Engines that are derived for a host share it. */
  readonly markupCache: MarkupCache
  readonly cacheMax: number
  readonly revalidate: number
}

/** The actions and modifiers that templates can name. */
export interface Vocabulary {
  readonly actions: ReadonlyMap<string, Action>
  /** The libraries' own. */
  readonly modifiers: ReadonlyMap<string, Modifier>
  /** Those that no library has replaced. */
  readonly builtIns: Builtins
}

export const DEFAULT_ENGINE_OPTIONS: EngineOptions = { stringIfInvalid: 'Invalid method call' }

const DEFAULT_LIMITS: Limits = {
  sourceBytes: 8 * 1024 * 1024,
  nesting: 200,
  includeDepth: 200,
  repeat: 10_000_000,
  outputBytes: 256 * 1024 * 1024,
}

export function settingsFrom(options: EngineOptions): Settings {
  const given = checkEngineOptions(options)
  const { autoescape, cache } = given
  const precompiled = given.precompiled && readPrecompiled(given.precompiled)
  const roots = rootsFrom(given.root ?? 'templates')
  // An app that is deployed with precompiled views keeps its options and leaves the folder behind.
  if (given.root && !precompiled) checkFolders(roots)
  const limits = { ...DEFAULT_LIMITS, ...given.limits }
  const inMemory = Object.entries(given.templates ?? {}).map(
    ([name, text]) => [path.posix.normalize(name), text] as const,
  )
  const inModule = (precompiled?.stored.templates ?? []).map(({ name, text }) => [name, text] as const)
  const syntax = given.syntax ?? precompiled?.stored.syntax ?? 'strana'
  const syntaxes = [...(given.syntaxes ?? [])]
  const byDefault = (name: string) =>
    precompiled?.templates.get(name)?.autoescape ?? !/\.txt(?:\.ptm|\.dtl)?$/i.test(name)

  return {
    given,
    roots,
    precompiled,
    limits,
    memory: new Map([...inModule, ...inMemory]),
    loader: given.loader,
    sourceBytes: limits.sourceBytes,
    extension: dotted(given.extension ?? precompiled?.stored.extension ?? (syntax === 'nunjucks' ? '.njk' : '.ptm')),
    // While an app moves, a name finds its view in either syntax.
    otherExtensions: syntaxes.length > 0 ? ['.ptm', ...syntaxes.map(({ extension }) => extension)] : [],
    libraries: [...(given.libraries ?? [])],
    globals: given.globals ?? {},
    syntax,
    syntaxes,
    njkSyntax: syntax === 'django' ? syntax : 'nunjucks',
    nunjucksDialect: given[NUNJUCKS_HOOKS]?.dialect,
    receiver: given[NUNJUCKS_HOOKS]?.receiver,
    strict: given.strict ?? true,
    strictByChoice: given.strict === true,
    stringIfInvalid: given.stringIfInvalid,
    locale: given.locale,
    timeZone: given.timeZone,
    trimBlocks: given.trimBlocks ?? false,
    lstripBlocks: given.lstripBlocks ?? false,
    autoescape: typeof autoescape === 'boolean' ? () => autoescape : (autoescape ?? byDefault),
    ...escapingFrom(given, precompiled),
    urlSchemes: new Set([
      ...DEFAULT_SCHEMES,
      ...(given.urlSchemes ?? []).map((scheme) => scheme.toLowerCase().replace(':', '')),
    ]),
    layout: given.layout ?? false,
    onError: given.onError,
    markupCache: new MarkupCache(cache),
    cacheMax: cache.max ?? 500,
    revalidate: cache.revalidate ?? 0,
  }
}

/** A module's code is escaped already, so an engine that asks for something else would silently not get it. */
function escapingFrom(given: EngineOptions, precompiled: PrecompiledViews | undefined): EscapingSettings {
  const stored = precompiled ? escapingOf(precompiled.stored) : BY_PLACE
  const names = (list: readonly string[]) => [...new Set(list.map((name) => name.toLowerCase()))].sort()
  const settings: EscapingSettings = {
    escaping: given.escaping ?? stored.escaping,
    scriptAttributes: names(given.scriptAttributes ?? stored.scriptAttributes),
    urlAttributes: names(given.urlAttributes ?? stored.urlAttributes),
  }
  for (const key of Object.keys(settings) as (keyof EscapingSettings)[]) {
    if (precompiled && String(settings[key]) !== String(stored[key]))
      throw staleViews(`were compiled with another "${key}"`)
  }
  return settings
}

export function settingsForHost(settings: Settings, options: HostOptions): Settings {
  const { root, extension, production } = checkHostOptions(options)
  const { given } = settings
  return {
    ...settings,
    roots: root ? [...new Set([...rootsFrom(root), ...(given.root ? settings.roots : [])])] : settings.roots,
    extension: extension && !given.extension ? dotted(extension) : settings.extension,
    revalidate: given.cache?.revalidate ?? (production ? Infinity : 0),
  }
}

export function vocabularyOf({ libraries }: Settings): Vocabulary {
  const modifiers = new Map(libraries.flatMap((library) => [...library.modifiers]))
  return {
    actions: new Map(libraries.flatMap((library) => [...library.actions])),
    modifiers,
    builtIns: builtinsBeside(modifiers),
  }
}

function rootsFrom(root: Root | readonly Root[]): string[] {
  return [root].flat().map((one) => path.resolve(isUrl(one) || one.startsWith('file:') ? fileURLToPath(one) : one))
}

function dotted(extension: string): string {
  return extension.startsWith('.') ? extension : `.${extension}`
}
