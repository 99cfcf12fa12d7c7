import type { Builtin } from '../builtin.js'
import { NUNJUCKS_FILTERS, NUNJUCKS_GLOBALS, NUNJUCKS_TESTS } from './index.js'
import { OPERATIONS } from './operations.js'

/*
 * The names under which the parser asks for these built-ins. Each has a space, so no other syntax can write it.
 */

export type Operation = keyof typeof OPERATIONS

export const filterKey = (name: string) => `filter ${name}`
export const testKey = (name: string) => `test ${name}`
export const operationKey = (name: string) => `operation ${name}`

export function globalKey(name: string): string | undefined {
  return NUNJUCKS_GLOBALS.has(name) ? `global ${name}` : undefined
}

/** All of them by key, but for the filters that a library has replaced. */
export function nunjucksBuiltins(replaced: ReadonlyMap<string, unknown>): [string, Builtin][] {
  const keyed = (table: Iterable<[string, Builtin]>, keyOf: (name: string) => string | undefined) =>
    [...table].map(([name, builtin]): [string, Builtin] => [keyOf(name) as string, builtin])
  return [
    ...keyed(
      [...NUNJUCKS_FILTERS].filter(([name]) => !replaced.has(name)),
      filterKey,
    ),
    ...keyed(NUNJUCKS_TESTS, testKey),
    ...keyed(NUNJUCKS_GLOBALS, globalKey),
    ...keyed(Object.entries(OPERATIONS), operationKey),
  ]
}
