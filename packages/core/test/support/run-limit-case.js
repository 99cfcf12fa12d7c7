// Runs in a child process, on the built package, so that its heap can be bounded.
import { Engine } from '../../dist/index.js'
import { LIMIT_CASES } from './limit-cases.js'

function* endless() {
  for (;;) yield 1
}

const [name, method] = process.argv.slice(2)
try {
  await new Engine({ templates: LIMIT_CASES[name][0] })[method]('page', { endless })
} catch ({ code, message }) {
  console.log(JSON.stringify({ code, message }))
}
