import Fastify, { type FastifyReply } from 'fastify'
import strana from 'strana/fastify'

const app = Fastify()
await app.register(strana, { root: 'views', layout: 'layout', defaultContext: { site: 'Shop' } })
// @ts-expect-error: a layout is named by a string
await app.register(strana, { layout: 1 })

app.addHook('preHandler', async (_request, reply) => {
  reply.locals.user = 'Ada'
  // @ts-expect-error: locals are an object
  reply.locals = 1
})
app.get('/', (_request, reply) => reply.view('list', { rows: [] }, { block: 'rows' }) satisfies FastifyReply)
app.get('/async', (_request, reply) => reply.viewAsync('list', {}, { layout: false }) satisfies Promise<string>)
app.get('/stream', (_request, reply) => reply.viewStream('list'))
// @ts-expect-error: a view is named by a string
app.get('/wrong', (_request, reply) => reply.view(1))
app.view('list', { rows: [] }) satisfies Promise<string>
