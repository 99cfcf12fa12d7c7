import { createRequire } from 'node:module'
import fastifyView from '@fastify/view'
import realEjs from 'ejs3'
import express5 from 'express'
import layouts from 'express-ejs-layouts'
import express4 from 'express4'
import Fastify from 'fastify'
import stranaEjs from 'strana/ejs'
import { configure } from 'strana/express'
import stranaPlugin from 'strana/fastify'
import request from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { collectWarnings } from '../packages/core/test/support/warnings.js'

/** A fresh copy of ejs-mate, for which `require('ejs')` gives this package. */
function mateOver(ejs) {
  const require = createRequire(import.meta.url)
  const mate = require.resolve('ejs-mate')
  const dependency = createRequire(mate).resolve('ejs')
  const before = require.cache[dependency]
  require.cache[dependency] = { id: dependency, loaded: true, exports: ejs }
  delete require.cache[mate]
  try {
    return require(mate)
  } finally {
    require.cache[dependency] = before
  }
}

const NAME = `O'Neil & "Sons" <b>`
const ESCAPED = 'O&#39;Neil &amp; &#34;Sons&#34; &lt;b&gt;'

function appWith(express, viewEngine, files, settings = {}) {
  const folder = folderWith(files)
  const app = express().engine('ejs', viewEngine).set('view engine', 'ejs').set('views', folder.root)
  for (const [name, value] of Object.entries(settings)) app.set(name, value)
  app.locals.site = 'Shop'
  const finish = () => {
    app.get('/:view', (req, res) => res.render(req.params.view, { name: NAME, items: [1, 2], ...req.query }))
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(error.message))
    return async (path) => (await request(app).get(path)).text
  }
  return { ...folder, app, finish }
}

describe.each([
  ['EJS', 'Express 5', false, realEjs, express5],
  ['Strana', 'Express 5', false, stranaEjs, express5],
  ['Strana', 'Express 4', true, stranaEjs, express4],
  ['EJS', 'Express 4', true, realEjs, express4],
])('%s on %s, with "view cache" %s', (_engine, _express, isCaching, ejs, express) => {
  const appOf = (viewEngine, files, settings) =>
    appWith(express, viewEngine, files, { 'view cache': isCaching, ...settings })

  test('express-ejs-layouts', async () => {
    const { app, finish } = appOf(
      ejs.__express,
      {
        'layout.ejs': `<title><%= site %></title><%- defineContent('head') %><%- include('parts/nav') %><%- body %><%- script %>`,
        'plain.ejs': '[<%- body %>]',
        'parts/nav.ejs': '<nav><%= locals.user ?? "Guest" %></nav>',
        'page.ejs': `<p><%= name %></p><script>f(<%= items.length %>, "<%= name %>")</script><%- contentFor('head') %>\n<meta name="a">`,
        'bare.ejs': '<% items.forEach(item => { %><%= item %><% }) %>',
        'faulty.ejs': '<%= nope %>',
      },
      { 'layout extractScripts': true },
    )
    app.use(layouts)
    app.get('/none', (_req, res) => res.render('bare', { items: [3], layout: false }))
    const get = finish()
    expect(await get('/page?user=Ada')).toBe(
      `<title>Shop</title><meta name="a"><nav>Ada</nav><p>${ESCAPED}</p><script>f(2, "${ESCAPED}")</script>`,
    )
    expect([await get('/bare?layout=plain'), await get('/none')]).toEqual(['[12]', '3'])
    expect(await get('/faulty')).toMatch(/faulty\.ejs:1.*nope is not defined/s)
  })

  test('ejs-mate', async () => {
    const get = appOf(mateOver(ejs), {
      'layouts/main.ejs': `<% layout('layouts/outer') %><head><%- block('head') %></head><h1><%= name %></h1><%- body %>`,
      'layouts/outer.ejs': `<html><%- body %><%- include('../parts/foot') %></html>`,
      'parts/foot.ejs': '<footer><%= site %></footer>',
      'page.ejs': `<% layout('/layouts/main') -%>\n<% block('head').append('<link>'); name = 'Set' %><p><%= items %></p>`,
      'alone.ejs': '<%= name %>',
    }).finish()
    const page = '<html><head><link></head><h1>Set</h1><p>1,2</p><footer>Shop</footer></html>'
    expect([await get('/page'), await get('/page'), await get('/alone')]).toEqual([page, page, ESCAPED])
  })

  test("the app's view options hold, and an edit shows unless views are cached", async () => {
    const files = { 'page.ejs': '  <?= it.site ?><?- include("part") ?>  ', 'part.ejs': 'old' }
    const { finish, write } = appOf(ejs.__express, files, {
      'view options': { delimiter: '?', localsName: 'it', rmWhitespace: true },
    })
    const get = finish()
    expect(await get('/page')).toBe('Shopold')
    write('part.ejs', 'new')
    expect(await get('/page')).toBe(isCaching ? 'Shopold' : 'Shopnew')
  })

  test("a helper's error keeps its status", async () => {
    const { app, finish } = appOf(ejs.__express, { 'page.ejs': '<%= forbid() %>' })
    app.locals.forbid = () => {
      throw Object.assign(new Error('no entry'), { status: 403 })
    }
    finish()
    await request(app)
      .get('/page')
      .expect(403, /no entry/)
  })
})

test.each([realEjs, stranaEjs])("ejs-mate's partial includes from beside the page (%#)", async (ejs) => {
  const files = {
    'page.ejs': `<%- partial('card') %>`,
    '_card.ejs': `<%= name %><%- include('foot') %>`,
    'foot.ejs': '!',
  }
  expect(await appWith(express5, mateOver(ejs), files).finish()('/page')).toBe(`${ESCAPED}!`)
})

test.each([false, true])('@fastify/view serves the same pages with both, with production %s', async (production) => {
  const { root } = folderWith({
    'layout.ejs': '<main><%- body %></main>',
    'shop/page.ejs': `<%= site %><%- include('row', { n: 1 }) %><%- include('foot') %>`,
    'shop/row.ejs': '<a title="<%= name %>"><%= n %></a>',
    'foot.ejs': '<%= 2 %>',
  })
  for (const ejs of [realEjs, stranaEjs]) {
    const app = Fastify()
    onTestFinished(() => app.close())
    app.register(fastifyView, {
      engine: { ejs },
      root,
      viewExt: 'ejs',
      layout: 'layout',
      production,
      defaultContext: { site: 'Shop' },
    })
    app.get('/', (_request, reply) => reply.view('shop/page', { name: NAME }))
    for (const _visit of [1, 2])
      expect((await app.inject('/')).body).toBe(`<main>Shop<a title="${ESCAPED}">1</a>2</main>`)
  }
})

test('a request that is spread into the data sets no option, and takes none away', async () => {
  const files = { 'page.ejs': '<?= name ?><%= name %>' }
  const settings = { 'view options': { delimiter: '?' }, 'query parser': 'extended' }
  const hostile = '/page?settings[view]=1&settings[view options][delimiter]=%25&settings[view cache]=1&cache=1&client=1'
  expect(await appWith(express5, realEjs.__express, files, settings).finish()(hostile)).toBe(`<?= name ?>${ESCAPED}`)

  const { finish, write } = appWith(express5, stranaEjs.__express, files, settings)
  const get = finish()
  expect([await get('/page'), await get(hostile)]).toEqual(Array(2).fill(`${ESCAPED}<%= name %>`))
  write('page.ejs', 'edited')
  expect(await get(hostile)).toBe('edited')
})

test('data that hides the settings from the first render gives the page of EJS, and one warning', async () => {
  const warnings = collectWarnings()
  for (const ejs of [realEjs, stranaEjs]) {
    const get = appWith(
      express5,
      ejs.__express,
      { 'page.ejs': ' <%= settings %>' },
      { 'view options': { rmWhitespace: true } },
    ).finish()
    expect([await get('/page?settings=a'), await get('/page?settings=b')]).toEqual([' a', ' b'])
  }
  expect(warnings).toEqual([
    { code: 'STRANA_OPTION_IN_DATA', message: expect.stringContaining('"view options" are not applied') },
  ])
})

test.each([
  ['EJS', realEjs],
  ['Strana', stranaEjs],
])('%s heeds "view cache" beside a key named "settings", and "cache: false" from a route', async (_, ejs) => {
  collectWarnings()
  const { app, finish, write } = appWith(express5, ejs.__express, { 'page.ejs': 'old' }, { 'view cache': true })
  app.get('/fresh', (_req, res) => res.render('page', { cache: false }))
  const get = finish()
  await get('/page?settings=a')
  write('page.ejs', 'new')
  expect([await get('/page?settings=a'), await get('/page'), await get('/fresh')]).toEqual(['old', 'old', 'new'])
})

test('a mounted app has the view options of its parent', async () => {
  const { root } = folderWith({ 'page.ejs': '<?= await 1 ?>' })
  const child = express5().set('views', root)
  child.get('/', (_req, res) => res.render('page.ejs'))
  const parent = express5().engine('ejs', stranaEjs.__express).set('view options', { delimiter: '?', async: true })
  await request(parent.use(child)).get('/').expect(200, '1')
})

describe('with syntaxes', () => {
  const VIEWS = {
    'layout.ejs': '<body><%- body %></body>',
    'old.ejs': `<%= name %><%- include('new') %>`,
    'new.ptm': '<p>{= name =}</p>',
    'faulty.ejs': '\n<%= nmae %>',
  }
  const options = { syntaxes: [stranaEjs.syntax], layout: 'layout' }
  const PAGES = { old: '<body>&#34;<p>&quot;</p></body>', new: '<body><p>&quot;</p></body>' }
  const NAMES = { old: PAGES.old, 'old.ejs': PAGES.old, new: PAGES.new, 'new.ptm': PAGES.new }

  test.each([undefined, '.ejs'])(
    'Express finds a view of either kind, where the extension is %s',
    async (extension) => {
      const app = express5()
      configure(app, { ...options, root: folderWith(VIEWS).root, extension })
      app.get('/:view', (req, res) => res.render(req.params.view, { name: '"' }))
      for (const [name, page] of Object.entries(NAMES))
        await request(app).get(`/${name}`).expect(200, page).expect('content-type', /html/)
    },
  )

  test('so does Fastify', async () => {
    const app = Fastify().register(stranaPlugin, { ...options, root: folderWith(VIEWS).root })
    onTestFinished(() => app.close())
    app.get('/:view', (request, reply) => reply.view(request.params.view, { name: '"' }))
    for (const [name, page] of Object.entries(NAMES))
      expect(await app.inject(`/${name}`)).toMatchObject({
        body: page,
        headers: { 'content-type': 'text/html; charset=utf-8' },
      })
  })

  test('dev shows a fault in its place, and an edit changes the version that the page watches', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const { root, write } = folderWith(VIEWS)
    const app = express5()
    configure(app, { ...options, root, dev: true })
    app.get('/:view', (req, res) => res.render(req.params.view, { name: 'a' }))
    const visit = (path) => request(app).get(path).accept('text/html').set('sec-fetch-dest', 'document')
    await visit('/faulty')
      .expect(500, /faulty\.ejs:2:5/)
      .expect(/<mark>nmae<\/mark>/)
    const scriptOf = async () => /<script.*?>/.exec((await visit('/old')).text)[0]
    const before = await scriptOf()
    write('old.ejs', 'edited')
    expect(await scriptOf()).not.toBe(before)
  })
})
