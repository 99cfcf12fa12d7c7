import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { DefaultEngine, Engine } from '#core'
import { folderWith, pathsTouched } from '../support/folder.js'

const thrownBy = (action) => {
  try {
    return expect.unreachable(`gave ${action()}`)
  } catch (error) {
    return error
  }
}

describe('names', () => {
  test('are tried in memory and then in each root, as written and with the extension', () => {
    const { at } = folderWith({
      'a/x.ptm': 'a',
      'a/y/z.ptm': '',
      'b/x': 'b',
      'b/y.ptm': 'y',
      'b/m.ptm': 'disk',
      'b/n.abc': 'abc',
    })
    const engine = new Engine({ root: [at('a'), pathToFileURL(at('b'))], templates: { 'm.ptm': 'memory' } })
    expect(['x', 'y', 'm', 'n.abc', at('b/y.ptm')].map((name) => engine.render(name))).toEqual([
      'a',
      'y',
      'memory',
      'abc',
      'y',
    ])
    expect(new DefaultEngine(at('a')).loadTemplate('x')).toBe('a')
  })

  test('never lead outside the roots, and errors show no absolute path', () => {
    const { root, at } = folderWith({
      'views/page.ptm': '{> include name <}',
      'secret.ptm': 's',
      'views-old/a.ptm': 's',
    })
    const engine = new Engine({ root: at('views') })
    for (const name of [
      '../secret',
      'a/../../secret',
      '..\\secret',
      './../views-old/a',
      at('secret.ptm'),
      at('views-old/a'),
    ]) {
      for (const error of [thrownBy(() => engine.render(name)), thrownBy(() => engine.render('page', { name }))]) {
        expect(error.code).toBe('outside-root')
        expect(error.message).not.toContain(root)
      }
    }
    for (const name of ['', '.', 'page\0', 'page.ptm/x', 'x'.repeat(300), 'x'.repeat(1e6), '__proto__']) {
      expect(thrownBy(() => engine.render(name)).code).toBe('template-not-found')
    }
  })

  test('follow a link inside a root', () => {
    const { at } = folderWith({ 'views/page.ptm': '{> include "lib/a" <}', 'shared/a.ptm': 'linked' })
    fs.symlinkSync(at('shared'), at('views/lib'))
    expect(new Engine({ root: at('views') }).render('page')).toBe('linked')
  })

  test('decide escaping', () => {
    const templates = {
      'a.txt': '{= x =}{> include "part" <}',
      'b.txt.ptm': '{= x =}',
      'c.ptm': '{> include "b.txt" <}',
      part: '{= x =}',
    }
    const render = (name, autoescape) => new Engine({ templates, autoescape }).render(name, { x: '<' })
    expect([
      render('a.txt'),
      render('b.txt'),
      render('c'),
      render('c', false),
      render('a.txt', (name) => name === 'a.txt'),
    ]).toEqual(['<<', '<', '&lt;', '<', '&lt;&lt;'])
  })
})

describe('files as people save them', () => {
  const text = 'é😀 {=\u00a0x =}\r\n'
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le')

  test.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
  ])('%s, in a partial with an unusual name', (_, content) => {
    const { root } = folderWith({
      'page.ptm': '\ufeff[{> include "mes vues/café" <}]',
      ['mes vues/café.ptm'.normalize('NFD')]: content,
    })
    expect(new Engine({ root }).render('page', { x: 1 })).toBe('[é😀 1\r\n]')
  })

  test.each([
    ['Windows-1252', Buffer.from('ok\r\ncaf\xe9 au lait', 'latin1'), 2, 4],
    ['UTF-16 with no mark', Buffer.from('ab', 'utf16le'), 1, 2],
    ['broken UTF-16', Buffer.from('\ufeffa\n\ud800b', 'utf16le'), 2, 1],
  ])('%s is refused', (_, content, line, column) => {
    const { root } = folderWith({ 'page.ptm': '{> include "part" <}', 'part.ptm': content })
    expect(thrownBy(() => new Engine({ root }).render('page'))).toMatchObject({
      code: 'encoding',
      file: 'part.ptm',
      line,
      column,
    })
  })
})

describe('the cache', () => {
  const site = {
    'late/page.ptm': '{> extends "base" <}{> block a <}{> include "part" <}{> include name <}{> /block <}',
    'late/base.ptm': 'B{> block a <}{> /block <}',
    'late/part.ptm': 'P{> component "./deep" <}{> /component <}',
    'late/deep.ptm': 'D',
    'late/computed.ptm': 'C',
    'early/keep': '',
  }
  const open = (cache) => {
    const folder = folderWith(site)
    const engine = new Engine({ root: [folder.at('early'), folder.at('late')], cache })
    return { ...folder, engine, render: () => engine.render('page', { name: 'computed' }) }
  }

  test('shows an edit to any file that a page uses, and a new file in an earlier root', () => {
    const { write, render } = open()
    expect(render()).toBe('BPDC')
    for (const [name, content, expected] of [
      ['late/deep.ptm', 'd', 'BPdC'],
      ['late/computed.ptm', 'c', 'BPdc'],
      ['late/base.ptm', 'b{> block a <}{> /block <}', 'bPdc'],
      ['early/part.ptm', 'E', 'bEc'],
      ['early/page.ptm', 'new', 'new'],
    ]) {
      write(name, content)
      expect(render()).toBe(expected)
    }
  })

  test('shows an edit that keeps the size and the mtime, or turns the mtime back', () => {
    const { at, write, render } = open()
    for (const [content, mtime] of [
      ['1', 2000],
      ['2', 2000],
      ['3', 1000],
    ]) {
      write('late/deep.ptm', content)
      fs.utimesSync(at('late/deep.ptm'), mtime, mtime)
      expect(render()).toBe(`BP${content}C`)
    }
  })

  test('shows an edit within one tick of the clock, which leaves all metadata the same', () => {
    const { root, at, write } = folderWith({ 'a.ptm': '1' })
    const frozen = fs.statSync(at('a.ptm'))
    const engine = new Engine({ root })
    const statSync = vi.spyOn(fs, 'statSync').mockImplementation((file) => (file === at('a.ptm') ? frozen : undefined))
    const before = engine.render('a')
    write('a.ptm', '2')
    const after = engine.render('a')
    statSync.mockRestore()
    expect([before, after]).toEqual(['1', '2'])
  })

  test('touches no file when warm, until revalidate has passed or it is cleared', async () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(0)
    const [timed, never] = [open({ revalidate: 1000 }), open({ revalidate: Infinity })]
    for (const { root, write, render } of [timed, never]) {
      expect(await pathsTouched(root, render)).not.toEqual([])
      write('late/deep.ptm', 'd')
      expect(await pathsTouched(root, render)).toEqual([])
    }
    now.mockReturnValue(1001)
    expect([timed.render(), never.render()]).toEqual(['BPdC', 'BPDC'])
    now.mockRestore()
    never.engine.clearCache()
    expect(never.render()).toBe('BPdC')
  })

  test('keeps no failure, even when it never looks at the disk again', () => {
    const { write, render } = open({ revalidate: Infinity })
    for (const broken of ['{= ) =}', '{> include "nope" <}', '<script>/{= a =}/']) {
      write('late/deep.ptm', broken)
      expect(thrownBy(render).file).toBe('deep.ptm')
    }
    write('late/deep.ptm', 'mended')
    expect(render()).toBe('BPmendedC')
  })

  test('keeps no page that cannot stand in its layout', () => {
    const { root, write } = folderWith({ 'page.ptm': '<a ', 'layout.ptm': '{= body =}' })
    const engine = new Engine({ root, layout: 'layout', cache: { revalidate: Infinity } })
    expect(thrownBy(() => engine.render('page')).code).toBe('unsafe-context')
    write('page.ptm', '<a>')
    expect(engine.render('page')).toBe('<a>')
  })

  test('does not grow with block names from requests', () => {
    const engine = new Engine({ templates: { page: '{> extends parent <}', base: '' } })
    for (let i = 0; i < 600; i++) {
      expect(thrownBy(() => engine.render('page', { parent: 'base' }, { block: `b${i}` })).code).toBe('no-such-block')
    }
    expect(engine.catalog.named('page').compilations.size).toBeLessThan(300)
  })

  test('counts, and evicts the least recently used at max', () => {
    const { root } = folderWith({ 'a.ptm': 'a', 'b.ptm': 'b', 'c.ptm': 'c' })
    const engine = new Engine({ root, cache: { max: 2 } })
    const a = engine.getTemplate('a')
    for (const name of ['b', 'x/../a.ptm', 'c']) engine.render(name)
    expect(engine.cacheStats()).toEqual({ hits: 1, misses: 3, size: 2 })
    expect(engine.getTemplate('a')).toBe(a)
    engine.render('b')
    expect(engine.cacheStats()).toEqual({ hits: 2, misses: 4, size: 2 })
  })

  test('keeps a page that has more partials than max', async () => {
    const { root, engine, write } = open({ max: 2, revalidate: Infinity })
    write('late/page.ptm', '{> extends "base" <}{> block a <}{> include "part" <}{> /block <}')
    engine.render('page')
    expect(await pathsTouched(root, () => engine.render('page'))).toEqual([])
  })
})
