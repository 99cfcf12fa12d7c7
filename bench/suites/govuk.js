import { timeFirstRender } from '../harness/first-render.js'
import { timeTasks } from '../harness/time-tasks.js'
import { componentCount, govukPage, writeGovukViews } from '../pages/govuk.js'
import { nhsukFixtures, writeNhsukViews } from '../pages/nhsuk.js'
import { comparison } from '../report/comparison.js'

const engines = ['strana', 'nunjucks']

export async function govuk(chosen) {
  const contenders = chosen.contenders.filter(({ engine }) => engines.includes(engine))
  for (const engine of engines) {
    writeGovukViews(chosen.viewsRoot, engine)
    writeNhsukViews(chosen.viewsRoot, engine)
  }
  // The page runs much more code than the others, so the optimiser takes longer over it.
  const settings = { ...chosen, contenders, warmUp: chosen.time * 3 }
  const [steady] = await timeTasks([{ ...govukPage, kind: 'page' }], settings)
  const first = { label: 'First render', costs: await timeFirstRender(govukPage, settings, { withImport: false }) }
  // One run outlasts a round many times over, so this is ten rounds of warm-up and as many of timing, at the default time.
  const few = { ...settings, warmUp: chosen.time / 7, time: chosen.time / 7 }
  const [fixtures] = await timeTasks([{ id: 'nhsuk', label: 'nhsuk-frontend', kind: 'fixtures' }], few)
  return comparison({
    title: 'Nunjucks views',
    note:
      `The same .njk files in both engines: govuk-frontend's page template around ${componentCount} of its components, with ` +
      'options from its fixtures. The first render is in a new process that has imported the engine, and includes reading and compiling. ' +
      `The last column renders each of nhsuk-frontend's ${nhsukFixtures().length.toLocaleString('en')} fixtures once.`,
    contenders,
    columns: [steady, first, fixtures],
  })
}
