import {
  type CompletionItem,
  type Diagnostic,
  type Hover,
  type Location,
  NotificationType,
  NotificationType0,
  type Position,
  RequestType,
} from 'vscode-languageserver'
import type { Whereabouts } from '#check'

/*
 * What the server and a project's process say to each other, over JSON-RPC.
 */

export interface Start {
  readonly whereabouts: Whereabouts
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

export interface Answers {
  readonly completion: CompletionItem[]
  readonly hover: Hover | null
  readonly definition: Location[]
}

export interface Question {
  readonly feature: keyof Answers
  readonly file: string
  readonly position: Position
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
