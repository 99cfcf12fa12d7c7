// Writes each package's JavaScript beside the declarations from `tsc`. Loading many small modules is most of a cold start.
// Rolldown keeps a module's `const` as it is, which optimised code embeds. esbuild makes it a `var`.
import { readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licenceNotices } from './licence-notices.js'

/** The entries of one package share their code through chunks, so each class exists once. */
const ENTRIES = {
  core: ['index', 'tools/bin', 'tools/lsp/project/main'],
  express: ['index', 'strana'],
  fastify: ['index'],
}

/** An app depends on none of these. Finding the first would slow its start, and only `strana lsp` loads the others. */
const BUNDLED = /^(?:lru-cache$|vscode-)/

/** What an app loads of the core goes in one file, however the tools would divide it. */
const isEngine = (id) => /[/\\]core[/\\]src[/\\](?!tools[/\\]|index\.ts$)/.test(id)

async function bundle([name, entries]) {
  const folder = fileURLToPath(new URL(`../packages/${name}/`, import.meta.url))
  for (const file of readdirSync(`${folder}dist`, { recursive: true })) {
    if (/\.js(?:\.map)?$/.test(file)) rmSync(`${folder}dist/${file}`)
  }
  await build({
    cwd: folder,
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: (id) => !/^(?:\.|src\/)/.test(id) && !path.isAbsolute(id) && !BUNDLED.test(id),
    platform: 'node',
    output: {
      dir: 'dist',
      chunkFileNames: '[name]-[hash].js',
      sourcemap: true,
      comments: false,
      postBanner: licenceNotices,
      // Parsing is most of what is left of a cold start, and ASCII parses fastest. Functions keep their names for stack traces.
      minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
      codeSplitting: { groups: [{ name: 'engine', test: isEngine }] },
    },
  })
}

await Promise.all(Object.entries(ENTRIES).map(bundle))
