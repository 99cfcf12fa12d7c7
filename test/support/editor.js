import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { BIN } from './checkout.js'

/** Marks the cursor in a text. */
export const CURSOR = '‸'

function positionIn(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  return { line: lines.length - 1, character: lines.at(-1).length }
}

/** A client of `strana lsp`, for the tests and the benchmark. It watches no files. Names start at `root`. */
export class Editor {
  /** What the server has written to its log. */
  log = ''
  #root
  #server
  #connection
  #open = new Map()
  #waiting = new Set()

  static async start(root, { command = BIN, flags = [], execPath = process.execPath, capabilities = {} } = {}) {
    const editor = new Editor(root, spawn(execPath, [command, 'lsp', '--stdio', ...flags], { cwd: root }))
    const rootUri = pathToFileURL(root).href
    await editor.#connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities })
    editor.#connection.sendNotification('initialized', {})
    return editor
  }

  /** One that has not sent `initialize`. */
  static connect(root) {
    return new Editor(root, spawn(process.execPath, [BIN, 'lsp', '--stdio'], { cwd: root }))
  }

  constructor(root, server) {
    this.#root = root
    this.#server = server
    server.stderr.on('data', (chunk) => {
      this.log += chunk
    })
    const connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    )
    connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
      const file = this.#open.get(uri)
      if (file?.version !== version) return
      if (file) file.diagnostics = diagnostics
      for (const wake of this.#waiting) wake()
    })
    connection.listen()
    this.#connection = connection
  }

  /** Opens or changes a file, and does not save it. */
  type(name, text = this.#textOf(this.#uri(name))) {
    const uri = this.#uri(name)
    const version = (this.#open.get(uri)?.version ?? 0) + 1
    this.#open.set(uri, { text, version, diagnostics: undefined })
    if (version === 1) this.#notify('didOpen', { textDocument: { uri, version, text, languageId: '' } })
    else this.#notify('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
  }

  close(name) {
    this.#open.delete(this.#uri(name))
    this.#notify('didClose', { textDocument: { uri: this.#uri(name) } })
  }

  /** The latest for the file's present text, each with the text that it marks. */
  async diagnostics(name) {
    const uri = this.#uri(name)
    while (!this.#open.get(uri).diagnostics) {
      let wake
      await new Promise((resolve) => {
        wake = resolve
        this.#waiting.add(wake)
      })
      this.#waiting.delete(wake)
    }
    return this.#open.get(uri).diagnostics.map((one) => ({ ...one, marked: this.#textAt(uri, one.range) }))
  }

  /** Types a text that has a cursor in it, and asks there. */
  ask(feature, name, marked, more = {}) {
    const text = marked.replace(CURSOR, '')
    this.type(name, text)
    const position = positionIn(text, marked.indexOf(CURSOR))
    return this.about(feature, name, { position, ...more })
  }

  /** Asks about a file that is open. */
  about(feature, name, params = {}) {
    return this.#connection.sendRequest(`textDocument/${feature}`, {
      textDocument: { uri: this.#uri(name) },
      ...params,
    })
  }

  /** The completions at the cursor, whether or not the list is complete. */
  async completions(name, marked, triggerCharacter) {
    const found = await this.ask('completion', name, marked, { context: { triggerCharacter } })
    return found.items ?? found
  }

  /** The texts that a workspace edit would give, by name. */
  edited({ changes }) {
    const texts = Object.entries(changes).map(([uri, edits]) => [
      this.#nameOf(uri),
      TextDocument.applyEdits(TextDocument.create(uri, '', 0, this.#textOf(uri)), edits),
    ])
    return Object.fromEntries(texts)
  }

  request(method, ...params) {
    return this.#connection.sendRequest(method, ...params)
  }

  /** Each as `file:text`, with the text that is there. */
  async definitions(name, marked) {
    const found = await this.ask('definition', name, marked)
    return found.map(({ uri, range }) => `${this.#nameOf(uri)}:${this.#textAt(uri, range)}`)
  }

  /** Gives the exit status, once every process that holds the server's streams has ended. */
  async stop() {
    await this.#connection.sendRequest('shutdown')
    return this.exit()
  }

  /** The same, with no `shutdown`. */
  async exit() {
    const closed = once(this.#server, 'close')
    this.#connection.sendNotification('exit')
    const [status] = await closed
    this.#connection.dispose()
    return status
  }

  #notify(what, params) {
    this.#connection.sendNotification(`textDocument/${what}`, params)
  }

  #nameOf(uri) {
    return path.relative(this.#root, fileURLToPath(uri)).split(path.sep).join('/')
  }

  #uri(name) {
    return name.startsWith('untitled:') ? name : pathToFileURL(path.resolve(this.#root, name)).href
  }

  #textOf(uri) {
    return this.#open.get(uri)?.text ?? readFileSync(new URL(uri), 'utf8').replace(/^\uFEFF/, '')
  }

  #textAt(uri, { start, end }) {
    const text = this.#textOf(uri)
    const starts = [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map((found) => found.index + found[0].length)]
    return text.slice(starts[start.line] + start.character, starts[end.line] + end.character)
  }
}
