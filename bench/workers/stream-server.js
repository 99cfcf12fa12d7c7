import { once } from 'node:events'
import { answerCalls } from '../harness/workers.js'

const host = '127.0.0.1'
let rowsMade = 0

async function* ledgerEntries(count) {
  while (rowsMade < count) {
    rowsMade++
    yield { id: rowsMade, payee: `Smith & Sons, branch ${rowsMade % 977}`, amount: (rowsMade % 9973) / 4 }
  }
}

async function express(root, rows) {
  const app = (await import('express')).default()
  const { configure } = await import('strana/express')
  configure(app.set('views', root))
  app.get('/', (_, res) => res.renderStream('ledger', { entries: ledgerEntries(rows) }))
  const server = app.listen(0, host)
  await once(server, 'listening')
  return server.address().port
}

async function fastify(root, rows) {
  const app = (await import('fastify')).default()
  await app.register((await import('strana/fastify')).default, { root, production: true })
  app.get('/', (_, reply) => reply.viewStream('ledger', { entries: ledgerEntries(rows) }))
  await app.listen({ host, port: 0 })
  return app.server.address().port
}

answerCalls({
  listen: (framework, viewsRoot, rows) => ({ express, fastify })[framework](`${viewsRoot}/strana`, rows),

  memory() {
    // The resident size is read as it stands; the heap after a collection, to show what is held and not mere garbage.
    const rss = process.memoryUsage.rss()
    globalThis.gc()
    return { rowsMade, rss, heap: process.memoryUsage().heapUsed }
  },
})
