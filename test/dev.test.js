import fs from 'node:fs'
import express from 'express'
import Fastify from 'fastify'
import { Library } from 'strana'
import viewEngine, { configure } from 'strana/express'
import plugin, { fastifyViewOptions } from 'strana/fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { ask, BROWSER, DEV_APPS, SCRIPT } from './support/dev.js'
import { consoleErrors, openPage, pending, serve } from './support/servers.js'

const PAGE = '<!doctype html><html><head><title>é</title></head><body>{> block part <}hi{> /block <}</body></html>'
const templates = {
  'page.ptm': PAGE,
  'bare.ptm': '<p>hi',
  'note.txt': '<html>hi',
  'broken.ptm': '<h1>Title</h1>\n{> include "inner" <}',
  'inner.ptm': '<script>alert(1)</script>\r\n<p>😀 {= usr =}</p>',
  'lost.ptm': '{> include "absent" <}',
}

const marked = (body) => body.replace(SCRIPT, '@')
const textOf = (body) => body.replace(/<style>.*<\/style>|<[^>]*>/gs, '')

/** Whether the page's script would reload it now. */
async function isStale(origin, { body }) {
  const [, src, version] = SCRIPT.exec(body)
  return JSON.parse((await ask(`${origin}${src}?since=${version}`, {})).body).version !== version
}

describe.each(Object.entries(DEV_APPS))('%s', (name, start) => {
  const RELOADING = '<!doctype html><html><head>@<title>é</title></head><body>hi</body></html>'
  const ways = [['view'], ['view', { async: true }], ['stream'], ...(name === 'Fastify' ? [['returned']] : [])]

  test.each(ways)('a page from %s gets the script (%o)', async (way, options) => {
    const { origin } = await start({ templates, ...options })
    const { body, headers } = await ask(`${origin}/${way}/page`)
    expect(marked(body)).toBe(RELOADING)
    expect(headers['content-length']).toBe(way === 'stream' ? undefined : `${Buffer.byteLength(body)}`)
    expect(marked((await ask(`${origin}/${way}/bare`)).body)).toBe('@<p>hi')
  })

  test.each(ways)('a fault in %s is logged and shown (%o)', async (way, options) => {
    const logged = consoleErrors()
    const { origin } = await start({ templates, ...options }, () => ({ user: 'Ada' }))
    const header = encodeURIComponent('{"content-disposition":"attachment","content-type":"text/csv"}')
    const { status, headers, body } = await ask(`${origin}/${way}/broken?header=${header}`)
    expect([status, headers['content-type'], headers['content-disposition']]).toEqual([
      500,
      'text/html; charset=utf-8',
      undefined,
    ])
    expect(body).toContain('<h1>no variable "usr"</h1>')
    expect(body).toContain('&lt;p&gt;😀 {= <mark>usr</mark> =}')
    expect(body).toContain('&lt;script&gt;alert(1)')
    expect(textOf(body)).toMatch(/did you mean "user"\?.*inner\.ptm:2:9.*Reached from.*broken\.ptm:2:\d/s)
    expect(body).toMatch(SCRIPT)
    expect(logged().match(/TemplateError: inner\.ptm:2:9/g)).toHaveLength(1)
  })

  test('fragments, text, downloads, strings and answers to forms get no script', async () => {
    const { origin } = await start({ templates })
    const withHeader = (header) => `/view/page?header=${encodeURIComponent(JSON.stringify(header))}`
    for (const [path, ...rest] of [
      ['/view/page?block=part'],
      ['/view/page', { ...BROWSER, 'hx-request': 'true' }],
      ['/view/bare', { accept: 'text/html', 'sec-fetch-dest': 'empty' }],
      ['/view/note.txt'],
      [withHeader({ 'content-type': 'text/plain' })],
      [withHeader({ 'content-disposition': 'attachment' })],
      ['/string/page'],
      ['/view/page', BROWSER, 'POST'],
    ]) {
      const { body } = await ask(origin + path, ...rest)
      expect(body, path).toContain('hi')
      expect(body, path).not.toContain('script')
    }
  })

  test('other errors and other clients are left to the app', async () => {
    consoleErrors()
    const { origin } = await start({ templates })
    for (const headers of [{}, { accept: '*/*' }, { accept: 'text/html;q=0' }, { ...BROWSER, 'hx-request': 'true' }])
      expect((await ask(`${origin}/view/broken`, headers)).body).toBe('handled no-such-variable')
    expect((await ask(`${origin}/string/broken`)).body).toBe('"no-such-variable"')
    expect((await ask(`${origin}/view/absent`)).status).toBe(503)
    expect((await ask(`${origin}/view/lost`)).body).toContain('<h1>no template "absent"</h1>')
  })

  test.each([
    ['unless it is asked for', undefined, 'development'],
    ['in production', true, 'production'],
  ])('nothing changes %s', async (_, dev, environment) => {
    vi.stubEnv('NODE_ENV', environment)
    onTestFinished(() => vi.unstubAllEnvs())
    const { origin } = await start({ templates, dev })
    expect((await ask(`${origin}/view/page`)).body).toBe(RELOADING.replace('@', ''))
    expect((await ask(`${origin}/view/broken`)).status).toBe(503)
    expect((await ask(`${origin}/_strana/reload.js`)).status).toBe(404)
  })

  test('a saved view shows though the cache never looks at the disk, and the app has an ETag', async () => {
    const { root, write } = folderWith({ 'page.ptm': 'old' })
    const { origin } = await start({ root, cache: { revalidate: Infinity } })
    const url = `${origin}/view/page?header=${encodeURIComponent('{"etag":"\\"mine\\""}')}`
    const first = await ask(url)
    expect(first.headers.etag).not.toBe('"mine"')
    write('page.ptm', 'newer')
    expect(marked((await ask(url, { ...BROWSER, 'if-none-match': first.headers.etag ?? '' })).body)).toBe('@newer')
  })

  test('every way of changing a view counts, in every root, and other files do not', async () => {
    const { at, write } = folderWith({ 'a/page.ptm': PAGE, 'b/other.ptm': '', 'elsewhere/linked.ptm': '' })
    fs.symlinkSync(at('elsewhere'), at('b/link'))
    fs.symlinkSync(at('b'), at('b/circle'))
    fs.symlinkSync(at('nowhere'), at('b/dangling.ptm'))
    const { origin } = await start({ root: [at('a'), at('b')] })
    const makesStale = async (change) => {
      const page = await ask(`${origin}/view/page`)
      change()
      return isStale(origin, page)
    }
    const byRenaming = (text) => () => {
      write('b/other.tmp', text)
      fs.renameSync(at('b/other.tmp'), at('b/other.ptm'))
    }
    for (const change of [
      byRenaming('1'),
      byRenaming('22'),
      () => write('b/new/deep/part.ptm', ''),
      () => write('b/new/deep/part.ptm', 'edited'),
      () => write('elsewhere/linked.ptm', 'edited'),
      () => fs.rmSync(at('b/new'), { recursive: true }),
    ])
      expect(await makesStale(change), `${change}`).toBe(true)
    for (const file of ['.page.ptm.swp', 'page.ptm~', '#page.ptm#', 'app.log', 'node_modules/x/y.ptm'])
      expect(await makesStale(() => write(`a/${file}`, 'x')), file).toBe(false)
  })

  test('a stream sends the script first, and a later fault is logged', async () => {
    const logged = consoleErrors()
    const slow = pending()
    const page = '<!doctype html><a title="{= slow =}">{= absent =}'
    const { origin } = await start({ templates: { 'page.ptm': page } }, () => ({ slow: slow.promise }))
    const response = await openPage(`${origin}/stream/page`, BROWSER)
    expect(marked(await response.next())).toBe('<!doctype html>@<a title="')
    slow.resolve('x')
    await expect(response.rest()).rejects.toThrow()
    expect(logged()).toContain('no variable "absent"')
  })

  test('"dev" must be true or false', () => expect(start({ dev: 'yes' })).rejects.toThrow(/"dev" must be/))
})

describe('the place of the script', () => {
  test.each([
    '<!DOCTYPE html>\n<html lang="a>b">\n<!-- <head> -->\n<HEAD>@\n<title>x</title>',
    '<!-- é -->\n<!doctype html>@<header>x</header>',
    '<?xml version="1.0"?><!doctype html><html>@<body><script>"</body>"</script>',
    '{= wait =} <!-- {= wait =} --><!doctype html>@<p>',
    '<!doctype html>@<html lang="{= wait =}"><head>',
    '@',
  ])('%j', async (source) => {
    const wait = () => new Promise((resolve) => setTimeout(resolve, 20, ''))
    const { origin } = await DEV_APPS.Fastify({ templates: { 'page.ptm': source.replace('@', '') } }, () => ({ wait }))
    expect(marked((await ask(`${origin}/stream/page`)).body)).toBe(source.replaceAll('{= wait =}', ''))
  })
})

describe('the error page shows no value', () => {
  const fail = (value) => {
    throw new RangeError(`bad ${value}`)
  }
  const data = () => ({
    key: 'hunter2',
    tricky: 'x"; hunter2, and was given "hunter2',
    pin: 987654,
    users: { hunter22: 1 },
    rows: [{ hunter22: 1 }],
    attributes: { 'hunter2 x': 1 },
    jobs: [{ hunter2: () => 1 }],
    cards: [{ inner: { hunter2: () => 1 } }],
    path: 'inner.hunter2',
    rejects: () => Promise.reject('hunter2'),
  })

  test.each([
    ['{= key>>fail =}', 'a function or a promise failed here with RangeError'],
    ['{= rejects =}', 'a function or a promise failed here with something that is no Error'],
    ['{= users[key] =}', '"users" has no "…"'],
    ['{= users[tricky] =}', '"users" has no "…"'],
    ['{= users[pin] =}', '"users" has no "…"'],
    ['{= users.ada =}', '"users" has no "ada"'],
    ['{> include key <}', 'no template "…"'],
    ['{= 1>>currency=>key =}', '"currency" takes a three-letter code such as "EUR", and was given "…"'],
    ['{= 1>>currency=>"euro" =}', '"currency" takes a three-letter code such as "EUR", and was given "euro"'],
    ['{= 1>>floatformat=>pin =}', 'and was given another number'],
    ['{= rows>>dictsort=>key =}', '"dictsort" found no item with the key "…"'],
    ['{= jobs>>dictsort=>key =}', '"…" is a function, and a key from the data never calls one'],
    ['{= cards>>dictsort=>path =}', '"…" is a function, and a key from the data never calls one'],
    ['{= users.hunger22 =}', '"users" has no "hunger22"'],
    ['{= rows>>dictsort=>"hunger22" =}', '"dictsort" found no item with the key "hunger22"'],
    ['<p {= attributes>>attrs =}>', '"attrs" cannot write the attribute "…"'],
  ])('%s', async (source, message) => {
    const logged = consoleErrors()
    const libraries = [new Library().registerModifier('fail', fail)]
    const { origin } = await DEV_APPS['Express 5']({ templates: { 'page.ptm': source }, libraries, async: true }, data)
    const { body } = await ask(`${origin}/view/page`)
    expect(body).toContain(`${message}</h1>`)
    expect(textOf(body)).not.toMatch(/hunter|987654/)
    expect(logged()).toMatch(/hunter2|987654|ada|euro/)
  })
})

test.each([
  ['{> include "./crad" <}', 'no template "shop/crad"', 'did you mean "shop/card"?'],
  ['{> set title = 1 <}\n{= titel =}', 'no variable "titel"', 'did you mean "title"?'],
  ['{> macro card(title) <}{> /macro <}\n{= card() =}', 'card(title) is given no "title"', 'pass it'],
])('the error page keeps the names in %j', async (source, finding, advice) => {
  consoleErrors()
  const { origin } = await DEV_APPS.Fastify({ templates: { 'shop/page.ptm': source, 'shop/card.ptm': '' } })
  expect((await ask(`${origin}/view/shop%2Fpage`)).body).toContain(`<h1>${finding}</h1>\n<p class="advice">${advice}`)
})

test("the error page leaves out what the app's loader threw", async () => {
  const logged = consoleErrors()
  const loader = (name) => {
    if (name.startsWith('part')) throw new Error('no row for hunter2')
  }
  const { origin } = await DEV_APPS.Fastify({ templates: { 'page.ptm': '{> include "part" <}' }, loader })
  const { body } = await ask(`${origin}/view/page`)
  expect([body.includes('could not be read'), body.includes('hunter2')]).toEqual([true, false])
  expect(logged()).toContain('hunter2')
})

describe('apps within apps', () => {
  async function expectReloads(origin, path, src, change) {
    const page = await ask(origin + path)
    expect(SCRIPT.exec(page.body)[1]).toBe(src)
    expect((await ask(origin + src)).headers['content-type']).toMatch(/^text\/javascript/)
    expect(await isStale(origin, page)).toBe(false)
    change()
    expect(await isStale(origin, page)).toBe(true)
    expect((await ask(origin + path)).body).toContain('edited')
  }

  test('Express: under a prefix, with a sub-app of its own views, and with "view cache"', async () => {
    const { at, write } = folderWith({ 'shop/page.ptm': PAGE, 'admin/page.ptm': PAGE })
    const [outer, shop, admin] = [express(), express(), express()]
    configure(shop, { root: at('shop'), dev: true })
    shop.enable('view cache').enable('strict routing')
    admin.set('views', at('admin'))
    for (const app of [shop, admin]) app.get('/page', (_req, res) => res.render('page'))
    shop.use('/admin', admin)
    const origin = await serve(outer.use('/:tenant', shop))
    await expectReloads(origin, '/a/page', '/a/_strana/reload.js', () => write('shop/page.ptm', 'edited'))
    await expectReloads(origin, "/b'&/admin/page", '/b%27%26/_strana/reload.js', () =>
      write('admin/page.ptm', 'edited'),
    )
    expect((await ask(`${origin}/a/page/`)).status).toBe(404)
  })

  test('Fastify: under a prefix, registered twice, with "production", and before a login', async () => {
    const { at, write } = folderWith({ 'shop/page.ptm': PAGE, 'admin/page.ptm': PAGE })
    const shop = async (app) => {
      await app.register(plugin, { root: at('shop'), dev: true, production: true })
      await app.register(plugin, { root: at('admin'), dev: true, propertyName: 'admin' })
      app.addHook('onRequest', async (request, reply) => {
        if (!request.url.endsWith('page')) await reply.code(401).send()
      })
      app.get('/page', (_request, reply) => reply.view('page'))
      app.get('/admin/page', (_request, reply) => reply.adminAsync('page'))
    }
    const app = Fastify()
    app.register(shop, { prefix: '/:tenant' })
    const origin = await serve(app)
    await expectReloads(origin, '/a/page', '/a/_strana/reload.js', () => write('shop/page.ptm', 'edited'))
    await expectReloads(origin, '/b/admin/page', '/b/_strana/reload.js', () => write('admin/page.ptm', 'edited'))
  })
})

test("Fastify's logger gets the fault in place of the console", async () => {
  const logged = consoleErrors()
  const lines = []
  const app = Fastify({ logger: { stream: { write: (line) => lines.push(line) } } })
  await app.register(plugin, { templates, dev: true })
  app.get('/', (_request, reply) => reply.view('broken'))
  await app.inject({ url: '/', headers: BROWSER })
  await app.inject('/_strana/reload.js')
  expect(lines.filter((line) => line.includes('no variable'))).toHaveLength(1)
  expect(lines.join()).not.toContain('_strana')
  expect(logged()).toBe('')
})

test('"dev" is refused where Strana never sees the response', () => {
  expect(() => viewEngine({ dev: true })).toThrow(/call configure/)
  expect(() => fastifyViewOptions({ dev: true })).toThrow(/own plugin/)
})
