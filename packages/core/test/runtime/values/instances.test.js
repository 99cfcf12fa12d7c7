import { describe, expect, test } from 'vitest'
import { errorOf, renderAll } from '../../support/render.js'

const print = (expression, data) => renderAll(`{= ${expression} =}`, data, { autoescape: false })

describe('keys that are named as methods are data', () => {
  const text = '{"equals":true,"toJSON":"x","valueOf":0,"toNumber":0,"toDate":1,"$isEmpty":1,"_bsontype":"Decimal128"}'
  const keys = Object.keys(JSON.parse(text)).join('')

  test('in a JSON body', async () => {
    const data = { a: JSON.parse(text), twin: JSON.parse(text), b: { equals: true } }
    expect(await print('a and a == twin and a != b and a != 0 and not a >= 0 and "toJSON" in a', data)).toBe('true')
    expect(await renderAll('{> for k in a <}{= k =}{> /for <} {= a>>length =}{= a>>date =}', data)).toBe(`${keys} 7`)
    expect(await print('a>>json', data)).toBe(text)
  })

  test('and in an instance that was filled from one', async () => {
    const data = { a: Object.assign(new (class Form {})(), JSON.parse(text)) }
    expect(await renderAll('{> if a and a != 0 <}{> for k in a <}{= k =}{> /for <}{> /if <}', data)).toBe(keys)
  })
})

test('equals is asked only about its own class', async () => {
  const entity = () =>
    class {
      constructor(id) {
        this.id = id
      }
      equals(other) {
        return this.id === other.id
      }
    }
  const [User, Post] = [entity(), entity()]
  const data = { a: new User(1), admin: new (class extends User {})(1), post: new Post(1), body: { id: 1 } }
  expect(await print('a == admin and admin == a and a != post and a != body and a != "a"', data)).toBe('true')
})

test('an instance is ordered by its compareTo, and without one has no order', async () => {
  class Size {
    constructor(name) {
      this.name = name
    }
    compareTo(other) {
      return 'SML'.indexOf(this.name) - 'SML'.indexOf(other.name)
    }
  }
  const sizes = [...'LSM'].map((name) => new Size(name))
  expect(await print('sizes>>sort>>map=>"name"', { sizes })).toBe('S,M,L')
  expect(await print('sizes.0 > sizes.1', { sizes })).toBe('true')
  const error = await errorOf('\n{> if size > 5 <}{> /if <}', { size: sizes[0] })
  expect(error).toMatchObject({ code: 'invalid-call', line: 2 })
  expect(error.reason).toContain('no order between an instance of Size and a number')
})

test('an instance has the items of its toJSON', async () => {
  class Page {
    #rows = ['a', 'b']
    toJSON() {
      return this.#rows
    }
  }
  const source = '{> for row in page <}{= row =}{> /for <} {= page>>length =} {= "b" in page =} {= page>>last =}'
  expect(await renderAll(source, { page: new Page() })).toBe('ab 2 true b')
  const error = await errorOf('{> for k in url <}{> /for <}', { url: new URL('https://example.test/') })
  expect(error.reason).toBe('cannot loop over an instance of URL')
})

test('bytes compare by content', async () => {
  const [a, twin, b, none] = ['10', '10', '9', ''].map((text) => Buffer.from(text))
  const data = { a, twin, b, none, view: new Uint8Array(a), list: [b, twin] }
  expect(await print('a == twin and a == view and a != b and a != "10" and a < b and a in list', data)).toBe('true')
  expect(await renderAll('{= none or "empty" =} {= a>>length =} {= list>>sort =}', data)).toBe('empty 2 10,9')
})

test('an empty collection of any class is false', async () => {
  const data = { none: new URLSearchParams(), some: new URLSearchParams('a=1'), bare: new (class {})() }
  expect(await print('not none and not not some and not not bare', data)).toBe('true')
})
