import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { folderWith, lastingFolders } from '../packages/core/test/support/folder.js'
import { FILES, HEAD, testFeatures } from './lsp/features.js'
import { testHelp } from './lsp/help.js'
import { testNamesAgree } from './lsp/names.js'
import { inCheckout, linkPackages } from './support/checkout.js'
import { CURSOR, Editor } from './support/editor.js'
import { seeded } from './support/seeded.js'

const PAGE = 'views/page.ptm'
const lastingFolderWith = lastingFolders()

describe('in a project with types', () => {
  let editor
  beforeAll(async () => {
    const { root } = lastingFolderWith(FILES)
    linkPackages(root, ['strana', 'typescript'])
    editor = await Editor.start(root)
  })
  afterAll(() => editor.stop())

  testFeatures(() => editor)
  testHelp(() => editor)
  testNamesAgree(() => editor)

  test('no seeded edit makes it fail', async () => {
    const ptm = `{> extends "layout" <}${HEAD}{> from "forms" import field <}{> block main <}
      {> for o in user.orders <}<a href="?{= o.total>>round(1) =}">{= field("a", width=[1, {a: 2}]) =}</a>{> /for <}
      {> component "card" heading=user.name <}{# 🍵 #}{> /component <}{> /block <}`
    const dtl = ptm.replace(/\{=|=\}|\{> \/|\{>|<\}|>>/g, (part) => DJANGO[part])
    const njk = `{% extends "base.njk" %}{% import "base.njk" as b %}{% block body %}{% for a, c in d | sort %}
      {% if a is odd %}{{ b.tag(r/x/) }}{% else %}{% raw %}{{{% endraw %}{% endif %}{% endfor %}{% endblock %}`
    const pieces = [...Object.entries(DJANGO).flat(), ...'"\'([{.\\\0\r\n🍵\uFEFF', '\ud83c', '{#', '{> if ', '']
    const below = seeded(16)
    for (let round = 0; round < 150; round++) {
      const [extension, start] = Object.entries({ ptm, dtl, njk })[round % 3]
      let text = start
      const put = (piece, cut) => {
        const at = below(text.length)
        return text.slice(0, at) + piece + text.slice(at + cut)
      }
      for (let edits = below(4); edits >= 0; edits--) text = put(pieces[below(pieces.length)], below(6))
      const name = `views/page.${extension}`
      expect(await editor.completions(name, put(CURSOR, 0)), text).toBeInstanceOf(Array)
      expect(await editor.ask('definition', name, put(CURSOR, 0)), text).toBeInstanceOf(Array)
      for (const feature of ['hover', 'signatureHelp', 'linkedEditingRange', 'references'])
        await editor.ask(feature, name, put(CURSOR, 0))
      for (const feature of ['foldingRange', 'documentSymbol'])
        expect(await editor.about(feature, name), text).toBeInstanceOf(Array)
      const found = await editor.diagnostics(name)
      expect(
        found.map(({ code }) => code),
        text,
      ).not.toContain('set-up')
      expect(editor.log, text).toBe('')
    }
  })

  test.each([
    ['open tags', '{= '.repeat(30_000)],
    ['open blocks', '{> if a <}'.repeat(5_000)],
    ['brackets', `{= ${'('.repeat(50_000)}`],
    ['quotes', `{= ${' "\\'.repeat(30_000)}`],
    ['a long path', `${HEAD}{= user${'.a'.repeat(20_000)} =}`],
  ])('it outlasts a flood of %s', async (_what, text) => {
    expect(await editor.ask('completion', PAGE, `${text}{= a>>${CURSOR}`)).toBeInstanceOf(Array)
    expect(await editor.diagnostics(PAGE)).not.toEqual([])
    expect(editor.log).toBe('')
  })
})

const DJANGO = { '{=': '{{', '=}': '}}', '{> /': '{% end', '{>': '{%', '<}': '%}', '>>': '|' }

describe('the protocol', () => {
  const INITIALIZE = { processId: process.pid, rootUri: null, capabilities: {} }
  const [NOT_INITIALIZED, INVALID_REQUEST, NO_SUCH_METHOD] = [-32002, -32600, -32601]

  test('requests are answered only between "initialize" and "shutdown"', async () => {
    const editor = Editor.connect(folderWith({ [PAGE]: '' }).root)
    const codeOf = (asking) => asking.catch(({ code }) => code)
    const hover = () => codeOf(editor.ask('hover', PAGE, '{= ‸a =}'))
    expect(await hover()).toBe(NOT_INITIALIZED)
    for (const method of ['shutdown', 'no/such']) expect(await codeOf(editor.request(method))).toBe(NOT_INITIALIZED)
    await editor.request('initialize', INITIALIZE)
    // The file was opened too early to count.
    expect(await hover()).toBeNull()
    expect(await codeOf(editor.request('no/such'))).toBe(NO_SUCH_METHOD)
    expect(await codeOf(editor.request('initialize', INITIALIZE))).toBe(INVALID_REQUEST)
    expect(await editor.request('shutdown')).toBeNull()
    expect(await hover()).toBe(INVALID_REQUEST)
    for (const method of ['shutdown', 'no/such']) expect(await codeOf(editor.request(method))).toBe(INVALID_REQUEST)
    expect(await editor.exit()).toBe(0)
  })

  test('"exit" ends a server that was never initialized, with status 1', async () => {
    expect(await Editor.connect(inCheckout()).exit()).toBe(1)
  })

  test.each([
    [['plaintext'], 'plaintext', '{> macro m(a = "`b`") <}\n\nPrinted in a style'],
    [['plaintext', 'markdown'], 'plaintext', '{> macro m(a = "`b`") <}\n\nPrinted in a style'],
    [['markdown', 'plaintext'], 'markdown', '```\n{> macro m(a = "`b`") <}\n```\n\nPrinted in a style'],
  ])('an editor that lists %j gets a hover in %s', async (contentFormat, kind, start) => {
    const { root } = folderWith({ [PAGE]: '' })
    const editor = await Editor.start(root, { capabilities: { textDocument: { hover: { contentFormat } } } })
    onTestFinished(() => editor.stop())
    const text = '{> macro m(a = "`b`") <}{> /macro <}<style>p { color: {= ‸m()>>lower =} }</style>'
    const { contents } = await editor.ask('hover', PAGE, text)
    expect([contents.kind, contents.value.slice(0, start.length)]).toEqual([kind, start])
  })
})
