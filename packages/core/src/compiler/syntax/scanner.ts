import { type ErrorCode, quote, TemplateError } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'
import { isAscii, Pattern } from '../../runtime/pattern.js'
import type { WrittenName } from './ast.js'
import { ATTRIBUTE_NAME_SOURCE, NAME_CHARACTER, NAME_SOURCE } from './names.js'
import type { Spelling } from './spelling.js'

export const NAME = new Pattern(NAME_SOURCE, 'uy')
export const NAME_PART = new Pattern(`${NAME_CHARACTER}+`, 'uy')
export const ATTRIBUTE_NAME = new Pattern(ATTRIBUTE_NAME_SOURCE, 'uy')
/** An argument's name before its `=`. In quotes, it may be any name that an attribute can have. */
export const ATTRIBUTE_KEY = new Pattern(
  String.raw`(?:${ATTRIBUTE_NAME_SOURCE}|"[^\s"'<>/=]+"|'[^\s"'<>/=]+')(?=\s*=(?![=>]))`,
  'uy',
)

const TOKEN = new Pattern(String.raw`^(?:[\p{L}\p{N}_$]+|[&|=!<>]+|.)`, 'su')
const SPACES = /[\s\u0085\u200b]*/y
const ASSIGNS = /\s*=(?![=>])/y

/** Advice for the `rest` of a tag, which cannot be read after the part `before` it. */
export type Hint = (before: string, rest: string) => string

/** A cursor over the content of one tag. Every method but the `adjacent` ones skips white space first. */
export class Scanner {
  readonly spelling: Spelling
  readonly #hintFor: Hint
  readonly #content: Span
  #text: string
  readonly #isAscii: boolean
  /** The end of what has been taken so far. */
  #at = 0
  /** Where white space was last skipped, and where it ended. */
  #skipped = -1
  #next = 0

  constructor(content: Span, spelling: Spelling, hintFor: Hint) {
    this.spelling = spelling
    this.#hintFor = hintFor
    this.#content = content
    this.#text = content.source.text.slice(content.start, content.end)
    this.#isAscii = isAscii(this.#text)
  }

  /** Where the next token starts. */
  get next(): number {
    // Each level of the grammar asks at the same place.
    if (this.#skipped !== this.#at) {
      SPACES.lastIndex = this.#skipped = this.#at
      SPACES.test(this.#text)
      this.#next = SPACES.lastIndex
    }
    return this.#next
  }

  get done(): boolean {
    return this.next === this.#text.length
  }

  get rest(): string {
    return this.#text.slice(this.next).trimEnd()
  }

  spanFrom(start: number, end = this.#at): Span {
    const { source, start: offset } = this.#content
    return { source, start: offset + start, end: offset + end }
  }

  goTo(at: number): void {
    this.#at = at
  }

  sees(symbol: string): boolean {
    return this.#text.startsWith(symbol, this.next)
  }

  seesMatch(pattern: RegExp | Pattern): boolean {
    return this.#endOfMatch(pattern, this.next) !== -1
  }

  /** The span of a name that starts at `start`. */
  nameAt(start: number, name: string): Span {
    return this.spanFrom(start, start + name.length)
  }

  /** The span of the name that has just been taken. */
  lastName(name: string): Span {
    return this.spanFrom(this.#at - name.length)
  }

  take(symbol: string): boolean {
    return this.#takeAt(symbol, this.next)
  }

  /** Takes `symbol` from the end of the tag. */
  takeLast(symbol: string): boolean {
    if (!this.rest.endsWith(symbol)) return false
    this.#text = this.#text.slice(0, this.#text.lastIndexOf(symbol))
    return true
  }

  takeAdjacent(symbol: string): boolean {
    return this.#takeAt(symbol, this.#at)
  }

  /** Takes the match of a sticky pattern. */
  match(pattern: RegExp | Pattern): string | undefined {
    return this.#matchAt(pattern, this.next)
  }

  matchAdjacent(pattern: RegExp | Pattern): string | undefined {
    return this.#matchAt(pattern, this.#at)
  }

  /** Takes one keyword or two in a row, or nothing. A word that begins a key, as in `is=` and `in-view=`, is no keyword. */
  takeWords(first: string, second?: string): boolean {
    if (!this.sees(first)) return false
    const start = this.#at
    if (!this.seesMatch(ATTRIBUTE_KEY) && this.match(NAME) === first && (!second || this.takeWords(second))) return true
    this.#at = start
    return false
  }

  /** Takes `name=` and gives the name, or takes nothing. */
  takeKey(pattern: RegExp | Pattern = NAME): string | undefined {
    const start = this.#at
    const name = this.match(pattern)
    if (name !== undefined && this.match(ASSIGNS)) return name
    this.#at = start
    return undefined
  }

  expectName(what: string): string {
    return this.match(NAME) ?? this.fail(what)
  }

  /** As `expectName`, for a name that the tag defines. */
  expectNewName(what: string): WrittenName {
    const name = this.expectName(what)
    return { name, nameSpan: this.lastName(name) }
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) this.fail(`"${symbol}"`)
  }

  expectEnd(): void {
    if (!this.done) this.fail('the end of the tag')
  }

  fail(expected: string, code: ErrorCode = 'syntax'): never {
    const { rest, next } = this
    const found = TOKEN.for(rest).exec(rest)?.[0]
    const reason = `expected ${expected}, found ${found ? quote(found) : 'the end of the tag'}`
    const span = this.spanFrom(next, next + (found?.length ?? 0))
    const hint = this.#hintFor(this.#text.slice(0, next).trim(), rest)
    throw new TemplateError(code, reason + hint, span)
  }

  #takeAt(symbol: string, at: number): boolean {
    if (!this.#text.startsWith(symbol, at)) return false
    this.#at = at + symbol.length
    return true
  }

  #matchAt(pattern: RegExp | Pattern, at: number): string | undefined {
    const end = this.#endOfMatch(pattern, at)
    if (end === -1) return undefined
    this.#at = end
    return this.#text.slice(at, end)
  }

  #endOfMatch(pattern: RegExp | Pattern, at: number): number {
    const expression = pattern instanceof RegExp ? pattern : this.#isAscii ? pattern.ascii : pattern.whole
    expression.lastIndex = at
    return expression.test(this.#text) ? expression.lastIndex : -1
  }
}
