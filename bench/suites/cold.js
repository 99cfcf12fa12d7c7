import { compilesInServer } from '../contenders.js'
import { timeFirstRender } from '../harness/first-render.js'
import { pageById } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'

export async function cold(settings) {
  const contenders = settings.contenders.filter(compilesInServer)
  const { id, label } = pageById('list')
  const costs = await timeFirstRender({ id, label }, { ...settings, contenders }, { withImport: true })
  return comparison({
    title: 'Cold start',
    note: "In a new process: import the engine, then read, compile and render the page. Node's own start is left out.",
    contenders,
    columns: [{ id, label, costs }],
  })
}
