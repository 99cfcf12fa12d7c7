import { describe, expect, test } from 'vitest'
import { HEX, ObjectId, OTHER_HEX, User, UUID } from '../../support/libraries.js'
import { errorOf, renderAll } from '../../support/render.js'

const print = (expression, data) => renderAll(`{= ${expression} =}`, data, { autoescape: false })

describe('ids', () => {
  const uuid = '09190f70-3d30-11e5-8814-0f4df9a59c41'
  const data = {
    a: new ObjectId(HEX),
    twin: new ObjectId(HEX),
    b: new ObjectId(OTHER_HEX),
    hex: HEX,
    uuid,
    u: new UUID(uuid),
    digits: new ObjectId('1'.repeat(24)),
  }

  test.each([
    'a == twin and a != b and a < b',
    'a == hex and hex == a and a == hex>>upper and b != hex',
    'a != "nonsense" and a != 1 and a != None and a != u',
    'u == uuid',
    'a in "/users/" + hex',
    'digits>>number == ""',
  ])('%s', async (expression) => {
    expect(await print(expression, data)).toBe('true')
  })

  describe.each([
    ['an array', (key) => ['x', key]],
    ['a Set', (key) => new Set(['x', null, key])],
    ['a Map', (key) => new Map(['x', key].map((name) => [name, 1]))],
    ['an object', (key) => ({ [key]: 1 })],
    ["Mongoose's array", (key) => new User({ friends: [key] }).friends],
    ["Mongoose's Map", (key) => new User({ links: { [key]: 'a' } }).links],
  ])('in %s', (_, holding) => {
    test.each([new ObjectId(HEX), HEX])('of ids or of strings, case %#', async (key) => {
      const expression = 'a in all and hex in all and b not in all and "y" not in all'
      expect(await print(expression, { ...data, all: holding(key) })).toBe('true')
    })
  })

  test.each([{ [HEX]: 'Ada' }, new Map([[HEX, 'Ada']]), new Map([[new ObjectId(HEX), 'Ada']])])(
    'as keys, case %#',
    async (names) => {
      expect(await print('names[a] + names[hex] + (names[b] or "?")', { ...data, names })).toBe('AdaAda?')
    },
  )

  test('a Set that gains an id is searched again', async () => {
    const all = new Set(['x'])
    expect(await print('hex in all', { hex: HEX, all })).toBe('false')
    expect(await print('hex in all', { hex: HEX, all: all.add(data.a) })).toBe('true')
  })
})

describe('a Mongoose document', () => {
  const boss = new User({ _id: OTHER_HEX, name: 'Bo' })
  const user = new User({
    _id: HEX,
    name: 'Ada',
    passwordHash: 'secret',
    address: { city: 'Leeds', zip: 'LS1' },
    box: { length: 30, width: 20 },
    billing: { city: 'York' },
    shipping: { city: 'Hull' },
    tags: ['b', 'a'],
    lines: [
      { sku: 'x', price: '10.10' },
      { sku: 'y', price: '9.20' },
    ],
    links: { home: '/a' },
    avatar: Buffer.from('hi'),
    boss,
  })
  const data = {
    user,
    boss,
    again: new User({ _id: HEX }),
    blank: new User({ address: {}, links: {} }),
    leeds: { city: 'Leeds', zip: 'LS1' },
    bytes: Buffer.from('hi'),
  }

  test.each([
    ['user.address', 'city=Leeds;zip=LS1;'],
    ['user.billing', 'city=York;'],
    ['user.links', 'home=/a;'],
    ['blank.billing', ''],
  ])('loops over the fields of %s', async (path, expected) => {
    expect(await renderAll(`{> for k, v in ${path} <}{= k =}={= v =};{> /for <}`, data)).toBe(expected)
  })

  test('shows no internals, and nothing that its toJSON hides', async () => {
    const page = await renderAll(
      '{> for k in user <}{= k =} {> /for <}{= user>>join=>" " =}{= user>>urlencode =}',
      data,
    )
    expect(page).toContain('name')
    expect(page).not.toMatch(/password|secret|_doc|\$/)
  })

  test.each([
    ['user.address>>length', '2'],
    ['user.box>>length', '2'],
    ['user.address>>last', 'zip'],
    ['"city" in user.address and "_doc" not in user.address and "passwordHash" not in user', 'true'],
    ['user.address>>json', '{"city":"Leeds","zip":"LS1"}'],
    ['user.address>>urlencode', 'city=Leeds&zip=LS1'],
    ['user.address>>attrs', 'city="Leeds" zip="LS1"'],
    ['user.links>>json + user.links>>urlencode + user.links>>length', '{"home":"/a"}home=%2Fa1'],
    ['user.tags>>sort + user.tags>>slice=>":1" + user.tags>>reverse', 'a,b,b,a,b'],
    ['user.tags>>json + user.tags>>length + user.tags>>join=>"-"', '["b","a"]2b-a'],
    ['user.lines>>dictsort=>"price">>map=>"sku"', 'y,x'],
    ['user.lines>>sum=>"price"', '19.3'],
    ['user == again and user != boss and user.lines.0 in user.lines and user.lines.0 != user.lines.1', 'true'],
    ['user.boss == boss._id and boss.id == user.boss and user.boss != user._id', 'true'],
    ['user.billing != user.shipping and user.address == leeds', 'true'],
    ['user.avatar == bytes', 'true'],
    ['not not (user and blank and user.address and user.billing and user.tags and user.links)', 'true'],
    ['blank.address or blank.billing or blank.tags or blank.lines or blank.links or "empty"', 'empty'],
  ])('%s', async (expression, expected) => {
    expect(await print(expression, data)).toBe(expected)
  })

  test('has no order', async () => {
    expect((await errorOf('{= user < boss =}', data)).code).toBe('invalid-call')
    expect((await errorOf('{= user.lines>>sort =}', data)).reason).toContain('no order')
    expect(await print('[[2, user], [1, user], [1, boss]]>>sort>>map("1.name")', data)).toBe('Ada,Bo,Ada')
  })
})
