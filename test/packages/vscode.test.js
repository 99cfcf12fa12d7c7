import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFailed, test, vi } from 'vitest'
import { FILES, HEAD } from '../lsp/features.js'
import { findChromium } from '../support/browser.js'
import { installCodeServer, openCodeServer } from './code-server.js'
import { Consumer, checkout, pack, run } from './consumer.js'

const EXTENSION = path.join(checkout, 'editors/vscode')
const VSIX = path.join(EXTENSION, 'strana.vsix')
const PAGE = `{> extends "layout" <}
{# What is in stock #}
{> block main <}
  <p>{= a =}</p>
  <ul class="rows {> if kind == "wide" <}wide{> /if <}" title="{= t("rows") =}">
    {> for row in rows <}
      <li>
        <a href="/?q={= row.tags[0]>>lower =}">{= row.name =}</a><br>
        It's on the label
        {= row.price =}
      </li>
    {> empty <}
      <li>Nothing (yet)</li>
    {> /for <}
  </ul>
  <input type="text" value={= {a: 1}.a =}>
  <script>go({ id: {= id =} })</script>
{> /block <}`
const DJANGO_PAGE = `{% if a %}
  <p title="{{ a|upper }}">{{ a }}</p>
{% else %}
  {# none #}
{% endif %}`

const { whyMissing } = findChromium()
if (whyMissing && process.env.REQUIRE_BROWSER === '1') throw new Error(whyMissing)
if (whyMissing) process.stderr.write(`\nThe tests in VS Code were skipped: ${whyMissing}.\n\n`)

let report
beforeAll(async () => {
  report = await run(EXTENSION, 'npm', 'run', 'package')
})

test('the extension packs, with all that its manifest names', () => {
  const { main, contributes } = JSON.parse(readFileSync(path.join(EXTENSION, 'package.json'), 'utf8'))
  const named = [
    ...contributes.grammars.map((one) => one.path),
    ...contributes.languages.map((one) => one.configuration),
  ]
  // A zip file lists its names as they are.
  const archive = readFileSync(VSIX, 'latin1')
  for (const file of [main, ...named]) expect(archive, report).toContain(path.posix.join('extension', file))
  const required = readFileSync(path.join(EXTENSION, main), 'utf8').matchAll(/\brequire\("([^"]+)"\)/g)
  expect([...new Set([...required].map(([, id]) => id))].filter((id) => !isBuiltin(id))).toEqual(['vscode'])
})

describe.skipIf(whyMissing)('in VS Code', () => {
  let app
  let code
  let page
  let file
  beforeAll(async () => {
    const installs = [installCodeServer(), pack().then((tarball) => Consumer.with(tarball, 'typescript@7'))]
    const [folder, consumer] = await Promise.all(installs)
    app = consumer
    app.write({ ...FILES, 'views/page.ptm': '{= ( =}', 'views/page.dtl': '{{ ( }}' })
    code = await openCodeServer(folder, VSIX, app.folder)
    page = code.page
    await page.getByRole('treeitem', { name: 'views' }).click()
    await open('page.ptm')
  })
  afterAll(() => code?.close())

  /** The file has a fault, whose mark shows that the server is answering. */
  async function open(name) {
    file = `views/${name}`
    await page.getByRole('treeitem', { name }).dblclick()
    await page.locator('.tab.active', { hasText: name }).waitFor()
    await page.locator('.squiggly-error').first().waitFor()
    await page.locator('.editor-instance .view-lines').click()
  }

  async function screenshot(name) {
    if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) })
  }

  /** Types in place of the file's text. The editor indents, and each line ends with a pause in which lists may open. */
  async function type(text) {
    onTestFailed(() => screenshot(`failed-${Date.now()}`))
    for (const key of ['Escape', 'Control+a', 'Delete']) await page.keyboard.press(key)
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) await page.keyboard.press('Enter')
      await page.keyboard.type(line.trimStart(), { delay: 25 })
      await page.waitForTimeout(500)
    }
  }

  const expectSaved = (text) =>
    vi.waitFor(
      async () => {
        await page.keyboard.press('Control+s')
        expect(app.read(file)).toBe(text)
      },
      { timeout: 20_000, interval: 500 },
    )
  const offered = (label) =>
    page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: label }).waitFor()

  test('a page that is typed key by key is exactly that page, indented', async () => {
    await type(PAGE)
    await screenshot('page')
    await expectSaved(PAGE)
  })

  test.each([
    ["an action's end tag", '{> if a <}b{> /', '/if', '{> if a <}b{> /if <}'],
    ["an element's closing tag", '<div>{> if a <}b{> /if <}</', '/div', '<div>{> if a <}b{> /if <}</div>'],
    [
      'Emmet after an action',
      '{> if a <}b{> /if <} p.note>b',
      'p.note>b',
      '{> if a <}b{> /if <} <p class="note"><b></b></p>',
    ],
  ])('Tab takes %s', async (_what, typed, label, expected) => {
    await type(typed)
    await offered(label)
    await page.keyboard.press('Tab')
    await expectSaved(expected)
  })

  test('Enter between two tags opens a line between them', async () => {
    await type('{> if a <}{> /if <}')
    for (const _ of '{> /if <}') await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('\nb')
    await expectSaved('{> if a <}\n  b\n{> /if <}')
  })

  test('fields are offered, and a slip is marked, explained and mended', async () => {
    await type(`${HEAD}<h1>{= user.`)
    await offered('address')
    await screenshot('completion')
    await page.keyboard.type('nmae =}</h1>')
    await vi.waitFor(
      async () => {
        await page.keyboard.press('F8')
        await page.locator('.marker-widget', { hasText: 'did you mean "name"?' }).waitFor({ timeout: 2000 })
      },
      { timeout: 60_000 },
    )
    await screenshot('diagnostic')
    await page.keyboard.press('Escape')
    await page.keyboard.press('Control+.')
    await page.locator('.action-widget', { hasText: 'Change to "name"' }).waitFor()
    await page.keyboard.press('Enter')
    await expectSaved(`${HEAD}<h1>{= user.name =}</h1>`)
  })

  test("Django's spelling is typed and coloured too", async () => {
    await open('page.dtl')
    await type(DJANGO_PAGE)
    await screenshot('django')
    await expectSaved(DJANGO_PAGE)
    const spans = page.locator('.editor-instance .view-line', { hasText: 'upper' }).locator('span > span')
    const colours = await spans.evaluateAll((all) => all.map(({ classList }) => classList[0]))
    expect(new Set(colours).size).toBeGreaterThan(3)
    expect(await spans.allTextContents()).toContain('upper')
  })

  test('it has asked for nothing beyond its own server', () => {
    expect(code.blocked).toEqual([])
  })
})
