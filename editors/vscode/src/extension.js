import path from 'node:path'
import { commands, window, workspace } from 'vscode'
import { LanguageClient } from 'vscode-languageclient/node'
import { commandFor } from './install.js'

const TEMPLATE = /\.(?:ptm|dtl|njk|html)$/
/** The server decides which of these are templates. It is sent TypeScript for the types that are not saved yet. */
const SENT = '**/*.{ptm,dtl,njk,html,ts,mts,cts,tsx}'

/** One for each workspace folder, by its URI. */
const clients = new Map()
let log

function serve({ uri }) {
  const folder = workspace.getWorkspaceFolder(uri)
  // The server is the project's code, and it runs the project's config.
  if (!workspace.isTrusted || uri.scheme !== 'file' || !TEMPLATE.test(uri.path)) return
  if (!folder || clients.has(folder.uri.toString())) return
  const command = commandFor(path.dirname(uri.fsPath))
  if (!command) {
    log.info(`No install of Strana with a language server was found for ${uri.fsPath}.`)
    return
  }
  const settings = workspace.getConfiguration('strana', folder.uri)
  const config = settings.get('config')
  const client = new LanguageClient(
    'strana',
    'Strana',
    {
      command: settings.get('node'),
      args: [command, 'lsp', '--stdio', ...(config ? ['--config', config] : [])],
      options: { cwd: folder.uri.fsPath },
    },
    {
      documentSelector: [{ scheme: 'file', pattern: { baseUri: folder.uri.toString(), pattern: SENT } }],
      initializationOptions: { withHtmlHelp: ['html'] },
      workspaceFolder: folder,
      outputChannel: log,
    },
  )
  clients.set(folder.uri.toString(), client)
  client.start().catch((error) => log.error(error))
}

function serveAll() {
  for (const document of workspace.textDocuments) serve(document)
}

async function restart() {
  await deactivate()
  serveAll()
}

export function activate({ subscriptions }) {
  log = window.createOutputChannel('Strana', { log: true })
  subscriptions.push(
    log,
    commands.registerCommand('strana.restart', restart),
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(serveAll),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('strana') && restart()),
  )
  serveAll()
}

export async function deactivate() {
  const running = [...clients.values()]
  clients.clear()
  await Promise.allSettled(running.map((client) => client.dispose()))
}
