// A new built-in never takes a name from a user.
import { spawnSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { Engine, Library } from 'strana'
import { describe, expect, test } from 'vitest'
import { builtinModifiers } from '../../packages/core/src/builtins/index.js'
import { renderAll } from '../../packages/core/test/support/render.js'
import { projectWith } from '../support/examples.js'
import { expectInEveryForm, firstSurface, inPackage, manifest, surface } from './recorded.js'

const words = (text) => text.split(' ')

const MODIFIERS = new Set([
  ...words('int float round abs min max sum split indent unique batch map where groupby timeago urlize classes'),
  ...[...builtinModifiers().keys()].filter((name) => !firstSurface.modifiers.includes(name)),
])
const VARIABLES = words('range macro call stack push props loop caller import from')
const ACTIONS = words('macro import from call push stack props range')

const SPELLINGS = {
  strana: (source) => source,
  django: (source) =>
    source
      .replace(/\{=(.*?)=\}/g, '{{$1}}')
      .replace(/\{> (\/?)(.*?)<\}/g, (_, slash, tag) => `{% ${slash && 'end'}${tag}%}`)
      .replaceAll('>>', '|')
      .replaceAll('=>', ':'),
}

/** Each source gives its text, in both spellings and every output form. */
async function expectPages(pages, data, options) {
  for (const [syntax, spell] of Object.entries(SPELLINGS)) {
    for (const [source, expected] of pages) {
      const page = spell(source)
      expect(await renderAll({ page, part: spell('{= slot =}') }, data, { ...options, syntax }), page).toBe(expected)
    }
  }
}

describe('modifiers', () => {
  const mine = (...args) => `<${JSON.stringify(args).replaceAll('"', '')}`
  const uses = (name) => [
    [`{= 1.5>>${name} =}`, '&lt;[1.5]'],
    [`{= list>>${name}=>key =}`, '&lt;[[1,2],id]'],
    [`{= "a">>${name}=>1,key =}`, '&lt;[a,1,id]'],
    [`{= None>>${name}=>1,2,3,4,5 =}`, '&lt;[null,1,2,3,4,5]'],
    [`{> for n in list <}{= n>>${name}>>${name}>>upper =}{> /for <}`, '&lt;[&lt;[1]]&lt;[&lt;[2]]'],
    [`{> component "part" <}{= 1>>${name} =}{> /component <}`, '&lt;[1]'],
  ]
  const data = { list: [1, 2], key: 'id' }

  describe.each([...MODIFIERS])('%s', (name) => {
    test('stays a helper in the data', () => expectPages(uses(name), { ...data, [name]: mine }))
    test('stays a helper in the globals', () => expectPages(uses(name), data, { globals: { [name]: mine } }))
    test("stays a library's modifier", () =>
      expectPages(uses(name), data, { libraries: [new Library().registerModifier(name, mine)] }))
  })

  test('helpers keep their names in a module that was compiled without them', async () => {
    const pages = [...MODIFIERS].flatMap(uses)
    const project = projectWith({
      'views/page.ptm': pages.map(([source]) => source).join('\n'),
      'views/part.ptm': '{= slot =}',
    })
    const command = [inPackage(manifest.bin.strana), 'compile', 'views', '--out', 'views.mjs']
    const { status, stderr } = spawnSync(process.execPath, command, { cwd: project.root, encoding: 'utf8' })
    expect(status, stderr).toBe(0)
    const { default: precompiled } = await import(pathToFileURL(project.at('views.mjs')))
    const helpers = Object.fromEntries([...MODIFIERS].map((name) => [name, mine]))
    const expected = pages.map(([, text]) => text).join('\n')
    await expectInEveryForm(new Engine({ precompiled }), ['page', { ...data, ...helpers }], expected)
  })

  test('the released built-ins are still there, and still come before the data', async () => {
    expect(surface.modifiers.filter((name) => !builtinModifiers().has(name))).toEqual([])
    await expectPages([['{= "a b">>title>>length =}', '3']], { title: mine, length: mine })
  })
})

describe.each(VARIABLES)('a variable named %s', (name) => {
  test('is read from the data and the globals', async () => {
    const pages = [
      [`{= ${name}.index =}{= ${name}["index"] + 1 =}`, '78'],
      [`{> for x in "ab" <}{= ${name}.index =}{> /for <}`, '77'],
      [`{> for key in ${name} <}{= key =}{> /for <}`, 'index'],
      [`{> component "part" <}{= ${name}.index =}{> /component <}`, '7'],
      [`{> if ${name} and not ${name}.absent <}{> firstof ${name}.index <}{> /if <}`, '7'],
    ]
    await expectPages(pages, { [name]: { index: 7 } })
    await expectPages(pages, { [name]: () => ({ index: 7 }) })
    await expectPages(pages, {}, { globals: { [name]: { index: 7 } } })
  })

  test('is made by a template', () =>
    expectPages([
      [`{> set ${name} = 1 <}{> set ${name} = ${name} + 1 <}{= ${name} =}`, '2'],
      [`{> for ${name} in "ab" <}{> for x in "c" <}{= ${name} =}{> /for <}{> /for <}`, 'ab'],
      [`{> with ${name}=1 <}{= ${name} =}{> /with <}{> with 2 as ${name} <}{= ${name} =}{> /with <}`, '12'],
    ]))

  test('is missing where nothing supplies it', () =>
    expectPages([[`{> for x in "a" <}{> if ${name} <}taken{> /if <}{= ${name} or "free" =}{> /for <}`, 'free']]))

  test('is a modifier if it is a function', () =>
    expectPages([[`{= 1>>${name}=>2 =}`, '3']], { [name]: (a, b) => a + b }))
})

describe.each(ACTIONS)("a library's action named %s", (name) => {
  const having = (register) => ({ libraries: [register(new Library())] })

  test('keeps its arguments', () =>
    expectPages(
      [
        [`{> ${name} <}`, '[]'],
        [`{> ${name} "head" n to=2 <}`, '[head,1,2]'],
        [`{> ${name} "forms" as forms <}{= forms =}`, '[forms]'],
      ],
      { n: 1 },
      having((library) =>
        library.basicAction({ name }, ({ kwargs }, ...args) => `[${[...args, ...Object.values(kwargs)]}]`),
      ),
    ))

  test('keeps its body', () =>
    expectPages(
      [[`{> ${name} "head" <}<b>{> ${name} n <}{= n =}{> /${name} <}</b>{> /${name} <}`, 'head<b>11</b>']],
      { n: 1 },
      having((library) => library.loopAction({ name }, ({ body }, label) => [label, body.render()])),
    ))

  test.each([
    ['no body', false, '', 'f(a)|b'],
    ['a body', true, `c{> /${name} <}`, 'f(a)|bc'],
  ])('keeps its pattern, with %s', (_what, needBody, rest, expected) =>
    expectPages(
      [[`{> ${name} f(a) import b <}${rest}`, expected]],
      {},
      having((library) =>
        library.patternAction({ name, pattern: `${name} <> import <>`, needBody }, ({ body }, ...parts) => [
          parts.join('|'),
          needBody ? body.render() : '',
        ]),
      ),
    ),
  )
})
