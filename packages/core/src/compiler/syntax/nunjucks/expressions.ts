import { constant, type Expression, type JavaScriptOperator } from '../ast.js'
import { NunjucksTerms, operation, plain } from './terms.js'

/** An operand, with the operator before it. */
interface Term {
  readonly operator: JavaScriptOperator
  readonly operand: Expression
}

const EQUALITY = /[=!]==?/y
const RELATION = /[<>]=?/y
const ADDITIVE = /[+~-]/y
const MULTIPLICATIVE = /\*(?!\*)|\/(?!\/)/y
const SIGN = /[+-]/y

/** Reads Nunjucks's expressions. Its operators are JavaScript's, and bind as they do there. */
export class NunjucksExpressions extends NunjucksTerms {
  expression(): Expression {
    const { scanner } = this
    const start = scanner.next
    const yes = this.#or()
    if (!scanner.takeWords('if')) return yes
    const test = this.truthOf(this.#or())
    const no = scanner.takeWords('else') ? this.nested(() => this.expression()) : this.literal('', start)
    return this.node({ kind: 'choice', test, yes, no, span: scanner.spanFrom(start) })
  }

  /** The value as a condition with JavaScript's truth, under which an empty list is true. */
  truthOf(value: Expression): Expression {
    return value.kind === 'not' ? value : this.#negated(this.#negated(value))
  }

  #negated(operand: Expression): Expression {
    return this.node({ kind: 'not', operand, truth: 'javascript', span: operand.span })
  }

  #or(): Expression {
    return this.#logical('or', () => this.#logical('and', () => this.#not()))
  }

  #logical(kind: 'and' | 'or', operand: () => Expression): Expression {
    const start = this.scanner.next
    let left = operand()
    while (this.scanner.takeWords(kind)) {
      left = this.node({ kind, left, right: operand(), truth: 'javascript', span: this.scanner.spanFrom(start) })
    }
    return left
  }

  #not(): Expression {
    return this.scanner.takeWords('not') ? this.#negatedFirst(this.nested(() => this.#not())) : this.#membership()
  }

  /** `not` is JavaScript's `!`, so `not a == b` compares `not a` with `b`. */
  #negatedFirst(value: Expression): Expression {
    if (value.kind !== 'javascriptBinary' || value.operator === '**' || this.grouped.has(value))
      return this.#negated(value)
    return this.node({ ...value, left: this.#negatedFirst(value.left) })
  }

  #membership(): Expression {
    const { scanner } = this
    const start = scanner.next
    for (let left = this.#tested(); ; ) {
      const isNegated = scanner.takeWords('not', 'in')
      if (!isNegated && !scanner.takeWords('in')) return left
      const container = this.#tested()
      left = this.node(operation('in', left, [container], scanner.spanFrom(start)))
      if (isNegated) left = this.#negated(left)
    }
  }

  #tested(): Expression {
    const { scanner } = this
    const start = scanner.next
    const input = this.#chain(EQUALITY, () => this.#chain(RELATION, () => this.#chain(ADDITIVE, () => this.#product())))
    if (!scanner.takeWords('is')) return input
    const isNegated = scanner.takeWords('not')
    const nameStart = scanner.next
    const written = scanner.expectName("a test's name")
    const name = written === 'none' ? 'null' : written
    const nameSpan = scanner.spanFrom(nameStart)
    const args = scanner.take('(') ? this.positional(name, nameSpan) : []
    const span = scanner.spanFrom(start)
    const answer = this.node({
      kind: 'modifier',
      input,
      name,
      nameSpan,
      builtin: { table: 'test', name },
      args,
      convention: 'nunjucks',
      span,
    })
    const holds = this.#binary('===', answer, constant(true, span))
    this.grouped.add(holds)
    return isNegated ? this.#negated(holds) : holds
  }

  #chain(operators: RegExp, operand: () => Expression): Expression {
    const { scanner } = this
    let left = operand()
    for (let operator = scanner.match(operators); operator; operator = scanner.match(operators)) {
      if (operator === '~') left = this.#binary('+', this.#binary('+', left, constant('', left.span)), operand())
      else if (operators === EQUALITY) left = this.#equality(operator as JavaScriptOperator, left, operand())
      else left = this.#binary(operator as JavaScriptOperator, left, operand())
    }
    return left
  }

  /** Operands are unwrapped only where the answer could depend on it. */
  #equality(operator: JavaScriptOperator, left: Expression, right: Expression): Expression {
    const isLoose = operator.length === 2
    const settles = (side: Expression) => side.kind === 'literal' && (isLoose || typeof side.value !== 'string')
    if (settles(left) || settles(right)) return this.#binary(operator, left, right)
    return this.#binary(operator, this.node(plain(left)), this.node(plain(right)))
  }

  /** `*`, `/` and `%` go from left to right, but `//` first takes the operands and remainders beside it. */
  #product(): Expression {
    const terms = this.#quotient('*')
    for (let operator = this.scanner.match(MULTIPLICATIVE); operator; operator = this.scanner.match(MULTIPLICATIVE)) {
      terms.push(...this.#quotient(operator as JavaScriptOperator))
    }
    return this.#folded(terms)
  }

  #quotient(operator: JavaScriptOperator): Term[] {
    let terms = this.#remainders(operator)
    while (this.scanner.take('//')) {
      const exact = this.#folded([...terms, ...this.#remainders('/')])
      terms = [{ operator, operand: this.node(operation('floor', exact, [], exact.span)) }]
    }
    return terms
  }

  #remainders(operator: JavaScriptOperator): Term[] {
    const terms = [{ operator, operand: this.#power() }]
    while (this.scanner.take('%')) terms.push({ operator: '%', operand: this.#power() })
    return terms
  }

  #folded([first, ...rest]: readonly Term[]): Expression {
    return rest.reduce((left, { operator, operand }) => this.#binary(operator, left, operand), (first as Term).operand)
  }

  #power(): Expression {
    let left = this.#factor()
    while (this.scanner.take('**')) left = this.#binary('**', left, this.#factor())
    return left
  }

  /** A filter takes the sign with its value: `-1 | abs` is 1. */
  #factor(): Expression {
    const start = this.scanner.next
    return this.filtered(this.#signed(), start)
  }

  #signed(): Expression {
    const start = this.scanner.next
    const sign = this.scanner.match(SIGN)
    if (!sign) return this.path()
    const signed = this.#binary(
      '*',
      this.literal(Number(`${sign}1`), start),
      this.nested(() => this.#signed()),
    )
    this.grouped.add(signed)
    return signed
  }

  #binary(operator: JavaScriptOperator, left: Expression, right: Expression): Expression {
    return this.node({ kind: 'javascriptBinary', operator, left, right, span: { ...left.span, end: right.span.end } })
  }
}
