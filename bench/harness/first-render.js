import { interleave } from './rounds.js'
import { checkSameDom } from './same-dom.js'
import { withWorkers } from './workers.js'

/** Checks and times a page's first render, in a new process each time. Returns median milliseconds by contender. */
export async function timeFirstRender({ id, label }, { contenders, viewsRoot, time }, { withImport }) {
  const entrants = contenders.map((contender) => ({ contender }))
  const firstRender = ({ contender }) =>
    withWorkers('cold', [contender], ([{ worker }]) =>
      worker.call('firstRender', contender.id, viewsRoot, id, withImport),
    )

  // The check also brings every engine's files into the disk cache.
  await checkSameDom(label, entrants, async (entrant) => (await firstRender(entrant)).html)
  // A start is short, so one stall of the machine moves it far.
  const rounds = Math.max(3, Math.round(time / (withImport ? 7 : 150)))
  return interleave(entrants, rounds, async (entrant) => (await firstRender(entrant)).ms)
}
