import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  type ClientCapabilities,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { whereaboutsOf } from '#check'
import { inPreferredFormat } from './hover-format.js'
import { connectToEditor } from './lifecycle.js'
import type { Answers } from './messages.js'
import { Projects } from './projects.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['.', '>', '|', '"', "'", '/'] },
  hoverProvider: true,
  definitionProvider: true,
}

/** Speaks the Language Server Protocol on the standard streams, and ends the process when the editor leaves. */
export function serve(config: string | undefined): Promise<never> {
  const connection = connectToEditor()
  const documents = new TextDocuments(TextDocument)
  /** As the editor spells them, by path. */
  const uris = new Map<string, string>()
  let workspaces: string[] = []
  let editor: ClientCapabilities = {}
  const named =
    config === undefined ? undefined : { home: process.cwd(), config: path.resolve(config), isPackage: true }
  const projects = new Projects(
    (file) => named ?? whereaboutsOf(path.dirname(file), workspaces),
    (file, diagnostics) => {
      const document = documents.get(uris.get(file) ?? '')
      if (document) connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics })
    },
  )

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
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

  const answering =
    <Feature extends keyof Answers>(feature: Feature) =>
    ({ textDocument, position }: TextDocumentPositionParams) => {
      const [file] = pathsOf(textDocument.uri)
      return file === undefined ? null : projects.ask({ feature, file, position })
    }
  connection.onCompletion(answering('completion'))
  connection.onHover(async (params) => inPreferredFormat(await answering('hover')(params), editor))
  connection.onDefinition(answering('definition'))

  process.on('exit', () => projects.close())
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(1))
  documents.listen(connection)
  connection.listen()
  return new Promise(() => {})
}

/** None for a document that is no file, such as one that has never been saved. */
function pathsOf(uri: string): string[] {
  try {
    return [path.resolve(fileURLToPath(uri))]
  } catch {
    return []
  }
}
