import formBody from '@fastify/formbody'
import staticFiles from '@fastify/static'
import Fastify from 'fastify'
import strana from 'strana/fastify'
import { assetFolders } from './shop/assets.js'
import { findProduct } from './shop/catalog.js'
import { detectLanguage, LANGUAGE_HEADERS } from './shop/languages.js'
import { blankOrder, checkOrder } from './shop/orders.js'
import { listPage, productPage } from './shop/pages.js'
import { askWarehouses } from './shop/warehouses.js'
import engineOptions from './strana.config.js'

export async function buildFastifyApp({ stockReports = askWarehouses, logError = console.error, dev = false } = {}) {
  // A fault in a page that is already half sent goes to this logger, since no error page can follow.
  const app = Fastify({ logger: { level: 'error' } })
  await app.register(strana, { ...engineOptions, dev })

  for (const [prefix, root] of Object.entries(assetFolders)) {
    await app.register(staticFiles, { prefix, root, decorateReply: false })
  }
  app.addHook('onRequest', detectLanguage)
  app.addHook('onRequest', async (request, reply) => {
    const [currentPath] = request.url.split('?')
    Object.assign(reply.locals, { t: request.t, language: request.resolvedLanguage, currentPath })
    // Numbers, prices and dates follow the language too.
    reply.viewOptions.locale = request.resolvedLanguage
    reply.header('Vary', LANGUAGE_HEADERS)
  })
  await app.register(formBody)

  app.get('/', (request, reply) => {
    // htmx also asks for whole pages, as when the visitor goes back.
    const block = request.headers['hx-request-type'] === 'partial' ? 'results' : undefined
    return reply.header('Vary', `${LANGUAGE_HEADERS}, HX-Request-Type`).view('list', listPage(request.query), { block })
  })

  const withProduct = {
    async preHandler(request, reply) {
      reply.locals.product = findProduct(request.params.slug)
      if (!reply.locals.product) return notFound(request, reply)
    },
  }

  app.get('/products/:slug', withProduct, (request, reply) =>
    reply.view('product', productPage(reply.locals.product, request.query)),
  )

  app.get('/products/:slug/order', withProduct, (_request, reply) =>
    reply.view('order', { order: blankOrder, errors: {} }),
  )

  app.post('/products/:slug/order', withProduct, async (request, reply) => {
    const { product } = reply.locals
    const { order, errors, isValid } = await checkOrder(product, request.body, request.t)
    if (isValid) return reply.redirect(`/products/${product.slug}?ordered`, 303)
    return reply.code(422).view('order', { order, errors })
  })

  app.get('/stock', (_request, reply) => reply.viewStream('stock', { reports: stockReports() }))

  // The view misspells a name on purpose: see the log for how Strana reports it.
  app.get('/broken', (_request, reply) => reply.view('broken'))

  app.setNotFoundHandler(notFound)

  app.setErrorHandler((error, _request, reply) => {
    const status = error.statusCode ?? 500
    if (status >= 500) logError(error.stack)
    return reply.code(status).view('error', { status })
  })

  return app
}

function notFound(_request, reply) {
  return reply.code(404).view('not-found')
}
