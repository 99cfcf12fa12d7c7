import { describe, expect, test } from 'vitest'
import { engineFor, streamText } from '../../support/render.js'

/** Renders the first of `templates` at once and as a stream, and gives the one result. */
async function renderFirst(templates, data, engineOptions, options) {
  const engine = engineFor(templates, engineOptions)
  const [name] = Object.keys(templates)
  const text = engine.render(name, data, options)
  expect(await streamText(engine.stream(name, data, options))).toBe(text)
  return text
}

describe("a page starts in its name's language", () => {
  test.each([
    ...['a.js', 'a.js.ptm', 'a.MJS', 'a.cjs.ptm'].map((name) => [name, 'a = {= x =}', '1;f()', 'a = "1;f()"']),
    ['a.js.dtl', "a = '{{ x }}'", "'", "a = '\\u0027'"],
    ['a.js', 'a = "</script>" + {= x =}', 'b', 'a = "</script>" + "b"'],
    ['a.js', '// {= x =}', 'v1/2\nf()', '// v1/2\\nf()'],
    ['a.js', '/* {= x =}/ */', '*/f()/*', '/* *\\u002ff()/\\u002a/ */'],
    ['a.json.ptm', '{"a": {= x =}}', { b: '"' }, '{"a": {"b":"\\""}}'],
    ['a.webmanifest', '{"name": "{= x =}"}', '"\n', '{"name": "\\u0022\\n"}'],
    ['a.css.ptm', 'a { color: {= x =} }', '}', 'a { color: \\7d  }'],
    ['a.css', 'a { b: url({= x =}) }', 'javascript:f', 'a { b: url(about:invalid#blocked) }'],
    ['a.xml', '<script/>{= x =}', '"', '<script/>&quot;'],
    ['js.ptm', '{= x =}', '"', '&quot;'],
    ['a.js/b.ptm', '{= x =}', '"', '&quot;'],
    ['a.js.html', '{= x =}', '"', '&quot;'],
  ])('%s: %s', async (name, source, x, output) => {
    expect(await renderFirst({ [name]: source }, { x })).toBe(output)
  })

  test('and so does one block of it', async () => {
    const templates = { 'a.js': 'f(); {> block b <}g({= x =}){> /block <}' }
    expect(await renderFirst(templates, { x: 'a' }, {}, { block: 'b' })).toBe('g("a")')
  })
})

describe('includes', () => {
  test.each(['"a.js"', 'name'])('a script that is included as %s is escaped for where it lands', async (name) => {
    const templates = { page: `<pre>\n{> include ${name} <}</pre>`, 'a.js.ptm': 'f({= x =})' }
    expect(await renderFirst(templates, { x: '<b>', name: 'a.js' })).toBe('<pre>\nf(&lt;b&gt;)</pre>')
  })

  test.each([
    ['a.js', 'a = "1;f()";'],
    ['a.css', 'a = 1\\3b f();'],
    ['a.html', 'a = 1;f();'],
  ])('a computed include in %s is in that language', async (page, output) => {
    const templates = { [page]: '{> include name <};', part: 'a = {= x =}' }
    expect(await renderFirst(templates, { x: '1;f()', name: 'part' })).toBe(output)
  })

  test('JSON can be recursive', async () => {
    const tree = '[{= node.name =}{> for child in node.children <},{> include "tree.json" with node=child <}{> /for <}]'
    const node = { name: '"', children: [{ name: 'b', children: [] }] }
    expect(JSON.parse(await renderFirst({ 'tree.json': tree }, { node }))).toEqual(['"', ['b']])
  })

  test('content that a script uses as a value is HTML, with what it includes', async () => {
    const templates = {
      'a.js': '{> component "call" <}{> include name <}{> /component <}',
      call: 'f({= slot>>trim =})',
      part: '{= x =}',
    }
    expect(await renderFirst(templates, { x: '<', name: 'part' })).toBe('f("\\u0026lt;")')
  })

  test.each([
    ['"{> include name <}"', "can only stand in a page's code, and this one is in a string in a script"],
    ['{> include name <}{= name =}', '"open" ends inside a string or comment; close it in that file'],
  ])('%s is refused', async (source, reason) => {
    await expect(renderFirst({ 'a.js': source, open: "'" }, { name: 'open' })).rejects.toThrow(reason)
  })
})

describe('layouts', () => {
  const LAYOUTS = { frame: '<main>{= body =}</main>', 'frame.js': '{ {= body =} }' }

  test.each([
    ['a.js', { layout: 'frame' }, {}, '"\\u003c"'],
    ['a.xml', { layout: 'frame' }, {}, '&lt;'],
    ['a.js', {}, { layout: 'frame' }, '<main>&lt;</main>'],
    ['a.js', { layout: 'frame.js' }, {}, '{ "\\u003c" }'],
    ['a', {}, { layout: 'frame.js' }, '{ "\\u003c" }'],
  ])("%s with the engine's %o and the render's %o", async (name, engineOptions, options, output) => {
    expect(await renderFirst({ [name]: '{= x =}', ...LAYOUTS }, { x: '<' }, engineOptions, options)).toBe(output)
  })
})
