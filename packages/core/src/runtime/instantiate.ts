import { errorAt, locate, locateThrough, quote, TemplateError } from '../errors.js'
import type { Source } from '../source.js'
import type { Action, ActionTag } from './actions.js'
import { helpers } from './helpers.js'
import type { CodeSite, Entry, FormName, Modifier, Traits, Unit } from './program.js'
import type { Render, Resolver } from './render.js'

/** What a compiled template is bound to. */
export interface Host {
  vocabulary(): { readonly modifiers: ReadonlyMap<string, Modifier>; readonly actions: ReadonlyMap<string, Action> }
  include(name: string, from: Source, form: FormName, autoescape: boolean): Unit<Render>
  /** The same template again, linked with one more chosen parent. */
  withParent(name: string, from: Source): Unit<Render>
}

/** How generated code reaches its host. Sites are given by their index. */
interface Links {
  modifiers(): ReadonlyMap<string, Modifier>
  action(name: string, nodeId: string, site: number): ActionTag
  include(form: FormName, autoescape: boolean, site: number): Resolver
  parent(site: number): Resolver
  locate(thrown: unknown, site: number): TemplateError
}

/** A compiled template before it is bound. It holds no reference to an engine, so it can be written to a module. */
export interface Program extends Traits {
  readonly create: (runtime: typeof helpers, links: Links) => Entry<Render>
  readonly sites: readonly CodeSite[]
}

export function instantiate({ create, sites, inherits, endsInText, inlined }: Program, host: Host): Unit<Render> {
  const siteAt = (index: number) => sites[index] as CodeSite
  const run = create(helpers, {
    modifiers: () => host.vocabulary().modifiers,
    action(name, nodeId, site) {
      const action = host.vocabulary().actions.get(name)
      if (action) return { action, nodeId }
      throw errorAt(
        siteAt(site),
        'no-such-action',
        `no action ${quote(name)}; give the engine the libraries that the views were compiled with`,
      )
    },
    include: (form, autoescape, site) => (name) => host.include(name, siteAt(site).span.source, form, autoescape),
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
  })
  return { run, inherits, endsInText, inlined }
}
