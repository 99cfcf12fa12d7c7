import { once } from 'node:events'
import http from 'node:http'
import { createServer } from 'node:net'
import zlib from 'node:zlib'
import { onTestFinished, vi } from 'vitest'

/** Serves an Express app or a Fastify instance on loopback until the test ends, and gives its address. */
export async function serve(app) {
  const isFastify = typeof app !== 'function'
  if (isFastify) await app.ready()
  const server = isFastify ? app.server : http.createServer(app)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections?.()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

const DECODERS = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
  zstd: zlib.createZstdDecompress,
}

/** A response whose body can be read piece by piece. */
export async function openPage(url, headers) {
  const request = http.get(url, { headers, agent: false })
  const [response] = await once(request, 'response')
  const decoder = DECODERS[response.headers['content-encoding']]
  const body = decoder ? response.compose(decoder()) : response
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

/** A promise, with the functions that settle it. */
export function pending() {
  const outcome = {}
  outcome.promise = new Promise((resolve, reject) => Object.assign(outcome, { resolve, reject }))
  return outcome
}

/** Holds back `console.error` until the test ends, and gives what it has been told. */
export function consoleErrors() {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  return () => logged.mock.calls.join('')
}
