import type { NamedValue } from '../syntax/ast.js'
import { type KnownNames, type Origin, without } from './known-macros.js'
import { type Outlets, shadowed } from './outlets.js'

/** The `...rest` of a component or a macro that is copied in. Each entry's value is `passed`, and holds a literal or a hidden variable. */
export interface KnownRest {
  readonly name: string
  readonly entries: readonly NamedValue[]
}

/** What a statement inherits from the tags and files around it. */
export interface LinkContext extends Origin {
  /** The files being included and the macros being copied in, outermost first. */
  readonly files: readonly string[]
  readonly outlets: Outlets | undefined
  readonly macros: KnownNames
  readonly rest: KnownRest | undefined
}

/** The context inside a scope that binds `variables`. They shadow any outlet, macro or `...rest` of the same name. */
export function withVariables(context: LinkContext, variables: readonly { readonly name: string }[]): LinkContext {
  const names = variables.map(({ name }) => name)
  const rest = context.rest && !names.includes(context.rest.name) ? context.rest : undefined
  return { ...context, outlets: shadowed(context.outlets, names), macros: without(context.macros, names), rest }
}
