import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analyse, resolveFamily, textOf } from '#internal'
import { fuzz } from '../support/fuzzing.js'
import { engineFor } from '../support/render.js'

function analysisOf(engine) {
  const file = engine.catalog.named('page')
  return analyse(resolveFamily(engine.catalog.parsed(file), undefined, engine.catalog.filesFor(file), []).body)
}

/** The tag that makes the variable which the last mention of `x` reads. */
function originOfX(templates) {
  const read = analysisOf(engineFor(templates)).reads.findLast(({ variable }) => variable.name === 'x')
  return read.binding && textOf(read.binding.definitions[0].statement.span)
}

test.each([
  ['{> block a <}{> set x = 5 <}{> /block <}{= x =}', '{> set x = 5 <}'],
  ['{> for i in a <}{> empty <}{> set x = 5 <}{> /for <}{= x =}', '{> set x = 5 <}'],
  ['{> for i in a <}{> set x = 5 <}{> /for <}{= x =}', undefined],
  ['{> for i in a <}{> set x = x + i <}{> /for <}{= x =}', '{> set x = x + i <}'],
  ['{> set x = 1 <}{> with y=1 <}{> set x = 2 <}{= x =}{> /with <}', '{> set x = 1 <}'],
  ['{= x =}{> set x = 1 <}', undefined],
  ['{> with x=x <}{> /with <}', undefined],
  ['{> set x = 1 <}{> macro m() <}{= x =}{> /macro <}', undefined],
  ['{> macro m() <}{= x() =}{> /macro <}{> macro x() <}{> /macro <}', '{> macro x() <}'],
  ['{> macro m(x, y=x) <}{> /macro <}', '{> macro m(x, y=x) <}'],
  ['{= x =}{> props x <}', '{> props x <}'],
])('in %s, x comes from %s', (page, origin) => {
  expect(originOfX(page)).toBe(origin)
})

test("a child's block sees the variables where its parent puts it", () => {
  const base = '{> for x in xs <}{> block row <}{> /block <}{> /for <}'
  expect(originOfX({ base, page: '{> extends "base" <}{> block row <}{= x =}{> /block <}' })).toBe('{> for x in xs <}')
})

/** Templates in which every tag runs once. `#` becomes a number that no other tag has. */
const name = fc.constantFrom('a', 'b', 'c')
const around = (open, close, body) =>
  fc.tuple(name, body).map(([n, inner]) => `{> ${open(n)} <}${inner}{> /${close} <}`)
const { body: template } = fc.letrec((tie) => ({
  body: fc.array(tie('statement'), { maxLength: 4 }).map((parts) => parts.join('')),
  statement: fc.oneof(
    { depthSize: 'small' },
    name.map((n) => `[#:{= ${n} ?? 0 =}]`),
    name.map((n) => `{> set ${n} = # <}`),
    name.map((n) => `{> firstof # as ${n} <}`),
    around((n) => `for ${n} in [#]`, 'for', tie('body')),
    around(() => 'for i in [] <}{> empty', 'for', tie('body')),
    around((n) => `with ${n}=#`, 'with', tie('body')),
    around(() => 'do 1 times', 'do', tie('body')),
    around(() => 'if True', 'if', tie('body')),
    around(() => 'block b#', 'block', tie('body')),
    around(() => 'component "box"', 'component', tie('body')),
  ),
}))

test('each name is bound to the variable that a render reads', () => {
  const agrees = async (shape) => {
    let count = 0
    const page = shape.replaceAll('#', () => ++count)
    const engine = engineFor({ page, box: '{= slot =}' })
    const shown = new Map([...engine.render('page').matchAll(/\[(\d+):(\d+)\]/g)].map(([, id, value]) => [id, value]))
    for (const { variable, binding } of analysisOf(engine).reads) {
      const id = /\[(\d+):\{= $/.exec(page.slice(0, variable.span.start))[1]
      const values = binding?.definitions.map((one) => /\d+/.exec(textOf(one.statement.span))[0]) ?? ['0']
      expect(values).toContain(shown.get(id))
    }
  }
  return fuzz(template, agrees)
})
