import { once } from 'node:events'
import http2 from 'node:http2'
import https from 'node:https'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import tls from 'node:tls'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { behindNginx, nginx } from './support/nginx.js'
import { PATIENCE } from './support/patience.js'
import { reportMissing } from './support/programs.js'
import { openPage, pending } from './support/servers.js'
import { endlessRows, STREAMING_APPS, withFastify } from './support/streaming.js'

if (!nginx) reportMissing('nginx', 'there is no nginx on PATH')

const HEAD = '<head>u</head><p>'

/** Asks for `/` in HTTP/1.0, calls `onHead` once the page has begun, and gives how the connection ended. */
async function overHttp10(socket, onHead) {
  let text = ''
  socket.on('data', (piece) => {
    text += piece
    if (text.endsWith(HEAD)) onHead()
  })
  socket.write('GET / HTTP/1.0\r\n\r\n')
  const ending = await once(socket, 'end').then(
    () => 'closed',
    (error) => error.code,
  )
  return [text.split('\r\n\r\n')[1], ending]
}

/** A shared key stands in for a certificate. */
const PSK = { ciphers: 'PSK', maxVersion: 'TLSv1.2' }
const KEY = Buffer.alloc(16, 1)

async function connectWithTls(app) {
  const server = https.createServer({ ...PSK, pskCallback: () => KEY }, app.routing ?? app)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  return tls.connect(server.address().port, '127.0.0.1', {
    ...PSK,
    pskCallback: () => ({ psk: KEY, identity: 'test' }),
    checkServerIdentity: () => undefined,
  })
}

describe.each(STREAMING_APPS)('%s', (_, start) => {
  describe.each([
    ['TCP', ({ url }) => net.connect(new URL(url).port, '127.0.0.1')],
    ['TLS', ({ app }) => connectWithTls(app)],
  ])('HTTP/1.0 over %s', (_, connect) => {
    test.each([
      ['resolve', [`${HEAD}end`, 'closed']],
      ['reject', [HEAD, 'ECONNRESET']],
    ])('when the data goes on to %s, gives %j', async (settle, expected) => {
      const slow = pending()
      const socket = await connect(await start('wrapped', { slow: slow.promise }))
      expect(await overHttp10(socket, () => slow[settle]('end'))).toEqual(expected)
    })
  })

  describe.skipIf(!nginx).each(['', 'proxy_buffering off;', 'proxy_http_version 1.1;'])(
    'behind nginx with "%s"',
    (directives) => {
      async function fetchSettling(settle) {
        // Called when the render gets there. The wait lets the head go out first.
        const data = { slow: () => sleep(100, 'end').then((value) => Promise[settle](value)) }
        const page = await openPage(await behindNginx((await start('wrapped', data)).url, directives))
        return [page.status, await page.rest()]
      }

      test('a whole page arrives', async () => {
        expect(await fetchSettling('resolve')).toEqual([200, `${HEAD}end`])
      })

      test('half a page is an error', async () => {
        await expect(fetchSettling('reject')).rejects.toMatchObject({ code: 'ECONNRESET' })
      })
    },
  )
})

describe.each([false, true])('Fastify over HTTP/2 (compressed: %s)', (compress) => {
  async function start(view, data, before) {
    const { url, log } = await withFastify(view, data, { compress, before, server: { http2: true } })
    const session = http2.connect(url)
    onTestFinished(() => session.destroy())
    return { log, ask: () => session.request({ 'accept-encoding': 'gzip' }).on('error', () => {}) }
  }
  const closed = (stream) => new Promise((resolve) => stream.resume().on('close', () => resolve(stream.rstCode)))

  test('a later fault resets its stream, and the connection serves the next', async () => {
    const slow = pending()
    const data = { slow: slow.promise }
    const { ask, log } = await start('wrapped', data)
    const stream = ask()
    await once(stream, 'data')
    slow.reject(new Error('no rows'))
    expect(await closed(stream)).toBe(http2.constants.NGHTTP2_INTERNAL_ERROR)
    expect(log()).toContain('wrapped.ptm:1:7: Error: no rows')
    data.slow = 'here'
    expect(await closed(ask())).toBe(http2.constants.NGHTTP2_NO_ERROR)
  })

  test('a client that left before viewStream has the iterator closed', async () => {
    const source = endlessRows()
    const { ask } = await start('rows', source, async (reply) => {
      stream.close(http2.constants.NGHTTP2_CANCEL)
      await once(reply.raw, 'close')
    })
    const stream = ask()
    await vi.waitUntil(() => source.closed, PATIENCE)
    expect(source.read).toBeLessThan(100)
  })

  test('so does one that leaves part-way', async () => {
    const source = endlessRows()
    const stream = (await start('rows', source)).ask()
    await once(stream, 'data')
    expect(source.closed).toBe(false)
    stream.close(http2.constants.NGHTTP2_CANCEL)
    await vi.waitUntil(() => source.closed, PATIENCE)
  })
})
