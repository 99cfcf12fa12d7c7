import fastifyCompress from '@fastify/compress'
import compression from 'compression'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { configure } from 'strana/express'
import strana from 'strana/fastify'
import { consoleErrors, serve } from './servers.js'

export const EXPRESSES = [
  ['Express 4', express4],
  ['Express 5', express5],
]

export const templates = {
  'layout.ptm': '<head>{= user =}</head>{= body =}',
  'base.ptm': '<head>{= user =}</head>{> block main <}{> /block <}',
  'wrapped.ptm': '<p>{= slow =}',
  'child.ptm': '{> extends "base" <}{> block main <}<p>{= slow =}{> /block <}',
  'rows.ptm': '{> for row in rows <}{= row =}{> /for <}',
  'empty.ptm': '',
}

const withExpress =
  (express) =>
  async (view, data, { compress, options } = {}) => {
    const log = consoleErrors()
    const app = express()
    configure(app, { templates, layout: 'layout' })
    if (compress) app.use(compression())
    app.get('/', (_req, res) => {
      res.locals.user = 'u'
      res.renderStream(view, data, options)
    })
    app.use((error, _req, res, _next) => res.status(500).send(`handled ${error.code}`))
    return { url: await serve(app), app, log }
  }

export async function withFastify(view, data, { compress, options, server, before } = {}) {
  const lines = []
  const app = Fastify({ ...server, logger: { level: 'error', stream: { write: (line) => lines.push(line) } } })
  if (compress) await app.register(fastifyCompress)
  await app.register(strana, { templates, layout: 'layout' })
  app.get('/', async (_request, reply) => {
    await before?.(reply)
    reply.locals.user = 'u'
    return reply.viewStream(view, data, options)
  })
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(`handled ${error.code}`))
  return { url: await serve(app), app, log: () => lines.join('') }
}

/** Each starts a server that streams one view at `/`. */
export const STREAMING_APPS = [
  ...EXPRESSES.map(([name, express]) => [name, withExpress(express)]),
  ['Fastify', withFastify],
]

export function endlessRows() {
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
