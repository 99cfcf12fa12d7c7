import { compilesInServer, precompiledStrana } from '../contenders.js'
import { timeFirstRender } from '../harness/first-render.js'
import { pageById } from '../pages/pages.js'
import { buildViews, prepareViews } from '../pages/views.js'
import { comparison } from '../report/comparison.js'

export async function cold(settings) {
  const precompiled = settings.contenders.some(({ role }) => role === 'strana') ? [precompiledStrana] : []
  // Other suites add hundreds of views to the shared folder, and those would all go in the module.
  const viewsRoot = prepareViews()
  await buildViews(viewsRoot, precompiled)
  const contenders = [...precompiled, ...settings.contenders.filter(compilesInServer)]
  const { id, label } = pageById('list')
  const costs = await timeFirstRender({ id, label }, { ...settings, contenders, viewsRoot }, { withImport: true })
  return comparison({
    title: 'Cold start',
    note: "In a new process: import the engine, then read, compile and render the page. `strana/runtime` imports a module of all the benchmark's views instead. Node's own start is left out.",
    contenders,
    columns: [{ id, label, costs }],
  })
}
