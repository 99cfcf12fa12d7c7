import { describe, expect, test } from 'vitest'
import { HEX, ObjectId } from '../support/libraries.js'
import { errorOf, renderAll } from '../support/render.js'

const encode = (query, changes) =>
  renderAll('{= query>>urlencode=>changes =}', { query, changes }, { autoescape: false })

describe.each([
  ['an object', { q: 'a b', page: '2', tag: ['x', 'y'] }],
  ['a Map', new Map(Object.entries({ q: 'a b', page: 2, tag: new Set('xy') }))],
  ['an instance', Object.assign(new (class Filters {})(), { q: 'a b', page: 2, tag: ['x', 'y'] })],
  ['URLSearchParams', new URLSearchParams('q=a+b&page=2&tag=x&tag=y')],
  ['a query string', '?q=a+b&page=2&tag=x&tag=y'],
])('replacing in %s', (_, query) => {
  test.each([
    [{ page: 3 }, 'q=a%20b&page=3&tag=x&tag=y'],
    [{ page: null, tag: 'z' }, 'q=a%20b&tag=z'],
    [{ sort: '&/', q: ['1', '2'] }, 'q=1&q=2&page=2&tag=x&tag=y&sort=%26%2F'],
    [{}, 'q=a%20b&page=2&tag=x&tag=y'],
  ])('%j', async (changes, expected) => {
    expect(await encode(query, changes)).toBe(expected)
  })
})

test.each([
  [null, { page: 2 }, 'page=2'],
  ['page=1&q=a&page=5', { page: 2 }, 'page=2&q=a'],
  [{ page: null, q: 'a' }, { page: 2 }, 'page=2&q=a'],
  ['__proto__=a&toString=b', { page: 2 }, '__proto__=a&toString=b&page=2'],
  [{ id: new ObjectId(HEX), at: new Date(0) }, null, `id=${HEX}&at=1970-01-01T00%3A00%3A00.000Z`],
  [{ f: { a: 1, b: [{ c: 2 }] } }, null, 'f%5Ba%5D=1&f%5Bb%5D%5B0%5D%5Bc%5D=2'],
  [{ f: { a: 1, b: 2 } }, { 'f[a]': 3 }, 'f%5Ba%5D=3&f%5Bb%5D=2'],
  [{ page: { a: 1 }, pages: 9 }, { page: 2 }, 'page=2&pages=9'],
  [new URL('https://a.test/?b'), null, 'https%3A//a.test/%3Fb'],
])('case %#', async (query, changes, expected) => {
  expect(await encode(query, changes)).toBe(expected)
})

test('a link does not encode the result again', async () => {
  const page = await renderAll('<a href="?{= query>>urlencode=>changes =}">', { query: { q: '%' }, changes: { p: 2 } })
  expect(page).toBe('<a href="?q=%25&amp;p=2">')
})

test('refuses what is no query, and bounds its work', async () => {
  const failure = (query) => errorOf('{= query>>urlencode=>changes>>length =}', { query, changes: {} })
  const cycle = {}
  cycle.cycle = cycle
  expect((await failure('/list?page=1')).reason).toContain('was given a URL')
  expect((await failure([1])).reason).toContain('works on an object')
  expect((await failure(cycle)).code).toBe('limit')
  expect((await failure({ ['a'.repeat(501)]: [1, 2] })).code).toBe('limit')
})
