const SHARED = `import type { AnyView } from 'strana'
import type { User } from './types.js'
declare const user: User
declare const computed: string
`

/** Programs that `tsc` accepts only if each line after a `@ts-expect-error` is an error, and no other is. */
export const ROUTES = {
  'pages/shop/index.ptm': `{> import type { Page as Rows, User } from "../../src/types.js" <}{> import type * as app from "@/types.js" <}
    {> props User: User, rows?: Rows<app.Order>, site: string, page = 1, key?: \`\${User["age"]}px\`, paid?: import("../../src/types.js").Payment <}`,
  'pages/base.ptm': '{> props title: string, lang: string <}{> block main <}{> /block <}',
  'pages/child.ptm': '{> extends "base" <}{> props n: number <}{> set lang = "en" <}',
  'pages/about.ptm': '{> props site: string, note?: string <}',
  'pages/form.ptm': '{> props csrf: string <}',
  'pages/untyped.ptm': '{= anything =}',
  'pages/loose-child.ptm': '{> extends "untyped" <}{> props n: number <}',
  'src/engine.ts': `import { Engine } from 'strana'
${SHARED}
const engine = new Engine()
engine.render('shop/index', { User: user, page: 2, key: '1px', rows: { rows: user.orders, next: null } })
engine.render('shop/index.ptm', { User: user, site: 'mine', viewer: user, page: undefined }, { block: computed })
engine.render('child', { n: 1, title: 'a' })
engine.render('about')
engine.render('child', { row: 1 }, { block: 'main' })
engine.render('child', {}, { block: ['main', 'main'] })
engine.render('child', {}, { block: [computed] })
engine.render('child', { n: 1, title: 'a' }, { block: computed ? 'main' : undefined })
// @ts-expect-error: no such block
engine.render('child', { n: 1, title: 'a' }, { block: 'mian' })
// @ts-expect-error: one of them is no block
engine.stream('child', {}, { block: ['main', 'mian'] })
// @ts-expect-error: a fragment of no view
engine.render('abuot', {}, { block: 'main' })
// @ts-expect-error: a whole page needs its data
engine.render('child', { n: 1 }, { layout: false })
engine.render('about', null, { layout: false })
engine.render('untyped', { any: 1 })
engine.render('loose-child', { n: 1, anything: 1 })
engine.render({ raw: 'text' }, { any: 1 })
engine.render(computed as AnyView, { any: 1 })
// @ts-expect-error: no such view
engine.render('abuot')
// @ts-expect-error: a computed name
engine.render(computed, {})
// @ts-expect-error: no data
engine.renderBytes('shop/index')
// @ts-expect-error: a wrong type
engine.renderAsync('shop/index', { User: user.name })
// @ts-expect-error: a wrong type inside a generic one
engine.render('shop/index', { User: user, rows: { rows: [1], next: null } })
// @ts-expect-error: a default gives the type
engine.render('shop/index', { User: user, page: '2' })
// @ts-expect-error: a template literal type
engine.render('shop/index', { User: user, key: 'wide' })
// @ts-expect-error: an inline import
engine.render('shop/index', { User: user, paid: { kind: 'card' } })
// @ts-expect-error: a misspelt optional prop
engine.stream('about', { noet: 'a' })
// @ts-expect-error: a misspelt optional prop, beside all that is required
engine.render('shop/index', { User: user, pgae: 2 })
// @ts-expect-error: the parent's prop
engine.render('child', { n: 1 })
// @ts-expect-error: its own prop
engine.render('loose-child', { anything: 1 })
`,
  'src/express.ts': `import express, { type ErrorRequestHandler, type NextFunction, type Request, type RequestHandler, type Response } from 'express'
import { withOptions } from 'strana/express'
${SHARED}
const app = express()
app.use(express.json())
app.get('/:id', (req, res) => {
  res.render('shop', { User: user, page: req.params.id.length + Number(req.query['page']) })
  res.render('form')
  // @ts-expect-error: a misspelt optional prop
  res.render('shop', { User: user, pgae: 2 })
  res.render('child', withOptions({ row: 1 }, { block: 'main' }))
  res.renderStream('child', { row: 1 }, { block: ['main'] })
  res.render('child', withOptions({ row: 1 }, { block: computed }))
  // @ts-expect-error: no such block
  res.render('child', withOptions({ n: 1, title: 'a' }, { block: ['main', 'mian'] }))
  // @ts-expect-error: this view has no blocks
  res.render('untyped', withOptions({}, { block: 'main' }))
  // @ts-expect-error: no such block
  res.renderStream('child', {}, { block: 'mian' })
  // @ts-expect-error: a whole page needs its data
  res.render('child', withOptions({ n: 1 }, { layout: false }))
  res.render('about', (error, html) => [error.message, html.length])
  res.render('child', withOptions({ n: 1, title: 'a' }, { block: 'main' }))
  res.renderStream('child', { n: 1, title: 'a' }, { block: 'main' })
  res.render(computed as AnyView, { any: 1 })
  res.locals.viewer = user
  // @ts-expect-error: a wrong local
  res.locals.site = 1
  // @ts-expect-error: no such view
  res.render('abuot')
  // @ts-expect-error: no data
  res.status(404).render('child')
  // @ts-expect-error: a wrong type
  res.renderStream('child', { n: '1', title: 'a' })
})
express.Router().use((_req, res, next) => {
  // @ts-expect-error: missing data
  res.render('child', { n: 1 })
  next()
})
app.route('/').post((_req, res) => {
  // @ts-expect-error: no such view
  res.render('abuot')
})
app.use((_error: Error, _req: Request, res: Response, _next: NextFunction) => {
  // @ts-expect-error: no such view
  res.render('eror')
})
const passOn = (res: Response) => res.end()
const handler: RequestHandler<{ id: string }> = (req, res, next) => {
  res.status(200).set('a', req.params.id).on('finish', () => next()).render('child', { n: 1, title: 'a' })
  res.render('about', (error, html) => [error.message, html.length])
  res.render(computed, { any: 1 })
  res.render(\`pages/\${computed}\`)
  res.renderStream('child', { row: 1 }, { block: 'main' })
  res.cookie('a', 'b').json({ site: res.locals.site })
  passOn(res)
  // @ts-expect-error: no such view
  res.render('abuot')
  // @ts-expect-error: no data, after a chained call
  res.status(404).render('child')
  // @ts-expect-error: a wrong type
  res.renderStream('child', { n: '1', title: 'a' })
}
const onError: ErrorRequestHandler = (_error, _req, res, _next) => {
  // @ts-expect-error: a wrong type
  res.render('child', { n: '1', title: 'a' })
}
const parser: RequestHandler = express.json()
app.get('/:id', parser, handler).use(onError)
app.render('child', { n: 1, title: 'a' }, (error, html) => [error.message, html.length])
app.render(computed, () => {})
// @ts-expect-error: missing data
app.render('child', { n: 1 }, () => {})
`,
  'src/fastify.ts': `import Fastify from 'fastify'
import 'strana/fastify'
${SHARED}
const app = Fastify()
app.get('/', async (_request, reply) => {
  reply.locals.viewer = user
  reply.locals['other'] = 1
  reply.view('/child', { n: 1, title: 'a' }, { block: 'main' })
  reply.view('about')
  reply.view('child', { row: 1 }, { block: 'main' })
  // @ts-expect-error: no such block
  reply.view('/child', {}, { block: ['main', 'mian'] })
  reply.view(computed as AnyView, { any: 1 })
  app.view('child', { n: 1, title: 'a' }, (error, html) => [error?.message, html?.length])
  // @ts-expect-error: a wrong local
  reply.locals.viewer = 'Ada'
  // @ts-expect-error: no such view
  reply.view('abuot')
  // @ts-expect-error: no data
  reply.viewStream('child')
  // @ts-expect-error: a wrong type
  await reply.viewAsync('child', { n: '1', title: 'a' })
  // @ts-expect-error: missing data
  await app.view('child', { n: 1 })
})
`,
}

/** The way that @fastify/view's manual gives `reply.locals` a type. */
export const RECIPE = `import type { FastifyReply } from 'fastify'
import 'strana/fastify'
interface Locals { version: string }
declare module 'fastify' {
  interface FastifyReply { locals: Partial<Locals> | undefined }
}
export const version = (reply: FastifyReply): string | undefined => reply.locals?.version
`

/** For a config whose `globals` hold only `t`. */
export const OUTSIDE_REQUEST = {
  'globals.js': 'export default { globals: { t: String } }',
  'pages/about.ptm': ROUTES['pages/about.ptm'],
  'pages/mail.ptm': '{> props n: number <}{= t("a") =}{> if viewer <}{= viewer.name =}{> /if <}{> include "foot" <}',
  'pages/foot.ptm': '{= site =}',
  'src/job.ts': `import { Engine } from 'strana'
const engine = new Engine()
engine.render('about', { site: 'a' })
engine.render('mail', { n: 1, site: 'a' })
engine.render('foot')
// @ts-expect-error: a prop that only a request would supply
engine.render('about')
// @ts-expect-error: a local that its include reads
engine.renderAsync('mail', { n: 1 })
`,
}
