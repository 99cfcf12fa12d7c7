import type { Builtin } from '../../builtins/builtin.js'
import { errorAt, type Site } from '../../errors/errors.js'
import { textOf } from '../../errors/source.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { Need } from '../../runtime/paths.js'
import { readsInPlace } from '../../runtime/values/lookup.js'
import type { BinaryOperator, Expression, ExpressionOf } from '../syntax/ast.js'
import { access, literal } from './code.js'
import type { Module } from './module.js'
import type { Local, Scope } from './scope.js'
import type { Writer } from './writer.js'

export interface ExpressionSettings {
  /** The built-in modifiers that no library has replaced. */
  readonly builtIns: ReadonlyMap<string, Builtin>
  /** Whether `stringIfInvalid` may be set. */
  readonly printsInvalid: boolean
}

const NAMES_SUGGESTED = 40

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
  readonly #writer: Writer
  readonly #module: Module
  readonly #scope: Scope
  readonly #via: Site | undefined
  readonly #settings: ExpressionSettings

  constructor(writer: Writer, scope: Scope, via: Site | undefined, settings: ExpressionSettings) {
    this.#writer = writer
    this.#module = writer.module
    this.#scope = scope
    this.#via = via
    this.#settings = settings
  }

  /** A value that is no promise. */
  value(expression: Expression, need: Need = 'required'): string {
    const code = this.raw(expression, need)
    return this.#mayBePromise(expression) ? this.#writer.settled(code) : code
  }

  /** A value for code that itself refuses a promise. */
  awaited(expression: Expression, need: Need = 'required'): string {
    const code = this.raw(expression, need)
    return this.#mayBePromise(expression) ? this.#writer.awaited(code) : code
  }

  /** The value of a print, which may still be a promise. Its site is then the current one. */
  printed(expression: Expression): string {
    const code = this.raw(expression, this.#settings.printsInvalid ? 'printed' : 'required')
    // A path leaves its own site as the current one, and most prints are paths.
    if (expression.kind === 'variable' || expression.kind === 'member') return code
    const held = this.#writer.temporary()
    return `(${held} = ${code}, ${this.#at(expression)}, ${held})`
  }

  /** A JavaScript condition. In a template's condition, any name may be missing. */
  test(expression: Expression, need: Need = 'optional'): string {
    if (expression.kind === 'not') return `!${this.test(expression.operand, need)}`
    if (expression.kind === 'and')
      return `(${this.test(expression.left, need)} && ${this.test(expression.right, need)})`
    if (expression.kind === 'or') return `(${this.test(expression.left)} || ${this.test(expression.right, need)})`
    const code = this.awaited(expression, need)
    const isBoolean = expression.kind === 'binary' && OPERATORS[expression.operator][1] !== undefined
    return isBoolean ? code : this.#module.call('truthy', code)
  }

  /** A value that may still be a promise. */
  raw(expression: Expression, need: Need = 'required'): string {
    const inner = needInside(need)
    switch (expression.kind) {
      case 'literal':
        return literal(expression.value)
      case 'variable':
      case 'member':
      case 'modifier':
        return this.#chain(expression, need)
      case 'not':
        return `(${this.test(expression, inner)})`
      case 'negate':
        return this.#apply(expression, this.#module.use('negate'), [this.value(expression.operand, inner)])
      case 'and':
      case 'or': {
        const held = this.#writer.temporary()
        const left = this.#module.call(
          'truthy',
          `${held} = ${this.awaited(expression.left, expression.kind === 'or' ? 'optional' : inner)}`,
        )
        const right = this.raw(expression.right, need)
        return expression.kind === 'or' ? `(${left} ? ${held} : ${right})` : `(${left} ? ${right} : ${held})`
      }
      case 'choice':
        return `(${this.test(expression.test)} ? ${this.raw(expression.yes, need)} : ${this.raw(expression.no, need)})`
      case 'binary': {
        const [helper, test = ''] = OPERATORS[expression.operator]
        const [left, right] = [this.value(expression.left, inner), this.value(expression.right, inner)]
        const readsWhole = helper === 'contains' || helper === 'equal'
        const operands = [left, right].map((operand) => (readsWhole ? this.#writer.whole(operand) : operand))
        return `(${this.#apply(expression, this.#module.use(helper), operands)}${test})`
      }
      case 'cycle':
        return this.#cycle(expression, need)
    }
  }

  /** A path and its modifiers. Where `stringIfInvalid` stands in for the path, the modifiers do not run, as in Django. */
  #chain(expression: Expression, need: Need): string {
    const modifiers: ExpressionOf<'modifier'>[] = []
    let head = expression
    for (; head.kind === 'modifier'; head = head.input) modifiers.unshift(head)
    const inner = needInside(need)
    const isPath = head.kind === 'variable' || head.kind === 'member'
    const headNeed = modifiers.some(({ name }) => this.#settings.builtIns.get(name)?.takesMissing)
      ? 'optional'
      : isPath
        ? need
        : inner
    const start = isPath ? `(${this.#at(head)}, ${this.#path(head, headNeed)})` : this.raw(head, headNeed)
    const modified = (code: string) =>
      modifiers.reduce((input, modifier) => this.#modifier(modifier, input, inner), code)
    if (headNeed !== 'printed') return modified(start)

    const held = this.#writer.temporary()
    const standIn = this.#module.call('invalidText', 'r', literal(textOf(head.span)))
    return `((${held} = ${start}) === ${this.#module.use('INVALID')} ? ${standIn} : ${modified(held)})`
  }

  #path(expression: Expression, need: Need): string {
    if (expression.kind === 'variable') return this.#variable(expression.name, need)
    if (expression.kind !== 'member') return this.raw(expression, needInside(need))
    const { key } = expression
    const owner = this.#writer.temporary()
    const assigned = `(${owner} = ${this.#writer.awaited(this.#path(expression.owner, need))})`
    const slow = (name: string) =>
      this.#module.call('member', 'r', literal(need), owner, name, literal(textOf(expression.owner.span).slice(0, 80)))
    if (key.kind === 'literal' && typeof key.value === 'string' && readsInPlace(key.value)) {
      return this.#inPlace(`${assigned}${access(key.value, true)}`, key.value, slow(literal(key.value)))
    }
    const name = this.#writer.temporary()
    const computed = this.value(key, needInside(need))
    return `(${assigned}, ${name} = ${computed}, ${this.#at(expression)}, ${slow(name)})`
  }

  /** Each read has its own inline cache this way. Optimised code folds the test against `Object.prototype` away. */
  #inPlace(read: string, key: string, slow: string): string {
    const held = this.#writer.temporary()
    const inherited = this.#module.use('proto') + access(key)
    return `((${held} = ${read}) !== undefined && ${held} !== ${inherited} && typeof ${held} !== "function" ? ${held} : ${slow})`
  }

  #variable(name: string, need: Need): string {
    const read = ({ id, mayBeCallable }: Local) =>
      mayBeCallable
        ? `(typeof ${id} === "function" ? ${this.#module.call('invoke', 'r', literal(need), id, literal(name))} : ${id})`
        : id
    const candidates = this.#scope.candidates(name)
    const bound = candidates.find(({ isBound }) => isBound)
    return candidates
      .filter(({ isBound }) => !isBound)
      .reduceRight(
        (outer, local) => `(${local.id} !== ${this.#module.use('MISSING')} ? ${read(local)} : ${outer})`,
        bound ? read(bound) : this.#fromContext(name, need),
      )
  }

  #fromContext(name: string, need: Need): string {
    const { code, nearest } = this.#scope.shape.context
    const locals = this.#module.constant(
      'locals',
      literal(need === 'optional' ? [] : this.#scope.localNames(NAMES_SUGGESTED)),
    )
    const slow = this.#module.call('variable', 'r', literal(need), code, literal(name), locals)
    return nearest && readsInPlace(name) ? this.#inPlace(nearest() + access(name), name, slow) : slow
  }

  #modifier({ name, nameSpan, args, input }: ExpressionOf<'modifier'>, inputCode: string, need: Need): string {
    const writer = this.#writer
    const builtin = this.#settings.builtIns.get(name)
    const arity = builtin?.arity
    if (arity && (args.length < arity[0] || args.length > arity[1])) {
      const count = arity[0] === arity[1] ? `${arity[0]}` : `${arity[0]} to ${arity[1]}`
      const reason = `"${name}" takes ${count} argument${count === '1' ? '' : 's'}, and is given ${args.length}`
      throw errorAt({ span: nameSpan, via: this.#via }, 'invalid-call', reason)
    }
    const settled = this.#mayBePromise(input) ? writer.settled(inputCode) : inputCode
    const operands = [
      builtin?.readsWhole ? writer.whole(settled) : settled,
      ...args.map((arg) => this.value(arg, need)),
    ]
    const linked = this.#module.constant(name, `links.modifiers().get(${literal(name)})`)
    if (arity) return this.#apply({ span: nameSpan }, `${linked}.call`, ['r', ...operands])
    const callee = `(${linked} ?? ${this.#module.call('helper', 'r', literal(name), 'links.modifiers')})`
    const plain = operands.map((operand) => this.#module.call('unwrapped', operand))
    return writer.kept(this.#apply({ span: nameSpan }, callee, plain))
  }

  #cycle(cycle: ExpressionOf<'cycle'>, need: Need): string {
    const turn = this.#writer.temporary()
    const values = cycle.values.map((value) => this.raw(value, need))
    // Split in halves, so that a long cycle does not nest deeply.
    const pick = (from: number, to: number): string => {
      const middle = (from + to) >> 1
      return to - from === 1
        ? (values[from] as string)
        : `(${turn} < ${middle} ? ${pick(from, middle)} : ${pick(middle, to)})`
    }
    return `(${turn} = ${this.#scope.counter(cycle)}++ % ${values.length}, ${pick(0, values.length)})`
  }

  /** Evaluates the operands first, so that a fault in the call is blamed on the call. */
  #apply(blamed: Pick<Expression, 'span'>, callee: string, operands: readonly string[]): string {
    const held = operands.map(() => this.#writer.temporary())
    return `(${operands.map((code, i) => `${held[i]} = ${code}`).join(', ')}, ${this.#at(blamed)}, ${callee}(${held.join(', ')}))`
  }

  #mayBePromise({ kind }: Expression): boolean {
    return kind !== 'literal' && kind !== 'not' && kind !== 'negate' && kind !== 'binary'
  }

  #at({ span }: Pick<Expression, 'span'>): string {
    return this.#writer.at({ span, via: this.#via })
  }
}

/** Only the path that is printed can give way to `stringIfInvalid`. Any inside it must be there. */
function needInside(need: Need): Need {
  return need === 'printed' ? 'required' : need
}
