import { describe, expect, test } from 'vitest'
import { Library } from '#core'
import { engineFor, errorOf, renderAll } from '../support/render.js'

describe('types', () => {
  test.each([
    'Map<string, Array<Set<number>>>',
    '(a: number, b?: string) => { c: 1 }',
    '{ a: { b: string }; "c,=": [x: 1, y?: 2] }',
    `| "a,b" | 'c>' | \`d=\${string}\``,
    'T extends U ? (1 | 2)[] : -1',
    'import("./a.js").User /* a, b */ & typeof x',
    '<T = string>(value: T) => T',
    'string // the rest, unread\n',
  ])('rendering passes over %s', async (type) => {
    const body = `props a: ${type} = 1, b?: ${type}, c: ${type}`
    expect(await renderAll(`{> ${body} <}{= a =}[{= b =}]`)).toBe('1[]')
    expect(await renderAll(`{% ${body} %}{{ a }}[{{ b }}]`, {}, { syntax: 'django' })).toBe('1[]')
    expect(await renderAll(`{> macro m(a: ${type} = 1, b?: ${type}) <}{= a =}[{= b =}]{> /macro <}{= m() =}`)).toBe(
      '1[]',
    )
  })

  test('a default may touch its type', async () => {
    expect(await renderAll('{> props a: Array<number>=[1, 2], b="x">>up, <}{= a =}{= b =}')).toBe('1,2X')
  })

  test.each(['{ A, B as C }', '* as types', 'A'])('import type %s prints nothing', async (names) => {
    expect(await renderAll(`{> import type ${names} from "./absent.js" <}a`)).toBe('a')
  })

  test('a variable named type still names a file of macros', async () => {
    const templates = { page: '{> import type as m <}{= m.a() =}', macros: '{> macro a() <}A{> /macro <}' }
    expect(await renderAll(templates, { type: 'macros' })).toBe('A')
  })

  test.each([
    ['{> props a: <}', '1:13: expected a type'],
    ['{> props a: Array<string <}', '1:26: expected ">"'],
    ['{> props a: (string] <}', '1:20: expected ")"'],
    ['{> props a: string\n b: number <}', '2:3: expected "," between'],
    ['{> props a: string; b <}', '1:19: expected "," or the end of the tag'],
    ['{> props a, a <}', '1:13: "a" is named twice'],
    ['{> props a <}{> props b <}', '1:14: a template can have only one "props"'],
    ['{> if a <}{> props b <}{> /if <}', '1:11: "props" stands at the top of a file'],
    ['{> import type { A } "a" <}', '1:22: expected "from"'],
  ])('%s is refused', async (source, message) => {
    expect((await errorOf(source)).message).toContain(message)
  })

  test.each(['props', 'import'])("a library's action named %s keeps its name", async (name) => {
    const library = new Library().patternAction({ name, pattern: `${name} <>` }, (_, text) => text)
    expect(await renderAll(`{> ${name} type { A } <}`, {}, { libraries: [library] })).toBe('type { A }')
  })
})

describe("a page's props", () => {
  test.each([
    [{}, '1|2|'],
    [{ a: undefined }, '1|2|'],
    [{ a: null, c: 'c' }, '||c'],
    [{ a: 0, b: false }, '0|false|'],
    [{ a: () => 5 }, '5|6|'],
  ])('with %o', async (data, expected) => {
    expect(await renderAll('{= a =}{> props a = 1, b = a + 1, c? <}|{= b =}|{= c =}', data)).toBe(expected)
  })

  test('a function stays uncalled, and keeps its this', async () => {
    const data = {
      unit: 'kg',
      weigh(n = 0) {
        return n + this.unit
      },
    }
    expect(await renderAll('{> props weigh?: Function <}{= weigh(2) =} {= weigh =}', data)).toBe('2kg 0kg')
  })

  test('a promise does not hold back what stands before its first use', async () => {
    const reader = engineFor('{> props late = 1 <}head{= late =}')
      .stream('page', { late: new Promise(() => {}) })
      .getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('head')
    await reader.cancel()
  })

  test.each([{}, { n: 1 }])('set updates an optional prop, given %o', async (data) => {
    expect(await renderAll('{> props n = 1 <}{> do 1 times <}{> set n = 2 <}{> /do <}{= n =}', data)).toBe('2')
  })

  const family = {
    page: '{> extends "base" <}{> props user: string, n = 2 <}{> block a <}{= n =}{= m =}{> /block <}',
    base: '{> props n = 1, m = 3 <}{= user =}{> block a <}{> /block <}',
  }

  test("a child's default comes before its parent's", async () => {
    expect(await renderAll(family, { user: 'u' })).toBe('u23')
  })

  test('a fragment gets the defaults, and needs only what it reads', async () => {
    expect(await renderAll(family, {}, {}, { block: 'a' })).toBe('23')
  })
})

describe.each([
  ['copied in', '"card"', ''],
  ['computed', 'name', ''],
  ['copied in, with a context', '"card"', '{> nothing <}'],
  ['computed, with a context', 'name', '{> nothing <}'],
  ['with a parent', '"child"', ''],
  ['with a computed parent', '"choosy"', ''],
])('a file that is %s', (_, name, more) => {
  const library = new Library().basicAction({ name: 'nothing', needContext: true }, () => '')
  const options = { libraries: [library], globals: { note: 'global' } }
  const data = { name: 'card', title: 'T', size: 9, note: 'N' }
  const around = (page) => ({
    page,
    card: `{> props title: string, size = 1, note?: string <}${more}{= title =}{= size =}[{= note =}]`,
    child: '{> extends "card" <}',
    choosy: '{> extends "ca" + "rd" <}',
  })

  test.each([
    [`{> component ${name} title="a" <}{> /component <}`, 'a1[]'],
    [`{> component ${name} title="a" size=2 note=note <}{> /component <}`, 'a2[N]'],
    [`{> set size = 5 <}{> component ${name} title=None size=(2 if False) <}{> /component <}`, '1[]'],
    [`{> include ${name} with title="a" only <}`, 'a1[]'],
    [`{> include ${name} <}`, 'T9[N]'],
    [`{> set size = 5 <}{> include ${name} with note="n" <}{= size =}`, 'T5[n]5'],
  ])('%s', async (page, expected) => {
    expect(await renderAll(around(page), data, options)).toBe(expected)
  })

  test('as a component, it must be given a required prop', async () => {
    const error = await errorOf(around(`{> component ${name} <}{> /component <}`), data, options)
    expect(error.message).toBe('card:1:10: the prop "title" is required, and is not given')
    expect(error.includeStack.at(-1).file).toBe('page')
  })
})

test('a recursive component starts from its defaults at each level', async () => {
  const templates = {
    page: '{> component "tree" n=2 mark="!" <}{> /component <}',
    tree: '{> props n: number, mark = "." <}{= n =}{= mark =}{> if n <}{> component "tree" n=n - 1 <}{> /component <}{> /if <}',
  }
  expect(await renderAll(templates, { mark: '?' })).toBe('2!1.0.')
})

describe("a macro sees its own file's props", () => {
  const part =
    '{> props label: string, n = 1 <}{> macro m() <}{= label =}{= n + 1 =}{> /macro <}{= m() =}<a id="{= m() =}">'
  const data = { label: 'request', name: 'part' }

  test.each([
    '{> component "part" label="x" <}{> /component <}',
    '{> component name label="x" <}{> /component <}',
    '{> include "part" with label="x" only <}',
    '{> include name with label="x" <}',
    '{> with label="x" <}{> include "part" <}{> /with <}',
  ])('%s', async (page) => {
    expect(await renderAll({ page, part }, data)).toBe('x2<a id="x2">')
  })

  test('in a page, with their defaults', async () => {
    expect(await renderAll(part, data)).toBe('request2<a id="request2">')
  })
})
