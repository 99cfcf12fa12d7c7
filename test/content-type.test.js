import Fastify from 'fastify'
import { configure } from 'strana/express'
import strana from 'strana/fastify'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { get } from './support/servers.js'
import { EXPRESSES } from './support/streaming.js'
import { WAYS } from './support/ways.js'

const DATA = { x: '<b>' }
const utf8 = (type) => `${type}; charset=utf-8`

/** A file, the name that it is asked for by, and its type. */
const PAGES = [
  ['page.ptm', 'page', 'text/html'],
  ['txt.ptm', 'txt', 'text/html'],
  ['user.profile.ptm', 'user.profile', 'text/html'],
  ['v1.txt/page.ptm', 'v1.txt/page', 'text/html'],
  ['old.txt.html.ptm', 'old.txt.html', 'text/html'],
  ['robots.txt', 'robots.txt', 'text/plain'],
  ['mail.txt.ptm', 'mail.txt', 'text/plain'],
  ['mail.txt.ptm', 'mail.txt.ptm', 'text/plain'],
  ['LOUD.TXT.ptm', 'LOUD.TXT', 'text/plain'],
  ['mail.txt.dtl', 'mail.txt.dtl', 'text/plain'],
  ['app.js.ptm', 'app.js', 'text/javascript'],
  ['worker.js', 'worker.js', 'text/javascript'],
  ['data.json.ptm', 'data.json', 'application/json'],
  ['bare.json', 'bare.json', 'application/json'],
  ['site.webmanifest.ptm', 'site.webmanifest', 'application/manifest+json'],
  ['theme.css.ptm', 'theme.css', 'text/css'],
  ['feed.xml.ptm', 'feed.xml', 'application/xml'],
  ['map.xml', 'map.xml', 'application/xml'],
  ['icon.svg.ptm', 'icon.svg', 'image/svg+xml'],
  ['rows.csv.ptm', 'rows.csv', 'text/csv'],
]

describe.each(WAYS)('%s', (_, start) => {
  async function serveViews(files, options) {
    const url = await start({ root: folderWith(files).root, ...options }, ({ query, response, render }) => {
      if (query.type) response.type(query.type)
      return render(query.name, DATA)
    })
    return (name, type = '') => get(`${url}/?${new URLSearchParams({ name, type })}`)
  }

  test("takes the type from the page's name", async () => {
    const view = await serveViews(Object.fromEntries(PAGES.map(([file]) => [file, 'é'])))
    for (const [, name, type] of PAGES)
      expect([name, await view(name)]).toEqual([name, { status: 200, type: utf8(type), text: 'é' }])
  })

  test.each([
    ['.txt', 'mail', 'text/plain'],
    ['.njk', 'feed.xml', 'application/xml'],
    ['.dtl', 'mail.txt', 'text/plain'],
  ])('with the extension %s, sends %s as %s', async (extension, name, type) => {
    const view = await serveViews({ [name + extension]: '' }, { extension })
    expect(await view(name)).toMatchObject({ status: 200, type: utf8(type) })
  })

  test('sends an unescaped page as HTML only when the app asks', async () => {
    const files = { 'a.txt': '{= x =}', 'a.tex.ptm': '{= x =}', 'a.ptm': '{= x =}' }
    const view = await serveViews(files, { autoescape: (name) => name === 'a.ptm' })
    const sent = (type, text = '<b>') => ({ status: 200, type: utf8(type), text })
    expect([await view('a.txt'), await view('a.tex')]).toEqual([sent('text/plain'), sent('text/plain')])
    expect([await view('a'), await view('a.txt', utf8('text/html'))]).toEqual([
      sent('text/html', '&lt;b&gt;'),
      sent('text/html'),
    ])
    const unescaped = await serveViews(files, { autoescape: false })
    expect([await unescaped('a'), await unescaped('a.txt')]).toEqual([sent('text/html'), sent('text/plain')])
  })

  test("leaves the page's type off an error page", async () => {
    const view = await serveViews({ 'icon.svg.ptm': '{= missing =}' })
    expect(await view('icon.svg')).toMatchObject({ status: 500, type: expect.stringMatching(/^text/) })
  })
})

const templates = { 'mail.txt': '{= x =}', 'sent.ptm': '<p>sent' }

describe.each(EXPRESSES)('%s', (_, express) => {
  test('a text page that a callback keeps for itself does not label the answer', async () => {
    const app = express()
    configure(app, { templates })
    app.get('/view', (_req, res) => res.render('mail.txt', DATA, () => res.render('sent')))
    app.get('/send', (_req, res) => res.render('mail.txt', DATA, () => res.send('<p>sent')))
    for (const url of ['/view', '/send'])
      await request(app).get(url).expect('content-type', utf8('text/html')).expect('<p>sent')
  })

  test('a script outside the views is not rendered by its absolute path', async () => {
    const app = express()
    configure(app)
    const file = folderWith({ 'secret.json': '{}' }).at('secret.json')
    expect(() => app.render(file, () => {})).toThrow("Cannot find module 'json'")
  })
})

test('on Fastify, the last page of a request gives the type', async () => {
  const app = Fastify()
  await app.register(strana, { templates })
  app.get('/:first/:last', async ({ params }, reply) => {
    await reply.viewAsync(params.first, DATA)
    return reply.view(params.last, DATA)
  })
  const typeOf = async (url) => (await app.inject(url)).headers['content-type']
  expect([await typeOf('/mail.txt/sent'), await typeOf('/sent/mail.txt')]).toEqual([
    utf8('text/html'),
    utf8('text/plain'),
  ])
})
