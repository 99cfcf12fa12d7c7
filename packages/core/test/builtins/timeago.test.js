import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { errorOf, renderAll } from '../support/render.js'

const now = '2026-03-10T01:00:00Z'
const ago = (at, options) =>
  renderAll('{= at>>timeago=>now =}', { at, now }, { locale: 'en', timeZone: 'UTC' }, options)

test.each([
  [now, 'now'],
  ['2026-03-10T00:59:15Z', '45 seconds ago'],
  ['2026-03-10T00:00:10Z', '1 hour ago'],
  ['2026-03-10T01:05:00Z', 'in 5 minutes'],
  ['2026-03-09T02:00:00Z', '23 hours ago'],
  ['2026-03-09T00:30:00Z', 'yesterday'],
  ['2026-03-08T23:00:00Z', '2 days ago'],
  ['2026-03-11T23:00:00Z', 'tomorrow'],
  ['2026-03-10', 'today'],
  ['2026-03-01', '1 week ago'],
  ['2026-02-08', '1 month ago'],
  ['2025-03-20', '1 year ago'],
  [DateTime.fromISO('2029-03-10'), 'in 3 years'],
  [null, ''],
  ['soon', ''],
])('%s is %s', async (at, expected) => {
  expect(await ago(at)).toBe(expected)
})

test("follows the render's locale and time zone", async () => {
  expect(await ago('2026-03-08T23:00:00Z', { locale: 'de' })).toBe('vorgestern')
  expect(await ago('2026-03-08T23:00:00Z', { timeZone: 'Europe/Berlin' })).toBe('yesterday')
})

test('counts from the present, or from a date', async () => {
  expect(await renderAll('{= at>>timeago =}', { at: Date.now() + 2 * 3_600_000 }, { locale: 'en' })).toBe('in 2 hours')
  expect((await errorOf('{= 0>>timeago=>"long" =}')).reason).toContain('takes a date to count from')
})
