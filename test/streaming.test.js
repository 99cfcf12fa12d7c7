import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { PATIENCE } from './support/patience.js'
import { get, openPage, pending } from './support/servers.js'
import { endlessRows, STREAMING_APPS } from './support/streaming.js'

describe.each(STREAMING_APPS)('%s', (_, start) => {
  describe.each([false, true])('compressed: %s', (compress) => {
    const headers = { 'accept-encoding': 'gzip' }

    test.each(['wrapped', 'child'])('the head of %s arrives while the data is pending', async (view) => {
      const slow = pending()
      const page = await openPage((await start(view, { slow: slow.promise }, { compress })).url, headers)
      expect(page.headers['content-type']).toBe('text/html; charset=utf-8')
      expect(page.headers['content-encoding']).toBe(compress ? 'gzip' : undefined)
      expect(await page.next()).toBe('<head>u</head><p>')
      slow.resolve('<done>')
      expect(await page.rest()).toBe('&lt;done&gt;')
    })

    test('a fault before the first byte reaches the error handler', async () => {
      expect(await get((await start('child', {}, { compress })).url)).toMatchObject({
        status: 500,
        text: 'handled no-such-variable',
      })
    })

    test('a later fault is logged with its place, and cuts the connection', async () => {
      const slow = pending()
      const { url, log } = await start('wrapped', { slow: slow.promise }, { compress })
      const page = await openPage(url, headers)
      await page.next()
      slow.reject(new Error('no rows'))
      await expect(page.rest()).rejects.toThrow()
      expect(log()).toContain('wrapped.ptm:1:7: Error: no rows')
    })

    test('a client that stops reading stops the render, and one that leaves closes the iterator', async () => {
      const source = endlessRows()
      const page = await openPage((await start('rows', source, { compress })).url, headers)
      await page.next()
      for (let before = -1; source.read !== before; await sleep(200)) before = source.read
      expect(source.closed).toBe(false)
      page.leave()
      await vi.waitUntil(() => source.closed, PATIENCE)
      expect(source.read).toBeLessThan(20_000)
    })
  })

  test('an empty page ends, and so does HEAD on an endless one', async () => {
    expect(await get((await start('empty', {}, { options: { layout: false } })).url)).toEqual({
      status: 200,
      type: 'text/html; charset=utf-8',
      text: '',
    })
    const source = endlessRows()
    expect((await fetch((await start('rows', source)).url, { method: 'HEAD' })).status).toBe(200)
    await vi.waitUntil(() => source.closed, PATIENCE)
    expect(source.read).toBeLessThan(100)
  })
})
