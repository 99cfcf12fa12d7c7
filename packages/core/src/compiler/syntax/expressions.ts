import { TemplateError } from '../../errors/errors.js'
import { Pattern } from '../../runtime/pattern.js'
import { type BinaryOperator, constant, type Expression, isSpread, variable } from './ast.js'
import { hintForTest } from './hints.js'
import { ATTRIBUTE_KEY, NAME, NAME_PART } from './scanner.js'
import { TermParser } from './terms.js'

const NUMBER = new Pattern(String.raw`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}_$\d])`, 'iuy')
const QUOTE = /["']/y
const STRING_RUN = /[^"'\\]+|\\u[\da-fA-F]{4}|\\?./sy
const SUPER = new Pattern(String.raw`\.super(?![\p{L}\p{N}_$])`, 'uy')
const COMPARISON = /[=!]=(?!=)|<=?|>(?!>)=?/y
const ADDITIVE = /[+-]/y
const MULTIPLICATIVE = /[*/%]/y
const MINUS = /-(?!\d)/y

const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" }))
const CONSTANTS = new Map(
  Object.entries({ True: true, true: true, False: false, false: false, None: null, null: null }),
)

/** Reads expressions from one tag, by recursive descent from the loosest operator to the tightest. */
export class ExpressionParser extends TermParser {
  protected override readonly passesAttributes = true

  expression(): Expression {
    const { scanner } = this
    const start = scanner.next
    const yes = this.#or()
    if (!scanner.takeWords('if')) return yes
    const test = this.#or()
    const no = scanner.takeWords('else') ? this.nested(() => this.expression()) : this.literal(undefined, start)
    return this.node({ kind: 'choice', test, yes, no, span: scanner.spanFrom(start) })
  }

  /** An action's argument has no binary operator, since spaces separate arguments. */
  argument(): Expression {
    return this.#signed(() => this.#modified())
  }

  /** An unknown escape keeps its backslash, which date formats and patterns need. */
  protected quoted(): string | undefined {
    const { scanner } = this
    const mark = scanner.match(QUOTE)
    if (mark === undefined) return undefined
    let value = ''
    while (!scanner.takeAdjacent(mark)) {
      const run = scanner.matchAdjacent(STRING_RUN) ?? scanner.fail(`a closing ${mark}`)
      if (run[0] !== '\\') value += run.replaceAll('\r\n', '\n')
      else if (run.length === 6) value += String.fromCharCode(Number.parseInt(run.slice(2), 16))
      else value += ESCAPES.get(run.slice(1)) ?? run
    }
    return value
  }

  protected named(name: string, start: number): Expression {
    const { scanner } = this
    if (CONSTANTS.has(name)) return this.literal(CONSTANTS.get(name), start)
    const { superName } = this.settings
    const isSuper = name === 'block' && superName !== undefined && scanner.matchAdjacent(SUPER)
    return this.node(variable(isSuper ? superName : name, scanner.spanFrom(start)))
  }

  #or(): Expression {
    const { scanner } = this
    const and = () =>
      this.#logical(
        () => (scanner.takeWords('and') ? 'and' : undefined),
        () => this.#not(),
      )
    return this.#logical(() => (scanner.takeWords('or') ? 'or' : scanner.take('??') ? 'coalesce' : undefined), and)
  }

  #logical(operator: () => 'and' | 'or' | 'coalesce' | undefined, operand: () => Expression): Expression {
    const start = this.scanner.next
    let left = operand()
    for (let kind = operator(); kind; kind = operator()) {
      left = this.node({ kind, left, right: operand(), truth: 'strana', span: this.scanner.spanFrom(start) })
    }
    return left
  }

  #not(): Expression {
    const start = this.scanner.next
    if (!this.scanner.takeWords('not')) return this.#comparison()
    const operand = this.nested(() => this.#not())
    return this.node({ kind: 'not', operand, truth: 'strana', span: this.scanner.spanFrom(start) })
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
      if (negated) left = this.node({ kind: 'not', operand: left, truth: 'strana', span: left.span })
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
    const operand = this.nested(() => this.#signed(unsigned))
    return this.node({ kind: 'negate', operand, span: this.scanner.spanFrom(start) })
  }

  #modified(): Expression {
    const { scanner } = this
    const start = scanner.next
    let input = this.#path()
    while (!scanner.sees('||') && scanner.take(scanner.spelling.pipe)) {
      const nameStart = scanner.next
      const name = scanner.expectName("a modifier's name")
      const nameSpan = scanner.spanFrom(nameStart)
      const hasBrackets = scanner.takeAdjacent('(')
      const args = hasBrackets ? this.#bracketedArguments() : this.#listedArguments()
      input = this.node({
        kind: 'modifier',
        input,
        name,
        nameSpan,
        builtin: { table: 'modifier', name },
        args,
        convention: 'strana',
        span: scanner.spanFrom(start),
      })
      if (hasBrackets) input = this.#steps(input, start, false)
    }
    return input
  }

  /** Named arguments become one last object. A spread goes into that too, since positional ones are counted when compiling. */
  #bracketedArguments(): readonly Expression[] {
    const start = this.scanner.next
    const given = this.callArguments()
    const args = given.args.filter((arg) => !isSpread(arg))
    const spreads = given.args.filter(isSpread).map((value) => ({ name: '...', nameSpan: value.span, value }))
    const kwargs = [...spreads, ...given.kwargs]
    if (kwargs.length === 0) return args
    return [...args, this.node({ kind: 'object', entries: kwargs, span: this.scanner.spanFrom(start) })]
  }

  /** In a list, an object or a call, a comma ends the item, so there is only one argument. */
  #listedArguments(): readonly Expression[] {
    const { scanner } = this
    const args: Expression[] = []
    // In Django's spelling, the colon may begin the next argument's name, as in `:class=`.
    if (!scanner.seesMatch(ATTRIBUTE_KEY) && scanner.take(scanner.spelling.colon)) {
      do args.push(this.#signed(() => this.#path()))
      while (!this.inSeries && scanner.take(','))
    }
    return args
  }

  #path(): Expression {
    const { scanner } = this
    const start = scanner.next
    const name = scanner.match(NAME)
    const head = name === undefined ? this.#primary() : this.named(name, start)
    return this.#steps(head, start, name !== undefined && head.kind === 'variable')
  }

  /** Each `.key`, `[key]` and `(arguments)` touches what is before it, since spaces separate an action's arguments. */
  #steps(owner: Expression, start: number, mayBeCalled: boolean): Expression {
    const { scanner } = this
    for (let path = owner; ; ) {
      if (this.readsCalls && (mayBeCalled || path !== owner) && scanner.takeAdjacent('(')) {
        const builtin =
          path.kind === 'variable' && path.name === 'range'
            ? ({ table: 'function', name: 'range' } as const)
            : undefined
        const given = this.callArguments()
        path = this.node({
          kind: 'call',
          callee: path,
          ...given,
          builtin,
          convention: 'strana',
          span: scanner.spanFrom(start),
        })
        this.firstCall ??= path
        continue
      }
      const inBrackets = scanner.takeAdjacent('[')
      if (!inBrackets && !scanner.takeAdjacent('.')) return path
      const key = inBrackets ? this.enclosed(']') : this.#key()
      path = this.node({
        kind: 'member',
        owner: path,
        key,
        inBrackets,
        isPlainRead: false,
        span: scanner.spanFrom(start),
      })
    }
  }

  #key(): Expression {
    const { scanner } = this
    const start = scanner.next
    return constant(scanner.matchAdjacent(NAME_PART) ?? scanner.fail('a key after "."'), scanner.spanFrom(start))
  }

  #primary(): Expression {
    const { scanner } = this
    const start = scanner.next
    const number = scanner.match(NUMBER)
    const value = number === undefined ? this.quoted() : Number(number)
    if (value !== undefined) return this.literal(value, start)
    return scanner.take('(') ? this.enclosed(')') : (this.collection() ?? scanner.fail('a value'))
  }
}
