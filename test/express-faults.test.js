import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import compression from 'compression'
import timeout from 'connect-timeout'
import session from 'express-session'
import strana, { configure } from 'strana/express'
import request from 'supertest'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { PATIENCE } from './support/patience.js'
import { consoleErrors, get, openPage, pending, serve } from './support/servers.js'
import { EXPRESSES, endlessRows, templates } from './support/streaming.js'

// Each of these would end a real process.
let fatal
const record = (error) => fatal.push(error)
beforeEach(() => {
  fatal = []
  process.on('unhandledRejection', record).on('uncaughtException', record)
})
afterEach(async () => {
  await sleep(20)
  process.off('unhandledRejection', record).off('uncaughtException', record)
  expect(fatal).toEqual([])
})

const failing = () => ({ shop: { lists: [new Map([['rows', Promise.reject(new Error('no rows'))]])] } })
const handler = (error, _req, res, _next) => res.status(error.status ?? 500).send(`handled ${error.message}`)

describe.each(EXPRESSES)('%s', (_, express) => {
  function appWith(options) {
    const app = express()
    configure(app, { templates, ...options })
    return app
  }

  describe.each([
    ['renderStream', false, (res, view, data) => res.renderStream(view, data)],
    ['render', true, (res, view, data) => res.render(view, data)],
    ['render with a callback', true, (res, view, data) => res.render(view, data, res.req.next)],
  ])('%s', (_, async, render) => {
    test.each(['missing', 'missing.unknown', '../outside'])('survives rejections in the data of %s', async (view) => {
      const { at } = folderWith({ 'views/missing.unknown': '', 'outside.ptm': '' })
      const app = appWith({ async, root: at('views') })
      const route = (_req, res) => {
        res.locals.inLocals = failing()
        render(res, view, failing())
      }
      app.get('/', route).use('/sub', express().set('views', at('views')).get('/', route))
      // The error page is a render too, and must not pass for the one that never began.
      app.use((_error, _req, res, _next) => res.status(500).render('wrapped', { slow: 'sorry' }))
      for (const url of ['/', '/sub']) await request(app).get(url).expect(500, '<p>sorry')
    })
  })

  test("options in the place of res.render's callback", async () => {
    const app = appWith().get('/', (_req, res) => res.render('wrapped', { slow: 1 }, { block: 'a' }))
    await request(app.use(handler))
      .get('/')
      .expect(500, /handled .* withOptions/)
  })

  test('app.render survives them too', async () => {
    const error = await new Promise((resolve) => appWith({ async: true }).render('missing', failing(), resolve))
    expect(error.message).toContain('Failed to lookup view')
  })

  describe.each([
    ['alone', []],
    ['with compression', [compression({ threshold: 0 })]],
    ['with a session', [session({ secret: 'test', resave: true, saveUninitialized: true })]],
  ])('after connect-timeout has answered, %s', (_, middleware) => {
    const atOnce = (outcome) => outcome()
    test.each([
      ['renderStream', 'resolve', atOnce],
      ['renderStream', 'resolve', setImmediate],
      ['renderStream', 'reject', atOnce],
      ['render', 'resolve', atOnce],
      ['render', 'reject', atOnce],
    ])('%s adds nothing when its data goes on to %s (%#)', async (method, settle, when) => {
      consoleErrors()
      const slow = pending()
      const app = appWith({ async: true }).use(timeout(10), ...middleware)
      app.get('/', (_req, res) => res[method]('rows', { rows: slow.promise }))
      app.use((error, req, res, next) => {
        handler(error, req, res, next)
        when(() => slow[settle](['late']))
      })
      expect(await get(await serve(app))).toMatchObject({ status: 503, text: 'handled Response timeout' })
    })

    test.each([
      ['renderStream', 'wrapped'],
      ['renderStream', 'missing'],
      ['render', 'wrapped'],
    ])('nor does a call of %s for %s', async (method, view) => {
      consoleErrors()
      const app = appWith().use(timeout(10), ...middleware)
      app.get('/', (req, res) => req.on('timeout', () => res[method](view, { slow: 'late' })))
      app.use((error, req, res, next) => {
        handler(error, req, res, next)
        res[method](view, { slow: 'late' })
      })
      expect(await get(await serve(app))).toMatchObject({ status: 503, text: 'handled Response timeout' })
    })
  })

  test('a stream that a timer ends part-way stops, and closes its iterator', async () => {
    const source = endlessRows()
    const app = appWith().get('/', (_req, res) => {
      res.renderStream('rows', source)
      setTimeout(() => res.end('!'), 20)
    })
    expect((await get(await serve(app))).text.at(-1)).toBe('!')
    await vi.waitUntil(() => source.closed, PATIENCE)
  })

  test('a stream follows what the app has written itself', async () => {
    const app = appWith().get('/', (_req, res) => {
      res.type('html').write('<!doctype html>')
      res.renderStream('wrapped', { slow: nextTurn('end') })
    })
    expect(await (await openPage(await serve(app))).rest()).toBe('<!doctype html><p>end')
  })

  test.each([
    ['renderStream', 'missing'],
    ['renderStream', 'wrapped'],
    ['render', 'wrapped'],
  ])('and if %s of %s then fails, the client is not left waiting', async (method, view) => {
    const log = consoleErrors()
    const app = appWith().get('/', (_req, res) => {
      res.write('<!doctype html>')
      res[method](view)
    })
    await expect(get(await serve(app))).rejects.toThrow()
    expect(log()).toContain(view)
  })

  test.each(['wrapped', 'rows'])('with async, a callback for %s that throws is called once', async (view) => {
    const callback = vi.fn(() => {
      throw new Error('from the callback')
    })
    const app = appWith({ async: true }).get('/', (_req, res) => res.render(view, { slow: 1 }, callback))
    await request(app.use(handler)).get('/').expect(500, 'handled from the callback')
    expect(callback).toHaveBeenCalledOnce()
  })

  test('and where there is no request to fail, what it throws is logged', async () => {
    const log = consoleErrors()
    const app = express().engine('ptm', strana({ async: true }))
    const callback = vi.fn(() => {
      throw new Error('from the callback')
    })
    app.render(folderWith({ 'page.ptm': '' }).at('page.ptm'), callback)
    await vi.waitUntil(() => log().includes('from the callback'), PATIENCE)
    expect(callback).toHaveBeenCalledOnce()
  })

  test.each([
    ['application/xml', 'application/xml; charset=utf-8'],
    ['text/plain; charset=latin1', 'text/plain; charset=utf-8'],
  ])('renderStream sends the preset type %s as %s, as render does', async (preset, expected) => {
    const app = appWith().get('/:method', (req, res) =>
      res.setHeader('Content-Type', preset)[req.params.method]('wrapped', { slow: 'é' }),
    )
    for (const url of ['/render', '/renderStream']) await request(app).get(url).expect('content-type', expected)
  })

  test.each([
    ['ETag', 'If-None-Match', '"v1"', '"v0"'],
    ['Last-Modified', 'If-Modified-Since', 'Mon, 01 Jan 2024 00:00:00 GMT', 'Sun, 01 Jan 2023 00:00:00 GMT'],
  ])('renderStream answers a matching %s with 304, and renders nothing', async (header, condition, current, stale) => {
    const slow = vi.fn(() => 'page')
    const app = appWith().get('/', (_req, res) =>
      res.set(header, current).renderStream('wrapped', { slow, ...failing() }),
    )
    const { headers } = await request(app).get('/').set(condition, current).expect(304, '').expect(header, current)
    expect([headers['content-type'], slow.mock.calls]).toEqual([undefined, []])
    await request(app).get('/').set(condition, stale).expect(200, '<p>page')
  })
})
