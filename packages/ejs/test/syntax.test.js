import { Engine } from 'strana'
import ejs from 'strana/ejs'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../../core/test/support/folder.js'
import { errorOf } from './support.js'

const engineWith = (templates, options) => new Engine({ templates, syntaxes: [ejs.syntax], ...options })

const FORMS = {
  render: (engine, ...args) => engine.render(...args),
  renderBytes: (engine, ...args) => engine.renderBytes(...args).toString(),
  renderAsync: (engine, ...args) => engine.renderAsync(...args),
  stream: (engine, ...args) => new Response(engine.stream(...args)).text(),
}

describe.each(Object.entries(FORMS))('%s', (_, render) => {
  test('the two kinds of file include each other, and pass on their variables', async () => {
    const engine = engineWith(
      {
        'page.ptm': '{> for n in list <}{> include "parts/row" with m=n + 1 <}{> /for <}',
        'parts/row.ejs': `[<%= n %> <%= m %> <%= site %><% [m].forEach(k => { %><%- include('cell', { k }) %><% }) %><%- include('/end') %>`,
        'parts/cell.ptm': ' {= k =}{= name =}{> include "../dot.ejs" <}',
        'dot.ejs': '.<% if (k > 2) return "!" %>',
        'end.ejs': ']',
      },
      { globals: { site: 'S' } },
    )
    expect(await render(engine, 'page', { list: [1, 2], name: '<' })).toBe('[1 2 S 2&lt;.][2 3 S 3&lt;!]')
  })

  test.each([
    ['layout.ptm', '<title>{= title =}</title>{= body =}{> stack "end" <}', '<i>'],
    ['layout.ejs', "<title><%= title %></title><%- body %><%- include('end') %>", '<i>'],
  ])('they share %s', async (name, layout, end) => {
    const engine = engineWith(
      {
        [name]: layout,
        'end.ptm': '{> stack "end" <}',
        'old.ejs': "<p><%= title %></p><%- include('pushes') %>",
        'new.ptm': '<p>{= title =}</p>{> include "pushes" <}',
        'pushes.ptm': '{> push "end" <}<i>{> /push <}',
      },
      { layout: 'layout' },
    )
    for (const page of ['old', 'new'])
      expect(await render(engine, page, { title: '&' })).toBe(`<title>&amp;</title><p>&amp;</p>${end}`)
  })

  test('each keeps its own escaping', async () => {
    const engine = engineWith({
      'page.ejs': `<a href="?q=<%= q %>"></a><%- include('link') %><script><%- include('code.js') %><%- include('co' + 'de.js') %></script>`,
      'link.ptm': '<a href="?q={= q =}"></a>',
      'code.js': 'f("<%= q %>");',
    })
    expect(await render(engine, 'page', { q: 'a&\\' })).toBe(
      `<a href="?q=a&amp;\\"></a><a href="?q=a%26%5C"></a><script>${'f("a&amp;\\\\");'.repeat(2)}</script>`,
    )
  })
})

test('in an async render a file may await, and the templates that it includes wait for their data', async () => {
  const engine = engineWith({ 'page.ejs': "<%= await late %><%- include('part') %>", 'part.ptm': '{= late =}' })
  expect(await engine.renderAsync('page', { late: Promise.resolve(1) })).toBe('11')
  expect(() => engine.render('page')).toThrow('page.ejs:1:5: SyntaxError: "await" needs')
})

test('a file can be a component, and does not change the data', () => {
  const engine = engineWith({
    'page.ptm': '{> component "card" title="T" <}<b>{= n =}</b>{> /component <}',
    'card.ejs': '<% n++ %><h2><%= title %></h2><%- slot %><%= n %>',
  })
  const data = { n: 1 }
  expect([engine.render('page', data), data]).toEqual(['<h2>T</h2><b>1</b>2', { n: 1 }])
})

test('an edit to a linked file shows, and no name leaves the roots', () => {
  const { at, write } = folderWith({
    'views/page.ejs': "<%- include('part') %><%- include(name) %>",
    'views/part.ejs': 'a',
    'secret.ejs': '',
  })
  const engine = engineWith({}, { root: at('views') })
  expect(engine.render('page', { name: 'part' })).toBe('aa')
  write('views/part.ejs', 'bb')
  expect(engine.render('page', { name: 'part' })).toBe('bbbb')
  expect(errorOf(() => engine.render('page', { name: '../secret' })).code).toBe('outside-root')
})

test('an error names the tags that led to it through both syntaxes', () => {
  const engine = engineWith({ 'a.ptm': '{> include "b" <}', 'b.ejs': "\n<%- include('c') %>", 'c.ptm': '{= nope =}' })
  const { file, includeStack } = errorOf(() => engine.render('a'))
  expect([file, ...includeStack.map(({ file, line }) => `${file}:${line}`)]).toEqual(['c.ptm', 'b.ejs:2', 'a.ptm:1'])
})

test('what an .ejs file cannot be is refused', () => {
  const engine = engineWith({
    'old.ejs': '',
    'child.ptm': '{> extends "old" <}',
    'user.ptm': '{> import "old" as old <}{= old.a() =}',
  })
  expect(() => engine.render('old', {}, { block: 'a' })).toThrow('an .ejs file has no blocks')
  expect(() => engine.render('child')).toThrow('child.ptm:1:1: "old.ejs" has no blocks; make it the "layout"')
  expect(() => engine.render('user')).toThrow('has no macro')
  expect(() => new Engine({ syntaxes: [{ extension: '.x' }] })).toThrow('the option "syntaxes" must be')
})
