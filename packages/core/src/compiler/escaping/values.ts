import type { EntitiesName } from '../../runtime/escape/entities.js'
import { bodiesIn, defaultsIn, isContent, type StepOf, type Steps, type Value } from '../linking/steps.js'
import { partsOf } from '../linking/usage.js'
import { type Expression, literalText } from '../syntax/ast.js'
import { operandsOf, walkExpression } from '../syntax/walk.js'
import { HOLE } from './escaping.js'

/** What a print's expression shows of its value. */
export interface PrintTraits {
  /** What its syntax's own engine writes, for the compatible profile. */
  readonly entities: EntitiesName
  /** The strings in the template that can be its result. */
  readonly literals: readonly string[]
  /** The strings that it can make by joining strings and values, with `HOLE` for each value. */
  readonly patterns: readonly string[]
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
  patterns: [],
  isJson: false,
  escapesItself: false,
  isRendered: false,
  omitsBooleanAttributes: false,
}

/** Tells the escaping phase about expressions. A syntax such as EJS, whose expressions are JavaScript, has its own. */
export interface ValueReader {
  describe(print: StepOf<'print'>): PrintTraits
  /** Every string that the page spells out. */
  strings(): readonly string[]
}

/** This bounds the time that a print takes. A value that is forgotten is treated as data. */
const MOST_VALUES = 32
const GIVES_JSON = ['dump', 'json']
const WRITES_ESCAPES = ['addslashes', 'escapejs']
/** Modifiers that change no more than white space, or what a value is trusted with. */
const KEEPS_MEANING = ['trim', 'indent', 'safe']

/** Reads the core's own expressions. A variable is taken to hold anything that the steps so far have given to its name. */
export class Values implements ValueReader {
  readonly #steps: Steps
  readonly #assigned = new Map<string, readonly Value[]>()
  /** A log of the assignments, from which `inMacro` undoes them. */
  readonly #replaced: [name: string, values: readonly Value[] | undefined][] = []

  constructor(steps: Steps) {
    this.#steps = steps
  }

  assign(name: string, value: Value): void {
    const known = this.#assigned.get(name)
    if (known?.includes(value)) return
    this.#replaced.push([name, known])
    this.#assigned.set(name, [...(known ?? []), value].slice(-MOST_VALUES))
  }

  /** Runs `follow` on a macro, whose variables end with it. */
  inMacro<Result>(follow: () => Result): Result {
    const { length } = this.#replaced
    const result = follow()
    for (const [name, values] of this.#replaced.splice(length).reverse()) {
      if (values) this.#assigned.set(name, values)
      else this.#assigned.delete(name)
    }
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
      patterns: results.filter(isJoined).map(patternOf),
      isJson: shown.kind === 'modifier' && GIVES_JSON.includes(shown.name),
      escapesItself,
      omitsBooleanAttributes: rules.omitsBooleanAttributes,
      isRendered:
        results.some(isRendered) && results.every((result) => isRendered(result) || result.kind === 'literal'),
    }
  }

  strings(): string[] {
    return stringsIn(this.#steps)
  }

  /** Whether an expression may give what a body has rendered. */
  mayGiveContent(expression: Expression): boolean {
    return this.resultsOf(expression).some(isContent)
  }

  /** What an expression can give, through choices and variables. A variable that the page never sets stands for itself. */
  resultsOf(expression: Expression): Value[] {
    const results: Value[] = []
    const pending = new Set<Value>([expression])
    for (const value of pending) {
      const sources = value.kind === 'variable' ? this.#assigned.get(value.name) : operandsGivenBy(value)
      if (sources && pending.size < MOST_VALUES * 4) for (const source of sources) pending.add(source)
      else results.push(value)
    }
    return results
  }
}

/** The operands that an expression gives as its result, or nothing if it makes a value of its own. */
function operandsGivenBy(value: Value): readonly Expression[] | undefined {
  if (value.kind === 'choice') return [value.yes, value.no]
  if (value.kind === 'and' || value.kind === 'or' || value.kind === 'coalesce') return [value.left, value.right]
  if (value.kind === 'omissible' || value.kind === 'passed') return operandsOf(value)
  if (value.kind !== 'modifier') return undefined
  if (value.name === 'default') return [value.input, ...value.args.slice(0, 1)]
  return KEEPS_MEANING.includes(value.name) ? [value.input] : undefined
}

function isJoined(value: Value): value is Expression & { kind: 'binary' | 'javascriptBinary' } {
  return (value.kind === 'binary' || value.kind === 'javascriptBinary') && value.operator === '+'
}

function patternOf(value: Expression): string {
  return isJoined(value) ? patternOf(value.left) + patternOf(value.right) : (literalText(value) ?? HOLE)
}

function isRendered(value: Value): boolean {
  return value.kind === 'call' || isContent(value)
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
      return defaultsIn(value).flatMap(stringsOf)
    })
    return [...inValues, ...[...bodies, ...values.flatMap(bodiesIn)].flatMap(stringsIn)]
  })
}
