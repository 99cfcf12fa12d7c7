import { Transform } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import zlib from 'node:zlib'
import fastifyCompress from '@fastify/compress'
import Fastify from 'fastify'
import strana from 'strana/fastify'
import { describe, expect, test } from 'vitest'
import { openPage, pending, serve } from './support/servers.js'

const HEAD = '<!doctype html>'
const templates = {
  'page.ptm': `${HEAD}{= first =}{= second =}`,
  'early.ptm': `${HEAD}{> flush <}{= missing =}`,
  'tiny.ptm': '<p>{= first =}',
}

async function start(options, route = {}, view = 'page') {
  const [first, second] = [pending(), pending()]
  const app = Fastify()
  await app.register(fastifyCompress, options)
  await app.register(strana, { templates })
  app.get('/', route, (_request, reply) => reply.viewStream(view, { first: first.promise, second: second.promise }))
  app.setErrorHandler((error, _request, reply) => reply.code(500).send({ handled: error.code }))
  const url = await serve(app)
  return { first, second, open: (accepted) => openPage(url, { 'accept-encoding': accepted }) }
}

async function expectEachPart(page, { first, second }, change = (part) => part) {
  expect(await page.next()).toBe(change(HEAD))
  first.resolve('a')
  expect(await page.next()).toBe(change('a'))
  second.resolve('b')
  expect(await page.rest()).toBe(change('b'))
}

const shouting = () =>
  new Transform({ transform: (part, _, done) => setImmediate(done, null, String(part).toUpperCase()) })
const pipingHook = async (_request, _reply, payload) => payload.pipe?.(shouting()) ?? payload

test.each([
  [{}, {}, 'gzip', 'gzip'],
  [{}, {}, 'deflate', 'deflate'],
  [{}, {}, 'gzip, deflate, br', 'br'],
  [{}, {}, 'zstd', zlib.createZstdCompress && 'zstd'],
  [{}, {}, 'identity', undefined],
  [{ encodings: ['deflate'] }, {}, 'gzip, deflate', 'deflate'],
  [{ encodings: ['br'] }, {}, 'gzip', undefined],
  [{ global: false }, {}, 'gzip', undefined],
  [{}, { compress: false }, 'gzip', undefined],
  [{ global: false }, { compress: { encodings: ['gzip'] } }, 'gzip, br', 'gzip'],
])(
  'with %j on a route with %j, a client that takes %s gets each part at once as %s',
  async (options, route, accepted, encoding) => {
    const server = await start(options, route)
    const page = await server.open(accepted)
    expect(page.headers['content-encoding']).toBe(encoding)
    await expectEachPart(page, server)
  },
)

test('its own compressor does the work', async () => {
  const made = []
  const createGzip = (options) => made[made.push(zlib.createGzip(options)) - 1]
  const server = await start({ zlib: { createGzip } })
  await expectEachPart(await server.open('gzip'), server)
  expect(made.map(({ bytesWritten }) => bytesWritten)).toEqual([`${HEAD}ab`.length])
})

test('onUnsupportedEncoding answers only those who take none of its encodings', async () => {
  const onUnsupportedEncoding = (encoding, _request, reply) => {
    reply.code(406)
    return `no ${encoding}`
  }
  const server = await start({ encodings: ['br'], onUnsupportedEncoding })
  const refused = await server.open('gzip')
  expect([refused.status, await refused.rest()]).toEqual([406, 'no gzip'])
  await expectEachPart(await server.open('br'), server)
})

test('an onSend hook gets the page as it is, and what it makes is sent at once', async () => {
  const server = await start({}, { onSend: pipingHook })
  const page = await server.open('gzip')
  expect(page.headers['content-encoding']).toBe('gzip')
  await expectEachPart(page, server, (part) => part.toUpperCase())
})

test('an onSend hook can read the whole page', async () => {
  const server = await start({ threshold: 0 }, { onSend: async (_request, _reply, page) => `${await text(page)}!` })
  server.first.resolve('a')
  server.second.resolve('b')
  const page = await server.open('gzip')
  expect([page.headers['content-encoding'], await page.rest()]).toEqual(['gzip', `${HEAD}ab!`])
})

describe.each([
  ['no hook', {}],
  ['a hook that pipes', { onSend: pipingHook }],
  ['a hook that waits', { onSend: (_request, _reply, payload) => nextTurn(payload) }],
])('with %s', (_, route) => {
  test('a fault while the first part is in the compressor gives an error page that can be read', async () => {
    const page = await (await start({}, { ...route }, 'early')).open('gzip')
    expect([page.status, page.headers['content-type'], await page.rest()]).toEqual([
      500,
      'application/json; charset=utf-8',
      '{"handled":"no-such-variable"}',
    ])
  })

  test('a later fault cuts the connection', async () => {
    const server = await start({}, { ...route })
    const page = await server.open('gzip')
    await page.next()
    server.first.reject(new Error('no rows'))
    await expect(page.rest()).rejects.toThrow()
  })
})

test('a start that is too short for the plugin to look at goes out with the next part', async () => {
  const server = await start({}, {}, 'tiny')
  setTimeout(server.first.resolve, 50, 'a')
  expect(await (await server.open('gzip')).rest()).toBe('<p>a')
})
