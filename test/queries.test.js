import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Engine } from 'strana'
import { expect, test } from 'vitest'
import { get, serve } from './support/servers.js'

const source = '{> if query <}{= query>>length =}{> /if <}?{= query>>urlencode(page=3) =}'
const engine = new Engine({ templates: { page: source }, autoescape: false })
const reply = ({ query }, response) => response.send(engine.render('page', { query }))

test.each([
  ['Express 4', express4],
  ['Express 5', express],
  ['Fastify', Fastify],
])("a link to the next page keeps %s's query", async (_, makeApp) => {
  const app = makeApp()
  app.get('/', reply)
  const address = await serve(app)
  expect((await get(address)).text).toBe('?page=3')
  const { text } = await get(`${address}/?q=a+%26&page=2&tag=x&tag=y&f[size]=S`)
  expect(text).toBe('4?q=a%20%26&page=3&tag=x&tag=y&f%5Bsize%5D=S')
})
