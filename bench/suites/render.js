import { timeTasks } from '../harness/time-tasks.js'
import { comparison } from '../report/comparison.js'

export async function render(settings) {
  const tasks = settings.pages.map((page) => ({ ...page, kind: 'page' }))
  return comparison({
    title: 'Rendering',
    note: 'Median time from data to UTF-8 bytes, and speed against the fastest peer on that page.',
    contenders: settings.contenders,
    columns: await timeTasks(tasks, settings),
    withMean: true,
  })
}
