import { isFolder, realPathOf } from './disk.js'

/**
 * Where each root led when it was first used. A deploy may move a link such as `current/`, and a cache that went on
 * following it would put new partials into old pages.
 */
export class PinnedRoots {
  readonly #folders = new Map<string, string>()

  /** A root that does not exist yet is not pinned. */
  pin(root: string): string {
    const folder = this.#folders.get(root) ?? realPathOf(root)
    if (folder !== undefined) this.#folders.set(root, folder)
    return folder ?? root
  }

  /** The pinned folders that their roots no longer lead to. */
  #abandoned(): string[] {
    return [...this.#folders].flatMap(([root, folder]) => ((realPathOf(root) ?? folder) === folder ? [] : folder))
  }

  haveMoved(): boolean {
    return this.#abandoned().length > 0
  }

  /** Whether a deploy has also deleted the release that is pinned. */
  haveGone(): boolean {
    return !this.#abandoned().every(isFolder)
  }

  clear(): void {
    this.#folders.clear()
  }
}
