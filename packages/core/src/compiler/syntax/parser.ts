import { quote, startOf, TemplateError } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import type { Body, Statement } from './ast.js'
import { COMPOSITION_ACTIONS } from './composition-actions.js'
import { CONTROL_ACTIONS } from './control-actions.js'
import { ExpressionParser } from './expressions.js'
import { hintForAction, unclosedBlock } from './hints.js'
import { type Tag, type TextToken, type Token, tokenize } from './lexer.js'
import { MACRO_ACTIONS } from './macro-actions.js'
import { ACTION_NAME_SOURCE } from './names.js'
import type { FileState, OpenTag, Surroundings } from './open-tag.js'
import { Scanner } from './scanner.js'
import { type Spelling, type Syntax, spellingFor } from './spelling.js'
import { type ActionShape, parseUserAction } from './user-actions.js'
import { applyTrimMarks, dropTagLines } from './white-space.js'

export interface ParseSettings {
  readonly syntax: Syntax
  readonly trimBlocks: boolean
  readonly nesting: number
  readonly actions: ReadonlyMap<string, ActionShape>
}

const BUILT_IN = new Map(Object.entries({ ...CONTROL_ACTIONS, ...COMPOSITION_ACTIONS, ...MACRO_ACTIONS }))
const DIVIDES = new Map(Object.entries({ elif: 'if', else: 'if', empty: 'for', slot: 'component' }))
const ACTION_NAME = new RegExp(ACTION_NAME_SOURCE, 'uy')

export function parse(source: Source, settings: ParseSettings): Body {
  return new Parser(source, settings).parseFile()
}

/** A macro can be used above its definition. They are all that a file exports. */
function withMacrosFirst(body: Body, source: Source): Body {
  const macros = body.filter((statement) => statement.kind === 'macro')
  if (macros.length === 0) return body
  const names = macros.map(({ name }) => name)
  return [
    ...macros,
    ...body.filter(({ kind }) => kind !== 'macro'),
    { kind: 'export', names, span: startOf(source).span },
  ]
}

class Parser {
  readonly #source: Source
  readonly #settings: ParseSettings
  readonly #spelling: Spelling
  readonly #tokens: readonly Token[]
  readonly #file: FileState = { blocks: new Set(), cycles: new Map(), definitions: [], hasParent: false }
  #next = 0
  #depth = 0

  constructor(source: Source, settings: ParseSettings) {
    this.#source = source
    this.#settings = settings
    this.#spelling = spellingFor(source.name, settings.syntax)
    this.#tokens = tokenize(source, this.#spelling, (name) => settings.actions.has(name))
    if (settings.trimBlocks) dropTagLines(this.#tokens, source.text)
    applyTrimMarks(this.#tokens, source.text)
  }

  parseFile(): Body {
    const { body, next } = this.#statements(
      { parent: undefined, inLoop: false, superName: undefined, inMacro: false },
      [],
    )
    if (!next) return withMacrosFirst(body, this.#source)
    throw new TemplateError('syntax', `there is no open ${quote(next.closes ?? '')} for this tag to close`, next.span)
  }

  /** Parses up to any end tag, one of `dividers`, or the end of the file. */
  #statements(around: Surroundings, dividers: readonly string[]): { body: Body; next: OpenTag | undefined } {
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

  #print(token: Tag, around: Surroundings): Statement {
    const expressions = this.#expressions(token, around)
    const value = expressions.expression()
    expressions.scanner.expectEnd()
    return { kind: 'print', value, native: false, span: token.span }
  }

  #expressions({ content, span }: Tag, { superName }: Surroundings): ExpressionParser {
    const scanner = new Scanner(content, this.#spelling)
    if (scanner.done) throw new TemplateError('empty-tag', 'this tag is empty', span)
    return new ExpressionParser(scanner, { nesting: this.#settings.nesting, superName })
  }

  #open(token: Tag, around: Surroundings): OpenTag {
    const expressions = this.#expressions(token, around)
    const { scanner } = expressions
    const { end } = this.#spelling
    const written = (scanner.take('/') ? '/' : '') + (scanner.match(ACTION_NAME) ?? scanner.fail("an action's name"))
    const closes =
      written.startsWith(end) && !this.#settings.actions.has(written) ? written.slice(end.length) : undefined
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

  #section(
    opener: OpenTag,
    dividers: readonly string[],
    inside?: Partial<Surroundings>,
  ): { body: Body; next: OpenTag } {
    const { nesting } = this.#settings
    if (++this.#depth > nesting) {
      throw new TemplateError('limit', `blocks are nested too deeply (limits.nesting is ${nesting})`, opener.span)
    }
    const { body, next } = this.#statements({ ...opener.around, parent: opener.name, ...inside }, dividers)
    this.#depth--
    if (next && (next.closes ?? opener.name) === opener.name) return { body, next }
    throw unclosedBlock(opener.name, opener.span, this.#spelling, next?.span)
  }

  #action(tag: OpenTag): Statement {
    const shape = this.#settings.actions.get(tag.name)
    const statement = shape ? parseUserAction(tag, shape) : BUILT_IN.get(tag.name)?.(tag)
    if (!statement) throw this.#unknownAction(tag)
    tag.scanner.expectEnd()
    return statement
  }

  #unknownAction({ name, span, around }: OpenTag): TemplateError {
    const owner = DIVIDES.get(name)
    if (owner) {
      const order = owner === around.parent ? ' and cannot follow its last section' : ''
      const hint = name === 'else' && around.parent === 'for' ? '; in a loop, write "empty"' : ''
      return new TemplateError(
        'syntax',
        `"${name}" belongs directly inside the built-in "${owner}"${order}${hint}`,
        span,
      )
    }
    const known = [...this.#settings.actions.keys(), ...BUILT_IN.keys(), ...DIVIDES.keys(), 'comment', 'verbatim']
    const reason = `no action ${quote(name)}${hintForAction(name, known, this.#spelling)}`
    return new TemplateError('no-such-action', reason, span)
  }
}
