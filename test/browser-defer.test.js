import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fastifyCompress from '@fastify/compress'
import compression from 'compression'
import express from 'express'
import Fastify from 'fastify'
import { configure } from 'strana/express'
import strana from 'strana/fastify'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { services } from '../examples/src/shop/dashboard.js'
import shopOptions from '../examples/src/strana.config.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'
import { pending, serve } from './support/servers.js'

const { executablePath } = findChromium()
const { resolve } = createRequire(import.meta.url)

const SCRIPTS = {
  '/htmx.js': readFileSync(resolve('htmx2/dist/htmx.min.js'), 'utf8'),
  '/alpine.js': readFileSync(resolve('alpinejs/dist/cdn.min.js'), 'utf8'),
  '/lib.js': 'runs.push("lib"); self.draw = (id) => runs.push(document.getElementById(id).id)',
}

/** Alpine evaluates its attributes. */
const policyFor = (nonce) => `script-src 'nonce-${nonce}' 'unsafe-eval'`
const newNonce = () => randomBytes(16).toString('base64')

/** Each serves a view behind compression and under a nonce: streamed at `/`, and from `renderAsync` at `/whole`. */
const FRAMEWORKS = {
  express(options, view, dataFor) {
    const app = express()
    configure(app, { ...options, async: true })
    app.use(compression({ threshold: 0 }), (_req, res, next) => {
      res.locals.nonce = newNonce()
      res.set('Content-Security-Policy', policyFor(res.locals.nonce))
      next()
    })
    app.get('/', (_req, res) => res.renderStream(view, dataFor(true)))
    app.get('/whole', (_req, res) => res.render(view, dataFor(false)))
    app.get('/clicked', (_req, res) => res.send('swapped'))
    for (const [url, code] of Object.entries(SCRIPTS)) app.get(url, (_req, res) => res.type('js').send(code))
    return serve(app)
  },
  async fastify(options, view, dataFor) {
    const app = Fastify()
    await app.register(fastifyCompress, { threshold: 0 })
    await app.register(strana, { ...options, async: true })
    app.addHook('onRequest', async (_request, reply) => {
      reply.locals.nonce = newNonce()
      reply.header('Content-Security-Policy', policyFor(reply.locals.nonce))
    })
    app.get('/', (_request, reply) => reply.viewStream(view, dataFor(true)))
    app.get('/whole', (_request, reply) => reply.view(view, dataFor(false)))
    app.get('/clicked', (_request, reply) => reply.send('swapped'))
    for (const [url, code] of Object.entries(SCRIPTS))
      app.get(url, (_request, reply) => reply.type('text/javascript').send(code))
    return serve(app)
  },
}

const page = (body, head = '') =>
  `<!doctype html><html><head><script nonce="{= nonce =}">runs = []</script>${head}{> stack "head" <}</head>
<body>${body}{> stack "end" <}</body></html>\n`

describe.skipIf(!executablePath)('deferred bodies in Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium(executablePath)
  })
  afterAll(() => browser?.close())

  async function visit(origin) {
    const { page: tab, errors } = await openPage(browser, origin)
    onTestFinished(() => tab.context().close())
    const response = await tab.goto('/', { waitUntil: 'commit' })
    expect(response.headers()['content-encoding']).toBeTruthy()
    /** Every node, so that a text which is left in two shows too. */
    const dom = () =>
      tab.evaluate(() => {
        const tree = (node) => [node.cloneNode().outerHTML ?? node.data, ...[...node.childNodes].map(tree)]
        return [...document.childNodes].map(tree)
      })
    return {
      tab,
      async expectSameAsWhole() {
        await tab.waitForLoadState('load')
        const streamed = await dom()
        await tab.goto('/whole')
        expect({ dom: streamed, errors }).toEqual({ dom: await dom(), errors: [] })
      },
    }
  }

  /** Serves a source in which `a` and `b` are slow, until the test lets each go. */
  async function open(framework, source) {
    const gates = { a: pending(), b: pending() }
    const dataFor = (isStream) => (isStream ? { a: gates.a.promise, b: gates.b.promise } : { a: 'A', b: 'B' })
    const origin = await FRAMEWORKS[framework]({ templates: { 'page.ptm': source } }, 'page', dataFor)
    const visited = await visit(origin)
    await visited.tab.waitForSelector('#last', { state: 'attached' })
    const release = async (name) => {
      gates[name].resolve(name.toUpperCase())
      await visited.tab.waitForSelector(`.${name.toUpperCase()}`, { state: 'attached' })
    }
    return { ...visited, release }
  }

  describe.each(Object.keys(FRAMEWORKS))('on %s', (framework) => {
    test("the shop's dashboard shows the quick parts before the slow one, and ends as the whole page does", async () => {
      const slow = pending()
      const locals = { t: (text) => text, language: 'en', currentPath: '/' }
      const dataFor = (isStream) => ({ ...locals, ...services, forecast: () => (isStream ? slow.promise : 7) })
      const origin = await FRAMEWORKS[framework]({ ...shopOptions, onError() {} }, 'dashboard', dataFor)
      const { tab, expectSameAsWhole } = await visit(origin)
      for (const shown of ['#sales table', '#low-stock ul', '#reviews .notice', 'footer'])
        await tab.waitForSelector(shown, { state: 'attached' })
      expect(await tab.textContent('#forecast p')).toBe('Loading…')
      slow.resolve(7)
      await expectSameAsWhole()
    })

    test('scripts run once and in the order of the page, and pushes end where they belong', async () => {
      const chart = (name) => `{> defer <}<canvas id="${name}" class="{= ${name} =}"></canvas>
        {> push "head" once="lib" <}<script nonce="{= nonce =}" src="/lib.js"></script>{> /push <}
        {> push "head" <}<meta name="${name}">{> /push <}
        <script nonce="{= nonce =}">runs.push("inline " + typeof draw)</script>
        {> push "end" <}<script nonce="{= nonce =}">draw("${name}")</script>{> /push <}
        {> fallback <}…{> push "head" <}<meta name="waiting">{> /push <}{> /defer <}`
      const { tab, release, expectSameAsWhole } = await open(
        framework,
        page(`${chart('a')}${chart('b')}<hr id="last">`),
      )
      await release('b')
      await release('a')
      await tab.waitForFunction(() => runs.includes('a'))
      expect(await tab.evaluate(() => runs)).toEqual(['lib', 'inline function', 'b', 'inline function', 'a'])
      await expectSameAsWhole()
    })
  })

  const each = (open, close) => (name, fallback) =>
    `{> defer <}${open} class="{= ${name} =}">${name}${close}{> fallback <}${fallback}{> /defer <}`
  const [row, option, item] = [each('<tr><td', '</td></tr>'), each('<option', '</option>'), each('<li', '</li>')]
  const WAIT = '<tr><td>…</td></tr>'

  test.each([
    ['rows', `<table><tbody>${row('a', WAIT)}\n${row('b', '')}</tbody></table>`],
    ['rows with no tbody', `<table>\n${row('a', WAIT)}\n${row('b', WAIT)}\n</table>`],
    ['rows with no tbody and no fallback', `<table><thead></thead>\n${row('a', '')}\n${row('b', '')}\n</table>`],
    ['rows ahead of fixed ones', `<table>${row('a', '')}<tr><td>x</td></tr>${row('b', '')}</table>`],
    ['options', `<select>${option('a', '<option>…')}${option('b', '<option>…</option>')}</select>`],
    [
      'items and text',
      `<ul>${item('a', '<li>…')}</ul>x{> defer <}y<i class="{= b =}"></i>z{> fallback <}…{> /defer <}w`,
    ],
    ['nested bodies', `{> defer <}<p class="{= b =}">${each('<b', '</b>')('a', '…')}</p>{> /defer <}`],
  ])('%s end as in the whole page', async (_, body) => {
    const { release, expectSameAsWhole } = await open('express', page(`${body}<hr id="last">`))
    await release('b')
    await release('a')
    await expectSameAsWhole()
  })

  test('a body can be the first thing in a page that leaves <body> out', async () => {
    const first = each('<p', '</p>')
    const { release, expectSameAsWhole } = await open(
      'express',
      `<!doctype html><title>t</title>${first('a', '')}${first('b', '…')}<hr id="last">`,
    )
    await release('b')
    await release('a')
    await expectSameAsWhole()
  })

  test('htmx and Alpine work in a body, while another is still on its way', async () => {
    const head = '<script nonce="{= nonce =}" src="/htmx.js"></script>'
    const body = `{> defer <}<div class="{= a =}">
        <button id="hx" hx-get="/clicked">htmx</button>
        <button id="alpine" x-data="{ n: 0 }" x-init="runs.push('init')" @click="n++" x-text="n"></button>
      </div>{> /defer <}{> defer <}<p class="{= b =}"></p>{> /defer <}
      <script nonce="{= nonce =}" src="/alpine.js"></script><hr id="last">`
    const { tab, release } = await open('express', page(body, head))
    await release('a')
    await tab.evaluate(() => ['hx', 'alpine'].map((id) => document.getElementById(id).click()))
    await tab.waitForFunction(() => hx.textContent === 'swapped' && alpine.textContent === '1')
    await release('b')
    await tab.waitForLoadState('load')
    expect(await tab.evaluate(() => runs)).toEqual(['init'])
  })
})
