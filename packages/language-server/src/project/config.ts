import { existsSync, realpathSync } from 'node:fs'
import { Session } from 'node:inspector'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadConfig } from '#check'
import { type EngineOptions, Library } from '#core'
import { isMap, settingsFrom } from '#internal'
import type { Whereabouts } from '../messages.js'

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
  { home, config: file }: Whereabouts,
  fault: string | undefined,
): Promise<ProjectConfig> {
  if (file === undefined) return DEFAULTS
  const failed = (reason: string) => ({ ...DEFAULTS, fault: `${path.relative('', file)} is not used: ${reason}` })
  if (fault !== undefined) return failed(fault)
  try {
    const loaded = await loadConfig(file)
    const libraries = Array.isArray(loaded.libraries) ? loaded.libraries.map(asOwn) : loaded.libraries
    const options = { ...loaded, libraries, cache: undefined, precompiled: undefined }
    const { roots } = settingsFrom(options)
    return {
      options,
      roots: options.root ? roots.map((root) => throughHome(root, home)) : [],
      fault: undefined,
      modules: modulesRun(file),
    }
  } catch (error) {
    const reason = String((error as Error | undefined)?.message ?? error).replace(`cannot load --config ${file}: `, '')
    return failed(/ts$/.test(file) ? `${reason}; if Node cannot run it as it is, build it` : reason)
  }
}

/** Node has resolved any link on the way to the project, and the editor has not. */
function throughHome(root: string, home: string): string {
  const spelt = path.resolve(home, path.relative(realpathSync(home), root))
  return existsSync(spelt) && realpathSync(spelt) === realpathSync(root) ? spelt : root
}

/** A package of a monorepo may have its own copy of Strana. Only names and shapes are read here, and those are alike. */
function asOwn(library: Library): Library {
  const isForeign = !(library instanceof Library) && isMap((library as Library | undefined)?.modifiers)
  return isForeign ? Object.assign(new Library(), library) : library
}

/** Node has no list of the ES modules that it has loaded, but a debugger is told of each. This one opens no port. */
function modulesRun(config: string): Set<string> {
  const files = new Set([config, realpathSync(config)])
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    if (url.startsWith('file:') && !url.includes('/node_modules/')) files.add(fileURLToPath(url))
  })
  session.post('Debugger.enable')
  session.disconnect()
  return files
}
