import type { Builtins } from '../../builtins/builtin.js'
import type { Site } from '../../errors/errors.js'
import type { Lookup, Need } from '../../runtime/program.js'
import type { Expression, Variable } from '../syntax/ast.js'
import type { Module } from './module.js'
import type { Local, LocalScope } from './scope.js'
import type { Writer } from './writer.js'

export interface ExpressionSettings {
  /** The built-in modifiers that no library has replaced, and the built-ins that no template can name as one. */
  readonly builtIns: Builtins
  /** Whether `stringIfInvalid` may be set. */
  readonly printsInvalid: boolean
}

type Spanned = Pick<Expression, 'span'>

const NEVER_A_PROMISE = new Set<Expression['kind']>([
  'literal',
  'list',
  'object',
  'rest',
  'undeclared',
  'not',
  'negate',
  'binary',
  'javascriptBinary',
])

/** How the compiler of each kind of expression gets the values of the expressions inside it. */
export abstract class Operands {
  readonly writer: Writer
  readonly module: Module
  readonly scope: LocalScope
  /** The top scope of the template or macro. */
  readonly top: LocalScope
  readonly via: Site | undefined
  readonly settings: ExpressionSettings

  constructor(writer: Writer, scope: LocalScope, top: LocalScope, via: Site | undefined, settings: ExpressionSettings) {
    this.writer = writer
    this.module = writer.module
    this.scope = scope
    this.top = top
    this.via = via
    this.settings = settings
  }

  /** A value that may still be a promise. One that `isHanded` on or stored may be a function. */
  abstract raw(expression: Expression, need?: Need, isHanded?: boolean): string

  /** A built-in's result may still hold promises that nothing has watched. Where that matters, it does not count. */
  isNeverAPromise(expression: Expression, countsBuiltins = true): boolean {
    const never = (inner: Expression) => this.isNeverAPromise(inner, countsBuiltins)
    switch (expression.kind) {
      case 'passed':
        return never(expression.value)
      case 'choice':
        return never(expression.yes) && never(expression.no)
      case 'and':
      case 'or':
      case 'coalesce':
        return never(expression.left) && never(expression.right)
      case 'variable':
        return this.#isSettledLocal(expression)
      case 'member':
        return expression.isPlainRead && !this.writer.form.wait
      case 'modifier': {
        const builtin = countsBuiltins ? this.settings.builtIns.get(expression.builtin) : undefined
        return builtin !== undefined && !builtin.yields && !builtin.givesItem
      }
      default:
        return NEVER_A_PROMISE.has(expression.kind)
    }
  }

  /** A value that is no promise. */
  value(expression: Expression, need: Need = 'required'): string {
    return this.settled(expression, this.raw(expression, need))
  }

  /** The same, evaluated now. */
  held(expression: Expression, need: Need = 'required'): string {
    return this.writer.held(this.value(expression, need))
  }

  /** As `held`, for an argument or an item. */
  handed(expression: Expression, need: Need = 'required'): string {
    return this.writer.held(this.settled(expression, this.raw(expression, need, true)))
  }

  /** The `code` for an expression, as a value that is no promise. */
  settled(expression: Expression, code: string): string {
    return this.isNeverAPromise(expression) ? code : this.writer.settled(code)
  }

  /** A value for code that itself refuses a promise. */
  awaited(expression: Expression, need: Need = 'required'): string {
    return this.awaitedCode(expression, this.raw(expression, need))
  }

  awaitedCode(expression: Expression, code: string): string {
    return this.isNeverAPromise(expression) ? code : this.writer.awaited(code)
  }

  /** The `code` for an expression, evaluated now, as a value that holds no promise. */
  heldWhole(expression: Expression, code: string): string {
    const { writer } = this
    const waits = writer.form.wait !== undefined && expression.kind !== 'literal'
    return writer.held(waits ? writer.whole(code) : this.settled(expression, code))
  }

  /** A value that is stored or passed on before anything awaits it. */
  kept(expression: Expression): string {
    const code = this.raw(expression, 'required', true)
    const waits = this.writer.form.wait !== undefined
    const local = this.#localOf(expression)
    if ((waits && local?.id === code) || this.isNeverAPromise(expression, !waits)) return code
    // What a local holds was searched for promises on its way there.
    return this.writer.kept(code, local?.isBound)
  }

  blame({ span }: Spanned, leadsOn = false): void {
    this.writer.blame({ span, via: this.via }, leadsOn)
  }

  lookUpAt({ span }: Spanned, lookup: Lookup, leadsOn = false): string {
    return this.writer.lookUpAt({ span, via: this.via }, lookup, leadsOn)
  }

  #isSettledLocal({ name, isPlainRead }: Variable): boolean {
    const candidates = this.scope.candidates(name)
    const isSettled = (local: Local) => !local.mayBePromise && (isPlainRead || !local.mayBeCallable)
    return candidates.at(-1)?.isBound === true && candidates.every(isSettled)
  }

  #localOf(expression: Expression): Local | undefined {
    if (expression.kind === 'omissible' || expression.kind === 'passed') return this.#localOf(expression.value)
    return expression.kind === 'variable' ? this.scope.candidates(expression.name).at(0) : undefined
  }
}
