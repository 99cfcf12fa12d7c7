import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import {
  type CompletionList,
  DiagnosticSeverity,
  FileChangeType,
  type FullDocumentDiagnosticReport,
  type MarkupContent,
  type Location as ServerLocation,
  type Range as ServerRange,
} from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { type Backend, type Diagnostic, type Hover, type Location, type Range, SHADOW_OPTIONS } from './backend.js'
import { executableIn, type Inputs, inputsOf, requireSound } from './native.js'
import { ServerProcess } from './server-process.js'

interface FileEvent {
  readonly file: string
  readonly type: FileChangeType
}

/** The configuration that adds the shadows. It lies beside the project's own, in memory, and the server looks for it first. */
const CONFIG_NAME = 'tsconfig.strana-shadows.json'
/** Each file that is opened makes the server build its program again. This config is in force while many are opened. */
const EMPTY_PROJECT = JSON.stringify({
  compilerOptions: { noLib: true, noResolve: true, types: [] },
  include: ['**/*.strana.ts'],
})
const MOST_OPENED_IN_PLACE = 3

/** TypeScript 7, through the language server in its own program. Its other interfaces change between minor versions. */
export class LanguageServer implements Backend {
  readonly #executable: string
  readonly #config: string
  readonly #server: ServerProcess
  /** The files that the server has in memory. */
  readonly #open = new Map<string, TextDocument>()
  #inputs: Inputs | undefined
  /** Begun at the start, so that it runs while the first shadows are written. */
  #firstReading: Promise<Inputs> | undefined
  #version = 0

  private constructor(executable: string, config: string, server: ServerProcess) {
    this.#executable = executable
    this.#config = config
    this.#server = server
    this.#firstReading = this.#readInputs()
    this.#firstReading.catch(() => {})
  }

  static async start(folder: string, config: string): Promise<LanguageServer> {
    const executable = await executableIn(folder)
    const root = path.dirname(config)
    const preferences = {
      customConfigFileName: CONFIG_NAME,
      disableAutomaticTypeAcquisition: true,
      suggest: { autoImports: false },
    }
    const server = new ServerProcess(executable, ['--lsp', '--stdio'], root, preferences)
    await server.request('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      locale: 'en',
      initializationOptions: { disablePushDiagnostics: true },
      capabilities: { workspace: { configuration: true }, textDocument: { hover: { contentFormat: ['markdown'] } } },
    })
    void server.notify('initialized', {})
    return new LanguageServer(executable, config, server)
  }

  get sources(): readonly string[] {
    return this.#inputs?.files.map((file) => path.resolve(path.dirname(this.#config), file)) ?? []
  }

  get checksIndexes(): boolean {
    return this.#inputs?.checksIndexes ?? false
  }

  async update(shadows: ReadonlyMap<string, string>): Promise<void> {
    const config = path.join(path.dirname(this.#config), CONFIG_NAME)
    const reading = this.#firstReading ?? this.#inputs ?? this.#readInputs()
    this.#firstReading = undefined
    const fresh = [...shadows.keys()].filter((file) => !this.#open.has(file))
    if (fresh.length > MOST_OPENED_IN_PLACE || !this.#open.has(config)) this.#put(config, EMPTY_PROJECT)
    for (const file of fresh) this.#put(file, '')
    const { files, references } = await reading
    const held = [...this.#open.keys()].filter((file) => file !== config)
    const whole = {
      extends: `./${path.basename(this.#config)}`,
      compilerOptions: { ...SHADOW_OPTIONS, rootDir: path.parse(config).root },
      files: [...files, ...held],
      include: [],
      references,
    }
    this.#put(config, JSON.stringify(whole))
    for (const [file, text] of shadows) this.#put(file, text)
    // TypeScript 7.1 can crash on closing a file. An old shadow is imported by no new one, and the app's code follows the disk.
    for (const file of held) {
      if (!shadows.has(file) && !file.endsWith('.strana.ts')) this.#put(file, existsSync(file) ? savedText(file) : '')
    }
  }

  changed(paths: readonly string[]): void {
    const known = new Set(this.sources)
    // An edit to a file that the project has already cannot change what it holds, or break its configuration.
    if (!paths.every((file) => known.has(file) && existsSync(file))) this.#inputs = undefined
    const events = paths.flatMap((file): FileEvent[] => {
      if (!existsSync(file)) return [{ file, type: FileChangeType.Deleted }]
      const change: FileEvent = { file, type: FileChangeType.Changed }
      return known.has(file) ? [change] : [{ file, type: FileChangeType.Created }, change]
    })
    this.#report(events)
  }

  async diagnostics(file: string): Promise<Diagnostic[]> {
    const { items } = await this.#server.request<FullDocumentDiagnosticReport>(
      'textDocument/diagnostic',
      documentOf(file),
    )
    return items
      .filter(({ severity }) => severity === DiagnosticSeverity.Error)
      .map(({ range, code, message }) => ({
        ...this.#rangeIn(file, range),
        code: Number(code),
        message: typeof message === 'string' ? message : message.value,
      }))
  }

  async hover(file: string, offset: number): Promise<Hover | undefined> {
    const found = await this.#ask<{ range: ServerRange; contents: MarkupContent }>('hover', file, offset)
    if (!found) return undefined
    const [, text = '', documentation = ''] = /^```\w*\n(.*?)\n```(.*)/s.exec(found.contents.value) ?? []
    return { ...this.#rangeIn(file, found.range), text, documentation: documentation.trim() }
  }

  async completions(file: string, offset: number): Promise<string[]> {
    const found = await this.#ask<CompletionList>('completion', file, offset)
    return found?.items.map(({ label }) => label.replace(/\?$/, '')) ?? []
  }

  async definitions(file: string, offset: number): Promise<Location[]> {
    const found = await this.#ask<ServerLocation[]>('definition', file, offset)
    return [found ?? []]
      .flat()
      .map(({ uri, range }) => ({ path: fileURLToPath(uri), ...this.#rangeIn(fileURLToPath(uri), range) }))
  }

  close(): void {
    this.#server.close()
  }

  async #readInputs(): Promise<Inputs> {
    const [inputs] = await Promise.all([
      inputsOf(this.#executable, this.#config),
      requireSound(this.#executable, this.#config),
    ])
    this.#inputs = inputs
    return inputs
  }

  #put(file: string, text: string): void {
    const before = this.#open.get(file)
    if (before?.getText() === text) return
    const isConfig = file.endsWith('.json')
    const languageId = isConfig ? 'json' : 'typescript'
    const textDocument = { uri: pathToFileURL(file).href, version: ++this.#version }
    this.#open.set(file, TextDocument.create(textDocument.uri, languageId, textDocument.version, text))
    if (before === undefined) {
      void this.#server.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } })
      return
    }
    void this.#server.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    if (isConfig) this.#report([{ file, type: FileChangeType.Changed }])
  }

  #report(events: readonly FileEvent[]): void {
    const changes = events.map(({ file, type }) => ({ uri: pathToFileURL(file).href, type }))
    void this.#server.notify('workspace/didChangeWatchedFiles', { changes })
  }

  #ask<Result>(what: string, file: string, offset: number): Promise<Result | null> {
    const position = this.#read(file).positionAt(offset)
    return this.#server.request(`textDocument/${what}`, { ...documentOf(file), position })
  }

  #rangeIn(file: string, { start, end }: ServerRange): Range {
    const document = this.#read(file)
    return { start: document.offsetAt(start), end: document.offsetAt(end) }
  }

  #read(file: string): TextDocument {
    return this.#open.get(file) ?? TextDocument.create(pathToFileURL(file).href, 'typescript', 0, savedText(file))
  }
}

function savedText(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
}

function documentOf(file: string) {
  return { textDocument: { uri: pathToFileURL(file).href } }
}
