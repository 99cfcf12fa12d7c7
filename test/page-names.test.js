import fs from 'node:fs'
import fastifyView from '@fastify/view'
import Fastify from 'fastify'
import { Engine } from 'strana'
import { syntax } from 'strana/ejs'
import viewEngine, { __express, configure } from 'strana/express'
import plugin, { fastifyViewOptions } from 'strana/fastify'
import { Engine as RuntimeEngine } from 'strana/runtime'
import { describe, expect, test } from 'vitest'
import { precompile } from '../packages/cli/src/precompile.js'
import { folderWith } from '../packages/core/test/support/folder.js'
import { get, serve } from './support/servers.js'
import { EXPRESSES } from './support/streaming.js'

const onExpress = (express, setUp) => (options) => {
  const app = express().set('view cache', options.production === true)
  const { production, ...rest } = options
  setUp(app, rest)
  app.get('/', (req, res) => res.render(req.query.page))
  return app.use((error, _req, res, _next) => res.status(500).send(`${error.stack}${error.frame}`))
}

const onFastify = (register) => async (options) => {
  const app = Fastify()
  await register(app, options)
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(`${error.stack}${error.frame}`))
  return app.get('/', ({ query }, reply) => reply.view(query.page))
}

const asEngine = (render) => (app, options) =>
  app.engine('ptm', render(options)).set('view engine', 'ptm').set('views', options.root)

const FASTIFY = [
  ["Fastify's plugin", onFastify((app, options) => app.register(plugin, options))],
  ['@fastify/view', onFastify((app, options) => app.register(fastifyView, fastifyViewOptions(options)))],
]
/** Those in which Strana finds the page. */
const FINDING = [
  ...EXPRESSES.map(([name, express]) => [`${name}'s configure`, onExpress(express, configure)]),
  ...FASTIFY,
]
const ON_DISK = [
  ...FINDING,
  ...EXPRESSES.flatMap(([name, express]) => [
    [`${name}'s app.engine`, onExpress(express, asEngine(viewEngine))],
    [
      `${name}'s __express`,
      onExpress(
        express,
        asEngine(() => __express),
      ),
    ],
    [`${name}'s views setting`, onExpress(express, (app, { root }) => configure(app.set('views', root)))],
  ]),
]

async function pagesOf(app) {
  const address = await serve(await app)
  return (page) => get(`${address}/?${new URLSearchParams({ page })}`)
}

const NO_PAGES =
  'page.haml .env .env.local .config.json .notes.txt .git/config .vscode/a.json id_rsa key.pem page.ptm.bak'

describe.each(ON_DISK)('%s', (_, appWith) => {
  test('sends no file that is not a page, however it is named', async () => {
    const files = Object.fromEntries(NO_PAGES.split(' ').map((name) => [name, 'SECRET']))
    files['.legacy'] = Buffer.from('SECRET é', 'latin1')
    const { root, at } = folderWith({ ...files, 'ok.ptm': 'page' })
    const page = await pagesOf(appWith({ root }))
    const spellings = (name) => [name, `/${name}`, `./${name}`, `ok/../${name}`, at(name)]
    const names = Object.keys(files).flatMap((name) =>
      ['', '.ptm', '.txt', '.liquid'].flatMap((end) => spellings(name + end)),
    )
    for (const name of names) {
      expect([name, await page(name)]).toMatchObject([
        name,
        { status: 500, text: expect.not.stringContaining('SECRET') },
      ])
    }
    expect((await page('ok')).text).toBe('page')
  })

  /** `current` leads to the first release until `deploy`. */
  function releases() {
    const files = ['1', '2'].flatMap((n) => [
      [`${n}/views/base.ptm`, `base${n} {> block a <}{> /block <}`],
      [`${n}/views/part.ptm`, `part${n}`],
      [`${n}/views/a.ptm`, `{> extends "base" <}{> block a <}a${n}{> /block <}`],
      [`${n}/views/b.ptm`, `{> extends "base" <}{> block a <}b${n} {> include "pa" + "rt" <}{> /block <}`],
    ])
    const { at } = folderWith(Object.fromEntries(files))
    fs.symlinkSync(at('1'), at('current'), 'junction')
    const deploy = () => {
      fs.unlinkSync(at('current'))
      fs.symlinkSync(at('2'), at('current'), 'junction')
    }
    return { at, deploy, root: at('current/views') }
  }

  test.each([
    ['keeps to its release in production', true, false, '1'],
    ['moves on as a whole once its release is deleted', true, true, '2'],
    ['follows the link in development', false, false, '2'],
  ])('when a deploy moves the root, %s', async (_what, production, deletes, n) => {
    const { at, deploy, root } = releases()
    const page = await pagesOf(appWith({ root, production }))
    expect((await page('a')).text).toBe('base1 a1')
    deploy()
    if (deletes) fs.rmSync(at('1'), { recursive: true })
    expect([(await page('b')).text, (await page('a')).text]).toEqual([`base${n} b${n} part${n}`, `base${n} a${n}`])
  })
})

describe.each(FINDING)('%s', (_, appWith) => {
  test('still serves what is meant to be a page, also from below a hidden folder', async () => {
    const files = ['.well-known/security.txt', 'robots.txt', 'a/data.json', '.htaccess.ptm', 'twin.ptm', 'old.dtl']
    const { at } = folderWith({ ...Object.fromEntries(files.map((name) => [`.app/${name}`, name])), '.app/twin': '' })
    const page = await pagesOf(appWith({ root: at('.app') }))
    for (const name of files) expect((await page(name.replace(/\.ptm$/, ''))).text).toBe(name)
  })

  test('serves templates from memory and from a loader, by any name', async () => {
    const rows = new Map([['stored', { source: '{> include "bare" <} 1', version: 1 }]])
    const page = await pagesOf(appWith({ templates: { bare: 'memory' }, loader: (name) => rows.get(name) }))
    expect([(await page('bare')).text, (await page('stored')).text]).toEqual(['memory', 'memory 1'])
    rows.set('stored', { source: '2', version: 2 })
    expect([(await page('stored')).text, (await page('absent')).status]).toEqual(['2', 500])
  })

  test('takes the engine of strana/runtime', async () => {
    const source = precompile(new Engine({ templates: { 'page.ptm': '<p>{= "<" =}' } }).catalog, ['page.ptm'])
    const { default: precompiled } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
    const page = await pagesOf(appWith({ engine: new RuntimeEngine({ precompiled }) }))
    expect(await page('page')).toEqual({ status: 200, type: 'text/html; charset=utf-8', text: '<p>&lt;' })
  })
})

test.each(FASTIFY)(
  '%s serves templates that are named in full, and says what to do with others',
  async (_, appWith) => {
    const names = ['page.html', 'page.j2', 'rows.csv']
    const { root } = folderWith(Object.fromEntries([...names, 'page.view'].map((name) => [name, name])))
    const page = await pagesOf(appWith({ root }))
    for (const name of names) expect((await page(name)).text).toBe(name)
    expect((await page('page.view')).text).toContain('add ".ptm" to its name, or set the option "extension"')
    expect((await (await pagesOf(appWith({ root, viewExt: 'view' })))('page.view')).text).toBe('page.view')
  },
)

test.each(FINDING)('%s serves the files of a syntax that was added, and only then', async (_, appWith) => {
  const { root } = folderWith({ 'page.ejs': '<%= 1 + 1 %>' })
  expect((await (await pagesOf(appWith({ root, syntaxes: [syntax] })))('page.ejs')).text).toBe('2')
  expect((await (await pagesOf(appWith({ root })))('page.ejs.ptm')).status).toBe(500)
})
