import type { EngineOptions } from '#core'
import { isFolder } from '#internal'
import type { Untyped } from './api/base.js'
import { Template } from './api/environment.js'
import { builtinFilters, builtinTests } from './views/built-ins.js'
import type { Host } from './views/host.js'
import { isNotFoundError } from './views/sources.js'
import { Views } from './views/views.js'

export function isEnvironment(value: Untyped): value is Host {
  return typeof value?.getFilter === 'function' && Array.isArray(value.loaders)
}

/**
 * What `strana check` and the editor need of an app's environment. That may be the real package's, or come from the copy
 * that is installed as `nunjucks`, so only its public fields are read.
 */
export function engineOptionsOf(env: Host): EngineOptions {
  const views = new Views(env, ({ src, path }) => new Template(src, null, path))
  for (const name of Object.keys(env.filters)) if (!(name in builtinFilters())) views.functions.add(name, 'filter')
  for (const name of Object.keys(env.tests)) if (!(name in builtinTests())) views.functions.add(name, 'test')

  // The tools read the folders themselves, since they list them and lay an editor's text over them.
  const hasFolders = (loader: Untyped) => Array.isArray(loader.searchPaths)
  const others = env.loaders.filter((loader) => !hasFolders(loader) && !loader.async)
  return {
    ...views.engineOptions(),
    root: env.loaders
      .filter(hasFolders)
      .flatMap((loader) => loader.searchPaths)
      .filter((folder) => isFolder(folder)),
    loader: others.length > 0 ? (name) => sourceOf(others, name) : undefined,
  }
}

function sourceOf(loaders: readonly Untyped[], name: string): { source: string } | undefined {
  for (const loader of loaders) {
    try {
      const source = loader.getSource(name)?.src
      if (typeof source === 'string') return { source }
    } catch (error) {
      if (!isNotFoundError(error)) throw error
    }
  }
  return undefined
}
