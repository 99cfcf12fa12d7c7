import { existsSync, readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { appWithTypeScriptConfig } from '../types/config.js'
import { SMALL, testEditing } from '../types/editing.js'
import { ROUTES } from '../types/routes.js'
import { ALL_FILES, CHECK, testFindings } from '../types/suite.js'
import { Consumer, pack } from './consumer.js'

const FRAMEWORKS = ['@types/node@20', '@types/express@5', 'express@5', 'fastify@5']

let tarball
beforeAll(async () => {
  tarball = await pack()
})

describe.each(['5.9', '7'])('with TypeScript %s', (version) => {
  let consumer
  let findings
  beforeAll(async () => {
    consumer = await Consumer.with(tarball, `typescript@${version}`, ...FRAMEWORKS)
    consumer.write(ALL_FILES)
    const failure = await consumer.strana(...CHECK).then(expect.unreachable, (error) => error)
    findings = JSON.parse(failure.message.slice(failure.message.indexOf('{\n'))).findings
  })

  testFindings(() => findings)

  testEditing(() => {
    consumer.write(Object.fromEntries(Object.entries(SMALL).map(([name, text]) => [`small/${name}`, text])))
    return consumer.path('small')
  })

  test('tsc finds wrong names and data in routes', async () => {
    consumer.write(ROUTES)
    // A limit that types.md gives: in a `RequestHandler`, TypeScript 5.9 widens the result of `res.status()` to Express's own type.
    if (version === '5.9')
      consumer.write({ 'src/express.ts': ROUTES['src/express.ts'].replace(/.*after a chained call\n/, '') })
    await consumer.strana('types', 'pages', '--out', 'src/views.d.ts')
    expect(await consumer.run(consumer.path('node_modules/.bin/tsc'), '--noEmit')).toBe('')
  })
})

test.each([
  ['5.9', 'commonjs'],
  ['6', 'module'],
  ['7', 'module'],
])('the command loads a TypeScript config under TypeScript %s, in a package of type %s', async (version, type) => {
  const consumer = await Consumer.with(tarball, `typescript@${version}`)
  consumer.write(appWithTypeScriptConfig(type))
  expect(await consumer.strana('render', 'views/page.ptm')).toBe('hi! 2026')
  expect(await consumer.strana('check', 'views', '--types')).toContain('0 errors, 0 warnings')
})

test('the scoped packages have the same open interfaces', async () => {
  const tarballs = await Promise.all(['core', 'express', 'fastify'].map((name) => pack(`packages/${name}`)))
  const consumer = await Consumer.with(...tarballs, 'typescript@7', ...FRAMEWORKS)
  const scoped = (text) => text.replaceAll("'strana/", "'@strana/").replaceAll("'strana'", "'@strana/core'")
  const files = Object.entries({ ...ALL_FILES, ...ROUTES }).filter(([name]) => !name.startsWith('views/'))
  consumer.write(Object.fromEntries(files.map(([name, text]) => [name, scoped(text)])))
  consumer.write({ 'views/page.ptm': '{> props <}{= t(site) =}' })
  expect(await consumer.strana('check', 'views', '--types')).toContain('0 errors')
  await consumer.strana('types', 'pages', '--out', 'src/views.d.ts')
  expect(await consumer.run(consumer.path('node_modules/.bin/tsc'), '--noEmit')).toBe('')
})

test('an app that only renders gets no TypeScript, and loads none of the checker', async () => {
  const consumer = await Consumer.with(tarball)
  consumer.write({
    'views/typed.ptm': '{> import type { A } from "./absent.js" <}{> props a: A = "a" <}{= a =}',
    'render.js': `import { Session } from 'node:inspector'
      import { Engine } from 'strana'
      const page = new Engine({ root: 'views' }).render('typed')
      const [session, loaded] = [new Session(), []]
      session.connect()
      session.on('Debugger.scriptParsed', ({ params }) => loaded.push(params.url))
      session.post('Debugger.enable')
      console.log(JSON.stringify({ page, loaded }))`,
  })
  const { page, loaded } = JSON.parse(await consumer.run(process.execPath, 'render.js'))
  const sources = loaded
    .filter((url) => url.includes('/node_modules/strana/dist/') && existsSync(new URL(`${url}.map`)))
    .flatMap((url) => JSON.parse(readFileSync(new URL(`${url}.map`), 'utf8')).sources)
  expect(page).toBe('a')
  expect(sources).toContainEqual(expect.stringContaining('runtime/props.ts'))
  expect(sources.filter((source) => /packages\/(?:check|language-server|cli)\//.test(source))).toEqual([])
  expect(existsSync(consumer.path('node_modules/typescript'))).toBe(false)
  await expect(consumer.strana('check', 'views', '--types')).rejects.toThrow('no tsconfig.json')
})
