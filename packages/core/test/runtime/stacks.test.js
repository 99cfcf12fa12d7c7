import fc from 'fast-check'
import { expect, test } from 'vitest'
import { engineFor } from '../support/render.js'

const piece = fc.constantFrom('', 'a', '0123456789', 'é', '€', '😀', '\ud83d', '\ude00', '<!', '>', ':')
const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''))

test('stacks are filled in as bytes just as they are in a string', () => {
  const engine = engineFor(
    '{= a>>safe =}{> stack "é" <}{= b>>safe =}{> stack "empty" <}{= c>>safe =}{> stack "é" <}{> push "é" <}{= d>>safe =}{> /push <}',
  )
  fc.assert(
    fc.property(fc.record({ a: text, b: text, c: text, d: text }), (data) => {
      expect(engine.renderBytes('page', data)).toEqual(Buffer.from(data.a + data.d + data.b + data.c + data.d))
    }),
    { seed: 26, numRuns: 500 },
  )
})

test('what stacks add counts against limits.outputBytes', () => {
  const page = '{> stack "a" <}{> stack "a" <}{> push "a" <}{= x =}{> /push <}'
  const engine = engineFor(page, { limits: { outputBytes: 400 } })
  expect(engine.renderBytes('page', { x: 'é'.repeat(100) })).toHaveLength(400)
  expect(() => engine.renderBytes('page', { x: 'é'.repeat(101) })).toThrow(/outputBytes/)
  expect(() => engine.render('page', { x: 'é'.repeat(101) })).toThrow(/outputBytes/)
})
