import { errorAt, Fault, locate, locateThrough, quote, type TemplateError } from '../errors.js'
import type { Source } from '../source.js'
import type { Action, ActionTag } from './actions.js'
import { helpers } from './helpers.js'
import type { CodeSite, Entry, FormName, Traits, Unit } from './program.js'
import type { Render, Resolver } from './render.js'

export type Modifier = (value: unknown, ...args: unknown[]) => unknown

/** What a compiled template is bound to. */
export interface Host {
  readonly modifiers: ReadonlyMap<string, Modifier>
  readonly actions: ReadonlyMap<string, Action>
  include(name: string, from: Source, form: FormName, autoescape: boolean): Unit<Render>
  /** The same template again, linked with one more chosen parent. */
  withParent(name: string, from: Source): Unit<Render>
}

/** How generated code reaches its host. Sites are given by their index. */
interface Links {
  modifier(name: string): Modifier | undefined
  modifierNames(): Iterable<string>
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
    modifier: (name) => host.modifiers.get(name),
    modifierNames: () => host.modifiers.keys(),
    action(name, nodeId, site) {
      const action = host.actions.get(name)
      if (action) return { action, nodeId }
      throw errorAt(
        siteAt(site),
        'no-such-action',
        `no action ${quote(name)}; give the engine the libraries that the views were compiled with`,
      )
    },
    include: (form, autoescape, site) => (name) => {
      const unit = host.include(name, siteAt(site).span.source, form, autoescape)
      return autoescape ? closed(unit, name) : unit
    },
    parent: (site) => (name) => host.withParent(name, siteAt(site).span.source),
    locate: (thrown, site) => (siteAt(site).leadsOn ? locateThrough : locate)(thrown, siteAt(site)),
  })
  return { run, inherits, endsInText, inlined }
}

/** What follows a template that is chosen while rendering was escaped as HTML text, so the template must end there. */
export function closed(unit: Unit<Render>, name: string): Unit<Render> {
  if (unit.endsInText) return unit
  throw new Fault('unsafe-context', `${quote(name)} ends inside a tag, comment, script or style; close it in that file`)
}
