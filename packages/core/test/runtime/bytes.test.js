import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Library } from '#core'
import { engineFor } from '../support/render.js'

test('bytes are the UTF-8 of the string, for any text and value', async () => {
  const unit = fc.oneof(
    fc.constantFrom(...'<>&"\'a \0\x7f\x80\u07ff\u0800\uffff', '😀', '\ud800', '\udfff'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  const text = fc.string({ unit, maxLength: 300, size: 'max' })
  const value = fc.oneof(
    text,
    fc.string(),
    fc.integer(),
    fc.integer().map((cents) => cents / 100),
    fc.constantFrom(-0, 2 ** 31, 2 ** 32 + 0.5, 0.07, 1.1, 1e21),
    fc.double(),
    fc.maxSafeInteger(),
    fc.boolean(),
    fc.constant(null),
  )
  const property = fc.asyncProperty(text, value, async (written, x) => {
    const engine = engineFor(
      `${written.replace(/[{<]/g, '')}|{= x =}|{= x>>safe =}|<a title="{= x =}" href="{= x =}?{= x =}">`,
    )
    // The async form joins strings, and shares no code with the buffer.
    const expected = await engine.renderAsync('page', { x })
    expect(engine.renderBytes('page', { x }).toString('hex')).toBe(Buffer.from(expected).toString('hex'))
    expect(engine.render('page', { x })).toBe(expected)
  })
  await fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a page may be larger than the buffer, and so may its text or one value', async () => {
  const engine = engineFor(
    `{> for x in xs <}<p>é{= x =}</p>{> /for <}${'long é'.repeat(400_000)}{= big =}{= big>>safe =}.`,
  )
  const data = { xs: Array.from({ length: 150_000 }, (_, i) => (i % 2 ? i : `<${i}😀`)), big: '"😀'.repeat(500_000) }
  const expected = await engine.renderAsync('page', data)
  expect(engine.renderBytes('page', data).equals(Buffer.from(expected))).toBe(true)
  expect(engine.render('page', data) === expected).toBe(true)
})

test('a render that is not ASCII may nest in one that is, and the other way round', () => {
  const library = new Library().registerModifier('size', (x) => engine.render('inner', { x }).length)
  const engine = engineFor({ page: '{= a =}{= b>>size =}', inner: '{= x =}' }, { libraries: [library] })
  expect([engine.render('page', { a: 'é', b: 'ab' }), engine.render('page', { a: 'a', b: 'éé' })]).toEqual(['é2', 'a2'])
})

test('renders may nest or throw, and leave earlier results as they are', () => {
  const library = new Library().registerModifier('nested', (x) => engine.renderBytes('inner', { x }).toString())
  const engine = engineFor({ page: 'a{= x>>nested =}b', inner: '[{= x.y =}]' }, { libraries: [library] })
  const first = engine.renderBytes('page', { x: { y: 'first' } })
  expect(() => engine.renderBytes('page', { x: {} })).toThrow(/has no "y"/)
  const second = engine.renderBytes('page', { x: { y: 2 } })
  expect([String(first), String(second)]).toEqual(['a[first]b', 'a[2]b'])
})
