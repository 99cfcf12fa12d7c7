// A package has one set of declarations, so that its classes and an app's `declare module` are the same to every file.
// They are CommonJS, which TypeScript lets both kinds of module import, and name each other by relative paths, which every
// `moduleResolution` can follow.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { inCheckout, WORKSPACE_ENTRIES } from './packages.js'

const SPECIFIER = /(?<=\b(?:from |import |import\()(['"]))[.#][^'"]*(?=\1)/g

export function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, text)
}

const inWorkspace = (file) => path.relative(inCheckout('packages'), file).split(path.sep).join('/')

/** What `tsc` wrote for a source. */
const emitted = (file) => readFileSync(inCheckout(`build/${inWorkspace(file).replace(/ts$/, 'd.ts')}`), 'utf8')

/** A source's place among a package's declarations, such as `core/index`. */
const placeOf = (file) => inWorkspace(file).replace('/src/', '/').replace(/\.ts$/, '')

/** Copies the declarations of these sources, and of all that they import, to `dist/types`. */
export function copyDeclarations(folder, sources, peers = {}) {
  const types = inCheckout(`${folder}/dist/types`)
  write(path.join(types, 'package.json'), '{ "type": "commonjs" }\n')
  const reached = new Set(sources)
  for (const file of reached) {
    const text = emitted(file).replace(SPECIFIER, (specifier) => {
      if (specifier in peers) return peers[specifier]
      const target = WORKSPACE_ENTRIES[specifier] ?? path.resolve(file, '..', specifier.replace(/js$/, 'ts'))
      reached.add(target)
      return `${path.posix.relative(path.posix.dirname(placeOf(file)), placeOf(target))}.js`.replace(/^(?!\.)/, './')
    })
    write(path.join(types, `${placeOf(file)}.d.ts`), text)
  }
}

/** Writes the types that `import` sees for an entry. */
export function declareModule(folder, name, file) {
  const from = `'./types/${placeOf(file)}.js'`
  const lines = [`export * from ${from}`]
  // To an ES module, the default export of a CommonJS one is the whole of it.
  if (/^export (?:default\b|.* as default\b)/m.test(emitted(file)))
    lines.push(`import entry = require(${from})`, 'export default entry.default')
  write(inCheckout(`${folder}/dist/${name}.d.ts`), `${lines.join('\n')}\n`)
}
