import { readOptions, usage } from './options.js'
import { buildViews, prepareViews } from './pages/views.js'
import { writeDocs } from './report/docs.js'
import { markdownSection } from './report/format.js'
import { describeMachine } from './report/machine.js'

function readOptionsOrExit() {
  try {
    return readOptions()
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    process.exit(2)
  }
}

async function runSuites(options) {
  const settings = { ...options, viewsRoot: prepareViews() }
  await buildViews(settings.viewsRoot, settings.contenders)
  const results = {}
  const sections = []
  const print = (markdown) => {
    sections.push(markdown)
    console.log(markdown)
  }

  print(describeMachine())
  for (const name of options.suites) {
    const { [name]: suite } = await import(`./suites/${name}.js`)
    results[name] = await suite(settings)
    print(markdownSection(results[name]))
  }
  if (options.write) writeDocs(sections.join('\n'), results.render)
}

// Exiting in the ordinary way removes the prepared views.
process.on('SIGINT', () => process.exit(130))

const options = readOptionsOrExit()
if (options.help) console.log(usage)
else await runSuites(options)
