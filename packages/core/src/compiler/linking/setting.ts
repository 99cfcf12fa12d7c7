import type { NamedValue } from '../syntax/ast.js'
import { type KnownNames, type Origin, without } from './known-macros.js'
import { type Outlets, shadowed } from './outlets.js'

/** The `...rest` of a component or a macro that is copied in. Each entry's value is `passed`, and holds a literal or a hidden variable. */
export interface KnownRest {
  readonly name: string
  readonly entries: readonly NamedValue[]
}

/** What a statement inherits from the tags and files around it. */
export interface Setting extends Origin {
  /** The files being included and the macros being copied in, outermost first. */
  readonly files: readonly string[]
  readonly outlets: Outlets | undefined
  readonly macros: KnownNames
  readonly rest: KnownRest | undefined
}

/** The setting under new variables, which take any special meaning from their names. */
export function binding(setting: Setting, variables: readonly { readonly name: string }[]): Setting {
  const names = variables.map(({ name }) => name)
  const rest = setting.rest && !names.includes(setting.rest.name) ? setting.rest : undefined
  return { ...setting, outlets: shadowed(setting.outlets, names), macros: without(setting.macros, names), rest }
}
