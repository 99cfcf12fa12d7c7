import { type DocumentSymbol, type FoldingRange, FoldingRangeKind, SymbolKind } from 'vscode-languageserver'
import { analyse, type Definition, isHiddenName, statementsIn, textOf } from '#internal'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { pairsIn } from '../text/pairs.js'
import { looseTags } from '../text/tags.js'
import { Html } from './html.js'

const SYMBOL_KINDS: Partial<Record<Definition['kind'], SymbolKind>> = {
  macro: SymbolKind.Function,
  import: SymbolKind.Module,
  prop: SymbolKind.Property,
  variable: SymbolKind.Variable,
}

/** Elements, comments, and each section of an action's body. The line of the tag that ends one stays in sight. */
export function folding(views: Views, document: Document): FoldingRange[] {
  const dialect = views.dialectOf(document)
  const lineAt = (offset: number) => document.positionAt(offset).line
  const sections = pairsIn(document.text, dialect).flatMap(({ opener, dividers, closer }) =>
    [opener, ...dividers].map(({ start }, index) => ({
      startLine: lineAt(start),
      endLine: lineAt((dividers[index] ?? closer).start) - 1,
    })),
  )
  const comments = looseTags(document.text, dialect.spelling)
    .filter(({ kind, isClosed }) => kind === 'comment' && isClosed)
    .map(({ start, end }) => ({ startLine: lineAt(start), endLine: lineAt(end), kind: FoldingRangeKind.Comment }))
  return [...sections, ...comments, ...(Html.of(views, document)?.folds() ?? [])]
    .filter(({ startLine, endLine }) => startLine < endLine)
    .sort((a, b) => a.startLine - b.startLine)
}

/** The blocks, and what the file defines at its top, nested as they are written. */
export function outline(views: Views, document: Document): DocumentSymbol[] {
  const { body } = views.mended(document)
  const ends = new Map(
    pairsIn(document.text, views.dialectOf(document)).map((one) => [one.opener.start, one.closer.end]),
  )
  const blocks = statementsIn(body, 'block').map(({ name, nameSpan, span }) => {
    return { name, kind: SymbolKind.Namespace, nameSpan, span }
  })
  const defined = [...analyse(body).top.bindings.values()].flatMap(({ name, definitions: [first] }) => {
    const kind = SYMBOL_KINDS[first.kind]
    if (kind === undefined || isHiddenName(name) || textOf(first.span) !== name) return []
    // One tag may declare several of these.
    const span = first.kind === 'prop' || first.kind === 'import' ? first.span : first.statement.span
    return { name, kind, nameSpan: first.span, span }
  })

  const top: DocumentSymbol[] = []
  const around: { end: number; children: DocumentSymbol[] }[] = []
  for (const { name, kind, nameSpan, span } of [...blocks, ...defined].sort((a, b) => a.span.start - b.span.start)) {
    const end = ends.get(span.start) ?? span.end
    while (around.length > 0 && (around.at(-1)?.end as number) <= span.start) around.pop()
    const siblings = around.at(-1)?.children ?? top
    const children: DocumentSymbol[] = []
    const range = document.rangeOf({ start: span.start, end })
    siblings.push({ name, kind, range, selectionRange: document.rangeOf(nameSpan), children })
    if (ends.has(span.start)) around.push({ end, children })
  }
  return top
}
