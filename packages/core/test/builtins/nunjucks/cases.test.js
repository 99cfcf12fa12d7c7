import nunjucks from 'nunjucks'
import { describe, expect, test } from 'vitest'
import { nunjucksFilters } from '../../../src/builtins/nunjucks/index.js'
import { JsonText, Markup, Trusted, UrlEncoded } from '../../../src/runtime/values/markup.js'
import { env, expectAgreement, fault, markup, ours } from './oracle.js'

const { filters } = ours
const ASCII = String.fromCharCode(...Array(128).keys())
const circular = []
circular.push(1, circular)

class Product {
  name = 'pen'
}

describe('agrees with Nunjucks', () => {
  test.each([
    ['escape', ASCII],
    ['forceescape', markup(ASCII)],
    ['urlencode', ASCII],
    ['wordcount', ASCII],
    ['urlize', [...ASCII].map((mark) => `a${mark}b@c.d a@b${mark}c.d ${mark}a.com a.org${mark}`).join(' ')],
    ['urlize', 'see (http://a.b/c?d=1&e), www.a.b. &lt;a@b.co&gt; a.net:80 ((a.com)) ftp://a.com HTTP://a.b', 5, true],
    ['striptags', [...ASCII].map((mark) => `<a${mark}>1<${mark}a>2</${mark}>`).join('')],
    ['striptags', '<a href=">">x</a> <!--> y --> <!---->z <<b>i> <!-- open'],
    ['striptags', ' a  <p>b </p> \n\n\n\n c \t d\r\n\r\n\r\n\r\ne \r f\r\r\ng', true],
    ['truncate', 'word '.repeat(60)],
    ['truncate', markup('<b>one two</b>'), 8, false, '&hellip;'],
    ['indent', markup('<p>\r\n\n</p>\n'), 2, true],
    ['indent', markup(''), 2, true],
    ['replace', markup('a\nb'), '\n', '<br>'],
    ['replace', markup('%{count} left'), '%{count}', 10],
    ['replace', `${'ab'.repeat(100)}c`, `${'ab'.repeat(40)}c`, '$&'],
    ['replace', 'one two', /(\w+) (\w+)/, '$2 $1'],
    ['batch', [1, 2, 3, 4, 5, 6, 7], 3, '-'],
    ['slice', [1, 2, 3, 4, 5, 6, 7], 3, '-'],
    ['dump', { list: [1, undefined], at: new Date(0), html: markup('<b>'), map: new Map([[1, 2]]) }, '\t'],
    ['dump', 1n],
    ['abs', 1n],
    ['sum', [1n]],
    ['int', 12n],
    ['sort', [2n, 1, 3n]],
    ['sort', [new Date(2), new Date(1)]],
    ['sort', [{ a: { b: 'B' } }, {}, { a: { b: 'a' } }], true, false, 'a.b'],
    ['dictsort', Object.create({ b: 1, a: 2 })],
    ['length', new Product()],
    ['list', new Product()],
    ['length', new Uint8Array(2)],
    ['join', new Uint8Array([1, 2]), '-'],
    ['last', new Uint8Array([1, 2])],
    ['join', [new Date(0), [new Date(0), null]], '|'],
  ])('%s, case %#', (name, ...args) => expectAgreement('filters', name, args))

  test('on a list that holds itself', () => {
    expect(filters.string(circular)).toBe(env.filters.string(circular))
    expect(() => filters.dump(circular)).toThrow(fault('invalid-call', 'holds itself'))
  })

  test('on a function', () => expectAgreement('tests', 'callable', [() => {}]))

  test.each([
    ['int', 'zz', { default: 7 }],
    ['int', 'ff', { base: 16 }],
    ['sort', ['a', 'B'], { reverse: true }],
    ['sort', ['a', 'B'], { case_sensitive: true }],
    ['sort', [{ n: 2 }, { n: 1 }], { attribute: 'n' }],
  ])('on the keywords of %s, case %#', (name, value, keywords) => {
    const written = Object.entries(keywords).map(([key, given]) => `${key}=${JSON.stringify(given)}`)
    const result = filters[name](
      value,
      ...nunjucksFilters()
        .get(name)
        .parameters.map((key) => keywords[key]),
    )
    expect(JSON.stringify(result)).toBe(
      nunjucks.renderString(`{{ v | ${name}(${written}) | dump | safe }}`, { v: value }),
    )
  })
})

describe('differs from Nunjucks on purpose', () => {
  test('striptags leaves no tag open in markup', () => {
    expect(`${filters.striptags(markup('<<b>script>1 < 2 <img src=x'))}`).toBe('&lt;script>1 < 2 &lt;img src=x')
  })

  test('JSON that is marked safe cannot end a script', () => {
    const json = `${filters.safe(filters.dump('</script>'))}`
    expect([json.includes('<'), JSON.parse(json)]).toEqual([false, '</script>'])
  })

  test('range reads text as numbers', () => {
    expect(ours.globals.range('1', '4')).toEqual([1, 2, 3])
    expect(ours.globals.range(3, 0, '-1')).toEqual([3, 2, 1])
  })

  test('urlencode takes half a surrogate pair', () => {
    expect(`${filters.urlencode('a\ud800')}`).toBe('a%EF%BF%BD')
  })

  test('sort and groupby see the getters of a class', () => {
    class Row {
      constructor(id) {
        this.id = id
      }
      get rank() {
        return -this.id
      }
    }
    const [one, two] = [new Row(1), new Row(2)]
    expect(filters.sort([one, two], false, false, 'rank')).toEqual([two, one])
    expect(filters.groupby([one], 'rank')).toEqual({ '-1': [one] })
  })

  test('an object that cannot be converted is still an object', () => {
    for (const value of [Object.create(null), JSON.parse('{"toString": 1}')]) {
      expect(filters.join([value])).toBe('[object Object]')
      expect(filters.abs(value)).toBeNaN()
      expect(ours.tests.gt(value, 1)).toBe(false)
    }
  })

  test('dictsort lists no method of a safe string', () => {
    expect(filters.dictsort(markup('a')).flat()).toEqual(['length', 1, 'val', 'a'])
  })
})

describe('kinds of result', () => {
  test.each([
    ['capitalize'],
    ['center', 9],
    ['indent', 2, true],
    ['nl2br'],
    ['replace', 'a', 'b'],
    ['string'],
    ['striptags'],
    ['title'],
    ['trim'],
    ['truncate', 2],
    ['escape'],
  ])('%s trusts only what was trusted', (name, ...args) => {
    expect(filters[name](new Trusted(' a\nb'), ...args).constructor).toBe(Trusted)
    expect(filters[name](new Markup(' a\nb'), ...args).constructor).toBe(Markup)
  })

  test.each([
    ['safe', Trusted, 'a'],
    ['safe', Trusted, markup('a')],
    ['escape', Markup, 'a'],
    ['forceescape', Markup, new Trusted('a')],
    ['dump', JsonText, [1], 2],
    ['dump', JsonText, [1], '\t'],
    ['dump', String, [1], 'alert(1),'],
    ['urlencode', UrlEncoded, 'a'],
    ['urlencode', UrlEncoded, { a: 1 }],
  ])('%s, case %#', (name, kind, ...args) => expect(filters[name](...args).constructor).toBe(kind))

  test('random gives each item in time', () => {
    expect(new Set(Array.from({ length: 200 }, () => filters.random([1, 2, 3])))).toEqual(new Set([1, 2, 3]))
  })
})

describe('faults', () => {
  test.each([
    ['trim', [undefined], '"trim" works on text, and was given undefined'],
    ['upper', [1], '"upper" works on text, and was given a number'],
    ['join', [new Set()], '"join" works on a list, and was given an object'],
    ['first', [null], '"first" works on a list or text, and was given null'],
    ['selectattr', [[null], 'a'], '"selectattr" cannot read "a" of null'],
    ['select', [[], 'evn'], '"select" knows no test "evn"; did you mean "even"?'],
    ['select', [[1], 'constructor'], 'knows no test'],
    ['dictsort', [{}, false, 'size'], '"dictsort" takes "key" or "value" to sort by, and was given "size"'],
  ])('%s, case %#', (name, args, message) => {
    expect(() => filters[name](...args)).toThrow(fault('invalid-call', message))
  })

  const promise = Promise.resolve('a')

  test.each([...nunjucksFilters().keys()].filter((name) => !['d', 'default'].includes(name)))(
    '%s does not take a promise for its value',
    (name) =>
      expect(() => filters[name](promise, name === 'slice' ? 2 : undefined)).toThrow(
        fault('async-required', 'a promise'),
      ),
  )

  test.each([
    ['dictsort', { a: promise, b: 1 }, false, 'value'],
    ['dump', [promise]],
    ['groupby', [promise], 'a'],
    ['join', [promise]],
    ['reject', [promise]],
    ['rejectattr', [{ a: promise }], 'a'],
    ['select', [promise], 'string'],
    ['selectattr', [promise], 'a'],
    ['sort', [promise, 1]],
    ['sum', [promise]],
    ['urlencode', { a: promise }],
  ])('%s needs what its value holds, and says so', (name, ...args) => {
    expect(() => filters[name](...args)).toThrow(fault('async-required', 'a promise'))
    expect(nunjucksFilters().get(name).readsWhole).toBe(true)
  })
})
