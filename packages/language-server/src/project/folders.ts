import path from 'node:path'
import type { ProjectLocation } from '#check'
import { foldersFrom, isTemplateName } from '#check'
import { templatePath } from '#check/types'
import { isFolder, settingsFrom, syntaxNamedBy } from '#internal'
import { Diagnostics } from '../features/diagnostics.js'
import { isInside } from '../paths.js'
import type { ProjectConfig } from './config.js'
import type { Documents } from './documents.js'
import { Views } from './views.js'

export interface Folder {
  readonly views: Views
  readonly diagnostics: Diagnostics
}

/** The folders of views that a project's open files lie in. */
export class Folders {
  readonly #location: ProjectLocation
  readonly #config: ProjectConfig
  readonly #documents: Documents
  readonly #onRoot: (root: string) => void
  readonly #byRoots = new Map<string, Folder>()

  /** `onRoot` hears of each folder that is found to hold views. */
  constructor(location: ProjectLocation, config: ProjectConfig, documents: Documents, onRoot: (root: string) => void) {
    this.#location = location
    this.#config = config
    this.#documents = documents
    this.#onRoot = onRoot
  }

  get all(): Folder[] {
    return [...this.#byRoots.values()]
  }

  /** The views that `file` is one of, if it is a template. */
  of(file: string): Folder | undefined {
    const { options, roots: named, fault } = this.#config
    const known = named.find((root) => isInside(root, file)) ?? this.#usualFolderOf(file)
    const root = known ?? path.dirname(file)
    if (!isFolder(root) || (known === undefined && !syntaxNamedBy(file))) return undefined
    // A file that an earlier root hides is checked as if its own came first.
    const isReached = named.includes(root) && templatePath(named, path.relative(root, file)) === file
    const roots = isReached ? named : [...new Set([root, ...named])]
    const key = roots.join('\0')
    let folder = this.#byRoots.get(key)
    if (!folder) {
      const settings = settingsFrom({ ...options, root: roots, cache: { max: 100_000 } })
      const views = new Views(settings, this.#documents, known === undefined ? named : roots)
      folder = { views, diagnostics: new Diagnostics(views, fault) }
      this.#byRoots.set(key, folder)
      if (known !== undefined) this.#onRoot(root)
    }
    return isTemplateName(file, folder.views.catalog.settings) ? folder : undefined
  }

  #usualFolderOf(file: string): string | undefined {
    const { home, isPackage } = this.#location
    const folders = foldersFrom(path.dirname(file)).filter((folder) => !isPackage || isInside(home, folder))
    const named = (name: string) => folders.find((folder) => path.basename(folder) === name)
    return named('views') ?? named('templates')
  }
}
