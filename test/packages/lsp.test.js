import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { commandFor } from '../../editors/vscode/src/install.js'
import { FILES, HEAD, testFeatures } from '../lsp/features.js'
import { testHelp } from '../lsp/help.js'
import { Editor } from '../support/editor.js'
import { Consumer, pack } from './consumer.js'

describe.each([
  ['strana', '.', 'typescript@7'],
  ['@strana/core', 'packages/core', 'typescript@5.9'],
])('the language server of a packed %s, from %s, with %s', (name, folder, typescript) => {
  let consumer
  let editor
  beforeAll(async () => {
    consumer = await Consumer.with(await pack(folder), typescript)
    consumer.write({ ...FILES, 'strana.config.js': FILES['strana.config.js'].replace("'strana'", `'${name}'`) })
    editor = await Editor.start(consumer.folder, { command: consumer.path('node_modules/.bin/strana') })
  })
  afterAll(() => editor?.stop())

  testFeatures(() => editor)
  testHelp(() => editor)

  test('follows a type that is not saved', async () => {
    editor.type('src/types.ts', 'export interface User { age: number }')
    editor.type('views/page.ptm', `${HEAD}{= user.age =}{= user.name =}`)
    expect((await editor.diagnostics('views/page.ptm')).map(({ marked }) => marked)).toEqual(['name'])
    editor.close('src/types.ts')
  })

  test("another copy of the server knows this project's libraries too", async () => {
    const other = await Editor.start(consumer.folder)
    onTestFinished(() => other.stop())
    other.type('views/page.ptm', '{> badge <}{= a>>shout =}')
    expect(await other.diagnostics('views/page.ptm')).toEqual([])
  })

  test('is the one that the VS Code extension starts', () => {
    expect(commandFor(consumer.path('views/parts'))).toBe(realpathSync(consumer.path('node_modules/.bin/strana')))
    expect(commandFor(path.dirname(consumer.folder))).toBeUndefined()
  })

  test('brings no dependency, carries its licences, and is not loaded by an app', () => {
    expect(readdirSync(consumer.path('node_modules')).filter((one) => one.startsWith('vscode'))).toEqual([])
    const dist = path.join(commandFor(consumer.folder), '../..')
    const read = (file) => readFileSync(path.join(dist, file), 'utf8')
    const bundling = readdirSync(dist, { recursive: true }).filter(
      (file) => file.endsWith('.js') && /FullTextDocument|function createConnection|HTMLParser/.test(read(file)),
    )
    const notices = bundling.map((file) => /^\/\*!.*?\*\//s.exec(read(file))[0]).join('')
    for (const bundled of [
      'html-languageservice',
      'jsonrpc',
      'languageserver',
      ...['protocol', 'types', 'textdocument'].map((part) => `languageserver-${part}`),
    ])
      expect(notices).toMatch(new RegExp(`vscode-${bundled} \\d[^]*?Permission is hereby granted`))
    const loaded = new Set(
      ['strana.js', 'express.js', 'fastify.js', 'index.js'].filter((file) => readdirSync(dist).includes(file)),
    )
    for (const file of loaded)
      for (const [, chunk] of read(file).matchAll(/(?:^(?:import|export) .*|\bimport\()"\.\/([\w-]+\.js)"/gm))
        loaded.add(chunk)
    expect([...loaded].map(read).join('')).toContain('class Engine')
    expect(bundling.filter((file) => loaded.has(file))).toEqual([])
  })
})
