import { noRendering } from '../contenders.js'
import { timeRequests } from '../harness/load.js'
import { interleave } from '../harness/rounds.js'
import { checkSameDom } from '../harness/same-dom.js'
import { withWorkers } from '../harness/workers.js'
import { httpPages } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'
import { requestsPerSecond } from '../report/format.js'

const frameworks = { fastify: 'Fastify', express: 'Express' }
const roundMs = 100
const roundsIn = (ms) => Math.max(3, Math.round(ms / roundMs))

// Strana has one row, since its adapters choose between bytes and a string. The peers are the three fastest view engines.
const servedPeers = ['eta', 'pug', 'art-template']

function chooseServers(contenders) {
  const strana = contenders.find(({ role }) => role === 'strana')
  return [
    strana && { ...strana, label: 'Strana' },
    ...contenders.filter(({ id }) => servedPeers.includes(id)),
    noRendering,
  ].filter(Boolean)
}

async function fetchPage(port, path) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(10_000) })
  const body = await response.text()
  if (!response.ok) throw new Error(`${path}: status ${response.status}: ${body}`)
  return body
}

async function timeFramework(framework, entrants, { viewsRoot, time }) {
  for (const entrant of entrants) {
    entrant.port = await entrant.worker.call('listen', framework, entrant.contender.id, viewsRoot)
  }
  const columns = []
  for (const page of httpPages) {
    const path = `/${page.id}`
    const label = `${frameworks[framework]}, ${page.label}`
    const runRounds = (ms) => interleave(entrants, roundsIn(ms), ({ port }) => timeRequests(port, path, roundMs))
    await checkSameDom(label, entrants, ({ port }) => fetchPage(port, path))
    await runRounds(time * 1.5)
    columns.push({ framework, label, costs: await runRounds(time * 4) })
  }
  return columns
}

export async function http(settings) {
  const contenders = chooseServers(settings.contenders)
  const columns = []
  for (const framework of Object.keys(frameworks)) {
    const measure = (entrants) => timeFramework(framework, entrants, settings)
    columns.push(...(await withWorkers('server', contenders, measure, { execPath: settings.execPath })))
  }
  return comparison({
    title: 'Requests a second',
    note:
      'Ten keep-alive connections on loopback, with each framework at its defaults. On Fastify the peers go through ' +
      '@fastify/view; it does not list art-template, which takes the path it has for Pug. "No rendering" sends ready bytes.',
    contenders,
    columns,
    formatCost: requestsPerSecond,
  })
}
