// How the language server finds a project, follows its files, and survives its faults. Each test starts a server.
import { renameSync, rmSync, symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { FILES, HEAD } from './lsp/features.js'
import { BIN, inCheckout, linkPackages } from './support/checkout.js'
import { Editor } from './support/editor.js'
import { PATIENCE } from './support/patience.js'
import { appWithTypeScriptConfig } from './types/config.js'

const PAGE = 'views/page.ptm'

async function editing(files, { packages = ['strana', 'typescript'], flags, command } = {}) {
  const folder = folderWith(files)
  linkPackages(folder.root, packages)
  const editor = await Editor.start(folder.root, { flags, command })
  onTestFinished(async () => expect(await editor.stop()).toBe(0))
  const messages = async (name) => (await editor.diagnostics(name)).map(({ message }) => message)
  const shows = (name, ...expected) =>
    vi.waitFor(
      async () => expect(await messages(name)).toEqual(expected.map((one) => expect.stringMatching(one))),
      PATIENCE,
    )
  return { ...folder, editor, shows }
}

describe('it follows', () => {
  test('a parent and a partial, unsaved, saved and removed', async () => {
    const { editor, shows, write, at } = await editing(FILES)
    editor.type(PAGE, '{> extends "layout" <}{> block main <}{> include "parts/value" <}{> /block <}')
    await shows(PAGE)
    editor.type('views/layout.ptm', '{> block mian <}{> /block <}')
    await shows(PAGE, /no parent has a block "main"/)
    editor.close('views/layout.ptm')
    await shows(PAGE)
    write('views/parts/value.tmp', '{= a b =}')
    renameSync(at('views/parts/value.tmp'), at('views/parts/value.ptm'))
    await shows(PAGE, /^parts\/value.ptm:1:6: expected/)
    rmSync(at('views/parts'), { recursive: true })
    await shows(PAGE, /no template "parts\/value"/)
  })

  test('a type, unsaved and saved', async () => {
    const { editor, shows, write } = await editing(FILES)
    editor.type(PAGE, `${HEAD}{= user.age =}`)
    await shows(PAGE, /has no "age"/)
    editor.type('src/types.ts', '\n\nexport interface User { age: number }')
    await shows(PAGE)
    expect(await editor.definitions(PAGE, `${HEAD}{= user.a‸ge =}`)).toEqual(['src/types.ts:age'])
    editor.close('src/types.ts')
    await shows(PAGE, /has no "age"/)
    write('src/types.ts', 'export interface User { age: number }')
    await shows(PAGE)
  })

  test('a partial into the last of many pages', async () => {
    const pages = Array.from({ length: 60 }, (_, n) => [`views/a${n}.ptm`, '{> include "part" <}'])
    const last = `${HEAD}{> include "part" <}`
    const { editor, shows } = await editing({
      ...FILES,
      ...Object.fromEntries(pages),
      'views/z.ptm': last,
      'views/part.ptm': '',
    })
    editor.type('views/part.ptm', '{= user.nmae =}')
    await shows('views/part.ptm', /has no "nmae"/)
    editor.type('views/part.ptm', ' {= user.nmae =}')
    const [{ relatedInformation }] = await editor.diagnostics('views/part.ptm')
    expect(relatedInformation[0].location.uri).toMatch(/z\.ptm$/)
  })

  test("a TypeScript config, through the app's own TypeScript", async () => {
    const files = appWithTypeScriptConfig('module')
    const { editor, shows, write } = await editing(files)
    editor.type(PAGE, '{> year <}{> include "footer" <}')
    await shows(PAGE)
    write('src/library.ts', files['src/library.ts'].replace("'year'", "'years'"))
    editor.type(PAGE, '{> year <}')
    await shows(PAGE, /did you mean "years"/)
  })

  test('a config as it comes, changes through an import, and goes', async () => {
    const { editor, shows, write, at } = await editing({ 'package.json': FILES['package.json'], 'views/a.ptm': '' })
    const library = (name) =>
      `import { Library } from 'strana'; export default new Library().basicAction({ name: '${name}' }, () => '')`
    editor.type(PAGE, '{> badge <}')
    await shows(PAGE, /no action "badge"/)
    write('lib/library.js', library('badge'))
    write('strana.config.mjs', "import library from './lib/library.js'; export default { libraries: [library] }")
    await shows(PAGE)
    write('lib/library.js', library('badges'))
    await shows(PAGE, /did you mean "badges"/)
    rmSync(at('strana.config.mjs'))
    await shows(PAGE, /no action "badge"$/)
  })
})

describe('it outlasts', () => {
  test.each([
    ['throws', 'throw new Error("no database")', /is not used: no database/],
    ['throws nothing', 'throw null', /is not used/],
    ['exits', 'process.exit(0)', /is not used: it ends the process/],
    [
      'never ends',
      'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)',
      /is not used: it did not load within/,
    ],
    ['has wrong options', 'export default { trimBlock: true }', /is not used: .*trimBlock/],
  ])('a config that %s, until it is mended', async (_what, config, fault) => {
    const { editor, shows, write } = await editing({ ...FILES, 'strana.config.js': config })
    editor.type(PAGE, '{> badge <}')
    await shows(PAGE, /no action "badge"/, fault)
    write('strana.config.js', FILES['strana.config.js'])
    await shows(PAGE)
  })

  test('a process that takes longer to start than a config may take to load', async () => {
    // The server's processes get its own flags.
    const { at } = folderWith({
      'wait.mjs': 'await new Promise((resolve) => setTimeout(resolve, 15_500))',
      'slow.mjs': `process.execArgv.push('--import', new URL('wait.mjs', import.meta.url).href)
        await import('${pathToFileURL(BIN)}')`,
    })
    const { editor } = await editing(FILES, { command: at('slow.mjs') })
    editor.type(PAGE, '{> badge <}')
    expect(await editor.diagnostics(PAGE)).toEqual([])
  })

  test('a config that prints, and fails later', async () => {
    const noise = `import { writeSync } from 'node:fs'; writeSync(1, 'Content-Length: 9\\r\\n'); Promise.reject(new Error('late'));`
    const { editor, shows } = await editing({ ...FILES, 'strana.config.js': noise + FILES['strana.config.js'] })
    editor.type(PAGE, '{> badge <}')
    await shows(PAGE)
    expect(editor.log).toMatch(/Content-Length: 9.*late/s)
  })

  test.each([
    ['missing', {}, /needs TypeScript/],
    ['broken', { 'node_modules/typescript/package.json': '{ "version": "7.0.0" }' }, /cannot start TypeScript/],
  ])('a TypeScript that is %s', async (_what, files, fault) => {
    const { editor, shows } = await editing({ ...FILES, ...files }, { packages: ['strana'] })
    editor.type(PAGE, `${HEAD}{> include "crad" <}`)
    await shows(PAGE, /no template "crad"/, fault)
    const items = await editor.ask('completion', PAGE, `${HEAD}{= ‸`)
    expect(items.map(({ label }) => label)).toEqual(['user', 'site'])
  })

  test('a broken tsconfig, until it is mended', async () => {
    const { editor, shows, write } = await editing({ ...FILES, 'tsconfig.json': '{ "extends": "./none.json" }' })
    editor.type(PAGE, `${HEAD}{= user.nmae =}`)
    await shows(PAGE, /types are not checked: TypeScript cannot use/)
    write('tsconfig.json', FILES['tsconfig.json'])
    await shows(PAGE, /has no "nmae"/)
  })

  test('documents that are not templates, or not files', async () => {
    const { editor, shows } = await editing(FILES)
    for (const name of ['untitled:1', 'public/index.html', 'src/types.ts', 'gone/away/a.ptm'])
      expect(await editor.ask('completion', name, '{= a>>‸')).toBeNull()
    editor.type('notes/../stray.ptm', '{= a b =}')
    await shows('stray.ptm', /expected/)
    expect(editor.log).toBe('')
  })
})

describe('it finds', () => {
  test("each package's own config and views in a monorepo", async () => {
    const { editor, shows } = await editing({
      'package.json': '{}',
      'apps/a/package.json': '{ "type": "module" }',
      'apps/a/strana.config.js': "export default { root: ['pages', '../../shared'], syntax: 'nunjucks' }",
      'apps/a/pages/deep/x.html': '',
      'apps/b/package.json': '{}',
      'apps/b/src/templates/deep/x.ptm': '',
      'apps/b/src/templates/top.ptm': '',
      'shared/footer.njk': '',
    })
    editor.type('apps/a/pages/deep/x.html', '{% include "footer.njk" %}{{ a | uper }}')
    editor.type('apps/b/src/templates/deep/x.ptm', '{> include "top" <}{> include "footer.njk" <}')
    await shows('apps/a/pages/deep/x.html', /"uper"/)
    await shows('apps/b/src/templates/deep/x.ptm', /no template "footer.njk"/)
  })

  test('the views of a project that is opened through a link', async () => {
    const { editor, shows, at } = await editing({
      'real/package.json': '{}',
      'real/strana.config.mjs': "export default { root: new URL('pages', import.meta.url) }",
      'real/pages/top.ptm': '',
      'real/pages/deep/x.ptm': '',
    })
    symlinkSync(at('real'), at('link'), 'junction')
    const text = '{> include "t‸op" <}'
    expect(await editor.definitions('link/pages/deep/x.ptm', text)).toEqual(['link/pages/top.ptm:'])
    await shows('link/pages/deep/x.ptm')
  })

  test('the config that --config names', async () => {
    const files = { ...FILES, 'strana.config.js': 'export default {}', 'engine.js': FILES['strana.config.js'] }
    const { editor, shows } = await editing(files, { flags: ['--config', 'engine.js'] })
    editor.type(PAGE, '{> badge <}')
    await shows(PAGE)
  })

  test("the shop's built config, from the top of this repository", async () => {
    const editor = await Editor.start(inCheckout())
    onTestFinished(() => editor.stop())
    const names = ['product', 'layout', 'forms', 'partials/availability'].map((name) => `examples/views/${name}.ptm`)
    for (const name of names) editor.type(name)
    for (const name of names) expect(await editor.diagnostics(name)).toEqual([])
    const items = await editor.ask('completion', names[3], '{= product.‸')
    expect(items.map(({ label }) => label)).toContain('stock')
  })
})
