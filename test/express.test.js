import express5 from 'express'
import express4 from 'express4'
import { __express, Engine } from 'strana'
import strana, { configure, withOptions } from 'strana/express'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { folderWith, pathsTouched } from '../packages/core/test/support/folder.js'
import { barrier, get, serve } from './support/servers.js'

const VIEWS = {
  'views/page.ptm': '{= a =}{= b =}{= c =}{> block part <}({= c =}){> /block <}',
  'views/user.ptm': '{= user =}{> component "card" <}{> /component <}',
  'views/card.ptm': '[{= user =}]',
  'views/layout.ptm': '<main>{= body =}</main>',
  'views/folder/index.ptm': 'index',
  'other/page.ptm': 'other {> include "card" <}',
  'other/card.ptm': 'card',
  'secret.ptm': 'secret',
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function setUp(options, viewEngine = strana(options)) {
    const folder = folderWith(VIEWS)
    const app = express().engine('ptm', viewEngine).set('view engine', 'ptm').set('views', folder.at('views'))
    /** Adds the routes that every test has, after its own. */
    const text = async (url) => {
      app.get('/view', (req, res) => res.render(req.query.name, { a: 1, b: 2, c: 3, user: 'u' }))
      app.use((error, _req, res, _next) => res.status(500).send(`${error.code} ${error.message}`))
      return (await request(app).get(url)).text
    }
    return { ...folder, app, viewEngine, text, view: (name) => text(`/view?name=${encodeURIComponent(name)}`) }
  }

  test('layers globals, app.locals, res.locals and the data, and sends HTML', async () => {
    const { app } = setUp({ globals: { a: 'g', b: 'g', c: 'g' } })
    Object.assign(app.locals, { b: 'app', c: 'app' })
    app.get('/', (_req, res) => {
      res.locals.c = 'res'
      res.render('page')
    })
    await request(app).get('/').expect('content-type', 'text/html; charset=utf-8').expect('gappres(res)')
  })

  test.each([false, true])('keeps 100 concurrent requests apart (async: %s)', async (async) => {
    const { app } = setUp({ async, layout: 'layout' })
    const allArrived = barrier(100)
    app.get('/:user', async (req, res) => {
      res.locals.user = async ? Promise.resolve(req.params.user) : req.params.user
      await allArrived()
      res.render('user')
    })
    const url = await serve(app)
    const users = Array.from({ length: 100 }, (_, i) => `u${i}`)
    const pages = await Promise.all(users.map(async (user) => (await get(`${url}/${user}`)).text))
    expect(pages).toEqual(users.map((user) => `<main>${user}[${user}]</main>`))
  })

  test('takes a layout or a block from withOptions, and nothing from the data', async () => {
    const { app, text, at } = setUp({ layout: 'layout', globals: { a: 1, b: 2, c: '<' } })
    app.get('/block', (_req, res) => res.render('page', withOptions({}, { block: 'part' })))
    app.get('/bare', (_req, res) => res.render('page', withOptions(undefined, { layout: false })))
    const forged = { layout: 'card', block: 'part', root: at('other'), autoescape: false, cache: true }
    const settings = { views: at('other'), 'view options': forged }
    app.get('/forged', (_req, res) =>
      res.render('page', JSON.parse(JSON.stringify(withOptions({ ...forged, settings }, forged)))),
    )
    expect([await text('/block'), await text('/bare'), await text('/forged')]).toEqual([
      '(&lt;)',
      '12&lt;(&lt;)',
      '<main>12&lt;(&lt;)</main>',
    ])
  })

  test('searches several folders, and gives a sub-app its own', async () => {
    const { app, at, text, view, write } = setUp()
    app.set('views', [at('first'), at('views')])
    app.use(
      '/sub',
      express()
        .set('views', at('other'))
        .get('/', (_req, res) => res.render('page')),
    )
    expect([await view('page'), await text('/sub'), await view('folder')]).toEqual(['123(3)', 'other card', 'index'])
    write('first/card.ptm', '!')
    expect(await view('user')).toBe('u!')
  })

  test('renders an absolute path, and refuses a relative one that leaves the views', async () => {
    const { at, view } = setUp()
    expect(await view(at('secret.ptm'))).toBe('secret')
    expect(await view('../secret')).toBe('outside-root secret.ptm:1:1: "secret.ptm" is outside the template folders')
  })

  test.each([false, true])(
    'hands a fault to the error handler, until the file is mended (view cache: %s)',
    async (cache) => {
      const { app, view, write } = setUp()
      app.set('view cache', cache)
      write('views/card.ptm', '\n{= =}')
      expect([await view('user'), await view('page')]).toEqual(['empty-tag card.ptm:2:1: this tag is empty', '123(3)'])
      write('views/card.ptm', '.')
      expect(await view('user')).toBe('u.')
    },
  )

  test('shows edits, and with view cache on touches no file', async () => {
    const { app, root, view, write, viewEngine } = setUp()
    await view('user')
    write('views/card.ptm', '1')
    expect(await view('user')).toBe('u1')
    app.enable('view cache')
    await view('user')
    write('views/card.ptm', '2')
    expect(await pathsTouched(root, async () => expect(await view('user')).toBe('u1'))).toEqual([])
    viewEngine.engine.clearCache()
    expect(await view('user')).toBe('u2')
  })

  test("renders Django's spelling from .html files", async () => {
    const { app, write, view } = setUp()
    app.engine('html', strana({ syntax: 'django' }))
    write('views/a.html', '{% extends "b" %}{% block x %}{{ a }}{% endblock %}')
    write('views/b.html', '<p>{% block x %}{% endblock %}')
    expect(await view('a.html')).toBe('<p>1')
  })

  test('works through __express, and with a shared engine', async () => {
    expect(await setUp({}, __express).view('user')).toBe('u[u]')
    const engine = new Engine({ layout: 'layout' })
    expect(await setUp({ engine }).view('card')).toBe('<main>[u]</main>')
    expect(engine.cacheStats().size).toBe(2)
    expect(() => strana({ engine, strict: false })).toThrow(TypeError)
    expect(() => strana({ layuot: 'a' })).toThrow('did you mean "layout"')
  })

  test('configure serves views from memory beside those on disk', async () => {
    const { app, at, view } = setUp()
    configure(app, { root: at('other'), templates: { 'memo.ptm': '{> include "card" <}!', bare: 'bare' } })
    expect([await view('memo'), await view('bare'), await view('page')]).toEqual(['card!', 'bare', 'other card'])
    expect(await view('nope')).toContain('"nope"')
  })

  test('configure serves names whose extension has no engine', async () => {
    const { app, write, view } = setUp()
    configure(app, { templates: { 'memo.txt': 'memo', 'map.xml.ptm': 'map' } })
    write('views/feed.xml.ptm', '<rss>{> include "card" <}')
    write('views/mail.txt', '{= "<" =}{> include "card" <}')
    expect([await view('feed.xml'), await view('mail.txt'), await view('memo.txt')]).toEqual([
      '<rss>[u]',
      '<[u]',
      'memo',
    ])
    expect(await view('map.xml')).toBe('map')
    write('views/old.liquid', '{{ source }}')
    expect(await view('old.liquid')).toContain("Cannot find module 'liquid'")
    expect(await view('nope.xml')).toContain('Failed to lookup view "nope.xml"')
  })

  test('gets no variable from a polluted Object.prototype', async () => {
    const { app, write } = setUp()
    write('views/admin.ptm', '{= "yes" if admin else "no" =}')
    const page = await new Promise((resolve) => {
      Object.prototype.admin = true
      app.render('admin', {}, (error, html) => resolve(error ?? html))
      delete Object.prototype.admin
    })
    expect(page).toBe('no')
  })
})
