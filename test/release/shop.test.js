import express from 'express'
import Fastify from 'fastify'
import { Engine } from 'strana'
import { configure, withOptions } from 'strana/express'
import plugin from 'strana/fastify'
import { describe, expect, test } from 'vitest'
import { get, serve } from '../support/servers.js'
import precompiled from './recorded/format-1/shop.js'
import config from './recorded/shop/strana.config.js'
import { expectInEveryForm, shopPages } from './recorded.js'

const { root, trimBlocks, ...readWhileRunning } = config

describe.each([
  ['its views', config],
  ['its format 1 module', { ...readWhileRunning, precompiled }],
])('the released shop, from %s', (_from, options) => {
  const engine = new Engine(options)

  test.each(shopPages)('renders $name as it did', ({ view, data, options: given, expected }) =>
    expectInEveryForm(engine, [view, data, given], expected),
  )

  test('waits for reports that come one by one', async () => {
    const { view, data, expected } = shopPages.find(({ name }) => name === 'stock')
    expect(await engine.renderAsync(view, { ...data, reports: ReadableStream.from(data.reports) })).toBe(expected)
  })

  test('locates the fault in its broken page', () => {
    const fault = { code: 'no-such-variable', file: 'broken.ptm', line: 2, column: 19 }
    expect(() => engine.render('broken')).toThrow(expect.objectContaining(fault))
  })

  async function expectServed(app) {
    const address = await serve(app)
    for (const { name, expected } of shopPages) {
      const page = { status: 200, type: 'text/html; charset=utf-8', text: expected }
      expect(await get(`${address}/${name}`)).toEqual(page)
      expect(await get(`${address}/${name}/stream`)).toEqual(page)
    }
  }

  test('is served by Express', () => {
    const app = express()
    configure(app, options)
    for (const { name, view, data, options: given = {} } of shopPages) {
      app.get(`/${name}`, (_req, res) => res.render(view, withOptions(data, given)))
      app.get(`/${name}/stream`, (_req, res) => res.renderStream(view, data, given))
    }
    return expectServed(app)
  })

  test('is served by Fastify', async () => {
    const app = Fastify()
    await app.register(plugin, options)
    for (const { name, view, data, options: given } of shopPages) {
      app.get(`/${name}`, (_request, reply) => reply.view(view, data, given))
      app.get(`/${name}/stream`, (_request, reply) => reply.viewStream(view, data, given))
    }
    await expectServed(app)
  })
})
