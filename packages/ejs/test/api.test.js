import fs from 'node:fs'
import { LRUCache } from 'lru-cache'
import ejs from 'strana/ejs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith, pathsTouched } from '../../core/test/support/folder.js'
import { collectWarnings } from '../../core/test/support/warnings.js'
import { ORACLES } from './support.js'

/** Assigns to the package until the test ends. */
function set(engine, values) {
  const before = Object.fromEntries(Object.keys(values).map((key) => [key, engine[key]]))
  onTestFinished(() => Object.assign(engine, before))
  Object.assign(engine, values)
}

const FILES = { 'page.ejs': '\ufeff<%= locals.x %><%- include("part") %>', 'part.ejs': 'old' }

describe.each([
  ['Strana', ejs],
  ['EJS 3', ORACLES[3]],
  ['EJS 7', ORACLES[7]],
])('%s', (_, engine) => {
  test('renderFile calls back at once, or gives a promise', async () => {
    const page = folderWith(FILES).at('page.ejs')
    const calledBack = (render, ...given) => {
      const calls = []
      render(...given, (...args) => calls.push(...args))
      return calls
    }
    expect(calledBack(engine.renderFile, page)).toEqual([null, 'old'])
    expect(calledBack(engine.renderFile, page, { x: 1 })).toEqual([null, '1old'])
    expect(calledBack(engine.__express, page, { x: 1 })).toEqual([null, '1old'])
    expect(calledBack(engine.renderFile, page, {}, { delimiter: '?' })).toEqual([null, FILES['page.ejs'].slice(1)])
    expect(await engine.renderFile(page, { x: 2 })).toBe('2old')
    expect(calledBack(engine.renderFile, `${page}x`)).toMatchObject([{ code: 'ENOENT' }])
    await expect(engine.renderFile(`${page}x`)).rejects.toMatchObject({ code: 'ENOENT' })
  })

  test('what a callback throws does not come back to it', () => {
    let calls = 0
    const callback = () => {
      throw new Error(`call ${++calls}`)
    }
    expect(() => engine.renderFile(folderWith(FILES).at('page.ejs'), callback)).toThrow('call 1')
  })

  test('compile finds a fault in the syntax, and keeps the options that it was given', () => {
    expect(() => engine.compile('<% if %>')).toThrow()
    const options = { filename: folderWith(FILES).at('page.ejs') }
    const template = engine.compile('<%- include("part") %>', options)
    options.filename = '/elsewhere/page.ejs'
    expect([template(), template(null), new engine.Template('<%= 1 %>', {}).compile()()]).toEqual(['old', 'old', '1'])
  })

  test('without cache, an edit shows at once, also to a compiled function', async () => {
    const { at, write } = folderWith(FILES)
    const template = engine.compile('<%- include("part") %>', { filename: at('other.ejs') })
    expect([template(), await engine.renderFile(at('page.ejs'))]).toEqual(['old', 'old'])
    write('part.ejs', 'new')
    expect([template(), await engine.renderFile(at('page.ejs'))]).toEqual(['new', 'new'])
    fs.rmSync(at('part.ejs'))
    expect(template).toThrow('Could not find the include file "part"')
  })

  test('with cache, a file is kept until it is removed from there', async () => {
    const { at, write } = folderWith(FILES)
    const render = () => engine.renderFile(at('page.ejs'), {}, { cache: true })
    await render()
    write('part.ejs', 'new')
    expect(await render()).toBe('old')
    expect(engine.render('another source', {}, { cache: true, filename: at('page.ejs') })).toBe('old')
    expect(engine.cache.get(at('part.ejs'))()).toBe('old')
    engine.cache.remove(at('part.ejs'))
    expect(await render()).toBe('new')
    engine.cache.set(at('part.ejs'), () => 'own')
    expect(await render()).toBe('own')
    write('page.ejs', 'page')
    engine.clearCache()
    expect(await render()).toBe('page')
  })

  test('the cache, the loader and the spelling can be replaced', async () => {
    const { at } = folderWith({ 'page.ejs': '[?= it.x ?][?- include("part") ?]', 'part.ejs': 'part' })
    const cache = new LRUCache({ max: 5 })
    const fileLoader = (file) => `(${fs.readFileSync(file)})`
    set(engine, { cache, fileLoader, localsName: 'it', openDelimiter: '[', delimiter: '?', closeDelimiter: ']' })
    expect(await engine.renderFile(at('page.ejs'), { x: 1 }, { cache: true })).toBe('(1(part))')
    expect([...cache.keys()].sort()).toEqual([at('page.ejs'), at('part.ejs')])
  })

  test('a render with no cache reads each file once', async () => {
    const { at } = folderWith(FILES)
    const read = []
    set(engine, { fileLoader: (file) => read.push(file) && fs.readFileSync(file) })
    for (const _render of [1, 2]) await engine.renderFile(at('page.ejs'))
    expect(read).toEqual(['page.ejs', 'part.ejs', 'page.ejs', 'part.ejs'].map(at))
  })

  test('an includer picks a file or a text, and may pick another for the next render', () => {
    const { at } = folderWith(FILES)
    const asked = new Map()
    let text = 'one'
    const includer = (name, found) => {
      asked.set(name, found)
      return { text: { template: text }, alias: { filename: at('part.ejs') } }[name]
    }
    const template = engine.compile('<%- include("text") %> <%- include("alias") %> <%- include("part") %>', {
      filename: at('page.ejs'),
      includer,
    })
    expect(template()).toBe('one old old')
    text = 'two'
    expect(template()).toBe('two old old')
    expect(Object.fromEntries(asked)).toEqual({ text: undefined, alias: undefined, part: at('part.ejs') })
  })

  test('the same source finds its includes by the options of each call', () => {
    const { at } = folderWith({ 'a/part.ejs': 'a', 'b/part.ejs': 'b' })
    const render = (options) => engine.render('<%- include("/part") %>', {}, options)
    expect([render({ root: at('a') }), render({ root: [at('none'), at('b')] })]).toEqual(['a', 'b'])
  })

  test('escapeXML and resolveInclude', () => {
    expect([`<>&"'&quot;`, null, undefined, 0].map(engine.escapeXML)).toEqual([
      '&lt;&gt;&amp;&#34;&#39;&amp;quot;',
      '',
      '',
      '0',
    ])
    expect([engine.resolveInclude('a', '/x/y.ejs'), engine.resolveInclude('a.b', '/x/y', true)]).toEqual([
      '/x/a.ejs',
      '/x/y/a.b',
    ])
  })
})

test.each([
  ['Strana', ejs],
  ['EJS 3', ORACLES[3]],
])('%s finds includes through a resolveInclude that the app has replaced', (_, engine) => {
  const { at } = folderWith(FILES)
  const { resolveInclude } = engine
  set(engine, { resolveInclude: (name, ...rest) => resolveInclude(name.replace('@/', ''), ...rest) })
  const source = '<%- include("@/part") %>'
  expect(engine.render(source, {}, { filename: at('page.ejs'), destructuredLocals: null })).toBe('old')
  expect(engine.render(source, {}, { views: [at('')] })).toBe('old')
})

test('more attributes can be named as scripts and URLs', () => {
  collectWarnings()
  const render = (options) =>
    ejs.render('<a data-text="<%= v %>" data-src="<%= v %>">', { v: 'javascript:f()' }, options)
  expect([render({}), render({ scriptAttributes: ['data-text'] }), render({ urlAttributes: ['data-src'] })]).toEqual([
    '<a data-text="javascript:f()" data-src="javascript:f()">',
    '<a data-text="&#34;javascript:f()&#34;" data-src="javascript:f()">',
    '<a data-text="javascript:f()" data-src="about:invalid#blocked">',
  ])
})

test('with cache, a render does not look at the disk', async () => {
  const { root, at } = folderWith({ ...FILES, 'page.ejs': '<%- include("part") %><%- include(name) %>' })
  const render = () => ejs.renderFile(at('page.ejs'), { name: 'part' }, { cache: true })
  await render()
  expect(await pathsTouched(root, render)).toEqual([])
})

test('under async, a callback gets the page itself', async () => {
  const page = folderWith({ 'page.ejs': '<%= await 1 %>' }).at('page.ejs')
  expect(await new Promise((done) => ejs.renderFile(page, {}, { async: true }, (...args) => done(args)))).toEqual([
    null,
    '1',
  ])
})

test('client is refused by name', () => {
  expect(() => ejs.compile('', { client: true })).toThrow('the option "client" is not supported')
})

test('data sets no option, and one warning says so', async () => {
  const warnings = collectWarnings()
  const page = folderWith({ 'page.ejs': '<%= x %><?= x ?>' }).at('page.ejs')
  const options = { delimiter: '?', escape: String, client: true, strict: true, cache: true }
  const data = { x: '<', ...options, escapeFn: 'text', settings: { view: 'text', 'view options': options } }
  expect([ejs.render('<%= x %>', data), await ejs.renderFile(page, data)]).toEqual(['&lt;', '&lt;<?= x ?>'])
  expect(warnings).toEqual([{ code: 'STRANA_OPTION_IN_DATA', message: expect.stringContaining('"delimiter"') }])
})

test('nor does a polluted prototype', () => {
  const polluting = { delimiter: '?', escape: String, outputFunctionName: 'a;b', template: 'lost', filename: '/none' }
  const filename = folderWith(FILES).at('page.ejs')
  Object.assign(Object.prototype, polluting)
  let page
  try {
    page = ejs.render('<%= "<" %><%- include("part") %>', {}, { filename, includer: () => ({}) })
  } finally {
    for (const key of Object.keys(polluting)) delete Object.prototype[key]
  }
  expect(page).toBe('&lt;old')
})
