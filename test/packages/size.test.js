import { existsSync, readdirSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { Consumer, pack } from './consumer.js'

let consumer
beforeAll(async () => {
  consumer = await Consumer.with(await pack())
})

/** An app's minified bundle, dependencies included. */
function bundleOf(contents) {
  const stdin = { contents, resolveDir: consumer.folder }
  return buildSync({ stdin, bundle: true, minify: true, platform: 'node', format: 'esm', write: false }).outputFiles[0]
    .text
}

/** The sources of the package that Node reads for an entry, and the other packages that it loads. */
async function loadedBy(entry) {
  consumer.write({
    'loaded.js': `
      import { Session } from 'node:inspector'
      const session = new Session()
      const urls = []
      session.connect()
      session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
      await import('${entry}')
      session.post('Debugger.enable')
      console.log(urls.flatMap((url) => url.split('/node_modules/').slice(1)).join())`,
  })
  const files = (await consumer.run('node', 'loaded.js')).trim().split(',')
  const maps = files.filter(
    (file) => existsSync(consumer.path(`node_modules/${file}.map`)) && file.startsWith('strana/'),
  )
  return {
    packages: [...new Set(files.map((file) => file.split('/')[0]))].sort(),
    sources: maps.flatMap((file) => JSON.parse(consumer.read(`node_modules/${file}.map`)).sources).join('\n'),
  }
}

test('an app that imports only safe bundles under 5 KB', () => {
  expect(bundleOf("export { safe } from 'strana'").length).toBeLessThan(5000)
})

test('strana/runtime bundles to at most 0.6 of the whole', () => {
  const [runtime, whole] = ['strana/runtime', 'strana'].map((entry) => bundleOf(`export * from '${entry}'`))
  expect(runtime.length / whole.length).toBeLessThanOrEqual(0.6)
})

test('strana/runtime loads no compiler', async () => {
  const COMPILER = /compiler\/(?:syntax\/parser|analysis|linking|escaping|codegen)/
  expect((await loadedBy('strana')).sources).toMatch(COMPILER)
  expect((await loadedBy('strana/runtime')).sources).not.toMatch(COMPILER)
})

test.each(['strana', 'strana/express', 'strana/fastify'])('%s loads no drop-in, tool or parser', async (entry) => {
  const { packages, sources } = await loadedBy(entry)
  expect(packages).toEqual(['lru-cache', 'strana'])
  expect(sources).toContain('packages/core/')
  expect(sources).not.toMatch(/packages\/(?:nunjucks|ejs|check|language-server|cli)\//)
})

test('the core is published in lines that a person can read', () => {
  const chunks = readdirSync(consumer.path('node_modules/strana/dist')).filter((file) => /^core-.*js$/.test(file))
  const lines = chunks.flatMap((file) => consumer.read(`node_modules/strana/dist/${file}`).split('\n'))
  expect(lines.filter((line) => line.length > 120).length / lines.length).toBeLessThan(0.05)
})
