import { SetupError } from '../../errors.js'

/** A stretch of a file, in UTF-16 units. */
export interface Range {
  readonly start: number
  readonly end: number
}

export interface Diagnostic extends Range {
  readonly code: number
  readonly message: string
}

export interface Hover extends Range {
  /** A declaration, such as `(property) name: string`. */
  readonly text: string
  readonly documentation: string
}

export interface Location extends Range {
  readonly path: string
}

/** A project's TypeScript, with shadows beside the project's own files. Paths are absolute. */
export interface Backend {
  /** Makes these the files that exist only in memory. It fails with a `SetupError` if the project is broken. */
  update(shadows: ReadonlyMap<string, string>): Promise<void>
  /** Says that files on disk were changed, made or removed. The next `update` sees them. */
  changed(paths: readonly string[]): void
  /** The files that the configuration lists. */
  readonly sources: readonly string[]
  /** Whether the project has `noUncheckedIndexedAccess`, as of the last `update`. */
  readonly checksIndexes: boolean
  diagnostics(path: string): Promise<Diagnostic[]>
  hover(path: string, offset: number): Promise<Hover | undefined>
  completions(path: string, offset: number): Promise<string[]>
  definitions(path: string, offset: number): Promise<Location[]>
  close(): void
}

/** What shadows need, whatever the project has chosen. Errors in the project's own files are left to `tsc`. */
export const SHADOW_OPTIONS = {
  noEmit: true,
  noCheck: false,
  skipLibCheck: true,
  strictNullChecks: true,
  noImplicitAny: true,
  allowUnreachableCode: true,
  exactOptionalPropertyTypes: false,
  noPropertyAccessFromIndexSignature: false,
  noUncheckedIndexedAccess: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  composite: false,
  incremental: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  isolatedDeclarations: false,
  verbatimModuleSyntax: false,
}

/** "No inputs were found", and "the files list is empty": templates may be all that a project has types for. */
export const NO_INPUTS = [18002, 18003]

export function brokenProject(config: string, faults: readonly string[]): SetupError {
  return new SetupError(`TypeScript cannot use ${config}:\n${faults.slice(0, 10).join('\n')}`)
}
