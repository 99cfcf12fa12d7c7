import { readFileSync } from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { Catalog } from '../catalog.js'
import { decode } from '../loading/decode.js'
import { isFolder } from '../loading/disk.js'
import type { EngineOptions } from '../options.js'
import { isPlainObject } from '../runtime/values.js'
import { settingsFrom } from '../settings.js'

/** A wrong call, as against a fault in a template. */
export class UsageError extends Error {}

async function orUsageError<T>(what: string, attempt: () => T | Promise<T>): Promise<T> {
  try {
    return await attempt()
  } catch (error) {
    throw new UsageError(`${what}: ${(error as Error).message}`)
  }
}

export function loadConfig(file: string | undefined): Promise<EngineOptions> {
  return orUsageError(`cannot load --config ${file}`, async () => {
    if (file === undefined) return {}
    const { default: options } = await import(pathToFileURL(path.resolve(file)).href)
    if (!isPlainObject(options)) throw new Error("its default export must be the engine's options")
    return options
  })
}

/** A catalog of the sources in `folder`, and then in the roots that the options name. */
export async function openCatalog(folder: string, options: EngineOptions): Promise<Catalog> {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder`)
  const root = [...new Set([folder, options.root ?? []].flat())]
  const cache = { max: 100_000, revalidate: Infinity }
  return orUsageError(
    'wrong --config',
    () => new Catalog(settingsFrom({ ...options, root, cache, precompiled: undefined })),
  )
}

export function loadData(file: string | undefined): Promise<object> {
  return orUsageError(`cannot read --data ${file}`, async () => {
    if (file === undefined) return {}
    const bytes = file === '-' ? await buffer(process.stdin) : readFileSync(file)
    const data: unknown = JSON.parse(decode(file, bytes).text)
    if (!isPlainObject(data)) throw new Error('it must hold a JSON object')
    return data
  })
}
