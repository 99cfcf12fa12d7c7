import { once } from 'node:events'
import { get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { startWorker } from '../harness/workers.js'
import { markdownTable, megabytes, wholeNumber } from '../report/format.js'

const frameworks = { fastify: 'Fastify', express: 'Express' }
const rows = 1_000_000
const checkpoints = [0.1, 0.25, 0.5, 0.75, 1].map((share) => share * rows)
const clientRowsPerMs = 125
// Long enough for a server that ignored backpressure to run far ahead.
const stallMs = 400
const timeLimitMs = 90_000
const rowMark = '#'.charCodeAt(0)

function countRows(chunk) {
  let count = 0
  for (let at = chunk.indexOf(rowMark); at >= 0; at = chunk.indexOf(rowMark, at + 1)) count++
  return count
}

async function readSlowly(port, sampleServer) {
  const samples = [{ rowsRead: 0, ...(await sampleServer()) }]
  const request = get({ host: '127.0.0.1', port, agent: false, signal: AbortSignal.timeout(timeLimitMs) })
  const [response] = await once(request, 'response')
  let rowsRead = 0
  let owedMs = 0
  for await (const chunk of response) {
    const count = countRows(chunk)
    rowsRead += count
    owedMs += count / clientRowsPerMs
    if (owedMs >= 10) {
      await sleep(owedMs)
      owedMs = 0
    }
    if (rowsRead >= checkpoints[samples.length - 1]) {
      await sleep(stallMs)
      samples.push({ rowsRead, ...(await sampleServer()) })
    }
  }
  if (rowsRead !== rows) throw new Error(`the stream had ${rowsRead} of ${rows} rows (status ${response.statusCode})`)
  return samples
}

async function sampleFramework(framework, viewsRoot) {
  const worker = startWorker('stream-server', { nodeFlags: ['--expose-gc'] })
  try {
    return await readSlowly(await worker.call('listen', framework, viewsRoot, rows), () => worker.call('memory'))
  } finally {
    await worker.stop()
  }
}

export async function stream({ viewsRoot }) {
  const lines = []
  for (const [framework, label] of Object.entries(frameworks)) {
    for (const { rowsRead, rowsMade, heap, rss } of await sampleFramework(framework, viewsRoot)) {
      lines.push([label, wholeNumber(rowsRead), wholeNumber(rowsMade - rowsRead), megabytes(heap), megabytes(rss)])
    }
  }
  return {
    title: 'Streaming a million rows',
    note:
      `From an async generator to a client that reads at most ${wholeNumber(clientRowsPerMs * 1000)} rows a second and ` +
      "stalls before each reading. Rows ahead of the client include those in the kernel's socket buffers.",
    table: markdownTable(['Server', 'Rows read', 'Rows ahead', 'Live heap', 'RSS'], lines),
  }
}
