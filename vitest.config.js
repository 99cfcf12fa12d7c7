import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url))

const alias = [
  { find: /^#core$/, replacement: source('core/src/index') },
  { find: /^#internal$/, replacement: source('core/src/internal') },
  { find: /^#(check|language-server|ejs)$/, replacement: source('$1/src/index') },
  { find: /^#check\/types$/, replacement: source('check/src/types/index') },
  { find: /^#nunjucks\/tools$/, replacement: source('nunjucks/src/tools') },
  { find: /^strana\/runtime$/, replacement: source('core/src/runtime-entry') },
  { find: /^strana$/, replacement: source('express/src/strana') },
  { find: /^strana\/(express|fastify|nunjucks|ejs)$/, replacement: source('$1/src/index') },
]

const COMMON = {
  // The property tests make much short-lived garbage, and no core is free to help collect it.
  execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64', '--single-threaded-gc'],
  // These only end a test that hangs. They must hold on a very busy machine.
  testTimeout: 300_000,
  hookTimeout: 300_000,
}

// A project that extended this config would inherit `maxWorkers`, and then ignore the flag of that name.
const project = (name, include, options) => ({ resolve: { alias }, test: { name, include, ...COMMON, ...options } })

/** The files that change a prototype, or the settings that a module keeps for the whole process. */
const ISOLATED = [
  'packages/core/test/runtime/hostile.test.js',
  'packages/ejs/test/api.test.js',
  'packages/nunjucks/test/{api,beyond,tags}.test.js',
  'test/{ejs-apps,express,nunjucks-apps}.test.js',
]

/** The longest files. `npm test` leaves them to `npm run test:slow`, and CI runs both. */
const SLOW = [
  'packages/core/test/runtime/{limits,memory}.test.js',
  'test/{browser-dev,browser-payloads,lsp-projects,tutorial}.test.js',
]

// Node parses all its certificates at each start if this is set, which triples the cost. These tests stay on loopback.
const OFFLINE = { env: { NODE_EXTRA_CA_CERTS: '' } }

/** Files take turns in one process, which loads and optimises the sources once. */
const SHARED = { ...OFFLINE, isolate: false, exclude: [...ISOLATED, ...SLOW] }

export default defineConfig({
  test: {
    // Many tests wait for a browser or a server, so two cores can keep three workers going.
    maxWorkers: Math.max(availableParallelism() - 1, 3),
    projects: [
      project('unit', ['packages/*/test/**/*.test.js'], SHARED),
      project('e2e', ['test/*.test.js', 'test/release/*.test.js'], SHARED),
      project('isolated', ISOLATED, OFFLINE),
      project('slow', SLOW, OFFLINE),
      project('packages', ['test/packages/*.test.js', 'test/release/packed/*.test.js'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
      }),
    ],
  },
})
