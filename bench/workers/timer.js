import { contenderById, isAsync, openForBytes } from '../contenders.js'
import { answerCalls } from '../harness/workers.js'
import { taskMakers } from './tasks.js'

const closingBracket = '>'.charCodeAt(0)
const newline = '\n'.charCodeAt(0)
const tasks = new Map()
const runsPerMs = new Map()
let setting

function endsWithTag(bytes) {
  const last = bytes.length - 1
  return bytes[bytes[last] === newline ? last - 1 : last] === closingBracket
}

function elapsedSince(start, cutPages) {
  const elapsed = performance.now() - start
  if (cutPages > 0) throw new Error('a render did not end with a tag')
  return elapsed
}

function timeRuns(run, count) {
  let wholePages = 0
  const start = performance.now()
  for (let pass = 0; pass < count; pass++) {
    // Reading each result keeps the optimiser from dropping the work.
    if (endsWithTag(run())) wholePages++
  }
  return elapsedSince(start, count - wholePages)
}

async function timeAsyncRuns(run, count) {
  let wholePages = 0
  const start = performance.now()
  for (let pass = 0; pass < count; pass++) {
    const chunks = await run()
    if (endsWithTag(chunks.at(-1))) wholePages++
  }
  return elapsedSince(start, count - wholePages)
}

answerCalls({
  async open(contenderId, viewsRoot) {
    const contender = contenderById(contenderId)
    setting = { contender, viewsRoot, engine: await openForBytes(contender, viewsRoot) }
  },

  async addTask(id, kind) {
    const task = taskMakers[kind]({ ...setting, id })
    tasks.set(id, task)
    const sample = await task.sample()
    return new TextDecoder().decode(isAsync(setting.contender) ? Buffer.concat(sample) : sample)
  },

  /** Runs a task for about `roundMs`, going by its latest pace, and returns milliseconds per run. */
  async time(id, roundMs) {
    const { prepare, run, longestBatchMs = roundMs } = tasks.get(id)
    let elapsed = 0
    let runs = 0
    while (elapsed < roundMs * 0.8) {
      const count = Math.max(1, Math.floor(Math.min(roundMs - elapsed, longestBatchMs) * (runsPerMs.get(id) ?? 0)))
      prepare?.(count)
      const batchMs = isAsync(setting.contender) ? await timeAsyncRuns(run, count) : timeRuns(run, count)
      runsPerMs.set(id, count / batchMs)
      elapsed += batchMs
      runs += count
    }
    return elapsed / runs
  },
})
