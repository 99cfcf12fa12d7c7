import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { examplesIn, readPage } from '../support/docs.js'
import { get } from '../support/servers.js'
import { Consumer, htmlPage, pack } from './consumer.js'
import { data } from './fixtures/hosts/forms.js'

const HOSTS = ['bun@1.5', 'deno@2.9', 'miniflare@4']
const FRAMEWORKS = ['express@5', 'fastify@5', 'koa@3', 'hono@4', '@hono/node-server@2']

const ROWS = ['&lt;é&gt;', '\ufffd', ...data.rows.slice(2)].map((row, index) => `<p>№${index + 1} ${row}`).join('')
const PART = '<a href="?q=Zo%C3%AB%20%26%20%E8%8C%B6">1.234,50\u00a0€ 09:00</a><script>f("Zoë \\u0026 茶")</script>'
const PAGE = `<title>Thé ☕ Zoë &amp; 茶</title>${ROWS}${PART}`
const EVERY_FORM = {
  render: PAGE,
  renderBytes: PAGE,
  renderAsync: PAGE,
  stream: PAGE,
  agreePastOneBuffer: true,
  block: '<p>№1 é',
  fault: { code: 'no-such-variable', file: 'faulty.ptm', line: 2, column: 6 },
}

const { files: recipes } = examplesIn(readPage('docs/deployment.md'))
const RECIPE_URLS = ['/', '/stream'].map((path) => `${path}?name=${encodeURIComponent(data.name)}`)
const HELLO = '<p>Hello, Zoë &amp; 茶</p>\n'

let app
beforeAll(async () => {
  // The binaries come in packages of their own. Bun's install script could go on to download one.
  app = await Consumer.with('--ignore-scripts', await pack(), ...HOSTS, ...FRAMEWORKS)
  app.copyFixture('hosts')
  app.write({
    ...recipes,
    'views/hello.ptm': '<p>Hello, {= name =}</p>\n',
    'strana.config.mjs': 'export default { trimBlocks: true }',
  })
  await app.strana('compile', 'pages', '--out', 'pages.js')
  await app.strana('compile', 'views', '--config', 'strana.config.mjs', '--out', 'views.mjs')
})

function bun(script) {
  const [platform] = readdirSync(app.path('node_modules/@oven')).sort()
  return app.run(app.path(`node_modules/@oven/${platform}/bin/bun`), '--no-install', script)
}

const deno = (script, ...permissions) =>
  app.run(app.path('node_modules/.bin/deno'), 'run', '--cached-only', '--no-lock', ...permissions, script)

describe.each([
  ['Bun', bun],
  ['Deno', deno],
])('on %s', (_host, run) => {
  test('the engine renders every form, from a folder and precompiled', async () => {
    expect(JSON.parse(await run('engine.js', '--allow-read=pages'))).toEqual([EVERY_FORM, EVERY_FORM])
  })

  test('Express and Fastify send and stream a page', async () => {
    const permissions = ['--allow-read', '--allow-env', '--allow-sys', '--allow-net=127.0.0.1']
    expect(JSON.parse(await run('adapters.js', ...permissions))).toEqual([PAGE, PAGE, PAGE, PAGE])
  })
})

describe('on workerd', () => {
  /** Starts a worker with the manual's settings until the test ends, and gives its address. */
  async function startWorker(main, log = (chunk) => console.error(String(chunk))) {
    const { compatibility_date, compatibility_flags } = JSON.parse(recipes['wrangler.json'])
    const scriptPath = app.path(`dist/${main}`)
    const target = { format: 'esm', conditions: ['workerd', 'worker', 'browser'], external: ['node:*'] }
    buildSync({ entryPoints: [app.path(main)], outfile: scriptPath, bundle: true, ...target })
    const { Miniflare } = createRequire(app.path('package.json'))('miniflare')
    const worker = new Miniflare({
      modulesRoot: app.folder,
      modules: [{ type: 'ESModule', path: scriptPath }],
      compatibilityDate: compatibility_date,
      compatibilityFlags: compatibility_flags,
      host: '127.0.0.1',
      port: 0,
      cf: false,
      telemetry: { enabled: false },
      handleRuntimeStdio: (...streams) => streams.map((stream) => stream.on('data', log)),
    })
    // For a worker that did not start, this throws the same error again.
    onTestFinished(() => worker.dispose().catch(() => {}))
    return (await worker.ready).origin
  }

  test('precompiled views render in every form', async () => {
    expect(JSON.parse((await get(await startWorker('forms-worker.js'))).text)).toEqual(EVERY_FORM)
  })

  test("the manual's worker sends and streams a page", async () => {
    const address = await startWorker(JSON.parse(recipes['wrangler.json']).main)
    for (const url of RECIPE_URLS) {
      const { text, ...rest } = await get(address + url)
      expect({ ...rest, body: text }).toEqual(htmlPage(HELLO))
    }
  })

  test('a format 1 module stops the worker from starting', async () => {
    app.write({
      'old-views.mjs': readFileSync(new URL('../release/recorded/format-1/trimmed.js', import.meta.url)),
      'old-worker.mjs': recipes['worker.mjs'].replace('./views.mjs', './old-views.mjs'),
    })
    const logged = []
    await expect(startWorker('old-worker.mjs', (chunk) => logged.push(chunk))).rejects.toThrow('failed to start')
    await vi.waitFor(() => expect(logged.join('')).toContain('recompile them with "strana compile"'))
  })
})

test.each(['app-koa.mjs', 'app-hono.mjs'])("the manual's %s sends and streams a page", async (script) => {
  for (const url of RECIPE_URLS) expect(await app.get(script, { url })).toEqual(htmlPage(HELLO))
})
