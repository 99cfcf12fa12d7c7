import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Whereabouts } from './messages.js'

/** Built JavaScript comes before TypeScript, which Node may be unable to run. */
const CONFIGS = [
  ['js', 'mjs', 'cjs'],
  ['ts', 'mts', 'cts'],
].flatMap((endings) =>
  ['.', 'src', 'config', 'dist', 'build', 'dist/src'].flatMap((folder) =>
    endings.map((ending) => `${folder}/strana.config.${ending}`),
  ),
)

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return !/^\.\.(?:[/\\]|$)/.test(relative) && !path.isAbsolute(relative)
}

/** The folders that hold `file`, nearest first. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file)
  return folder === file ? [] : [folder, ...foldersAbove(folder)]
}

/** Finds the project that a template belongs to. `config` is one that the user has named. */
export function whereaboutsOf(file: string, workspaces: readonly string[], config: string | undefined): Whereabouts {
  if (config !== undefined) return { home: process.cwd(), config, isPackage: true }
  // A package's templates belong to the app that installed it, and its own config is never run.
  const folders = foldersAbove(file).filter((folder) => !folder.split(path.sep).includes('node_modules'))
  const hasManifest = (folder: string) => existsSync(path.join(folder, 'package.json'))
  const top =
    folders.findLast((folder) => workspaces.includes(folder)) ??
    folders.find((folder) => existsSync(path.join(folder, '.git'))) ??
    folders.find(hasManifest)
  const searched = folders.slice(0, top === undefined ? 1 : folders.indexOf(top) + 1)
  const homeOf = (folder: string) => folders.slice(folders.indexOf(folder)).find(hasManifest)
  for (const folder of searched) {
    // From `src/views`, the build of `src/strana.config.ts` is seen only from the package's folder.
    const own = configIn(folder)
    if (own === undefined) continue
    const home = homeOf(folder) ?? folder
    return { home, config: /ts$/.test(own) ? (configIn(home) ?? own) : own, isPackage: true }
  }
  const home = folders.find(hasManifest) ?? top
  return { home: home ?? (folders[0] as string), config: undefined, isPackage: home !== undefined }
}

function configIn(folder: string): string | undefined {
  return CONFIGS.map((name) => path.join(folder, name)).find(existsSync)
}
