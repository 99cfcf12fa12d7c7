import { LRUCache, type Source, STRING_NAME } from '#internal'
import type { Options } from './options.js'
import { shownName } from './paths.js'
import type { FileFunction } from './runtime.js'

/** A file's code, and the files that were linked into it. */
export interface Compilation {
  readonly run: FileFunction
  readonly dependencies: readonly Dependency[]
}

export interface Dependency {
  readonly name: string
  readonly from: ViewFile
  readonly file: ViewFile
}

/** One text of one file. */
export interface ViewFile extends Source {
  readonly path: string | undefined
  /** By the options and the language that each is for. */
  readonly compilations: Map<string, Compilation>
}

/**
 * Without the option `cache`, EJS compiles a file for each render, which would cost far more here. So a file is read
 * again as there, and keeps its code for as long as its text is the same.
 */
const files = new LRUCache<string, ViewFile>({
  max: 1000,
  maxSize: 16 * 1024 * 1024,
  sizeCalculation: (_, key) => key.length,
})

export function viewFile(path: string | undefined, text: string, options: Options): ViewFile {
  const name = path ? shownName(path, options) : STRING_NAME
  const key = `${name}\0${path}\0${text}`
  let file = files.get(key)
  if (!file) {
    file = { name, path, text, compilations: new Map() }
    files.set(key, file)
  }
  return file
}
