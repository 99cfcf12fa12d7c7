import fs, { type Stats } from 'node:fs'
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

/** A name from a request may be too long, lead through a file or follow links in a circle. No file has such a name. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'EINVAL', 'ELOOP']

/** Gives nothing if there is no such file. It throws if it cannot tell, so that a later root's file is not used instead. */
export function stateOf(file: string, name: string): FileState | undefined {
  const stats = statsOf(file, name)
  if (!stats?.isFile()) return undefined
  const { mtimeMs, ctimeMs, size, ino } = stats
  return {
    stamp: `${mtimeMs}:${ctimeMs}:${size}:${ino}`,
    size,
    isRecent: Math.abs(Date.now() - ctimeMs) < CLOCK_TICK_MS,
  }
}

export function isFile(file: string): boolean {
  return visibleStatsOf(file)?.isFile() ?? false
}

export function isFolder(folder: string): boolean {
  return visibleStatsOf(folder)?.isDirectory() ?? false
}

/** The path with every link followed, or nothing if it leads nowhere. */
export function realPathOf(file: string): string | undefined {
  try {
    return fs.realpathSync(file)
  } catch {
    return undefined
  }
}

export function readFile(file: string, name: string): Buffer {
  try {
    return fs.readFileSync(file)
  } catch (cause) {
    throw cannotRead(name, cause)
  }
}

/** For suggestions, so a folder that cannot be listed has none. */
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
  return fs
    .readdirSync(folder)
    .sort()
    .flatMap((entry) => {
      if (entry.startsWith('.') || entry === 'node_modules') return []
      const file = path.join(folder, entry)
      const stats = statsOf(file, file)
      if (stats?.isDirectory()) return filesBelow(file, [...ancestors, real]).map((name) => `${entry}/${name}`)
      return stats?.isFile() ? [entry] : []
    })
}

function statsOf(file: string, name: string): Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch (cause) {
    if (isAbsence(cause)) return undefined
    throw cannotRead(name, cause)
  }
}

/** Gives nothing for any failure, such as a missing permission. */
function visibleStatsOf(file: string): Stats | undefined {
  try {
    return fs.statSync(file)
  } catch {
    return undefined
  }
}

function cannotRead(name: string, cause: unknown): Fault {
  const reason = `cannot read ${quote(name)} (${(cause as NodeJS.ErrnoException).code})`
  return new Fault(isAbsence(cause) ? 'template-not-found' : 'unreadable', reason, { cause })
}

/** A host with no file system throws an error that has no code. */
function isAbsence(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException
  return code === undefined || ABSENT.includes(code)
}
