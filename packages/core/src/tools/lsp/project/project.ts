import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { isFolder } from '../../../engine/loading/disk.js'
import { settingsFrom } from '../../../engine/settings.js'
import { OF_THE_PROJECT } from '../../check/command.js'
import { Watcher } from '../../check/watcher.js'
import { isTemplateName } from '../../inputs.js'
import { templatePath } from '../../types/shadows.js'
import { completion } from '../features/completion.js'
import { definition } from '../features/definition.js'
import { Diagnostics } from '../features/diagnostics.js'
import { hover } from '../features/hover.js'
import type { Notice, Order, Question, Whereabouts } from '../messages.js'
import { ALWAYS_A_TEMPLATE, foldersAbove, isInside } from '../whereabouts.js'
import type { ProjectConfig } from './config.js'
import { Document, Documents } from './documents.js'
import { Views } from './views.js'

const FEATURES = { completion, hover, definition }
/** Keys that come this close together are checked as one edit. */
const TYPING_MS = 15
/** The pause after which a partial is checked in every page that uses it. */
const IDLE_MS = 750
/** That goes in rounds of this many pages, so that the next edit or question need not wait for all of them. */
const PAGES_A_ROUND = 25

interface Folder {
  readonly views: Views
  readonly diagnostics: Diagnostics
}

/** One app's templates, as the editor has them. */
export class Project {
  readonly #whereabouts: Whereabouts
  readonly #config: ProjectConfig
  readonly #send: (notice: Notice) => void
  readonly #documents = new Documents()
  /** The open files that this project answers for. */
  readonly #own = new Set<string>()
  /** By their roots. */
  readonly #folders = new Map<string, Folder>()
  readonly #watcher = new Watcher()
  readonly #watched = new Set<string>()
  /** Tasks take turns, since a question puts a mended text in place of its file's. */
  #queue: Promise<unknown> = Promise.resolve()
  #revision = 0

  constructor(whereabouts: Whereabouts, config: ProjectConfig, send: (notice: Notice) => void) {
    this.#whereabouts = whereabouts
    this.#config = config
    this.#send = send
    this.#watch([...(whereabouts.isPackage ? [whereabouts.home] : []), ...config.roots])
    if (whereabouts.isPackage) this.#watch([...config.modules].map((file) => path.dirname(file)))
    void this.#follow()
  }

  take(order: Exclude<Order, { kind: 'start' }>): void {
    if (order.kind === 'changed') this.#changed(order.files)
    else if (order.kind === 'ask') {
      const answering = this.#inTurn(() => this.#answer(order.question))
      void answering.then((answer = null) => this.#send({ kind: 'answer', id: order.id, answer }))
    } else {
      const { file, text, isOwn } = order
      void this.#inTurn(async () => {
        if (text === undefined) this.#documents.delete(file)
        else this.#documents.set(file, new Document(file, text))
        if (isOwn && text !== undefined) this.#own.add(file)
        else this.#own.delete(file)
      })
      void this.#checkAll()
    }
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
    const code = files.filter((file) => OF_THE_PROJECT.test(file))
    // What a config that failed would have imported is not known.
    const isOutdated = (file: string) =>
      fault !== undefined || modules.has(file) || path.basename(file).startsWith('strana.config.')
    if (code.some(isOutdated)) this.#send({ kind: 'outdated' })
    const all = [...this.#folders.values()].map(({ views }) => views)
    if (code.length === 0 && !files.some((file) => all.some((views) => views.nameOf(file) !== undefined))) return
    void this.#inTurn(async () => {
      for (const views of all) views.types.filesChanged(code)
    })
    void this.#checkAll()
  }

  /** It gives up as soon as a later change has started it again. */
  async #checkAll(): Promise<void> {
    const revision = ++this.#revision
    const unlessOvertaken = <Result>(task: () => Promise<Result>) =>
      this.#inTurn(async () => (revision === this.#revision ? task() : undefined))
    await setTimeout(TYPING_MS)
    const left = await unlessOvertaken(async () => {
      const unchecked = new Map<Folder | undefined, string[]>()
      for (const folder of new Set([...this.#own].map((file) => this.#folderOf(file))))
        unchecked.set(folder, await this.#check(folder, []))
      return unchecked
    })
    for (const [folder, pages] of left ?? []) {
      if (pages.length === 0) continue
      await setTimeout(IDLE_MS)
      // TypeScript takes in new files much faster all at once.
      await unlessOvertaken(async () => folder?.views.types.ask((checker) => checker.update(pages)))
      for (let at = 0; at < pages.length; at += PAGES_A_ROUND) {
        await setTimeout()
        await unlessOvertaken(() => this.#check(folder, pages.slice(at, at + PAGES_A_ROUND)))
      }
    }
  }

  /** Gives the pages that are left to check. With no `folder`, it clears the files that are no templates. */
  async #check(folder: Folder | undefined, more: readonly string[]): Promise<string[]> {
    const open = [...this.#own]
      .filter((file) => this.#folderOf(file) === folder)
      .map((file) => this.#documents.read(file))
    const result = await folder?.diagnostics.of(open, more)
    for (const document of open) {
      const found = result?.found.get(document) ?? []
      this.#send({ kind: 'diagnostics', file: document.file, text: document.whole, found })
    }
    this.#watch(folder?.views.types.folders ?? [])
    return result?.unchecked ?? []
  }

  async #answer({ feature, file, position }: Question) {
    const document = this.#documents.get(file)
    const views = this.#folderOf(file)?.views
    return document && views ? FEATURES[feature](views, document, document.offsetAt(position)) : null
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    const done = this.#queue.then(task).catch((error) => void console.error(error))
    this.#queue = done
    return done
  }

  /** The views that `file` is one of, if it is a template. */
  #folderOf(file: string): Folder | undefined {
    const { options, roots: named, fault } = this.#config
    const known = named.find((root) => isInside(root, file)) ?? this.#usualFolderOf(file)
    const root = known ?? path.dirname(file)
    if (!isFolder(root) || (known === undefined && !ALWAYS_A_TEMPLATE.test(file))) return undefined
    // A file that an earlier root hides is checked as if its own came first.
    const isReached = named.includes(root) && templatePath(named, path.relative(root, file)) === file
    const roots = isReached ? named : [...new Set([root, ...named])]
    const key = roots.join('\0')
    let folder = this.#folders.get(key)
    if (!folder) {
      const settings = settingsFrom({ ...options, root: roots, cache: { max: 100_000 } })
      const views = new Views(settings, this.#documents, known === undefined ? named : roots)
      folder = { views, diagnostics: new Diagnostics(views, fault) }
      this.#folders.set(key, folder)
      if (known !== undefined) this.#watch([root])
    }
    return isTemplateName(file, folder.views.catalog.settings) ? folder : undefined
  }

  #usualFolderOf(file: string): string | undefined {
    const { home, isPackage } = this.#whereabouts
    const folders = foldersAbove(file).filter((folder) => !isPackage || isInside(home, folder))
    const named = (name: string) => folders.find((folder) => path.basename(folder) === name)
    return named('views') ?? named('templates')
  }
}
