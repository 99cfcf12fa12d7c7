import { timeTasks } from '../harness/time-tasks.js'
import { sitePages } from '../pages/variants.js'
import { buildViews, writeSiteViews } from '../pages/views.js'
import { comparison } from '../report/comparison.js'

export async function many(settings) {
  const { contenders } = settings
  for (const contender of contenders) writeSiteViews(settings.viewsRoot, contender)
  await buildViews(settings.viewsRoot, contenders)
  const task = { id: 'site', kind: 'site', label: `${sitePages.length} templates` }
  // Each template gets a small share of the calls, so the optimiser takes longer to reach them all.
  const [{ id, label, costs }] = await timeTasks([task], { ...settings, warmUp: settings.time * 4 })
  return comparison({
    title: 'Many templates',
    note: 'Time for a page when one process renders them all in turn: small pages and 10-row lists, each with its own text and keys.',
    contenders,
    columns: [{ id, label, costs }],
  })
}
