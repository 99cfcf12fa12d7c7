import type { Span } from '../../errors/source.js'
import type { Body, Expression, Statement } from './ast.js'
import type { Scanner } from './scanner.js'
import type { TermParser } from './terms.js'

/** What the parser knows of the tags around a tag. */
export interface TagContext {
  /** The action whose body this is; none at the top of the file. */
  readonly parent: string | undefined
  /** Whether `break` and `continue` have a loop to act on. */
  readonly inLoop: boolean
  /** In a block, the variable that stands for the parent's content. */
  readonly superName: string | undefined
  readonly inMacro: boolean
}

/** What the tags of one file share. */
export interface FileState {
  readonly blocks: Set<string>
  readonly cycles: Map<string, { readonly value: Expression; readonly silent: boolean }>
  /** The variables that its props, macros and imports make at the top. The set grows until the file is parsed. */
  readonly definitions: Set<string>
  hasParent: boolean
  hasProps: boolean
}

/** An action's tag, read up to the end of its name. */
export interface OpenTag {
  readonly name: string
  /** For an end tag, the name of the action that it closes. */
  readonly closes: string | undefined
  readonly span: Span
  readonly scanner: Scanner
  readonly expressions: TermParser
  readonly around: TagContext
  readonly file: FileState
  /** Parses up to this action's end tag or one of `dividers`, and gives that tag. */
  section(dividers: readonly string[], inside?: Partial<TagContext>): { body: Body; next: OpenTag }
  /** Parses up to the end tag. Both tags must have nothing left in them. */
  body(inside?: Partial<TagContext>): Body
}

export type ActionParser = (tag: OpenTag) => Statement
