// Writes each package's JavaScript beside the declarations from `tsc`. Loading many small modules is most of a cold start.
// Rolldown keeps a module's `const` as it is, which optimised code embeds. esbuild makes it a `var`.
import { readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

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
    cwd: folder,
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !path.isAbsolute(id),
    platform: 'node',
    output: {
      dir: 'dist',
      chunkFileNames: 'shared-[hash].js',
      sourcemap: true,
      comments: false,
      minifyInternalExports: false,
    },
  })
}

await Promise.all(Object.entries(ENTRIES).map(bundle))
