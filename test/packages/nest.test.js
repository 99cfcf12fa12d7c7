import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, htmlPage, pack, readme } from './consumer.js'

const NEST = ['common', 'core', 'platform-express', 'platform-fastify'].map((name) => `@nestjs/${name}@12`)
const PEERS = ['reflect-metadata@0.2', 'rxjs@7', '@fastify/view@12', '@types/express@5', '@types/node@20']

let consumer
beforeAll(async () => {
  consumer = await Consumer.with(await pack(), ...NEST, ...PEERS)
  consumer.copyFixture('nest')
})

describe.each([
  ['Express', 'express'],
  ['Fastify, through the plugin', 'fastify'],
  ['Fastify, through setViewEngine', 'fastify-view'],
])('@Render on %s', (_platform, app) => {
  // Nest's own projects skip the check of libraries' types, which name packages that are optional.
  beforeAll(() =>
    consumer.tsc('--module', 'nodenext', '--experimentalDecorators', '--skipLibCheck', 'true', `${app}.ts`),
  )

  test('serves the page', async () => {
    expect(await consumer.get(`${app}.js`)).toEqual(htmlPage(readme.output))
  })

  test('answers a fault in the view with status 500', async () => {
    expect(await consumer.get(`${app}.js`, { url: '/faulty' })).toMatchObject({ status: 500 })
  })
})
