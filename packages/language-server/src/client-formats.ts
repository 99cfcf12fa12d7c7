import {
  type ClientCapabilities,
  type CompletionItem,
  type CompletionList,
  type DocumentSymbol,
  type Hover,
  InsertTextFormat,
  MarkupContent,
  MarkupKind,
  type SymbolInformation,
} from 'vscode-languageserver'

/*
 * The features give their answers in the richest form. These make them plain for an editor that takes no other.
 */

const CODE = /^```\w*\n(.*?)\n```$|`([^`\n]+)`/gms
const SNIPPET_MARK = /\\([$}\\])|\$\d+|\$\{\d+(?::([^}]*))?\}/g

/** An editor that prefers plain text, or lists no other format, gets a hover without Markdown's marks. */
export function hoverFor(hover: Hover | null, { textDocument }: ClientCapabilities): Hover | null {
  const formats = textDocument?.hover?.contentFormat
  if (!hover || !MarkupContent.is(hover.contents) || !formats || formats.find(MarkupKind.is) === MarkupKind.Markdown)
    return hover
  const value = hover.contents.value.replace(CODE, (_, block: string | undefined, inline: string) => block ?? inline)
  return { ...hover, contents: { kind: MarkupKind.PlainText, value } }
}

export function completionFor(
  list: CompletionList | null,
  { textDocument }: ClientCapabilities,
): CompletionList | CompletionItem[] | null {
  if (!list) return null
  const items = textDocument?.completion?.completionItem?.snippetSupport ? list.items : list.items.map(withoutTabStops)
  return list.isIncomplete ? { ...list, items } : items
}

function withoutTabStops(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || !item.textEdit) return item
  const newText = item.textEdit.newText.replace(SNIPPET_MARK, '$1$2')
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit: { ...item.textEdit, newText } }
}

export function outlineFor(
  symbols: DocumentSymbol[] | null,
  uri: string,
  { textDocument }: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] | null {
  if (!symbols || textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols
  const flat = (level: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    level.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri, range }, containerName },
      ...flat(children, name),
    ])
  return flat(symbols)
}
