import { createJiti } from 'jiti/static'

/**
 * Runs a TypeScript module and the TypeScript that it imports, which Node 20 cannot, and later versions only in part.
 * The project's own compiler is no help here: it may not be installed, and version 7 has no interface for this.
 */
export async function importTypeScript(file: string) {
  const jiti = createJiti(file, { fsCache: false, tsconfigPaths: true })
  const module = await jiti.import<{ default?: unknown }>(file)
  return { module, compiled: Object.keys(jiti.cache) }
}
