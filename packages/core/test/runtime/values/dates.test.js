import { runInNewContext } from 'node:vm'
import dayjs from 'dayjs'
import { DateTime, Duration, Interval } from 'luxon'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { ObjectId, User } from '../../support/libraries.js'
import { errorOf, renderAll } from '../../support/render.js'

const OPTIONS = { locale: 'en-US', timeZone: 'Europe/Berlin' }
const print = (expression, data) => renderAll(`{= ${expression} =}`, data, OPTIONS)
const reasonOf = async (expression, data) => (await errorOf(`{= ${expression} =}`, data, OPTIONS)).reason

const TIME = Date.UTC(2026, 2, 1, 23, 30)

describe.each(
  Object.entries({
    Luxon: (time) => DateTime.fromMillis(time, { zone: 'Asia/Tokyo' }),
    'Day.js': (time) => dayjs(time),
    moment: (time) => moment(time),
    'Temporal.Instant': (time) => Temporal.Instant.fromEpochMilliseconds(time),
    'Temporal.ZonedDateTime': (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO('Asia/Tokyo'),
    'a Date from another realm': (time) => runInNewContext(`new Date(${time})`),
  }),
)('%s', (_, at) => {
  const data = {
    a: at(TIME),
    twin: at(TIME),
    later: at(TIME + 1000),
    epoch: at(0),
    native: new Date(TIME),
    luxon: DateTime.fromMillis(TIME, { zone: 'UTC' }),
    rows: [2, 0, 1].map((id) => ({ id, at: id === 1 ? new Date(TIME + id) : at(TIME + id) })),
  }

  test.each([
    ['a>>date=>"Y-m-d H:i"', '2026-03-02 00:30'],
    ['a < later and later > native and a >= twin and not a > later', 'true'],
    ['a == twin and a == native and a == luxon and a != later', 'true'],
    ['a > None or a == "soon"', 'false'],
    ['later - a', '1000'],
    ['"yes" if epoch else "no"', 'yes'],
    ['rows>>dictsort=>"at">>map=>"id"', '0,1,2'],
  ])('%s', async (expression, expected) => {
    expect(await print(expression, data)).toBe(expected)
  })

  test('has no order against text, and no items', async () => {
    expect(await reasonOf('a > "2026-01-01"', data)).toContain('no order between a date and a string')
    expect((await errorOf('{> for k in a <}{> /for <}', data)).reason).toBe('cannot loop over a date')
  })
})

test.each([DateTime.fromISO('x'), dayjs('x'), moment.invalid()])(
  'an invalid date acts as a Date does, case %#',
  async (a) => {
    expect(await renderAll('{= a>>date =}|{= a > b or a <= b or a == b =}', { a, b: new Date(0) })).toBe('|false')
  },
)

test('instants are compared to the nanosecond', async () => {
  const [a, b] = [-2n, -1n].map((nanoseconds) => Temporal.Instant.fromEpochNanoseconds(nanoseconds))
  expect(await print('a < b and a != b', { a, b })).toBe('true')
})

describe.each([
  ['PlainDate', '2026-03-01', '2026-10-02', 'long', 'March 1, 2026'],
  ['PlainDateTime', '2026-03-01T23:30:00', '2026-03-02T00:00:00', 'c', '2026-03-01T23:30:00+01:00'],
  ['PlainTime', '09:05:00', '10:00:00', 'g:i a', '9:05 a.m.'],
  ['PlainYearMonth', '2026-03', '2026-11', 'F Y', 'March 2026'],
])('Temporal.%s', (type, early, late, format, written) => {
  const [a, twin, b] = [early, early, late].map((text) => Temporal[type].from(text))
  const data = { a, twin, b, early, late, format, list: [b, a], now: new Date() }

  test('compares with its own type and with its text', async () => {
    expect(await print('a < b and a == twin and a != b and twin in list and a != now', data)).toBe('true')
    expect(await print('a == early and a < late and late > a and a != "soon"', data)).toBe('true')
    expect(await print('list>>sort', data)).toBe(`${early},${late}`)
  })

  test('is written by date', async () => {
    expect(await print('a>>date=>format', data)).toBe(written)
  })

  test('has no order against an instant, and no arithmetic', async () => {
    expect(await reasonOf('a < now', data)).toContain(`no order between a Temporal.${type} and a date`)
    expect(await reasonOf('a < "soon"', data)).toContain('no order')
    expect(await reasonOf('b - a', data)).toBe(`"-" takes numbers, and was given a Temporal.${type}`)
  })
})

test('date writes no part that a value lacks', async () => {
  const data = { time: Temporal.PlainTime.from('09:05'), day: Temporal.PlainMonthDay.from('02-29') }
  expect(await print('day>>date=>"j F"', data)).toBe('29 February')
  expect(await reasonOf('time>>date', data)).toContain('write date("H:i")')
  expect(await reasonOf('day>>date=>"l j F"', data)).toContain('lacks a part')
})

test('a day in another calendar is the same day', async () => {
  const day = Temporal.PlainDate.from('2026-03-01').withCalendar('gregory')
  expect(await print('day>>date=>"iso"', { day })).toBe('2026-03-01')
})

test.each([
  ['Luxon', (minutes) => Duration.fromObject({ minutes })],
  ['moment', (minutes) => moment.duration(minutes, 'minutes')],
  ['Temporal', (minutes) => Temporal.Duration.from({ minutes })],
])("%s's durations compare, and are no dates", async (_, lasting) => {
  const data = { a: lasting(9), twin: lasting(9), b: lasting(10), zero: lasting(0) }
  expect(await print('a < b and a == twin and a != b and not zero', data)).toBe('true')
  expect(await reasonOf('a>>date', data)).toContain('"date" works on a date')
})

test.each([
  [new (class Stamp {})(), 'Stamp'],
  [new ObjectId(), 'ObjectId'],
  [new User(), 'model'],
  [Interval.after(DateTime.now(), 5), 'Interval'],
])('date refuses an instance that it cannot read, case %#', async (value, name) => {
  const error = await errorOf('\n {= value>>date =}', { value })
  expect(error).toMatchObject({ code: 'invalid-call', line: 2, column: 12 })
  expect(error.reason).toContain(`was given an instance of ${name}`)
})
