import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import fastifyView from '@fastify/view'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import real from 'nunjucks'
import ours from 'strana/nunjucks'
import request from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { BIN, inCheckout, runNode } from './support/checkout.js'
import { CURSOR, Editor } from './support/editor.js'

const VIEWS = {
  'layout.njk': '<title>{{ site }}</title>{% block main %}{% endblock %}',
  'page.njk': '{% extends "layout.njk" %}{% block main %}{{ name }} é {{ user }}{% endblock %}',
  'other.html': '{{ settings["view engine"] }} {{ name | later }}',
  'feed.xml': '<name>{{ name }}</name>',
  'broken.njk': '{% include "gone.njk" %}',
}
const data = { name: '<Jo>' }

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function appOn(nunjucks, files = VIEWS, prepare = () => {}) {
    const app = express().set('view engine', 'njk')
    const env = nunjucks.configure(folderWith(files).root, { express: app })
    app.locals.site = 'Shop'
    prepare(app, env)
    app.use((_req, res, next) => {
      res.locals.user = 'ann'
      next()
    })
    app.get('/callback', (_req, res) => res.render('page', data, (_error, page) => res.json({ page })))
    app.get('/typed', (_req, res) => res.status(201).type('xml').render('feed.xml', data))
    app.get('/late', (_req, res) => {
      res.render('page', data)
      res.set('X-Late', 'in time')
    })
    app.use(
      '/inner',
      express().get('/', (_req, res) => res.render('page.njk', data)),
    )
    app.get('/:view', (req, res) => res.render(req.params.view, data))
    return app.use((error, _req, res, _next) =>
      res.status(500).send(`${error.name} ${/template not found: .*/.exec(error.message)}`),
    )
  }

  async function answersOf(app) {
    const answers = []
    for (const path of [
      'page',
      'page.njk',
      'other.html',
      'feed.xml',
      'callback',
      'typed',
      'late',
      'inner',
      'gone',
      'broken',
    ]) {
      const { status, headers, text } = await request(app).get(`/${path}`)
      answers.push({ path, status, headers: { ...headers, date: undefined }, text })
    }
    return answers
  }

  const wrapping = (owner, method) => {
    const inner = owner[method]
    owner[method] = function (page, ...rest) {
      return inner.call(this, typeof page === 'string' ? page.replace('Shop', 'Wrapped') : page, ...rest)
    }
  }

  test.each([
    ['as it comes', () => {}],
    ['with the view cache', (app) => app.enable('view cache')],
    [
      'with an async filter',
      (_, env) => env.addFilter('later', (value, done) => setImmediate(done, null, value), true),
    ],
    ['with a wrapper around res.send', (app) => wrapping(app.response, 'send')],
    [
      'with a wrapper around env.render',
      (_, env) => {
        const inner = env.render.bind(env)
        env.render = (name, given, done) =>
          inner(name, { ...given, site: 'Own' }, (error, page) => done(error, page?.toUpperCase()))
      },
    ],
    [
      'with a wrapper around the view',
      (app) => {
        const { prototype } = app.get('view')
        const inner = prototype.render
        prototype.render = function (given, done) {
          inner.call(this, given, (error, page) => done(error, page?.toUpperCase()))
        }
      },
    ],
  ])('answers as with the real package, headers included, %s', async (_, prepare) => {
    const expected = await answersOf(appOn(real, VIEWS, prepare))
    expect(expected[0].text).toMatch(/&lt;Jo&gt; é ann/i)
    expect(await answersOf(appOn(ours, VIEWS, prepare))).toEqual(expected)
  })

  test('a page goes out as bytes, and is never made a string', async () => {
    const app = appOn(ours)
    const byteLength = vi.spyOn(Buffer, 'from')
    onTestFinished(() => byteLength.mockRestore())
    const wasEncoded = (text) => byteLength.mock.calls.some(([given]) => given === text)
    const { text } = await request(app).get('/page')
    expect(wasEncoded(text)).toBe(false)
    // Express encodes the string that a callback sends.
    expect(wasEncoded((await request(app).get('/callback')).text)).toBe(true)
  })

  test.each([false, true])(
    'a view is found after it is rewritten as .ptm, with the view cache %s',
    async (isCached) => {
      const files = { ...VIEWS, 'new.ptm': '{> extends "layout.njk" <}{> block main <}{= name =}{> /block <}' }
      const app = appOn(ours, files, (one) => one.set('view cache', isCached))
      for (const path of ['/new', '/new', '/new.ptm'])
        await request(app).get(path).expect(200, '<title>Shop</title>&lt;Jo&gt;')
    },
  )
})

test('stock @fastify/view takes it as its nunjucks', async () => {
  const pagesOn = async (nunjucks) => {
    const options = { onConfigure: (env) => env.addGlobal('site', 'Shop') }
    const app = fastify().register(fastifyView, { engine: { nunjucks }, root: folderWith(VIEWS).root, options })
    const pages = ['page', 'gone', { raw: '{{ site }}{{ name }}' }, nunjucks.compile('{{ name }}')]
    app.get('/:index', (req, reply) => reply.viewAsync(pages[req.params.index], data))
    const answers = await Promise.all(pages.map((_, index) => app.inject(`/${index}`)))
    return answers.map(({ statusCode, body }) => [statusCode, body])
  }
  const expected = await pagesOn(real)
  expect(expected.map(([status]) => status)).toEqual([200, 500, 200, 200])
  expect(await pagesOn(ours)).toEqual(expected)
})

describe("the command, given an app's environment", () => {
  const PACKAGES = { ours: inCheckout('dist/nunjucks.js'), real: createRequire(import.meta.url).resolve('nunjucks') }

  const projectOn = (from, files) =>
    folderWith({
      ...files,
      'shared/part.html': '',
      'strana.config.mjs': `import nunjucks from '${pathToFileURL(PACKAGES[from])}'
        const stored = { getSource: (path) => (path === 'stored.njk' ? { src: '', path } : null) }
        const loaders = [new nunjucks.FileSystemLoader(['views', 'shared', 'gone']), stored]
        export default new nunjucks.Environment(loaders, { tags: { variableStart: '[[', variableEnd: ']]' } })
          .addFilter('pounds', (pence) => pence / 100)
          .addTest('cheap', () => true)
          .addExtension('Box', { tags: ['box'], run: (_, body) => body(), parse(parser, nodes) {
            parser.advanceAfterBlockEnd()
            const body = parser.parseUntilBlocks('endbox')
            parser.advanceAfterBlockEnd()
            return new nodes.CallExtension(this, 'run', null, [body])
          } })`,
    }).root

  function strana(from, files, ...args) {
    const { status, stdout, stderr } = runNode(projectOn(from, files), [BIN, ...args])
    return { status, output: stdout + stderr }
  }

  const SOUND = {
    'views/a.njk':
      '{% include "part.html" %}{% include "stored.njk" %}{% box %}[[ 450 | pounds ]] [[ 1 is cheap ]]{% endbox %}',
  }

  test.each(['ours', 'real'])('knows its folders, loaders, options, filters, tests and tags: %s', (from) => {
    expect(strana(from, SOUND, 'check', 'views')).toEqual({ status: 0, output: expect.not.stringMatching(/a\.njk/) })
    expect(strana(from, SOUND, 'render', 'views/a.njk')).toEqual({ status: 0, output: '4.5 true' })
  })

  test('finds faults, in the bodies of custom tags too', () => {
    const files = { 'views/a.njk': '{% box %}[[ 1 | pound ]] [[ 1 is chep ]]{% endbox %}', 'views/b.html': '{% bxo %}' }
    const { status, output } = strana('ours', files, 'check', 'views')
    expect(status).toBe(1)
    for (const words of [
      'a.njk:1:17',
      'did you mean "pounds"',
      'a.njk:1:34',
      '"chep"',
      'b.html:1:1',
      'did you mean "box"',
    ])
      expect(output).toContain(words)
  })

  test('gives the editor its filters and tags', async () => {
    const editor = await Editor.start(projectOn('ours', { ...SOUND, 'package.json': '{}' }))
    onTestFinished(() => editor.stop())
    const offered = async (text) => (await editor.ask('completion', 'views/a.njk', text)).map(({ label }) => label)
    const labels = [...(await offered(`[[ 1 | ${CURSOR} ]]`)), ...(await offered(`{% ${CURSOR} %}`))]
    expect(labels).toEqual(expect.arrayContaining(['pounds', 'upper', 'box']))
    expect(labels.filter((label) => label.includes(' '))).toEqual([])
    editor.type('views/a.njk', '{% box %}[[ 1 | pounds | pound ]]{% endbox %}')
    expect((await editor.diagnostics('views/a.njk')).map(({ marked }) => marked)).toEqual(['pound'])
  })

  test('writes the types of its views', () => {
    expect(strana('ours', SOUND, 'types', 'views', '--out', 'views.d.ts')).toEqual({
      status: 0,
      output: 'wrote the types of 2 templates to views.d.ts\n',
    })
  })

  test('does not precompile for it', () => {
    const { status, output } = strana('ours', SOUND, 'compile', 'views', '--out', 'views.js')
    expect([status, output]).toEqual([2, expect.stringContaining('Environment')])
  })
})
