import { compilesInServer, precompiledStrana } from '../contenders.js'
import { timeFirstRender } from '../harness/first-render.js'
import { pageById } from '../pages/pages.js'
import { buildViews } from '../pages/views.js'
import { comparison } from '../report/comparison.js'

export async function cold(settings) {
  const precompiled = settings.contenders.some(({ role }) => role === 'strana') ? [precompiledStrana] : []
  await buildViews(settings.viewsRoot, precompiled)
  const contenders = [...precompiled, ...settings.contenders.filter(compilesInServer)]
  const { id, label } = pageById('list')
  const costs = await timeFirstRender({ id, label }, { ...settings, contenders }, { withImport: true })
  return comparison({
    title: 'Cold start',
    note: "In a new process: import the engine, then read, compile and render the page. `strana/runtime` imports a module of all the benchmark's views instead. Node's own start is left out.",
    contenders,
    columns: [{ id, label, costs }],
  })
}
