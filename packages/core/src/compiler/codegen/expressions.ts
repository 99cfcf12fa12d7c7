import type { Builtins } from '../../builtins/builtin.js'
import type { Site } from '../../errors/errors.js'
import { textOf } from '../../errors/source.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { Need } from '../../runtime/paths.js'
import type { BinaryOperator, Expression, ExpressionOf, Truth } from '../syntax/ast.js'
import { reads } from '../syntax/walk.js'
import { literal, objectOf } from './code.js'
import { callCode, modifierCode, requireModifiers } from './invocations.js'
import type { Module } from './module.js'
import { calleeCode, isPath, needInside, pathCode } from './paths.js'
import { propCode } from './props.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

export interface ExpressionSettings {
  /** The built-in modifiers that no library has replaced, and the built-ins that no template can name as one. */
  readonly builtIns: Builtins
  /** Whether `stringIfInvalid` may be set. */
  readonly printsInvalid: boolean
}

type Spanned = Pick<Expression, 'span'>

/** Code that can neither fail nor change before it is used: a name, a number or a short string. */
const INERT = /^(?:[\w$.]+|"[^"\\]{0,80}")$/
/** The variables that may render content when they are read. */
const OUTLETS = ['slot', 'slots', 'caller', 'body']
const NEVER_A_PROMISE = new Set<Expression['kind']>([
  'literal',
  'list',
  'object',
  'not',
  'negate',
  'binary',
  'javascriptBinary',
])

/** The helper for each, and for one that gives a boolean, the test of the helper's result. */
const OPERATORS: Record<BinaryOperator, readonly [HelperName, test: string | undefined]> = {
  '==': ['equal', ''],
  '!=': ['equal', ' === false'],
  '<': ['order', ' < 0'],
  '<=': ['order', ' <= 0'],
  '>': ['order', ' > 0'],
  '>=': ['order', ' >= 0'],
  in: ['contains', ''],
  is: ['same', ''],
  '+': ['add', undefined],
  '-': ['subtract', undefined],
  '*': ['multiply', undefined],
  '/': ['divide', undefined],
  '%': ['remainder', undefined],
}

/** Compiles the expressions of one step. */
export class Expressions {
  readonly writer: Writer
  readonly module: Module
  readonly scope: Scope
  /** The top scope of the template or macro. */
  readonly top: Scope
  readonly via: Site | undefined
  readonly settings: ExpressionSettings

  constructor(writer: Writer, scope: Scope, top: Scope, via: Site | undefined, settings: ExpressionSettings) {
    this.writer = writer
    this.module = writer.module
    this.scope = scope
    this.top = top
    this.via = via
    this.settings = settings
  }

  /** A value that is no promise. */
  value(expression: Expression, need: Need = 'required'): string {
    return this.settled(expression, this.raw(expression, need))
  }

  /** The `code` for an expression, as a value that is no promise. */
  settled({ kind }: Expression, code: string): string {
    return NEVER_A_PROMISE.has(kind) ? code : this.writer.settled(code)
  }

  /** A value for code that itself refuses a promise. */
  awaited(expression: Expression, need: Need = 'required'): string {
    const code = this.raw(expression, need)
    return NEVER_A_PROMISE.has(expression.kind) ? code : this.writer.awaited(code)
  }

  /** A value that is stored or passed on before anything awaits it. */
  kept(expression: Expression): string {
    const code = this.raw(expression)
    // What a local holds was searched on its way there.
    const isLocal = expression.kind === 'variable' && this.scope.candidates(expression.name).at(-1)?.isBound === true
    return NEVER_A_PROMISE.has(expression.kind) ? code : this.writer.kept(code, isLocal)
  }

  /** The value of a print, which may still be a promise. Its site is then the current one. */
  printed(expression: Expression): string {
    const code = this.raw(expression, this.settings.printsInvalid ? 'printed' : 'required')
    // A path leaves its own site as the current one, and most prints are paths.
    return isPath(expression) ? code : this.blaming(expression, [code], ([held]) => held as string)
  }

  printedAsJavaScript(expression: Expression): string {
    const code = this.awaited(expression)
    if (isPath(expression))
      return this.module.call('printedPath', 'r', code, literal(textOf(expression.span).slice(0, 80)))
    return this.blaming(expression, [code], (held) => this.module.call('printable', ...held))
  }

  /** What a call calls, which is no promise. */
  callee(expression: Expression): string {
    return this.writer.awaited(calleeCode(this, expression, 'required').code)
  }

  /** A JavaScript condition. In a template's condition, any name may be missing. */
  test(expression: Expression, need: Need = 'optional', truth: Truth = 'strana'): string {
    switch (expression.kind) {
      case 'not':
        return `!${this.test(expression.operand, need, expression.truth)}`
      case 'and':
        return `(${this.test(expression.left, need, expression.truth)} && ${this.test(expression.right, need, expression.truth)})`
      case 'or':
        return `(${this.test(expression.left, 'optional', expression.truth)} || ${this.test(expression.right, need, expression.truth)})`
      default: {
        const code = this.awaited(expression, need)
        if (expression.kind === 'binary' && OPERATORS[expression.operator][1] !== undefined) return code
        return expression.kind === 'javascriptBinary' && truth === 'javascript' ? code : this.#truth(code, truth)
      }
    }
  }

  /** The test of an `if`, which is never printed. */
  condition(expression: Expression): string {
    const test = this.test(expression)
    return OUTLETS.some((name) => reads(expression, name)) ? `r.withoutPushes(r.markStacks(), ${test})` : test
  }

  /** A value that may still be a promise. */
  raw(expression: Expression, need: Need = 'required'): string {
    const inner = needInside(need)
    const { module } = this
    switch (expression.kind) {
      case 'literal':
        return literal(expression.value)
      case 'list':
        return module.call('ownList', `[${expression.items.map((item) => this.value(item, inner)).join(', ')}]`)
      case 'object':
        return `(${objectOf(expression.entries.map(({ name, value }) => [name, this.value(value, inner)]))})`
      case 'variable':
      case 'member':
      case 'modifier':
        return this.#chain(expression, need)
      case 'call':
        return callCode(this, expression, inner)
      case 'not':
        return `(${this.test(expression, inner)})`
      case 'negate':
        return this.applied(expression, [expression.operand], (held) => module.call('negate', ...held), inner)
      case 'and':
      case 'or':
      case 'coalesce':
        return this.#logical(expression, need)
      case 'choice':
        return `(${this.condition(expression.test)} ? ${this.raw(expression.yes, need)} : ${this.raw(expression.no, need)})`
      case 'binary': {
        const [helper, test = ''] = OPERATORS[expression.operator]
        const [left, right] = [this.value(expression.left, inner), this.value(expression.right, inner)]
        const readsWhole = helper === 'contains' || helper === 'equal'
        const operands = [left, right].map((operand) => (readsWhole ? this.writer.whole(operand) : operand))
        return this.blaming(expression, operands, (held) => module.call(helper, ...held) + test)
      }
      case 'javascriptBinary':
        return this.applied(
          expression,
          [expression.left, expression.right],
          (held) => held.join(` ${expression.operator} `),
          inner,
        )
      case 'prop':
        return propCode(this, expression)
      case 'cycle':
        return this.#cycle(expression, need)
    }
  }

  applied(blamed: Spanned, operands: readonly Expression[], apply: (held: string[]) => string, need?: Need): string {
    return this.blaming(
      blamed,
      operands.map((operand) => this.value(operand, need)),
      apply,
    )
  }

  /**
   * Evaluates the operands first, so that a fault in what is done with them is blamed on that. With `leadsOn`, a fault
   * in a template that it runs names this place too.
   */
  blaming({ span }: Spanned, operands: readonly string[], apply: (held: string[]) => string, leadsOn = false): string {
    const held = operands.map((code) => (INERT.test(code) ? code : this.writer.temporary()))
    const assignments = operands.map((code, i) => (held[i] === code ? '' : `${held[i]} = ${code}, `)).join('')
    return `(${assignments}at = ${this.module.site({ span, via: this.via }, leadsOn)}, ${apply(held)})`
  }

  at({ span }: Spanned): string {
    return this.writer.at({ span, via: this.via })
  }

  #truth(code: string, truth: Truth): string {
    return this.module.call(truth === 'javascript' ? 'ready' : 'truthy', code)
  }

  #logical({ kind, left, right, truth }: ExpressionOf<'and' | 'or' | 'coalesce'>, need: Need): string {
    if (kind === 'coalesce') return `(${this.value(left, 'optional')} ?? ${this.raw(right, need)})`
    const held = this.writer.temporary()
    const test = this.#truth(`${held} = ${this.awaited(left, kind === 'or' ? 'optional' : needInside(need))}`, truth)
    return kind === 'or'
      ? `(${test} ? ${held} : ${this.raw(right, need)})`
      : `(${test} ? ${this.raw(right, need)} : ${held})`
  }

  /** A path and its modifiers. Where `stringIfInvalid` stands in for the path, the modifiers do not run, as in Django. */
  #chain(expression: Expression, need: Need): string {
    const modifiers: ExpressionOf<'modifier'>[] = []
    let head = expression
    for (; head.kind === 'modifier'; head = head.input) modifiers.unshift(head)
    const inner = needInside(need)
    const takesMissing = modifiers.some(({ builtin }) => this.settings.builtIns.get(builtin)?.takesMissing)
    const headNeed = takesMissing ? 'optional' : isPath(head) ? need : inner
    const start = isPath(head) ? pathCode(this, head, headNeed) : this.raw(head, headNeed)
    const modified = (code: string) =>
      modifiers.reduce((input, modifier) => modifierCode(this, modifier, input, inner), code)
    if (headNeed !== 'printed') return modified(start)

    const held = this.writer.temporary()
    const standIn = [
      ...requireModifiers(this, modifiers),
      this.module.call('invalidText', 'r', literal(textOf(head.span))),
    ]
    return `((${held} = ${start}) === ${this.module.use('INVALID')} ? (${standIn.join(', ')}) : ${modified(held)})`
  }

  #cycle(cycle: ExpressionOf<'cycle'>, need: Need): string {
    const turn = this.writer.temporary()
    const values = cycle.values.map((value) => this.raw(value, need))
    // Split in halves, so that a long cycle does not nest deeply.
    const pick = (from: number, to: number): string => {
      const middle = (from + to) >> 1
      return to - from === 1
        ? (values[from] as string)
        : `(${turn} < ${middle} ? ${pick(from, middle)} : ${pick(middle, to)})`
    }
    return `(${turn} = ${this.scope.counter(cycle)}++ % ${values.length}, ${pick(0, values.length)})`
  }
}
