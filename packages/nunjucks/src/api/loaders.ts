import { readFileSync, statSync, watch } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { Base, type Callback, type Untyped } from './base.js'
import { leftOutError, NO_BROWSER, NO_PRECOMPILING } from './left-out.js'

export interface LoaderSource {
  src: string
  path: string
  noCache: boolean
}

export interface ILoader {
  async?: false | undefined
  getSource: (name: string) => LoaderSource
}

export interface ILoaderAsync {
  async: true
  getSource: (name: string, callback: Callback<Error, LoaderSource>) => void
}

/** A loader gives `null` for a name that it does not have, which Nunjucks's declarations leave out. */
export type ILoaderAny =
  ILoaderAsync | WebLoader | { async?: false | undefined; getSource: (name: string) => LoaderSource | null | undefined }

export interface LoaderOptions {
  watch?: boolean | undefined
  noCache?: boolean | undefined
}

export interface WebLoaderOptions {
  useCache?: boolean
  async?: boolean
}

export class Loader extends Base {
  resolve(from: string, to: string): string {
    return path.resolve(path.dirname(from), to)
  }

  isRelative(name: string): boolean {
    return name.startsWith('./') || name.startsWith('../')
  }
}

/** What the loaders of files share. Fields are only declared, since `init` sets them before a subclass's would be made. */
class DiskLoader extends Loader {
  /** The name that each file was last asked for by. */
  declare pathsToNames: Record<string, string>
  declare noCache: boolean

  override init(options?: Untyped): void {
    this.pathsToNames = {}
    this.noCache = Boolean(options?.noCache)
    if (options?.watch) watchedFolders.set(this, new Set())
  }
}

export class FileSystemLoader extends DiskLoader implements ILoader {
  declare searchPaths: string[]

  constructor(searchPaths?: string | string[], options?: LoaderOptions) {
    super(searchPaths, options)
  }

  override init(searchPaths?: string | string[], options?: LoaderOptions): void {
    super.init(options)
    this.searchPaths = [searchPaths || '.'].flat().map((folder) => path.normalize(folder))
  }

  getSource(name: string): LoaderSource {
    for (const folder of this.searchPaths) {
      const file = path.resolve(folder, name)
      if (isInside(folder, file) && isFile(file)) return read(this, name, file)
    }
    return read(this, name, undefined)
  }
}

/** Loads `package/file` from the packages that the app has installed. */
export class NodeResolveLoader extends DiskLoader implements ILoader {
  constructor(options?: LoaderOptions)
  constructor(unused?: string | string[], options?: LoaderOptions)
  constructor(...args: unknown[]) {
    super(args.at(-1))
  }

  getSource(name: string): LoaderSource {
    const isInPackage = !path.isAbsolute(name) && !/(?:^|[/\\])\.\.?(?:[/\\]|$)/.test(name)
    return read(this, name, isInPackage ? installedFile(name) : undefined)
  }
}

export class WebLoader extends Loader {
  declare async: boolean
  declare getSource: (name: string, callback: Callback<Error, LoaderSource>) => LoaderSource

  constructor(_baseUrl?: string, _options?: WebLoaderOptions) {
    super()
    throw leftOutError('WebLoader', NO_BROWSER)
  }
}

export class PrecompiledLoader extends Loader implements ILoader {
  declare getSource: (name: string) => LoaderSource

  constructor(_templates?: unknown[]) {
    super()
    throw leftOutError('PrecompiledLoader', NO_PRECOMPILING)
  }
}

/** As in Nunjucks's declarations, the type leaves out the `null` for no file. */
function read(loader: DiskLoader, name: string, file: string | undefined): LoaderSource {
  if (file === undefined) return null as never
  loader.pathsToNames[file] = name
  watchFolder(loader, path.dirname(file))
  const source = { src: readFileSync(file, 'utf8'), path: file, noCache: loader.noCache }
  loader.emit('load', name, source)
  return source
}

/** For each loader that has `watch`, the folders of the files that it has read. */
const watchedFolders = new WeakMap<DiskLoader, Set<string>>()

/** The folder and not the file, since editors save by replacing that. */
function watchFolder(loader: DiskLoader, folder: string): void {
  const watched = watchedFolders.get(loader)
  if (!watched || watched.has(folder)) return
  const watcher = watch(folder, { persistent: false }, (_, entry) => {
    // A build may remove the folder and make it again. Reading its files again then starts a new watcher.
    const hasGone = entry === null || entry === path.basename(folder)
    if (hasGone) stop()
    for (const [file, name] of Object.entries(loader.pathsToNames)) {
      if (path.dirname(file) === folder && (hasGone || path.basename(file) === entry)) loader.emit('update', name, file)
    }
  })
  const stop = () => {
    watcher.close()
    watched.delete(folder)
  }
  watcher.on('error', stop)
  watched.add(folder)
}

function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** A name may come from a request, and be one that no file can have. */
const NO_SUCH_FILE = new Set(['ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE'])

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() === true
  } catch (error) {
    if (NO_SUCH_FILE.has((error as NodeJS.ErrnoException).code ?? '')) return false
    throw error
  }
}

function installedFile(name: string): string | undefined {
  for (const start of [path.resolve('app.js'), path.resolve(process.argv[1] ?? 'app.js')]) {
    try {
      return [createRequire(start).resolve(name)].find(isFile)
    } catch {
      // It is not installed there.
    }
  }
  return undefined
}
