import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import { get } from './servers.js'

const RENDER_TEMPLATES = `
  import { existsSync, readFileSync } from 'node:fs'
  import { Engine } from 'strana'
  const libraries = existsSync('library.mjs') ? [(await import('./library.mjs')).library] : []
  const outputs = JSON.parse(readFileSync('examples.json')).map(({ name, source, data }) =>
    new Engine({ root: '.', templates: { [name]: source }, libraries, locale: 'en-US', timeZone: 'UTC' }).render(name, JSON.parse(data || '{}')))
  console.log(JSON.stringify(outputs))`

/** A folder with these files, that can import the built packages. */
export function projectWith(files) {
  const folder = folderWith(files)
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), folder.at('node_modules'), 'junction')
  return folder
}

/** Starts a script on loopback until the test ends, and gives a function from a path to the text there. */
export async function startApp(cwd, script) {
  const execArgv = ['--import', new URL('loopback.js', import.meta.url).href]
  const app = fork(script, { cwd, env: { ...process.env, PORT: '0' }, execArgv })
  onTestFinished(() => app.kill())
  const [listening] = await Promise.race([once(app, 'message'), once(app, 'close')])
  if (!listening?.port) throw new Error(`${script} ended without listening`)
  const host = listening.family === 'IPv6' ? `[${listening.address}]` : listening.address
  return async (path) => (await get(`http://${host}:${listening.port}${path}`)).text
}

const node = async (cwd, script) => (await promisify(execFile)(process.execPath, [script], { cwd })).stdout

/** Tests what `examplesIn` found on a page of the manual. */
export function testExamples({ files, templates, programs, apps }) {
  if (templates.length > 0) {
    test(`its ${templates.length} templates give what it shows`, async () => {
      const { root } = projectWith({
        ...files,
        'examples.json': JSON.stringify(templates),
        'render.mjs': RENDER_TEMPLATES,
      })
      const outputs = JSON.parse(await node(root, 'render.mjs'))
      expect(outputs.map((output) => output.trimEnd())).toEqual(templates.map(({ expected }) => expected))
    })
  }

  test.each(programs)('its $script prints what it shows', async ({ script, expected }) => {
    expect((await node(projectWith(files).root, script)).trimEnd()).toBe(expected)
  })

  test.each(apps)('its $script serves what it shows', async ({ script, pages }) => {
    const fetchPage = await startApp(projectWith(files).root, script)
    for (const [path, expected] of pages) expect(await fetchPage(path)).toBe(expected)
  })
}
