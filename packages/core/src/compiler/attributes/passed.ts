import type { Site } from '../../errors/errors.js'
import { bareAttribute, inQuotes, printsBooleans } from '../../runtime/escape/attributes.js'
import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { isAttrs } from '../linking/passing.js'
import type { Step, StepOf } from '../linking/steps.js'
import { type Constant, constant, type Expression, type ExpressionOf, STRANA_PRINTS } from '../syntax/ast.js'

/** A condition, or its answer if that is known when compiling. */
export type Test = Expression | boolean

/** The attributes that a print passes on, if all their names are known. */
export function passedBy(
  print: StepOf<'print'>,
  isXml: boolean,
  named: NamedAttributes,
): PassedAttribute[] | undefined {
  const { value, autoescape, site } = print
  if (!autoescape || !isAttrs(value) || value.input.kind !== 'rest' || value.args.length > 0) return undefined
  const entries = value.input.entries.map(({ name, value }) => ({ name, passed: value as ExpressionOf<'passed'> }))
  // Only `attrs` can keep such a value inside its quotes.
  if (entries.some(({ passed }) => passed.authored === 'safe')) return undefined
  return entries.map(({ name, passed }) => new PassedAttribute(name, passed, site, isXml, named))
}

/** An attribute that is passed on, as the steps that its author would have written. `attributesFrom` does the same while rendering. */
export class PassedAttribute {
  readonly name: string
  readonly #value: Expression
  readonly #literals: readonly string[]
  readonly #printsBooleans: boolean
  readonly #isXml: boolean
  readonly #site: Site

  constructor(
    name: string,
    { value, authored, span }: ExpressionOf<'passed'>,
    { via }: Site,
    isXml: boolean,
    named: NamedAttributes,
  ) {
    this.name = name
    this.#value = value
    const own = authored === 'safe' ? [] : authored
    this.#literals = own.filter((text) => text !== true)
    this.#printsBooleans = !own.includes(true) && printsBooleans(name, named)
    this.#isXml = isXml
    this.#site = { span, via }
  }

  get isShown(): Test {
    const hasValue = this.#compared('!=', null)
    return this.#printsBooleans ? hasValue : joined('and', hasValue, this.#compared('!==', false))
  }

  /** The whole attribute with a space before it, or `otherwise` where it is left out. */
  steps(otherwise: readonly Step[]): Step[] {
    const { name } = this
    const bare = this.#printsBooleans ? `${name}="true"` : bareAttribute(name, this.#isXml)
    const words = this.#printsBooleans ? [false] : []
    return firstArm(
      [
        [this.#compared('===', true), [this.text(` ${bare}`)]],
        ...words.map((word): Arm => [this.#compared('===', word), [this.text(` ${name}="${word}"`)]]),
        ...this.#values(` ${name}="`, '"', '"'),
      ],
      otherwise,
      this.#site,
    )
  }

  /** Its value alone, for the inside of another's quotes. */
  valueSteps(before: string, after: string, quote: string): Step[] {
    return firstArm([[this.#compared('===', true), []], ...this.#values(before, after, quote)], [], this.#site)
  }

  text(text: string): Step {
    return { kind: 'text', text, site: this.#site }
  }

  #values(before: string, after: string, quote: string): Arm[] {
    const value = this.#value
    const print: Step = {
      kind: 'print',
      value,
      rules: STRANA_PRINTS,
      autoescape: true,
      escaping: undefined,
      site: this.#site,
    }
    const texts = (text: string) => (text === '' ? [] : [this.text(text)])
    return [
      ...this.#literals.map(
        (text): Arm => [this.#compared('===', text), texts(before + inQuotes(text, quote) + after)],
      ),
      [this.isShown, [...texts(before), print, ...texts(after)]],
    ]
  }

  #compared(operator: '===' | '!==' | '!=', other: Constant): Test {
    const left = this.#value
    if (left.kind !== 'literal')
      return { kind: 'javascriptBinary', operator, left, right: constant(other, left.span), span: left.span }
    return ((left.value ?? null) === other) === (operator === '===')
  }
}

type Arm = readonly [Test, readonly Step[]]

export function joined(kind: 'and' | 'or', left: Test, right: Test): Test {
  const decides = kind === 'or'
  if (left === decides || right === decides) return decides
  if (typeof left === 'boolean') return right
  return typeof right === 'boolean' ? left : { kind, left, right, truth: 'javascript', span: left.span }
}

/** The steps of the first arm whose test holds. */
export function firstArm(arms: readonly Arm[], otherwise: readonly Step[], site: Site): Step[] {
  const sure = arms.findIndex(([test]) => test === true)
  const last = arms.at(sure === -1 ? arms.length : sure)?.[1] ?? otherwise
  const branches = arms
    .slice(0, sure === -1 ? undefined : sure)
    .flatMap(([test, body]) => (typeof test === 'boolean' ? [] : { test, body }))
  return branches.length === 0 ? [...last] : [{ kind: 'if', branches, otherwise: last, site }]
}
