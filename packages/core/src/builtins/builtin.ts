import type { BuiltinCall, BuiltinName, BuiltinTable } from '../runtime/builtin-call.js'
import type { Render } from '../runtime/render.js'

export type { BuiltinCall, BuiltinName, BuiltinTable }

export type Apply = (this: Render, value: unknown, ...args: unknown[]) => unknown

/** What the compiler must know to call a built-in. */
interface Traits {
  /** A missing name ahead of it is no error. */
  readonly takesMissing: boolean
  /** It reads all through its value, so an async render first awaits what the value holds. */
  readonly readsWhole: boolean
  /** Its first argument is a key. One that the template does not spell out arrives as a `ComputedKey`. */
  readonly takesKey: boolean
  /** It may give what its value holds, and so a promise. The others make a value, or give one that they were given. */
  readonly givesItem: boolean
  /** A function of the same name in the data comes first, since apps had such helpers before the built-in existed. */
  readonly yields: boolean
  /** It would read an object among its arguments as text. Named arguments make one, so both are errors. */
  readonly refusesObjects: boolean
  /** Its parameters may be given by name, and the parser puts them in order. */
  readonly takesKeywords: boolean
  /** The position of an argument that it puts into markup, and escapes if it may be data. */
  readonly insertedArgument: number | undefined
}

export interface Builtin extends Traits {
  readonly apply: Apply
  /** Makes the function for one call in a template, if that needs to know more than `apply` does. */
  readonly prepare: ((call: BuiltinCall) => Apply) | undefined
  /** The least and most arguments, not counting the value. */
  readonly arity: readonly [least: number, most: number]
  /** The names of the parameters after the value. */
  readonly parameters: readonly string[]
  /** One sentence for the editor. */
  readonly help: string
}

export type Table = ReadonlyMap<string, Builtin>

/** The built-ins that an app's libraries leave in place. */
export interface Builtins {
  get(builtin: BuiltinName): Builtin | undefined
  names(table: BuiltinTable): string[]
}

type Definition = Partial<Traits> & { readonly parameters?: readonly string[]; readonly help?: string } & (
    | { readonly apply: Apply; readonly prepare?: never }
    | { readonly prepare: (call: BuiltinCall) => Apply; readonly apply?: never }
  )

/** A name for each parameter, which ends in `?` for an optional one. */
type Names<Parameters> = {
  readonly [Index in keyof Parameters]-?: Partial<Pick<Parameters, Index>> extends Pick<Parameters, Index>
    ? `${string}?`
    : string
}

type Described<Signature> = Signature extends (value: never, ...rest: infer Rest) => unknown
  ? { readonly help: string } & (Rest extends []
      ? { readonly parameters?: never }
      : { readonly parameters: Names<Rest> })
  : never

/** The `signature` is only a type, for the type checker. */
export interface Typed<Signature> extends Builtin {
  readonly signature?: Signature
}

/** A call from an app's own code, which has no place in a template. */
const FROM_CODE: BuiltinCall = { warn() {}, computed: [], isVouchedFor: false }

const USUAL = {
  ...{ takesMissing: false, readsWhole: false, takesKey: false, yields: false, takesKeywords: false },
  ...{
    givesItem: false,
    refusesObjects: false,
    insertedArgument: undefined,
    apply: undefined,
    prepare: undefined,
    parameters: [],
    help: '',
  },
}

/** A built-in that takes any number of arguments, as all do in Nunjucks. A global may lack even the first. */
export function builtin(definition: Definition): Builtin {
  const whole = { ...USUAL, ...definition }
  return { ...whole, apply: whole.apply ?? (whole.prepare?.(FROM_CODE) as Apply), arity: [-1, Infinity] }
}

/** A built-in of Strana's own spellings. `Signature` is its type as a template calls it, with the value first. */
export function modifier<Signature>(definition: Definition & NoInfer<Described<Signature>>): Typed<Signature> {
  const made = builtin(definition)
  const required = made.parameters.filter((name) => !name.endsWith('?'))
  const parameters = made.parameters.map((name) => name.replace('?', ''))
  return { ...made, parameters, arity: [required.length, parameters.length] }
}

export function tableOf(builtins: Readonly<Record<string, Builtin>>): Table {
  return new Map(Object.entries(builtins).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A table of built-ins that need no more than their functions. */
export function tableOfFunctions(functions: Readonly<Record<string, Apply>>): Table {
  return new Map(Object.entries(functions).map(([name, apply]) => [name, builtin({ apply })]))
}

/** What is wrong with giving it `count` arguments beside the value, if anything. For a function, `shown` is 1: the message counts the value too. */
export function arityFault(
  name: string,
  { arity: [least, most], parameters }: Builtin,
  count: number,
  shown = 0,
): string | undefined {
  if (count >= least && count <= most) return undefined
  const wanted = least === most ? `${least + shown}` : `${least + shown} to ${most + shown}`
  const fix =
    count < least && least < most && shown === 0 ? `; write ${name}(${parameters.slice(0, least).join(', ')})` : ''
  return `"${name}" takes ${wanted} argument${wanted === '1' ? '' : 's'}, and is given ${count + shown}${fix}`
}
