import { afterEach, expect, test, vi } from 'vitest'
import { Engine } from '#core'
import { folderWith } from '../support/folder.js'
import { streamText } from '../support/render.js'

afterEach(() => vi.restoreAllMocks())

function engineOn(sources, options) {
  const rows = new Map(Object.entries(sources).map(([name, source]) => [name, { source, version: 1 }]))
  const loader = vi.fn((name) => rows.get(name))
  return { rows, loader, engine: new Engine({ loader, ...options }) }
}

const failureOf = (loader, page = 'page', options = {}) =>
  new Engine({ loader, ...options }).renderAsync(page).then(expect.unreachable, (error) => error)

test('is asked after the templates and before the roots, as written and then with the extension', () => {
  const { root } = folderWith({ 'a.ptm': 'disk', b: 'disk', 'c.ptm': 'disk' })
  const { engine, loader } = engineOn({ a: 'loader', 'b.ptm': 'loader' }, { root, templates: { 'a.ptm': 'memory' } })
  expect(['a', 'b', 'c'].map((name) => engine.render(name))).toEqual(['memory', 'loader', 'disk'])
  expect(loader.mock.calls).toEqual([['b'], ['b.ptm'], ['c'], ['c.ptm']])
})

test('serves every syntax and every tag that names a template, in each output form', async () => {
  const { engine } = engineOn(
    {
      'frame.ptm': '[{= body =}]',
      'shop/page.njk': '{% from "./forms.njk" import b %}{{ b(x) }}{% include "../part.dtl" %}{% include name %}',
      'shop/forms.njk': '{% macro b(text) %}<b>{{ text }}</b>{% endmacro %}',
      'part.dtl': '{% extends "base" %}{% block a %}{{ x|upper }}{% endblock %}',
      'base.ptm': '({> block a <}{> /block <})',
    },
    { layout: 'frame' },
  )
  const call = ['shop/page.njk', { x: 'a<', name: 'base' }]
  const pages = [engine.render(...call), await engine.renderAsync(...call), await streamText(engine.stream(...call))]
  expect(pages).toEqual(Array(3).fill('[<b>a&lt;</b>(A&lt;)()]'))
})

test.each([
  [1, 2],
  ['a', 'b'],
  [1n, 2n],
  [new Date(1), new Date(2)],
])('a version that goes from %s to %s recompiles what uses it, and only that does', (before, after) => {
  const { engine, rows } = engineOn({ 'page.ptm': '<{> include "part" <}>' })
  const pageWith = (source, version) => rows.set('part.ptm', { source, version }) && engine.render('page')
  expect([pageWith('a', before), pageWith('b', before), pageWith('b', after)]).toEqual(['<a>', '<a>', '<b>'])
})

test('with no version, the source is compared', () => {
  let source = 'old'
  const engine = new Engine({ loader: () => ({ source }) })
  engine.render('page')
  source = 'new'
  expect([engine.render('page'), engine.render('page')]).toEqual(['new', 'new'])
  expect(engine.cacheStats()).toMatchObject({ hits: 1, misses: 2 })
})

test('a template that it gains or loses shadows a file or uncovers it', () => {
  const { root } = folderWith({ 'page.ptm': '{> include "part" <}', 'part.ptm': 'disk' })
  const { engine, rows } = engineOn({}, { root })
  expect(engine.render('page')).toBe('disk')
  rows.set('part.ptm', { source: 'loader', version: 1 })
  expect(engine.render('page')).toBe('loader')
  rows.clear()
  expect(engine.render('page')).toBe('disk')
})

test.each([1000, Infinity])('is asked as often as revalidate: %s allows', (revalidate) => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  const { engine, rows, loader } = engineOn({ page: '{> include "part" <}', part: 'old' }, { cache: { revalidate } })
  engine.render('page')
  rows.set('part', { source: 'new', version: 2 })
  now.mockReturnValue(999)
  expect(engine.render('page')).toBe('old')
  expect(loader).toHaveBeenCalledTimes(2)
  now.mockReturnValue(1000)
  expect(engine.render('page')).toBe(revalidate === Infinity ? 'old' : 'new')
  engine.clearCache()
  expect(engine.render('page')).toBe('new')
})

test.each(['../secret', 'a/../../secret', '/etc/passwd', 'a\0b'])('is never asked for %j', (name) => {
  const { engine, loader } = engineOn({})
  expect(() => engine.render(name)).toThrow(expect.objectContaining({ name: 'TemplateError' }))
  expect(loader).not.toHaveBeenCalled()
})

test('what it throws is the cause of a located error, and no file stands in', async () => {
  const { root } = folderWith({ 'part.ptm': 'disk' })
  const cause = new Error('the database is down')
  const loader = () => {
    throw cause
  }
  const templates = { 'page.njk': '\n{% include "part" ignore missing %}' }
  const error = await failureOf(loader, 'page.njk', { root, templates })
  expect(error).toMatchObject({ code: 'unreadable', file: 'page.njk', line: 2, cause })
})

test.each([
  ['a promise', () => Promise.reject(new Error('unheard')), 'unreadable', /must answer at once/],
  ['a bare string', () => 'source', 'unreadable', /must give \{ source, version \}/],
  ['bytes', () => ({ source: Buffer.from('a') }), 'unreadable', /a string as the source/],
  ['null', () => null, 'template-not-found', /no template "page"/],
  ['too much', () => ({ source: 'a'.repeat(11) }), 'limit', /sourceBytes/],
  ['a faulty template', () => ({ source: '\ufeff{= =}' }), 'empty-tag', /^page:1:1: /],
])('giving %s is a clear error', async (_what, loader, code, message) => {
  const error = await failureOf(loader, 'page', { limits: { sourceBytes: 10 } })
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
})

test('must be a function', () => {
  expect(() => new Engine({ loader: { getSource() {} } })).toThrow(/"loader" must be a function/)
})
