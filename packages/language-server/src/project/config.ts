import { existsSync, realpathSync } from 'node:fs'
import { Session } from 'node:inspector'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ProjectLocation } from '#check'
import { loadConfig } from '#check'
import type { EngineOptions } from '#core'
import { settingsFrom } from '#internal'

export interface ProjectConfig {
  readonly options: EngineOptions
  /** The folders that it names. */
  readonly roots: readonly string[]
  /** Why the defaults stand in for it. */
  readonly fault: string | undefined
  /** The app's own modules that it has run. */
  readonly modules: ReadonlySet<string>
}

const DEFAULTS: ProjectConfig = { options: {}, roots: [], fault: undefined, modules: new Set() }

export async function loadProjectConfig(
  { home, config: file }: ProjectLocation,
  fault: string | undefined,
): Promise<ProjectConfig> {
  if (file === undefined) return DEFAULTS
  const failed = (reason: string) => ({ ...DEFAULTS, fault: `${path.relative('', file)} is not used: ${reason}` })
  if (fault !== undefined) return failed(fault)
  try {
    const loaded = await loadConfig(file)
    const options = { ...loaded.options, cache: undefined, precompiled: undefined }
    const { roots } = settingsFrom(options)
    return {
      options,
      roots: options.root ? roots.map((root) => throughHome(root, home)) : [],
      fault: undefined,
      modules: modulesRun(file, loaded.compiled),
    }
  } catch (error) {
    return failed(String((error as Error | undefined)?.message ?? error))
  }
}

/** Spells `root` by way of `home`, as the editor does. Node has resolved any link on the way to the project. */
function throughHome(root: string, home: string): string {
  const spelt = path.resolve(home, path.relative(realpathSync(home), root))
  return existsSync(spelt) && realpathSync(spelt) === realpathSync(root) ? spelt : root
}

/** The app's modules that the config loaded. Node lists ES modules only to a debugger, and this one opens no port. */
function modulesRun(config: string, compiled: readonly string[]): Set<string> {
  const files = new Set([
    config,
    realpathSync(config),
    ...compiled.filter((file) => !file.split(path.sep).includes('node_modules')),
  ])
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    if (url.startsWith('file:') && !url.includes('/node_modules/')) files.add(fileURLToPath(url))
  })
  session.post('Debugger.enable')
  session.disconnect()
  return files
}
