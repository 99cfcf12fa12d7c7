import type { Hover } from 'vscode-languageserver'
import { expressionsIn, macroOf, type Span, statementsIn, textOf } from '#internal'
import type { Document } from '../project/documents.js'
import { askTypes } from '../project/uses.js'
import type { Views } from '../project/views.js'
import { cursorAt } from '../text/cursor.js'
import { namedAt } from './definition.js'
import { escapingOf } from './escaping.js'
import { Html } from './html.js'
import { holds } from './names.js'

export async function hover(views: Views, document: Document, offset: number): Promise<Hover | null> {
  if (!cursorAt(document.text, offset, views.dialectOf(document).spelling)) {
    const inHtml = Html.of(views, document)?.hover(offset)
    if (inHtml) return inHtml
  }
  const name = views.nameOf(document.file) as string
  const file = views.mended(document)
  await views.refresh(file.source)
  const parts: { readonly span: Span | undefined; readonly text: string }[] = []

  const modifier = expressionsIn(file.body).find(
    (one) => one.kind === 'modifier' && holds(one.nameSpan, offset) && textOf(one.nameSpan) === one.name,
  )
  const builtin = modifier?.kind === 'modifier' ? views.catalog.vocabulary.builtIns.get(modifier.builtin) : undefined
  const macro = macroOf(namedAt(views, file, offset))
  if (modifier?.kind === 'modifier' && builtin?.help) {
    const parameters = builtin.parameters.length > 0 ? `(${builtin.parameters.join(', ')})` : ''
    parts.push({ span: modifier.nameSpan, text: `\`${modifier.name}${parameters}\`: ${builtin.help}` })
  } else if (macro) parts.push({ span: undefined, text: fenced('', textOf(macro.span)) })
  else {
    const type = await askTypes(views, name, (checker) => checker.hover(name, offset))
    if (type) parts.push({ span: type.span, text: `${fenced('ts', type.text)}\n\n${type.documentation}`.trim() })
  }

  const print = statementsIn(file.body, 'print').find(({ span }) => span.start <= offset && offset < span.end)
  const escaping = print && escapingOf(views, print.span)
  if (escaping) parts.push({ span: print.span, text: escaping })
  if (parts.length === 0) return null
  const span = parts[0]?.span
  return {
    contents: { kind: 'markdown', value: parts.map(({ text }) => text).join('\n\n') },
    range: span && document.rangeOf(span),
  }
}

function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``
}
