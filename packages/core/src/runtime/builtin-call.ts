import type { Warn } from './warnings.js'

/**
 * Where a built-in is found. `modifier` and `function` serve Strana's two spellings, and the others serve Nunjucks.
 * No template can name an `operation`: the parser makes one of an operator or a tag.
 */
export type BuiltinTable = 'modifier' | 'function' | 'filter' | 'test' | 'global' | 'operation'

export interface BuiltinName {
  readonly table: BuiltinTable
  readonly name: string
}

/** What the compiler knows of one call of a built-in. */
export interface BuiltinCall {
  readonly warn: Warn
  /** The positions, among the arguments after the value, of those that may be data since they are no literals. */
  readonly computed: readonly number[]
  /** Whether `safe` follows in the same chain. */
  readonly isVouchedFor: boolean
}
