import { pathToFileURL } from 'node:url'
import { Engine, Library } from 'strana'
import { expect, test } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import precompiled from './recorded/format-1/trimmed.js'
import { surface } from './recorded.js'

const render = (options, raw, data) => new Engine(options).render({ raw }, data)
const gives = (options, raw, data, expected) => () => expect(render(options, raw, data)).toBe(expected)

const limit = (limits, raw) => () => {
  const templates = { 'a.ptm': '{> include b <}', 'b.ptm': '{> include c <}', 'c.ptm': '' }
  const data = { a: 'a', b: 'b', c: 'c' }
  render({ templates }, raw, data)
  expect(() => render({ templates, limits }, raw, data)).toThrow(expect.objectContaining({ code: 'limit' }))
}

/** What an engine renders after its page has been rendered once and then edited. */
function afterAnEdit(engineOn) {
  const { root, write } = folderWith({ 'page.ptm': 'old' })
  const engine = engineOn(root)
  engine.render('page')
  write('page.ptm', 'edited')
  return engine.render('page')
}

const FRAMED = { 'frame.ptm': '[{= body =}]', 'page.ptm': 'a{> block part <}b{> /block <}' }
const NOON = new Date('2020-01-02T12:00Z')

const CASES = {
  engine: {
    root() {
      const { at } = folderWith({ 'a/one.ptm': '1', 'b/one.ptm': 'hidden', 'b/two.ptm': '2' })
      expect(new Engine({ root: at('a') }).render('one')).toBe('1')
      expect(render({ root: [at('a'), pathToFileURL(at('b'))] }, '{> include "one" <}{> include "two" <}')).toBe('12')
    },
    templates: gives({ templates: { 'a.ptm': 'A' } }, '{> include "a" <}', {}, 'A'),
    precompiled: () => expect(new Engine({ precompiled }).render('list', { items: [] })).toBe('<ul>\n</ul>\n'),
    libraries: gives({ libraries: [new Library().registerModifier('up', () => 'mine')] }, '{= 1>>up =}', {}, 'mine'),
    globals: gives({ globals: { a: 1, b: 2 } }, '{= a =}{= b =}', { b: 3 }, '13'),
    syntax: gives({ syntax: 'django' }, '{{ a }}{= a =}', { a: 1 }, '1{= a =}'),
    extension: gives({ extension: 'html', templates: { 'a.html': 'A' } }, '{> include "a" <}', {}, 'A'),
    strict: gives({ strict: false }, '[{= absent.too =}]', {}, '[]'),
    stringIfInvalid: gives({ strict: false, stringIfInvalid: 'no %s' }, '{= absent =}', {}, 'no absent'),
    trimBlocks: gives({ trimBlocks: true }, ' {> if 1 <}\n a\n {> /if <}\n', {}, ' a\n'),
    'syntax: nunjucks': gives({ syntax: 'nunjucks' }, '{{ [1, 2] | join("-") }}{{ absent }}', {}, '1-2'),
    lstripBlocks: gives({ syntax: 'nunjucks', lstripBlocks: true }, '  {% if 1 %}a\n  {% endif %}', {}, 'a\n'),
    autoescape() {
      expect(render({ autoescape: false }, '{= "<" =}')).toBe('<')
      const engine = new Engine({ templates: { a: '{= "<" =}', b: '{= "<" =}' }, autoescape: (name) => name === 'a' })
      expect([engine.render('a'), engine.render('b')]).toEqual(['&lt;', '<'])
    },
    urlSchemes: gives({ urlSchemes: ['app'] }, '<a href="{= url =}">', { url: 'app:1' }, '<a href="app:1">'),
    locale: gives({ locale: 'de' }, '{= 1234.5>>number =}', {}, '1.234,5'),
    timeZone: gives({ timeZone: 'Asia/Kathmandu' }, '{= at>>date=>"H:i" =}', { at: NOON }, '17:45'),
    layout: () => expect(new Engine({ templates: FRAMED, layout: 'frame' }).render('page')).toBe('[ab]'),
    'cache.max'() {
      const engine = new Engine({ templates: { a: '', b: '' }, cache: { max: 1 } })
      for (const name of ['a', 'a', 'b']) engine.render(name)
      expect(engine.cacheStats()).toMatchObject({ hits: 1, misses: 2, size: 1 })
    },
    'cache.revalidate'() {
      expect(afterAnEdit((root) => new Engine({ root }))).toBe('edited')
      expect(afterAnEdit((root) => new Engine({ root, cache: { revalidate: Infinity } }))).toBe('old')
    },
    'limits.sourceBytes': limit({ sourceBytes: 3 }, 'four'),
    'limits.nesting': limit({ nesting: 1 }, '{> if a <}{> if b <}{> /if <}{> /if <}'),
    'limits.includeDepth': limit({ includeDepth: 2 }, '{> include a <}'),
    'limits.repeat': limit({ repeat: 3 }, '{> do 4 times <}{> /do <}'),
    'limits.outputBytes': limit({ outputBytes: 3 }, 'four'),
  },
  render: {
    layout() {
      expect(new Engine({ templates: FRAMED }).render('page', {}, { layout: 'frame' })).toBe('[ab]')
      expect(new Engine({ templates: FRAMED, layout: 'frame' }).render('page', {}, { layout: false })).toBe('ab')
    },
    block: () => expect(new Engine({ templates: FRAMED }).render('page', {}, { block: 'part' })).toBe('b'),
    locale: () =>
      expect(new Engine({ locale: 'en' }).renderString('{= 1.5>>number =}', {}, { locale: 'de' })).toBe('1,5'),
    timeZone() {
      const given = { timeZone: 'Asia/Kathmandu' }
      expect(new Engine({ timeZone: 'UTC' }).renderString('{= at>>date("H:i") =}', { at: NOON }, given)).toBe('17:45')
    },
  },
  host: {
    root: () => expect(afterAnEdit((root) => new Engine().forHost({ root }))).toBe('edited'),
    extension() {
      expect(new Engine({ templates: { 'a.html': 'A' } }).forHost({ extension: '.html' }).render('a')).toBe('A')
    },
    production: () => expect(afterAnEdit((root) => new Engine({ root }).forHost({ production: true }))).toBe('old'),
  },
}

for (const [kind, cases] of Object.entries(CASES)) {
  test.each(surface.options[kind])(`the ${kind} option %s does what it did`, (option) => cases[option]())
}

test('a wrong or misspelt option is a TypeError', () => {
  expect(() => new Engine({ strict: 'no' })).toThrow(TypeError)
  expect(() => new Engine({ roots: 'views' })).toThrow(TypeError)
})
