import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Clock } from '../../src/builtins/dates/clock.js'
import { intlDateFormat } from '../../src/builtins/dates/date-options.js'
import { DatePattern } from '../../src/builtins/dates/date-pattern.js'
import { momentOf } from '../../src/builtins/dates/moment.js'
import { timeZoneNamed } from '../../src/builtins/dates/time-zone.js'
import { quickened } from '../../src/builtins/numbers/number-pattern.js'
import { urlQuery } from '../../src/runtime/escape/url.js'

const LATIN = 'en-US de-DE de-AT de-CH fr-FR es-ES pt-PT pl-PL en-IN nl-NL sv-SE tr-TR he-IL ja-JP ar-u-nu-latn'.split(
  ' ',
)
const OTHER_DIGITS = ['ar-EG', 'fa-IR', 'bn-BD', 'zh-u-nu-hanidec']

const money = (currency, more) => ({ style: 'currency', currency, ...more })
const PLAIN = [
  {},
  { maximumFractionDigits: 0 },
  { minimumFractionDigits: 1, maximumFractionDigits: 5 },
  { useGrouping: false },
  { useGrouping: 'min2' },
  { style: 'percent' },
  { style: 'percent', maximumFractionDigits: 2 },
  ...['EUR', 'JPY', 'KWD', 'CVE'].map((code) => money(code)),
  money('USD', { currencySign: 'accounting', currencyDisplay: 'code' }),
]
const INTRICATE = [
  { notation: 'compact' },
  { roundingMode: 'halfEven' },
  { maximumSignificantDigits: 20 },
  { style: 'unit', unit: 'day', unitDisplay: 'long' },
  money('USD', { currencyDisplay: 'name' }),
]

// A last digit of 5 is a tie at one place fewer, which is where rounding goes wrong.
const ties = fc.tuple(fc.integer(), fc.nat(8)).map(([units, places]) => Number(`${units}5e-${places}`))
const nearPowers = fc
  .tuple(fc.nat(15), fc.integer({ min: -9, max: 9 }), fc.nat(5))
  .map(([a, b, c]) => 10 ** a + b / 10 ** c)
const numbers = [
  ...[0, -0, -0.0001, 1.005, -1.005, NaN, Infinity, -Infinity, 2 ** 31, 2 ** 53, '12345678901234567890.125'],
  ...fc.sample(
    fc.oneof(
      ties,
      nearPowers,
      fc.integer({ min: -2e6, max: 2e6 }).map((cents) => cents / 100),
      fc.double({ min: -1e13, max: 1e13 }),
    ),
    { seed: 1, numRuns: 600 },
  ),
]

const intlFor = (locale, options) => new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options })

test.each([...LATIN, ...OTHER_DIGITS])('numbers in %s are written as Intl writes them', (locale) => {
  for (const options of [...PLAIN, ...INTRICATE]) {
    const intl = intlFor(locale, options)
    const ours = quickened(intl)
    const wrong = numbers.filter((number) => ours.format(number) !== intl.format(number))
    expect({ options, wrong }).toEqual({ options, wrong: [] })
  }
})

test('a pattern is learnt for the usual formats, and dropped if it disagrees with Intl', () => {
  const isLearnt = (intl) => quickened(intl) !== intl
  for (const locale of LATIN) expect(PLAIN.filter((options) => !isLearnt(intlFor(locale, options)))).toEqual([])
  const odd = intlFor('en-US')
  const { format } = odd
  Object.defineProperty(odd, 'format', { value: (number) => format(number).replace('9,876,', '9876,') })
  expect(isLearnt(odd)).toBe(false)
})

test("a value in a query is encoded as the platform's encoder does, and so is an apostrophe", () => {
  const units = fc.oneof(fc.nat(0x7f), fc.nat(0x7f), fc.nat(0x100), fc.constantFrom(0x20ac, 0xd83c, 0xdf75))
  const agrees = fc.property(
    fc.oneof(fc.array(fc.nat(0xff), { maxLength: 60, size: 'max' }), fc.array(units)),
    (codes) => {
      const text = String.fromCharCode(...codes)
      return urlQuery(text) === encodeURIComponent(text.toWellFormed()).replaceAll("'", '%27')
    },
  )
  fc.assert(agrees, { seed: 1, numRuns: 2000 })
})

const TIMED = [
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'full', timeStyle: 'medium', hour12: true },
  { timeStyle: 'long' },
  { hour: 'numeric', minute: '2-digit', dayPeriod: 'long' },
  { era: 'short', year: '2-digit', second: 'numeric', fractionalSecondDigits: 2 },
]
const times = fc.sample(
  fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: Date.UTC(2025, 0), max: Date.UTC(2027, 0) }) },
    { weight: 2, arbitrary: fc.nat(48).map((halfHours) => Date.UTC(2026, 2, 28, 12) + halfHours * 1_800_000) },
    { weight: 1, arbitrary: fc.integer({ min: -1e14, max: 1e14 }) },
  ),
  { seed: 1, numRuns: 400 },
)

test.each('en-US de-DE es-ES ca-ES pl-PL zh-TW ja-JP ko-KR ar-EG fa-IR th-TH he-u-ca-hebrew'.split(' '))(
  'dates with times in %s are written as Intl writes them',
  (locale) => {
    const timeZone = 'Europe/Berlin'
    for (const options of TIMED) {
      const intl = new Intl.DateTimeFormat(locale, { ...options, timeZone })
      const ours = intlDateFormat('date', locale, { ...options, timeZone })
      const wrong = times.filter((time) => ours(momentOf('date', time, timeZoneNamed(timeZone))) !== intl.format(time))
      expect({ options, wrong }).toEqual({ options, wrong: [] })
    }
  },
)

test('a date pattern asks Intl only for what is new, until an answer disagrees with it', () => {
  const intl = new Intl.DateTimeFormat('en-US', { timeStyle: 'short', timeZone: 'UTC' })
  const { format } = intl
  const asked = []
  const oddAtNine = (time) =>
    asked.push(time) && time >= 9 * 3_600_000 ? format(time).replace(':', '.') : format(time)
  const pattern = new DatePattern(Object.defineProperty(intl, 'format', { value: oddAtNine }))
  const at = (hours, minutes) => pattern.format(new Clock(Date.UTC(1970, 0, 1, hours, minutes))).slice(0, 4)
  expect([at(1, 10), at(2, 20), at(1, 20), asked.length]).toEqual(['1:10', '2:20', '1:20', 2])
  expect([at(9, 10), at(9, 20), at(1, 20), asked.length]).toEqual(['9.10', '9.20', '1:20', 5])
})

test("a clock has the fields of Date's UTC", () => {
  const anyTime = fc.oneof(fc.integer({ min: -8.6e15, max: 8.6e15 }), fc.integer({ min: -4e12, max: 5e12 }))
  const leapDays = [1900, 2000, 2024, 2100, 2400].flatMap((year) => [-1, 0].map((ms) => [Date.UTC(year, 2) + ms]))
  const agrees = fc.property(anyTime, (time) => {
    const { year, month, day, weekday, hours, minutes, seconds, milliseconds } = new Clock(time)
    const fields = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']
    const expected = fields.map((field) => new Date(time)[`getUTC${field}`]())
    return `${[year, month, day, weekday, hours, minutes, seconds, milliseconds]}` === `${expected}`
  })
  fc.assert(agrees, { seed: 1, numRuns: 5000, examples: leapDays })
})

test.each(['Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia'])(
  "the clocks of %s are Intl's, through a year in which they change",
  (timeZone) => {
    const intl = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'medium' })
    const zone = timeZoneNamed(timeZone)
    const wrong = []
    for (let time = Date.UTC(2011, 0); time < Date.UTC(2012, 0, 2); time += 17_999_000) {
      if (new Date(time + zone.offsetAt(time)).toISOString().slice(11, 19) !== intl.format(time)) wrong.push(time)
    }
    expect(wrong).toEqual([])
  },
)
