// The main entry would only re-export from the file that holds the engine, and each module that loads lengthens a cold start.
// So that file takes the entry's name and exports. What else it shares with the other entries, they find on `Engine`.
import path from 'node:path'
import { RolldownMagicString } from 'rolldown'
import { parseAst } from 'rolldown/parseAst'

const SHARED = `Symbol.for('strana.shared')`

function exportOnly(edited, body, publicNames) {
  const { specifiers, start, end } = body.findLast(({ type }) => type === 'ExportNamedDeclaration')
  const locals = new Map(specifiers.map(({ exported, local }) => [exported.name, local.name]))
  // The bundler numbers a name that two modules export, and the public one could be either.
  const unclear = publicNames.find((name) => !locals.has(name) || locals.has(`${name}$1`))
  if (unclear) throw new Error(`the public name "${unclear}" must be the only export so spelt in the engine`)
  const all = [...locals].map(([name, local]) => `${name}: ${local}`)
  const shared = `Object.defineProperty(Engine, ${SHARED}, { __proto__: null, value: { __proto__: null, ${all} } });`
  edited.overwrite(start, end, `${shared}\nexport { ${publicNames.map((name) => `${locals.get(name)} as ${name}`)} };`)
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
