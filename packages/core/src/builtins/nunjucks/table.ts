import { type Builtin, builtin } from '../builtin.js'
import { lazy } from '../memo.js'

type Functions = Readonly<Record<string, Builtin['apply']>>

/**
 * A table that is made when it is first wanted. Nunjucks never counts arguments, so each of these takes any number.
 * A global may lack even the first.
 */
export function tableOf(functions: Functions, thatReadWhole: Functions = {}): () => ReadonlyMap<string, Builtin> {
  const entries = (group: Functions, readsWhole: boolean) =>
    Object.entries(group).map(([name, apply]) => [name, builtin(apply, -1, Infinity, { readsWhole })] as const)
  return lazy(() => new Map([...entries(functions, false), ...entries(thatReadWhole, true)]))
}
