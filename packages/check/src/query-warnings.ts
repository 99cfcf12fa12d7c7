import type { TemplateError } from '#core'
import { type Expression, literalText, operandsOf, type Step, type StepOf, type Steps, type Value } from '#internal'
import { warningAt } from './codes.js'
import { flattened } from './steps.js'

/** `whole` is the result of `urlencode`, which a query leaves alone. `text` is a plain string that has been encoded. */
type Encoding = 'none' | 'whole' | 'text' | 'twice'

/** The value of each variable that a page sets just once. */
type Constants = ReadonlyMap<string, Value | undefined>

const ENCODING_HELPER = /^(?:encodeURI(?:Component)?|url_?encode)$/i
/** The built-ins that give a plain string which keeps the escapes of their input. */
const EDITS_TEXT = new Set(['capfirst', 'cut', 'escape', 'join', 'lower', 'slice', 'trim', 'truncatechars', 'upper'])
const ESCAPE = /%[2-7][\dA-F]/
const ADVICE = 'so a space arrives as "%20"; print the plain value, or end with one "urlencode" of plain values'

/** The prints in a URL's query whose value has been percent-encoded before the query encodes it. */
export function queryWarnings(steps: Steps): TemplateError[] {
  const all = flattened(steps)
  const constants = constantsIn(all)
  return all.flatMap((step) =>
    step.kind === 'print' && isEncodedTwice(step, constants)
      ? warningAt(step.site, 'encoded-twice', `this is percent-encoded twice, ${ADVICE}`)
      : [],
  )
}

function constantsIn(steps: readonly Step[]): Constants {
  const constants = new Map<string, Value | undefined>()
  const note = (name: string, value?: Value) => constants.set(name, constants.has(name) ? undefined : value)
  for (const step of steps) {
    if (step.kind === 'set') note(step.name, step.value)
    if (step.kind === 'set' && step.value.kind === 'macro') for (const { name } of step.value.parameters) note(name)
    if (step.kind === 'scope' || step.kind === 'slot') for (const { name, value } of step.bindings) note(name, value)
    if (step.kind === 'for') for (const name of step.targets) note(name)
  }
  return constants
}

function isEncodedTwice({ value, escaping, rules }: StepOf<'print'>, constants: Constants): boolean {
  // Each print in a Nunjucks file's query has a warning already.
  if (!escaping?.escapers.includes('urlQuery') || escaping.compatible || rules.trustsSafeEverywhere) return false
  const encoding = new EncodingReader(constants, escaping.escapers.includes('readyQuery')).of(value)
  return encoding === 'text' || encoding === 'twice'
}

class EncodingReader {
  readonly #unread: Map<string, Value | undefined>
  /** What shows that a value is a URL or a query of its own, as in `?next=…`. Its parts are rightly encoded twice. */
  readonly #nested: RegExp

  constructor(constants: Constants, startsParameter: boolean) {
    this.#unread = new Map(constants)
    this.#nested = startsParameter ? /[/?#]/ : /[/?#=]/
  }

  of(value: Value): Encoding {
    switch (value.kind) {
      case 'literal':
        return ESCAPE.test(literalText(value) ?? '') && !this.#isNested([value]) ? 'text' : 'none'
      case 'variable': {
        const held = this.#unread.get(value.name)
        this.#unread.delete(value.name)
        return held ? this.of(held) : 'none'
      }
      case 'call':
        return value.callee.kind === 'variable' && ENCODING_HELPER.test(value.callee.name) ? 'text' : 'none'
      case 'modifier':
        return this.#modified(value)
      case 'binary':
        return value.operator === '+' ? this.#joined(termsOf(value)) : 'none'
      case 'list':
      case 'object':
        return this.#joined(operandsOf(value))
      case 'captured': {
        const isNested = value.body.some((step) => step.kind === 'text' && this.#nested.test(step.text))
        return isNested ? 'none' : this.#joined(value.body.flatMap((step) => (step.kind === 'print' ? step.value : [])))
      }
      case 'choice':
        return this.#either(value.yes, value.no)
      case 'or':
      case 'coalesce':
        return this.#either(value.left, value.right)
      default:
        return 'none'
    }
  }

  #modified({ name, input, args }: Expression & { kind: 'modifier' }): Encoding {
    if (name === 'urlencode') {
      // With parameters to replace, the input is a query, which is decoded first.
      const changes = args.filter((arg) => arg.kind === 'object')
      return this.#joined(changes.length > 0 ? changes : [input]) === 'none' ? 'whole' : 'twice'
    }
    if (ENCODING_HELPER.test(name)) return 'text'
    if (name === 'default') return this.of(input)
    return EDITS_TEXT.has(name) ? this.#joined([input]) : 'none'
  }

  #joined(parts: readonly Expression[]): Encoding {
    return !this.#isNested(parts) && parts.some((part) => this.of(part) !== 'none') ? 'text' : 'none'
  }

  #either(...arms: Expression[]): Encoding {
    const encodings = arms.map((arm) => this.of(arm))
    return (['twice', 'text', 'whole'] as const).find((one) => encodings.includes(one)) ?? 'none'
  }

  #isNested(parts: readonly Expression[]): boolean {
    return parts.some((part) => this.#nested.test(literalText(part) ?? ''))
  }
}

function termsOf(sum: Expression): Expression[] {
  return sum.kind === 'binary' && sum.operator === '+' ? [...termsOf(sum.left), ...termsOf(sum.right)] : [sum]
}
