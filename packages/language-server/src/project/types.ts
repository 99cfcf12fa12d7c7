import path from 'node:path'
import { SetupError } from '#check'
import { TypeChecker } from '#check/types'
import type { Settings } from '#internal'

/** How soon a TypeScript that failed to start is tried again. No watcher sees an install in `node_modules`. */
const RETRY_MS = 10_000

/** The project's TypeScript, for as long as it works. */
export class Types {
  /** Why types are not being checked. */
  fault: string | undefined
  readonly #settings: Settings
  #checker: TypeChecker | undefined
  #retryAt = 0

  constructor(settings: Settings) {
    this.#settings = settings
  }

  get checker(): TypeChecker | undefined {
    return this.#checker
  }

  /** Where the app's code lies. */
  get folders(): string[] {
    return [...new Set(this.#checker?.sources.map((file) => path.dirname(file)))]
  }

  filesChanged(files: readonly string[]): void {
    if (files.length > 0) this.#retryAt = 0
    this.#checker?.filesChanged(files)
  }

  async start(): Promise<void> {
    if (this.#checker || performance.now() < this.#retryAt) return
    try {
      this.#checker = await TypeChecker.open(this.#settings)
      this.fault = undefined
    } catch (error) {
      this.#fail(error)
    }
  }

  /** Gives nothing where there is no TypeScript, or it fails. */
  async ask<Result>(question: (checker: TypeChecker) => Promise<Result>): Promise<Result | undefined> {
    try {
      return this.#checker && (await question(this.#checker))
    } catch (error) {
      if (error instanceof SetupError) this.#fail(error)
      else console.error(error)
      return undefined
    }
  }

  #fail(error: unknown): void {
    this.#checker?.close()
    this.#checker = undefined
    this.#retryAt = performance.now() + RETRY_MS
    this.fault = (error as Error).message.replace(', or name it with --project', '')
  }
}
