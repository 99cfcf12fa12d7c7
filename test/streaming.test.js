import { setTimeout as sleep } from 'node:timers/promises'
import fastifyCompress from '@fastify/compress'
import compression from 'compression'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { configure } from 'strana/express'
import strana from 'strana/fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { get, openPage, serve } from './support/servers.js'

const templates = {
  'layout.ptm': '<head>{= user =}</head>{= body =}',
  'base.ptm': '<head>{= user =}</head>{> block main <}{> /block <}',
  'wrapped.ptm': '<p>{= slow =}',
  'child.ptm': '{> extends "base" <}{> block main <}<p>{= slow =}{> /block <}',
  'rows.ptm': '{> for row in rows <}{= row =}{> /for <}',
  'empty.ptm': '',
}

const withExpress = (express) => async (compress, view, data, options) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const app = express()
  configure(app, { templates, layout: 'layout' })
  if (compress) app.use(compression())
  app.get('/', (_req, res) => {
    res.locals.user = 'u'
    res.renderStream(view, data, options)
  })
  app.use((error, _req, res, _next) => res.status(500).send(`handled ${error.code}`))
  return { url: await serve(app), log: () => logged.mock.calls.join('') }
}

async function withFastify(compress, view, data, options) {
  const lines = []
  const app = Fastify({ logger: { level: 'error', stream: { write: (line) => lines.push(line) } } })
  if (compress) await app.register(fastifyCompress)
  await app.register(strana, { templates, layout: 'layout' })
  app.get('/', async (_request, reply) => {
    reply.locals.user = 'u'
    return reply.viewStream(view, data, options)
  })
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(`handled ${error.code}`))
  return { url: await serve(app), log: () => lines.join('') }
}

function pending() {
  const outcome = {}
  outcome.promise = new Promise((resolve, reject) => Object.assign(outcome, { resolve, reject }))
  return outcome
}

function endlessRows() {
  const state = { read: 0, closed: false }
  async function* generate() {
    try {
      // Random, so that compression cannot shrink it into the socket's buffers.
      for (; ; state.read++) yield Buffer.from(crypto.getRandomValues(new Uint8Array(3000))).toString('base64')
    } finally {
      state.closed = true
    }
  }
  return Object.assign(state, { rows: generate() })
}

describe.each([
  ['Express 4', withExpress(express4)],
  ['Express 5', withExpress(express5)],
  ['Fastify', withFastify],
])('%s', (_, start) => {
  describe.each([false, true])('compressed: %s', (compress) => {
    const headers = { 'accept-encoding': 'gzip' }

    test.each(['wrapped', 'child'])('the head of %s arrives while the data is pending', async (view) => {
      const slow = pending()
      const page = await openPage((await start(compress, view, { slow: slow.promise })).url, headers)
      expect(page.headers['content-type']).toBe('text/html; charset=utf-8')
      expect(page.headers['content-encoding']).toBe(compress ? 'gzip' : undefined)
      expect(await page.next()).toBe('<head>u</head><p>')
      slow.resolve('<done>')
      expect(await page.rest()).toBe('&lt;done&gt;')
    })

    test('a fault before the first byte reaches the error handler', async () => {
      expect(await get((await start(compress, 'child', {})).url)).toMatchObject({
        status: 500,
        text: 'handled no-such-variable',
      })
    })

    test('a later fault is logged with its place, and cuts the connection', async () => {
      const slow = pending()
      const { url, log } = await start(compress, 'wrapped', { slow: slow.promise })
      const page = await openPage(url, headers)
      await page.next()
      slow.reject(new Error('no rows'))
      await expect(page.rest()).rejects.toThrow()
      expect(log()).toContain('wrapped.ptm:1:7: Error: no rows')
    })

    test('a client that stops reading stops the render, and one that leaves closes the iterator', async () => {
      const source = endlessRows()
      const page = await openPage((await start(compress, 'rows', source)).url, headers)
      await page.next()
      for (let before = -1; source.read !== before; await sleep(200)) before = source.read
      expect(source.closed).toBe(false)
      page.leave()
      await vi.waitUntil(() => source.closed, 30_000)
      expect(source.read).toBeLessThan(20_000)
    })
  })

  test('an empty page ends, and so does HEAD on an endless one', async () => {
    expect(await get((await start(false, 'empty', {}, { layout: false })).url)).toEqual({
      status: 200,
      type: 'text/html; charset=utf-8',
      text: '',
    })
    const source = endlessRows()
    expect((await fetch((await start(false, 'rows', source)).url, { method: 'HEAD' })).status).toBe(200)
    await vi.waitUntil(() => source.closed, 30_000)
    expect(source.read).toBeLessThan(100)
  })
})

test.each([
  [{}, 'gzip, deflate, br', 'gzip'],
  [{}, 'br', undefined],
  [{ global: false }, 'gzip', undefined],
])(
  '@fastify/compress with %j, for a client that takes %s, streams with the encoding %s',
  async (options, accepted, encoding) => {
    const app = Fastify()
    await app.register(fastifyCompress, options)
    await app.register(strana, { templates })
    app.get('/', (_request, reply) => reply.viewStream('wrapped', { slow: pending().promise }))
    const page = await openPage(await serve(app), { 'accept-encoding': accepted })
    expect([page.headers['content-encoding'], await page.next()]).toEqual([encoding, '<p>'])
  },
)
