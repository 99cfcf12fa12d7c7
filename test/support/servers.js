import { once } from 'node:events'
import http from 'node:http'
import { createGunzip } from 'node:zlib'
import { onTestFinished } from 'vitest'

/** Serves an Express app or a Fastify instance on loopback until the test ends, and gives its address. */
export async function serve(app) {
  const isFastify = typeof app !== 'function'
  if (isFastify) await app.ready()
  const server = isFastify ? app.server : http.createServer(app)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** A response whose body can be read piece by piece. */
export async function openPage(url, headers) {
  const request = http.get(url, { headers, agent: false })
  const [response] = await once(request, 'response')
  const body = response.headers['content-encoding'] === 'gzip' ? response.compose(createGunzip()) : response
  const pieces = body[Symbol.asyncIterator]()
  const next = async () => (await pieces.next()).value?.toString()
  const rest = async () => {
    let text = ''
    for (let piece = await next(); piece !== undefined; piece = await next()) text += piece
    return text
  }
  return { status: response.statusCode, headers: response.headers, next, rest, leave: () => request.destroy() }
}

export async function get(url) {
  const response = await fetch(url)
  return { status: response.status, type: response.headers.get('content-type'), text: await response.text() }
}

/** Lets `count` callers go on only once all have arrived, so that their requests really overlap. */
export function barrier(count) {
  const waiting = []
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === count) for (const release of waiting.reverse()) release()
    })
}
