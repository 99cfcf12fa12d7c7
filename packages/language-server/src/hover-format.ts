import { type ClientCapabilities, type Hover, MarkupContent, MarkupKind } from 'vscode-languageserver'

const CODE = /^```\w*\n(.*?)\n```$|`([^`\n]+)`/gms

/** Hovers are written in Markdown. An editor that prefers plain text, or lists no other format, gets them without its marks. */
export function inPreferredFormat(hover: Hover | null, { textDocument }: ClientCapabilities): Hover | null {
  const formats = textDocument?.hover?.contentFormat
  if (!hover || !MarkupContent.is(hover.contents) || !formats || formats.find(MarkupKind.is) === MarkupKind.Markdown)
    return hover
  const value = hover.contents.value.replace(CODE, (_, block: string | undefined, inline: string) => block ?? inline)
  return { ...hover, contents: { kind: MarkupKind.PlainText, value } }
}
