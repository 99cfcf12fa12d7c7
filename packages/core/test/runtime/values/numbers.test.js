import Big from 'big.js'
import BigNumber from 'bignumber.js'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import Long from 'long'
import { describe, expect, test } from 'vitest'
import { Engine } from '#core'
import { BsonLong, Decimal128, Int32 } from '../../support/libraries.js'
import { errorOf, renderAll } from '../../support/render.js'

const print = (expression, data) => renderAll(`{= ${expression} =}`, data, { locale: 'en-US' })

const DECIMALS = {
  'decimal.js': (text) => new Decimal(text),
  'big.js': (text) => new Big(text),
  'bignumber.js': (text) => new BigNumber(text),
  Decimal128: (text) => Decimal128.fromString(text),
}

describe.each(Object.entries(DECIMALS))('%s', (_, decimal) => {
  const data = {
    price: decimal('19.99'),
    twin: decimal('19.990'),
    zero: decimal('0.00'),
    tenth: decimal('0.1'),
    huge: decimal('12345678901234567890123.01'),
    huger: decimal('12345678901234567890123.02'),
    other: new Decimal('19.99'),
    set: new Set([19.99]),
  }

  test.each([
    ['price > 0 and not price <= 0 and 20 > price and price >= 19.99', 'true'],
    ['price > "9.50" and price < "100"', 'true'],
    ['price > "" or price <= "free" or price > None', 'false'],
    ['price == twin and price == other and price == 19.99 and price == "19.99" and zero == 0', 'true'],
    ['price == "free" or zero == "" or zero == False or zero == None', 'false'],
    ['huge < huger and huge != huger', 'true'],
    ['price in set', 'true'],
    ['zero or "free"', 'free'],
    ['"yes" if tenth else "no"', 'yes'],
    ['price * 3', '59.97'],
    ['tenth + 0.2', '0.3'],
    ['0.3 / tenth', '3'],
    ['tenth / 3', '0.03333333333333333'],
    ['price % 1', '0.99'],
    ['price / zero', 'Infinity'],
    ['huger - huge', '0.01'],
    ['huge * 2 + 1', '24691357802469135780247.02'],
    ['huge / 3', '4115226300411522630041.00333333333333333333'],
    ['-huge', '-12345678901234567890123.01'],
    ['(huge + tenth)>>currency=>"USD"', '$12,345,678,901,234,567,890,123.11'],
    ['huge>>floatformat=>2', '12345678901234567890123.01'],
    ['"$" + price', '$19.99'],
    ['price>>pluralize', 's'],
  ])('%s', async (expression, expected) => {
    expect(await print(expression, data)).toBe(expected)
  })

  test('sorts by every digit', async () => {
    const list = [data.huger, 20, data.huge, data.price].map((n, id) => ({ n, id }))
    expect(await renderAll('{> for r in list>>dictsort=>"n" <}{= r.id =}{> /for <}', { list })).toBe('3120')
  })

  test('is not looped over', async () => {
    const error = await errorOf('{> for k in price <}{> /for <}', data)
    expect(error).toMatchObject({ code: 'not-iterable', reason: 'cannot loop over a number' })
  })
})

test.each([Long, BsonLong])('a Long keeps its digits, case %#', async (type) => {
  const data = { a: type.fromString('9007199254740993'), b: type.fromString('9007199254740992'), zero: type.ZERO }
  expect(await print('a > b and a != b and not zero and a == b + 1', data)).toBe('true')
  expect(await renderAll('{= a + 2 =} {= (a - b) / 2 =}', data)).toBe('9007199254740995 0.5')
  expect(await renderAll('<script>f({= [a] =})</script>', data)).toBe('<script>f(["9007199254740993"])</script>')
})

test('a result that a double holds is a number, for helpers and scripts', async () => {
  const data = { price: new Decimal('19.99'), kind: (value) => typeof value }
  const source = '{= (price * 3)>>kind =} {= (price * (1 / 3))>>kind =} <script>f({= price * 3 =})</script>'
  expect(await renderAll(source, data)).toBe('number number <script>f(59.97)</script>')
})

test('an instance is what its valueOf gives, unless its equals says otherwise', async () => {
  class Money {
    constructor(amount, code) {
      Object.assign(this, { amount, code })
    }
    valueOf() {
      return this.amount
    }
    equals(other) {
      return this.amount === other.amount && this.code === other.code
    }
  }
  const data = { euros: new Money(5, 'EUR'), dollars: new Money(5, 'USD'), none: new Int32(0), no: Object(false) }
  expect(await print('euros > 4 and euros == 5 and euros != dollars and not none and not no', data)).toBe('true')
})

test('NaN is false and has no order, and an extreme exponent is not written out', async () => {
  const data = { nan: new Decimal(NaN), vast: new Decimal('1e9000000000') }
  expect(await print('nan or nan > 0 or nan <= 0 or nan == 0', data)).toBe('false')
  expect(await renderAll('{= vast > 1 =} {= vast + 1 =}', data)).toBe('true Infinity')
})

test.each([
  ['"2" > 1', 'true'],
  ['5 < "10.50"', 'true'],
  ['"10" <= 9', 'false'],
  ['"9007199254740993" > 9007199254740992', 'true'],
  ['"" < 1 or "" >= 1 or "2px" > 1 or "0x10" > 1', 'false'],
  ['"10" < "9"', 'true'],
  ['"2" == 2', 'false'],
  ['"2" + 1', '21'],
  ['"19.99" * 3', '59.97'],
  ['0.1 + 0.2', '0.30000000000000004'],
])('numerals: %s', async (expression, expected) => {
  expect(await print(expression)).toBe(expected)
})

test('arithmetic, order and rounding agree with decimal.js', () => {
  const Exact = Decimal.clone({ precision: 200 })
  const engine = new Engine({
    templates: {
      page: '{= a + b =} {= a - b =} {= a * b =} {= a % b =} {= a>>round=>2 =} {= a>>round=>1,"floor" =} {= a>>round=>1,"ceil" =}',
      order: '{= a < b =} {= a == b =}',
    },
  })
  const decimals = fc
    .tuple(fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 30n), 10n ** 30n)), fc.integer({ min: -25, max: 5 }))
    .map(([units, exponent]) => new Exact(`${units}e${exponent}`))
  const agrees = fc.property(decimals, decimals, (a, b) => {
    fc.pre(!b.isZero())
    const roundings = [a.toDP(2, Decimal.ROUND_HALF_UP), a.toDP(1, Decimal.ROUND_FLOOR), a.toDP(1, Decimal.ROUND_CEIL)]
    const results = engine.render('page', { a, b }).split(' ')
    const expected = [a.plus(b), a.minus(b), a.times(b), a.mod(b), ...roundings]
    expect(results.map((text) => new Exact(text).toFixed())).toEqual(expected.map((number) => number.toFixed()))
    expect(engine.render('order', { a, b })).toBe(`${a.lt(b)} ${a.eq(b)}`)
  })
  fc.assert(agrees, { seed: 1, numRuns: 1000 })
})
