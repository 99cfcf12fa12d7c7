import { type ChildProcess, fork } from 'node:child_process'
import { existsSync } from 'node:fs'
import { constants, setPriority } from 'node:os'
import { fileURLToPath } from 'node:url'
import type { Notice, Order, Question, Sweep, Whereabouts } from './messages.js'

/** The build puts this code in a chunk somewhere under `dist`. */
const MAIN = fileURLToPath(import.meta.url).replace(/^(.*[/\\]dist[/\\]).*$/s, '$1tools/lsp/project/main.js')
const LONGEST_START_MS = 15_000

export interface Listener {
  notice(notice: Notice & { kind: 'diagnostics' | 'outdated' }): void
  /** It has ended by itself. `configFault` is set if that was while its config was loading. */
  ended(configFault: string | undefined): void
}

/**
 * The process that serves one project. A config is the user's code: apart from the server it can print, exit or hang
 * without harm, has its app's working folder, and can be loaded afresh with all that it imports.
 */
export class ProjectProcess {
  readonly #child: ChildProcess
  readonly #waiting = new Map<number, (answer: never) => void>()
  #nextId = 0
  #isClosed = false

  constructor(whereabouts: Whereabouts, configFault: string | undefined, listener: Listener) {
    const cwd = existsSync(whereabouts.home) ? whereabouts.home : undefined
    // Standard output carries the protocol, so what the process prints goes to the editor's log.
    this.#child = fork(MAIN, { cwd, stdio: ['ignore', 2, 2, 'ipc'] })
    let fault = whereabouts.config !== undefined && configFault === undefined ? 'it ends the process' : undefined
    const patience = setTimeout(() => {
      fault &&= `it did not load within ${LONGEST_START_MS / 1000} seconds`
      this.#child.kill('SIGKILL')
    }, LONGEST_START_MS)
    this.#child.on('message', (notice: Notice) => {
      if (this.#isClosed) return
      if (notice.kind === 'started') {
        fault = undefined
        clearTimeout(patience)
      } else if (notice.kind === 'answer') {
        this.#waiting.get(notice.id)?.(notice.answer as never)
        this.#waiting.delete(notice.id)
      } else if (notice.kind === 'diagnostics' || notice.kind === 'outdated') listener.notice(notice)
    })
    this.#child.on('error', (error) => console.error(`strana: ${error.message}`))
    this.#child.on('close', () => {
      clearTimeout(patience)
      for (const resolve of this.#waiting.values()) resolve(null as never)
      if (!this.#isClosed) listener.ended(fault)
    })
    this.send({ kind: 'start', whereabouts, configFault })
  }

  send(order: Order): void {
    // A write fails only when the process has gone, which `close` reports.
    this.#child.send(order, () => {})
  }

  ask<Answer>(question: Question | Sweep): Promise<Answer | null> {
    const id = this.#nextId++
    this.send({ kind: 'ask', id, question })
    return new Promise((resolve) => this.#waiting.set(id, resolve))
  }

  /** Its TypeScript inherits that. */
  lowerPriority(): void {
    try {
      if (this.#child.pid !== undefined) setPriority(this.#child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // Where that is not allowed, edits are only answered more slowly.
    }
  }

  /** Its TypeScript ends too, on losing its input. */
  close(): void {
    this.#isClosed = true
    this.#child.kill('SIGKILL')
  }
}
