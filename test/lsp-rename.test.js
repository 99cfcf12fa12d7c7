import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { Engine } from 'strana'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { lastingFolders } from '../packages/core/test/support/folder.js'
import { NAMES, projectFrom } from './lsp/projects.js'
import { CURSOR, Editor } from './support/editor.js'

const DATA = {
  ...Object.fromEntries([...NAMES, 'z'].map((name) => [name, `(${name} of the data)`])),
  yes: true,
  no: false,
}

const lastingFolderWith = lastingFolders()
let root
let editor
let open = []
beforeAll(async () => {
  const library = "new Library().loopAction({ name: 'card' }, () => '')"
  const entry = JSON.stringify(new URL('../dist/strana.js', import.meta.url))
  ;({ root } = lastingFolderWith({
    'package.json': '{}',
    'app.js': "render('routed', data, { block: 'rows' }); this.ctx.theme",
    'strana.config.mjs': `import { Library } from ${entry}; export default { libraries: [${library}] }`,
  }))
  mkdirSync(path.join(root, 'views'))
  editor = await Editor.start(root)
})
afterAll(async () => {
  expect(editor.log).toBe('')
  await editor.stop()
})

/** Makes `files` the project's only templates. */
function show(files) {
  for (const name of open) editor.close(`views/${name}`)
  open = Object.keys(files)
  for (const name of open) editor.type(`views/${name}`, files[name])
}

/** All the files afterwards, or why not. */
async function renamed(files, name, marked, newName) {
  try {
    const edit = await editor.ask('rename', `views/${name}`, marked, { newName })
    const changed = Object.entries(editor.edited(edit)).map(([file, text]) => [file.slice('views/'.length), text])
    return { after: { ...files, ...Object.fromEntries(changed) } }
  } catch (error) {
    if (error.code !== -32803) throw error
    return { refusal: error.message }
  }
}

function pagesOf(templates) {
  const engine = new Engine({ templates })
  return Object.keys(templates)
    .filter((name) => name.startsWith('page'))
    .map((name) => engine.render(name, DATA))
}

const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]))

// Each `@` is a mention of `a` that goes with the others, and each `a` is one that does not.
test.each([
  ['a loop', { 'page.ptm': '{= a =}{> for @ in [a] <}{= @.length =}{> with a=@ <}{= a =}{> /with <}{> /for <}' }],
  ['both branches', { 'page.dtl': '{% if no %}{% set @ = 1 %}{% else %}{% set @ = 2 %}{% endif %}{{ @ }}' }],
  ['a total', { 'page.ptm': '🍵\r\n{> set @ = 0 <}{> for i in [1] <}{> set @ = @ + i <}{> /for <}{= @ =}' }],
  [
    'a cycle',
    { 'page.ptm': '{> for i in [1] <}{> cycle 1 2 as @ <}{> /for <}{> for i in [1] <}{> cycle @ <}{> /for <}' },
  ],
  [
    'an include',
    {
      'page.ptm': '{> for @ in [1] <}{> include "row" <}{> /for <}{> component "other" <}{> /component <}',
      'page2.ptm': '{> include "row" with @=a only <}',
      'row.ptm': '{> include "cell" <}',
      'cell.ptm': '{= @ =}',
      'other.ptm': '{= a =}',
    },
  ],
  [
    'a layout',
    {
      'page.ptm': '{> extends "base" <}{> set @ = 1 <}',
      'page2.ptm': '{> extends "base" <}{> set @ = 2 <}{> block b <}{= @ =}{> /block <}',
      'base.ptm': '{= @ =}{> block b <}{= @ =}{> /block <}',
    },
  ],
  [
    'a block',
    {
      'page.ptm': '{> extends "base" <}{> block @ <}{= a =}{> verbatim <}{> /block a <}{> /verbatim <}{> /block @ <}',
      'page2.dtl': '{% extends "base.ptm" %}{% block "@" %}{{ block.super }}{% endblock %}',
      'page3.ptm': '{> block a <}{> /block <}',
      'base.ptm': '{> block @ <}b{> /block <}',
    },
  ],
  [
    'a prop',
    {
      'page.ptm': '{> component "box" @=a <}{= a =}{> /component <}{> component "box" <}{> /component <}',
      'box.ptm': '{> props @: string = "b", c = @ <}{= @ =}{= c =}{= slot =}',
    },
  ],
  [
    "a slot's parameter",
    {
      'page.ptm': '{> component "list" <}{> slot row(@) <}{= @ =}{> /slot <}{= a =}{> /component <}',
      'list.ptm': '{> for a in [1] <}{= slots.row(a) =}{> /for <}{= slot =}',
    },
  ],
  [
    'a macro',
    {
      'page.ptm': '{> from "kit" import @ <}{= @() =}{> include "part" <}',
      'page2.ptm':
        '{> from "kit" import @ as b <}{> import "kit" as kit <}{= b() =}{> call kit.@() <}{> /call <}{= a =}',
      'part.ptm': '{= @() =}',
      'kit.ptm': '{> macro @() <}b{> /macro @ <}{> macro c() <}{= @() =}{> /macro <}',
    },
  ],
  [
    'a parameter',
    {
      'page.njk': '{% import "kit.njk" as kit %}{{ kit.m(@=a) }}{{ kit.n(a=1) }}',
      'kit.njk': '{% macro m(@=1) %}{{ @ }}{% endmacro %}{% macro n(a) %}{{ m(@=a) }}{% endmacro %}',
    },
  ],
  [
    "a Nunjucks file's variable",
    {
      'page.njk': '{% from "kit.njk" import @ %}{{ @ }}',
      'kit.njk': '{% set @ = 1 %}{% macro m() %}{{ @ }}{% endmacro %}',
    },
  ],
])('renames through %s, from each mention', async (_what, marked) => {
  const [before, after] = ['a', 'z'].map((name) => mapTexts(marked, (text) => text.replaceAll('@', name)))
  const count = Object.values(marked).join('').split('@').length - 1
  expect(pagesOf(after)).toEqual(pagesOf(before))
  show(before)
  for (const [name, text] of Object.entries(marked)) {
    for (const { index } of text.matchAll(/@/g)) {
      const here = before[name].slice(0, index) + CURSOR + before[name].slice(index)
      expect(await renamed(before, name, here, 'z'), here).toEqual({ after })
      const context = { includeDeclaration: true }
      expect(await editor.ask('references', `views/${name}`, here, { context })).toHaveLength(count)
    }
  }
})

test('an object keeps its key', async () => {
  show({ 'page.ptm': '' })
  expect(await renamed({}, 'page.ptm', '{> set ‸a = 1 <}{= {a}.a =}', 'z')).toEqual({
    after: { 'page.ptm': '{> set z = 1 <}{= {a: z}.a =}' },
  })
})

test.each([
  ['{= ‸a =}', {}, 'z', /"page.ptm" may take "a" from the app's data/],
  ['{> props ‸a <}', {}, 'z', /app's data/],
  ['{> if no <}{> set ‸a = 1 <}{> /if <}{= a =}', {}, 'z', /app's data/],
  ['{> set ‸a = a ?? 1 <}', {}, 'z', /app's data/],
  ['{> set ‸a = 1 <}{> include "b" <}', { 'b.ptm': '{= a =}', 'c.ptm': '{> include "b" <}' }, 'z', /"c.ptm" may take/],
  ['{> extends "b" <}{> set ‸a = 1 <}', { 'b.ptm': '{= a =}', 'c.ptm': '{> extends "b" <}' }, 'z', /"c.ptm" may take/],
  ['{> set ‸a = 1 <}{> include "routed" <}', { 'routed.ptm': '{= a =}' }, 'z', /"routed.ptm" may take/],
  ['{> set ‸a = 1 <}{> include name <}', { 'b.ptm': '{= a =}' }, 'z', /computes a template's name|may take/],
  ['{> extends name <}{> block ‸a <}{> /block <}', {}, 'z', /computes the name of its parent/],
  ['{> block ‸rows <}{> /block <}', {}, 'z', /app.js may render the block/],
  ['{> for ‸a in b <}{> block rows <}{= a =}{> /block <}{> /for <}', {}, 'z', /app's data/],
  ['{> set ‸theme = 1 <}', {}, 'z', /app.js reads "theme"/],
  ['{> set ‸a = 1 <}{> card <}{> /card <}', {}, 'z', /the action "card"/],
  ['{> macro ‸a() <}{> /macro <}', { 'b.ptm': '{> import "page" as p <}{= p[key]() =}' }, 'z', /cannot be followed/],
  ['{> macro m(‸a) <}{> /macro <}{> set f = m <}{= f(a=1) =}', {}, 'z', /may be this macro/],
  ['{> set ‸a = 1 <}', { 'b.ptm': '{= a ( =}' }, 'z', /"b.ptm" has the word "a" and a fault/],
  ['{> props ‸a <}', { 'b.ptm': '{> component "page" ...values /<}' }, 'z', /an object that "b.ptm" spreads/],
  ['{> macro m(‸a) <}{> /macro <}{= m(...values) =}', {}, 'z', /spreads/],
  ['{> component "b" ‸a=1 /<}', { 'b.ptm': '{> props ...rest <}' }, 'z', /"b.ptm" has no prop "a"/],
  ['{> component "b" ‸a=1 z=2 /<}', { 'b.ptm': '{> props a, ...rest <}' }, 'z', /fault|mixed up/],
  ['{> set ‸a = 1 <}{= z =}', {}, 'z', /mixed up with the "z" that "page.ptm" has/],
  ['{> set ‸a = 1 <}{> for z in b <}{= a =}{> /for <}', {}, 'z', /would mean something else/],
  ['{> set ‸a = 1 <}{> for z in b <}{= a =}{> /for <}{= z =}', {}, 'z', /mixed up/],
  ['{> set ‸a = 1 <}{> include "b" <}', { 'b.ptm': '{= z =}' }, 'z', /mixed up with the "z" that "b.ptm" has/],
  ['{> extends "b" <}{> block ‸a <}{> /block <}', { 'b.ptm': '{> block z <}{> /block <}' }, 'z', /mixed up/],
  ['{> set ‸a = 1 <}{= a =}', {}, 'True', /would have a fault|something else/],
  ['{> set ‸a = 1 <}', {}, 'b =}', /no name/],
  ['{> set ‸a = 1 <}', {}, 'forloop', /name of the language/],
  ['{> for a in b <}{= ‸forloop.first =}{> /for <}', {}, 'z', /name of the language/],
  ['<p>‸a</p>{= b.a =}', {}, 'z', /Only a variable/],
])('refuses %j beside %j the name %s', async (text, others, newName, reason) => {
  show({ ...others, 'page.ptm': '' })
  expect((await renamed(others, 'page.ptm', text, newName)).refusal).toMatch(reason)
})

test('a saved file is followed, unless it cannot be read', async () => {
  const file = path.join(root, 'views/saved.ptm')
  const kit = '{> macro ‸m() <}{> /macro <}'
  onTestFinished(() => rmSync(file))
  show({ 'kit.ptm': '' })
  writeFileSync(file, '\uFEFFé{> from "kit" import m <}')
  expect((await renamed({}, 'kit.ptm', kit, 'z')).after['saved.ptm']).toBe('é{> from "kit" import z <}')
  writeFileSync(file, 'é{> from "kit" import m <}', 'latin1')
  expect((await renamed({}, 'kit.ptm', kit, 'z')).refusal).toMatch(/"saved.ptm" cannot be read/)
})

const first = Number(process.env.FUZZ_SEED ?? 27)
const seeds = Array.from({ length: Number(process.env.FUZZ_RUNS ?? 6) }, (_, index) => first + index * 7919)

test.each(seeds)('no rename changes what a project renders (seed %i)', async (seed) => {
  const { files, below } = projectFrom(seed)
  const pages = pagesOf(files)
  show(files)
  let done = 0
  for (const [name, text] of Object.entries(files)) {
    for (const { index } of text.matchAll(new RegExp(`\\b[${NAMES.join('')}]\\b`, 'g'))) {
      if (below(3) > 0) continue
      const marked = text.slice(0, index) + CURSOR + text.slice(index)
      const newName = [...NAMES.filter((one) => one !== text[index]), 'z', 'z', 'z'][below(NAMES.length + 2)]
      const { after } = await renamed(files, name, marked, newName)
      if (!after) continue
      done++
      expect(pagesOf(after), JSON.stringify({ files, marked, newName }, null, 1)).toEqual(pages)
    }
  }
  expect(done).toBeGreaterThan(0)
})
