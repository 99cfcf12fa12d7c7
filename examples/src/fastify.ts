import type { AddressInfo } from 'node:net'
import { buildFastifyApp } from './fastify-app.js'

const app = await buildFastifyApp({ dev: process.argv.includes('--dev') })
await app.listen({ port: Number(process.env.PORT ?? 3000), host: 'localhost' })
console.log(`The shop is running on Fastify at http://localhost:${(app.server.address() as AddressInfo).port}`)
