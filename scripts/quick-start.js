// Two changes to the file that holds the engine, which shorten a cold start.
import { execFileSync } from 'node:child_process'
import { RolldownMagicString } from 'rolldown'
import { parseAst } from 'rolldown/parseAst'

/** Only what most pages have. A function that is compiled in vain costs several times what one that is needed saves. */
const PAGE = `<!DOCTYPE html><title>{= user.name =}</title>
{> for row in rows <}{> if row.id <}<a href="/{= row.id =}" title="{= row.id =}">{= row.id =}</a>{> /if <}{> /for <}`

const BEFORE = `
import { Session } from 'node:inspector'
const $session = new Session()
$session.connect()
$session.post('Profiler.enable')
$session.post('Profiler.startPreciseCoverage', { callCount: true })
`
const AFTER = `
new Engine({ templates: { page: ${JSON.stringify(PAGE)} } }).render('page', { user: { name: 'a' }, rows: [{ id: 1 }] })
$session.post('Profiler.takePreciseCoverage', (_, { result }) => {
  const { functions } = result.find(({ url }) => url === import.meta.url)
  console.log(JSON.stringify(functions.flatMap(({ ranges: [{ count, startOffset }] }) => (count ? startOffset : []))))
})
`

/** Where each function begins that the page runs. */
function functionsRun(code) {
  const input = BEFORE + code + AFTER
  const offsets = JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input }))
  return new Set(offsets.map((offset) => offset - BEFORE.length))
}

/**
 * V8 skims each function when a file loads, and parses it again on its first call. One that is written in brackets it
 * compiles at once.
 */
function compileAtOnce(edited, { id, start, end }) {
  edited.remove(id.start, id.end).prependRight(start, `const ${id.name} = (`).appendLeft(end, ');\n')
  // A declaration is hoisted, and a constant is not.
  if (start > 0) edited.move(start, end, 0)
}

/** An `import` of one of Node's modules reads its every export, which for `fs` loads its streams and promises too. */
function getWithoutLoader(edited, { specifiers, source, start, end }) {
  const module = `process.getBuiltinModule(${source.raw})`
  const bindings = specifiers.map(
    ({ local, imported }) => `const ${local.name} = ${module}${imported ? `.${imported.name}` : ''};`,
  )
  edited.overwrite(start, end, bindings.join(''))
}

/** A plugin for the chunk of this name, which holds `Engine` and imports only Node's modules. */
export function quickStart(chunkName) {
  return {
    name: 'quick-start',
    renderChunk(code, { name }) {
      if (name !== chunkName) return null
      const run = functionsRun(code)
      const { body } = parseAst(code)
      const needed = body.filter(({ type, start }) => type === 'FunctionDeclaration' && run.has(start))
      if (needed.length === 0) throw new Error(`a first page ran no function of the chunk "${name}"`)
      const edited = new RolldownMagicString(code)
      for (const node of body) if (node.type === 'ImportDeclaration') getWithoutLoader(edited, node)
      for (const node of needed) compileAtOnce(edited, node)
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() }
    },
  }
}
