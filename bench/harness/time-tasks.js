import { interleave } from './rounds.js'
import { checkSameDom } from './same-dom.js'
import { withWorkers } from './workers.js'

// Short enough that all engines meet the same load on a shared machine.
const roundMs = 10
const roundsIn = (ms) => Math.max(3, Math.round(ms / roundMs))

// By luck of heap layout, glibc gives freed buffers back to the kernel in some processes and not in others.
// The page faults that follow can double an engine's time on the static page, so every process keeps its memory.
const steadyAllocator = { MALLOC_TRIM_THRESHOLD_: `${2 ** 30}`, MALLOC_MMAP_THRESHOLD_: `${2 ** 24}` }

/**
 * Checks, warms and times tasks of workers/tasks.js. Returns a column of median milliseconds for each task.
 * A task's `leftOut` lists the ids of contenders that do not run it.
 */
export function timeTasks(tasks, settings) {
  const measure = (entrants) => checkAndTime(tasks, entrants, settings)
  return withWorkers('timer', settings.contenders, measure, { env: steadyAllocator, execPath: settings.execPath })
}

async function checkAndTime(tasks, entrants, { viewsRoot, time, warmUp = time / 2 }) {
  await Promise.all(entrants.map(({ contender, worker }) => worker.call('open', contender.id, viewsRoot)))
  const entrantsOf = ({ leftOut = [] }) => entrants.filter(({ contender }) => !leftOut.includes(contender.id))
  const runRounds = (task, ms) =>
    interleave(entrantsOf(task), roundsIn(ms), ({ worker }) => worker.call('time', task.id, roundMs))
  const columns = []
  for (const task of tasks) {
    const { id, label, kind } = task
    const size = await checkSameDom(label, entrantsOf(task), ({ worker }) => worker.call('addTask', id, kind))
    columns.push({ id, label, size })
  }
  // All tasks are warmed before any is timed: a server's shared code has seen every page.
  for (const task of tasks) await runRounds(task, warmUp)
  for (const [index, task] of tasks.entries()) columns[index].costs = await runRounds(task, time)
  return columns
}
