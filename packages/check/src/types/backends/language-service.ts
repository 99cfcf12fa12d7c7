import { statSync } from 'node:fs'
import path from 'node:path'
import {
  type Backend,
  brokenProject,
  type Diagnostic,
  type Hover,
  type Location,
  NO_INPUTS,
  SHADOW_OPTIONS,
} from './backend.js'

/* The part of TypeScript 5 and 6 that is used here. This project is built with 7, which has no such types. */

interface TextSpan {
  readonly start: number
  readonly length: number
}

interface TsDiagnostic extends Partial<TextSpan> {
  readonly code: number
  readonly category: number
  readonly messageText: unknown
}

interface Config {
  readonly options: { readonly noUncheckedIndexedAccess?: boolean }
  readonly fileNames: readonly string[]
  readonly projectReferences: unknown
  readonly errors: readonly TsDiagnostic[]
}

type Parts = readonly { readonly text: string }[] | undefined

interface Service {
  getCompilerOptionsDiagnostics(): TsDiagnostic[]
  getSyntacticDiagnostics(file: string): TsDiagnostic[]
  getSemanticDiagnostics(file: string): TsDiagnostic[]
  getQuickInfoAtPosition(
    file: string,
    at: number,
  ): { textSpan: TextSpan; displayParts: Parts; documentation: Parts } | undefined
  getCompletionsAtPosition(file: string, at: number, options: object): { entries: { name: string }[] } | undefined
  getDefinitionAtPosition(file: string, at: number): readonly { fileName: string; textSpan: TextSpan }[] | undefined
  dispose(): void
}

interface TypeScript {
  readonly sys: {
    readFile(file: string): string | undefined
    fileExists(file: string): boolean
    useCaseSensitiveFileNames: boolean
  }
  readonly ScriptSnapshot: { fromString(text: string): unknown }
  getParsedCommandLineOfConfigFile(file: string, options: object, host: object): Config | undefined
  getConfigFileParsingDiagnostics(config: Config): readonly TsDiagnostic[]
  getDefaultLibFilePath(options: object): string
  createLanguageService(host: object): Service
  flattenDiagnosticMessageText(text: unknown, newLine: string): string
  formatDiagnostic(diagnostic: TsDiagnostic, host: object): string
}

const ERROR = 1

/** TypeScript 5.9 and 6, in this process. */
export class LanguageService implements Backend {
  checksIndexes = false
  readonly #ts: TypeScript
  readonly #configPath: string
  readonly #service: Service
  #config: Config | undefined
  #shadows: ReadonlyMap<string, string> = new Map()
  #version = 0

  constructor(ts: TypeScript, configPath: string) {
    this.#ts = ts
    this.#configPath = configPath
    const shadow = (file: string) => this.#shadows.get(path.resolve(file))
    const readFile = (file: string) => shadow(file) ?? ts.sys.readFile(file)
    this.#service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => path.dirname(configPath),
      getProjectVersion: () => `${this.#version}`,
      getCompilationSettings: () => this.#config?.options,
      getProjectReferences: () => this.#config?.projectReferences,
      getScriptFileNames: () => [...this.sources, ...this.#shadows.keys()],
      getScriptVersion: (file: string) => shadow(file) ?? `${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`,
      getScriptSnapshot(file: string) {
        const text = readFile(file)
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
      },
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (file: string) => shadow(file) !== undefined || ts.sys.fileExists(file),
      readFile,
    })
  }

  get sources(): readonly string[] {
    return this.#config?.fileNames ?? []
  }

  async update(shadows: ReadonlyMap<string, string>): Promise<void> {
    this.#shadows = shadows
    this.#version++
    if (this.#config) return
    const faults: TsDiagnostic[] = []
    const host = { ...this.#ts.sys, onUnRecoverableConfigFileDiagnostic: (fault: TsDiagnostic) => faults.push(fault) }
    const config = this.#ts.getParsedCommandLineOfConfigFile(this.#configPath, {}, host)
    if (config) {
      this.checksIndexes = config.options.noUncheckedIndexedAccess === true
      // Nothing is written, so where the files lie does not matter.
      const unplaced = {
        rootDir: path.parse(this.#configPath).root,
        declarationDir: undefined,
        tsBuildInfoFile: undefined,
      }
      this.#config = { ...config, options: Object.assign(config.options, SHADOW_OPTIONS, unplaced) }
      faults.push(...this.#ts.getConfigFileParsingDiagnostics(config), ...this.#service.getCompilerOptionsDiagnostics())
    }
    const real = faults.filter(({ code, category }) => category === ERROR && !NO_INPUTS.includes(code))
    if (real.length === 0) return
    this.#config = undefined
    const format = { getCurrentDirectory: () => process.cwd(), getCanonicalFileName: String, getNewLine: () => '\n' }
    throw brokenProject(
      this.#configPath,
      real.map((fault) => this.#ts.formatDiagnostic(fault, format).trimEnd()),
    )
  }

  changed(): void {
    this.#config = undefined
  }

  async diagnostics(file: string): Promise<Diagnostic[]> {
    return [...this.#service.getSyntacticDiagnostics(file), ...this.#service.getSemanticDiagnostics(file)]
      .filter(({ category }) => category === ERROR)
      .map(({ code, start = 0, length = 0, messageText }) => ({
        code,
        ...rangeOf({ start, length }),
        message: this.#ts.flattenDiagnosticMessageText(messageText, '\n'),
      }))
  }

  async hover(file: string, offset: number): Promise<Hover | undefined> {
    const info = this.#service.getQuickInfoAtPosition(file, offset)
    const joined = (parts: Parts = []) => parts.map(({ text }) => text).join('')
    return (
      info && { ...rangeOf(info.textSpan), text: joined(info.displayParts), documentation: joined(info.documentation) }
    )
  }

  async completions(file: string, offset: number): Promise<string[]> {
    const options = { includeCompletionsWithInsertText: true }
    return this.#service.getCompletionsAtPosition(file, offset, options)?.entries.map(({ name }) => name) ?? []
  }

  async definitions(file: string, offset: number): Promise<Location[]> {
    const found = this.#service.getDefinitionAtPosition(file, offset) ?? []
    return found.map(({ fileName, textSpan }) => ({ path: path.resolve(fileName), ...rangeOf(textSpan) }))
  }

  close(): void {
    this.#service.dispose()
  }
}

function rangeOf({ start, length }: TextSpan) {
  return { start, end: start + length }
}
