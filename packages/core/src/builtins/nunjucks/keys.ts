import type { Modifier } from '../../runtime/program.js'
import type { Builtin } from '../builtin.js'
import { INSERTED_ARGUMENT, nunjucksFilters, nunjucksGlobals, nunjucksTests } from './index.js'
import { escapingArgument } from './inserting.js'
import { operations } from './operations.js'
import { selectingWith } from './selecting.js'
import { tableOf } from './table.js'

/*
 * The names under which the parser asks for these built-ins. Each has a space, so no other syntax can write it.
 */

export type Operation = keyof ReturnType<typeof operations>

export const filterKey = (name: string) => `filter ${name}`
export const escapingKey = (name: string) => `escaping ${name}`
export const testKey = (name: string) => `test ${name}`
export const operationKey = (name: string) => `operation ${name}`

export function globalKey(name: string): string | undefined {
  return nunjucksGlobals().has(name) ? `global ${name}` : undefined
}

/** All of them by key, but for the filters that a library has replaced. Its modifiers serve as tests too. */
export function nunjucksBuiltins(modifiers: ReadonlyMap<string, Modifier>): [string, Builtin][] {
  const keyed = (table: Iterable<[string, Builtin]>, keyOf: (name: string) => string | undefined) =>
    [...table].map(([name, builtin]): [string, Builtin] => [keyOf(name) as string, builtin])
  const filters = [...nunjucksFilters(), ...tableOf({}, selectingWith(modifiers))].filter(
    ([name]) => !modifiers.has(name),
  )
  const escaping = filters.flatMap(([name, filter]): [string, Builtin][] => {
    const index = INSERTED_ARGUMENT.get(name)
    return index === undefined ? [] : [[name, escapingArgument(filter, index)]]
  })
  return [
    ...keyed(filters, filterKey),
    ...keyed(escaping, escapingKey),
    ...keyed(nunjucksTests(), testKey),
    ...keyed(nunjucksGlobals(), globalKey),
    ...keyed(Object.entries(operations()), operationKey),
  ]
}
