import { mkdirSync, renameSync, rmSync } from 'node:fs'
import real from 'nunjucks'
import nunjucks from 'strana/nunjucks'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { collectWarnings } from '../../core/test/support/warnings.js'
import { called, folderWith, loaderOf, thrownBy } from './support.js'

const envOf = (files = {}, options = {}) => new nunjucks.Environment(loaderOf(files), options)
const parsing = (parse) => envOf().addExtension('T', { tags: ['t'], parse })

describe('errors', () => {
  test('have the place, the source around it, and the tags that led there', async () => {
    const env = envOf({ page: 'a\n{% include "part" %}', part: '\n\n  {{ name | uper }}' })
    const error = await thrownBy(() => env.render('page'))
    expect(error.message).toBe('(part) [Line 3, Column 13]\n  Error: filter not found: uper; did you mean "upper"?')
    expect(error).toMatchObject({ code: 'no-such-modifier', file: 'part', line: 3, column: 13, lineno: 3, colno: 13 })
    expect(error.stack).toMatch(/^Template render error: \(part\).*> 3 \| {3}\{\{ name \| uper \}\}.*from page:2:1/s)
    expect(JSON.stringify(error)).not.toContain('{{')
  })

  test("suggest only the environment's own filters and tests", () => {
    const env = envOf().addTest('cheap', Boolean)
    expect(() => env.renderString('{{ 1 | tojson }}')).toThrow(/filter not found: tojson$/)
    expect(() => env.renderString('{{ 1 is chep }}')).toThrow('test not found: chep; did you mean "cheap"?')
  })

  test('say what to do where a render must wait and has no callback', () => {
    const env = envOf().addFilter('later', (_, done) => setImmediate(done), true)
    expect(() => env.renderString('{{ 1 | later }}')).toThrow('give the render a callback')
    const remote = new nunjucks.Environment({
      async: true,
      getSource: (_, done) => setImmediate(done, new Error('down')),
    })
    expect(() => remote.render('page')).toThrow('give the render a callback')
  })

  test('in a body keep their own place', async () => {
    const env = parsing(function (parser, nodes) {
      parser.advanceAfterBlockEnd()
      const body = parser.parseUntilBlocks('endt')
      parser.advanceAfterBlockEnd()
      return new nodes.CallExtensionAsync(this, 'run', null, [body])
    })
    env.getExtension('T').run = (_, body, done) => body(done)
    const error = await thrownBy(() => called((done) => env.renderString('{% t %}\n{{ gone() }}{% endt %}', {}, done)))
    expect(error.message).toBe(
      '(unknown path) [Line 2, Column 4]\n  Error: Unable to call `gone`, which is undefined or falsey',
    )
    expect(() => env.renderString('{% t %}')).toThrow('"t" needs {% endt %}')
  })
})

test.each([
  ['precompile', () => nunjucks.precompile('views')],
  ['precompileString', () => nunjucks.precompileString('a', { name: 'a' })],
  ['precompiled templates', () => new nunjucks.Template({ type: 'code', obj: {} })],
  ['PrecompiledLoader', () => new nunjucks.PrecompiledLoader({})],
  ['WebLoader', () => new nunjucks.WebLoader('/views')],
  ['parser.parse', () => nunjucks.parser.parse('a')],
  ['compiler.Compiler', () => new nunjucks.compiler.Compiler()],
  ['lexer.lex', () => nunjucks.lexer.lex('a')],
  ['runtime.Frame', () => new nunjucks.runtime.Frame()],
  ['lib.asyncFor', () => nunjucks.lib.asyncFor()],
  ['nodes.Macro', () => parsing((_, nodes) => new nodes.Macro()).renderString('{% t %}')],
  ['parser.tokens', () => parsing((parser) => parser.tokens).renderString('{% t %}')],
  ['parser.parseStatement', () => parsing((parser) => parser.parseStatement()).renderString('{% t %}')],
  [
    'tokens for the text between tags',
    () => parsing((parser) => [1, 2, 3].map(() => parser.nextToken())).renderString('{% t %}'),
  ],
  [
    'context.blocks',
    () =>
      envOf().renderString('{{ f() }}', {
        f() {
          return this.getBlock('a')
        },
      }),
  ],
])('%s is left out, and says what to do', (name, use) => {
  expect(use).toThrow(new RegExp(`strana/nunjucks has no ${name}; \\w`))
})

test('replacing a part of the runtime, which would do nothing, gives a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const { memberLookup } = nunjucks.runtime
  onTestFinished(() => {
    nunjucks.runtime.memberLookup = memberLookup
    warn.mockRestore()
  })
  nunjucks.runtime.memberLookup = () => 1
  expect(warn.mock.calls).toEqual([[expect.stringContaining('runtime.memberLookup'), 'StranaWarning']])
})

test.each([
  ['[{ a: 1 ]} | dump', []],
  ['[1, 2) | join', []],
  ['o?.a', ['1:4: Nunjucks reads "o?" as one name; write a plain "."']],
  ['o.b?.a or o.b.a', ['1:6: Nunjucks reads "b?"']],
  ['o.b.a;', ['"a;"']],
  ['[1e3, $, @a, o&&o] | length', ['"1e3"', '"@a"', '"o&&o"']],
])('the slip %s renders as in Nunjucks', (value, expected) => {
  const warnings = collectWarnings()
  const args = [`{{ ${value} }}`, { o: { a: 1, b: { a: 2 } } }]
  expect(envOf().renderString(...args)).toBe(new real.Environment([]).renderString(...args))
  expect(warnings.map(({ message }) => message)).toEqual(expected.map((words) => expect.stringContaining(words)))
})

describe('what data cannot do', () => {
  test('name a file beside the search path', () => {
    const { at } = folderWith({ 'views/a': '', 'views-private/key': 'secret' })
    for (const name of ['../views-private/key', at('views-private/key'), '.', 'constructor', '__proto__'])
      expect(() => nunjucks.configure(at('views')).render(name)).toThrow(`template not found: ${name}`)
  })

  test('pass for a template or a safe string', () => {
    const env = envOf()
    const data = JSON.parse('{ "t": { "tmplStr": "{{ 7 * 7 }}", "render": 1 }, "s": { "val": "<b>", "length": 3 } }')
    expect(() => env.renderString('{% include t %}', data)).toThrow('must be a string')
    expect(() => env.render(data.t)).toThrow('must be a string')
    expect(env.addFilter('same', (value) => value).renderString('{{ s | same }}', data)).toBe('[object Object]')
  })

  test('choose a method that changes its object, or reach a constructor', () => {
    expect(() => envOf().renderString('{{ list[key]() }}', { list: [1], key: 'pop' })).toThrow('would change the data')
    expect(() => envOf().renderString('{{ range.constructor("return 1")() }}')).toThrow('Unable to call')
  })

  test("pollute a prototype through Jinja's methods", () => {
    onTestFinished(nunjucks.installJinjaCompat())
    const source = '{% set o = {} %}{% set _ = o.update(given) %}[{{ o.admin }}{{ {}.get("constructor") }}]'
    expect(envOf().renderString(source, { given: JSON.parse('{ "__proto__": { "admin": 1 } }') })).toBe('[]')
  })
})

test("the real package's safe strings pass, for plug-ins that still load it", () => {
  const env = envOf().addFilter('bold', (text) => new real.runtime.SafeString(`<b>${text}</b>`))
  expect(env.renderString('{{ 1 | bold }}{{ s }}', { s: real.runtime.markSafe('<i>') })).toBe('<b>1</b><i>')
})

test('a template is parsed once, with noCache, as a string, and while filters are replaced', () => {
  const parse = vi.fn((parser) => void parser.advanceAfterBlockEnd())
  const env = new nunjucks.Environment({ getSource: (path) => ({ src: '{% t %}{{ 0 | f }}', path, noCache: true }) })
  const pages = [1, 2, 3].map((count) => {
    env.addExtension('T', { tags: ['t'], parse }).addFilter('f', () => count)
    return env.render('page') + env.renderString('{% t %}')
  })
  expect([pages, parse.mock.calls.length]).toEqual([['1', '2', '3'], 2])
})

test('renders that wait keep their own variables', async () => {
  const env = envOf().addFilter(
    'later',
    function (delay, done) {
      this.setVariable('mine', this.ctx.id)
      setTimeout(() => done(null, this.ctx.id), delay)
    },
    true,
  )
  const pages = [9, 1, 5].map((id) => called((done) => env.renderString('{{ id | later }}{{ mine }}', { id }, done)))
  expect(await Promise.all(pages)).toEqual(['99', '11', '55'])
})

test('watch shows an edit, a file that is replaced, and a folder that is made again', async () => {
  const { at, write } = folderWith({
    'views/page': '{% include "sub/part" %}{% include "./sub/part" %}',
    'views/sub/part': '0',
  })
  const env = nunjucks.configure(at('views'), { watch: true })
  const updated = vi.fn()
  env.on('update', updated)
  const shows = (text) => vi.waitFor(() => expect(env.render('page')).toBe(text + text), { timeout: 20_000 })
  await shows('0')
  write('views/sub/part', '1')
  await shows('1')
  write('saved', '2')
  renameSync(at('saved'), at('views/sub/part'))
  await shows('2')
  rmSync(at('views/sub'), { recursive: true })
  mkdirSync(at('views/sub'))
  write('views/sub/part', '3')
  await shows('3')
  write('views/sub/part', '4')
  await shows('4')
  expect(updated).toHaveBeenCalledWith(expect.any(String), at('views/sub/part'), env.loaders[0])
})

describe("views in Strana's own syntax", () => {
  const FILES = {
    'layout.njk': '<main>{% block main %}{% endblock %}</main>',
    'macros.njk': '{% macro tag(text) %}<b>{{ text }}</b>{% endmacro %}',
    'card.ptm': '{> props title <}<h2>{= title>>upper =}</h2>',
    'new.ptm': `{> extends "layout.njk" <}{> from "macros.njk" import tag <}
      {> block main <}{> component "card" title=x <}{> /component <}{= tag(x>>twice) =}{= site =}{> /block <}`,
    'old.njk': '{% include "part.ptm" %}',
    'part.ptm': '{= x =}',
  }
  const PAGE = '<main><h2>A&amp;</h2><b>a&amp;a&amp;!</b>Shop</main>'
  const prepared = (env) =>
    env.addGlobal('site', 'Shop').addFilter('twice', function (text) {
      return text + text + this.ctx.end
    })

  test('share layouts, macros, filters and globals with the old', () => {
    const env = prepared(envOf(FILES))
    expect(env.render('new.ptm', { x: 'a&', end: '!' })).toBe(PAGE)
    expect(env.render('old.njk', { x: '<' })).toBe('&lt;')
  })

  test('come from an async loader too', async () => {
    const getSource = (name, done) => setImmediate(done, null, loaderOf(FILES).getSource(name))
    const env = prepared(new nunjucks.Environment({ async: true, getSource }))
    expect(await called((done) => env.render('new.ptm', { x: 'a&', end: '!' }, done))).toBe(PAGE)
  })

  test('are escaped and strict whatever the options say', () => {
    const env = envOf(FILES, { autoescape: false })
    expect(env.render('part.ptm', { x: '<' })).toBe('&lt;')
    expect(() => env.render('part.ptm')).toThrow('(part.ptm) [Line 1, Column 4]')
  })
})
