// Writes each package's JavaScript beside the declarations from `tsc`. Loading many small modules is most of a cold start.
import { readdirSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** The entries of one package share their code through chunks, so each class exists once. */
const ENTRIES = {
  core: ['index', 'tools/bin'],
  express: ['index', 'strana'],
  fastify: ['index'],
}

async function bundle([name, entries]) {
  const folder = fileURLToPath(new URL(`../packages/${name}/`, import.meta.url))
  for (const file of readdirSync(`${folder}dist`, { recursive: true })) {
    if (/\.js(?:\.map)?$/.test(file)) rmSync(`${folder}dist/${file}`)
  }
  await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => `src/${entry}.ts`),
    outdir: 'dist',
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    external: ['#core'],
    sourcemap: true,
    logLevel: 'warning',
  })
}

await Promise.all(Object.entries(ENTRIES).map(bundle))
