import { type Builtin, builtin } from '../builtin.js'

type Functions = Readonly<Record<string, Builtin['apply']>>

/** Nunjucks never counts arguments, so each of these takes any number. A global may lack even the first. */
export function tableOf(functions: Functions, thatReadWhole: Functions = {}): ReadonlyMap<string, Builtin> {
  const table = new Map<string, Builtin>()
  for (const group of [functions, thatReadWhole]) {
    const traits = { readsWhole: group === thatReadWhole }
    for (const [name, apply] of Object.entries(group)) table.set(name, builtin(apply, -1, Infinity, traits))
  }
  return table
}
