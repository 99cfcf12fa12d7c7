// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources hold JavaScript
import { parse } from 'acorn'
import fc from 'fast-check'
import ejs from 'strana/ejs'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../core/test/support/folder.js'
import { fuzz } from '../../core/test/support/fuzzing.js'
import { childrenOf } from '../src/compiler/nodes.js'
import { isGenerated } from '../src/generated-names.js'
import { ORACLES, outcome } from './support.js'

const data = () => ({
  x: 1,
  s: `<a href="b">'&`,
  list: [1, 2],
  none: null,
  date: new Date(0),
  f() {
    return this?.x
  },
  Shape: class {
    sides = 3
  },
  ...{ r: 'R', out: 'OUT', at: 'AT', t1: 'T', depth: 'D', text0: 'TEXT', putText: 'PUT', user_1: 'U' },
})

afterEach(() => {
  delete globalThis.leaked
})

/** `versions` are those of EJS that must give the same, which is a page unless the case `throws`. */
function agrees(source, { options = {}, versions = [3, 7], throws = false, given = data } = {}) {
  const run = (engine) => {
    delete globalThis.leaked
    return outcome(() => engine.render(source, given(), { ...options }))
  }
  const ours = run(ejs)
  for (const version of versions) expect(ours, `EJS ${version}`).toEqual(run(ORACLES[version]))
  expect('throws' in ours).toBe(throws)
}

const lines = (text) => text.trim().split(/\n\s*/)

describe('tags and white space', () => {
  test.each([
    'a<%% b %> c %> d %%> e -%>\nf _%>  \ng',
    '<%% x -%>\nb<%% x _%>  \nb<%%= <%= x %> %>',
    '<%= x -%>\r\na<%= x -%>\rb<%= x -%>\n\nc<%= x -%> \nd',
    'a \t<%_ x _%> \t\r\n b\n <%_ x _%>\n c',
    '<%= x -%><%# c %>\nb<%= x -%><%%\nb',
    '\ufeffa\\b\u2028c`${x}`\r\n\0',
    '<%= %><%=\n%><% %><%#\n-%>\n',
  ])('%j', (source) => agrees(source))

  test.each(['a<% x', '<%# a <%= 1 %> %>', '<%= "%%>" %>', '<%= "%>" %>', '<%= 1;; %>'])('%j is refused', (source) =>
    agrees(source, { throws: true }),
  )

  test('any string of delimiters and white space is read as EJS reads it', async () => {
    const closer = fc.constantFrom('%>', '-%>', '_%>')
    const tag = fc.tuple(
      fc.constantFrom('<%', '<%_', '<%=', '<%-', '<%#'),
      fc.constantFrom(' x ', '\nx\n', 'x'),
      closer,
    )
    const loose = fc.constantFrom('<%%', '%%>', '%', 'a', ' ', '\t', '\n', '\r\n', '\r', '\u00a0', '\n  ')
    const source = fc.array(
      fc.oneof(
        tag.map((parts) => parts.join('')),
        closer,
        loose,
        loose,
      ),
      { maxLength: 14, size: 'max' },
    )
    await fuzz(source, fc.boolean(), async (parts, rmWhitespace) => {
      const run = (engine) => outcome(() => engine.render(parts.join(''), { x: 1 }, { rmWhitespace }))
      expect(run(ejs)).toEqual(run(ORACLES[7]))
    })
  })
})

describe('JavaScript', () => {
  test.each(
    lines(String.raw`
      <% function show(r) { return document.title + r + x } %><script><%- show %>;<%- show.toString() %></script>
      <% const a = () => ({ x }); var b = function () { try { x } catch (e) {} } %><%- '(' + a + ')' %><%= String(b) %>
      <script>(<%- function () { alert(x) } %>)(); <%- (() => x).toString() %></script>
      <% let g = () => x; g = 5; function h() {} %><%= g %><%= ((h) => h + 1)(2) %><% { const h = 3 %><%= h %><% } %>
      <%= x; %>|<%= x, 2 %>|<%- ...list %>|<%= (x, 2) %>|<%= x // c %>|<%= x /* c */; %>|<%= "http://x" %>
      <% // c %>a<% /* %>b<%= x %><% */ %>c<% var a = 1 // d %><%= a %>
      <% if (false) %>a<% ; for (const y of list) %>b
      <% var a = 1 %><% (2) %><% [2].forEach(y => { %>k<% }) %><%= a %>
      <%= none %>|<%= undefined %>|<%- none %>|<%= false %>|<%- 0 %>|<%= -0 %>|<%= 1e21 %>|<%= 0.1 + 0.2 %>|<%= 5n %>
      <%= [1, [2, null], date] %>|<%= {} %>|<%= date %>|<%- date %>|<%= Symbol('a') %>|<%= Promise.resolve() %>|<%= f %>
      <% const v = { valueOf: () => 1, toString: () => '<' } %><%= v %>|<%- v %>
      <%= s %>|<%- s %>|<i title="<%= s %>">|<%= escapeFn(s) %>|<%= escape(s) %>|<%= '\ud800' %>
      <%= typeof nope %> <%= typeof x %> <%= typeof (nope) %> <%= typeof Math %> <%= typeof require %> <%= typeof toString %>
      <% var x %><%= x %><% var x = 2, y = 3 %><%= x %><%= locals.x %><%= y %><%= locals.y %>
      <%= y %><% var y = y || 'default', x = x || 'default' %><%= y %><%= x %>
      <% var { a, b: [c = 4] = [], ...rest } = { a: 1, z: 2 }, [x] = [7] %><%= [a, c, rest.z, locals.x] %>
      <% for (var i = 0, n = 2; i < n; i++) { %><%= i %><% } for (var k in list) { %><%= k %><% } %><%= i %><%= k %>
      <% for (var [x, y] of [[5, 6]]) { %><%= locals.x %><%= y %><% } for (x of list); %><%= x %>
      <% if (x) var a = 1; else var a = 2 %><%= a %>
      <% x++; x += 2; x ||= 9; [none] = [3]; ({ s, date = 5 } = { s: 4 }) %><%= [x, none, s, date] %>
      <% locals.q = 3 %><%= q %><%= delete x %><%= typeof x %>
      <% leaked = 4 %><%= leaked %><%= globalThis.leaked %><%= locals.leaked %>
      <% let x = 5; class s {} function list() {} %><%= [x, locals.x, typeof s, typeof list] %>
      <% { let x = 5 %><%= x %><% } %><%= x %><% try { throw 2 } catch (x) { %><%= x %><% } %>
      <% if (x) { function g() { return 'g' } function s() {} } %><%= g() %><%= typeof s %>
      <% if (!x) { function g() {} } %><%= typeof g %>
      <%= (function x() { return typeof x })() %><%= ((x = 3, y = x) => y)() %><%= (() => { var x; return x })() %>
      <%= f() %>|<%= (f)() %>|<%= (0, f)() %>|<%= f?.() %>|<%= none?.a.b %>|<%= new Shape().sides %>|<%= new Intl.NumberFormat('en').format(1e4) %>
      <%= JSON.stringify({ x, [x]: x, list: list.length, x() {}, get y() { return x } }) %>
      <% class A extends Shape { x = x; static s = x; #p = 2; list() { return this.#p } static { var s = 0 } } %><%= [new A().x, A.s, new A().list(), s] %>
      <%= this === globalThis %><%= list.map(function () { return typeof this }) %>
      <% var package = 1, public = 010; s.key = 1; Object.freeze({}).a = 1 %><%= package + public %>
      <% let locals = 1; const include = 2 %><%= locals %><%= include %>
      <% var locals = locals || {} %><%= locals.x %>
      <%= [r, out, at, t1, depth, text0, putText, user_1] %>
      <% const out = 1, r = 2, { at } = { at: 3 }; function words(depth) { return { depth }.depth } %><a href="<%= out %><%= r %>"><%= at + words(1) %>
      <% list.forEach((r, at) => { %><%= r %>:<%= at %><% }); var out = 'o' %><%= out %>
      <%= eval('x + list.length') %><% var y = 2, out = 5; let z = 3 %><%= eval('y + z') + out + r %>
      <% with ({ a: 1, out: 2, x: 3 }) { %><%= a + out + x %><%= s %><% } %><%= x %>
      <% switch (x) { case 0: %>a<% case 1: %>b<% case 2: %>c<% break; default: %>d<% } %>
      <% outer: for (const a of list) { for (const b of list) { if (b > a) continue outer; %><%= a %><%= b %> <% if (a == 2) break outer } } %>
      <% let n = 2; while (n--) { %>w<% } do { %>d<% } while (n > 0); block: { %>b<% if (x) break block %>c<% } %>
      <% list.forEach(function (y) { if (y == 1) return %><%= y %><% }) %>
      <% function g(n) { %>[<%= n %><% if (n) g(n - 1) %>]<% return n } %>a<%= g(1) %>b<%- g(0) %><% list.forEach(g) %>
      <% const o = { g() { %>g<% } }; function* h() { %>h<% yield 1 %>i<% } %>a<%= [...h()] %><% o.g() %>
      <% try { %>a<%= nope %>b<% } catch (e) { %><%= e.name %> <%= e.message %><% } finally { %>c<% } %>
      <% list.forEach(() => { try { return nope } catch { %>a<% return } finally { %>b<% } }) %>c
      <% if (x) { %><%= 'f(1)' %><% } %>a
      <% try { list.nope() } catch (e) { %><%= e.message %><% } %>
      a<% __append('<b>'); __output += 'z' %>c<% const before = __output; __output = '' %>d<% __output = before + __output.toUpperCase() %>
      a<% return %>b
      a<% if (x) return 'z' %>b
      a<% if (!x) return %>b
      <% (function () { 'use strict' %><%= typeof this %><% })() %>
    `),
  )('%s', (source) => agrees(source))

  test.each([
    '<% var a\n[1].forEach(() => {}) %><%= a %>',
    '<% var a = 1\nx = a\n++x\nlist.length %><%= x %>',
    '<%= `${x}\n  ${`${list}`}` %><%= f`` %>',
  ])('%j', (source) => agrees(source))

  test.each([
    '<%= nope %>',
    '<% nope++ %>',
    '<% nope += 1 %>',
    '<%= out1 %>',
    '<%= sites %>',
    '<%- Symbol() %>',
    '<%= await x %>',
  ])('%s throws', (source) => agrees(source, { throws: true }))

  test.each(['locals', 'include', 'Math'])('the data may have a key %s', (key) =>
    agrees(`<%= ${key} %>`, { given: () => ({ [key]: 5 }) }),
  )

  test('every name that generated code declares is kept apart from those of the author', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const { at } = folderWith({ 'part.ejs': '<%= own %>' })
    const source = `<% var own = 1 %><a href="<%= own %><%- include('part') %>" <%= own %> onclick="f(<%= own %>, '<%= own %>')" style="a: <%= own %>">
      <%- include(own) %><%= include %><pre><%= own %></pre><script><%- JSON.stringify(own) %></script>`
    ejs.compile(source, { debug: true, filename: at('page.ejs') })
    const declared = (node) => [
      ...(node.type === 'VariableDeclarator' ? (node.id.properties?.map(({ value }) => value) ?? [node.id]) : []),
      ...(node.type === 'FunctionExpression' ? node.params : []),
      ...childrenOf(node).flatMap(declared),
    ]
    const names = declared(parse(log.mock.calls[0][0], { ecmaVersion: 'latest', allowReturnOutsideFunction: true }))
    expect(names.length).toBeGreaterThan(20)
    expect(names.map(({ name }) => name).filter((name) => !isGenerated(name))).toEqual([])
  })
})

describe('options', () => {
  test.each([
    ['<%= locals.x %><%= typeof x %><%= typeof this %><% var y = 2 %><%= y %><%= Math.PI %>', { strict: true }],
    ['<%= locals.x %><%= typeof x %><%= typeof this %><% var x = 2 %><%= locals.x %>', { _with: false }],
    ['<%= it.x %><%= x %><%= typeof locals %>', { localsName: 'it' }],
    ['<%= x %>|<%= y %>|<%= typeof s %>', { strict: true, destructuredLocals: ['x', 'y'] }],
    ['<%= x %>|<%= y %>', { destructuredLocals: ['x', 'y'] }],
    ['<%= this.a %><%= (() => this.a)() %>', { context: { a: 1 } }],
    [
      'a<% echo(s, 1); echo(none); list.forEach(echo) %><a href="<%= x %><% echo(2) %>">',
      { outputFunctionName: 'echo' },
    ],
    ['<%= none %>|<%= s %>|<a href=<%= x %>><%- escapeFn(1) %>', { escape: (value) => `[${value}]` }],
    ['<%= x %>', { escapeFunction: () => null }],
    ['<?= x -?>\n<%= x %><?? ?>', { delimiter: '?' }],
    ['[$$= x $$][$$# c $$]', { openDelimiter: '[', delimiter: '$$', closeDelimiter: ']' }],
    ['  a  \n\n\r\n  <% x %>  \n b <%= `c \n\n  d` %>\n', { rmWhitespace: true }],
    ['<%= x %>', { compileDebug: false, layout: 'unknown options are passed over' }],
  ])('%s with %j', (source, options) => agrees(source, { options }))

  test.each([
    ['<%= x %>', { strict: true }],
    ['<% leaked = 1 %>', { strict: true }],
    ['<%= 010 %>', { strict: true }],
    ['a', { localsName: 'a b' }],
    ['a', { outputFunctionName: 'a; b' }],
    ['a', { destructuredLocals: ['a-b'] }],
    ['a', { cache: true }],
  ])('%s with %j throws', (source, options) => agrees(source, { options, throws: true }))

  test.each([
    '<%= await Promise.resolve(s) %><%= Promise.resolve() %><% for await (const y of list) { %><%= y %><% } %>',
    '<% await Promise.all(list.map(async (y) => { %>a<%= await y %>b<% })) %>c',
    '<% list.forEach(async () => { %>a<% await new Promise(setImmediate) %>b<% }) %>c',
  ])('async: %s', async (source) => {
    expect(await ejs.render(source, data(), { async: true })).toBe(
      await ORACLES[7].render(source, data(), { async: true }),
    )
  })
})

describe('include', () => {
  const FILES = {
    'x.ejs': '[<%= typeof x == "undefined" ? "-" : x %>]',
    'keys.ejs': '<%= Object.keys(locals).slice(-2) %>',
    'nested.ejs': '<%- include("x") %>',
    'sets.ejs': '<% x = 9; locals.n = 1; var y = 2 %>',
    'this.ejs': '<%= this.a %>',
    'mark.ejs': '\ufeffmark',
    'latin.ejs': Buffer.from([0x63, 0xe9]),
    'plain.html': '<b><%= s %></b>',
    'folder/a.ejs': '<%- include("b") %><%- include("../x") %>',
    'folder/b.ejs': 'b',
    'views/v.ejs': 'v',
    'tree.ejs': '(<% if (n) { %><%- include("tree", { n: n - 1 }) %><% } %><%= n %>)',
    'returns.ejs': 'a<% if (x) return %>b',
    'throws.ejs': 'lost<%= nope %>',
    'broken.ejs': '<% if ( %>',
    'calls.ejs': '<div><% body() %></div>',
    'opens.ejs': '<script>const a = [<%= x %>,',
    'closes.ejs': '<%= x %>]</script>',
    'code.js': 'if (1 <b && "<%= s %>") f(<%= x %>)',
    'path.ejs': 'path/<%= x %>',
    'waits.ejs': '<%= await x %><%- await include("x") %>',
  }
  const optionsIn = ({ at }) => ({
    filename: at('page.ejs'),
    views: [at('views')],
    root: at('folder'),
    context: { a: 7 },
  })

  test.each(
    lines(`
      <%- include('x') %><%- include('x', { x: 2 }) %><%- include('x', null) %><%- include('./folder/../x.ejs'); %>
      <%- include('keys', { a: 1, b: 2 }) %>|<%- include('nested', { x: 4 }) %>|<%- include('x', { y: x++ }) && '' %>
      <% const x = 5; var y = 6 %><%- include('x') %><%- include('sets') %><%= locals.x %><%= locals.n %><%= y %>
      <%- include('this') %><%- include('mark') %><%- include('latin') %><%- include('plain.html') %>
      <%- include('folder/a') %><%- include('/b') %><%- include('v') %><%- include('./v') %>
      <%- include('tree', { n: 3 }) %><%- include('x' + '') %><% for (const name of ['x', 'v']) { %><%- include(name) %><% } %>
      <% const text = include('x'); include('v') %><%= text.length %><%= include('plain.html') %><%- list.map(x => include('x', { x })).join() %>
      <%- include('x', { x: include('v') }) %><%- x ? include('v') : '' %><%- include(...['v']) %>
      <<%- include('returns') %>|<%- include('returns', { x: 0 }) %>|<%= include('returns') === undefined %>
      <% try { %>a<%- include('throws') %><% } catch { %>b<% } try { %><%- include('absent') %><% } catch { %>c<% } %>
      <% if (!x) { %><%- include('absent') %><%- include('broken') %><% } %>a
      <% function body() { %>body<% } %>a<%- include('calls', { body }) %>b
      <%- include('opens') %><%= x %>,<%- include('closes') %><%= s %>
      <script><%- include('code.js') %><%- include('code' + '.js') %></script><a href="/<%- include('path') %>" <%- include('v') %>>
      <% include = (name) => name %><%- include('x') %>
    `),
  )('%s', (source) => agrees(source, { options: optionsIn(folderWith(FILES)) }))

  test("a function in the data may take include's place", () => {
    agrees('<%- include("x", 1) %>', {
      options: optionsIn(folderWith(FILES)),
      given: () => ({ include: (a, b) => a + b }),
    })
  })

  test.each(['<% x = 5 %>', '<% var x = 5 %>', '<% locals.x = 5 %>'])(
    'after %s a partial sees what it does in EJS 3, or in EJS 7 on request',
    (assignment) => {
      const source = `${assignment}<%- include('x') %><%- include('x' + '') %><%= x %>`
      const options = optionsIn(folderWith(FILES))
      agrees(source, { options, versions: [3] })
      agrees(source, { options: { ...options, unsafePrototypeLocals: false }, versions: [7] })
    },
  )

  test('under async it gives a promise', async () => {
    const options = { ...optionsIn(folderWith(FILES)), async: true }
    const source = `<%- await include('waits') %><%- include('x') %><%= await include('wa' + 'its') %>
      <%- (await Promise.all(list.map((x) => include('waits', { x })))).join() %>`
    expect(await ejs.render(source, data(), options)).toBe(await ORACLES[7].render(source, data(), options))
  })

  test('the older form pastes its file in, where it sees local variables', () => {
    const { at } = folderWith({
      'a/row.ejs': '<%= item %><% var own; include("x") %><% include cell.ejs %>',
      'a/cell.ejs': '!',
      'x.ejs': '',
    })
    const source =
      '<% list.forEach(function (item) { %><% include a/row %><%- include a/cell -%>\n<% }) %><%= typeof own %>'
    expect(ejs.render(source, data(), { filename: at('page.ejs') })).toBe('1!!2!!undefined')
  })

  test('includes that double at each level are not all linked in', () => {
    const levels = Array.from({ length: 30 }, (_, n) => [
      `${n}.ejs`,
      `<% if (x > ${n}) { %><%- include('${n + 1}') %><%- include('${n + 1}') %><% } else { %>.<% } %>`,
    ])
    const { at } = folderWith(Object.fromEntries(levels))
    expect(ejs.render("<%- include('0') %>", { x: 3 }, { filename: at('page.ejs') })).toBe('.'.repeat(8))
  })
})
