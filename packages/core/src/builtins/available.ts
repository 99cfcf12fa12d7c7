import type { Modifier } from '../runtime/program.js'
import type { Builtin, Builtins } from './builtin.js'
import { FUNCTIONS } from './functions.js'
import { builtinModifiers } from './index.js'
import { lazy } from './memo.js'
import { nunjucksBuiltins } from './nunjucks/keys.js'

/** The built-ins that these modifiers of an app's libraries leave in place. */
export function builtinsBeside(modifiers: ReadonlyMap<string, Modifier>): Builtins {
  const ofNunjucks = lazy(() => new Map(nunjucksBuiltins(modifiers)))
  const get = (key: string): Builtin | undefined => {
    if (key.includes(' ')) return FUNCTIONS.get(key) ?? ofNunjucks().get(key)
    return modifiers.has(key) ? undefined : builtinModifiers().get(key)
  }
  const has = (key: string) => get(key) !== undefined
  return {
    get,
    has,
    keys: () => [...builtinModifiers().keys(), ...FUNCTIONS.keys(), ...ofNunjucks().keys()].filter(has),
  }
}
