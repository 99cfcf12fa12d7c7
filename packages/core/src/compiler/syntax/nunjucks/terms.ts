import { nunjucksFilters, nunjucksGlobals } from '../../../builtins/nunjucks/index.js'
import type { Operation } from '../../../builtins/operations.js'
import { quote, TemplateError } from '../../../errors/errors.js'
import { type Span, textOf } from '../../../errors/source.js'
import { KEYWORDS_MARK } from '../../../runtime/macros.js'
import { Pattern } from '../../../runtime/pattern.js'
import {
  type Arguments,
  constant,
  type Expression,
  literalText,
  type NamedValue,
  plainVariable,
  variable,
} from '../ast.js'
import { NAME_CHARACTER } from '../names.js'
import { NAME } from '../scanner.js'
import { TermParser } from '../terms.js'
import { superValueName } from './scopes.js'

const NUMBER = new Pattern(String.raw`\d+(?:\.\d*)?(?![\p{L}_$\d])`, 'uy')
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy
const REGEXP = /r\/(?:[^/\\\n]|\\.)+\/[gimy]*/y
/** Data from XML and JSON-LD has keys such as `@id` and `#text`. */
const KEY = new Pattern(`(?:${NAME_CHARACTER}|[@#])+`, 'uy')
const QUOTED_KEYWORD = /(?:"[^"\\]*"|'[^'\\]*')\s*=(?!=)/y
const EMPTY_BRACKETS = /\(\s*\)/y
const PIPE = /\|(?!\|)/y

const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t' }))
const CONSTANTS = new Map(Object.entries({ true: true, false: false, none: null, null: null }))

/** The text of a string, which is `written` with its quotes. */
export function unquoted(written: string): string {
  return written.slice(1, -1).replace(/\\(.)/gs, (_, character: string) => ESCAPES.get(character) ?? character)
}

export function operation(name: Operation, input: Expression, args: readonly Expression[], span: Span): Expression {
  const builtin = { table: 'operation', name } as const
  return { kind: 'modifier', input, name: '', nameSpan: span, builtin, args, convention: 'nunjucks', span }
}

/** Unwraps a value for a comparison. The results of `dump` and `urlencode` are wrapped, so as not to be encoded twice. */
export function plain(value: Expression): Expression {
  const isPrimitive = value.kind === 'literal' || value.kind === 'javascriptBinary' || value.kind === 'not'
  return isPrimitive ? value : operation('plain', value, [], value.span)
}

/** Marks a literal `javascript:` URL as the author's, so that a macro which is handed it can tell it from data. */
export function withUrlMarked(value: Expression): Expression {
  return literalText(value)?.startsWith('javascript:') ? operation('url', value, [], value.span) : value
}

/** The operands of Nunjucks's expressions: literals, names, look-ups, calls and filters. */
export abstract class NunjucksTerms extends TermParser {
  /** The expressions that `not` must take whole, such as those in parentheses. */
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
      let name = scanner.expectName("a filter's name")
      while (scanner.takeAdjacent('.')) name += `.${scanner.expectName("the rest of a filter's name")}`
      const nameSpan = scanner.spanFrom(nameStart)
      const args = scanner.take('(') ? this.positional(name, nameSpan) : []
      const span = scanner.spanFrom(start)
      value = this.node({
        kind: 'modifier',
        input: value,
        name,
        nameSpan,
        builtin: { table: 'filter', name },
        args,
        convention: 'nunjucks',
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
        const name = path.kind === 'variable' ? path.name : ''
        const builtin = nunjucksGlobals().has(name) ? ({ table: 'global', name } as const) : undefined
        const given = this.callArguments()
        path = this.node({
          kind: 'call',
          callee: path,
          ...given,
          builtin,
          convention: 'nunjucks',
          span: scanner.spanFrom(start),
        })
        continue
      }
      const inBrackets = scanner.take('[')
      if (!inBrackets && !scanner.take('.')) return path
      const keyStart = scanner.next
      const key = inBrackets
        ? this.enclosed(']')
        : constant(scanner.match(KEY) ?? scanner.fail('a key after "."'), scanner.spanFrom(keyStart))
      path = this.node({
        kind: 'member',
        owner: path,
        key,
        inBrackets,
        isPlainRead: true,
        span: scanner.spanFrom(start),
      })
    }
  }

  protected quoted(): string | undefined {
    const written = this.scanner.match(STRING)
    return written === undefined ? undefined : unquoted(written)
  }

  protected named(name: string, start: number): Expression {
    const { scanner } = this
    const { superName } = this.settings
    if (CONSTANTS.has(name)) return this.literal(CONSTANTS.get(name), start)
    const isSuper = name === 'super' && superName !== undefined && scanner.match(EMPTY_BRACKETS) !== undefined
    const span = scanner.spanFrom(start)
    if (!isSuper) return this.node(plainVariable(name, span))
    // Printed alone, the parent's content is put right there, and escaped for that place.
    const isAlone = scanner.done && textOf(scanner.spanFrom(0, start)).trim() === ''
    return this.node(isAlone ? variable(superName, span) : plainVariable(superValueName(superName), span))
  }

  /** Arguments come in any order, and the last keyword of a name counts. */
  protected override callArguments(): Arguments {
    const { scanner } = this
    const args: Expression[] = []
    const kwargs = new Map<string, NamedValue>()
    this.series(')', (start) => {
      const name = scanner.takeKey() ?? scanner.match(QUOTED_KEYWORD)?.replace(/^.|.\s*=$/g, '')
      if (name === undefined) args.push(this.expression())
      else kwargs.set(name, { name, nameSpan: scanner.nameAt(start, name), value: this.expression() })
    })
    const caller = kwargs.get('caller')
    if (caller?.value.kind === 'variable' && caller.value.name === 'caller') {
      const reason = 'only "call" gives a macro its "caller"; write {% call macro() %}{{ caller() }}{% endcall %}'
      throw new TemplateError('syntax', reason, caller.nameSpan)
    }
    return { args, kwargs: [...kwargs.values()] }
  }

  /** A filter's arguments. Keywords go to their positions for the built-ins that take some, or else make one last object. */
  protected positional(filter: string, span: Span): readonly Expression[] {
    const { args, kwargs } = this.callArguments()
    if (kwargs.length === 0) return args
    const { takesKeywords = false, parameters: names = [] } = nunjucksFilters().get(filter) ?? {}
    if (!takesKeywords) {
      const mark = { name: KEYWORDS_MARK, nameSpan: span, value: constant(true, span) }
      return [...args, this.node({ kind: 'object', entries: [...kwargs, mark], span })]
    }
    const unknown = kwargs.find(({ name }) => !names.includes(name))
    if (unknown) {
      const reason = `"${filter}" has no ${quote(unknown.name)}; it takes ${names.join(', ')}`
      throw new TemplateError('invalid-call', reason, span)
    }
    return names.map(
      (key, i) => args.at(i) ?? kwargs.find(({ name }) => name === key)?.value ?? constant(undefined, span),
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
    if (value !== undefined)
      return this.inSeries ? this.node(withUrlMarked(this.literal(value, start))) : this.literal(value, start)
    return scanner.take('(') ? this.#group(start) : (this.collection() ?? scanner.fail('a value'))
  }

  /** As in JavaScript, `(a, b)` evaluates both and gives `b`. */
  #group(start: number): Expression {
    const { scanner } = this
    const items: Expression[] = []
    do items.push(this.nested(() => this.expression()))
    while (scanner.take(','))
    scanner.expect(')')
    const [first, ...rest] = items as [Expression, ...Expression[]]
    const inner = rest.length === 0 ? first : this.node(operation('last', first, rest, scanner.spanFrom(start)))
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
}
