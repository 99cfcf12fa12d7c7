import express, { type NextFunction, type Request, type Response } from 'express'
import { configure, withOptions } from 'strana/express'
import { assetFolders } from './shop/assets.js'
import { findProduct } from './shop/catalog.js'
import { services } from './shop/dashboard.js'
import { detectLanguage, LANGUAGE_HEADERS } from './shop/languages.js'
import type { ShopOptions } from './shop/options.js'
import { blankOrder, checkOrder } from './shop/orders.js'
import { listPage, productPage } from './shop/pages.js'
import { askWarehouses } from './shop/warehouses.js'
import engineOptions from './strana.config.js'

export function buildExpressApp({
  stockReports = askWarehouses,
  dashboard = services,
  logError = console.error,
  dev = false,
}: ShopOptions = {}) {
  const app = express()
  configure(app, { ...engineOptions, dev })

  // What every view sees. This comes first, since the error page needs it too.
  app.use(detectLanguage, (req, res, next) => {
    Object.assign(res.locals, { t: req.t, language: req.resolvedLanguage, currentPath: req.path })
    // Numbers, prices and dates follow the language too.
    res.viewOptions.locale = req.resolvedLanguage
    res.vary(LANGUAGE_HEADERS)
    next()
  })
  for (const [prefix, root] of Object.entries(assetFolders)) app.use(prefix, express.static(root))
  app.use(express.urlencoded())

  app.get('/', (req, res) => {
    // The live search gets one block. htmx also asks for whole pages, as when the visitor goes back.
    const block = req.get('HX-Request-Type') === 'partial' ? 'results' : undefined
    res.vary('HX-Request-Type').render('list', withOptions(listPage(req.query), { block }))
  })

  app.get('/products/:slug', (req, res, next) => {
    const product = findProduct(req.params.slug)
    if (!product) return next()
    res.render('product', productPage(product, req.query))
  })

  app.get('/products/:slug/order', (req, res, next) => {
    const product = findProduct(req.params.slug)
    if (!product) return next()
    res.render('order', { product, order: blankOrder, errors: {} })
  })

  app.post('/products/:slug/order', async (req, res, next) => {
    const product = findProduct(req.params.slug)
    if (!product) return next()
    const { order, errors, isValid } = await checkOrder(product, req.body, req.t)
    if (isValid) res.redirect(303, `/products/${product.slug}?ordered`)
    else res.status(422).render('order', { product, order, errors })
  })

  app.get('/stock', (_req, res) => res.renderStream('stock', { reports: stockReports() }))

  app.get('/dashboard', (_req, res) => res.renderStream('dashboard', dashboard))

  // The view misspells a name on purpose: see the log for how Strana reports it.
  app.get('/broken', (_req, res) => res.render('broken'))

  app.use((_req, res) => res.status(404).render('not-found'))

  app.use((error: Error & { statusCode?: number }, _req: Request, res: Response, _next: NextFunction) => {
    const status = error.statusCode ?? 500
    if (status >= 500) logError(error.stack)
    res.status(status).render('error', { status })
  })

  return app
}
