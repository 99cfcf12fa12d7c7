import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { BUILTINS } from '../packages/core/src/builtins/index.js'
import { COMPOSITION_ACTIONS } from '../packages/core/src/compiler/syntax/composition-actions.js'
import { CONTROL_ACTIONS } from '../packages/core/src/compiler/syntax/control-actions.js'
import { folderWith } from '../packages/core/test/support/folder.js'
import { DOC_PAGES, pageUrl, readPage } from './support/docs.js'
import { get } from './support/servers.js'

const isFile = ({ label }) => label?.includes('.')

/** A folder that holds the page's named fences, and can import the built packages. */
function projectOf(fences, more) {
  const folder = folderWith({
    ...Object.fromEntries(fences.filter(isFile).map(({ label, code }) => [label, code])),
    ...more,
  })
  symlinkSync(fileURLToPath(new URL('node_modules', import.meta.url)), folder.at('node_modules'))
  return folder
}

const node = async (cwd, script) => (await promisify(execFile)(process.execPath, [script], { cwd })).stdout

/** Each template that has an output after it, and each row of a table of examples. */
function examplesOf({ fences, rows }) {
  const fenced = fences.flatMap(({ language, label, code }, i) => {
    const data = fences[i + 1]?.language === 'json' ? fences[i + 1].code : undefined
    const output = fences[i + (data ? 2 : 1)]
    const isExample = ['ptm', 'dtl'].includes(language) && !label && output?.label === 'output'
    return isExample ? { name: `page.${language}`, source: code, data, expected: output.code } : []
  })
  const tabled = rows('Template', 'Data', 'Output').map(([source, data, expected]) => ({
    name: 'page.ptm',
    source,
    data,
    expected,
  }))
  return [...fenced, ...tabled]
}

const RENDER_EXAMPLES = `
  import { existsSync, readFileSync } from 'node:fs'
  import { Engine } from 'strana'
  const libraries = existsSync('library.mjs') ? [(await import('./library.mjs')).library] : []
  const outputs = JSON.parse(readFileSync('examples.json')).map(({ name, source, data }) =>
    new Engine({ root: '.', templates: { [name]: source }, libraries, locale: 'en-US', timeZone: 'UTC' }).render(name, JSON.parse(data || '{}')))
  console.log(JSON.stringify(outputs))`

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

async function startApp(cwd, script) {
  const port = await freePort()
  const app = spawn(process.execPath, [script], { cwd, env: { ...process.env, PORT: port }, stdio: 'inherit' })
  onTestFinished(() => app.kill())
  return async (path) => (await vi.waitFor(() => get(`http://localhost:${port}${path}`), 30_000)).text
}

describe.each(DOC_PAGES)('%s', (name) => {
  const page = readPage(name)
  const { fences } = page
  const examples = examplesOf(page)
  const outputAfter = (label) => fences[fences.findIndex((fence) => fence.label === label) + 1].code

  test('links to files and headings that exist', () => {
    const prose = page.text.replace(/^```.*?^```/gms, '').replace(/`[^`\n]*`/g, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
      const file = new URL(target, pageUrl(name))
      if (!existsSync(file) || !anchor) return !existsSync(file)
      const headings = readFileSync(file, 'utf8').match(/^#+ .*/gm)
      return !headings.some(
        (heading) =>
          heading
            .replace(/^#+ |[^\w -]/g, '')
            .toLowerCase()
            .replaceAll(' ', '-') === anchor,
      )
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })

  if (examples.length > 0) {
    test(`its ${examples.length} templates give what it shows`, async () => {
      const { root } = projectOf(fences, { 'examples.json': JSON.stringify(examples), 'render.mjs': RENDER_EXAMPLES })
      const outputs = JSON.parse(await node(root, 'render.mjs'))
      expect(outputs.map((output) => output.trimEnd())).toEqual(examples.map(({ expected }) => expected))
    })
  }

  if (fences.some(({ label }) => label === 'example.mjs')) {
    test('its program prints what it shows', async () => {
      expect((await node(projectOf(fences).root, 'example.mjs')).trimEnd()).toBe(outputAfter('example.mjs'))
    })
  }

  if (page.rows('Path', 'Page').length > 0) {
    test('its app serves what it shows', async () => {
      const fetchPage = await startApp(projectOf(fences).root, 'app.mjs')
      for (const [path, expected] of page.rows('Path', 'Page')) expect(await fetchPage(path)).toBe(expected)
    })
  }
})

test.each(['app-express.mjs', 'app-fastify.mjs'])("the README's %s serves the output that it shows", async (script) => {
  const { fences } = readPage('README.md')
  const fetchPage = await startApp(projectOf(fences).root, script)
  expect(await fetchPage('/')).toBe(fences.find(({ label }) => label === 'output').code)
})

test.each([
  ['docs/modifiers.md', [...BUILTINS.keys()]],
  ['docs/actions.md', [...Object.keys({ ...CONTROL_ACTIONS, ...COMPOSITION_ACTIONS }), 'comment', 'verbatim']],
])('%s covers every built-in', (page, names) => {
  const { text } = readPage(page)
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([])
})
