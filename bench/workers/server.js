import { once } from 'node:events'
import { basename } from 'node:path'
import { contenderById, importEngine } from '../contenders.js'
import { answerCalls } from '../harness/workers.js'
import { httpPages } from '../pages/pages.js'

const host = '127.0.0.1'

async function addRoutes(app, contender, root, sendView, sendBytes) {
  for (const { id, view, data: makeData } of httpPages) {
    const data = makeData()
    if (contender.role === 'ceiling') {
      const bytes = (await importEngine(contender)).open(root, contender).load(view)(data)
      app.get(`/${id}`, (_, response) => sendBytes(response, bytes))
    } else {
      app.get(`/${id}`, (_, response) => sendView(response, view, data))
    }
  }
}

/** Not every peer ships an Express adapter. This is the thinnest one possible, so none is held back by its own. */
function expressAdapter(engine, extension) {
  const renderers = new Map()
  return (path, data, done) => {
    if (!renderers.has(path)) renderers.set(path, engine.load(basename(path, `.${extension}`)))
    done(null, renderers.get(path)(data))
  }
}

async function express(contender, root) {
  const app = (await import('express')).default()
  app.set('views', root).enable('view cache')
  if (contender.role === 'strana') {
    const { configure } = await import('strana/express')
    configure(app)
  } else if (contender.role === 'peer') {
    const { open } = await importEngine(contender)
    app.engine(contender.extension, expressAdapter(open(root), contender.extension))
    app.set('view engine', contender.extension)
  }
  await addRoutes(
    app,
    contender,
    root,
    (res, view, data) => res.render(view, data),
    (res, bytes) => res.type('html').send(bytes),
  )
  const server = app.listen(0, host)
  await once(server, 'listening')
  return server.address().port
}

async function fastify(contender, root) {
  const app = (await import('fastify')).default()
  if (contender.role === 'strana') {
    await app.register((await import('strana/fastify')).default, { root, production: true })
  } else if (contender.role === 'peer') {
    const { fastifyViewOptions } = await importEngine(contender)
    const options = { ...fastifyViewOptions(), root, viewExt: contender.extension, production: true }
    await app.register((await import('@fastify/view')).default, options)
  }
  await addRoutes(
    app,
    contender,
    root,
    (reply, view, data) => reply.view(view, data),
    (reply, bytes) => reply.type('text/html; charset=utf-8').send(bytes),
  )
  await app.listen({ host, port: 0 })
  return app.server.address().port
}

answerCalls({
  listen(framework, contenderId, viewsRoot) {
    const contender = contenderById(contenderId)
    return { express, fastify }[framework](contender, `${viewsRoot}/${contender.engine}`)
  },
})
