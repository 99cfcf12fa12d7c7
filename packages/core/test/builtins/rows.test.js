import Decimal from 'decimal.js'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { describe, expect, test, vi } from 'vitest'
import { Engine, safe } from '#core'
import { equal } from '../../src/runtime/values/operators.js'
import { isOwnList } from '../../src/runtime/values/own-lists.js'
import { HEX, ObjectId, OTHER_HEX, User } from '../support/libraries.js'
import { errorOf, renderAll } from '../support/render.js'

const print = (expression, data, options) => renderAll(`{= ${expression} =}`, data, { autoescape: false, ...options })

const rows = [
  { id: 'a', kind: 'tea', price: '10.10', sale: true, maker: { name: 'Jo' } },
  { id: 'b', kind: 'mug', price: '9.20', maker: null },
  { id: 'c', kind: 'tea', price: null, sale: false, maker: { name: 'Al' } },
]
const data = { rows, none: [], ns: [3, 1, 3, 2], set: new Set([1, 2]), object: { a: 1 }, text: '12' }

test.each([
  ['rows>>map=>"maker.name">>json', '["Jo",null,"Al"]'],
  ['rows>>where=>"sale">>map=>"id"', 'a'],
  ['rows>>where=>"kind","tea">>map=>"id"', 'a,c'],
  ['rows>>where=>"sale",False>>map=>"id"', 'c'],
  ['rows>>where=>"sale",None>>map=>"id"', 'b'],
  ['rows>>where=>"featured">>length', '0'],
  ['rows>>where=>"items">>length', '0'],
  ['rows>>unique=>"kind">>map=>"id"', 'a,b'],
  ['ns>>unique', '3,1,2'],
  ['ns>>sum + set>>sum + none>>sum + None>>sum', '12'],
  ['rows>>sum=>"price"', '19.3'],
  ['ns>>min + ns>>max', '4'],
  ['(rows>>max=>"price").id + (rows>>min=>"price").id', 'ab'],
  ['(rows>>max=>"kind").id', 'a'],
  ['none>>max>>default=>"-"', '-'],
  ['ns>>batch=>3>>json', '[[3,1,3],[2]]'],
  ['ns>>batch=>3,None>>json', '[[3,1,3],[2,null,null]]'],
  ['ns>>batch=>"2",0>>json', '[[3,1],[3,2]]'],
  ['ns>>batch=>1e15>>json', '[[3,1,3,2]]'],
  ['none>>batch=>3,0>>json', '[]'],
])('%s', async (expression, expected) => {
  expect(await print(expression, data)).toBe(expected)
})

test('groupby gathers rows in the order in which their keys first appear', async () => {
  const source = '{> for kind, some in rows>>groupby=>"kind" <}{= kind =}:{= some>>map=>"id" =};{> /for <}'
  expect(await renderAll(source, data)).toBe('tea:a,c;mug:b;')
})

test.each([
  ['rows>>map=>"prise"', 'did you mean "price"?'],
  ['rows>>groupby=>"kinf"', 'did you mean "kind"?'],
  ['rows>>sum=>"kind"', '"sum" works on numbers, and was given a string'],
  ['rows>>sum', '"sum" works on numbers, and was given an object'],
  ['rows>>max', 'objects with a key'],
  ['rows>>unique=>None', 'takes a key'],
  ['rows>>where=>"a..b"', 'takes a key'],
  ['object>>sum', '".values"'],
  ['text>>max', '"max" works on a list'],
  ['3>>max=>5', '"max" works on a list'],
  ['ns>>batch=>0', 'from 1 up'],
  ['ns>>batch=>1e9,""', 'at most 10000'],
])('%s is refused', async (expression, reason) => {
  const error = await errorOf(`{= ${expression} =}`, data)
  expect(error).toMatchObject({ code: 'invalid-call', reason: expect.stringContaining(reason) })
})

test('without strict, a key that no item has gives nothing', async () => {
  expect(await print('rows>>sum=>"tax"', data, { strict: false })).toBe('0')
})

test('an async render waits for the rows', async () => {
  const later = [Promise.resolve({ n: 1 }), { n: Promise.resolve(2) }]
  const engine = new Engine({ templates: { page: '{= later>>sum=>"n" =} {= later>>where=>"n",2>>length =}' } })
  expect(await engine.renderAsync('page', { later })).toBe('3 1')
})

describe.each('dictsort dictsortreversed groupby map max min sum unique where'.split(' '))('%s', (modifier) => {
  class Row {
    total() {
      return 1
    }
    get size() {
      return 1
    }
  }

  test.each(['destroy', 'owner.destroy', 'destroy.length'])(
    'calls nothing for the key %s from the data',
    async (key) => {
      const destroy = vi.fn()
      const list = [{ destroy, owner: { destroy } }]
      const error = await errorOf(`{= list>>${modifier}=>by =}`, { list, by: key })
      expect(error).toMatchObject({ code: 'invalid-call', reason: expect.stringContaining(`${modifier}("${key}")`) })
      expect(destroy).not.toHaveBeenCalled()
    },
  )

  test('reads a getter by a key from the data, as it calls a method by a literal one', async () => {
    const given = { list: [new Row()], by: 'size' }
    expect(await print(`list>>${modifier}=>by`, given)).toBe(await print(`list>>${modifier}=>"total"`, given))
  })
})

describe('unique and groupby', () => {
  class Tag {
    constructor(name) {
      this.name = name
    }
    equals(other) {
      return this.name === other.name
    }
  }

  test('go by what == does', () => {
    const makers = [
      ...[1, 1n, '1.5', 2n ** 70n, true, null, undefined, 'a', HEX].map((value) => () => value),
      () => new Decimal(1),
      () => new Decimal(2).pow(10).times(2 ** 10),
      () => new Decimal(`${2n ** 70n}`),
      () => safe('a'),
      () => new ObjectId(HEX),
      () => new ObjectId(OTHER_HEX),
      () => new User({ _id: HEX }),
      () => new Date(1),
      () => DateTime.fromMillis(1),
      () => Buffer.from('a'),
      () => new Tag('a'),
      () => new Tag('b'),
    ]
    const leaf = fc.constantFrom(...makers).map((make) => make())
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 1 }), fc.dictionary(fc.constantFrom('a', 'b'), leaf))
    const engine = new Engine({ templates: { page: '{= list>>unique>>length =}' } })
    const agrees = fc.property(fc.array(value, { maxLength: 30, size: 'max' }), (list) => {
      const distinct = list.filter((item, index) => list.findIndex((other) => equal(item, other)) === index)
      expect(engine.render('page', { list })).toBe(`${distinct.length}`)
    })
    fc.assert(agrees, { seed: 1, numRuns: 300 })
  })

  test('take rows that lead back to themselves', async () => {
    const author = { posts: [] }
    author.posts.push({ author }, { author })
    expect(await print('author.posts>>groupby=>"author">>length', { author })).toBe('1')
  })

  test('compare no rows pairwise, but for those that only equals can tell apart', async () => {
    const options = { limits: { repeat: 100 } }
    const numbers = Array.from({ length: 200 }, (_, n) => n)
    expect(await print('list>>unique>>length', { list: numbers.map((n) => [[{ n }]]) }, options)).toBe('200')
    const error = await errorOf('{= list>>unique =}', { list: numbers.map((n) => new Tag(n)) }, options)
    expect(error.code).toBe('limit')
  })
})

test.each([
  'list>>sort',
  'list>>dictsort=>0',
  'list>>reverse',
  'list>>slice=>":"',
  'list>>slice=>"::2"',
  'list>>unique',
  'list>>map=>0',
  'list>>where=>0',
  'list>>batch=>9',
  'list>>batch=>9>>first',
  'list>>groupby=>0',
  'list>>groupby=>0>>first',
  'list>>groupby=>0>>first>>last',
  'list>>add=>list',
  'list + list',
  '"a b">>split',
  '"a,b">>split=>","',
])("%s is the template's own list, and the data's is not", async (expression) => {
  const list = [[1]]
  expect(await print(`(${expression})>>isOwnList`, { list, isOwnList })).toBe('true')
  expect([list, list[0]].map(isOwnList)).toEqual([false, false])
})
