// The entry of a project's process, which the server starts.
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node'
import { ASK, DIAGNOSED, FILES_CHANGED, OUTDATED, READY, START, SWEEP, TEXT_CHANGED } from '../messages.js'
import { loadProjectConfig } from './config.js'
import { Project, type Server } from './project.js'

const connection = createMessageConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
const server: Server = {
  diagnosed: (result) => void connection.sendNotification(DIAGNOSED, result),
  outdated: () => void connection.sendNotification(OUTDATED),
}

connection.onRequest(READY, () => null)
// The other messages come while the config is still loading, and wait for it in order.
const project = new Promise<Project>((resolve) => {
  connection.onRequest(START, async ({ location, configFault }) => {
    resolve(new Project(location, await loadProjectConfig(location, configFault), server))
    return null
  })
})
connection.onNotification(TEXT_CHANGED, (change) => void project.then((ready) => ready.textChanged(change)))
connection.onNotification(FILES_CHANGED, ({ files }) => void project.then((ready) => ready.filesChanged(files)))
connection.onRequest(ASK, (question) => project.then((ready) => ready.answer(question)))
connection.onRequest(SWEEP, (sweep) => project.then((ready) => ready.sweep(sweep)))
connection.listen()

process.on('disconnect', () => process.exit())
// A config may have started something that fails later, such as a connection to a database.
process.on('uncaughtException', (error) => console.error(error))
