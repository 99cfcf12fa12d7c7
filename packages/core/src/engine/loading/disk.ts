import fs from 'node:fs'
import path from 'node:path'
import { Fault, quote } from '../../errors/errors.js'

export interface FileState {
  /** Differs after any change to the file that its metadata can show. */
  readonly stamp: string
  readonly size: number
  /** Whether it changed so lately that it could change again within the same tick of the file system's clock. */
  readonly isRecent: boolean
}

/** The coarsest clock in use, FAT's. */
const CLOCK_TICK_MS = 2000

export function stateOf(file: string): FileState | undefined {
  const stats = statsOf(file)
  if (!stats?.isFile()) return undefined
  const { mtimeMs, ctimeMs, size, ino } = stats
  return {
    stamp: `${mtimeMs}:${ctimeMs}:${size}:${ino}`,
    size,
    isRecent: Math.abs(Date.now() - ctimeMs) < CLOCK_TICK_MS,
  }
}

export function isFolder(folder: string): boolean {
  return statsOf(folder)?.isDirectory() ?? false
}

export function readFile(file: string, name: string): Buffer {
  try {
    return fs.readFileSync(file)
  } catch (cause) {
    throw new Fault('template-not-found', `cannot read ${quote(name)} (${(cause as NodeJS.ErrnoException).code})`, {
      cause,
    })
  }
}

export function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort()
  } catch {
    return []
  }
}

/** The names of the files below a folder, leaving out hidden ones and `node_modules`. Links are followed, but not in circles. */
export function filesBelow(folder: string, ancestors: readonly string[] = []): string[] {
  const real = fs.realpathSync(folder)
  if (ancestors.includes(real)) return []
  return entriesOf(folder).flatMap((entry) => {
    const file = path.join(folder, entry)
    if (entry.startsWith('.') || entry === 'node_modules') return []
    if (isFolder(file)) return filesBelow(file, [...ancestors, real]).map((name) => `${entry}/${name}`)
    return stateOf(file) ? [entry] : []
  })
}

/** A name from a request may be too long or lead through a file. To a template, all of that is "not there". */
function statsOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}
