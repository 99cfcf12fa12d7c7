import fastifyView from '@fastify/view'
import Fastify from 'fastify'
import { fastifyViewOptions } from 'strana/fastify'

const app = Fastify()
await app.register(fastifyView, fastifyViewOptions({ root: 'views' }))
app.get('/', (_request, reply) => reply.view('hello', { name: 'Ada' }))
