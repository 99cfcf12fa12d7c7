import { type ChildProcess, fork } from 'node:child_process'
import { existsSync } from 'node:fs'
import { constants, setPriority } from 'node:os'
import { fileURLToPath } from 'node:url'
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
} from 'vscode-languageserver/node'
import type { ProjectLocation } from '#check'
import {
  type Answers,
  ASK,
  DIAGNOSED,
  type Diagnosed,
  FILES_CHANGED,
  OUTDATED,
  type Question,
  READY,
  START,
  SWEEP,
  type Sweep,
  TEXT_CHANGED,
  type TextChange,
} from './messages.js'

/** The build puts this code in a chunk somewhere under `dist`. */
const MAIN = fileURLToPath(import.meta.url).replace(/^(.*[/\\]dist[/\\]).*$/s, '$1tools/lsp/project/main.js')
const LONGEST_CONFIG_MS = 15_000

export interface Listener {
  diagnosed?(result: Diagnosed): void
  outdated?(): void
  /** It has ended by itself. `configFault` is set if that was while its config was loading. */
  ended(configFault: string | undefined): void
}

/**
 * The process that serves one project. A config is the user's code: apart from the server it can print, exit or hang
 * without harm, has its app's working folder, and can be loaded afresh with all that it imports.
 */
export class ProjectProcess {
  readonly #child: ChildProcess
  readonly #connection: MessageConnection
  #isClosed = false

  constructor(location: ProjectLocation, configFault: string | undefined, listener: Listener) {
    const cwd = existsSync(location.home) ? location.home : undefined
    // Standard output carries the protocol, so what the process prints goes to the editor's log.
    this.#child = fork(MAIN, { cwd, stdio: ['ignore', 2, 2, 'ipc'] })
    let fault: string | undefined
    let timer: NodeJS.Timeout | undefined
    this.#child.on('error', (error) => console.error(`strana: ${error.message}`))
    this.#child.on('close', () => {
      clearTimeout(timer)
      this.#connection.dispose()
      if (!this.#isClosed) listener.ended(fault)
    })

    const connection = createMessageConnection(new IPCMessageReader(this.#child), new IPCMessageWriter(this.#child))
    this.#connection = connection
    connection.onNotification(DIAGNOSED, (result) => listener.diagnosed?.(result))
    connection.onNotification(OUTDATED, () => listener.outdated?.())
    connection.listen()
    void unlessEnded(async () => {
      // On a busy machine the process may be slow to start, which is not the config's fault.
      await connection.sendRequest(READY)
      if (location.config !== undefined && configFault === undefined) {
        fault = 'it ends the process'
        timer = setTimeout(() => {
          fault = `it did not load within ${LONGEST_CONFIG_MS / 1000} seconds`
          this.#child.kill('SIGKILL')
        }, LONGEST_CONFIG_MS)
      }
      await connection.sendRequest(START, { location, configFault })
      fault = undefined
      clearTimeout(timer)
    })
  }

  textChanged(change: TextChange): void {
    void unlessEnded(() => this.#connection.sendNotification(TEXT_CHANGED, change))
  }

  filesChanged(files: readonly string[]): void {
    void unlessEnded(() => this.#connection.sendNotification(FILES_CHANGED, { files }))
  }

  ask<Feature extends keyof Answers>(question: Question<Feature>): Promise<Answers[Feature] | null> {
    return unlessEnded(() => this.#connection.sendRequest(ASK, question) as Promise<Answers[Feature]>)
  }

  sweep(sweep: Sweep): Promise<string[] | null> {
    return unlessEnded(() => this.#connection.sendRequest(SWEEP, sweep))
  }

  /** The TypeScript that it starts inherits the priority. */
  lowerPriority(): void {
    try {
      if (this.#child.pid !== undefined) setPriority(this.#child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // Where that is not allowed, edits are only answered more slowly.
    }
  }

  /** The TypeScript that it started ends too, when its input closes. */
  close(): void {
    this.#isClosed = true
    this.#connection.dispose()
    this.#child.kill('SIGKILL')
  }
}

/** A message fails only when the process has gone, which its `close` event reports. */
async function unlessEnded<Result>(send: () => Promise<Result>): Promise<Result | null> {
  try {
    return await send()
  } catch {
    return null
  }
}
