import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ejsContenders } from '../contenders.js'
import { timeFirstRender } from '../harness/first-render.js'
import { timeTasks } from '../harness/time-tasks.js'
import { pageById } from '../pages/pages.js'
import { comparison } from '../report/comparison.js'

/** The views as most apps write them, with the data's keys as variables. */
function writeUsualViews(viewsRoot) {
  const [from, to] = ['ejs', 'ejs-usual'].map((folder) => join(viewsRoot, folder))
  mkdirSync(to, { recursive: true })
  for (const file of readdirSync(from))
    writeFileSync(join(to, file), readFileSync(join(from, file), 'utf8').replaceAll('locals.', ''))
}

export async function ejs(chosen) {
  writeUsualViews(chosen.viewsRoot)
  const pages = ['list', 'composed'].map(pageById)
  const tasks = pages.map((page) => ({ ...page, kind: 'page' }))
  const settings = { ...chosen, contenders: ejsContenders.usual }
  const usual = await timeTasks(tasks, settings)
  const strict = await timeTasks(tasks, { ...chosen, contenders: ejsContenders.strict })
  const inUsualRows = ({ label, costs }) => ({
    label: `${label}, strict`,
    costs: Object.fromEntries(ejsContenders.usual.map(({ id }, row) => [id, costs[ejsContenders.strict[row].id]])),
  })
  const first = { label: 'First render', costs: await timeFirstRender(pages[1], settings, { withImport: false }) }
  return comparison({
    title: 'EJS views',
    note:
      'The same .ejs files in both engines, with the cache on, from data to UTF-8 bytes. The strict columns have the options ' +
      'that make EJS fastest, `strict` and `unsafePrototypeLocals` with no `compileDebug`, and the others have its defaults. ' +
      'The first render is of the page with partials, in a new process that has imported the engine.',
    contenders: ejsContenders.usual,
    columns: [...usual, ...strict.map(inUsualRows), first],
  })
}
