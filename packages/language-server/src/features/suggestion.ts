import type { Dialect, ParsedFile } from '#internal'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { type Cursor, cursorAt } from '../text/cursor.js'
import { mend } from '../text/mend.js'

/** What completion has to go on. `file` has a stand-in for the name at the cursor. */
export interface Request {
  readonly views: Views
  readonly file: ParsedFile
  readonly cursor: Cursor
  readonly dialect: Dialect
}

/** The request for the cursor at `offset`, or nothing outside a tag. */
export async function requestAt(views: Views, document: Document, offset: number): Promise<Request | undefined> {
  const dialect = views.dialectOf(document)
  const cursor = cursorAt(document.text, offset, dialect.spelling)
  if (!cursor) return undefined
  const { text, tagEnd } = cursor.finished()
  const file = mend({ name: views.nameOf(document.file) as string, text }, views.catalog.parseSettings, tagEnd)
  await views.refresh(file.source)
  return { views, file, cursor, dialect }
}

export interface Suggestion {
  readonly label: string
  readonly kind: 'function' | 'field' | 'variable' | 'prop' | 'action' | 'template' | 'block' | 'end' | 'string'
  readonly detail: string | undefined
}

export function suggesting(kind: Suggestion['kind']): (label: string) => Suggestion {
  return (label) => ({ label, kind, detail: undefined })
}
