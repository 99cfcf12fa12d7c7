import { summarisedNodes, thisNode } from './harness/nodes.js'
import { readOptions, usage } from './options.js'
import { buildViews, prepareViews } from './pages/views.js'
import { writeDocs } from './report/docs.js'
import { markdownSection } from './report/format.js'
import { describeMachine } from './report/machine.js'
import { isSummarised, summary } from './report/summary.js'

function readOptionsOrExit() {
  try {
    return readOptions()
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    process.exit(2)
  }
}

/** Runs and prints the suites, with the engines' processes on the given Node. Returns each suite's result by name. */
async function runSuites(names, settings, node) {
  console.log(describeMachine(node))
  const results = {}
  for (const name of names) {
    const { [name]: suite } = await import(`./suites/${name}.js`)
    results[name] = await suite({ ...settings, execPath: node.execPath })
    console.log(markdownSection(results[name]))
  }
  const overview = summary([{ ...node, results }])
  if (overview) console.log(markdownSection(overview))
  return results
}

async function run(options) {
  const summarised = options.suites.filter(isSummarised)
  // Found first, so that a failed download loses no measurements.
  const nodes = options.write && summarised.length > 0 ? summarisedNodes() : []
  const settings = { ...options, viewsRoot: prepareViews() }
  await buildViews(settings.viewsRoot, settings.contenders)
  const results = await runSuites(options.suites, settings, thisNode)
  if (!options.write) return

  const summaryRuns = []
  for (const node of nodes) {
    summaryRuns.push({ ...node, results: node === thisNode ? results : await runSuites(summarised, settings, node) })
  }
  writeDocs({ machine: describeMachine(thisNode), results, summaryRuns, isPart: options.isPart })
}

// Exiting in the ordinary way removes the prepared views.
process.on('SIGINT', () => process.exit(130))

const options = readOptionsOrExit()
if (options.help) console.log(usage)
else await run(options)
