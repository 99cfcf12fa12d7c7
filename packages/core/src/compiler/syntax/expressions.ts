import { TemplateError } from '../../errors/errors.js'
import { type BinaryOperator, type Binding, type Expression, operandsOf } from './ast.js'
import { hintForTest } from './hints.js'
import { NAME, NAME_PART, type Scanner } from './scanner.js'

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}_$\d])/iuy
const QUOTE = /["']/y
const STRING_RUN = /[^"'\\]+|\\u[\da-fA-F]{4}|\\?./sy
const SUPER = /\.super(?![\p{L}\p{N}_$])/uy
const COMPARISON = /[=!]=(?!=)|<=?|>(?!>)=?/y
const ADDITIVE = /[+-]/y
const MULTIPLICATIVE = /[*/%]/y
const MINUS = /-(?!\d)/y

const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" }))
const CONSTANTS = new Map(
  Object.entries({ True: true, true: true, False: false, false: false, None: null, null: null }),
)

/** How many terms one tag may hold for each level that `limits.nesting` allows. */
const TERMS_PER_LEVEL = 25

export interface ExpressionSettings {
  readonly nesting: number
  /** The variable that `block.super` stands for here, inside a block. */
  readonly superName: string | undefined
}

/** Reads expressions from one tag, by recursive descent from the loosest operator to the tightest. */
export class ExpressionParser {
  readonly scanner: Scanner
  readonly #settings: ExpressionSettings
  readonly #heights = new Map<Expression, number>()
  #depth = 0

  constructor(scanner: Scanner, settings: ExpressionSettings) {
    this.scanner = scanner
    this.#settings = settings
  }

  expression(): Expression {
    const { scanner } = this
    const start = scanner.next
    const yes = this.#or()
    if (!scanner.takeWords('if')) return yes
    const test = this.#or()
    if (!scanner.takeWords('else')) scanner.fail('"else"')
    const no = this.#nested(() => this.expression())
    return this.node({ kind: 'choice', test, yes, no, span: scanner.spanFrom(start) })
  }

  /** An action's argument. It holds no binary operator, since spaces separate arguments. */
  argument(): Expression {
    return this.#signed(() => this.#modified())
  }

  /** Any number of `name=expression`. */
  bindings(): Binding[] {
    const bindings: Binding[] = []
    for (let name = this.scanner.takeKey(); name !== undefined; name = this.scanner.takeKey()) {
      bindings.push({ name, value: this.expression() })
    }
    return bindings
  }

  /** Admits a node. Later stages recurse over expressions, so their size is bounded here. */
  node(expression: Expression): Expression {
    const height = operandsOf(expression).reduce((most, operand) => Math.max(most, this.#heights.get(operand) ?? 0), 0)
    this.#heights.set(expression, height + 1)
    const { nesting } = this.#settings
    if (height > nesting || this.#heights.size > nesting * TERMS_PER_LEVEL) this.#tooDeep()
    return expression
  }

  #or(): Expression {
    return this.#logical('or', () => this.#logical('and', () => this.#not()))
  }

  #logical(kind: 'and' | 'or', operand: () => Expression): Expression {
    const start = this.scanner.next
    let left = operand()
    while (this.scanner.takeWords(kind)) {
      left = this.node({ kind, left, right: operand(), span: this.scanner.spanFrom(start) })
    }
    return left
  }

  #not(): Expression {
    const start = this.scanner.next
    if (!this.scanner.takeWords('not')) return this.#comparison()
    return this.node({ kind: 'not', operand: this.#nested(() => this.#not()), span: this.scanner.spanFrom(start) })
  }

  #comparison(): Expression {
    const { scanner } = this
    const start = scanner.next
    const sum = () => this.#arithmetic(ADDITIVE, () => this.#arithmetic(MULTIPLICATIVE, () => this.argument()))
    for (let left = sum(); ; ) {
      const negated = scanner.takeWords('not', 'in') ? 'in' : scanner.takeWords('is', 'not') ? 'is' : undefined
      const operator = negated ?? scanner.match(COMPARISON) ?? ['in', 'is'].find((word) => scanner.takeWords(word))
      if (operator === undefined) return left
      const right = sum()
      const hint = operator === 'is' && right.kind === 'variable' ? hintForTest(right.name) : undefined
      if (hint)
        throw new TemplateError('syntax', `"is" compares two values, and there are no named tests; ${hint}`, right.span)
      left = this.#binary(operator, left, right, start)
      if (negated) left = this.node({ kind: 'not', operand: left, span: left.span })
    }
  }

  #arithmetic(operators: RegExp, operand: () => Expression): Expression {
    const start = this.scanner.next
    let left = operand()
    for (let operator = this.scanner.match(operators); operator; operator = this.scanner.match(operators)) {
      left = this.#binary(operator, left, operand(), start)
    }
    return left
  }

  #binary(operator: string, left: Expression, right: Expression, start: number): Expression {
    const span = this.scanner.spanFrom(start)
    return this.node({ kind: 'binary', operator: operator as BinaryOperator, left, right, span })
  }

  /** A minus before a digit belongs to the number, so `-1.5>>floatformat` formats a negative number. */
  #signed(unsigned: () => Expression): Expression {
    const start = this.scanner.next
    if (!this.scanner.match(MINUS)) return unsigned()
    const operand = this.#nested(() => this.#signed(unsigned))
    return this.node({ kind: 'negate', operand, span: this.scanner.spanFrom(start) })
  }

  #modified(): Expression {
    const { scanner } = this
    const { pipe, colon } = scanner.spelling
    const start = scanner.next
    let input = this.#path()
    while (!scanner.sees('||') && scanner.take(pipe)) {
      const nameStart = scanner.next
      const name = scanner.expectName("a modifier's name")
      const nameSpan = scanner.spanFrom(nameStart)
      const args: Expression[] = []
      if (scanner.take(colon)) {
        do args.push(this.#signed(() => this.#path()))
        while (scanner.take(','))
      }
      input = this.node({ kind: 'modifier', input, name, nameSpan, args, span: scanner.spanFrom(start) })
    }
    return input
  }

  #path(): Expression {
    const { scanner } = this
    const start = scanner.next
    for (let owner = this.#primary(); ; ) {
      let key: Expression
      if (scanner.takeAdjacent('.')) {
        const keyStart = scanner.next
        const value = scanner.matchAdjacent(NAME_PART) ?? scanner.fail('a key after "."')
        key = { kind: 'literal', value, span: scanner.spanFrom(keyStart) }
      } else if (scanner.takeAdjacent('[')) {
        key = this.#enclosed(']')
      } else return owner
      owner = this.node({ kind: 'member', owner, key, span: scanner.spanFrom(start) })
    }
  }

  #primary(): Expression {
    const { scanner } = this
    const start = scanner.next
    const literal = (value: string | number | boolean | null) =>
      this.node({ kind: 'literal', value, span: scanner.spanFrom(start) })

    const name = scanner.match(NAME)
    if (name !== undefined) {
      const constant = CONSTANTS.get(name)
      if (constant !== undefined) return literal(constant)
      const { superName } = this.#settings
      const isSuper = name === 'block' && superName !== undefined && scanner.matchAdjacent(SUPER)
      return this.node({ kind: 'variable', name: isSuper ? superName : name, span: scanner.spanFrom(start) })
    }
    const number = scanner.match(NUMBER)
    if (number !== undefined) return literal(Number(number))
    const mark = scanner.match(QUOTE)
    if (mark !== undefined) return literal(this.#string(mark))
    return scanner.take('(') ? this.#enclosed(')') : scanner.fail('a value')
  }

  /** An unknown escape keeps its backslash, which date formats and patterns need. */
  #string(mark: string): string {
    let value = ''
    while (!this.scanner.takeAdjacent(mark)) {
      const run = this.scanner.matchAdjacent(STRING_RUN) ?? this.scanner.fail(`a closing ${mark}`)
      if (run[0] !== '\\') value += run.replaceAll('\r\n', '\n')
      else if (run.length === 6) value += String.fromCharCode(Number.parseInt(run.slice(2), 16))
      else value += ESCAPES.get(run.slice(1)) ?? run
    }
    return value
  }

  #enclosed(close: string): Expression {
    const inner = this.#nested(() => this.expression())
    this.scanner.expect(close)
    return inner
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > this.#settings.nesting) this.#tooDeep()
    const expression = parse()
    this.#depth--
    return expression
  }

  #tooDeep(): never {
    const reason = `this expression is too long or too deeply nested (limits.nesting is ${this.#settings.nesting})`
    throw new TemplateError('limit', reason, this.scanner.spanFrom(this.scanner.next, this.scanner.next))
  }
}
