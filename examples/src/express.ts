import type { AddressInfo } from 'node:net'
import { buildExpressApp } from './express-app.js'

const app = buildExpressApp({ dev: process.argv.includes('--dev') })
const server = app.listen(Number(process.env.PORT ?? 3000), 'localhost', (error) => {
  if (error) throw error
  console.log(`The shop is running on Express at http://localhost:${(server.address() as AddressInfo).port}`)
})
