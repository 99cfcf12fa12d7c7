import { existsSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, pack, readme } from './consumer.js'

const RESOLUTIONS = [
  ['nodenext', ['--module', 'nodenext']],
  ['bundler', ['--module', 'preserve']],
]

let tarball
beforeAll(async () => {
  tarball = await pack()
})

describe.each([
  ['strana', async () => [tarball], (text) => text],
  [
    'the scoped packages',
    () => Promise.all(['core', 'express', 'fastify'].map((name) => pack(`packages/${name}`))),
    (text) => text.replaceAll("'strana/", "'@strana/"),
  ],
])('an app with both frameworks and %s', (_packages, specs, renamed) => {
  const snippets = Object.keys(readme).filter((name) => name.endsWith('.mjs'))
  const files = [...snippets.map((name) => name.replace(/mjs$/, 'mts')), 'express.ts', 'fastify.ts']
  let consumer
  const check = (...args) => consumer.tsc('--noEmit', '--exactOptionalPropertyTypes', ...args)

  beforeAll(async () => {
    const frameworks = ['@types/node@20', '@types/express@5', 'express@5', 'fastify@5', '@fastify/view@12']
    consumer = await Consumer.with(...(await specs()), ...frameworks)
    consumer.copyFixture('types')
    for (const name of snippets) consumer.write({ [name.replace(/mjs$/, 'mts')]: readme[name] })
    for (const name of [...files, 'fastify-view.ts']) consumer.write({ [name]: renamed(consumer.read(name)) })
  })

  test.each(RESOLUTIONS)("tsc accepts the README's snippets and the decorators, under %s", async (_name, flags) => {
    expect(snippets).toEqual(expect.arrayContaining(['app-express.mjs', 'app-fastify.mjs']))
    expect(await check(...flags, ...files)).toBe('')
  })

  // Declarations merge in the order in which they are met.
  test.each([
    ['before', ['fastify-view.ts', ...files]],
    ['after', [...files, 'fastify-view.ts']],
  ])("it does so with @fastify/view's types loaded %s ours", async (_order, ordered) => {
    expect(await check('--module', 'nodenext', ...ordered)).toBe('')
  })
})

test.each(RESOLUTIONS)('the core and compiled views need no framework, under %s', async (_name, flags) => {
  const consumer = await Consumer.with(tarball, '@types/node@20')
  consumer.copyFixture('types')
  await consumer.strana('compile', 'views', '--out', 'views.js')
  const frameworks = ['express', 'fastify', '@types/express']
  expect(frameworks.filter((name) => existsSync(consumer.path(`node_modules/${name}`)))).toEqual([])
  expect(await consumer.tsc('--noEmit', '--lib', 'es2023', ...flags, 'core.ts')).toBe('')
})
