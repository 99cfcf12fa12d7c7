import { type Expression, literalText, type ParsedFile, syntaxOf } from '#internal'
import { type Lineage, lineageOf, unlessBroken } from '../declarations.js'
import type { Draft, ShadowWriter } from './writer.js'

/** The file that a tag names in quotes. Compiling reports one that is missing or broken, and Nunjucks has no types. */
export function loadTyped(
  { draft, origin }: ShadowWriter,
  name: Expression,
): { file: ParsedFile; lineage: Lineage } | undefined {
  const text = literalText(name)
  if (text === undefined) return undefined
  return unlessBroken(() => {
    const file = draft.files.load(text, { span: name.span, via: origin.via })
    return isNunjucks(draft, file) ? undefined : { file, lineage: lineageOf(file, draft.files) }
  })
}

export function isNunjucks({ settings }: Draft, { source }: ParsedFile): boolean {
  return syntaxOf(source.name, settings) === 'nunjucks'
}
