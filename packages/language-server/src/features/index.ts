import type { Answers, Details } from '../messages.js'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { prepareRename, references, rename } from '../rename/requests.js'
import { completion } from './completion.js'
import { definition } from './definition.js'
import { hover } from './hover.js'
import { Html } from './html.js'
import { quickFixes } from './quick-fixes.js'
import { signature } from './signature.js'
import { folding, outline } from './structure.js'

type Features = {
  readonly [Feature in keyof Answers]: (
    views: Views,
    document: Document,
    details: Details[Feature],
  ) => Answers[Feature] | Promise<Answers[Feature]>
}

/** What answers each of the editor's questions. */
export const FEATURES: Features = {
  completion: (views, document, { position, trigger }) =>
    completion(views, document, document.offsetAt(position), trigger),
  hover: (views, document, { position }) => hover(views, document, document.offsetAt(position)),
  definition: (views, document, { position }) => definition(views, document, document.offsetAt(position)),
  signature: (views, document, { position }) => signature(views, document, document.offsetAt(position)),
  linkedTags: (views, document, { position }) =>
    Html.of(views, document)?.linkedTags(document.offsetAt(position)) ?? null,
  references: (views, document, { position, withDeclarations }) =>
    references(views, document, document.offsetAt(position), withDeclarations),
  prepareRename: (views, document, { position }) => prepareRename(views, document, document.offsetAt(position)),
  rename: (views, document, { position, newName }) => rename(views, document, document.offsetAt(position), newName),
  quickFixes: (views, document, { diagnostics }) => quickFixes(views, document, diagnostics),
  folding,
  outline,
}
