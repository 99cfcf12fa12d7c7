// Writes each package's JavaScript, to go with the declarations from `tsc`. Loading many small modules is most of a cold start.
// Rolldown keeps a module's `const` as it is, which optimised code embeds. esbuild makes it a `var`.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { foldEntry } from './fold-entry.js'
import { licenceNotices } from './licence-notices.js'
import { quickStart } from './quick-start.js'

const inCheckout = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
const source = (name, file) => inCheckout(`packages/${name}/src/${file}.ts`)

const TOOLS = Object.fromEntries(['tools/bin', 'tools/lsp/project/main'].map((file) => [file, source('core', file)]))

/** The entries of one package share their code through chunks, so each class exists once. The first is the main one. */
const PACKAGES = [
  { folder: 'packages/core', input: { index: source('core', 'index'), ...TOOLS } },
  { folder: 'packages/express', input: { index: source('express', 'index') } },
  { folder: 'packages/fastify', input: { index: source('fastify', 'index') } },
  {
    folder: '.',
    input: {
      strana: source('express', 'strana'),
      express: source('express', 'index'),
      fastify: source('fastify', 'index'),
      ...TOOLS,
    },
    alias: { '#core': source('core', 'index') },
  },
]

/** An app depends on none of these: only `strana lsp` loads them. */
const BUNDLED = /^vscode-/

const NAMES = { function: true, class: true }

async function bundle({ folder, input, alias = {} }) {
  const dist = inCheckout(`${folder}/dist`)
  mkdirSync(dist, { recursive: true })
  for (const file of readdirSync(dist, { recursive: true })) {
    if (/\.js(?:\.map)?$/.test(file)) rmSync(path.join(dist, file))
  }
  const [[mainName, main], ...others] = Object.entries(input)
  // All that the main entry imports goes in one file, however the other entries would divide it.
  const hasEngine = others.length > 0
  const groups = hasEngine ? [{ name: 'engine', test: (id) => id !== main && isOfEngine(id) }] : []
  await build({
    cwd: inCheckout(folder),
    input: hasEngine ? { main, ...Object.fromEntries(others) } : input,
    resolve: { alias },
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id) && !BUNDLED.test(id) && !(id in alias),
    platform: 'node',
    plugins: hasEngine ? [quickStart('engine'), foldEntry('main', 'engine')] : [],
    output: {
      dir: 'dist',
      chunkFileNames: ({ name }) => (name === 'engine' ? `${mainName}.js` : '[name]-[hash].js'),
      minifyInternalExports: false,
      sourcemap: true,
      comments: false,
      postBanner: licenceNotices,
      // Parsing is a third of a cold start, and ASCII parses fastest. Functions keep their names for stack traces.
      minify: { compress: { keepNames: NAMES }, mangle: { keepNames: NAMES }, codegen: { asciiOnly: true } },
      codeSplitting: { groups },
    },
  })
}

/** A group also takes what its modules import. */
function isOfEngine(id) {
  return /[/\\]core[/\\]src[/\\](?!tools[/\\])/.test(id) || id === source('express', 'view-engine')
}

/** The type checker looks for its declarations under the `dist` that it runs from. */
function forwardAmbientTypes() {
  const file = 'dist/tools/types/ambient/operations'
  mkdirSync(path.dirname(inCheckout(file)), { recursive: true })
  writeFileSync(inCheckout(`${file}.d.ts`), `export * from '../../../../packages/core/${file}.js'\n`)
}

await Promise.all(PACKAGES.map(bundle))
forwardAmbientTypes()
