import fastifyView from '@fastify/view'
import express from 'express'
import Fastify from 'fastify'
import { __express, Engine } from 'strana'
import viewEngine, { configure } from 'strana/express'
import plugin, { fastifyViewOptions } from 'strana/fastify'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import { ask, SCRIPT } from '../support/dev.js'
import { get, serve } from '../support/servers.js'
import { surface } from './recorded.js'

const templates = { 'page.ptm': '<p>{= name =}' }
const PAGE = { status: 200, type: 'text/html; charset=utf-8', text: '<p>Zoë &amp; Jo' }
const name = 'Zoë & Jo'

describe('Express', () => {
  async function served(setUp, data = { name }) {
    const app = express()
    setUp(app)
    app.get('/', (_req, res) => res.render('page', data))
    return get(await serve(app))
  }

  const OPTIONS = {
    async: () => served((app) => configure(app, { templates, async: true }), { name: Promise.resolve(name) }),
    engine() {
      const engine = new Engine({ templates })
      return served((app) => expect(configure(app, { engine }).engine).toBe(engine))
    },
    async dev() {
      const app = express()
      configure(app, { templates, dev: true })
      const address = await serve(app.get('/', (_req, res) => res.render('page', { name })))
      expect((await ask(address)).body).toMatch(SCRIPT)
      return get(address)
    },
  }

  test.each(surface.options.express)('the option %s does what it did', async (option) => {
    expect(await OPTIONS[option]()).toEqual(PAGE)
  })

  test("res.viewOptions holds a request's options", async () => {
    const setUp = (app) => {
      configure(app, { templates, layout: 'absent' })
      app.use((_req, res, next) => {
        res.viewOptions.layout = false
        next()
      })
    }
    expect(await served(setUp)).toEqual(PAGE)
  })

  test.each([
    ['the default export', viewEngine()],
    ['__express', __express],
  ])('app.engine takes %s', async (_what, render) => {
    const { root } = folderWith(templates)
    expect(await served((app) => app.engine('ptm', render).set('view engine', 'ptm').set('views', root))).toEqual(PAGE)
  })
})

describe('Fastify', () => {
  async function appWith(options, handler = (reply) => reply.view('page', { name })) {
    const app = Fastify()
    await app.register(plugin, options)
    return app.get('/', (_request, reply) => handler(reply))
  }
  const servesPage = async (...setUp) => expect(await get(await serve(await appWith(...setUp)))).toEqual(PAGE)

  async function afterAnEdit(options, between = () => {}) {
    const { root, write } = folderWith({ 'page.ptm': 'old', 'other.ptm': '' })
    const app = await appWith({ root, ...options })
    await app.view('page')
    write('page.ptm', 'edited')
    await between(app)
    return app.view('page')
  }

  async function payloadWith(options) {
    let sent
    const app = await appWith({ templates, ...options })
    await app.addHook('onSend', async (_request, _reply, payload) => (sent = payload)).inject('/')
    return sent
  }

  const OPTIONS = {
    templates: () => servesPage({ templates: folderWith(templates).root }),
    engine: () => servesPage({ engine: new Engine({ templates }) }),
    async: () => servesPage({ templates, async: true }, (reply) => reply.view('page', { name: Promise.resolve(name) })),
    defaultContext: () => servesPage({ templates, defaultContext: { name } }, (reply) => reply.view('page')),
    async production() {
      expect(await afterAnEdit({ production: false })).toBe('edited')
      expect(await afterAnEdit({ production: true })).toBe('old')
    },
    viewExt: () => servesPage({ templates: { 'page.html': templates['page.ptm'] }, viewExt: 'html' }),
    async maxCache() {
      expect(await afterAnEdit({ production: true, maxCache: 1 }, (app) => app.view('other'))).toBe('edited')
    },
    async propertyName() {
      for (const method of ['show', 'showAsync', 'showStream'])
        await servesPage({ templates, propertyName: 'show' }, (reply) => reply[method]('page', { name }))
    },
    asyncPropertyName: () =>
      servesPage({ templates, asyncPropertyName: 'text' }, (reply) => reply.text('page', { name })),
    async sendString() {
      expect(await payloadWith({ sendString: true })).toBe(PAGE.text)
      expect(await payloadWith({})).toEqual(Buffer.from(PAGE.text))
    },
    dev: async () => expect((await ask(await serve(await appWith({ templates, dev: true })))).body).toMatch(SCRIPT),
    charset: () => servesPage({ templates, charset: 'utf-8' }),
    includeViewExtension: () => servesPage({ templates, includeViewExtension: true }),
    async options() {
      const useHtmlMinifier = { minify: (html, { keep }) => html.slice(0, keep) }
      const options = { useHtmlMinifier, htmlMinifierOptions: { keep: 3 } }
      expect(String(await payloadWith({ options }))).toBe('<p>')
      expect(String(await payloadWith({ options: { ...options, pathsToExcludeHtmlMinifier: ['/'] } }))).toBe(PAGE.text)
    },
  }

  test.each(surface.options.fastify)('the option %s does what it did', (option) => OPTIONS[option]())

  test("reply.viewOptions holds a request's options", () =>
    servesPage({ templates, layout: 'page' }, (reply) => {
      reply.viewOptions.layout = false
      return reply.view('page', { name })
    }))

  test('app.view takes a callback, and clears the cache', async () => {
    const app = await appWith({ templates })
    expect(await new Promise((done) => app.view('page', { name }, (...args) => done(args)))).toEqual([null, PAGE.text])
    expect(await afterAnEdit({ production: true }, ({ view }) => view.clearCache())).toBe('edited')
  })

  test('@fastify/view takes fastifyViewOptions', async () => {
    const app = Fastify()
    await app.register(fastifyView, fastifyViewOptions({ templates }))
    app.get('/', (_request, reply) => reply.view('page', { name }))
    expect(await get(await serve(app))).toEqual(PAGE)
  })
})
