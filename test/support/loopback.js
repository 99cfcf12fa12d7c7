// Preloaded into each app under test, so that it runs as written, stays off the network, and says where it listens.
import { Server } from 'node:net'

const { listen } = Server.prototype

Server.prototype.listen = function (where, ...rest) {
  const { port, host = '127.0.0.1' } = typeof where === 'object' ? where : { port: where }
  this.once('listening', () => process.send(this.address()))
  return listen.call(this, { port: Number(port), host }, ...rest.filter((argument) => typeof argument === 'function'))
}
