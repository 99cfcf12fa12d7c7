// Reads what a command works on: the config, the templates and the data. A fault in any of them is a `UsageError`.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { filesIn, isTemplateName, loadConfig, locateProject, repositoryOf, UsageError } from '#check'
import type { EngineOptions } from '#core'
import {
  addedSyntaxOf,
  Catalog,
  COMPILER,
  decode,
  isFolder,
  isPlainObject,
  positionOf,
  type Source,
  settingsFrom,
} from '#internal'

async function orUsageError<T>(what: string, attempt: () => T | Promise<T>): Promise<T> {
  try {
    return await attempt()
  } catch (error) {
    throw new UsageError(`${what}: ${(error as Error | undefined)?.message ?? error}`)
  }
}

/** The options in the config that `--config` names, or else in the one that the language server would find for `folder`. */
export async function optionsFor(folder: string, named: string | undefined): Promise<EngineOptions> {
  if (named !== undefined)
    return orUsageError(`cannot load --config ${named}`, async () => (await loadConfig(named)).options)
  const [start, cwd] = [path.resolve(folder), process.cwd()]
  const { home, config } = locateProject(start, [cwd, repositoryOf(start) ?? cwd])
  if (config === undefined) return {}
  return orUsageError(`cannot load ${path.relative(cwd, config)}`, async () => {
    // Wherever the command is run, the config's relative paths start where its app runs.
    process.chdir(home)
    try {
      const { options } = await loadConfig(config)
      const { roots } = settingsFrom({ ...options, cache: undefined, precompiled: undefined })
      return options.root ? { ...options, root: roots } : options
    } finally {
      process.chdir(cwd)
    }
  })
}

/** A catalog of the sources in `folder`, and then in the roots that the options name. */
export async function openCatalog(folder: string, options: EngineOptions): Promise<Catalog> {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder`)
  const root = [...new Set([folder, options.root ?? []].flat())]
  const cache = { max: 100_000, revalidate: Infinity }
  return orUsageError(
    'wrong --config',
    () => new Catalog(settingsFrom({ ...options, root, cache, precompiled: undefined }), COMPILER),
  )
}

export function loadData(file: string | undefined): Promise<object> {
  return orUsageError(`cannot read --data ${file}`, async () => {
    if (file === undefined) return {}
    const bytes = file === '-' ? await buffer(process.stdin) : readFileSync(file)
    const data = parseJson(decode(file, bytes))
    if (!isPlainObject(data)) throw new Error('it must hold a JSON object')
    return data
  })
}

/** V8 gives an offset or quotes several lines. This gives a line and a column, in a message of one line. */
function parseJson(source: Source): unknown {
  if (source.text.trim() === '') throw new Error('it is empty')
  try {
    return JSON.parse(source.text)
  } catch (error) {
    const located = (error as Error).message.replace(/at position (\d+).*/, (_, offset: string) => {
      const { line, column } = positionOf({ source, start: Number(offset), end: Number(offset) })
      return `at line ${line}, column ${column}`
    })
    throw new Error(located.replace(/\s+/g, ' '))
  }
}

/** The templates in `folder`. It refuses a folder with none, since an empty report would look like a clean one. */
export function requireTemplates(catalog: Catalog, folder: string): string[] {
  const { settings } = catalog
  const names = filesIn([folder]).filter((name) => isTemplateName(name, settings) || addedSyntaxOf(name, settings))
  if (names.length > 0) return names
  throw new UsageError(`${folder} holds no .ptm, .dtl or .njk file; for another extension, set "extension" in --config`)
}
