import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import * as strana from 'strana'
import { beforeAll, describe, expect, test } from 'vitest'
import * as core from '#core'
import { Consumer, checkout, htmlPage, manifest, pack, readme } from './consumer.js'

const FRAMEWORKS = ['express@5', 'fastify@5']
const UNSCOPED = { core: 'strana', express: 'strana/express', fastify: 'strana/fastify' }

const INSTALLS = [
  { from: "the root's tarball", names: UNSCOPED, specs: async () => [await pack()] },
  // npm clones the committed HEAD, and has to build it with nothing but what package.json asks for.
  { from: 'a git URL', names: UNSCOPED, specs: async () => [`git+${pathToFileURL(checkout)}`] },
  {
    from: 'the scoped tarballs',
    names: { core: '@strana/core', express: '@strana/express', fastify: '@strana/fastify' },
    specs: () => Promise.all(['core', 'express', 'fastify'].map((name) => pack(`packages/${name}`))),
  },
  {
    from: 'the alias ptm',
    names: { core: 'ptm', express: 'ptm/express', fastify: 'ptm/fastify' },
    specs: async () => [`ptm@file:${await pack()}`],
  },
]

describe.each(INSTALLS)('installed from $from', ({ names, specs }) => {
  let consumer
  beforeAll(async () => {
    consumer = await Consumer.with(...(await specs()), ...FRAMEWORKS)
  })

  test.each(['express', 'fastify'])("the README's %s app serves the README's output", async (framework) => {
    const app = `app-${framework}.mjs`
    consumer.write({ [app]: readme[app].replace(`'${UNSCOPED[framework]}'`, `'${names[framework]}'`) })
    expect(await consumer.get(app)).toEqual(htmlPage(readme.output))
  })

  test('the command runs', async () => {
    consumer.write({ 'data.json': '{ "name": "Tom & Jo" }' })
    expect(await consumer.strana('--version')).toBe(`${manifest.version}\n`)
    expect(await consumer.strana('render', 'views/hello.ptm', '--data', 'data.json')).toBe(readme.output)
  })

  test.each([
    ['import', 'load.mjs', 'await import'],
    ['require', 'load.cjs', 'require'],
  ])('%s loads each entry, with one copy of the core', async (_how, file, load) => {
    consumer.write({
      [file]: `
        const { Engine, Template } = ${load}('${names.core}')
        const forExpress = ${load}('${names.express}')
        const forFastify = ${load}('${names.fastify}')
        const engine = new Engine({ root: 'views' })
        console.log(JSON.stringify([
          new Template('Hi {= name =}').render({ name: '<Ada>' }),
          forExpress.default().engine instanceof Engine,
          forFastify.fastifyViewOptions({ engine }).propertyName,
          typeof forFastify.default,
        ]))`,
    })
    expect(JSON.parse(await consumer.run('node', file))).toEqual(['Hi &lt;Ada&gt;', true, 'view', 'function'])
  })

  test('require and import give the same copy, whose classes the runtime entry shares', async () => {
    consumer.write({
      'same.cjs': `
        const required = require('${names.core}')
        Promise.all([import('${names.core}'), import('${names.core}/runtime')]).then(([main, runtime]) => {
          const same = (entry) => ['Markup', 'TemplateError', 'Library'].every((name) => entry[name] === required[name])
          console.log(main.Engine === required.Engine, same(main), same(runtime))
        })`,
    })
    expect(await consumer.run('node', 'same.cjs')).toBe('true true true\n')
  })

  test('the main entry exports what its source does, and none of the internals that the build shares', async () => {
    consumer.write({ 'names.mjs': `console.log(Object.keys(await import('${names.core}')).join())` })
    const source = names.core === '@strana/core' ? core : strana
    expect((await consumer.run('node', 'names.mjs')).trim()).toBe(Object.keys(source).sort().join())
  })

  if (names.core === 'strana') {
    test.each(['nunjucks', 'ejs'])(
      'require gives the default export of strana/%s, which apps assign to',
      async (name) => {
        consumer.write({
          'drop-in.cjs': `import('strana/${name}').then((entry) => console.log(entry.default === require('strana/${name}')))`,
        })
        expect(await consumer.run('node', 'drop-in.cjs')).toBe('true\n')
      },
    )
  }

  if (names.core === 'ptm') {
    test('naming the view engine is the whole set-up', async () => {
      consumer.write({
        'bare.cjs': `
          const app = require('express')()
          app.set('view engine', 'ptm')
          app.get('/', (_req, res) => res.render('hello', { name: 'Tom & Jo' }))
          app.listen(process.env.PORT)`,
      })
      expect(existsSync(consumer.path('node_modules/strana'))).toBe(false)
      expect(await consumer.get('bare.cjs')).toEqual(htmlPage(readme.output))
    })
  }
})
