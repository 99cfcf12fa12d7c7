import type { Modifier } from '../runtime/program.js'
import type { Builtins, BuiltinTable, Table } from './builtin.js'
import { builtinFunctions } from './functions.js'
import { builtinModifiers } from './index.js'
import { lazy } from './memo.js'
import { filtersWith, nunjucksGlobals, nunjucksTests } from './nunjucks/index.js'
import { operations } from './operations.js'

/** The built-ins that these modifiers of an app's libraries leave in place. Each table is made when it is first used. */
export function builtinsBeside(modifiers: ReadonlyMap<string, Modifier>): Builtins {
  const tables: Record<BuiltinTable, () => Table> = {
    modifier: builtinModifiers,
    function: builtinFunctions,
    filter: lazy(() => filtersWith(modifiers)),
    test: nunjucksTests,
    global: nunjucksGlobals,
    operation: operations,
  }
  const isReplaced = (table: BuiltinTable, name: string) =>
    (table === 'modifier' || table === 'filter') && modifiers.has(name)
  return {
    get: ({ table, name }) => (isReplaced(table, name) ? undefined : tables[table]().get(name)),
    names: (table) => [...tables[table]().keys()].filter((name) => !isReplaced(table, name)),
  }
}
