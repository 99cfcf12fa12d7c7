import { compilesInServer } from '../contenders.js'
import { interleave } from '../harness/rounds.js'
import { checkSameDom } from '../harness/same-dom.js'
import { withWorkers } from '../harness/workers.js'
import { pageById } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'

export async function cold({ contenders: chosen, viewsRoot, time }) {
  const contenders = chosen.filter(compilesInServer)
  const { id, label } = pageById('list')
  const entrants = contenders.map((contender) => ({ contender }))
  const firstRender = ({ contender }) =>
    withWorkers('cold', [contender], ([{ worker }]) => worker.call('firstRender', contender.id, viewsRoot, id))

  // The check also brings every engine's files into the disk cache.
  await checkSameDom(label, entrants, async (entrant) => (await firstRender(entrant)).html)
  const rounds = Math.max(3, Math.round(time / 150))
  const costs = await interleave(entrants, rounds, async (entrant) => (await firstRender(entrant)).ms)
  return comparison({
    title: 'Cold start',
    note: "In a new process: import the engine, then read, compile and render the page. Node's own start is left out.",
    contenders,
    columns: [{ id, label, costs }],
  })
}
