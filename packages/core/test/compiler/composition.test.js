import { describe, expect, test, vi } from 'vitest'
import { Library } from '#core'
import { errorOf, renderAll } from '../support/render.js'

describe('inheritance', () => {
  const files = {
    base: '{> block a <}base{> block inner <}i{> /block <}{> /block <}|{> block b <}{= v>>default=>"-" =}{> /block <}',
    middle: '{> extends "base" <}{> block a <}({= block.super =}){> /block a <}',
  }

  test.each([
    [
      '{> extends "middle" <}ignored{> block a <}[{= block.super =}]{> /block <}{> block inner <}I{> /block <}',
      '[(baseI)]|-',
    ],
    ['{> extends "base" <}{> set v = 1 <}{> if v <}{> set v = v + 1 <}no{> /if <}', 'basei|2'],
    ['{> extends "base" <}{> block a <}{= block.super>>upper =}{> if block.super <}!{> /if <}{> /block <}', 'BASEI!|-'],
    [
      '{> extends "base" <}{> block b <}{> with v=1 <}{= block.super>>trim =}{> /with <}{> set v = 2 <}{= block.super>>trim =}{> /block <}',
      'basei|12',
    ],
    ['{> extends parent <}{> block b <}b{> /block <}', '(basei)|b'],
    ['{> set p = "ba" + "se" <}{> extends p if parent else "nope" <}', 'basei|-'],
    ['{> include "middle" <}{> block a <}own{> /block <}', '(basei)|-own'],
  ])('%s', async (page, expected) => expect(await renderAll({ ...files, page }, { parent: 'middle' })).toBe(expected))

  test('a computed parent may have a computed parent, also in an included file', async () => {
    const templates = {
      ...files,
      page: '{> include "a" with q="base" <}',
      a: '{> extends p <}{> block b <}a{> /block <}',
      b: '{> extends q <}',
    }
    expect(await renderAll(templates, { p: 'b' })).toBe('basei|a')
  })
})

describe('includes', () => {
  test('recurse, and see the loop they stand in', async () => {
    const templates = {
      page: '{> for node in nodes <}{= forloop.counter =}{= node.name =}({> include "page" with nodes=node.children <}){> /for <}',
    }
    const nodes = [
      {
        name: 'a',
        children: [
          { name: 'b', children: [] },
          { name: 'c', children: null },
        ],
      },
    ]
    expect(await renderAll(templates, { nodes })).toBe('1a(1b()2c())')
  })

  test('relative names start at the file that holds them', async () => {
    const templates = {
      page: '{> include "a/b" <}',
      'a/b.ptm': '{> include "./c" <}{> include up <}',
      'a/c.ptm': 'c',
      'd.ptm': 'd',
    }
    expect(await renderAll(templates, { up: '../d' })).toBe('cd')
  })

  test.each(['"row"', 'name'])('only leaves the globals (%s)', async (name) => {
    const templates = {
      page: `{> include ${name} with name=1 only <}`,
      row: '{= name =}{= site =}{= secret>>default=>"-" =}',
    }
    expect(await renderAll(templates, { name: 'row', secret: 's' }, { globals: { site: 'G' } })).toBe('1G-')
  })
})

describe.each(['"card"', 'card'])('component %s', (name) => {
  const card = (card, body, data, options) =>
    renderAll(
      {
        page: `{> for x in "a" <}{> component ${name} title=x <}${body}{> /component <}{> /for <}`,
        card,
        part: '{= slot =}',
      },
      { card: 'card', user: 'u', ...data },
      options,
    )

  test("sees its arguments and the request's data, and its bodies see the caller's variables", async () => {
    const source = '{= title =}{= user =}{= x>>default=>"-" =}{> with x=0 <}[{= slot =}][{= slots.foot =}]{> /with <}'
    expect(await card(source, '<b>{= x =}</b>{> slot foot <}{= forloop.counter =}{> /slot <}')).toBe('au-[<b>a</b>][1]')
  })

  test('can test its slots, and prints nothing for one that is not filled', async () => {
    const source = '{> if slots.a <}A{> /if <}{> if not slots.b <}-{> /if <}{> if slot <}S{> /if <}{= slots.b =}'
    expect(await card(source, ' {> slot a <}a{> /slot a <} ')).toBe('A-')
  })

  test('can use a slot as a value, or hand it to an include', async () => {
    expect(
      await card('{= slot>>length =}{> include "part" <}{> include part <}', '<i>{= x =}</i>', { part: 'part' }),
    ).toBe('8<i>a</i><i>a</i>')
  })

  test('may have a variable of its own named slot', async () => {
    expect(await card('{> for slot in "12" <}{= slot =}{> /for <}{= slot =}', 'b')).toBe('12b')
  })

  test("can show its slot inside a user's action", async () => {
    const library = new Library().loopAction({ name: 'twice' }, ({ body }) => [...body, ...body])
    expect(await card('{> twice <}{= slot =}{> /twice <}', '{= x =}', {}, { libraries: [library] })).toBe('aa')
  })

  test("lets a body update the caller's total, and nests in itself", async () => {
    const inner = `{> component ${name} <}{> set n = n + 1 <}{= n =}{> /component <}`
    const page = `{> set n = 0 <}{> component ${name} <}${inner}{> /component <}{= n =}`
    expect(await renderAll({ page, card: '({= slot =})' }, { card: 'card' })).toBe('((1))1')
  })
})

describe('the layout option', () => {
  const files = {
    layout: '<title>{= title =}</title>{> include "main" <}',
    main: '<main>{= body =}</main>',
    bare: '[{= body>>safe =}]',
  }
  const data = { title: 'T', body: '<data>' }
  const render = (page, options) => renderAll({ ...files, page }, data, { layout: 'layout' }, options)

  test('wraps the page, and both see the data', async () => {
    expect(await render('<p>{= title =}{= body =}')).toBe('<title>T</title><main><p>T&lt;data&gt;</main>')
  })

  test('can be changed or switched off for one render', async () => {
    expect(await render('p', { layout: 'bare' })).toBe('[p]')
    expect(await render('p', { layout: false })).toBe('p')
  })

  test('leaves a fragment and a page with a parent alone', async () => {
    expect(await render('a{> block b <}b{> /block <}', { block: 'b' })).toBe('b')
    expect(await render('{> extends "main" <}')).toBe('<main>&lt;data&gt;</main>')
  })

  test('leaves a text page alone, unless the render names it', async () => {
    const autoescape = (name) => name !== 'page'
    const text = (options) => renderAll({ ...files, page: '{= body =}' }, data, { layout: 'bare', autoescape }, options)
    expect([await text(), await text({ layout: 'bare' })]).toEqual(['<data>', '[<data>]'])
  })

  test('renders a page that is bound to a variable before going on, in every form', async () => {
    const templates = { page: '{= first =}', layout: '{> with a=body <}{> /with <}{= second =}' }
    expect((await errorOf(templates, {}, { layout: 'layout' })).message).toBe('page:1:4: no variable "first"')
  })

  test('may extend a template and use the page as a value', async () => {
    const templates = {
      page: '<i>"x"</i>',
      base: '{> block a <}{> /block <}!',
      layout: '{> extends "base" <}{> block a <}<p title="{= body =}">{= body>>striptags =}{> /block <}',
    }
    expect(await renderAll(templates, {}, { layout: 'layout' })).toBe(
      '<p title="&lt;i&gt;&quot;x&quot;&lt;/i&gt;">"x"!',
    )
  })
})

describe('fragments', () => {
  test('run only the assignments that they need', async () => {
    const costly = vi.fn()
    const page = `{> extends "base" <}{> set unused = costly <}{> set a = 1 <}{> for n in ns <}{> set a = a + n <}{> /for <}
      {> block main <}{= costly =}{> set b = a * 2 <}{> with c=b d=costly <}{> if never <}{> block rows <}{> include "row" <}{> /block <}{> /if <}{> /with <}{> /block <}`
    const templates = { page, base: '{= costly =}{> block main <}{> /block <}', row: '{= a =} {= c =}' }
    expect(await renderAll(templates, { costly, ns: [1, 2] }, {}, { block: 'rows' })).toBe('4 8')
    expect(costly).not.toHaveBeenCalled()
  })

  test('may be inherited, use block.super, or stand in a loop or a component', async () => {
    const base = '{> block nav <}{= v =}{> /block <}{> for x in xs <}{> block row <}r{> /block <}{> /for <}'
    const page =
      '{> extends parent <}{> set v = 1 <}{> block row <}{= block.super =}{> component "c" <}{> block deep <}{= x =}{> /block <}{> /component <}{> /block <}'
    const render = (block) => renderAll({ base, page, c: '({= slot =})' }, { x: 'X', parent: 'base' }, {}, { block })
    expect(await Promise.all(['nav', 'row', 'deep'].map(render))).toEqual(['1', 'r(X)', 'X'])
  })

  test('that do not exist are named, with a suggestion', async () => {
    const error = await errorOf('{> block rows <}{> /block <}', {}, {}, { block: 'row' })
    expect(error).toMatchObject({ code: 'no-such-block', message: 'page:1:1: no block "row"; did you mean "rows"?' })
  })
})
