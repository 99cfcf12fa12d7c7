import { type Builtin, builtin } from '../builtin.js'

type Functions = Readonly<Record<string, Builtin['apply']>>

/** Nunjucks never counts arguments, so each of these takes any number. A global may lack even the first. */
export function tableOf(functions: Functions, thatReadWhole: Functions = {}): ReadonlyMap<string, Builtin> {
  const entries = (group: Functions, readsWhole: boolean) =>
    Object.entries(group).map(([name, apply]) => [name, builtin(apply, -1, Infinity, { readsWhole })] as const)
  return new Map([...entries(functions, false), ...entries(thatReadWhole, true)])
}
