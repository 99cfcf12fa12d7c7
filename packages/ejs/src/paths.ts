import fs from 'node:fs'
import path from 'node:path'
import { didYouMean, entriesOf, Fault } from '#internal'
import { escapeXML } from './escape.js'
import type { Defaults, Options } from './options.js'

/** The path that `name` gives beside `filename`, or in it if that `isDir`. A name with no extension gets `.ejs`. */
export function resolveInclude(name: string, filename: string, isDir = false): string {
  const file = path.resolve(isDir ? filename : path.dirname(filename), name)
  return path.extname(name) ? file : `${file}.ejs`
}

/** The file for `include(name)` in the file `from`. As in EJS, a name may lead anywhere on the disk. */
export function includePath(
  name: string,
  from: string | undefined,
  { root, views }: Options,
  ejs: Defaults,
): string | undefined {
  const exists = (file: string) => fs.existsSync(file)
  const firstIn = (folders: readonly string[], relative: string) =>
    folders.map((folder) => ejs.resolveInclude(relative, folder, true)).find(exists)
  if (!/^(?:\/|[a-z]+:\\)/i.test(name)) {
    const beside = from && ejs.resolveInclude(name, from)
    return beside && exists(beside) ? beside : firstIn([views ?? []].flat(), name)
  }
  const relative = name.replace(/^\/+/, '')
  return typeof root === 'object' && root ? firstIn(root, relative) : ejs.resolveInclude(relative, root || '/', true)
}

/** @internal */
export function notFound(name: string, from: string | undefined, { views }: Options): Fault {
  const folders = [from ? path.dirname(from) : [], views ?? []].flat()
  const within = name.slice(0, name.lastIndexOf('/') + 1)
  const neighbours = folders
    .flatMap((folder) => entriesOf(path.join(folder, within)))
    .map((entry) => within + (name.endsWith('.ejs') ? entry : entry.replace(/\.ejs$/, '')))
  const advice =
    folders.length === 0
      ? '; give "filename" or "views" in the options, which come after the data'
      : didYouMean(name, neighbours)
  // The name may come from a request, and error pages often print a message as it is.
  return new Fault('template-not-found', `Could not find the include file "${escapeXML(name.slice(0, 200))}"${advice}`)
}

/** What errors call a file: its name in the folder of views that holds it. */
export function shownName(file: string, { views, root }: Options): string {
  const names = [views ?? [], root ?? []].flat().map((folder) => path.relative(folder, file))
  const name = names.find((one) => !one.startsWith('..') && !path.isAbsolute(one))
  return name?.split(path.sep).join('/') ?? file
}
