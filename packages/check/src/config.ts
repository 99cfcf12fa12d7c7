import { existsSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { type EngineOptions, Library } from '#core'
import { isMap, isPlainObject } from '#internal'
import { engineOptionsOf, isEnvironment } from '#nunjucks/tools'
import { foldersFrom } from './folders.js'

/** Where a project lies. Paths are absolute. */
export interface ProjectLocation {
  /** The working folder of its app. */
  readonly home: string
  readonly config: string | undefined
  /** False for a file outside any package or workspace. `home` is then only its folder, and is not searched or watched. */
  readonly isPackage: boolean
}

export interface LoadedConfig {
  readonly options: EngineOptions
  /** The files that were compiled to run it. */
  readonly compiled: readonly string[]
}

const TYPESCRIPT = /\.[cm]?ts$/

const named = (folders: readonly string[], endings: readonly string[]) =>
  folders.flatMap((folder) => endings.map((ending) => `${folder}/strana.config.${ending}`))

/** A build comes last, since it may be older than its source. */
const CONFIGS = [
  ...named(['.', 'src', 'config'], ['js', 'mjs', 'cjs']),
  ...named(['.', 'src', 'config'], ['ts', 'mts', 'cts']),
  ...named(['dist', 'build', 'dist/src'], ['js', 'mjs', 'cjs']),
]

/** The top of the repository that holds `folder`, or else of its package. */
export function repositoryOf(folder: string): string | undefined {
  const folders = ownFoldersFrom(folder)
  return folders.find((one) => existsSync(path.join(one, '.git'))) ?? folders.find(hasManifest)
}

/** Finds the project that the templates in `start` belong to. It looks no higher than the outermost of `workspaces`. */
export function locateProject(start: string, workspaces: readonly string[]): ProjectLocation {
  const folders = ownFoldersFrom(start)
  const top = folders.findLast((folder) => workspaces.includes(folder)) ?? repositoryOf(start)
  const searched = folders.slice(0, top === undefined ? 1 : folders.indexOf(top) + 1)
  for (const folder of searched) {
    const config = configIn(folder)
    if (config !== undefined) return { home: foldersFrom(folder).find(hasManifest) ?? folder, config, isPackage: true }
  }
  const home = folders.find(hasManifest) ?? top
  return { home: home ?? (folders[0] as string), config: undefined, isPackage: home !== undefined }
}

/** Runs a config. It throws whatever the config does. */
export async function loadConfig(file: string): Promise<LoadedConfig> {
  const absolute = path.resolve(file)
  const { module, compiled } = TYPESCRIPT.test(file)
    ? await (await import('./typescript-loader.js')).importTypeScript(absolute)
    : { module: await import(pathToFileURL(absolute).href), compiled: [] }
  // Node gives all the exports of a module that was built as CommonJS as its default.
  const options: unknown = module.default?.__esModule ? module.default.default : module.default
  if (isEnvironment(options)) return { options: engineOptionsOf(options), compiled }
  if (!isPlainObject(options))
    throw new Error("its default export must be the engine's options, or a Nunjucks Environment")
  const { libraries } = options as EngineOptions
  return { options: Array.isArray(libraries) ? { ...options, libraries: libraries.map(asOwn) } : options, compiled }
}

/** Makes a library of another copy of Strana an instance of this copy's class. A monorepo may have several copies. */
function asOwn(library: Library): Library {
  const isForeign = !(library instanceof Library) && isMap((library as Library | undefined)?.modifiers)
  return isForeign ? Object.assign(new Library(), library) : library
}

/** `folder` and those above it, less any in `node_modules`: an installed package's own config is never run. */
function ownFoldersFrom(folder: string): string[] {
  return foldersFrom(folder).filter((one) => !one.split(path.sep).includes('node_modules'))
}

function hasManifest(folder: string): boolean {
  return existsSync(path.join(folder, 'package.json'))
}

function configIn(folder: string): string | undefined {
  return CONFIGS.map((name) => path.join(folder, name)).find(existsSync)
}
