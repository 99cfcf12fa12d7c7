import { quote, TemplateError } from '../../errors/errors.js'
import {
  type Arguments,
  type Constant,
  constant,
  type Expression,
  type ExpressionOf,
  type NamedValue,
  type Parameter,
} from './ast.js'
import { ATTRIBUTE_KEY, ATTRIBUTE_NAME, NAME, type Scanner } from './scanner.js'
import { skipType } from './type-syntax.js'
import { operandsOf } from './walk.js'

/** How many terms one tag may hold for each level that `limits.nesting` allows. */
const TERMS_PER_LEVEL = 25

export interface ExpressionSettings {
  readonly nesting: number
  /** The variable that stands for the parent's content here, inside a block. */
  readonly superName: string | undefined
}

/** What the expression grammars share: bounds on size, and everything that stands in brackets. */
export abstract class TermParser {
  readonly scanner: Scanner
  /** The first call that was parsed. See unspaced.ts. */
  firstCall: ExpressionOf<'call'> | undefined = undefined
  protected readonly settings: ExpressionSettings
  /** Whether a comma here separates the items of a list, an object or a call. */
  protected inSeries = false
  /** Whether a bracket that touches a path calls it. */
  protected readsCalls = true
  /** Whether the grammar has `...value`, and takes any attribute's name for an argument's. */
  protected readonly passesAttributes: boolean = false
  readonly #heights = new Map<Expression, number>()
  #depth = 0

  constructor(scanner: Scanner, settings: ExpressionSettings) {
    this.scanner = scanner
    this.settings = settings
  }

  abstract expression(): Expression

  /** One argument of a library's action. */
  abstract argument(): Expression

  /** A string in quotes, if one comes next. */
  protected abstract quoted(): string | undefined

  protected abstract named(name: string, start: number): Expression

  /** Every new node passes through here. Later phases recurse over expressions, so their depth and size are bounded. */
  node<Node extends Expression>(expression: Node): Node {
    let height = 0
    for (const operand of operandsOf(expression)) height = Math.max(height, this.#heights.get(operand) ?? 0)
    this.#heights.set(expression, height + 1)
    const { nesting } = this.settings
    if (height > nesting || this.#heights.size > nesting * TERMS_PER_LEVEL) this.#tooDeep()
    return expression
  }

  withoutCalls<Result>(parse: () => Result): Result {
    this.readsCalls = false
    this.#heights.clear()
    try {
      return parse()
    } finally {
      this.readsCalls = true
    }
  }

  /** Any number of `name=expression`. */
  bindings(): NamedValue[] {
    const bindings: NamedValue[] = []
    for (;;) {
      const start = this.scanner.next
      const name = this.scanner.takeKey()
      if (name === undefined) return bindings
      bindings.push({ name, nameSpan: this.scanner.nameAt(start, name), value: this.expression() })
    }
  }

  /** A component's arguments: any number of `name=expression`, `...value`, and a bare `name`, which is true. */
  attributes(): NamedValue[] {
    const { scanner } = this
    const attributes: NamedValue[] = []
    for (;;) {
      const start = scanner.next
      const attribute = this.#spreadEntry() ?? this.#namedArgument()
      const name = attribute ? undefined : scanner.match(ATTRIBUTE_NAME)
      if (attribute) attributes.push(attribute)
      else if (name === undefined) return attributes
      else {
        const value = this.literal(true, start)
        attributes.push({ name, nameSpan: value.span, value })
      }
    }
  }

  /** What follows the `(` of a macro's definition. */
  parameters(mayBeTyped = false): Parameter[] {
    const parameters: Parameter[] = []
    this.series(')', () => parameters.push(this.#parameter("a parameter's name", parameters, mayBeTyped)))
    return parameters
  }

  /** The parameters of a `props` tag, which run to its end. */
  props(): Parameter[] {
    const { scanner } = this
    const props: Parameter[] = []
    this.#inside(true, () => {
      while (!scanner.done) {
        props.push(this.#parameter("a prop's name", props, true))
        if (!scanner.take(',') && !scanner.done) scanner.fail('"," or the end of the tag')
      }
    })
    return props
  }

  /** What follows the `(` of a call. */
  protected callArguments(): Arguments {
    const args: Expression[] = []
    const kwargs: NamedValue[] = []
    this.series(')', (start) => {
      const spread = this.#spreadEntry()
      const named = spread ? undefined : this.#namedArgument()
      if (spread && kwargs.length > 0) kwargs.push(spread)
      else if (spread) args.push(spread.value)
      else if (named) {
        this.#refuseRepeat(kwargs, named.name, start)
        kwargs.push(named)
      } else if (kwargs.length > 0) this.scanner.fail('"name=value", since arguments without a name come first')
      else args.push(this.expression())
    })
    return { args, kwargs }
  }

  /** A list or an object, if one comes next. */
  protected collection(): Expression | undefined {
    const { scanner } = this
    const start = scanner.next
    if (scanner.take('[')) {
      const items: Expression[] = []
      this.series(']', () => items.push(this.#spreadEntry()?.value ?? this.expression()))
      return this.node({ kind: 'list', items, span: scanner.spanFrom(start) })
    }
    if (!scanner.take('{')) return undefined
    const entries: NamedValue[] = []
    this.series('}', (keyStart) => entries.push(this.#spreadEntry() ?? this.#entry(keyStart)))
    return this.node({ kind: 'object', entries, span: scanner.spanFrom(start) })
  }

  protected literal(value: Constant, start: number): Expression {
    return this.node(constant(value, this.scanner.spanFrom(start)))
  }

  /** Items with commas between them, and perhaps after the last, up to `close`. */
  protected series(close: string, item: (start: number) => void): void {
    const { scanner } = this
    this.#inside(true, () => {
      while (!scanner.take(close)) {
        item(scanner.next)
        if (!scanner.take(',') && !scanner.sees(close)) scanner.fail(`"," or "${close}"`)
      }
    })
  }

  protected enclosed(close: string): Expression {
    const inner = this.#inside(false, () => this.expression())
    this.scanner.expect(close)
    return inner
  }

  protected nested<Result>(parse: () => Result): Result {
    if (++this.#depth > this.settings.nesting) this.#tooDeep()
    const result = parse()
    this.#depth--
    return result
  }

  #inside<Result>(isSeries: boolean, parse: () => Result): Result {
    const outer = this.inSeries
    this.inSeries = isSeries
    const result = this.nested(parse)
    this.inSeries = outer
    return result
  }

  #parameter(what: string, earlier: readonly Parameter[], mayBeTyped: boolean): Parameter {
    const { scanner } = this
    if (earlier.at(-1)?.isRest) scanner.fail(`nothing more, since "...${earlier.at(-1)?.name}" comes last`)
    const isRest = mayBeTyped && scanner.take('...')
    const start = scanner.next
    const name = scanner.expectName(what)
    this.#refuseRepeat(earlier, name, start)
    const nameSpan = scanner.nameAt(start, name)
    const nothing = mayBeTyped && !isRest && scanner.take('?') ? constant(undefined, nameSpan) : undefined
    const type = mayBeTyped && scanner.take(':') ? skipType(scanner) : undefined
    if (isRest) return { name, nameSpan, type, isRest, fallback: { kind: 'object', entries: [], span: nameSpan } }
    return { name, nameSpan, type, isRest, fallback: scanner.take('=') ? this.expression() : nothing }
  }

  #namedArgument(): NamedValue | undefined {
    const { scanner } = this
    const start = scanner.next
    const written = scanner.takeKey(this.passesAttributes ? ATTRIBUTE_KEY : NAME)
    if (written === undefined) return undefined
    const name = /^["']/.test(written) ? written.slice(1, -1) : written
    return { name, nameSpan: scanner.nameAt(start, written), value: this.expression() }
  }

  #spreadEntry(): NamedValue | undefined {
    const { scanner } = this
    const start = scanner.next
    if (!this.passesAttributes || !scanner.take('...')) return undefined
    const value = this.node({ kind: 'spread', value: this.expression(), span: scanner.spanFrom(start) })
    return { name: '...', nameSpan: scanner.nameAt(start, '...'), value }
  }

  #entry(start: number): NamedValue {
    const { scanner } = this
    const word = scanner.match(NAME)
    const name = word ?? this.quoted() ?? scanner.match(/\d+/y) ?? scanner.fail('a key, as in {name: value}')
    const nameSpan = scanner.spanFrom(start)
    if (scanner.take(':')) return { name, nameSpan, value: this.expression() }
    if (word !== undefined && (scanner.sees(',') || scanner.sees('}')))
      return { name, nameSpan, value: this.named(word, start) }
    return scanner.fail(scanner.sees('-') ? '":"; a key with a hyphen needs quotes' : '":"')
  }

  #refuseRepeat(earlier: readonly { readonly name: string }[], name: string, start: number): void {
    if (earlier.some((other) => other.name === name)) {
      throw new TemplateError('syntax', `${quote(name)} is named twice`, this.scanner.nameAt(start, name))
    }
  }

  #tooDeep(): never {
    const reason = `this expression is too long or too deeply nested (limits.nesting is ${this.settings.nesting})`
    throw new TemplateError('limit', reason, this.scanner.spanFrom(this.scanner.next, this.scanner.next))
  }
}
