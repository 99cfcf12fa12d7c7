import { timeTasks } from '../harness/time-tasks.js'
import { comparison } from '../report/comparison.js'

// Only the peers that lead the render suite, to keep the run short.
const fastPeers = ['eta', 'pug', 'art-template', 'marko']

export async function async(settings) {
  const contenders = [...settings.asyncContenders, ...settings.contenders.filter(({ id }) => fastPeers.includes(id))]
  const tasks = settings.pages.map((page) => ({
    ...page,
    kind: 'freshPage',
    leftOut: page.fewRows ? ['strana-stream'] : [],
  }))
  return comparison({
    title: 'Async rendering',
    note:
      "Strana's async forms against the peers' synchronous render. Every render, a peer's too, gets newly parsed data. " +
      'With "promises", the user and the list are resolved promises. A stream is read to its end, on pages of 100 rows or more.',
    contenders,
    columns: await timeTasks(tasks, { ...settings, contenders }),
    withMean: true,
  })
}
