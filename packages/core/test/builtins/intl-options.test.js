import { describe, expect, test } from 'vitest'
import { Engine } from '#core'

const engine = new Engine({ locale: 'en-US', timeZone: 'Europe/Berlin', autoescape: false })
const apply = (modifiers, v, a, options) => engine.render({ raw: `{= v>>${modifiers} =}` }, { v, a }, options)
const time = new Date('2026-03-01T23:30:00Z')

function failure(modifiers, v, a) {
  try {
    return apply(modifiers, v, a)
  } catch ({ code, line, column, message }) {
    return { code, line, column, message }
  }
}

describe('locale=True', () => {
  const names = ['Zoe', 'Örjan', 'ada', 'Olaf']

  test.each([
    ['de', 'ada Olaf Örjan Zoe'],
    ['sv', 'ada Olaf Zoe Örjan'],
  ])('sorts as %s does', (locale, expected) => {
    const rows = [...names.map((name) => ({ name })), {}]
    const inLocale = (modifiers, value) => apply(`${modifiers}>>join(" ")>>trim`, value, 'name', { locale })
    expect(inLocale('sort(locale=True)', names)).toBe(expected)
    expect(inLocale('dictsort(a, locale=True)>>map("name")', rows)).toBe(expected)
    expect(inLocale('dictsortreversed("name", True)>>map("name")', rows)).toBe(expected.split(' ').reverse().join(' '))
  })

  test('reaches strings in lists, and leaves other kinds in their order', () => {
    expect(apply('sort(locale=True)>>json', [['Z'], null, 'B', 10, ['a'], 'a', 9])).toBe(
      '[9,10,"a","B",["a"],["Z"],null]',
    )
    expect(apply('sort(locale=False)>>join(" ")', names)).toBe('Olaf Zoe ada Örjan')
  })
})

test.each([
  ['number(style="percent")', 0.256, '26%'],
  ['number(1, style="percent")', '0.2565', '25.7%'],
  ['number(places=1, useGrouping=False)', 1234, '1234.0'],
  ['number(style="unit", unit="liter", unitDisplay="long")', 1, '1 liter'],
  ['number(style=None, signDisplay="always")', 5, '+5'],
  ['number(maximumFractionDigits="1")', -0.01, '0'],
  ['number(style="percent")', null, ''],
  ['currency("USD", currencySign="accounting")', -5, '($5.00)'],
  ['currency("USD", 0, currencyDisplay="name")', 5, '5 US dollars'],
  ['date(dateStyle="long")', time, 'March 2, 2026'],
  ['date("long", timeStyle="short", hourCycle="h23")', time, 'March 2, 2026 at 00:30'],
  ['date(weekday="long")', '2026-03-01', 'Sunday'],
  ['date(day="numeric", hour="2-digit", hourCycle="h23")', '2026-03-01', '1, 00'],
  ['date(timeStyle="long", hourCycle="h23")', time, '00:30:00 GMT+1'],
  ['date(timeZone="UTC")', time, 'Mar 1, 2026'],
  ['date("H:i O", timeZone="Asia/Tokyo")', time, '08:30 +0900'],
  ['date(format="Y")', time, '2026'],
  ['date(dateStyle="long")', null, ''],
])('%s', (modifiers, value, expected) => {
  expect(apply(modifiers, value)).toBe(expected)
})

test.each([
  ['number(styel="percent")', 'has no option "styel"; did you mean "style"?'],
  [
    'number(style="percentage")',
    'takes "decimal", "percent", "currency" or "unit" for style, and was given "percentage"',
  ],
  ['number(style="currency")', 'cannot use these options: Currency code is required'],
  ['number(style="unit", unit="cubit")', 'cannot use these options'],
  ['number(maximumFractionDigits=999)', 'maximumFractionDigits value is out of range'],
  ['number(minimumIntegerDigits="two")', 'takes a whole number for minimumIntegerDigits'],
  ['number(2, maximumFractionDigits=1)', 'both a count of places and maximumFractionDigits'],
  ['number(2, places=1)', 'is given "places" twice'],
  ['number(2, 3)', 'takes only options by name after its places'],
  ['currency("EUR", style="percent")', 'has no option "style"'],
  ['date(hour12="no")', 'takes True or False for hour12'],
  ['date(dateStyle="long", hour="numeric")', 'cannot use these options'],
  ['date("long", dateStyle="short")', 'is given "dateStyle" twice'],
  ['date("Y", timeStyle="short")', 'takes no timeStyle beside the format "Y"'],
  ['date("Y", timeZone="Mars/Olympus")', 'Invalid time zone'],
  ['date(timeZone="Mars/Olympus")', 'Invalid time zone'],
  ['date(calendar=a)', 'takes a name for calendar'],
  ['sort(locale="sv")', 'takes True or False for locale'],
  ['dictsort("x", local=True)', 'has no argument "local"'],
])('%s is a located error', (modifiers, reason) => {
  const value = modifiers.includes('sort') ? [] : 1
  const error = { code: 'invalid-call', line: 1, column: 7, message: expect.stringContaining(reason) }
  expect(failure(modifiers, value, 'abc-'.repeat(100))).toEqual(error)
})

test('one call follows its arguments, locale and time zone from render to render', () => {
  const raw = '{= n>>number(options) =} {= n>>currency(code) =} {= time>>date(format) =}'
  const options = { style: 'percent' }
  const render = (data, where) =>
    engine.render({ raw }, { n: 2, options, code: 'USD', time, format: 'G', ...data }, where)
  expect(render()).toBe('200% $2.00 0')
  options.style = 'decimal'
  expect(render({ code: 'GBP', format: 'i' })).toBe('2 £2.00 30')
  options.minimumFractionDigits = 1
  expect(render()).toBe('2.0 $2.00 0')
  expect(render({}, { locale: 'de' })).toBe('2,0 2,00\u00a0$ 0')
  expect(render({}, { locale: 'de', timeZone: 'UTC' })).toBe('2,0 2,00\u00a0$ 23')
  expect(() => render({ code: 'pounds' })).toThrow('three-letter code')
  expect(() => render({ code: 'pounds' })).toThrow('three-letter code')
  delete options.minimumFractionDigits
  expect(render()).toBe('2 $2.00 0')
})
