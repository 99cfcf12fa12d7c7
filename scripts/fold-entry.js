// The main entry would only re-export from the file that holds the engine, and each module that loads lengthens a cold start.
// So that file takes the entry's name and exports. What else it shares with the other entries, they find on `Engine`.
import path from 'node:path'
import { RolldownMagicString } from 'rolldown'
import { parseAst } from 'rolldown/parseAst'

const SHARED = `Symbol.for('strana.shared')`

function exportOnly(edited, body, publicNames) {
  const { specifiers, start, end } = body.findLast(({ type }) => type === 'ExportNamedDeclaration')
  const names = specifiers.map(({ exported }) => exported.name)
  // The bundler numbers a name that two modules have, and the public one could be either.
  const unclear = publicNames.find((name) => !names.includes(name) || edited.original.includes(` ${name}$1`))
  if (unclear) throw new Error(`the public name "${unclear}" must be the only one so spelt in the engine`)
  const shared = `Object.defineProperty(Engine, ${SHARED}, { __proto__: null, value: { __proto__: null, ${names} } });`
  edited.overwrite(start, end, `${shared}\nexport { ${publicNames} };`)
}

function importShared(edited, { specifiers, source, start, end }) {
  const bindings = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`)
  edited.overwrite(
    start,
    end,
    `import { Engine as $Engine } from ${source.raw};\nconst { ${bindings} } = $Engine[${SHARED}];`,
  )
}

/** A plugin that drops the entry `entryName`, and gives its exports to the chunk `chunkName`. Exports must keep their names. */
export function foldEntry(entryName, chunkName) {
  return {
    name: 'fold-entry',
    renderChunk(code, { name, fileName }, _options, { chunks }) {
      if (name === entryName) return null
      const named = (wanted) => Object.values(chunks).find((chunk) => chunk.name === wanted)
      const isEngine = ({ value }) => path.posix.join(path.posix.dirname(fileName), value) === named(chunkName).fileName
      const { body } = parseAst(code)
      const edited = new RolldownMagicString(code)
      if (name === chunkName) exportOnly(edited, body, named(entryName).exports)
      for (const node of body)
        if (node.type === 'ImportDeclaration' && isEngine(node.source)) importShared(edited, node)
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() }
    },
    generateBundle(_options, bundle) {
      for (const file of [`${entryName}.js`, `${entryName}.js.map`]) delete bundle[file]
    },
  }
}
