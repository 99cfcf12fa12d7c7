import { parseArgs } from 'node:util'
import { asyncContenders, contenders } from './contenders.js'
import { renderPages } from './pages/pages.js'
import { checkDocs } from './report/docs.js'

const suiteNames = [
  'render',
  'shapes',
  'async',
  'many',
  'compile',
  'cold',
  'govuk',
  'ejs',
  'http',
  'stream',
  'types',
  'editing',
]
const pageIds = renderPages.map(({ id }) => id)
const engineNames = ['strana', ...[...asyncContenders, ...contenders].map(({ id }) => id)]

export const usage = `Usage: node bench/run.js [options]

  --suite a,b    ${suiteNames.join(', ')}
  --pages a,b    for the render and async suites: ${pageIds.join(', ')}
  --engines a,b  ${engineNames.join(', ')}
  --time ms      how long each engine is timed on each page (default 700); warm-ups and other suites scale with it
  --quick        short for --suite render --time 180
  --write        put these suites' tables in docs/performance.md and draw docs/performance.svg;
                 those in the summary run on both Node 20 and Node 24, through npx for the one that this is not
  --help

Node's own flags reach the engines' processes: node --cpu-prof bench/run.js --quick --engines strana-bytes
On another Node: npx -y -p node@24 node bench/run.js --quick`

function chooseFrom(known, flag, list) {
  const chosen = list?.split(',') ?? known
  const unknown = chosen.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}"`)
  return chosen
}

export function readOptions() {
  const text = { type: 'string' }
  const flag = { type: 'boolean' }
  const { values } = parseArgs({
    options: { suite: text, pages: text, engines: text, time: text, quick: flag, write: flag, help: flag },
  })
  const time = Number(values.time ?? (values.quick ? 180 : 700))
  if (!Number.isFinite(time) || time <= 0) throw new Error('--time takes a positive number of milliseconds')
  const suites = chooseFrom(suiteNames, 'suite', values.suite ?? (values.quick ? 'render' : undefined))
  const isPart = suiteNames.some((name) => !suites.includes(name))
  if (values.write && (values.pages || values.engines)) {
    throw new Error('--write takes no --pages or --engines, since the manual compares all of them')
  }
  if (values.write) checkDocs({ isPart })
  const pages = chooseFrom(pageIds, 'pages', values.pages)
  const engines = chooseFrom(engineNames, 'engines', values.engines)
  const isChosen = ({ id, engine }) => engines.includes(id) || engines.includes(engine)
  return {
    suites,
    isPart,
    pages: renderPages.filter(({ id }) => pages.includes(id)),
    contenders: contenders.filter(isChosen),
    asyncContenders: asyncContenders.filter(isChosen),
    time,
    write: values.write,
    help: values.help,
  }
}
