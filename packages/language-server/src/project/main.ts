// The entry of a project's process, which the server starts.
import type { Notice, Order } from '../messages.js'
import { loadProjectConfig } from './config.js'
import { Project } from './project.js'

const send = (notice: Notice) => process.send?.(notice, undefined, undefined, () => {})
let starting: Promise<Project> | undefined

process.on('message', async (order: Order) => {
  if (order.kind !== 'start') return (await starting)?.take(order)
  starting = loadProjectConfig(order.whereabouts, order.configFault).then((config) => {
    send({ kind: 'started' })
    return new Project(order.whereabouts, config, send)
  })
})
process.on('disconnect', () => process.exit())
// A config may have started something that fails later, such as a connection to a database.
process.on('uncaughtException', (error) => console.error(error))
