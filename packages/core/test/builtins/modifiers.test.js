import { describe, expect, test } from 'vitest'
import { Engine, safe } from '#core'

const engine = new Engine({ syntax: 'django', locale: 'en-US', timeZone: 'UTC' })
const apply = (modifiers, v, a) => engine.renderString(`{{ v|${modifiers} }}`, { v, a })
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) })

describe('text', () => {
  test.each([
    ['length', '😀a\ud800', '3'],
    ['first', '😀a', '😀'],
    ['last', 'a😀', '😀'],
    ['last', '', ''],
    ['reverse', 'a😀b', 'b😀a'],
    ['slice:"1:3"', '😀😁😂🤣', '😁😂'],
    ['truncatechars:3', '😀😁😂', '😀😁😂'],
    ['truncatechars:3', '😀😁😂🤣', '😀😁…'],
    ['capfirst', '𐐨a', '𐐀a'],
    ['title', 'e\u0301lan don’t', 'E\u0301lan Don’t'],
    ['trim', '\u00a0 a b\r\n', 'a b'],
    ['replace:".","$&$1"', 'a.b', 'a$&amp;$1b'],
    ['replace:"","-"', 'ab', 'ab'],
    ['upper', 10n ** 20n, '100000000000000000000'],
    ['upper', Symbol('a'), 'SYMBOL(A)'],
  ])('%s, case %#', (modifiers, value, expected) => {
    expect(apply(modifiers, value)).toBe(expected)
  })

  test('a lone surrogate matches itself, and not half of a pair', () => {
    expect(apply('cut:a', '😀\ud83d!', '\ud83d')).toBe('😀!')
  })

  test('a long target is found where it overlaps a false start', () => {
    const target = `${'ab'.repeat(50)}c`
    expect(apply('replace:a,"-"', `abab${target}${target}ab`, target)).toBe('abab--ab')
  })

  test.each(['upper', 'title', 'trim', 'first', 'join:","', 'sort', 'slice:":1"', 'date', 'number', 'floatformat'])(
    '%s prints nothing for null and undefined',
    (modifiers) => {
      expect([apply(modifiers, null), apply(modifiers, undefined)]).toEqual(['', ''])
    },
  )
})

test.each([
  ['Łódź', 'lodz'],
  ['Straße, Ærø, Þór, Œuvre', 'strasse-aero-thor-oeuvre'],
  ['Đà Nẵng İzmir ışık Ħamrun Ǿ', 'da-nang-izmir-isik-hamrun-o'],
])('slugify spells %s in ASCII', (text, slug) => expect(apply('slugify', text)).toBe(slug))

describe('markup', () => {
  test.each([
    ['lower', '<a href="/A>B">X &Dagger;</a>', '<a href="/A>B">x &Dagger;</a>'],
    ['title', '<b>mug &amp; co</b>', '<b>Mug &amp; Co</b>'],
    ['trim', ' <b>a</b> ', '<b>a</b>'],
    ['cut:" "', '<b>a b</b>', '<b>ab</b>'],
    ['cut:"/"', '<b>a</b>', '&lt;b&gt;a&lt;b&gt;'],
    ['truncatechars:9', 'a &amp; b and c', 'a &amp; …'],
    ['truncatechars:5', 'a &amp; b', 'a &amp;a…'],
    ['truncatewords:1', '<b>a b</b>', '&lt;b&gt;a …'],
    ['slice:":11"', '<img alt=">x">', '&lt;img alt=&quot;&gt;'],
    ['striptags', '<b>&amp;</b> <i', '&amp; &lt;i'],
    ['replace:"a","b"', '<a>', '&lt;b&gt;'],
  ])('%s on %s', (modifiers, html, expected) => {
    expect(apply(modifiers, safe(html))).toBe(expected)
  })

  test('join escapes what is not markup', () => {
    expect(apply('join:"&"', [safe('<b>'), '<i>'])).toBe('<b>&amp;&lt;i&gt;')
    expect(apply('join:("<br>"|safe)', ['<', '>'])).toBe('&lt;<br>&gt;')
    expect(apply('join:"<br>"', ['a', 'b'])).toBe('a&lt;br&gt;b')
  })

  test('striptags leaves no tag that removing another would make', () => {
    expect(apply('striptags', '<<<b>i>script>x')).toBe('x')
    expect(apply('striptags', '<a title="<b>x</b>')).toBe('x')
  })

  test('attrs blocks a URL that would run code', () => {
    const page = engine.renderString('<a {{ v|attrs }}>', { v: { href: 'javascript:f()', hidden: true, id: null } })
    expect(page).toBe('<a href="about:invalid#blocked" hidden>')
  })
})

describe('encodings', () => {
  test('json|safe cannot end a script', () => {
    const value = { text: '</script><!--' }
    const text = apply('json|safe', value)
    expect(text).not.toContain('<')
    expect(JSON.parse(text)).toEqual(value)
  })

  test('json indents', () => {
    expect(apply('json:2', [1])).toBe('[\n  1\n]')
  })

  test.each([
    ['an object', { 'a b': ['/', '&'], none: null, n: 0 }],
    ['an object with no prototype', Object.assign(Object.create(null), { 'a b': ['/', '&'], n: 0 })],
    ['a Map', new Map(Object.entries({ 'a b': ['/', '&'], n: 0 }))],
    ['URLSearchParams', new URLSearchParams('a+b=/&a+b=%26&n=0')],
  ])('urlencode makes a query from %s', (_, value) => {
    expect(apply('urlencode', value)).toBe('a%20b=%2F&amp;a%20b=%26&amp;n=0')
  })

  test('urlencode replaces a lone surrogate', () => {
    expect(apply('urlencode', '\ud800')).toBe('%EF%BF%BD')
  })
})

describe('lists', () => {
  function* endless() {
    while (true) yield 1
  }

  test('any iterable is a list', () => {
    expect(apply('sort|join:""', new Set([3, 1, 2]))).toBe('123')
    expect(apply('last', new Map(Object.entries({ a: 1, b: 2 })))).toBe('b')
    expect(apply('slice:"1:"|join:""', [1, 2, 3].values())).toBe('23')
    expect(apply('length', new Uint8Array(4))).toBe('4')
    expect(apply('length', { length: 9 })).toBe('1')
  })

  test('an iterator is not counted, nor read without end', () => {
    expect(() => apply('length', endless())).toThrow(failure('not-iterable', 'using it up'))
    const limited = new Engine({ limits: { repeat: 50 } })
    expect(() => limited.renderString('{= v>>last =}', { v: endless() })).toThrow(failure('limit', 'over 50 items'))
  })

  test('the input stays as it was', () => {
    const list = [[2], [3], [1]]
    expect(['sort', 'reverse', 'dictsort:0'].map((step) => apply(`${step}|join:""`, list))).toEqual([
      '123',
      '132',
      '123',
    ])
    expect(list).toEqual([[2], [3], [1]])
  })

  test('mixed values have one order', () => {
    const values = [null, 'b', new Date(0), 10n, 9.5, ['x'], 'a']
    expect(apply('sort|join:"|"', values)).toBe('9.5|10|1970-01-01T00:00:00.000Z|a|b|x|')
  })

  test('dictsort reaches getters, methods and Maps, and puts an empty relation last', () => {
    class Book {
      constructor(id, rank) {
        Object.assign(this, { id, rank })
      }
      get author() {
        return this.rank ? { stats: () => new Map([['rank', this.rank]]) } : null
      }
    }
    const books = [new Book('a', 2), new Book('b'), new Book('c', 1)]
    const ids = (modifier) =>
      engine.renderString(`{% for b in books|${modifier}:"author.stats.rank" %}{{ b.id }}{% endfor %}`, { books })
    expect([ids('dictsort'), ids('dictsortreversed')]).toEqual(['cab', 'acb'])
  })

  test('dictsort names a key that no item has', () => {
    expect(() => apply('dictsort:"prise"', [{ price: 1 }])).toThrow(failure('invalid-call', 'did you mean "price"?'))
    expect(() => apply('dictsort:"constructor.name"', [{}])).toThrow(failure('invalid-call', 'no item'))
  })
})

test.each([
  'truncatechars:"many"',
  'truncatewords:None',
  'floatformat:1000000000',
  'divisibleby:0',
  'yesno:"one"',
  'pluralize:"a,b,c"',
  'slice:"::0"',
  'slice:"a:"',
  'dictsort:None',
  'currency:"euro"',
  'number:21',
  'json:-1',
  'date:5',
  'first',
  'upper:1',
  'replace:"a"',
])('%s on a number is refused by name', (modifier) => {
  expect(() => apply(modifier, 1)).toThrow(failure('invalid-call', `"${modifier.split(':')[0]}"`))
})

describe('a megabyte made to be slow takes seconds at most', () => {
  const half = 500_000
  test.each(
    [
      ['striptags', `${'<'.repeat(half)}${'b>'.repeat(half)}`, 0],
      ['striptags', '<a'.repeat(half), 2 * half],
      ['striptags', '<!-->'.repeat(half / 2).replaceAll('->', '-a>'), 0],
      ['striptags', `${'<a b=">"'.repeat(half / 4)}`, half / 4],
      ['slugify', `a${'_-'.repeat(half)}a`, 2 * half + 2],
      ['slugify', `a${'\u0301'.repeat(half)}${'\u0316'.repeat(half)}`, 1],
      ['title', 'a '.repeat(half), 2 * half],
      ['safe|trim', `${'<&'.repeat(half)} `, 2 * half],
      ['floatformat', `${'1'.repeat(2 * half)}x`, 0],
      ['cut:a', 'a'.repeat(2 * half), 2 * half, `${'a'.repeat(half / 2)}b${'a'.repeat(half / 2)}`],
    ].map(([modifiers, text, length, argument]) => ({ modifiers, text, length, argument })),
  )('$modifiers, case %#', ({ modifiers, text, length, argument }) => {
    const start = process.cpuUsage()
    expect(apply(`${modifiers}|length`, text, argument)).toBe(`${length}`)
    // Ten seconds of this process's own time, which other work on the machine does not add to.
    expect(process.cpuUsage(start).user).toBeLessThan(10e6)
  })
})

test.each(['join(separator="-")', 'cut(text="a")', 'replace("a", with="b")', 'pluralize(endings="es")', 'add({n: 1})'])(
  '%s is an error, where it would print [object Object] or nothing',
  (modifier) => expect(() => apply(modifier, 'ab')).toThrow(failure('invalid-call', 'takes no named argument')),
)
