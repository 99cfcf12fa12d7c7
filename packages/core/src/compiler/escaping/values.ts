import type { EntitiesName } from '../../runtime/escape/entities.js'
import { bodiesIn, isContent, type StepOf, type Steps, type Value } from '../linking/steps.js'
import { partsOf } from '../linking/usage.js'
import { type Expression, literalText } from '../syntax/ast.js'
import { walkExpression } from '../syntax/walk.js'

/** What a print's expression shows of its value. */
export interface PrintTraits {
  /** What its syntax's own engine writes, for the compatible profile. */
  readonly entities: EntitiesName
  /** The strings in the template that can be its result. */
  readonly literals: readonly string[]
  /** Whether its result is JSON. */
  readonly isJson: boolean
  /** Whether it writes a script's escapes itself, as `replace("'", "\\'")` does. */
  readonly escapesItself: boolean
  /** Whether any markup that it gives is what a macro has rendered. */
  readonly isRendered: boolean
  /** As in `PrintRules`. */
  readonly omitsBooleanAttributes: boolean
}

export const PLAIN_PRINT: PrintTraits = {
  entities: 'html',
  literals: [],
  isJson: false,
  escapesItself: false,
  isRendered: false,
  omitsBooleanAttributes: false,
}

/** Reads expressions for the stage. A syntax whose expressions the core cannot see into brings its own. */
export interface ValueReader {
  describe(print: StepOf<'print'>): PrintTraits
  /** Every string that the page spells out. */
  strings(): readonly string[]
}

const GIVES_JSON = ['dump', 'json']
const WRITES_ESCAPES = ['addslashes', 'escapejs']
/** Modifiers that change no more than white space, or what a value is trusted with. */
const KEEPS_MEANING = ['trim', 'indent', 'safe']

/** Reads the core's own expressions. A variable is taken to hold anything that the steps so far have given to its name. */
export class Values implements ValueReader {
  readonly #steps: Steps
  readonly #assigned = new Map<string, Set<Value>>()

  constructor(steps: Steps) {
    this.#steps = steps
  }

  assign(name: string, value: Value): void {
    this.#assigned.set(name, (this.#assigned.get(name) ?? new Set<Value>()).add(value))
  }

  /** Runs `follow` on a macro, whose variables end with it. */
  inMacro<Result>(follow: () => Result): Result {
    const outer = [...this.#assigned].map(([name, values]) => [name, new Set(values)] as const)
    const result = follow()
    this.#assigned.clear()
    for (const [name, values] of outer) this.#assigned.set(name, values)
    return result
  }

  describe({ value, rules }: StepOf<'print'>): PrintTraits {
    const results = this.resultsOf(value)
    const shown = value.kind === 'modifier' && value.name === 'safe' ? value.input : value
    let escapesItself = false
    walkExpression(value, (inner) => {
      escapesItself ||= inner.kind === 'modifier' && writesEscapes(inner)
    })
    return {
      entities: rules.entities,
      literals: results.flatMap((result) => (isContent(result) ? [] : (literalText(result) ?? []))),
      isJson: shown.kind === 'modifier' && GIVES_JSON.includes(shown.name),
      escapesItself,
      omitsBooleanAttributes: rules.omitsBooleanAttributes,
      isRendered: results.every((result) => result.kind === 'call' || result.kind === 'literal' || isContent(result)),
    }
  }

  strings(): string[] {
    return stringsIn(this.#steps)
  }

  /** What an expression can give, through choices and variables. A variable that the page never sets stands for itself. */
  resultsOf(expression: Expression): Value[] {
    const results: Value[] = []
    const pending = new Set<Value>([expression])
    const followed = new Set<string>()
    for (const value of pending) {
      const assigned = value.kind === 'variable' ? this.#assigned.get(value.name) : undefined
      if (assigned && value.kind === 'variable' && followed.has(value.name)) continue
      if (value.kind === 'variable') followed.add(value.name)
      const sources = assigned ?? (isContent(value) ? undefined : operandsGivenBy(value))
      if (sources) for (const source of sources) pending.add(source)
      else results.push(value)
    }
    return results
  }
}

/** The operands that an expression gives as its result, or nothing if it makes a value of its own. */
function operandsGivenBy(value: Expression): readonly Expression[] | undefined {
  if (value.kind === 'choice') return [value.yes, value.no]
  if (value.kind === 'and' || value.kind === 'or' || value.kind === 'coalesce') return [value.left, value.right]
  if (value.kind !== 'modifier') return undefined
  if (value.name === 'default') return [value.input, ...value.args.slice(0, 1)]
  return KEEPS_MEANING.includes(value.name) ? [value.input] : undefined
}

function writesEscapes({ name, args }: Expression & { kind: 'modifier' }): boolean {
  return WRITES_ESCAPES.includes(name) || (name === 'replace' && args.slice(1).some(isEscape))
}

function isEscape(value: Expression): boolean {
  return literalText(value)?.startsWith('\\') === true
}

/** The string literals anywhere in an expression. */
export function stringsOf(expression: Expression): string[] {
  const strings: string[] = []
  walkExpression(expression, (inner) => {
    const text = literalText(inner)
    if (text) strings.push(text)
  })
  return strings
}

function stringsIn(steps: Steps): string[] {
  return steps.flatMap((step) => {
    const { values, bodies } = partsOf(step)
    const inValues = values.flatMap((value) => {
      if (!isContent(value)) return stringsOf(value)
      const parameters = 'parameters' in value ? value.parameters : []
      return parameters.flatMap(({ fallback }) => (fallback ? stringsOf(fallback) : []))
    })
    return [...inValues, ...[...bodies, ...values.flatMap(bodiesIn)].flatMap(stringsIn)]
  })
}
