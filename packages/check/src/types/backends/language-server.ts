import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { type Backend, type Diagnostic, type Hover, type Location, type Range, SHADOW_OPTIONS } from './backend.js'
import { Connection } from './connection.js'
import { executableIn, type Inputs, inputsOf, requireSound } from './native.js'

interface Point {
  readonly line: number
  readonly character: number
}

interface Stretch {
  readonly start: Point
  readonly end: Point
}

/** The configuration that adds the shadows. It lies beside the project's own, in memory, and the server looks for it first. */
const CONFIG_NAME = 'tsconfig.strana-shadows.json'
/** Opening a file builds the program again, so many are opened while the program is next to nothing. */
const PARKED = JSON.stringify({
  compilerOptions: { noLib: true, noResolve: true, types: [] },
  include: ['**/*.strana.ts'],
})
const MOST_OPENED_IN_PLACE = 3
const [ERROR, CREATED, CHANGED, DELETED] = [1, 1, 2, 3]

/** TypeScript 7, through the language server in its own program. Its other interfaces change between minor versions. */
export class LanguageServer implements Backend {
  readonly #executable: string
  readonly #config: string
  readonly #connection: Connection
  /** The files that the server has in memory. */
  readonly #open = new Map<string, string>()
  #inputs: Inputs | undefined
  /** Begun at the start, so that it runs while the first shadows are written. */
  #firstReading: Promise<Inputs> | undefined
  #version = 0

  private constructor(executable: string, config: string, connection: Connection) {
    this.#executable = executable
    this.#config = config
    this.#connection = connection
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
    const connection = new Connection(executable, ['--lsp', '--stdio'], root, preferences)
    await connection.request('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      locale: 'en',
      initializationOptions: { disablePushDiagnostics: true },
      capabilities: { workspace: { configuration: true }, textDocument: { hover: { contentFormat: ['markdown'] } } },
    })
    connection.notify('initialized', {})
    return new LanguageServer(executable, config, connection)
  }

  get sources(): readonly string[] {
    return this.#inputs?.files.map((file) => path.resolve(path.dirname(this.#config), file)) ?? []
  }

  async update(shadows: ReadonlyMap<string, string>): Promise<void> {
    const config = path.join(path.dirname(this.#config), CONFIG_NAME)
    const reading = this.#firstReading ?? this.#inputs ?? this.#readInputs()
    this.#firstReading = undefined
    const fresh = [...shadows.keys()].filter((file) => !this.#open.has(file))
    if (fresh.length > MOST_OPENED_IN_PLACE || !this.#open.has(config)) this.#put(config, PARKED)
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
    const events = paths.flatMap((file) => {
      if (!existsSync(file)) return { file, type: DELETED }
      return [...(known.has(file) ? [] : [CREATED]), CHANGED].map((type) => ({ file, type }))
    })
    this.#report(events)
  }

  async diagnostics(file: string): Promise<Diagnostic[]> {
    type Report = { items: { range: Stretch; severity: number; code: number; message: string }[] }
    const { items } = await this.#connection.request<Report>('textDocument/diagnostic', documentOf(file))
    return items
      .filter(({ severity }) => severity === ERROR)
      .map(({ range, code, message }) => ({ ...this.#rangeIn(file, range), code, message }))
  }

  async hover(file: string, offset: number): Promise<Hover | undefined> {
    const found = await this.#ask<{ range: Stretch; contents: { value: string } }>('hover', file, offset)
    if (!found) return undefined
    const [, text = '', documentation = ''] = /^```\w*\n(.*?)\n```(.*)/s.exec(found.contents.value) ?? []
    return { ...this.#rangeIn(file, found.range), text, documentation: documentation.trim() }
  }

  async completions(file: string, offset: number): Promise<string[]> {
    const found = await this.#ask<{ items: { label: string }[] }>('completion', file, offset)
    return found?.items.map(({ label }) => label.replace(/\?$/, '')) ?? []
  }

  async definitions(file: string, offset: number): Promise<Location[]> {
    const found = await this.#ask<{ uri: string; range: Stretch }[]>('definition', file, offset)
    return [found ?? []]
      .flat()
      .map(({ uri, range }) => ({ path: fileURLToPath(uri), ...this.#rangeIn(fileURLToPath(uri), range) }))
  }

  close(): void {
    this.#connection.close()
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
    if (before === text) return
    this.#open.set(file, text)
    const isConfig = file.endsWith('.json')
    const textDocument = { uri: pathToFileURL(file).href, version: ++this.#version }
    if (before === undefined) {
      const languageId = isConfig ? 'json' : 'typescript'
      this.#connection.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } })
      return
    }
    this.#connection.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    if (isConfig) this.#report([{ file, type: CHANGED }])
  }

  #report(events: readonly { file: string; type: number }[]): void {
    const changes = events.map(({ file, type }) => ({ uri: pathToFileURL(file).href, type }))
    this.#connection.notify('workspace/didChangeWatchedFiles', { changes })
  }

  #ask<Result>(what: string, file: string, offset: number): Promise<Result | null> {
    const starts = lineStarts(this.#open.get(file) ?? '')
    const line = starts.findLastIndex((start) => start <= offset)
    const position = { line, character: offset - (starts[line] ?? 0) }
    return this.#connection.request(`textDocument/${what}`, { ...documentOf(file), position })
  }

  #rangeIn(file: string, { start, end }: Stretch): Range {
    const starts = lineStarts(this.#open.get(file) ?? savedText(file))
    const offsetOf = ({ line, character }: Point) => (starts[line] ?? 0) + character
    return { start: offsetOf(start), end: offsetOf(end) }
  }
}

function savedText(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
}

function documentOf(file: string) {
  return { textDocument: { uri: pathToFileURL(file).href } }
}

function lineStarts(text: string): number[] {
  return [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)]
}
