import type { Render } from '../runtime/render.js'

/** What the compiler must know to call a built-in modifier. */
interface Traits {
  /** A missing name ahead of it is no error. */
  readonly takesMissing: boolean
  /** It reads all through its value, so an async render first awaits what the value holds. */
  readonly readsWhole: boolean
  /** Its first argument is a key. One that the template does not spell out arrives as a `ComputedKey`. */
  readonly takesKey: boolean
  /** A function of the same name in the data comes first, since apps had such helpers before the built-in existed. */
  readonly yields: boolean
}

export interface Builtin extends Traits {
  readonly apply: (this: Render, value: unknown, ...args: unknown[]) => unknown
  /** The least and most arguments, not counting the value. */
  readonly arity: readonly [least: number, most: number]
}

/** Modifiers by name, and under keys with a space the built-ins that only a parser names. */
export interface Builtins {
  get(key: string): Builtin | undefined
  has(key: string): boolean
  keys(): string[]
}

const USUAL: Traits = { takesMissing: false, readsWhole: false, takesKey: false, yields: false }

export function builtin<const Least extends number = 0, const Most extends number = Least>(
  apply: Builtin['apply'],
  least = 0 as Least,
  most = least as number as Most,
  traits?: Partial<Traits>,
): Builtin & { readonly arity: NoInfer<readonly [Least, Most]> } {
  return { ...USUAL, ...traits, apply, arity: [least, most] }
}

/** What is wrong with giving it `count` arguments beside the value, if anything. `shown` more are counted in the message. */
export function arityFault(
  name: string,
  { arity: [least, most] }: Builtin,
  count: number,
  shown = 0,
): string | undefined {
  if (count >= least && count <= most) return undefined
  const wanted = least === most ? `${least + shown}` : `${least + shown} to ${most + shown}`
  return `"${name}" takes ${wanted} argument${wanted === '1' ? '' : 's'}, and is given ${count + shown}`
}
