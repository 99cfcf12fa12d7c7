import formBody from '@fastify/formbody'
import staticFiles from '@fastify/static'
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify'
import strana from 'strana/fastify'
import { assetFolders } from './shop/assets.js'
import { findProduct } from './shop/catalog.js'
import { services } from './shop/dashboard.js'
import type { Fields } from './shop/input.js'
import { detectLanguage, LANGUAGE_HEADERS } from './shop/languages.js'
import type { ShopOptions } from './shop/options.js'
import { blankOrder, checkOrder } from './shop/orders.js'
import { listPage, productPage } from './shop/pages.js'
import { askWarehouses } from './shop/warehouses.js'
import engineOptions from './strana.config.js'

interface ProductRoute {
  Params: { slug: string }
  Querystring: Fields
  Body: Fields | undefined
}

export async function buildFastifyApp({
  stockReports = askWarehouses,
  dashboard = services,
  logError = console.error,
  dev = false,
}: ShopOptions = {}) {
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

  app.get<{ Querystring: Fields }>('/', (request, reply) => {
    // The live search gets one block. htmx also asks for whole pages, as when the visitor goes back.
    const block = request.headers['hx-request-type'] === 'partial' ? 'results' : undefined
    return reply.header('Vary', `${LANGUAGE_HEADERS}, HX-Request-Type`).view('list', listPage(request.query), { block })
  })

  app.get<ProductRoute>('/products/:slug', (request, reply) => {
    const product = findProduct(request.params.slug)
    return product ? reply.view('product', productPage(product, request.query)) : notFound(request, reply)
  })

  app.get<ProductRoute>('/products/:slug/order', (request, reply) => {
    const product = findProduct(request.params.slug)
    return product ? reply.view('order', { product, order: blankOrder, errors: {} }) : notFound(request, reply)
  })

  app.post<ProductRoute>('/products/:slug/order', async (request, reply) => {
    const product = findProduct(request.params.slug)
    if (!product) return notFound(request, reply)
    const { order, errors, isValid } = await checkOrder(product, request.body, request.t)
    if (isValid) return reply.redirect(`/products/${product.slug}?ordered`, 303)
    return reply.code(422).view('order', { product, order, errors })
  })

  app.get('/stock', (_request, reply) => reply.viewStream('stock', { reports: stockReports() }))

  app.get('/dashboard', (_request, reply) => reply.viewStream('dashboard', dashboard))

  // The view misspells a name on purpose: see the log for how Strana reports it.
  app.get('/broken', (_request, reply) => reply.view('broken'))

  app.setNotFoundHandler(notFound)

  app.setErrorHandler((error: FastifyError, _request, reply) => {
    const status = error.statusCode ?? 500
    if (status >= 500) logError(error.stack)
    return reply.code(status).view('error', { status })
  })

  return app
}

function notFound(_request: FastifyRequest, reply: FastifyReply) {
  return reply.code(404).view('not-found')
}
