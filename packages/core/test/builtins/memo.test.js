import { expect, test, vi } from 'vitest'
import { memo } from '../../src/builtins/memo.js'

test('caches inside caches keep a thousand formatters between them', () => {
  const make = vi.fn(() => ({}))
  const formats = memo(() => memo(make))
  const pairs = Array.from({ length: 2500 }, (_, n) => [Math.floor(n / 50), n % 50])
  for (const [locale, zone] of pairs) formats(locale)(zone)
  make.mockClear()
  // Newest first, so that all that was kept is found before anything is made again.
  const kept = pairs.reverse().findIndex(([locale, zone]) => formats(locale)(zone) && make.mock.calls.length > 0)
  expect(kept).toBeGreaterThan(0)
  expect(kept).toBeLessThanOrEqual(1000)
})

test('a key that fails leaves the last one as it was', () => {
  const formats = memo((locale) => new Intl.NumberFormat(locale))
  const german = formats('de')
  expect(() => formats('not a locale')).toThrow(RangeError)
  expect(() => formats('not a locale')).toThrow(RangeError)
  expect(formats('de')).toBe(german)
})
