import { TemplateError } from 'strana'
import ejs from 'strana/ejs'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/test/support/folder.js'
import { errorOf } from './support.js'

const data = { user: { name: 'Ada' }, items: 5, none: null }

test.each([
  ['a\n <%= user.name + usr %>', '2:18: ReferenceError: usr is not defined; did you mean "user"?'],
  [
    '<% for (const entry of [1]) { %><%= etnry %><% } %>',
    '1:37: ReferenceError: etnry is not defined; did you mean "entry"?',
  ],
  ['<% const a = 1\n   none.b %>', "2:4: TypeError: Cannot read properties of null (reading 'b')"],
  ['<% if (none) { %><% } else if (none.b) { } %>', "1:32: TypeError: Cannot read properties of null (reading 'b')"],
  ['<% [1].forEach(() => { %>\n<%= none.b %><% }) %>', "2:5: TypeError: Cannot read properties of null (reading 'b')"],
  ['<% items.forEach(() => {}) %>', '1:4: TypeError: items.forEach is not a function'],
  ['<% for (const a of items) {} %>', '1:4: TypeError: items is not iterable'],
  ['<%= user() %>', '1:5: TypeError: user is not a function'],
  ['<% var a = {}; const out = {} %><%= a.b?.() ?? out.c() %>', '1:37: TypeError: out.c is not a function'],
  ['<% throw "no" %>', '1:4: no'],
  ['a\n<% if (user) { %>\nb', '2:14: SyntaxError: this "{" is never closed'],
  ['<% [1].forEach(a => { %>b<% } %>c', '1:15: SyntaxError: this "(" is never closed'],
  ['<% } %>', "1:4: SyntaxError: Unexpected token '}'"],
  ['<%= user. %>', '1:10: SyntaxError: Unexpected end of the tag'],
  ['<%= user name %>', "1:10: SyntaxError: Unexpected token 'name'"],
  ['<%= "a %>', '1:5: SyntaxError: Unterminated string constant'],
  ['<% let a; let a %>', "1:15: SyntaxError: Identifier 'a' has already been declared"],
  [
    '<% if (1) { %><% } %><% else { } %>',
    `1:25: SyntaxError: Unexpected token 'else'; put it in one tag with the "}" before it`,
  ],
  ['<%= user(1 %>a', '1:4: SyntaxError: the brackets in this tag do not match'],
  ['<%= 1) + (2 %>', '1:4: SyntaxError: the brackets in this tag do not match'],
  ['<%= await user %>', '1:5: SyntaxError: "await" needs the option async: true or, in an Engine, an async render'],
  ['a <%= user', '1:3: Could not find matching close tag for "<%="'],
  [
    '<%- include("a") %>',
    '1:5: Could not find the include file "a"; give "filename" or "views" in the options, which come after the data',
  ],
  ['<%- include(none) %>', '1:5: TypeError: the name of an include must be a string, not object'],
])('%j is located', (source, message) => {
  const error = errorOf(() => ejs.render(source, data))
  const [, line, column, type, reason] = /^(\d+):(\d+): (?:(\w+Error): )?(.*)/.exec(message)
  expect(error).toBeInstanceOf(type ? globalThis[type] : TemplateError)
  expect(error).toMatchObject({ name: type ?? 'TemplateError', file: '<string>', line: +line, column: +column })
  expect(error.message).toBe(`<string>:${line}:${column}: ${reason}`)
  expect(error.stack).toContain(`${error.name}: ${error.message}\n\n${error.frame}`)
})

test('positions are those of the file under rmWhitespace', () => {
  const error = errorOf(() => ejs.render('  a\r\n\r\n\r\n    <%= nope %>', {}, { rmWhitespace: true }))
  expect(error).toMatchObject({ code: 'no-such-variable', line: 4, column: 9 })
})

test('without "with", a name from the data is pointed to locals', () => {
  expect(() => ejs.render('<%= user %>', data, { strict: true })).toThrow('the data is read as locals.user')
})

test.each(["<%- include('parts/row') %>", "<%- include('parts/' + 'row') %>", '<%- include parts/row %>'])(
  'a fault behind %s names its own file, and the tag that led there',
  (tag) => {
    const { root, at, write } = folderWith({})
    for (const row of ['\n<%= nope %>', '\n<%= ) %>']) {
      write('parts/row.ejs', row)
      const error = errorOf(() => ejs.render(`a\n\n${tag}`, {}, { filename: at('page.ejs'), views: [root] }))
      expect(error).toMatchObject({
        file: 'parts/row.ejs',
        line: 2,
        includeStack: [{ file: 'page.ejs', line: 3, column: 5 }],
      })
    }
  },
)

test('a missing include suggests a neighbour, and its name cannot be markup', () => {
  const { at } = folderWith({ 'parts/header.ejs': '' })
  const including = (name) => () => ejs.render('<%- include(name) %>', { name }, { filename: at('page.ejs') })
  expect(including('parts/heder')).toThrow(
    'Could not find the include file "parts/heder"; did you mean "parts/header"?',
  )
  expect(including('<b>')).toThrow('"&lt;b&gt;"')
})

test('endless includes meet a limit', () => {
  const { at } = folderWith({ 'loop.ejs': '<%- include("loop") %>', 'old.ejs': '<% include old %>' })
  for (const name of ['loop', 'old'])
    expect(errorOf(() => ejs.render(`<%- include("${name}") %>`, {}, { filename: at('page.ejs') })).code).toBe('limit')
})

test.each([false, true])('what a helper throws comes out itself, with its place (async: %s)', async (async) => {
  class Gone extends Error {
    status = 410
    code = 'GONE'
  }
  const thrown = new Gone('gone')
  const fail = () => {
    throw thrown
  }
  const render = async () => ejs.render('<%= fail() %>', { fail }, { async })
  // The second time, the same error must not gain its place again.
  for (const _ of [1, 2]) await expect(render()).rejects.toBe(thrown)
  expect(thrown).toMatchObject({ status: 410, code: 'GONE', line: 1, message: '<string>:1:5: gone' })
  expect(ejs.render('next')).toBe('next')
})

test('an error that has no code gains none, since handlers send it as a status', () => {
  expect(errorOf(() => ejs.render('<%= null.a %>')).code).toBeUndefined()
})

test('compile throws a SyntaxError', () => {
  expect(() => ejs.compile('<% if ( %>')).toThrow(SyntaxError)
})

test('a file that a helper renders keeps its own place', () => {
  const partial = () => ejs.render('\n<%= nope %>', {}, { filename: 'inner.ejs' })
  const error = errorOf(() => ejs.render('<%- partial() %>', { partial }))
  expect(error).toMatchObject({ name: 'ReferenceError', message: 'inner.ejs:2:5: nope is not defined' })
})
