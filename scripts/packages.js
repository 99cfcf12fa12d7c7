import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const inCheckout = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
export const readJson = (file) => JSON.parse(readFileSync(inCheckout(file), 'utf8'))
export const source = (name, file = 'index') => inCheckout(`packages/${name}/src/${file}.ts`)

/** The entries through which the workspace's packages reach each other, such as `#core`, with their sources. */
export const WORKSPACE_ENTRIES = Object.fromEntries(
  Object.entries(readJson('tsconfig.json').compilerOptions.paths).map(([name, [file]]) => [name, inCheckout(file)]),
)

/** Each stands in for a package of its name, at a version that most of that package's dependents accept. */
export const DROP_INS = { nunjucks: '3.2.4', ejs: '3.1.10' }

export const isDropIn = (file) => Object.keys(DROP_INS).some((name) => file === source(name))

// The editor's extension looks for the command at this path.
const TOOLS = { 'tools/bin': source('cli', 'bin'), 'tools/lsp/project/main': source('language-server', 'project/main') }

const CORE_AS_PEER = { '#core': '@strana/core', '#internal': '@strana/core/internal' }

/**
 * What is published. `entries` are what an app can load, `tools` run only in Node itself, and `peers` are the workspace's
 * entries that another package supplies. All else of the workspace is copied in.
 */
export const PACKAGES = [
  {
    folder: '.',
    entries: {
      strana: source('express', 'strana'),
      runtime: source('core', 'runtime-entry'),
      express: source('express'),
      fastify: source('fastify'),
      nunjucks: source('nunjucks'),
      ejs: source('ejs'),
      prettier: source('prettier'),
    },
    tools: TOOLS,
  },
  {
    folder: 'packages/core',
    entries: { index: source('core'), runtime: source('core', 'runtime-entry'), internal: source('core', 'internal') },
    tools: TOOLS,
  },
  { folder: 'packages/express', entries: { index: source('express') }, peers: CORE_AS_PEER },
  { folder: 'packages/fastify', entries: { index: source('fastify') }, peers: CORE_AS_PEER },
]
