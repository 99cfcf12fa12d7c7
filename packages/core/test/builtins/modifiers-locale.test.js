import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Engine } from '#core'

function modifiersFor(options) {
  const engine = new Engine({ locale: 'en-US', timeZone: 'UTC', autoescape: false, ...options })
  return (modifiers, v, a) => engine.renderString(`{= v>>${modifiers} =}`, { v, a })
}

describe('numbers', () => {
  const apply = modifiersFor()
  // Thousandths are often a tie at two places, which is where rounding goes wrong.
  const amounts = fc.oneof(
    fc.integer().map((units) => units / 1000),
    fc.double({ min: 0, max: 20_000, noNaN: true }),
    fc.double(),
  )

  test.each(['en-US', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'pl-PL', 'en-IN', 'ar-EG', 'he-IL', 'ja-JP'])(
    'number and currency write what Intl does in %s',
    (locale) => {
      const applyThere = modifiersFor({ locale })
      const intl = (options) => new Intl.NumberFormat(locale, { ...options, signDisplay: 'negative' }).format
      const formats = [
        ['number', intl({})],
        ['number=>2', intl({ minimumFractionDigits: 2, maximumFractionDigits: 2 })],
        ...['EUR', 'JPY', 'KWD'].map((currency) => [`currency=>"${currency}"`, intl({ style: 'currency', currency })]),
      ]
      const agrees = fc.property(amounts, (amount) => {
        for (const [modifier, format] of formats) expect(applyThere(modifier, amount)).toBe(format(amount))
      })
      fc.assert(agrees, { seed: 1, numRuns: 150 })
    },
  )

  test.each([
    ['currency=>"USD"', '12345678901234567890.125', '$12,345,678,901,234,567,890.13'],
    ['currency=>"usd"', -0.001, '$0.00'],
    ['currency=>"USD"', 'free', ''],
    ['number', 2n ** 64n, '18,446,744,073,709,551,616'],
    ['number', Symbol('1'), ''],
    ['number', [1], ''],
    ['number', Object.create(null), ''],
    ['floatformat=>2', 2n ** 64n, '18446744073709551616.00'],
    [
      'floatformat=>2',
      new (class {
        toString = () => '1.005'
      })(),
      '1.01',
    ],
    ['floatformat=>2', -Infinity, '-Infinity'],
    ['floatformat=>2', '1e-999999999', '0.00'],
    ['add=>2', Number.MAX_SAFE_INTEGER, '9007199254740993'],
    ['add=>1', '99999999999999999999', '100000000000000000000'],
    ['divisibleby=>3', 3n ** 50n, 'true'],
    ['pluralize', 1n, ''],
  ])('%s, case %#', (modifiers, value, expected) => {
    expect(apply(modifiers, value)).toBe(expected)
  })
})

describe('date', () => {
  const inZone = (timeZone, value, format) => modifiersFor({ timeZone })('date=>a', value, format)

  test('takes a Date, ISO text or epoch milliseconds', () => {
    const time = Date.UTC(2026, 2, 1, 23, 30)
    for (const value of [new Date(time), time, BigInt(time), '2026-03-01T23:30Z', '2026-03-01 18:00:00-05:30']) {
      expect(inZone('Asia/Tokyo', value, 'c')).toBe('2026-03-02T08:30:00+09:00')
      expect(inZone('Asia/Tokyo', value, 'long')).toBe('March 2, 2026')
      expect(inZone('Asia/Tokyo', value, 'iso')).toBe('2026-03-01T23:30:00.000Z')
    }
  })

  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Santiago'])('a day is that day in %s', (zone) => {
    const written = ['Y-m-d H:i', 'medium', 'iso'].map((format) => inZone(zone, '2026-09-06', format))
    expect(written).toEqual(['2026-09-06 00:00', 'Sep 6, 2026', '2026-09-06'])
  })

  test.each([
    ['2026-03-29T00:59:59Z', '01:59 +0100 0'],
    ['2026-03-29T01:00:00Z', '03:00 +0200 1'],
    ['2026-07-01T12:00', '12:00 +0200 1'],
    ['2026-03-29T02:30', '03:30 +0200 1'],
    ['2026-10-25T02:30', '02:30 +0200 1'],
    ['2026-10-25T03:30', '03:30 +0100 0'],
  ])('%s on Berlin’s clocks is %s', (value, expected) => {
    expect(inZone('Europe/Berlin', value, 'H:i O I')).toBe(expected)
  })

  test.each([
    ['de-DE', 'l, j. F Y', 'Sonntag, 1. März 2026'],
    ['de-DE', 'short', '01.03.26'],
    ['pl-PL', 'F, j E', 'marzec, 1 marca'],
    ['ja-JP', 'E A', '3月 午前'],
    ['th-TH', 'Y', '2026'],
  ])('speaks %s: %s', (locale, format, expected) => {
    expect(modifiersFor({ locale })('date=>a', '2026-03-01', format)).toBe(expected)
  })

  test('prints nothing for what is not a date', () => {
    for (const value of ['', 'May 5', '2026-02-30', '2026-01-01T25:00', new Date(NaN), 1e300, true, {}, Symbol('a')]) {
      expect(inZone('Europe/Berlin', value, 'Y')).toBe('')
    }
  })
})
