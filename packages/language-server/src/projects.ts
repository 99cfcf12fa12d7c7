import type { Diagnostic } from 'vscode-languageserver'
import type { ProjectLocation } from '#check'
import { syntaxNamedBy } from '#internal'
import type { Answers, Question } from './messages.js'
import { ProjectProcess } from './project-process.js'

const CODE = /\.[cm]?[jt]sx?$/

interface OpenFile {
  text: string
  /** None for a file that can be no template. */
  location: ProjectLocation | undefined
}

const keyOf = (location: ProjectLocation | undefined) => JSON.stringify(location)

/** Keeps a process running for each project that has had a file open. Each hears of every file, since projects share them. */
export class Projects {
  readonly #files = new Map<string, OpenFile>()
  readonly #running = new Map<string, ProjectProcess>()
  readonly #locate: (file: string) => ProjectLocation
  readonly #publish: (file: string, found: Diagnostic[]) => void

  constructor(locate: (file: string) => ProjectLocation, publish: (file: string, found: Diagnostic[]) => void) {
    this.#locate = locate
    this.#publish = publish
  }

  /** With no `text`, the file was closed. */
  setText(file: string, text: string | undefined): void {
    const location = (this.#files.get(file) ?? this.#placed(file)).location
    if (text === undefined) this.#files.delete(file)
    else this.#files.set(file, { text, location })
    for (const [key, project] of this.#running) project.textChanged({ file, text, isOwn: key === keyOf(location) })
    if (location && text !== undefined) this.#projectAt(location)
  }

  filesChanged(files: readonly string[]): void {
    for (const project of this.#running.values()) project.filesChanged(files)
  }

  async ask<Feature extends keyof Answers>(question: Question<Feature>): Promise<Answers[Feature] | null> {
    const location = this.#files.get(question.file)?.location
    return location ? this.#projectAt(location).ask(question) : null
  }

  close(): void {
    for (const project of this.#running.values()) project.close()
    this.#running.clear()
  }

  #placed(file: string): Pick<OpenFile, 'location'> {
    const location = CODE.test(file) ? undefined : this.#locate(file)
    // Only a config can make a template of any other file.
    return { location: syntaxNamedBy(file) || location?.config ? location : undefined }
  }

  #projectAt(location: ProjectLocation, configFault?: string): ProjectProcess {
    const key = keyOf(location)
    const known = this.#running.get(key)
    if (known) return known
    const project = new ProjectProcess(location, configFault, {
      diagnosed: ({ file, text, found }) => {
        if (this.#files.get(file)?.text === text) this.#publish(file, found)
      },
      outdated: () => this.#startAfresh(),
      // After any other end, the next edit or question starts it, so that a process that always fails cannot spin.
      ended: (fault) => {
        this.#running.delete(key)
        if (fault !== undefined) this.#projectAt(location, fault)
      },
    })
    this.#running.set(key, project)
    for (const [file, open] of this.#files)
      project.textChanged({ file, text: open.text, isOwn: key === keyOf(open.location) })
    return project
  }

  /** A config that has come or gone may move files from one project to another. */
  #startAfresh(): void {
    this.close()
    for (const [file, open] of this.#files) open.location = this.#placed(file).location
    for (const [file, { location }] of this.#files) {
      if (location) this.#projectAt(location)
      else this.#publish(file, [])
    }
  }
}
