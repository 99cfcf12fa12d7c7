import { Fault, quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import { type Argument, argumentsBehind } from './arguments.js'
import { markupOf, markupOfAsync } from './content.js'
import type { Context } from './context.js'
import { isHarmlessName } from './escape/vocabulary.js'
import type { Output } from './output/output.js'
import type { Render } from './render.js'
import { MISSING } from './values/lookup.js'
import { kindOf, ready } from './values/values.js'

export interface Signature {
  /** Tells this definition from every other. */
  readonly id: string
  readonly name: string
  readonly parameters: readonly string[]
  readonly required: readonly boolean[]
  /** What becomes of arguments that it has no parameter for. `...rest` takes only named ones. */
  readonly extra: 'refused' | 'dropped' | 'rest'
}

export type Keywords<Value = unknown> = Readonly<Record<string, Value>> | undefined

/** Functions that were written for Nunjucks tell keywords from any other object by this key. */
export const KEYWORDS_MARK = '__keywords'

type Run = (
  render: Render,
  home: Context,
  output: Output,
  depth: number,
  args: readonly unknown[],
  slot: unknown,
  slots: unknown,
) => unknown

/** It has the async form only in an async render. */
type MacroCode = readonly [signature: Signature, run: Run, runAsync?: Run]

/** A macro as a value. No template can see inside it. */
export class Macro {
  readonly #code: MacroCode
  /** The variables where it was defined. */
  readonly #home: Context

  constructor(code: MacroCode, home: Context) {
    this.#code = code
    this.#home = home
  }

  /** For a macro that was copied into the page. */
  static homeOf(value: unknown, id: string): Context {
    if (value instanceof Macro && value.#code[0].id === id) return value.#home
    throw new Fault(
      'invalid-call',
      'this name no longer holds the macro that it was compiled for; give each macro a name of its own',
    )
  }

  /** The call stands `levels` files below a caller at `depth`. */
  static run(
    render: Render,
    output: Output,
    depth: number,
    levels: number,
    macro: Macro,
    args: readonly unknown[],
    keywords?: Keywords,
    slot?: unknown,
    slots?: unknown,
  ): unknown {
    const code = macro.#code
    const arranged = code[0].extra === 'rest' ? withRest(code[0], args, keywords) : arrange(code[0], args, keywords)
    const below = depth + levels
    render.descend(depth, below, 1, 'macros')
    if (!render.canWait) return code[1](render, macro.#home, output, below, arranged, slot, slots)
    const runAsync = code.at(2) as Run | undefined
    if (runAsync) return runAsync(render, macro.#home, output, below, arranged, slot, slots)
    return render.withoutWaiting(code[1].bind(undefined, render, macro.#home, output, below, arranged, slot, slots))
  }

  /** What it writes, as markup or a promise of that. */
  static result(render: Render, depth: number, macro: Macro, args: readonly unknown[], keywords: Keywords): unknown {
    const write = (output: Output) => Macro.run(render, output, depth, 1, macro, args, keywords)
    return render.canWait ? markupOfAsync(render, write) : markupOf(render, write)
  }

  [Symbol.toPrimitive](): never {
    const { name } = this.#code[0]
    throw new Fault('invalid-call', `${quote(name)} is a macro; call it, as in ${name}()`)
  }
}

export function macroOf(value: unknown, name: string): Macro {
  if (value instanceof Macro) return value
  throw new Fault('invalid-call', `${quote(name)} is ${kindOf(ready(value))}, not a macro`)
}

/** The named arguments that are not declared come after the others, as one list. */
function withRest(signature: Signature, args: readonly unknown[], keywords: Keywords): unknown[] {
  const others = namedIn(keywords).filter(([name]) => !signature.parameters.includes(name))
  // An app's own call may give any keys, and a template's call that gives such a name says so.
  const checked = argumentsBehind(keywords)
    ? others
    : others.map(([name, value]) => [name, value, isHarmlessName(name) ? [] : undefined])
  return [...arrange(signature, args, keywords), checked]
}

function namedIn(keywords: Keywords): readonly Argument[] {
  return argumentsBehind(keywords) ?? Object.entries(keywords ?? {}).map(([name, value]) => [name, value, []])
}

/** The argument for each parameter, or `MISSING`. The list may stop short of parameters that have defaults. */
export function arrange<Value>(
  signature: Signature,
  args: readonly Value[],
  keywords: Keywords<Value>,
): readonly (Value | typeof MISSING)[] {
  const fits = !keywords && (signature.extra === 'dropped' || args.length === signature.parameters.length)
  return fits ? args : rearranged(signature, args, keywords)
}

function rearranged<Value>(
  signature: Signature,
  args: readonly Value[],
  keywords: Keywords<Value>,
): readonly (Value | typeof MISSING)[] {
  const { name, parameters, required, extra } = signature
  const isLenient = extra === 'dropped'
  const wrong = (problem: string) => new Fault('invalid-call', `${name}(${parameters.join(', ')}) ${problem}`)
  if (!isLenient) {
    if (args.length > parameters.length) throw wrong(`is given ${args.length} argument${args.length === 1 ? '' : 's'}`)
    for (const [key, , authored] of namedIn(keywords)) {
      const index = parameters.indexOf(key)
      // A spread may hold more than the macro takes.
      if (!authored || (index === -1 && extra === 'rest')) continue
      if (index === -1) throw wrong(`has no parameter ${quote(key)}${didYouMean(key, parameters)}`)
      if (index < args.length) throw wrong(`is given ${quote(key)} twice`)
    }
  }
  return parameters.map((parameter, index) => {
    if (index < args.length) return args[index] as Value
    if (keywords && Object.hasOwn(keywords, parameter)) return keywords[parameter] as Value
    if (required[index]) throw wrong(`is given no ${quote(parameter)}; pass it, or give it a default`)
    return MISSING
  })
}
