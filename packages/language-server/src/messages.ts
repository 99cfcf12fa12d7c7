import {
  type CodeAction,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type LinkedEditingRanges,
  type Location,
  NotificationType,
  NotificationType0,
  type Position,
  type Range,
  RequestType,
  RequestType0,
  type SignatureHelp,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { ProjectLocation } from '#check'

/*
 * What the server and a project's process say to each other, over JSON-RPC.
 */

export interface Start {
  readonly location: ProjectLocation
  /** Set when the config has brought down an earlier process. It is then not run. */
  readonly configFault: string | undefined
}

export interface TextChange {
  readonly file: string
  /** None when the file was closed. */
  readonly text: string | undefined
  /** Whether this project answers for the file. */
  readonly isOwn: boolean
}

interface At {
  readonly position: Position
}

/** What each feature is told, besides the file. */
export interface Details {
  /** `trigger` is the key that made the editor ask, if one did. */
  readonly completion: At & { readonly trigger: string | undefined }
  readonly hover: At
  readonly definition: At
  readonly signature: At
  readonly linkedTags: At
  readonly references: At & { readonly withDeclarations: boolean }
  readonly prepareRename: At
  readonly rename: At & { readonly newName: string }
  readonly quickFixes: { readonly diagnostics: readonly Diagnostic[] }
  readonly folding: object
  readonly outline: object
}

/** Why a name is left as it is. */
export interface Refusal {
  readonly refusal: string
}

export interface Answers {
  readonly completion: CompletionList
  readonly hover: Hover | null
  readonly definition: Location[]
  readonly signature: SignatureHelp | null
  readonly linkedTags: LinkedEditingRanges | null
  readonly references: Location[]
  readonly prepareRename: Range | Refusal
  readonly rename: WorkspaceEdit | Refusal
  readonly quickFixes: CodeAction[]
  readonly folding: FoldingRange[]
  readonly outline: DocumentSymbol[]
}

export interface Question<Feature extends keyof Answers = keyof Answers> {
  readonly feature: Feature
  readonly file: string
  /** Whether the editor gives HTML's help in this file itself. */
  readonly hasHtmlHelp: boolean
  readonly details: Details[Feature]
}

/** Asks which of `pages` show a fault in the `open` files, which lie in one folder. */
export interface Sweep {
  readonly open: readonly string[]
  readonly pages: readonly string[]
}

export interface Diagnosed {
  readonly file: string
  /** What they were found in. */
  readonly text: string
  readonly found: Diagnostic[]
}

/** It is answered once the process has started. */
export const READY = new RequestType0<null, void>('ready')
/** It is answered once the config has been run. */
export const START = new RequestType<Start, null, void>('start')
export const ASK = new RequestType<Question, Answers[keyof Answers] | null, void>('ask')
export const SWEEP = new RequestType<Sweep, string[], void>('sweep')
export const TEXT_CHANGED = new NotificationType<TextChange>('textChanged')
export const FILES_CHANGED = new NotificationType<{ readonly files: readonly string[] }>('filesChanged')

/** From the project's process. */
export const DIAGNOSED = new NotificationType<Diagnosed>('diagnosed')
/** From the project's process: its config has changed, and only a new process can load a module again. */
export const OUTDATED = new NotificationType0('outdated')
