import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync } from 'esbuild'
import { Engine, Library } from 'strana'
import { expect, test } from 'vitest'
import actions from './recorded/format-1/actions.js'
import autoescape from './recorded/format-1/autoescape.js'
import django from './recorded/format-1/django.js'
import guarded from './recorded/format-1/guarded.js'
import limits from './recorded/format-1/limits.js'
import linesTrimmed from './recorded/format-1/lines-trimmed.js'
import linesUntrimmed from './recorded/format-1/lines-untrimmed.js'
import slot from './recorded/format-1/slot.js'
import trimmed from './recorded/format-1/trimmed.js'
import untrimmed from './recorded/format-1/untrimmed.js'
import { expectInEveryForm } from './recorded.js'

const data = { items: ['<é>', 'b'], part: 'part' }
const renders = (options, page, expected, given) =>
  expectInEveryForm(new Engine(options), [page, data, given], expected)

const TRIMMED = '<ul>\n  <li>&lt;é&gt;</li>\n  <li>b</li>\n</ul>\n'
const UNTRIMMED = '<ul>\n  \n  \n  <li>&lt;é&gt;</li>\n  \n  <li>b</li>\n  \n  \n</ul>\n'

test.each([undefined, true, false])(
  "trimBlocks stays as it was compiled, where the engine's is %s",
  async (trimBlocks) => {
    await renders({ precompiled: trimmed, trimBlocks }, 'list', TRIMMED)
    await renders({ precompiled: trimmed, trimBlocks }, 'list', '  <li>&lt;é&gt;</li>\n  <li>b</li>\n', {
      block: 'rows',
    })
    await renders({ precompiled: untrimmed, trimBlocks }, 'list', UNTRIMMED)
    // These two build the very same constants.
    await renders({ precompiled: linesTrimmed, trimBlocks }, 'lines.txt', '<é>\nb\n')
    await renders({ precompiled: linesUntrimmed, trimBlocks }, 'lines.txt', '\n<é>\n\nb\n\n')
  },
)

test.each([
  ['a guard took a part of its text', guarded, '<h2>\n\na\n'],
  ['a slot split its text', slot, ' \n\n1 \n a\n\n'],
])('trimBlocks is found in a module with one line to go by, where %s', (_what, precompiled, expected) =>
  renders({ precompiled }, 'page', expected),
)

test("other templates follow the engine's trimBlocks", async () => {
  const page = { raw: '{> if items <}\na\n{> /if <}\n' }
  await renders({ precompiled: trimmed }, page, '\na\n\n')
  await renders({ precompiled: untrimmed, trimBlocks: true }, page, 'a\n')
})

test.each([
  ['no option', {}, 'shop/list'],
  ['another syntax and extension', { syntax: 'strana', extension: '.ptm' }, 'shop/list.html'],
  ['another source for a partial', { templates: { 'shop/row.html': 'other' } }, 'shop/list'],
])("Django's spelling in .html files stays as it was compiled, given %s", (_what, options, page) => {
  const libraries = [new Library().basicAction({ name: 'load' }, () => '')]
  const rows = [
    '<a class="odd" href="?q=%3C%C3%A9%3E">&lt;É&gt; {= item =}</a>',
    '<a class="odd" href="?q=b">B {= item =}</a>',
  ]
  return renders(
    { precompiled: django, libraries, ...options },
    page,
    `<h1>Café list</h1>\n\n\n${rows.join('\n\n')}\n\n\n`,
  )
})

test.each([
  ['page', '&lt;é&gt; <é> &lt;é&gt;'],
  ['nginx.conf', '<é> <é> <é>'],
  ['note.txt', '&lt;é&gt;'],
])('%s is escaped as it was compiled', (page, expected) => renders({ precompiled: autoescape }, page, expected))

test.each([{}, { nesting: 1, includeDepth: 1 }])('what passed the limits when it was compiled passes %j', (given) =>
  renders({ precompiled: limits, limits: given }, 'deep', '&lt;é&gt; <script>f("b")</script>'),
)

test('an action replaces a built-in only if it did when it was compiled', async () => {
  const library = new Library()
  const engine = new Engine({ precompiled: actions, libraries: [library] })
  expect(() => engine.render('page')).toThrow(expect.objectContaining({ code: 'no-such-action', file: 'page.ptm' }))
  library
    .basicAction({ name: 'cycle' }, (_call, ...values) => values.join('+'))
    .basicAction({ name: 'firstof' }, () => 'added since')
    .patternAction({ name: 'greet', pattern: 'greet <> warmly' }, (_call, name) => `Hi ${name}`)
  await expectInEveryForm(engine, ['page'], 'a+b built in Hi Ada')
})

const fileOf = (name) => new URL(`recorded/format-1/${name}.js`, import.meta.url)

test.each([
  ['trimmed', 'list', TRIMMED],
  ['untrimmed', 'list', UNTRIMMED],
  ['lines-trimmed', 'lines.txt', '<é>\nb\n'],
  ['lines-untrimmed', 'lines.txt', '\n<é>\n\nb\n\n'],
])('%s.js renders the same once it is minified', async (name, page, expected) => {
  const { code } = transformSync(readFileSync(fileOf(name), 'utf8'), { minify: true })
  const { default: precompiled } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  await renders({ precompiled }, page, expected)
})

test('the functions that rendered in format 1 are never called', () => {
  const programs = trimmed.programs.map((program) => ({
    ...program,
    create(...args) {
      program.create(...args)
      return () => expect.unreachable()
    },
  }))
  return renders({ precompiled: { ...trimmed, programs } }, 'list', TRIMMED)
})

test('where code generation is forbidden, the engine asks at once for the views to be compiled again', () => {
  const script = `import { Engine } from 'strana'; import precompiled from '${fileOf('trimmed')}'; new Engine({ precompiled })`
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', script]
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const { stderr } = spawnSync(process.execPath, flags, { cwd, encoding: 'utf8' })
  expect(stderr).toMatch(/^TypeError: .*code generation is forbidden; recompile them with "strana compile"$/m)
})
