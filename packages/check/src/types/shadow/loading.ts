import { type Expression, literalText, type ParsedFile, syntaxOf } from '#internal'
import { unlessBroken } from '../../errors.js'
import { type Lineage, lineageOf } from '../declarations.js'
import type { ShadowState, ShadowWriter } from './writer.js'

/** The file that a tag names in quotes. Compiling reports one that is missing or broken, and Nunjucks has no types. */
export function loadTyped(
  { state, origin }: ShadowWriter,
  name: Expression,
): { file: ParsedFile; lineage: Lineage } | undefined {
  const text = literalText(name)
  if (text === undefined) return undefined
  return unlessBroken(() => {
    const file = state.files.load(text, { span: name.span, via: origin.via })
    return isNunjucks(state, file) ? undefined : { file, lineage: lineageOf(file, state.files) }
  })
}

export function isNunjucks({ settings }: ShadowState, { source }: ParsedFile): boolean {
  return syntaxOf(source.name, settings) === 'nunjucks'
}
