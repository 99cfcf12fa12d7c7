import { type KnownNames, type Origin, without } from './known-macros.js'
import { type Outlets, shadowed } from './outlets.js'

/** What a statement inherits from the tags and files around it. */
export interface Setting extends Origin {
  /** The files being included and the macros being copied in, outermost first. */
  readonly files: readonly string[]
  readonly outlets: Outlets | undefined
  readonly macros: KnownNames
}

/** The setting under new variables, which take any special meaning from their names. */
export function binding(setting: Setting, variables: readonly { readonly name: string }[]): Setting {
  const names = variables.map(({ name }) => name)
  return { ...setting, outlets: shadowed(setting.outlets, names), macros: without(setting.macros, names) }
}
