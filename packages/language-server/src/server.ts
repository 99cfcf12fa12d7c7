import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  type ClientCapabilities,
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { locateProject } from '#check'
import { completionFor, hoverFor, outlineFor } from './client-formats.js'
import { connectToEditor } from './lifecycle.js'
import type { Answers, Details, Refusal } from './messages.js'
import { Projects } from './projects.js'
import { TAG_TRIGGERS, TEXT_TRIGGERS } from './triggers.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...TAG_TRIGGERS, ...TEXT_TRIGGERS] },
  hoverProvider: true,
  definitionProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
  linkedEditingRangeProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  foldingRangeProvider: true,
  documentSymbolProvider: true,
}

/** Speaks the Language Server Protocol on the standard streams, and ends the process when the editor leaves. */
export function serve(config: string | undefined): Promise<never> {
  const connection = connectToEditor()
  const documents = new TextDocuments(TextDocument)
  /** As the editor spells them, by path. */
  const uris = new Map<string, string>()
  let workspaces: string[] = []
  let editor: ClientCapabilities = {}
  /** The languages in which the editor gives HTML's help itself. */
  let withHtmlHelp: unknown[] = []
  const named =
    config === undefined ? undefined : { home: process.cwd(), config: path.resolve(config), isPackage: true }
  const projects = new Projects(
    (file) => named ?? locateProject(path.dirname(file), workspaces),
    (file, diagnostics) => {
      const document = documents.get(uris.get(file) ?? '')
      if (document) connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics })
    },
  )

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities, initializationOptions }) => {
    withHtmlHelp = [initializationOptions?.withHtmlHelp].flat()
    editor = capabilities ?? {}
    workspaces = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? '']).flatMap(pathsOf)
    return { capabilities: CAPABILITIES, serverInfo: { name: 'strana' } }
  })
  documents.onDidChangeContent(({ document }) => {
    for (const file of pathsOf(document.uri)) {
      uris.set(file, document.uri)
      projects.setText(file, document.getText())
    }
  })
  documents.onDidClose(({ document: { uri } }) => {
    for (const file of pathsOf(uri)) {
      uris.delete(file)
      projects.setText(file, undefined)
    }
    connection.sendDiagnostics({ uri, diagnostics: [] })
  })
  // Each project watches its own files. These two help where the system reports no changes, as on a network drive.
  documents.onDidSave(({ document }) => projects.filesChanged(pathsOf(document.uri)))
  connection.onDidChangeWatchedFiles(({ changes }) => projects.filesChanged(changes.flatMap(({ uri }) => pathsOf(uri))))

  const ask = async <Feature extends keyof Answers>(
    feature: Feature,
    { uri }: TextDocumentIdentifier,
    details: Details[Feature],
  ) => {
    const [file] = pathsOf(uri)
    const hasHtmlHelp = withHtmlHelp.includes(documents.get(uri)?.languageId)
    return file === undefined ? null : projects.ask({ feature, file, hasHtmlHelp, details })
  }
  connection.onCompletion(async ({ textDocument, position, context }) =>
    completionFor(await ask('completion', textDocument, { position, trigger: context?.triggerCharacter }), editor),
  )
  connection.onHover(async ({ textDocument, position }) =>
    hoverFor(await ask('hover', textDocument, { position }), editor),
  )
  connection.onDefinition(({ textDocument, position }) => ask('definition', textDocument, { position }))
  connection.onSignatureHelp(({ textDocument, position }) => ask('signature', textDocument, { position }))
  connection.languages.onLinkedEditingRange(({ textDocument, position }) =>
    ask('linkedTags', textDocument, { position }),
  )
  connection.onReferences(({ textDocument, position, context }) =>
    ask('references', textDocument, { position, withDeclarations: context?.includeDeclaration ?? true }),
  )
  connection.onPrepareRename(({ textDocument, position }) =>
    ask('prepareRename', textDocument, { position }).then(unlessRefused),
  )
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    ask('rename', textDocument, { position, newName }).then(unlessRefused),
  )
  // An editor asks at each move of the cursor.
  connection.onCodeAction(({ textDocument, context: { diagnostics } }) =>
    diagnostics.length > 0 ? ask('quickFixes', textDocument, { diagnostics }) : [],
  )
  connection.onFoldingRanges(({ textDocument }) => ask('folding', textDocument, {}))
  connection.onDocumentSymbol(async ({ textDocument }) =>
    outlineFor(await ask('outline', textDocument, {}), textDocument.uri, editor),
  )

  process.on('exit', () => projects.close())
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(1))
  documents.listen(connection)
  connection.listen()
  return new Promise(() => {})
}

function unlessRefused<Answer extends object>(answer: Answer | Refusal | null): Answer | null {
  if (answer && 'refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal)
  return answer
}

/** None for a document that is no file, such as one that has never been saved. */
function pathsOf(uri: string): string[] {
  try {
    return [path.resolve(fileURLToPath(uri))]
  } catch {
    return []
  }
}
