import { copyFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { Consumer, htmlPage, pack } from './consumer.js'

// Express and Fastify are CommonJS, and call `require` for Node's own modules.
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
const FORMATS = { mjs: { format: 'esm', banner: { js: REQUIRE } }, cjs: { format: 'cjs' } }

let project
beforeAll(async () => {
  project = await Consumer.with(await pack(), 'express@5', 'fastify@5')
  project.copyFixture('bundle')
  await project.strana('compile', 'views', '--config', 'strana.config.js', '--out', 'views.js')
})

test.each([
  ['express', 'mjs', []],
  ['express', 'cjs', []],
  ['fastify', 'mjs', []],
  ['fastify', 'cjs', []],
  ['http', 'mjs', ['--disallow-code-generation-from-strings']],
])('a minified bundle of the %s app runs alone as .%s', async (app, extension, nodeFlags) => {
  const bundle = `${app}-bundle.${extension}`
  const files = { entryPoints: [project.path(`${app}.js`)], outfile: project.path(bundle) }
  buildSync({ ...files, ...FORMATS[extension], bundle: true, minify: true, platform: 'node' })

  const server = new Consumer()
  copyFileSync(project.path(bundle), server.path(bundle))
  expect(await server.get(bundle, { nodeFlags })).toEqual(
    htmlPage('<main><a href="/?q=Tom%20%26%20Jo">Tom &amp; Jo!</a></main>'),
  )
})
