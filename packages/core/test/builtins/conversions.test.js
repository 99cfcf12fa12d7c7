import Decimal from 'decimal.js'
import { expect, test } from 'vitest'
import { safe } from '#core'
import { errorOf, renderAll } from '../support/render.js'

test.each([
  ['int', '42', '42'],
  ['int', ' -42.9 ', '-42'],
  ['int', '1e3', '1000'],
  ['int', new Decimal('7.9'), '7'],
  ['int', '9007199254740993', '"9007199254740993"'],
  ['int', '0000000000000000007', '7'],
  ['int', true, '1'],
  ['int', '12px', '0'],
  ['int', Infinity, '0'],
  ['int=>1', ['2', '3'], '1'],
  ['int=>None', '', 'null'],
  ['int(default=5)', null, '5'],
  ['float', '10.50', '10.5'],
  ['float=>-1', 'free', '-1'],
  ['round', 2.5, '3'],
  ['round', -2.5, '-3'],
  ['round=>2', 1.005, '1.01'],
  ['round=>2', '1.004', '1'],
  ['round=>-2', 1250, '1300'],
  ['round=>1,"ceil"', 1.1, '1.1'],
  ['round=>0,"ceil"', 1.01, '2'],
  ['round(method="floor")', -1.01, '-2'],
  ['round', 1e21, '1e+21'],
  ['round=>1', '12345678901234567890.15', '"12345678901234567890.2"'],
  ['round', null, 'null'],
  ['abs', -1.5, '1.5'],
  ['abs', '-3', '3'],
  ['abs', -(2n ** 64n), '"18446744073709551616"'],
  ['abs', new Decimal('-12345678901234567890.1'), '"12345678901234567890.1"'],
  ['split', ' a \n b ', '["a","b"]'],
  ['split=>","', 'a,,b', '["a","","b"]'],
  ['split=>","', '', '[]'],
  ['split=>"."', 1.5, '["1","5"]'],
  ['split=>""', 'a😀', '["a","😀"]'],
  ['indent', 'a\nb', '"a\\n    b"'],
  ['indent=>1', 'a\r\n\r\nb\n', '"a\\r\\n\\r\\n b\\n"'],
  ['indent=>1,True', 'a\nb', '" a\\n b"'],
  ['indent("> ", first=True, blank=True)', 'a\n\nb', '"> a\\n> \\n> b"'],
  ['indent=>"$&"', 'a\nb', '"a\\n$&b"'],
  ['classes', ['a', null, false, true, '', ['b a'], { c: 1, d: [], 'e f': 'x' }], '"a b c e f"'],
  ['classes', new Map(Object.entries({ a: new Decimal(0), b: true })), '"b"'],
  ['classes(on=True, off=False)', 'btn', '"btn on"'],
  ['classes', null, '""'],
])('%s, case %#', async (modifier, v, expected) => {
  expect(await renderAll(`{= v>>${modifier}>>json =}`, { v }, { autoescape: false })).toBe(expected)
})

test.each([
  ['round', 'free', 'works on numbers'],
  ['round=>1e9', 1, 'decimal places'],
  ['round=>1,"up"', 1, '"common", "ceil" or "floor"'],
  ['round(places=1)', 1, 'has no argument "places"; write round(precision, method)'],
  ['round(1, precision=1)', 1, 'is given "precision" twice'],
  ['abs', [1], 'works on numbers'],
  ['split=>1', 'a', 'takes a separator'],
  ['split=>","', ['a'], 'works on a string'],
  ['indent=>1e9', 'a', 'from 0 to 1000'],
  ['indent=>"onclick=f() "', safe('<a\nid=x>'), 'only spaces and tabs'],
  ['classes', { on: () => false }, 'a function'],
])('%s is refused, case %#', async (modifier, v, reason) => {
  const error = await errorOf(`{= v>>${modifier} =}`, { v })
  expect(error).toMatchObject({ code: 'invalid-call', reason: expect.stringContaining(reason) })
})

test('indent keeps markup, and its result is bounded', async () => {
  expect(await renderAll('{= v>>indent=>1 =}', { v: safe('<p>\n<b>') })).toBe('<p>\n <b>')
  const error = await errorOf(
    '{= v>>indent=>1000>>length =}',
    { v: 'a\n'.repeat(99) },
    { limits: { outputBytes: 9999 } },
  )
  expect(error.code).toBe('limit')
})

test('classes gives text', async () => {
  expect(await renderAll('<a class="{= v>>classes =}">', { v: { '"><b': true } })).toBe('<a class="&quot;&gt;&lt;b">')
})
