import type { CompletionItem, Diagnostic, Hover, Location, Position } from 'vscode-languageserver'

/** Where a project lies. Paths are absolute. */
export interface Whereabouts {
  /** The working folder of its app. */
  readonly home: string
  readonly config: string | undefined
  /** Otherwise `home` is only where a stray file lies, and may hold anything. */
  readonly isPackage: boolean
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
  readonly feature: 'sweep'
  readonly open: readonly string[]
  readonly pages: readonly string[]
}

/** From the server to a project's process. */
export type Order =
  /** With a `configFault`, the config has brought down an earlier process and is not run. */
  | { readonly kind: 'start'; readonly whereabouts: Whereabouts; readonly configFault: string | undefined }
  /** With no `text`, it was closed. `isOwn` says whether this project answers for it. */
  | { readonly kind: 'text'; readonly file: string; readonly text: string | undefined; readonly isOwn: boolean }
  | { readonly kind: 'changed'; readonly files: readonly string[] }
  | { readonly kind: 'ask'; readonly id: number; readonly question: Question | Sweep }

/** From a project's process to the server. */
export type Notice =
  | { readonly kind: 'started' }
  /** Its config has changed, and only a new process can load a module again. */
  | { readonly kind: 'outdated' }
  /** `text` is what they were found in. */
  | { readonly kind: 'diagnostics'; readonly file: string; readonly text: string; readonly found: Diagnostic[] }
  | { readonly kind: 'answer'; readonly id: number; readonly answer: Answers[keyof Answers] | string[] | null }
