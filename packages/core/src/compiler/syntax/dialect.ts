import type { Source } from '../../errors/source.js'
import type { Body, PrintRules } from './ast.js'
import type { Token } from './lexer.js'
import type { ActionParser, FileState, OpenTag } from './open-tag.js'
import type { Hint, Scanner } from './scanner.js'
import type { Spelling, Syntax } from './spelling.js'
import type { ExpressionSettings, TermParser } from './terms.js'
import type { ActionShape } from './user-actions.js'

export interface ParseSettings {
  /** The syntax of files whose extension names none. */
  readonly syntax: Syntax
  /** The syntax of `.njk` files. */
  readonly njkSyntax: Syntax
  /** Replaces the built-in dialect of Nunjucks. */
  readonly nunjucksDialect: Dialect | undefined
  readonly trimBlocks: boolean
  readonly lstripBlocks: boolean
  readonly nesting: number
  readonly actions: ReadonlyMap<string, ActionShape>
}

/** All that the parser needs to know of one syntax. Every dialect gives the same AST. */
export interface Dialect {
  readonly syntax: Syntax
  readonly spelling: Spelling
  readonly actions: ReadonlyMap<string, ActionParser>
  /** For each tag that divides a body, the action that it belongs to. */
  readonly dividers: ReadonlyMap<string, string>
  /** For each action whose end tag does not repeat its name, the name that it has there. */
  readonly endNames: ReadonlyMap<string, string>
  readonly printRules: PrintRules
  /** The text and the tags, with white space trimmed. */
  tokens(source: Source, settings: ParseSettings): readonly Token[]
  expressions(scanner: Scanner, settings: ExpressionSettings): TermParser
  readonly hintForUnexpected: Hint
  hintForAction(tag: OpenTag, known: Iterable<string>): string
  /** Rewrites a file's body once all of it is parsed. */
  finish(body: Body, source: Source, file: FileState): Body
}
