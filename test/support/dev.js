import http from 'node:http'
import { text } from 'node:stream/consumers'
import fastifyCompress from '@fastify/compress'
import compression from 'compression'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import helmet from 'helmet'
import { configure, withOptions } from 'strana/express'
import plugin from 'strana/fastify'
import { onTestFinished } from 'vitest'

/** The headers with which a browser opens a page. */
export const BROWSER = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8', 'sec-fetch-dest': 'document' }

export const SCRIPT = /<script async src="([^"]*)" data-version="([^"]*)"><\/script>/

/** Unlike `fetch`, it sends only the headers that it is given. */
export function ask(url, headers = BROWSER, method = 'GET') {
  return new Promise((resolve, reject) => {
    const respond = (response) =>
      text(response).then((body) => resolve({ status: response.statusCode, headers: response.headers, body }), reject)
    http.request(url, { headers, method, agent: false }, respond).on('error', reject).end()
  })
}

const onExpress = (express) => async (options, data, port) => {
  const app = express()
  app.use(helmet(), compression({ threshold: 0 }))
  app.use((req, res, next) => {
    res.set(req.query.header ? JSON.parse(req.query.header) : {})
    next()
  })
  app.all('/view/:name', (req, res) => res.render(req.params.name, withOptions(data(), { block: req.query.block })))
  app.all('/stream/:name', (req, res) => res.renderStream(req.params.name, data()))
  app.get('/string/:name', (req, res) =>
    res.render(req.params.name, data(), (error, html) => res.json(error?.code ?? html)),
  )
  app.use((_req, res) => res.status(404).send('not found'))
  app.use((error, _req, res, _next) => res.status(503).send(`handled ${error.code}`))
  configure(app, options)
  const server = await new Promise((resolve) => {
    const listening = app.listen(port, '127.0.0.1', () => resolve(listening))
  })
  return { server, close: () => new Promise((resolve) => server.close(resolve)) }
}

async function onFastify(options, data, port) {
  const app = Fastify()
  const setHeaders = helmet()
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(request.query.header ? JSON.parse(request.query.header) : {})
    setHeaders(request.raw, reply.raw, done)
  })
  await app.register(fastifyCompress, { threshold: 0 })
  await app.register(plugin, options)
  app.all('/view/:name', ({ params, query }, reply) => reply.view(params.name, data(), { block: query.block }))
  app.all('/stream/:name', ({ params }, reply) => reply.viewStream(params.name, data()))
  app.get('/returned/:name', ({ params }, reply) => reply.viewAsync(params.name, data()))
  app.get('/string/:name', async ({ params }, reply) =>
    JSON.stringify(await reply.viewAsync(params.name, data()).catch((error) => error.code)),
  )
  app.setErrorHandler((error, _request, reply) => reply.code(503).send(`handled ${error.code}`))
  await app.listen({ port, host: '127.0.0.1' })
  return { server: app.server, close: () => app.close() }
}

/** Each starts an app with helmet, compression and `dev`, which renders the view that the path names. */
export const DEV_APPS = Object.fromEntries(
  Object.entries({ 'Express 5': onExpress(express5), 'Express 4': onExpress(express4), Fastify: onFastify }).map(
    ([name, listen]) => [
      name,
      async (options, data = () => ({}), port = 0) => {
        const { server, close } = await listen({ dev: true, ...options }, data, port)
        onTestFinished(() => {
          server.closeAllConnections()
          server.close()
        })
        return { origin: `http://127.0.0.1:${server.address().port}`, close }
      },
    ],
  ),
)
