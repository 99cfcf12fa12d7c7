import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Engine } from 'strana'
import { describe, expect, test } from 'vitest'
import django from './recorded/format-2/django.js'
import { library } from './recorded/format-2/library.js'
import nunjucks from './recorded/format-2/nunjucks.js'
import strana from './recorded/format-2/strana.js'
import unescaped from './recorded/format-2/unescaped.js'
import { expectInEveryForm, format2 } from './recorded.js'

const OTHER_OPTIONS = { syntax: 'strana', trimBlocks: false, lstripBlocks: false, limits: { nesting: 1 } }

describe.each(Object.entries({ django, nunjucks, strana, unescaped }))('%s.js', (name, precompiled) => {
  const { compiledWith, pages } = format2.modules[name]
  const templates = Object.fromEntries(precompiled.templates.map(({ name, text }) => [name, text]))

  test.each([
    ['the module alone', { precompiled }],
    ['the module and the options that it was compiled with', { ...compiledWith, precompiled }],
    ['the module and other options', { ...OTHER_OPTIONS, precompiled }],
    ['the module without its code', { precompiled: { ...precompiled, programs: [] } }],
    ['its sources', { ...compiledWith, templates }],
  ])('renders as it did, given %s', async (_given, options) => {
    const engine = new Engine({ ...options, libraries: precompiled === strana ? [library] : [] })
    for (const { view, options: given, expected } of pages)
      await expectInEveryForm(engine, [view, format2.data, given], expected)
  })
})

test('faults keep their codes and positions', () => {
  const faultOf = (options, ...call) => new Engine({ precompiled: strana, ...options }).renderAsync(...call)
  const libraries = [library]
  return Promise.all([
    expect(faultOf({}, 'part')).rejects.toMatchObject({ code: 'no-such-action', file: 'part.ptm', line: 1, column: 1 }),
    expect(faultOf({ libraries }, 'part', {}, { block: 'absent' })).rejects.toMatchObject({ code: 'no-such-block' }),
    expect(faultOf({ libraries }, 'page', { items: [1], name: '' })).rejects.toMatchObject({
      code: 'no-such-variable',
      file: 'page.ptm',
      line: 7,
      column: 33,
    }),
  ])
})

test('where code generation is forbidden, the engine asks at once for the views to be compiled again', () => {
  const module = new URL('recorded/format-2/unescaped.js', import.meta.url)
  const script = `import { Engine } from 'strana'; import precompiled from '${module}'; new Engine({ precompiled })`
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', script]
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const { stderr } = spawnSync(process.execPath, flags, { cwd, encoding: 'utf8' })
  expect(stderr).toMatch(/^TypeError: .*code generation is forbidden; recompile them with "strana compile"$/m)
})
