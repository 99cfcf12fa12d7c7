import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { ProjectLocation } from '#check'
import { PROJECT_FILE, Watcher } from '#check'
import { FEATURES } from '../features/index.js'
import type { Answers, Diagnosed, Question, Sweep, TextChange } from '../messages.js'
import type { ProjectConfig } from './config.js'
import { Document, Documents } from './documents.js'
import { type Folder, Folders } from './folders.js'
import { Sweeper } from './sweeper.js'

/** Keys that come this close together are checked as one edit. */
const TYPING_MS = 15
/** The pause after which a partial is checked in every page that uses it. */
const IDLE_MS = 750

/** The notifications that a project sends to the server. */
export interface Server {
  diagnosed(result: Diagnosed): void
  outdated(): void
}

/** One app's templates, as the editor has them. */
export class Project {
  readonly #config: ProjectConfig
  readonly #server: Server
  readonly #documents = new Documents()
  /** The open files that this project answers for. */
  readonly #own = new Set<string>()
  readonly #folders: Folders
  readonly #sweeper: Sweeper
  readonly #watcher = new Watcher()
  readonly #watched = new Set<string>()
  /** Tasks run one at a time, since answering a question replaces the file's text with a mended one. */
  #queue: Promise<unknown> = Promise.resolve()
  #revision = 0

  constructor(location: ProjectLocation, config: ProjectConfig, server: Server) {
    this.#config = config
    this.#server = server
    this.#folders = new Folders(location, config, this.#documents, (root) => this.#watch([root]))
    this.#sweeper = new Sweeper(location, config.fault, this.#documents)
    this.#watch([...(location.isPackage ? [location.home] : []), ...config.roots])
    if (location.isPackage) this.#watch([...config.modules].map((file) => path.dirname(file)))
    void this.#follow()
  }

  textChanged({ file, text, isOwn }: TextChange): void {
    void this.#inTurn(async () => {
      if (text === undefined) this.#documents.delete(file)
      else this.#documents.set(file, new Document(file, text))
      if (isOwn && text !== undefined) this.#own.add(file)
      else this.#own.delete(file)
      this.#sweeper.textChanged(file, text)
    })
    void this.#checkAll()
  }

  filesChanged(files: readonly string[]): void {
    this.#sweeper.filesChanged(files)
    this.#changed(files)
  }

  async answer(question: Question) {
    return (await this.#inTurn(() => this.#answer(question))) ?? null
  }

  async sweep(sweep: Sweep): Promise<string[]> {
    return (await this.#inTurn(() => this.#sweep(sweep))) ?? []
  }

  async #follow(): Promise<never> {
    for (;;) this.#changed(await this.#watcher.changes().catch(() => []))
  }

  #watch(folders: readonly string[]): void {
    for (const folder of folders) {
      if (this.#watched.has(folder)) continue
      this.#watched.add(folder)
      try {
        this.#watcher.cover([folder])
      } catch (error) {
        console.error(`strana: cannot watch ${folder}: ${(error as Error).message}`)
      }
    }
  }

  #changed(files: readonly string[]): void {
    const { modules, fault } = this.#config
    const code = files.filter((file) => PROJECT_FILE.test(file))
    // What a config that failed would have imported is not known.
    const isOutdated = (file: string) =>
      fault !== undefined || modules.has(file) || path.basename(file).startsWith('strana.config.')
    if (code.some(isOutdated)) this.#server.outdated()
    const all = this.#folders.all.map(({ views }) => views)
    if (code.length === 0 && !files.some((file) => all.some((views) => views.nameOf(file) !== undefined))) return
    void this.#inTurn(async () => {
      for (const views of all) views.types.filesChanged(code)
    })
    void this.#checkAll()
  }

  /** Checks the open files in a few pages, and after a pause in all. It stops once a later change has started it again. */
  async #checkAll(): Promise<void> {
    const revision = ++this.#revision
    const isLatest = () => revision === this.#revision
    const unlessOutdated = <Result>(task: () => Promise<Result>) =>
      this.#inTurn(async () => (isLatest() ? task() : undefined))
    await setTimeout(TYPING_MS)
    const left = await unlessOutdated(async () => {
      const unchecked = new Map<Folder | undefined, string[]>()
      for (const folder of new Set([...this.#own].map((file) => this.#folders.of(file))))
        unchecked.set(folder, await this.#check(folder, []))
      return unchecked
    })
    for (const [folder, pages] of left ?? []) {
      if (pages.length === 0) continue
      await setTimeout(IDLE_MS)
      const withFindings = await this.#sweeper.pagesWithFindings({ open: this.#openIn(folder), pages }, isLatest)
      if (withFindings.length > 0) await unlessOutdated(() => this.#check(folder, withFindings))
    }
  }

  #openIn(folder: Folder | undefined): string[] {
    return [...this.#own].filter((file) => this.#folders.of(file) === folder)
  }

  /** Gives the pages that are left to check. With no `folder`, it clears the files that are no templates. */
  async #check(folder: Folder | undefined, more: readonly string[]): Promise<string[]> {
    const open = this.#openIn(folder).map((file) => this.#documents.read(file))
    const result = await folder?.diagnostics.of(open, more)
    for (const document of open) {
      const found = result?.found.get(document) ?? []
      this.#server.diagnosed({ file: document.file, text: document.whole, found })
    }
    this.#watch(folder?.views.types.folders ?? [])
    return result?.unchecked ?? []
  }

  async #sweep({ open, pages }: Sweep): Promise<string[]> {
    const folder = this.#folders.of(open[0] as string)
    const result = await folder?.diagnostics.of(
      open.map((file) => this.#documents.read(file)),
      pages,
    )
    this.#watch(folder?.views.types.folders ?? [])
    return pages.filter((page) => result?.withFindings.has(page))
  }

  async #answer<Feature extends keyof Answers>({ feature, file, hasHtmlHelp, details }: Question<Feature>) {
    const document = this.#documents.get(file)
    const views = this.#folders.of(file)?.views
    if (!document || !views) return null
    document.hasHtmlHelp = hasHtmlHelp
    return FEATURES[feature](views, document, details)
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    const done = this.#queue.then(task).catch((error) => void console.error(error))
    this.#queue = done
    return done
  }
}
