import { errorAt, Fault, locate, locateThrough, quote, TemplateError } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import type { Action, ActionTag } from './actions.js'
import type { BuiltinCall, BuiltinName, BuiltinTable } from './builtin-call.js'
import type { Libraries } from './calls.js'
import { helpers } from './helpers.js'
import type { CacheHost, CacheTag } from './parts/cache.js'
import type { CodeSite, FormName, Modifier, PageLanguage, Program } from './program.js'
import type { CompiledTemplate, Resolver } from './render.js'
import type { Warn, Warnings } from './warnings.js'

interface LinkedBuiltin {
  readonly apply: Modifier
  readonly prepare: ((call: BuiltinCall) => Modifier) | undefined
}

/** What a compiled template is bound to. */
export interface Host {
  readonly warnings: Warnings
  vocabulary(): {
    readonly modifiers: ReadonlyMap<string, Modifier>
    readonly actions: ReadonlyMap<string, Action>
    readonly builtIns: {
      get(builtin: BuiltinName): LinkedBuiltin | undefined
      names(table: BuiltinTable): string[]
    }
  }
  include(name: string, from: Source, form: FormName, autoescape: boolean, language: PageLanguage): CompiledTemplate
  import(name: string, from: Source, form: FormName, autoescape: boolean): CompiledTemplate
  caching(): CacheHost
  /** The same template again, linked with one more chosen parent. */
  withParent(name: string, from: Source): CompiledTemplate
}

/** How generated code reaches its host. Sites are given by their index. */
interface Links extends Libraries {
  /** With a site, the function is for that call alone. The rest is as in `BuiltinCall`. */
  builtin(table: BuiltinTable, name: string, site?: number, computed?: number[], isVouchedFor?: boolean): Modifier
  action(name: string, nodeId: string, site: number): ActionTag
  include(form: FormName, autoescape: boolean, site: number, language: PageLanguage, mayBeMissing: boolean): Resolver
  import(form: FormName, autoescape: boolean, site: number): Resolver
  parent(site: number): Resolver
  locate(thrown: unknown, site: number): TemplateError
  warn(site: number): Warn
  cache(digest: string, site: number): CacheTag
}

/** What a program's code is the body of. */
export type Factory = (runtime: typeof helpers, sites: readonly CodeSite[], links: Links) => CompiledTemplate['run']

const NOTHING: CompiledTemplate = { run() {}, inherits: false, endsInText: true, inlined: 0 }

export function factoryFrom(code: string): Factory {
  return new Function('runtime', 'sites', 'links', `"use strict";\n${code}`) as Factory
}

export function instantiate(
  { code, sites, inherits, endsInText, inlined }: Program<Factory>,
  host: Host,
): CompiledTemplate {
  const siteAt = (index: number) => sites[index] as CodeSite
  const run = code(helpers, sites, {
    modifiers: () => host.vocabulary().modifiers,
    builtinNames: () => host.vocabulary().builtIns.names('modifier'),
    builtin(table, name, site, computed = [], isVouchedFor = false) {
      const { builtIns, modifiers } = host.vocabulary()
      const builtin = builtIns.get({ table, name })
      // An engine may have a library that its precompiled views were not compiled with.
      if (!builtin) return modifiers.get(name) as Modifier
      if (!builtin.prepare || site === undefined) return builtin.apply
      return builtin.prepare({ warn: host.warnings.at(siteAt(site).span), computed, isVouchedFor })
    },
    action(name, nodeId, site) {
      const action = host.vocabulary().actions.get(name)
      if (action) return { action, nodeId }
      throw errorAt(
        siteAt(site),
        'no-such-action',
        `no action ${quote(name)}; give the engine the libraries that the views were compiled with`,
      )
    },
    include: (form, autoescape, site, language, mayBeMissing) => (name) => {
      try {
        return host.include(name, siteAt(site).span.source, form, autoescape, language)
      } catch (error) {
        // What that file itself fails to find is located already.
        if (mayBeMissing && error instanceof Fault && error.code === 'template-not-found') return NOTHING
        throw error
      }
    },
    import: (form, autoescape, site) => (name) => host.import(name, siteAt(site).span.source, form, autoescape),
    parent: (site) => (name) => {
      const { source } = siteAt(site).span
      try {
        return host.withParent(name, source)
      } catch (error) {
        // The parent is parsed before linking, which gives every other fault its chain.
        const inParent = error instanceof TemplateError && error.includeStack.length === 0 && error.file !== source.name
        throw inParent ? error.reachedFrom(siteAt(site)) : error
      }
    },
    locate: (thrown, site) => (siteAt(site).leadsOn ? locateThrough : locate)(thrown, siteAt(site)),
    warn: (site) => host.warnings.at(siteAt(site).span),
    cache: (digest, site) => ({ ...host.caching(), digest, warn: host.warnings.at(siteAt(site).span) }),
  })
  return { run, inherits, endsInText, inlined }
}
