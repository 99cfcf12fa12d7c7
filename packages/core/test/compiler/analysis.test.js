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

test("a variable that Nunjucks sets in a loop's else ends with the loop, in the analysis as in the render", () => {
  const engine = engineFor('{% for i in [] %}{% else %}{% set x = 5 %}{% endfor %}[{{ x }}]', { syntax: 'nunjucks' })
  expect(engine.render('page')).toBe('[]')
  expect(analysisOf(engine).reads.at(-1)).toMatchObject({ variable: { name: 'x' }, binding: undefined })
})

test.each([
  '{> set n = 0 <}{> set s <}{> for i in [1, 2] <}{> set n = n + i <}{> /for <}{> /set <}',
  '{> set n = 0 <}{> set s <}{> with a=3 <}{> set n = a <}{> /with <}{> /set <}',
  '{> set s <}{> firstof 3 as n <}{> /set <}',
])('a fragment sees what a captured body has set, as the page does: %s', (before) => {
  const engine = engineFor(`${before}{> block b <}{= n =}{> /block <}`)
  expect([engine.render('page'), engine.render('page', {}, { block: 'b' })]).toEqual(['3', '3'])
})

test("a fragment keeps the variables that a macro's computed include may read", () => {
  const macro = '{% set _a = 3 %}{% macro m(name) %}{% include name %}{% endmacro %}'
  const engine = engineFor(
    { page: `${macro}{% block b %}{{ m("row") }}{% endblock %}`, row: '{{ _a }}' },
    { syntax: 'nunjucks' },
  )
  expect([engine.render('page'), engine.render('page', {}, { block: 'b' })]).toEqual(['3', '3'])
})

test.each([
  ['nunjucks', '{% set _a = 3 %}', '{{ _a }}'],
  ['django', '{% macro three() %}3{% endmacro %}', '{{ three() }}'],
])("an imported macro's computed include sees what its file defines, in %s", (syntax, definition, row) => {
  const lib = `${definition}{% macro m(name) %}{% include name %}{% endmacro %}`
  expect(engineFor({ page: '{% from "lib" import m %}{{ m("row") }}', lib, row }, { syntax }).render('page')).toBe('3')
})
