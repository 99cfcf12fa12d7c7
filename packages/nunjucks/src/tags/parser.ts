import { type OpenTag, positionOf, type Span, TemplateError, unquoted } from '#internal'
import { leftOutError } from '../api/left-out.js'
import type { DropInExpressions } from '../views/expressions.js'
import { type Node, nodes } from './nodes.js'
import { TOKEN_PATTERNS, type Token } from './tokens.js'
import type { Translation } from './translation.js'

const SPACE = /\s+/y
const ASSIGNS = /=(?!=)/y
const USE_BODIES = 'read a body with parseUntilBlocks, and put {% raw %} around one that is not a template'

/** The parser that a custom tag's `parse` is given: Nunjucks's methods, over the tags that Strana has read. */
export class TagParser {
  readonly #opener: OpenTag
  readonly #translation: Translation
  /** The opening tag, or the one at which the last body ended. */
  #tag: OpenTag
  /** Whether its closing delimiter has been taken. */
  #isClosed = false
  /** Where the scanner stood before each token. */
  readonly #starts = new WeakMap<Token, number>()

  constructor(opener: OpenTag, translation: Translation) {
    this.#opener = this.#tag = opener
    this.#translation = translation
    opener.scanner.goTo(0)
  }

  get tokens(): never {
    throw leftOutError('parser.tokens', USE_BODIES)
  }

  nextToken(withSpace = false): Token {
    if (this.#isClosed) throw leftOutError('tokens for the text between tags', USE_BODIES)
    const { scanner } = this.#tag
    const space = withSpace ? scanner.matchAdjacent(SPACE) : undefined
    const start = scanner.next - (space?.length ?? 0)
    const [type, value] = space === undefined ? this.#scan() : ['whitespace', space]
    const token = { type, value, ...placeOf(scanner.spanFrom(start, start)) }
    this.#starts.set(token, start)
    return token
  }

  peekToken(): Token {
    const token = this.nextToken()
    this.pushToken(token)
    return token
  }

  pushToken(token: Token): void {
    this.#tag.scanner.goTo(this.#starts.get(token) ?? this.fail('pushToken takes a token that nextToken gave'))
    this.#isClosed = false
  }

  skip(type: string): boolean {
    return this.#skipIf((token) => token.type === type)
  }

  skipValue(type: string, value: string): boolean {
    return this.#skipIf((token) => token.type === type && token.value === value)
  }

  skipSymbol(name: string): boolean {
    return this.skipValue('symbol', name)
  }

  expect(type: string): Token {
    const token = this.peekToken()
    return token.type === type ? this.nextToken() : this.fail(`expected ${type}, got ${token.type}`)
  }

  error(message: string): Error {
    const { scanner } = this.#tag
    return new TemplateError('syntax', message, scanner.spanFrom(scanner.next, scanner.next))
  }

  fail(message: string): never {
    throw this.error(message)
  }

  /** Without `name`, it takes the tag's name first. */
  advanceAfterBlockEnd(name?: string): Token {
    const tagName = name || this.expect('symbol').value
    return this.#tag.scanner.done ? this.nextToken() : this.fail(`expected block end in ${tagName} statement`)
  }

  parseExpression(): Node {
    return this.#translation.nodeOf(this.#tag.expressions.expression())
  }

  parsePrimary(): Node {
    return this.#translation.nodeOf((this.#tag.expressions as DropInExpressions).primary())
  }

  /** Arguments in brackets or, if `isBare`, up to the tag's end. Keywords come last, in one node. */
  parseSignature(mayBeAbsent?: boolean | null, isBare?: boolean): Node | null {
    const { scanner } = this.#tag
    const { lineno, colno } = this.peekToken()
    if (!isBare && !scanner.take('(')) return mayBeAbsent ? null : this.fail('expected arguments')
    const args = new nodes.NodeList(lineno, colno)
    const keywords = new nodes.KeywordArgs(lineno, colno)
    for (let isFirst = true; isBare ? !scanner.done : !scanner.take(')'); isFirst = false) {
      if (!isFirst && !scanner.take(',')) this.fail('parseSignature: expected comma after expression')
      const argument = this.parseExpression()
      if (!scanner.match(ASSIGNS)) args.addChild(argument)
      else keywords.addChild(new nodes.Pair(argument.lineno, argument.colno, argument, this.parseExpression()))
    }
    if (keywords.children.length > 0) args.addChild(keywords)
    return args
  }

  /** A body, up to a tag with one of these names. That name is then the next token. */
  parseUntilBlocks(...names: string[]): Node {
    this.#tag.scanner.expectEnd()
    const { body, next } = this.#opener.section(names, { inLoop: false })
    this.#tag = next
    this.#isClosed = false
    next.scanner.goTo(0)
    return this.#translation.listOf(body)
  }

  /** @internal Fails if `parse` has left a part of the last tag unread. */
  finish(): void {
    this.#tag.scanner.expectEnd()
  }

  #skipIf(isWanted: (token: Token) => boolean): boolean {
    const skips = !this.#isClosed && isWanted(this.peekToken())
    if (skips) this.nextToken()
    return skips
  }

  #scan(): [type: string, value: string] {
    const { scanner } = this.#tag
    for (const [type, pattern] of TOKEN_PATTERNS) {
      const written = scanner.match(pattern)
      if (written !== undefined) return [type, type === 'string' ? unquoted(written) : written]
    }
    this.#isClosed = true
    return ['block-end', scanner.spelling.action[1]]
  }
}

function placeOf(span: Span): { lineno: number; colno: number } {
  const { line, column } = positionOf(span)
  return { lineno: line - 1, colno: column - 1 }
}

const OTHER_METHODS = `parseNodes parseStatement parseAggregate parsePostfix parseFilter parseFilterName parseFilterArgs
  parseInlineIf parseOr parseUnary parseRaw parseWithContext parseInclude parseIf parseFor parseSet parseMacro parseCall
  parseBlock parseExtends parseImport parseFrom parse parseAsRoot advanceAfterVariableEnd`

for (const name of OTHER_METHODS.split(/\s+/)) {
  Reflect.set(TagParser.prototype, name, () => {
    throw leftOutError(`parser.${name}`, 'use parseSignature, parseExpression, parsePrimary and parseUntilBlocks')
  })
}
