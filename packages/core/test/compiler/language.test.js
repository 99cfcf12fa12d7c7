import { describe, expect, test } from 'vitest'
import { safe } from '#core'
import { errorOf, renderAll } from '../support/render.js'

const renders = (options) => async (source, data, expected) =>
  expect(await renderAll(source, data, options)).toBe(expected)

describe('text and tags', () => {
  test.each([
    ['a\r\nb\rc\u2028', {}, 'a\r\nb\rc\u2028'],
    ['a \r\n\t{>- if x -<}\r\n b {=- x -=} \r\n{>- /if <} c', { x: ' v ' }, 'ab v  c'],
    ['a {#- note -#} b', {}, 'ab'],
    ['a\u00a0{=- 1 =}', {}, 'a\u00a01'],
    ['{=-1=} {= 2 -1=}', {}, '-1 1'],
    ['{=\u00a0x\u3000=}{>\n if\n x\n<}y{>/if<}', { x: 1 }, '1y'],
    ['{= "a =} b" =}{> if "<}" <}c{> /if <}', {}, 'a =} bc'],
    ['@media print{#nav{display:none}}\n{#x#}{#\n y #}', {}, '@media print{#nav{display:none}}\n'],
    ['{> verbatim <}{= x =}{# y #}{> /verbatim <}', {}, '{= x =}{# y #}'],
    ['{> verbatim a <}{> /verbatim <}{> /verbatim a <}', {}, '{> /verbatim <}'],
    ['{> do 2 times <}a{>/do}{> block b <}b{> /block b }}{> verbatim <}{= c{>/verbatim}', {}, 'aab}{= c'],
    ['a{> comment "why" <}{= " {> /comment <}b', {}, 'ab'],
  ])('%j', renders())

  test.each([
    [
      '<ul>\r\n  {> for x in xs <}\r\n  <li>{= x =}</li>\r\n  {> /for <}\r\n</ul>',
      { xs: ['\n'] },
      '<ul>\r\n  <li>\n</li>\r\n</ul>',
    ],
    ['{# a #} {> set x = 1 <}\n\n{= x =}\n {> if\n x <}\nb{> /if <}\n{# end #}', {}, '\n1\nb\n'],
    ['{> if 1 <}{= 2 =}{> /if <}\n', {}, '2\n'],
  ])('trimBlocks: %j', renders({ trimBlocks: true }))

  test('the extension chooses the spelling before the option does', async () => {
    const templates = {
      page: '{% include "a.ptm" %}{% include "b.dtl" %}',
      'a.ptm': '{= x =}{{ x }}',
      'b.dtl': '{{- x -}} {= x =}',
    }
    expect(await renderAll(templates, { x: 1 }, { syntax: 'django' })).toBe('1{{ x }}1{= x =}')
  })
})

describe('expressions', () => {
  class Order {
    #total = 7
    get total() {
      return this.#total
    }
    customer() {
      return {
        first: 'Ada',
        name() {
          return this.first
        },
      }
    }
  }
  const keep = Object.assign(() => 'called', { callNotAllowed: true, label: 'kept' })

  test.each([
    ['{= 1 + 2 * 3 - 4 / 2 =} {= (1 + 2) * 3 % 4 =} {= -x =} {= 1e3 =}', { x: 2 }, '5 1 -2 1000'],
    ['{= "a" if x else "b" if y else "c" =}', { y: 1 }, 'b'],
    ['{= x or "d" =} {= 1 and 2 =} {= not 0 =} {= not 1 == 2 =}', {}, 'd 2 true true'],
    [
      '{= 1 == "1" =} {= a == b =} {= a <= b =} {= n == 1 =} {= None == null =}',
      { a: new Date(5), b: new Date(5), n: 1n },
      'false true true true true',
    ],
    ['{> if x is None and y is not False <}ok{> /if <}', { y: 0 }, 'ok'],
    [
      '{= "n" + 1 =} {= n + 1 =} {= s * 2 =} {= m + "<" =}',
      { n: 2n ** 64n, s: '1.5', m: safe('<b>') },
      'n1 18446744073709551617 3 <b>&lt;',
    ],
    [
      '{= 1 in s =} {= "k" in m =} {= "toString" in o =}',
      { s: new Set([1]), m: new Map([['k', 0]]), o: {} },
      'true true false',
    ],
    ['{= "a\\n\\"\\u00e9\\d" =}', {}, 'a\n&quot;é\\d'],
    ['{= "2026-03-01">>date=>"j \\a\\t \\n\\o\\o\\n" =}', {}, '1 at noon'],
    ['{= größe =}{= $a =}{= 名前 =}{= if =}', { größe: 1, $a: 2, 名前: 3, if: 4 }, '1234'],
    ['{= o.total =} {= o.customer.name =}', { o: new Order() }, '7 Ada'],
    ['{= total =} {= customer.first =}', new Order(), '7 Ada'],
    ['{= a[k] =}{= a["b c"] =}{= l[1 - 1] =}{= l.length =}', { a: { x: 1, 'b c': 2 }, k: 'x', l: [3] }, '1231'],
    [
      '{= m.a =}{= m.size =}{= m.1 =}{= n.size =}',
      {
        m: new Map([
          ['a', 1],
          ['size', 2],
          [1, 3],
        ]),
        n: new Map(),
      },
      '1230',
    ],
    [
      '{= o.keys =} {= o.values =} {= p.items =} {= m.items =}',
      { o: { a: 1, b: 2 }, p: { items: 'own' }, m: new Map([[1, 2]]) },
      'a,b 1,2 own 1,2',
    ],
    ['{= s.1 =}', { s: '😀é' }, 'é'],
    ['{= p.any =}', { p: new Proxy({}, { get: (_, key) => (key === 'any' ? 'yes' : undefined) }) }, 'yes'],
    ['{= f.label =}{> for g in gs <}{= g =}{> /for <}', { f: keep, gs: [() => '!'] }, 'kept!'],
    [
      '[{= a =}{= b =}{= o.c =}] {= d =} {= t =}',
      { a: null, b: undefined, o: { c: undefined }, d: new Date(0), t: false },
      '[] 1970-01-01T00:00:00.000Z false',
    ],
    [
      '{> for v in vs <}{= "T" if v else "F" =}{> /for <}',
      { vs: [Number.NaN, new Map(), new Set(), safe(''), 0n, new Date(0), new Order()] },
      'FFFFFTT',
    ],
    [
      '{= a.b>>upper>>default=>"x" =}{= a>>default_if_none=>"y" =}{= a>>yesno=>"1,0" =}{> firstof a.b c "z" <}',
      {},
      'xy0z',
    ],
    [
      '{= "hi">>t=>name,2 =}',
      {
        name: 'Ada',
        locale: 'fr',
        t(key, who, n) {
          return `${this.locale} ${key} ${who} ${n}`
        },
      },
      'fr hi Ada 2',
    ],
  ])('%s', renders())

  test.each([
    ['[{= a.b =}]{> for x in xs <}x{> empty <}none{> /for <}', undefined, '[]none'],
    ['{= a.b =} {= a>>upper =} {= a>>default=>"d" =}', '<%s?>', '&lt;a.b?&gt; &lt;a?&gt; d'],
  ])('without strict: %s', async (source, stringIfInvalid, expected) => {
    expect(await renderAll(source, {}, { strict: false, stringIfInvalid })).toBe(expected)
  })

  test('a function that needs arguments or alters data is not called', async () => {
    let calls = 0
    const data = { o: { needs: (x) => calls++ + x, remove: Object.assign(() => calls++, { altersData: true }) } }
    expect(await renderAll('{= o.needs =} {= o.remove.x =}', data, { stringIfInvalid: 'no' })).toBe('no no')
    expect((await errorOf('{= o.needs =}', data)).code).toBe('invalid-call')
    expect((await errorOf('{> if o.remove <}{> /if <}', data)).code).toBe('invalid-call')
    expect(calls).toBe(0)
  })
})

describe('loops', () => {
  function* naturals(log = []) {
    try {
      for (let n = 0; ; n++) yield n
    } finally {
      log.push('closed')
    }
  }

  test.each([
    [
      '{> for x in g <}{= x =}{= forloop.revcounter =}/{= forloop.length =} {> /for <}',
      () => ({ g: ['a', 'b'].values() }),
      'a2/2 b1/2 ',
    ],
    [
      '{> for x in s reversed <}{= x =}{> /for <}{> for x in g reversed <}{= x =}{> /for <}',
      () => ({ s: new Set([1, 2]), g: [3, 4].values() }),
      '2143',
    ],
    [
      '{> for k in m <}{= k =}{> /for <}{> for k, v in m <}{= v =}{> /for <}{> for k, v in o <}{= k =}{= v =}{> /for <}',
      { m: new Map([['a', 1]]), o: { b: 2 } },
      'a1b2',
    ],
    ['{> for x in n <}x{> empty <}none{> /for <}', { n: null }, 'none'],
    [
      '{> for n in g <}{> if n == 1 <}{> continue <}{> elif n == 3 <}{> break <}{> /if <}{= n =}{= forloop.last =}{> /for <}',
      () => ({ g: naturals() }),
      '0false2false',
    ],
    ['{> for a in "ab" <}{> for b in "c" <}{= forloop.parentloop.counter =}{> /for <}{> /for <}', {}, '12'],
    [
      '{> do n + 1 times <}{= iteration =}{> if iteration == 1 <}{> break <}{> /if <}{> /do <}{> do -1 times <}x{> /do <}',
      { n: 4 },
      '01',
    ],
    ['{> do "2" times <}{> cycle "a" "b" as c silent <}{= c =}{> cycle c <}{= c =}{> /do <}', {}, 'abab'],
  ])('%s', renders())

  test('an iterator is closed after break and after an error', async () => {
    const log = []
    await renderAll('{> for n in g <}{> break <}{> /for <}', () => ({ g: naturals(log) }))
    await errorOf('{> for n in g <}{= nope =}{> /for <}', () => ({ g: naturals(log) }))
    expect(log).toHaveLength(8)
  })
})

describe('variables', () => {
  const cases = [
    ['{> set t = 0 <}{> for n in ns <}{> with m=n <}{> set t = t + m <}{> /with <}{> /for <}{= t =}', '6'],
    ['{> for n in ns <}{= total =}{> set total = total + n <}{> /for <}={= total =}', '101113=16'],
    [
      '{> for n in ns <}{> if n == 1 <}{> set x = n <}{> /if <}{= x>>default=>"-" =}{> /for <}{= x>>default=>"gone" =}',
      '1--gone',
    ],
    ['{> if ns <}{> set total = 1 <}{> /if <}{> if not ns <}{> set ns = 0 <}{> /if <}{= total =}{= ns =}', '11,2,3'],
    ['{> with total=1 b=total <}{> set total = 2 <}{= total =}{= b =}{> /with <}{= total =}', '21010'],
    ['{> with total as a and 2 as b <}{= a =}{= b =}{> /with <}', '102'],
    ['{> for n in ns <}{> set n = n * 2 <}{= n =}{> /for <}', '246'],
    ['{> set a = 1 <}{> for n in ns <}{> firstof n as a <}{> /for <}{= a =}', '1'],
    ['{> set t = 1 <}{> include "sets" <}{= t =}', '21'],
    ['{> set b = 1 <}{> for x in "a" <}{> firstof 2 as b <}{> set b = 3 <}{= b =}{> /for <}{= b =}', '31'],
    ['{> include "last" with n=0 <}{> include "la" + "st" with n=0 <}{> include "last" + "2" with n=0 <}', '333'],
  ]
  const data = Object.freeze({ ns: Object.freeze([1, 2, 3]), total: 10, empty: 'empty' })
  const files = {
    sets: '{> set t = t + 1 <}{= t =}',
    empty: '',
    last: '{> for x in ns <}{> set n = x <}{> /for <}{= n =}',
    last2: '{> for x in ns <}{> set n = x <}{> include empty <}{> /for <}{= n =}',
  }

  test.each(cases)('%s', async (page, expected) => expect(await renderAll({ ...files, page }, data)).toBe(expected))

  // A computed include makes the scopes around it keep their variables by name. That must change nothing.
  test.each(cases)('with variables kept by name: %s', async (source, expected) => {
    for (const page of [`${source}{> include empty <}`, source.replace(/\{> \/(for|with)/g, '{> include empty <}$&')]) {
      expect(await renderAll({ ...files, page }, data)).toBe(expected)
    }
  })
})
