import { type Builtin, builtin } from '../builtin.js'

type Functions = Readonly<Record<string, Builtin['apply']>>

/** Nunjucks never counts arguments, so each of these takes any number. */
export function tableOf(functions: Functions, thatReadWhole: Functions = {}): ReadonlyMap<string, Builtin> {
  const table = new Map<string, Builtin>()
  for (const group of [functions, thatReadWhole]) {
    const traits = { readsWhole: group === thatReadWhole }
    for (const [name, apply] of Object.entries(group)) table.set(name, builtin(apply, 0, Infinity, traits))
  }
  return table
}
