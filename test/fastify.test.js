import { setImmediate as nextTurn } from 'node:timers/promises'
import fastifyView from '@fastify/view'
import Fastify from 'fastify'
import * as minifier from 'html-minifier-terser'
import { Engine } from 'strana'
import strana, { fastifyViewOptions } from 'strana/fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith, pathsTouched } from '../packages/core/test/support/folder.js'
import { barrier, get, serve } from './support/servers.js'

const VIEWS = {
  'views/page.ptm': '{= a =}{= b =}{= c =}{> block part <}({= c =}){> /block <}',
  'views/user.ptm': '{= user =}{> component "card" <}{> /component <}',
  'views/card.ptm': '[{= user =}]',
  'views/layout.ptm': '<main>{= body =}</main>',
  'views/frame.ptm': '<div>{= body =}</div>',
  'views/old.html': '{{ a }}',
  'other/page.ptm': 'other',
  'secret.ptm': 'secret',
}
const DATA = { a: 1, b: 2, c: 3, user: 'é' }

async function setUp(register, options) {
  const folder = folderWith(VIEWS)
  const app = Fastify()
  await register(app, { root: folder.at('views'), ...options })
  app.get('/view', (request, reply) => reply.view(request.query.name, DATA))
  const text = async (url) => (await app.inject(url)).body
  return { ...folder, app, text, view: (name) => text(`/view?name=${encodeURIComponent(name)}`) }
}

const ownPlugin = (app, options) => app.register(strana, options)
const stockPlugin = (app, options) => app.register(fastifyView, fastifyViewOptions(options))

describe.each([
  ['the plugin', ownPlugin],
  ['@fastify/view', stockPlugin],
])('%s', (_, register) => {
  test('layers defaultContext, reply.locals and the data, and sends HTML', async () => {
    const { app } = await setUp(register, { defaultContext: { a: 'd', b: 'd', c: 'd' } })
    app.addHook('preHandler', async (_request, reply) => void Object.assign(reply.locals, { b: 'l', c: 'l' }))
    app.get('/', (_request, reply) => reply.view('page', { c: 'é' }))
    app.get('/async', (_request, reply) => reply.viewAsync('page.ptm', { c: 'é' }))
    app.get('/xml', (_request, reply) => reply.type('application/xml').view('page'))
    for (const url of ['/', '/async']) {
      expect(await app.inject(url)).toMatchObject({
        body: 'dlé(é)',
        headers: { 'content-type': 'text/html; charset=utf-8' },
      })
    }
    expect((await app.inject('/xml')).headers['content-type']).toBe('application/xml')
  })

  test('renders through app.view, by promise or callback, and takes raw pages', async () => {
    const { app } = await setUp(register, { layout: 'layout' })
    expect(await app.view('/card', DATA)).toBe('<main>[é]</main>')
    expect(await app.view({ raw: '{> include "card" <}!' }, DATA)).toBe('<main>[é]!</main>')
    const byCallback = (name) =>
      new Promise((resolve) => app.view(name, DATA, (error, html) => resolve(error?.code ?? html)))
    expect([await byCallback('card'), await byCallback('nope')]).toEqual(['<main>[é]</main>', 'template-not-found'])
    await expect(app.view()).rejects.toThrow('Missing page')
  })

  test('takes a layout or a block from the third argument, and nothing from the data', async () => {
    const { app } = await setUp(register, { layout: 'layout' })
    const pages = [{ layout: 'frame' }, { layout: false }, { block: 'part' }].map((options) =>
      app.view('page', DATA, options),
    )
    expect(await Promise.all(pages)).toEqual(['<div>123(3)</div>', '123(3)', '(3)'])
    expect(await app.view('page', { ...DATA, layout: 'frame', block: 'part', body: 'x' })).toBe('<main>123(3)</main>')
  })

  test.each([false, true])('keeps 100 concurrent requests apart (async: %s)', async (async) => {
    const { app } = await setUp(register, { async, layout: 'layout' })
    const allArrived = barrier(100)
    app.get('/u/:user', async (request, reply) => {
      reply.locals.user = async ? Promise.resolve(request.params.user) : request.params.user
      await allArrived()
      return reply.view('user')
    })
    const url = await serve(app)
    const users = Array.from({ length: 100 }, (_, i) => `u${i}`)
    const pages = await Promise.all(users.map(async (user) => (await get(`${url}/u/${user}`)).text))
    expect(pages).toEqual(users.map((user) => `<main>${user}[${user}]</main>`))
  })

  test.each([false, true])(
    'answers a fault with a located 500, until the file is mended (production: %s)',
    async (production) => {
      const { app, root, view, write } = await setUp(register, { production })
      write('views/card.ptm', '\n{= =}')
      const broken = await app.inject('/view?name=user')
      expect([broken.statusCode, broken.json().message]).toEqual([500, 'card.ptm:2:1: this tag is empty'])
      for (const [name, code] of [
        ['../secret', 'outside-root'],
        ['nope', 'template-not-found'],
      ]) {
        expect(JSON.parse(await view(name)).code).toBe(code)
        expect(await view(name)).not.toContain(root)
      }
      write('views/card.ptm', '.')
      expect(await view('user')).toBe('é.')
    },
  )

  test.each([
    [false, 'é!'],
    [true, 'é[é]'],
  ])('looks at the disk only outside production (%s)', async (production, expected) => {
    const { root, view, write } = await setUp(register, { production })
    await view('user')
    write('views/card.ptm', '!')
    const touched = await pathsTouched(root, async () => expect(await view('user')).toBe(expected))
    expect(touched.length === 0).toBe(production)
  })

  test('works in error and not-found handlers', async () => {
    const { app } = await setUp(register)
    app.setNotFoundHandler((_request, reply) => reply.code(404).view('card', { user: 'lost' }))
    app.setErrorHandler((error, _request, reply) => reply.code(500).view('card', { user: error.code }))
    expect(await app.inject('/nope')).toMatchObject({ statusCode: 404, body: '[lost]' })
    expect(await app.inject('/view?name=nope')).toMatchObject({ statusCode: 500, body: '[template-not-found]' })
  })

  test('can be registered twice, with the same view name in each root', async () => {
    const { app, at, text, view } = await setUp(register, { production: true })
    await register(app, {
      templates: at('other'),
      propertyName: 'other',
      asyncPropertyName: 'otherText',
      production: true,
    })
    app.get('/other', (_request, reply) => reply.other('page'))
    app.get('/other-text', (_request, reply) => reply.otherText('page'))
    expect([await view('page'), await text('/other'), await text('/other-text'), await view('page')]).toEqual([
      '123(3)',
      'other',
      'other',
      '123(3)',
    ])
  })

  test("takes viewExt, and the engine's options", async () => {
    const { view } = await setUp(register, { viewExt: 'html', syntax: 'django', maxCache: 1 })
    expect(await view('old')).toBe('1')
  })

  test('shares an engine', async () => {
    const engine = new Engine({ globals: { a: 'g' }, templates: { memo: '{= a =}' } })
    const { app } = await setUp(register, { engine, layout: 'layout' })
    expect([await app.view('memo'), await app.view('memo', {}, { layout: false })]).toEqual(['<main>g</main>', 'g'])
    expect(engine.cacheStats().size).toBe(2)
  })

  test('keeps a text page out of the layout of a shared engine', async () => {
    const { app } = await setUp(register, { engine: new Engine({ templates: { 'a.txt': 'a' } }), layout: 'layout' })
    expect(await app.view('a.txt')).toBe('a')
  })

  test("takes @fastify/view's charset and includeViewExtension, and stands in for it as a dependency", async () => {
    const { app, view } = await setUp(register, { charset: 'UTF-8', includeViewExtension: true })
    const dependant = async (instance) => instance.get('/dependant', (_request, reply) => reply.view('card', DATA))
    await app.register(Object.assign(dependant, { [Symbol.for('plugin-meta')]: { dependencies: ['@fastify/view'] } }))
    expect([await view('card'), (await app.inject('/dependant')).body]).toEqual(['[é]', '[é]'])
  })

  test.each([false, true])("runs @fastify/view's minifier (async: %s)", async (async) => {
    const options = {
      useHtmlMinifier: minifier,
      htmlMinifierOptions: { collapseWhitespace: true },
      pathsToExcludeHtmlMinifier: ['/as-is/:id'],
    }
    const { app, text, view, write } = await setUp(register, { async, options })
    write('views/loose.ptm', '<p> a </p>')
    app.get('/as-is/:id', (_request, reply) => reply.view('loose'))
    app.get('/async', (_request, reply) => reply.viewAsync('loose'))
    expect([await view('loose'), await text('/async'), await app.view('loose')]).toEqual(Array(3).fill('<p>a</p>'))
    expect(await text('/as-is/1')).toBe('<p> a </p>')
  })

  test.each([
    [{ charset: 'latin1' }, 'remove the option "charset"'],
    [{ engine: { ejs: {} } }, 'remove it if it names another view engine'],
    [{ options: { trimBlocks: true } }, 'remove "options.trimBlocks", or move it'],
    [{ options: { useHtmlMinifier: {} } }, 'must be a module with a "minify" function'],
    [{ layout: 'nope' }, 'no template "nope"'],
    [{ layuot: 'layout' }, 'did you mean "layout"'],
    [{ async: 'yes' }, '"async" must be'],
  ])('refuses %j at the start', async (options, message) => {
    await expect(setUp(register, options)).rejects.toThrow(message)
  })
})

describe('only the plugin', () => {
  test('clears the cache', async () => {
    const { app, view, write } = await setUp(ownPlugin, { production: true })
    await view('card')
    write('views/card.ptm', 'new')
    app.view.clearCache()
    expect(await view('card')).toBe('new')
  })

  test.each([
    [false, 'object'],
    [true, 'string'],
  ])('with sendString: %s, gives onSend hooks a payload of type %s', async (sendString, type) => {
    const { app } = await setUp(ownPlugin, { sendString })
    app.get('/', { onSend: async (_request, _reply, payload) => typeof payload }, (_request, reply) =>
      reply.view('card', DATA),
    )
    expect((await app.inject('/')).body).toBe(type)
  })

  test('minifies only HTML', async () => {
    const options = { useHtmlMinifier: minifier, htmlMinifierOptions: { collapseWhitespace: true } }
    const { view } = await setUp(ownPlugin, { options, templates: { 'a.txt': 'a\n\nb' } })
    expect(await view('a.txt')).toBe('a\n\nb')
  })

  test.each(['view', 'viewAsync', 'viewStream'])(
    '%s survives a rejection in the data of a missing page',
    async (method) => {
      const { app } = await setUp(ownPlugin, { async: true })
      const unhandled = vi.fn()
      process.on('unhandledRejection', unhandled)
      onTestFinished(() => process.off('unhandledRejection', unhandled))
      app.get('/', ({ query }, reply) =>
        reply[method](query.name, { shop: { rows: Promise.reject(new Error('no rows')) } }),
      )
      for (const url of ['/', '/?name=nope']) expect((await app.inject(url)).statusCode).toBe(500)
      await nextTurn()
      expect(unhandled).not.toHaveBeenCalled()
    },
  )

  test('lets reply.locals be replaced, and names the option that a promise needs', async () => {
    const { app } = await setUp(ownPlugin)
    app.get('/', (_request, reply) => {
      reply.locals = { user: Promise.resolve(1) }
      return reply.view('card')
    })
    expect((await app.inject('/')).json()).toMatchObject({
      code: 'async-required',
      message: expect.stringContaining('async: true'),
    })
  })
})
