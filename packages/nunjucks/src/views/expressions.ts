import {
  constant,
  type Expression,
  type ExpressionOf,
  type ExpressionSettings,
  literalText,
  type Scanner,
} from '#internal'
import { HIDDEN, hiddenCall, testModifier } from './hidden.js'
import { jinjaCompat } from './jinja.js'
import { LenientExpressions } from './lenient.js'
import { mayNeedWrapper } from './methods.js'

/** Nunjucks has these only after `installJinjaCompat`, while the engine has them always. */
const PYTHON_CONSTANTS = new Set(['True', 'False', 'None'])

/** What the parser must know of the environment, and of the file so far. */
export interface Names {
  isAppTest(name: string): boolean
  /** Whether an `import` has given a file's macros this name. */
  isImport(name: string): boolean
  /** Whether a `set` has given this name a value that `mayHoldEncoded`. */
  isEncoded(name: string): boolean
}

/** Nunjucks's expressions, with the app's tests, the methods that change their object, and Jinja's slices. */
export class DropInExpressions extends LenientExpressions {
  readonly #names: Names
  /** The keys that are the bounds of a slice. */
  readonly #slices = new Set<Expression>()

  constructor(scanner: Scanner, settings: ExpressionSettings, names: Names) {
    super(scanner, settings)
    this.#names = names
  }

  /** A value with its look-ups and calls, but no filter or operator. */
  primary(): Expression {
    return this.path()
  }

  override node<Node extends Expression>(expression: Node): Node {
    return super.node(this.#adapted(expression) as Node)
  }

  protected override named(name: string, start: number): Expression {
    const value = super.named(name, start)
    if (value.kind !== 'variable' || !PYTHON_CONSTANTS.has(value.name) || jinjaCompat.isInstalled) return value
    return this.node(hiddenCall(HIDDEN.lookup, [constant(name, value.span)], value.span))
  }

  protected override enclosed(close: string): Expression {
    const { scanner } = this
    if (close !== ']' || !jinjaCompat.isInstalled) return super.enclosed(close)
    const start = scanner.next
    const bounds: Expression[] = []
    do {
      const isLeftOut = scanner.sees(':') || (bounds.length > 0 && scanner.sees(']'))
      bounds.push(isLeftOut ? this.literal(null, start) : this.nested(() => this.expression()))
    } while (bounds.length < 3 && scanner.take(':'))
    scanner.expect(close)
    if (bounds.length === 1) return bounds[0] as Expression
    const slice = this.node({ kind: 'list', items: bounds, span: scanner.spanFrom(start) })
    this.#slices.add(slice)
    return slice
  }

  #adapted(expression: Expression): Expression {
    if (expression.kind === 'call') return this.#methodCall(expression)
    if (expression.kind === 'list') {
      const items = expression.items.map((item) => this.#item(item))
      return this.#container({ ...expression, items }, items)
    }
    if (expression.kind === 'object') {
      const entries = expression.entries.map((entry) => ({ ...entry, value: this.#item(entry.value) }))
      return this.#container(
        { ...expression, entries },
        entries.map(({ value }) => value),
      )
    }
    if (expression.kind === 'member' && expression.key.kind === 'list' && this.#slices.has(expression.key))
      return hiddenCall(HIDDEN.slice, [expression.owner, ...expression.key.items], expression.span)
    if (expression.kind !== 'modifier' || expression.builtin.table !== 'test') return expression
    if (!this.#names.isAppTest(expression.name)) return expression
    const test = hiddenCall(testModifier(expression.name), [expression.input, ...expression.args], expression.nameSpan)
    return { ...test, span: expression.span }
  }

  /** A list or an object may be handed to the app's code, which takes the markup in it for a safe string. */
  #item(value: Expression): Expression {
    return mayBeMarkup(value) ? this.node(hiddenCall(HIDDEN.safeString, [value], value.span)) : value
  }

  /** Marks a list or object that may hold results of `dump` or `urlencode`, so that the app's code gets those as strings. */
  #container(container: Expression, items: readonly Expression[]): Expression {
    if (!items.some((item) => mayHoldEncoded(item, this.#names.isEncoded))) return container
    return hiddenCall(HIDDEN.holder, [super.node(container)], container.span)
  }

  #methodCall(call: ExpressionOf<'call'>): Expression {
    const { callee } = call
    const name = callee.kind === 'member' ? literalText(callee.key) : undefined
    if (callee.kind !== 'member' || name === undefined || !mayNeedWrapper(name)) return call
    if (callee.owner.kind === 'variable' && this.#names.isImport(callee.owner.name)) return call
    const owner = this.node(hiddenCall(HIDDEN.methods, [callee.owner, constant(name, call.span)], callee.owner.span))
    return { ...call, callee: this.node({ ...callee, owner }) }
  }
}

/** Whether a value may be the wrapped result of `dump` or `urlencode`, a spelled-out `javascript:` URL, or hold one. */
export function mayHoldEncoded(value: Expression, isEncoded: Names['isEncoded']): boolean {
  const inAny = (...operands: Expression[]) => operands.some((operand) => mayHoldEncoded(operand, isEncoded))
  switch (value.kind) {
    case 'variable':
      return isEncoded(value.name)
    case 'choice':
      return inAny(value.yes, value.no)
    case 'and':
    case 'or':
      return inAny(value.left, value.right)
    case 'modifier':
      if (value.builtin.table === 'operation') return value.builtin.name === 'url'
      return ['dump', 'urlencode', HIDDEN.holder].includes(value.name) || inAny(value.input, ...value.args)
    default:
      return false
  }
}

function mayBeMarkup(value: Expression): boolean {
  if (value.kind !== 'modifier') return value.kind === 'call'
  // These give text that is marked as encoded, and a filter would be handed it without the mark.
  if (value.name === 'dump' || value.name === 'urlencode') return false
  return /^(?:safe|e|escape|forceescape)$/.test(value.name) || mayBeMarkup(value.input)
}
