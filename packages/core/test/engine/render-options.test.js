import { text } from 'node:stream/consumers'
import { setImmediate as tick } from 'node:timers/promises'
import { Engine, Library } from 'strana'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

const templates = {
  'page.ptm': '{= n>>number =} {= at>>date=>"H:i" =}',
  'layout.ptm': '{= n>>number =}|{= body =}',
  'parts.ptm': '{> block part <}{> include name <}|{> keep <}{= n>>number =}{> /keep <}{> /block <}',
}
const DATA = { n: 1234.5, at: new Date('2024-01-15T12:00:00Z'), name: 'page' }
const GERMAN = { locale: 'de-DE', timeZone: 'Europe/Berlin' }

const library = new Library()
library.loopAction({ name: 'keep', needContext: true }, ({ body, context }) => body.render(context))
const engine = new Engine({ templates, libraries: [library], locale: 'en-US', timeZone: 'UTC' })

describe.each([
  ['render', (page) => page],
  ['renderBytes', String],
  ['renderAsync', (page) => page],
  ['stream', text],
])('%s', (method, read) => {
  describe.each([
    ['an engine', async (name, ...rest) => read(engine[method](name, ...rest))],
    ['a template', async (name, ...rest) => read(engine.getTemplate(name)[method](...rest))],
  ])('of %s', (_, render) => {
    test.each([
      [GERMAN, '1.234,5 13:00'],
      [{ locale: 'de-DE' }, '1.234,5 12:00'],
      [{ timeZone: 'Asia/Tokyo', locale: undefined }, '1,234.5 21:00'],
      [{ ...GERMAN, layout: 'layout' }, '1.234,5|1.234,5 13:00'],
    ])('takes %j for one render', async (options, expected) => {
      expect(await render('page', DATA, options)).toBe(expected)
      expect(await render('page', { ...DATA, ...GERMAN })).toBe('1,234.5 12:00')
    })

    test("uses them in a block, a computed include and an action's body", async () => {
      expect(await render('parts', DATA, { ...GERMAN, block: 'part' })).toBe('1.234,5 13:00|1.234,5')
    })

    test.each([
      [{ locale: 'de,en;q=0.9' }, 'the option "locale" must be a language tag such as "en-GB", not "de,en;q=0.9"'],
      [{ locale: '' }, '"locale" must be'],
      [{ locale: ['de'] }, '"locale" must be'],
      [{ locale: `de-x${'-padding'.repeat(100)}` }, '"locale" must be'],
      [{ timeZone: 'Mars/Base' }, 'the option "timeZone" must be a time zone such as "Europe/Paris", not "Mars/Base"'],
      [{ timezone: 'UTC' }, 'did you mean "timeZone"'],
    ])('refuses bad options (%#) each time', async (options, message) => {
      for (let i = 0; i < 2; i++) {
        await expect(render('page', DATA, options)).rejects.toMatchObject({
          name: 'TypeError',
          message: expect.stringContaining(message),
        })
      }
      expect(await render('page', DATA)).toBe('1,234.5 12:00')
    })
  })
})

test.each([
  ['de_DE', '1.234,5 März'],
  ['de_DE.UTF-8', '1.234,5 März'],
  ['de_DE.ISO-8859-15@euro', '1.234,5 März'],
  ['zh_Hant_TW', '1,234.5 3月'],
  ['sr_RS', '1.234,5 март'],
  ['sr_RS@latin', '1.234,5 mart'],
  ['C.UTF-8', '1,234.5 March'],
])('the locale %s is read as POSIX means it, for an engine and for a render', (locale, expected) => {
  const call = ['{= 1234.5>>number =} {= "2026-03-01">>date("F") =}', {}]
  expect(new Engine({ locale }).renderString(...call)).toBe(expected)
  expect(engine.renderString(...call, { locale })).toBe(expected)
})

test.each(['de_', '_DE', 'de__DE', 'sd_IN@devanagari'])('the locale %s is refused, and not guessed at', (locale) => {
  expect(() => new Engine({ locale })).toThrow(`"locale" must be a language tag such as "en-GB", not "${locale}"`)
})

test('renders that wait side by side keep their own locale', async () => {
  const pages = [GERMAN, undefined].map((options) => engine.renderAsync('page', { ...DATA, n: tick(1234.5) }, options))
  expect(await Promise.all(pages)).toEqual(['1.234,5 13:00', '1,234.5 12:00'])
})

test('a locale is checked once, and a flood of others does not stay in memory', () => {
  const asked = vi.spyOn(Intl, 'getCanonicalLocales')
  onTestFinished(() => asked.mockRestore())
  const use = (locale) => engine.renderString('', {}, { locale })
  const timesAsked = () => asked.mock.calls.filter(([tag]) => tag === 'fr-CH').length
  use('fr-CH')
  use('fr-CH')
  expect(timesAsked()).toBe(1)
  for (let i = 0; i < 3000; i++) use(`en-x-${i}`)
  use('fr-CH')
  expect(timesAsked()).toBe(2)
})
