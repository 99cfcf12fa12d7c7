import { timeTasks } from '../harness/time-tasks.js'
import { shapePages } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'

export async function shapes(settings) {
  const columns = []
  // Fresh processes for each, or the mixed shapes would spoil the inline caches for the instances.
  for (const page of shapePages) columns.push(...(await timeTasks([{ ...page, kind: 'page' }], settings)))
  return comparison({
    title: 'Shapes of data',
    note: 'The 100-row list, with rows in nine key orders, and with rows that are class instances with getters.',
    contenders: settings.contenders,
    columns,
  })
}
