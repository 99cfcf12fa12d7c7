import type { ProjectLocation } from '#check'
import type { Sweep } from '../messages.js'
import { ProjectProcess } from '../project-process.js'
import type { Documents } from './documents.js'

/**
 * Checks the open files in every page that uses them. That can take seconds, and TypeScript cannot be interrupted, so it
 * is left to a second process for the project, of lower priority. It starts when it is first needed.
 */
export class Sweeper {
  readonly #location: ProjectLocation
  readonly #configFault: string | undefined
  readonly #documents: Documents
  #process: ProjectProcess | undefined
  #running: Promise<unknown> | undefined

  constructor(location: ProjectLocation, configFault: string | undefined, documents: Documents) {
    this.#location = location
    this.#configFault = configFault
    this.#documents = documents
  }

  textChanged(file: string, text: string | undefined): void {
    this.#process?.textChanged({ file, text, isOwn: false })
  }

  filesChanged(files: readonly string[]): void {
    this.#process?.filesChanged(files)
  }

  /** The pages in which an open file has findings. A sweep waits for the one before, and runs only if it is still wanted. */
  async pagesWithFindings(sweep: Sweep, isWanted: () => boolean): Promise<string[]> {
    await this.#running
    if (!isWanted()) return []
    const answer = (this.#process ?? this.#start()).sweep(sweep)
    this.#running = answer
    return (await answer) ?? []
  }

  #start(): ProjectProcess {
    const ended = () => {
      this.#process = undefined
    }
    // Its diagnostics are not wanted, and the first process notices a changed config too.
    const process = new ProjectProcess(this.#location, this.#configFault, { ended })
    process.lowerPriority()
    this.#process = process
    for (const { file, whole } of this.#documents.values()) this.textChanged(file, whole)
    return process
  }
}
