// An app's process with a Redis store. It renders, or drops an entry, when its parent says so.
import KeyvRedis from '@keyv/redis'
import Keyv from 'keyv'
import { Engine } from 'strana'

const [url, name] = process.argv.slice(2)
const store = new Keyv(new KeyvRedis(url)).on('error', () => {})
const engine = new Engine({
  templates: {
    'page.ptm': '{> stack "s" <}{> cache "n" id ttl=60 <}{= stamp() =}{> push "s" <}<b>{> /push <}{> /cache <}',
  },
  cache: { store, storeTimeout: 1500 },
})
let count = 0

process.on('message', async ({ id, drop }) => {
  if (drop) await engine.dropCached('n', ...drop)
  const page = await engine.renderAsync('page', { id, stamp: () => `${name}${++count}` })
  process.send(page)
})
process.on('disconnect', () => process.exit())
