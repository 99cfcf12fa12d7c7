import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url))

const project = (name, include, options) => ({ extends: true, test: { name, include, ...options } })

export default defineConfig({
  resolve: {
    alias: [
      { find: /^#core$/, replacement: source('core/src/index') },
      { find: /^#internal$/, replacement: source('core/src/internal') },
      { find: /^#(check|language-server|ejs)$/, replacement: source('$1/src/index') },
      { find: /^#check\/types$/, replacement: source('check/src/types/index') },
      { find: /^#nunjucks\/tools$/, replacement: source('nunjucks/src/tools') },
      { find: /^strana\/runtime$/, replacement: source('core/src/runtime-entry') },
      { find: /^strana$/, replacement: source('express/src/strana') },
      { find: /^strana\/(express|fastify|nunjucks|ejs)$/, replacement: source('$1/src/index') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      project('unit', ['packages/*/test/**/*.test.js']),
      project('e2e', ['test/*.test.js', 'test/release/*.test.js']),
      project('packages', ['test/packages/*.test.js', 'test/release/packed/*.test.js'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
      }),
    ],
  },
})
