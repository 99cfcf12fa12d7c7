// Writes each package's JavaScript, to go with the declarations from `tsc`. Loading many small modules is most of a cold start.
// Rolldown keeps a module's `const` as it is, which optimised code embeds. esbuild makes it a `var`.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licenceNotices } from './licence-notices.js'

const inCheckout = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
const source = (name, file) => inCheckout(`packages/${name}/src/${file}.ts`)

const TOOLS = { 'tools/bin': source('cli', 'bin'), 'tools/lsp/project/main': source('language-server', 'project/main') }

const TOOL_ENTRIES = {
  '#check': source('check', 'index'),
  '#check/types': source('check', 'types/index'),
  '#language-server': source('language-server', 'index'),
}
const CORE_ENTRIES = { '#core': source('core', 'index'), '#internal': source('core', 'internal') }

/** The entries of one package share their code through chunks, so each class exists once. */
const PACKAGES = [
  {
    folder: 'packages/core',
    input: { index: source('core', 'index'), internal: source('core', 'internal'), ...TOOLS },
  },
  { folder: 'packages/express', input: { index: source('express', 'index') } },
  { folder: 'packages/fastify', input: { index: source('fastify', 'index') } },
  {
    folder: '.',
    input: {
      strana: source('express', 'strana'),
      express: source('express', 'index'),
      fastify: source('fastify', 'index'),
      nunjucks: source('nunjucks', 'index'),
      ejs: source('ejs', 'index'),
      ...TOOLS,
    },
    alias: { ...CORE_ENTRIES, ...TOOL_ENTRIES },
  },
]

/** An app depends on none of these: only `strana lsp` loads them. */
const BUNDLED = /^vscode-/

async function bundle({ folder, input, alias = {} }) {
  const dist = inCheckout(`${folder}/dist`)
  mkdirSync(dist, { recursive: true })
  for (const file of readdirSync(dist, { recursive: true })) {
    if (/\.js(?:\.map)?$/.test(file)) rmSync(path.join(dist, file))
  }
  await build({
    cwd: inCheckout(folder),
    input,
    plugins: [{ name: 'entries', resolveId: (id) => alias[id] }],
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id) && !BUNDLED.test(id) && !(id in alias),
    platform: 'node',
    output: { dir: 'dist', minifyInternalExports: false, sourcemap: true, postBanner: licenceNotices },
  })
}

/** The type checker looks for its declarations under the `dist` that it runs from. */
function forwardAmbientTypes(folder) {
  const file = inCheckout(`${folder}/dist/tools/operations.d.ts`)
  const target = path.relative(path.dirname(file), inCheckout('packages/core/dist/ambient/operations.js'))
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, `export * from '${target}'\n`)
}

await Promise.all(PACKAGES.map(bundle))
for (const folder of ['.', 'packages/core', 'packages/check']) forwardAmbientTypes(folder)
for (const name of ['core', 'express', 'fastify', 'nunjucks', 'ejs']) {
  cpSync(inCheckout(`build/${name}/src`), inCheckout(`packages/${name}/dist`), { recursive: true })
}
