import cluster from 'node:cluster'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

/*
 * A version is worked out from the disk whenever it is asked for. A watcher would have to be closed, and loses track of
 * files that are replaced, of folders that come later, and of those mounted into a container.
 */

/** Where an engine's views are. */
export interface Folders {
  readonly roots: readonly string[]
  readonly extension: string
}

/** Leaves out editors' backups, and a log that each reload would change again. */
const VIEW_FILE = /\.(?:ptm|dtl|njk|ejs|x?html?|txt|md|xml|rss|atom|svg|css|[cm]?js|json)$/i

/** A root may turn out to be a whole project. */
const MOST_FOLDERS = 2000

/** A restart may have changed the data or a library. The workers of a cluster must agree, or pages would reload for ever. */
const RUN = cluster.isWorker ? process.ppid : performance.timeOrigin

const foldersById = new Map<string, Folders>()

/** Names the folders and the state of their views. */
export function versionOf({ roots, extension }: Folders): string {
  const id = digest([roots, extension])
  foldersById.set(id, { roots, extension })
  return `${id}-${digest([RUN, stampsIn(roots, extension)])}`
}

/** The current version of the folders that `version` names. If this process does not know them, it has restarted. */
export function currentVersion(version: string): string {
  const folders = foldersById.get(version.split('-', 1)[0] ?? '')
  return folders ? versionOf(folders) : digest(RUN)
}

function stampsIn(roots: readonly string[], extension: string): string[] {
  const stamps: string[] = []
  // Real paths, so that links are not followed in circles. The loop also meets what it adds.
  const folders = new Set(roots.flatMap((root) => ifThere(() => fs.realpathSync(root)) ?? []))
  for (const folder of folders) {
    for (const entry of ifThere(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const { name } = entry
      const isView = name.endsWith(extension) || VIEW_FILE.test(name)
      if (name.startsWith('.') || name === 'node_modules' || (entry.isFile() && !isView)) continue
      const file = path.join(folder, name)
      ifThere(() => {
        const stats = fs.statSync(file)
        if (stats.isFile() && isView) stamps.push(`${file}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}`)
        else if (stats.isDirectory() && folders.size < MOST_FOLDERS) folders.add(fs.realpathSync(file))
      })
    }
  }
  return stamps
}

/** An editor may take a file away at any moment. */
function ifThere<Result>(look: () => Result): Result | undefined {
  try {
    return look()
  } catch {
    return undefined
  }
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12)
}
