import type { Location } from 'vscode-languageserver'
import {
  declarationsOf,
  definitionsOf,
  expressionsIn,
  literalText,
  type ParsedFile,
  type Referent,
  referencesIn,
  type Span,
  startOf,
  statementsIn,
} from '#internal'
import type { Document } from '../project/documents.js'
import { askTypes } from '../project/uses.js'
import type { Views } from '../project/views.js'
import { ancestorsIn, filesNamedBy, holds, readsAt, referentAt } from './names.js'

export async function definition(views: Views, document: Document, offset: number): Promise<Location[]> {
  const name = views.nameOf(document.file) as string
  const file = views.mended(document)
  await views.refresh(file.source)
  const span =
    templateAt(views, file, offset) ??
    parentBlockAt(views, file, offset) ??
    propAt(views, file, offset) ??
    spanOf(namedAt(views, file, offset))
  const found = span
    ? [views.locationOf(span)]
    : await askTypes(views, name, (checker) => checker.definitions(name, offset))
  return (found ?? []).map((location) => views.documents.read(location.path).locationOf(location))
}

function templateAt(views: Views, { body, source }: ParsedFile, offset: number): Span | undefined {
  const reference = referencesIn(body).find(({ span }) => holds(span, offset))
  const target = reference && views.follow(reference.name, source)
  return target && startOf(target.source).span
}

/** From a block's tag, or from `block.super` inside it. */
function parentBlockAt(views: Views, file: ParsedFile, offset: number): Span | undefined {
  const read = expressionsIn(file.body).flatMap((one) =>
    one.kind === 'variable' && holds(one.span, offset) ? one.name : [],
  )
  const own = statementsIn(file.body, 'block').find(
    ({ span, superName }) => holds(span, offset) || read.includes(superName),
  )
  if (!own) return undefined
  const inherited = ancestorsIn(views, file).flatMap(({ body }) => statementsIn(body, 'block'))
  return inherited.find(({ name }) => name === own.name)?.nameSpan
}

function propAt(views: Views, { body }: ParsedFile, offset: number): Span | undefined {
  for (const statement of statementsIn(body, 'include', 'component')) {
    const binding = statement.bindings.find(({ nameSpan }) => holds(nameSpan, offset))
    const [target] = binding ? filesNamedBy(views, statement.name) : []
    if (target) return declarationsOf(target).props?.find(({ name }) => name === binding?.name)?.nameSpan
  }
  return undefined
}

/** What the name at `offset` stands for, where a template defines it. */
export function namedAt(views: Views, file: ParsedFile, offset: number): Referent | undefined {
  for (const statement of statementsIn(file.body, 'import')) {
    const index = statement.targets.findIndex(({ span, nameSpan }) => holds(span, offset) || holds(nameSpan, offset))
    if (index !== -1) return referentAt(views, definitionsOf(statement)[index])
  }
  const definitionAt = (at: number) => readsAt(views, file, at).find(({ binding }) => binding)?.binding?.definitions[0]
  const member = expressionsIn(file.body).findLast((one) => one.kind === 'member' && holds(one.key.span, offset))
  if (member?.kind !== 'member' || member.inBrackets) return referentAt(views, definitionAt(offset))
  const key = literalText(member.key)
  if (key === undefined || member.owner.kind !== 'variable') return undefined
  return referentAt(views, definitionAt(member.owner.span.start), [key])
}

function spanOf(referent: Referent | undefined): Span | undefined {
  return referent?.kind === 'file' ? startOf(referent.file.source).span : referent?.definition.span
}
