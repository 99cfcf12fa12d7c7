import { KEYWORDS } from '../../../builtins/nunjucks/index.js'
import { filterKey, globalKey, type Operation, operationKey } from '../../../builtins/nunjucks/keys.js'
import { quote, TemplateError } from '../../../errors/errors.js'
import type { Span } from '../../../errors/source.js'
import { type Arguments, constant, type Expression, variable } from '../ast.js'
import { NAME, NAME_PART } from '../scanner.js'
import { TermParser } from '../terms.js'

const NUMBER = /\d+(?:\.\d*)?(?![\p{L}_$\d])/uy
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy
const REGEXP = /r\/(?:[^/\\\n]|\\.)+\/[gimy]*/y
const EMPTY_BRACKETS = /\(\s*\)/y
const PIPE = /\|(?!\|)/y

const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t' }))
const CONSTANTS = new Map(Object.entries({ true: true, false: false, none: null, null: null }))

export function operation(name: Operation, input: Expression, args: readonly Expression[], span: Span): Expression {
  const builtin = operationKey(name)
  return { kind: 'modifier', input, name: builtin, nameSpan: span, builtin, args, native: true, span }
}

/** The operands of Nunjucks's expressions: literals, names, look-ups, calls and filters. */
export abstract class NunjucksTerms extends TermParser {
  /** What stood in parentheses. */
  protected readonly grouped = new Set<Expression>()

  argument(): Expression {
    const argument = this.expression()
    this.scanner.take(',')
    return argument
  }

  /** A filter's name and arguments, applied to `input`, and then any more filters. */
  filter(input: Expression, start: number): Expression {
    const { scanner } = this
    let value = input
    do {
      const nameStart = scanner.next
      const name = scanner.expectName("a filter's name")
      const nameSpan = scanner.spanFrom(nameStart)
      const args = scanner.take('(') ? this.#positional(name, this.callArguments(true), nameSpan) : []
      const span = scanner.spanFrom(start)
      value = this.node({
        kind: 'modifier',
        input: value,
        name,
        nameSpan,
        builtin: filterKey(name),
        args,
        native: true,
        span,
      })
    } while (scanner.match(PIPE))
    return value
  }

  protected filtered(input: Expression, start: number): Expression {
    return this.scanner.match(PIPE) ? this.filter(input, start) : input
  }

  protected path(): Expression {
    const { scanner } = this
    const start = scanner.next
    for (let path = this.#primary(); ; ) {
      if (scanner.take('(')) {
        const builtin = path.kind === 'variable' ? globalKey(path.name) : undefined
        const given = this.callArguments(true)
        path = this.node({ kind: 'call', callee: path, ...given, builtin, native: true, span: scanner.spanFrom(start) })
        continue
      }
      const inBrackets = scanner.take('[')
      if (!inBrackets && !scanner.take('.')) return path
      const keyStart = scanner.next
      const key = inBrackets
        ? this.enclosed(']')
        : constant(scanner.match(NAME_PART) ?? scanner.fail('a key after "."'), scanner.spanFrom(keyStart))
      path = this.node({ kind: 'member', owner: path, key, inBrackets, native: true, span: scanner.spanFrom(start) })
    }
  }

  protected quoted(): string | undefined {
    return this.scanner
      .match(STRING)
      ?.slice(1, -1)
      .replace(/\\(.)/gs, (_, character: string) => ESCAPES.get(character) ?? character)
  }

  protected named(name: string, start: number): Expression {
    const { scanner } = this
    const { superName } = this.settings
    if (CONSTANTS.has(name)) return this.literal(CONSTANTS.get(name), start)
    const isSuper = name === 'super' && superName !== undefined && scanner.match(EMPTY_BRACKETS) !== undefined
    // Reading the parent's content renders it.
    return this.node(
      isSuper ? variable(superName, scanner.spanFrom(start)) : variable(name, scanner.spanFrom(start), true),
    )
  }

  #primary(): Expression {
    const { scanner } = this
    const start = scanner.next
    const pattern = scanner.match(REGEXP)
    if (pattern !== undefined) return this.#regExp(pattern, start)
    const name = scanner.match(NAME)
    if (name !== undefined) return this.named(name, start)
    const number = scanner.match(NUMBER)
    const value = number === undefined ? this.quoted() : Number(number)
    if (value !== undefined) return this.literal(value, start)
    if (!scanner.take('(')) return this.collection() ?? scanner.fail('a value')
    const inner = this.enclosed(')')
    this.grouped.add(inner)
    return inner
  }

  #regExp(written: string, start: number): Expression {
    const end = written.lastIndexOf('/')
    const [source, flags] = [written.slice(2, end), written.slice(end + 1)]
    const span = this.scanner.spanFrom(start)
    try {
      new RegExp(source, flags)
    } catch (error) {
      throw new TemplateError('syntax', (error as Error).message, span)
    }
    return this.node(operation('regexp', constant(source, span), [constant(flags, span)], span))
  }

  /** Keywords go to their positions for the built-in filters that take some, and otherwise make one last object. */
  #positional(filter: string, { args, kwargs }: Arguments, span: Span): readonly Expression[] {
    if (kwargs.length === 0) return args
    const names = KEYWORDS.get(filter)
    if (!names) return [...args, this.node({ kind: 'object', entries: kwargs, span })]
    const unknown = kwargs.find(({ name }) => !names.includes(name))
    if (unknown) {
      throw new TemplateError(
        'invalid-call',
        `"${filter}" has no ${quote(unknown.name)}; it takes ${names.join(', ')}`,
        span,
      )
    }
    return names.map(
      (key, i) => args.at(i) ?? kwargs.find(({ name }) => name === key)?.value ?? constant(undefined, span),
    )
  }
}
