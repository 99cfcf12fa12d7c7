import { configure } from 'strana/express'
import request from 'supertest'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { EXPRESSES } from './support/streaming.js'

const templates = { 'page.ptm': '<p>{= text =}' }
const DATA = Object.freeze({ text: 'é\u{1f375}' })
const PAGE = `<p>${DATA.text}`

/** Replaces a method until the test ends, under its own name, as monitoring agents do. */
function wrap(owner, name, wrapper) {
  const inner = owner[name]
  const wasOwn = Object.hasOwn(owner, name)
  owner[name] = Object.defineProperty(wrapper(inner), 'name', { value: inner.name })
  onTestFinished(() => (wasOwn ? Object.assign(owner, { [name]: inner }) : delete owner[name]))
}

const shout = (page) => (typeof page === 'string' ? page.toUpperCase() : 'not a string')
const shoutingSend = (send) =>
  function (page) {
    return send.call(this, shout(page))
  }
/** For a method that takes a callback last. `res.render` may have none. */
const shoutingRender = (render) =>
  function (...args) {
    const done = args.pop() ?? ((_error, page) => this.send(page))
    return render.call(this, ...args, (error, page) => done(error, shout(page)))
  }

describe.each(EXPRESSES)('%s', (_, express) => {
  function appWith(before = () => {}) {
    const app = express()
    before(app)
    const viewEngine = configure(app, { templates })
    return { app, viewEngine, route: () => app.get('/', (_req, res) => res.render('page', DATA, undefined)) }
  }

  test.each(['/', '/sub', '/configured'])('res.render at %s hands bytes to res.send', async (url) => {
    // With no ETag to compute, Express hands a short page on as it got it.
    const { app } = appWith((app) => app.disable('etag'))
    const ended = []
    const route = (_req, res) => {
      wrap(res, 'end', (end) => (page) => ended.push(page) && end.call(res, page))
      res.render('page', DATA)
    }
    const subApp = () => express().disable('etag').set('views', folderWith(templates).root).get('/', route)
    const configured = subApp()
    configure(configured, { templates })
    app.get('/', route).use('/sub', subApp()).use('/configured', configured)
    await request(app).get(url).expect(PAGE)
    expect(ended).toEqual([Buffer.from(PAGE)])
  })

  describe.each(['weak', 'strong', false])('with etag: %s', (etag) => {
    test.each([undefined, 'text/html', 'application/xml', 'Text/Plain;Charset=latin1; a=b'])(
      'the response is that of a string (type: %s)',
      async (type) => {
        const { app } = appWith((app) => app.set('etag', etag))
        app.use((_req, res, next) => {
          if (type) res.setHeader('Content-Type', type)
          res.sendDate = false
          next()
        })
        app.get('/render', (_req, res) => res.render('page', DATA)).get('/send', (_req, res) => res.send(PAGE))
        const both = async (method, headers = {}) => {
          const [rendered, sent] = await Promise.all(
            ['/render', '/send'].map(async (url) => {
              const { status, text, res } = await request(app)[method](url).set(headers).buffer()
              return { status, text, headers: res.rawHeaders, etag: res.headers.etag }
            }),
          )
          expect(rendered).toEqual(sent)
          return rendered
        }
        await both('head')
        const first = await both('get')
        expect((await both('get', { 'If-None-Match': first.etag ?? '"none"' })).status).toBe(etag ? 304 : 200)
      },
    )
  })

  describe.each([
    ['send of Express', () => wrap(express.response, 'send', shoutingSend)],
    ['send of the app', (app) => wrap(app.response, 'send', shoutingSend)],
    ['send of the response', (app) => app.use((_req, res, next) => next(void wrap(res, 'send', shoutingSend)))],
    ['render of Express', () => wrap(express.response, 'render', shoutingRender)],
    ['render of the app', (app) => wrap(app.response, 'render', shoutingRender)],
    ['render of the response', (app) => app.use((_req, res, next) => next(void wrap(res, 'render', shoutingRender)))],
    ['app.render', (app) => wrap(app, 'render', shoutingRender)],
    ["the view's render", (app) => wrap(app.get('view').prototype, 'render', shoutingRender)],
  ])('a wrapper around %s gets a string', (_, install) => {
    test('from before configure', async () => {
      await request(appWith(install).route()).get('/').expect(shout(PAGE))
    })

    test('from after it', async () => {
      const { app, route } = appWith()
      install(app)
      await request(route()).get('/').expect(shout(PAGE))
    })
  })

  test('so do a wrapper around the view engine, and a callback', async () => {
    const { app, viewEngine, route } = appWith()
    app.get('/callback', (_req, res) => res.render('page', DATA, (_error, page) => res.send(shout(page))))
    await request(app).get('/callback').expect(shout(PAGE))
    app.engine('ptm', shoutingRender(viewEngine)).set('views', folderWith(templates).root)
    await request(route()).get('/').expect(shout(PAGE))
  })

  test("another engine's views, and data that inherits, work as without configure", async () => {
    const { root } = folderWith({ 'page.other': '' })
    const data = Object.assign(Object.create({ inherited: 1 }), { own: 2 })
    const serveWith = async (setUp) => {
      const app = express().set('views', root)
      app.engine('other', (_file, { inherited, own }, done) => done(null, `${inherited} ${own}`))
      setUp(app)
      const { text, type } = await request(app.get('/', (_req, res) => res.render('page.other', data))).get('/')
      return [text, type]
    }
    expect(await serveWith(configure)).toEqual(await serveWith(() => {}))
  })
})
