import Fastify from 'fastify'
import { configure, withOptions } from 'strana/express'
import strana from 'strana/fastify'
import { serve } from './servers.js'
import { EXPRESSES } from './streaming.js'

const EXPRESS_WAYS = {
  render: (res, view, data, options) => res.render(view, options ? withOptions(data, options) : data),
  'render with a callback': (res, view, data, options) =>
    res.render(view, withOptions(data, options), (error, page) => (error ? res.req.next(error) : res.send(page))),
  renderStream: (res, ...call) => res.renderStream(...call),
}

const onExpress = (express, way, async) => (options, route) => {
  const app = express()
  configure(app, { async, ...options })
  app.get('/', (req, res, next) => {
    const render = (...call) => way(res, ...call)
    Promise.resolve(route({ query: req.query, response: res, render })).catch(next)
  })
  app.use((error, _req, res, _next) => res.status(500).send(`handled ${error.message}`))
  return serve(app)
}

const onFastify = (method, more) => async (options, route) => {
  const app = Fastify()
  await app.register(strana, { ...more, ...options })
  app.get('/', ({ query }, reply) => route({ query, response: reply, render: (...call) => reply[method](...call) }))
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(`handled ${error.message}`))
  return serve(app)
}

/** Every way to answer with a view. Each takes the adapter's options and a route for `/`, and gives the server's address. */
export const WAYS = [false, true].flatMap((async) => [
  ...EXPRESSES.flatMap(([name, express]) =>
    Object.entries(EXPRESS_WAYS).map(([way, render]) => [
      `${name}'s ${way} (async: ${async})`,
      onExpress(express, render, async),
    ]),
  ),
  ...['view', 'viewAsync', 'viewStream'].map((method) => [
    `Fastify's ${method} (async: ${async})`,
    onFastify(method, { async }),
  ]),
])
