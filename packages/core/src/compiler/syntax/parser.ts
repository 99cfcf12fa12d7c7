import { lazy } from '../../builtins/memo.js'
import { quote, TemplateError } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import { Pattern } from '../../runtime/pattern.js'
import type { Body, Statement } from './ast.js'
import type { Dialect, ParseSettings } from './dialect.js'
import { unclosedBlock } from './hints.js'
import type { Tag, TextToken, Token } from './lexer.js'
import { ACTION_NAME_SOURCE } from './names.js'
import { nunjucksDialect } from './nunjucks/dialect.js'
import type { FileState, OpenTag, TagContext } from './open-tag.js'
import { Scanner } from './scanner.js'
import { type Syntax, syntaxNamedBy } from './spelling.js'
import { stranaDialect } from './strana.js'
import type { TermParser } from './terms.js'
import { parseUserAction } from './user-actions.js'

const DIALECTS: Record<Syntax, () => Dialect> = {
  strana: lazy(() => stranaDialect('strana')),
  django: lazy(() => stranaDialect('django')),
  nunjucks: lazy(nunjucksDialect),
}
const ACTION_NAME = new Pattern(ACTION_NAME_SOURCE, 'uy')

export function parse(source: Source, settings: ParseSettings): Body {
  return new Parser(source, settings).parseFile()
}

export function syntaxOf(name: string, { syntax, njkSyntax }: Pick<ParseSettings, 'syntax' | 'njkSyntax'>): Syntax {
  const named = syntaxNamedBy(name)
  return named === 'nunjucks' ? njkSyntax : (named ?? syntax)
}

export function dialectOf(
  name: string,
  settings: Pick<ParseSettings, 'syntax' | 'njkSyntax' | 'nunjucksDialect'>,
): Dialect {
  const syntax = syntaxOf(name, settings)
  return (syntax === 'nunjucks' && settings.nunjucksDialect) || DIALECTS[syntax]()
}

class Parser {
  readonly #source: Source
  readonly #settings: ParseSettings
  readonly #dialect: Dialect
  readonly #tokens: readonly Token[]
  readonly #file: FileState = {
    blocks: new Set(),
    cycles: new Map(),
    definitions: new Set(),
    hasParent: false,
    hasProps: false,
  }
  #next = 0
  #depth = 0

  constructor(source: Source, settings: ParseSettings) {
    this.#source = source
    this.#settings = settings
    this.#dialect = dialectOf(source.name, settings)
    this.#tokens = this.#dialect.tokens(source, settings)
  }

  parseFile(): Body {
    const { body, next } = this.#statements(
      { parent: undefined, inLoop: false, superName: undefined, inMacro: false },
      [],
    )
    if (!next) return this.#dialect.finish(body, this.#source, this.#file)
    throw new TemplateError('syntax', `there is no open ${quote(next.closes ?? '')} for this tag to close`, next.span)
  }

  /** Parses up to any end tag, one of `dividers`, or the end of the file. */
  #statements(around: TagContext, dividers: readonly string[]): { body: Body; next: OpenTag | undefined } {
    const body: Statement[] = []
    for (let token = this.#tokens.at(this.#next++); token; token = this.#tokens.at(this.#next++)) {
      if (token.kind === 'text') this.#addText(body, token)
      else if (token.kind === 'print') body.push(this.#print(token, around))
      else if (token.kind === 'action') {
        const tag = this.#open(token, around)
        if (tag.closes !== undefined || dividers.includes(tag.name)) return { body, next: tag }
        body.push(this.#action(tag))
      }
    }
    return { body, next: undefined }
  }

  /** Text on both sides of a comment becomes one statement. */
  #addText(body: Statement[], { start, end }: TextToken): void {
    if (start >= end) return
    const text = this.#source.text.slice(start, end)
    const last = body.at(-1)
    if (last?.kind !== 'text') body.push({ kind: 'text', text, span: { source: this.#source, start, end } })
    else body[body.length - 1] = { kind: 'text', text: last.text + text, span: { ...last.span, end } }
  }

  #print(token: Tag, around: TagContext): Statement {
    const expressions = this.#expressions(token, around)
    const value = expressions.expression()
    expressions.scanner.expectEnd()
    return { kind: 'print', value, rules: this.#dialect.printRules, span: token.span }
  }

  #expressions({ content, span }: Tag, { superName }: TagContext): TermParser {
    const scanner = new Scanner(content, this.#dialect.spelling, this.#dialect.hintForUnexpected)
    if (scanner.done) throw new TemplateError('empty-tag', 'this tag is empty', span)
    return this.#dialect.expressions(scanner, { nesting: this.#settings.nesting, superName })
  }

  #open(token: Tag, around: TagContext): OpenTag {
    const expressions = this.#expressions(token, around)
    const { scanner } = expressions
    const { end } = this.#dialect.spelling
    const written = (scanner.take('/') ? '/' : '') + (scanner.match(ACTION_NAME) ?? scanner.fail("an action's name"))
    const isAction = this.#settings.actions.has(written) || this.#dialect.actions.has(written)
    const closes = written.startsWith(end) && !isAction ? written.slice(end.length) : undefined
    const tag: OpenTag = {
      name: written,
      closes,
      span: token.span,
      scanner,
      expressions,
      around,
      file: this.#file,
      section: (dividers, inside) => this.#section(tag, dividers, inside),
      body: (inside) => {
        scanner.expectEnd()
        const { body, next } = this.#section(tag, [], inside)
        next.scanner.expectEnd()
        return body
      },
    }
    return tag
  }

  #section(opener: OpenTag, dividers: readonly string[], inside?: Partial<TagContext>): { body: Body; next: OpenTag } {
    const { nesting } = this.#settings
    if (++this.#depth > nesting) {
      throw new TemplateError('limit', `blocks are nested too deeply (limits.nesting is ${nesting})`, opener.span)
    }
    const { body, next } = this.#statements({ ...opener.around, parent: opener.name, ...inside }, dividers)
    this.#depth--
    const name = this.#dialect.endNames.get(opener.name) ?? opener.name
    if (next && (next.closes === name || dividers.includes(next.name))) return { body, next }
    throw unclosedBlock(name, opener.span, this.#dialect.spelling, next?.span)
  }

  #action(tag: OpenTag): Statement {
    const shape = this.#settings.actions.get(tag.name)
    const statement = shape ? parseUserAction(tag, shape) : this.#dialect.actions.get(tag.name)?.(tag)
    if (!statement) throw this.#unknownAction(tag)
    tag.scanner.expectEnd()
    return statement
  }

  #unknownAction(tag: OpenTag): TemplateError {
    const { name, span, around } = tag
    const { actions, dividers } = this.#dialect
    const owner = dividers.get(name)
    if (owner) {
      const order = owner === around.parent ? ' and cannot follow its last section' : ''
      const hint =
        name === 'else' && around.parent === 'for' && dividers.has('empty') ? '; in a loop, write "empty"' : ''
      const slotHint = name === 'slot' ? ', or "call"; put a condition inside the slot, or around the whole' : ''
      return new TemplateError(
        'syntax',
        `"${name}" belongs directly inside the built-in "${owner}"${order}${hint}${slotHint}`,
        span,
      )
    }
    const known = [...this.#settings.actions.keys(), ...actions.keys(), ...dividers.keys()]
    return new TemplateError(
      'no-such-action',
      `no action ${quote(name)}${this.#dialect.hintForAction(tag, known)}`,
      span,
    )
  }
}
