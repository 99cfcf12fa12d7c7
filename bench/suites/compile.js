import { compilesInServer } from '../contenders.js'
import { timeTasks } from '../harness/time-tasks.js'
import { compilePage } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'

export async function compile(settings) {
  const contenders = settings.contenders.filter(compilesInServer)
  const task = { ...compilePage, kind: 'compile' }
  const [{ id, label, costs }] = await timeTasks([task], { ...settings, contenders, warmUp: settings.time })
  return comparison({
    title: 'Compiling',
    note: 'From a source never seen before to the bytes of its first render, with three rows, in a warm process.',
    contenders,
    columns: [{ id, label, costs }],
  })
}
