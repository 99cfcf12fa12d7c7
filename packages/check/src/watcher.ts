import { type FSWatcher, readdirSync, watch } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'

/** Code, configs, lock files and folders. Any other file, such as a log of this command, cannot change the types. */
export const PROJECT_FILE = /\.[cm]?[jt]sx?$|(?:config[^/\\]*|package|package-lock)\.json$|lock\.yaml$|[/\\][^./\\]+$/

/** How long to wait for further events: one save in an editor is several. */
const SETTLING_MS = 50

/** Notices changes below some folders. It watches each by itself: Node's recursive watch would walk `node_modules`. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #changed = new Set<string>()
  #wake: (() => void) | undefined

  /** Adds `folders` and those below them. A file in one of them that has only now appeared counts as changed. */
  cover(folders: readonly string[], isNew = false): void {
    for (const folder of folders) {
      try {
        const isKnown = this.#watchers.has(folder)
        if (!isKnown) this.#watchers.set(folder, this.#watch(folder))
        for (const entry of readdirSync(folder, { withFileTypes: true })) {
          const file = path.join(folder, entry.name)
          if (isSkipped(entry.name)) continue
          if (entry.isDirectory()) this.cover([file], isNew)
          else if (isNew && !isKnown) this.#changed.add(file)
        }
      } catch (error) {
        if (!['ENOENT', 'ENOTDIR', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      }
    }
  }

  /** Waits for changes, and gives their paths. */
  async changes(): Promise<string[]> {
    if (this.#changed.size === 0) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve
      })
    }
    await setTimeout(SETTLING_MS)
    // A folder may have been replaced by another of the same name.
    for (const file of [...this.#changed]) {
      this.#forget(file)
      this.cover([file], true)
    }
    const paths = [...this.#changed]
    this.#changed.clear()
    return paths
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close()
  }

  #watch(folder: string): FSWatcher {
    // Watching a file would succeed too.
    readdirSync(folder)
    return watch(folder, (_event, name) => {
      if (name === null || isSkipped(name)) return
      this.#changed.add(path.join(folder, name))
      this.#wake?.()
    }).on('error', () => this.#forget(folder))
  }

  #forget(folder: string): void {
    for (const [watched, watcher] of this.#watchers) {
      if (watched !== folder && !watched.startsWith(folder + path.sep)) continue
      watcher.close()
      this.#watchers.delete(watched)
    }
  }
}

function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}
