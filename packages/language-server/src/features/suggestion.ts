import type { Dialect, ParsedFile } from '#internal'
import type { Views } from '../project/views.js'
import type { Cursor } from '../text/cursor.js'

/** What completion has to go on. `file` has a stand-in for the name at the cursor. */
export interface Request {
  readonly views: Views
  readonly file: ParsedFile
  readonly cursor: Cursor
  readonly dialect: Dialect
}

export interface Suggestion {
  readonly label: string
  readonly kind: 'function' | 'field' | 'variable' | 'prop' | 'action' | 'template' | 'block'
  readonly detail: string | undefined
}

export function suggesting(kind: Suggestion['kind']): (label: string) => Suggestion {
  return (label) => ({ label, kind, detail: undefined })
}
