import { readFileSync } from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { EngineOptions } from '#core'
import {
  addedSyntaxOf,
  Catalog,
  COMPILER,
  decode,
  filesBelow,
  isFolder,
  isPlainObject,
  positionOf,
  type Settings,
  type Source,
  settingsFrom,
  syntaxNamedBy,
} from '#internal'
import { loadConfig, repositoryOf, whereaboutsOf } from './config.js'

export interface Flags {
  readonly config?: string
  readonly data?: string
  readonly root?: string
  readonly out?: string
  readonly json?: boolean
  readonly types?: boolean
  readonly raw?: boolean
  readonly project?: string
  readonly watch?: boolean
  readonly stdio?: boolean
}

/** Types cannot be checked at all: there is no TypeScript, or it cannot read the project. */
export class SetupError extends Error {}

/** A wrong call, as against a fault in a template. */
export class UsageError extends Error {}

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
  const { home, config } = whereaboutsOf(start, [cwd, repositoryOf(start) ?? cwd])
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

/** The templates in `folders`. Any other file may be a picture or a note, and counts only where a template names it. */
export function templatesIn(folders: readonly string[], settings: Settings): string[] {
  return filesIn(folders).filter((name) => isTemplateName(name, settings))
}

export function isTemplateName(name: string, settings: Settings): boolean {
  if (addedSyntaxOf(name, settings)) return false
  const { extension, syntax } = settings
  const endings = ['.txt', extension, ...(syntax === 'nunjucks' ? ['.html'] : [])]
  return syntaxNamedBy(name) !== undefined || endings.some((ending) => name.endsWith(ending))
}

export function filesIn(folders: readonly string[]): string[] {
  try {
    return [...new Set(folders.flatMap((folder) => filesBelow(folder)))]
  } catch (error) {
    throw new UsageError(`cannot list the templates: ${(error as Error).message}`)
  }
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

/** An empty report on the wrong folder would pass for a clean one. */
export function requireTemplates(catalog: Catalog, folder: string): string[] {
  const { settings } = catalog
  const names = filesIn([folder]).filter((name) => isTemplateName(name, settings) || addedSyntaxOf(name, settings))
  if (names.length > 0) return names
  throw new UsageError(`${folder} holds no .ptm, .dtl or .njk file; for another extension, set "extension" in --config`)
}
