// Writes each package's `dist`, after `tsc` has written the declarations to `build`.
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { bundle } from './bundle.js'
import { copyDeclarations, declareModule, write } from './declarations.js'
import { DROP_INS, inCheckout, PACKAGES, source } from './packages.js'

/** The types that the checker's shadows call. */
const AMBIENT = source('core', 'ambient/operations')

/** What plug-ins require from inside Nunjucks, and where its main entry has the same. */
const NUNJUCKS_MODULES = {
  lib: 'nunjucks.lib',
  runtime: 'nunjucks.runtime',
  nodes: 'nunjucks.nodes',
  lexer: 'nunjucks.lexer',
  filters: 'new nunjucks.Environment([]).filters',
  environment: 'nunjucks',
  loaders: 'nunjucks',
  'node-loaders': 'nunjucks',
}

const clear = (folder) => rmSync(inCheckout(`${folder}/dist`), { recursive: true, force: true })

/** Node loads the ES modules, also for `require`. The CommonJS is for loaders that cannot, such as Jest's. */
async function buildPackage({ folder, entries, tools, peers }) {
  clear(folder)
  await bundle({ folder, entries: { ...entries, ...tools }, peers }, 'esm')
  await bundle({ folder, entries, peers }, 'cjs')
  copyDeclarations(folder, [...Object.values(entries), ...(tools ? [AMBIENT] : [])], peers)
  for (const [name, file] of Object.entries(entries)) declareModule(folder, name, file)
}

/** On its own a drop-in is CommonJS, as the package that it replaces is, and holds its own copy of the core. */
async function buildDropIn(name) {
  const folder = `packages/${name}`
  clear(folder)
  await bundle({ folder, entries: { index: source(name) } }, 'cjs')
  const names = Object.keys(createRequire(import.meta.url)(inCheckout(`${folder}/dist/index.cjs`)))
  write(
    inCheckout(`${folder}/dist/index.js`),
    `import ${name} from './index.cjs'\n\nexport default ${name}\nexport const { ${names.join(', ')} } = ${name}\n`,
  )
  copyDeclarations(folder, [source(name)])
  declareModule(folder, 'index', source(name))
}

await Promise.all([...PACKAGES.map(buildPackage), ...Object.keys(DROP_INS).map(buildDropIn)])
for (const [name, value] of Object.entries(NUNJUCKS_MODULES)) {
  write(
    inCheckout(`packages/nunjucks/dist/src/${name}.cjs`),
    `const nunjucks = require('../index.cjs')\n\nmodule.exports = ${value}\n`,
  )
}
