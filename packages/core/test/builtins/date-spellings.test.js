import { describe, expect, test } from 'vitest'
import { engineFor, renderAll } from '../support/render.js'
import { collectWarnings } from '../support/warnings.js'

const iso = (t) => renderAll('{= t>>date("iso") =}', { t }, { timeZone: 'Europe/Berlin' })

describe.each([
  ['2026-03-01', ['2026/03/01', '2026.03.01', '2026-3-1', ' 2026-03-01\n', '2026年3月1日', '2026-Mar-01']],
  ['2026-03-01', ['1 March 2026', 'March 1, 2026', 'Mar. 1st 2026', 'Sunday, 1st of March, 2026', '01-MAR-2026']],
  ['2026-12-25', ['25/12/2026', '12/25/2026', '25.12.2026']],
  ['2026-09-09', ['09/09/2026', 'Sept. 9, 2026']],
  [
    '2026-03-01T14:05:09.000Z',
    [
      'Sun, 01 Mar 2026 14:05:09 GMT',
      'Sunday, 01-Mar-26 14:05:09 GMT',
      'Sun Mar  1 14:05:09 2026',
      'Sun, 1 Mar 2026 09:05:09 -0500',
      'Sun, 1 Mar 2026 06:05:09 PST',
      'Sun Mar 01 2026 19:35:09 GMT+0530 (India Standard Time)',
      '2026-03-01 14:05:09 UTC',
      '2026-03-01T15:05:09+01:00[Europe/Paris]',
      '20260301T140509Z',
      '2026/03/01 15:05:09',
      'March 1, 2026 at 3:05:09 PM',
    ],
  ],
  ['2026-02-28T23:00:00.000Z', ['1 Mar 2026 12 a.m.', '2026/3/1 0:00']],
])('%s', (expected, spellings) => {
  test.each(spellings)('is read from %j', async (text) => expect(await iso(text)).toBe(expected))
})

test.each([
  ...['01/03/2026', '1.3.2026', '1 March 26', '13/13/2026', '2026/02/30', '1 Marsh 2026', '2026/03-01', 'March 2026'],
  ...['2026/03/01 25:00', '2026/03/01 13:00 pm', '2026/03/01 14', '2026/03/01 14:05 IST', '1772373909', 'tea 1'],
])('%j has no one meaning', async (text) => {
  const warnings = collectWarnings()
  expect([await iso(text), warnings.length]).toEqual(['', 1])
})

describe.each(['date', 'timeago', 'number', 'currency("EUR")', 'floatformat'])('%s', (modifier) => {
  test('warns once for each print that it cannot read, and does not show the value', async () => {
    const warnings = collectWarnings()
    const templates = {
      page: '{> for v in vs <}{> include "row" <}{> include "row" <}{> /for <}',
      row: `{= v>>${modifier} =}\n{= v>>${modifier} =}`,
    }
    expect((await renderAll(templates, { vs: ['secret', 'other'] })).trim()).toBe('')
    expect(warnings.map(({ code, message }) => [code, message.split(': ')[0], /secret/.test(message)])).toEqual([
      ['STRANA_UNREADABLE_VALUE', 'row:1:7', false],
      ['STRANA_UNREADABLE_VALUE', 'row:2:7', false],
    ])
  })

  test('is silent for a value that is missing or empty', () => {
    const warnings = collectWarnings()
    const html = engineFor(`{> for v in vs <}{= v>>${modifier} =}{> /for <}`).render('page', {
      vs: [null, undefined, '', ' '],
    })
    expect([html, warnings]).toEqual(['', []])
  })
})

test('filesizeformat warns of text that it cannot read, and of no missing value', () => {
  const warnings = collectWarnings()
  const engine = engineFor('{= v>>filesizeformat =}')
  for (const v of [null, '', '0']) expect(engine.render('page', { v })).toBe('0\u00a0bytes')
  expect(warnings).toEqual([])
  expect(engine.render('page', { v: '12 MB' })).toBe('0\u00a0bytes')
  expect(warnings).toMatchObject([{ code: 'STRANA_UNREADABLE_VALUE', message: expect.stringContaining('page:1:7') }])
})
