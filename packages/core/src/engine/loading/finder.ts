import path from 'node:path'
import { errorAt, Fault, quote, wholeFile } from '../../errors/errors.js'
import { rankedName, rankOf } from '../../errors/ranks.js'
import type { Source } from '../../errors/source.js'
import { didYouMean } from '../../errors/suggest.js'
import { decode, withoutMark } from './decode.js'
import { entriesOf, readFile, stateOf } from './disk.js'
import { askLoader, type TemplateLoader } from './from-loader.js'
import type { PinnedRoots } from './pinned-roots.js'

export interface FinderSettings {
  readonly roots: readonly string[]
  /** Sources by name, looked at before the roots. */
  readonly memory: ReadonlyMap<string, string>
  /** Asked after `memory` and before the roots. */
  readonly loader: TemplateLoader | undefined
  readonly extension: string
  /** Tried after `extension`. */
  readonly otherExtensions: readonly string[]
  readonly sourceBytes: number
}

/** A template that has been found and not yet read. */
export interface Found {
  /** A file's absolute path, or a key that no path can be. */
  readonly key: string
  readonly stamp: string
  readonly isRecent: boolean
  read(): Source
}

const LONGEST_NAME = 1024

/** The root that each source on disk was read from, for the relative names in it. */
const rootOfSource = new WeakMap<Source, string>()

export function isFromDisk(source: Source): boolean {
  return rootOfSource.has(source)
}

export function isRelative(name: string): boolean {
  return /^\.\.?[/\\]/.test(name)
}

/** How an error shows a name that may come from a request, and may be an absolute path. */
export function displayName(name: string): string {
  return (path.isAbsolute(name) ? path.basename(name) : name).slice(0, 200)
}

export function sourceFrom(name: string, text: string, sourceBytes: number): Source {
  checkSize(name, Buffer.byteLength(text), sourceBytes)
  return withoutMark(name, text)
}

/** Turns names into templates. No name leads outside the roots, though a link inside one is followed. */
export function find(given: string, from: Source | undefined, settings: FinderSettings, pinned?: PinnedRoots): Found {
  const { memory, extension } = settings
  const { name, roots } = resolve(given, from, settings.roots)
  const { plain, rank } = rankOf(name)
  // `base^2.ptm` is the second match for `base.ptm`, unless a precompiled module holds it under that very name.
  const shadowed = rank > 1 && !memory.has(name) && [...matches(plain, roots, settings, pinned, rank)].at(rank - 1)
  const [found] = shadowed ? [shadowed] : matches(name, roots, settings, pinned, 1)
  if (found) return found

  const folder = path.posix.dirname(name)
  const neighbours = roots.flatMap((root) =>
    entriesOf(path.join(pinned?.pin(root) ?? root, folder)).map((entry) => path.posix.join(folder, entry)),
  )
  const known = [...memory.keys(), ...neighbours].map((other) =>
    other.endsWith(extension) && !name.endsWith(extension) ? other.slice(0, -extension.length) : other,
  )
  throw new Fault('template-not-found', `no template ${quote(name)}${didYouMean(name, known)}`)
}

/** Every template of this name, in the order of lookup: memory, the loader, then each root. `rank` goes into their names. */
function* matches(
  name: string,
  roots: readonly string[],
  { memory, loader, extension, otherExtensions, sourceBytes }: FinderSettings,
  pinned: PinnedRoots | undefined,
  rank: number,
): Generator<Found> {
  // A file name typed on one system may be stored in the other Unicode form on another.
  const candidates = [...new Set([name, name.normalize('NFC'), name.normalize('NFD')])].flatMap((form) => [
    form,
    form + extension,
    ...otherExtensions.map((other) => form + other),
  ])

  const inMemory = (key: string, candidate: string, text: string, stamp: string): Found => ({
    key: `${key}:${rankedName(candidate, rank)}`,
    stamp,
    isRecent: false,
    read: () => sourceFrom(rankedName(candidate, rank), text, sourceBytes),
  })
  const layers = [
    (candidate: string) => {
      const text = memory.get(candidate)
      // The text is its own stamp, since an editor changes what a name holds.
      return text === undefined ? undefined : inMemory('memory', candidate, text, text)
    },
    (candidate: string) => {
      const loaded = loader && askLoader(loader, candidate)
      return loaded && inMemory('loader', candidate, loaded.text, loaded.stamp)
    },
    ...roots.map((root) => (candidate: string) => {
      const found = onDisk(
        root,
        path.join(pinned?.pin(root) ?? root, candidate),
        rankedName(candidate, rank),
        sourceBytes,
      )
      return found && rank > 1 ? { ...found, key: `${rank}:${found.key}` } : found
    }),
  ]
  for (const layer of layers) {
    for (const candidate of candidates) {
      const found = layer(candidate)
      if (!found) continue
      yield found
      break
    }
  }
}

function onDisk(root: string, file: string, name: string, sourceBytes: number): Found | undefined {
  const state = stateOf(file, name)
  if (!state) return undefined
  const read = () => {
    checkSize(name, state.size, sourceBytes)
    const source = decode(name, readFile(file, name))
    rootOfSource.set(source, root)
    return source
  }
  return { key: file, stamp: state.stamp, isRecent: state.isRecent, read }
}

/** The name relative to a root, and the roots to look in. */
function resolve(
  given: string,
  from: Source | undefined,
  roots: readonly string[],
): { name: string; roots: readonly string[] } {
  if (given.length > LONGEST_NAME || given.includes('\0'))
    throw new Fault('template-not-found', `no template ${quote(displayName(given))}`)
  const outside = () => new Fault('outside-root', `${quote(displayName(given))} is outside the template folders`)
  const preferring = (first: string | undefined) => (first === undefined ? roots : [...new Set([first, ...roots])])

  const atPath = (file: string) => {
    const root = roots.find((folder) => !climbsOut(path.relative(folder, file)))
    if (root === undefined) throw outside()
    return { name: path.relative(root, file).split(path.sep).join('/'), roots: preferring(root) }
  }

  if (path.isAbsolute(given)) return atPath(given)
  const start = from && isRelative(given) ? from : undefined
  // Backslashes count on every system, so that a name means the same wherever the views are deployed.
  const name = path.posix.join(start ? path.posix.dirname(start.name) : '.', given.replaceAll('\\', '/'))
  const home = start && rootOfSource.get(start)
  if (!climbsOut(name)) return { name, roots: preferring(home) }
  if (home === undefined) throw outside()
  // One root may lie inside another, as a package's components do in the package.
  return atPath(path.join(home, name))
}

function climbsOut(relative: string): boolean {
  return /^\.\.(?:[/\\]|$)/.test(relative) || path.isAbsolute(relative)
}

function checkSize(name: string, size: number, limit: number): void {
  if (size > limit)
    throw errorAt(wholeFile(name), 'limit', `this template is too large (limits.sourceBytes is ${limit})`)
}
