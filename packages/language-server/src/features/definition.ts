import type { Location } from 'vscode-languageserver'
import { declarationsOf } from '#check'
import { expressionsIn, type ParsedFile, type Span, statementsIn, textOf } from '#internal'
import type { Document } from '../project/documents.js'
import { askTypes } from '../project/uses.js'
import type { Views } from '../project/views.js'
import { mend } from '../text/mend.js'
import { type Definition, holds, nameIn, referencesIn } from '../text/outline.js'
import { ancestorsOf, asMacro, originOf, variablesAt } from './relatives.js'

export async function definition(views: Views, document: Document, offset: number): Promise<Location[]> {
  const name = views.nameOf(document.file) as string
  const file = mend({ name, text: document.text }, views.catalog.parseSettings)
  await views.refresh(file.source)
  const span =
    templateAt(views, file, offset) ??
    parentBlockAt(views, file, offset) ??
    propAt(views, file, offset) ??
    definitionAt(views, file, offset)?.span
  const found = span
    ? [views.locationOf(span)]
    : await askTypes(views, name, (checker) => checker.definitions(name, offset))
  return (found ?? []).map((location) => views.documents.read(location.path).locationOf(location))
}

function templateAt(views: Views, { body, source }: ParsedFile, offset: number): Span | undefined {
  const reference = referencesIn(body).find(({ span }) => holds(span, offset))
  const target = reference && views.follow(reference.name, source)
  return target && { source: target.source, start: 0, end: 0 }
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
  const inherited = ancestorsOf(views, file).flatMap(({ body }) => statementsIn(body, 'block'))
  const block = inherited.find(({ name }) => name === own.name)
  return block && nameIn(block.span, block.name)
}

function propAt(views: Views, { body, source }: ParsedFile, offset: number): Span | undefined {
  for (const statement of statementsIn(body, 'include', 'component')) {
    const binding = statement.bindings.find(({ nameSpan }) => holds(nameSpan, offset))
    const [reference] = binding ? referencesIn([statement]) : []
    const target = reference && views.follow(reference.name, source)
    if (target) return declarationsOf(target).props?.find(({ name }) => name === binding?.name)?.nameSpan
  }
  return undefined
}

/** The macro or variable that is named at `offset`, where a template defines it. */
export function definitionAt(views: Views, file: ParsedFile, offset: number): Definition | undefined {
  for (const statement of statementsIn(file.body, 'import')) {
    const target = statement.targets.find(({ span }) => holds(span, offset))
    if (target) return originOf(views, [{ ...target, statement }], target.name)
  }
  const path = expressionsIn(file.body).findLast((one) =>
    one.kind === 'member' ? holds(one.key.span, offset) : one.kind === 'variable' && holds(one.span, offset),
  )
  const found = path && originOf(views, variablesAt(views, file, offset), textOf(path.span))
  return path?.kind === 'variable' || asMacro(found) ? found : undefined
}
