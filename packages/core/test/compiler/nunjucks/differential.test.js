import fc from 'fast-check'
import { expect, test } from 'vitest'
import { engineFor } from '../../support/render.js'
import { data, expression, family, page, spacing } from './generators.js'
import { oracleFor, render } from './oracle.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 150)
const seed = Number(process.env.FUZZ_SEED ?? 1)

const promised = () => Object.fromEntries(Object.entries(data()).map(([name, value]) => [name, Promise.resolve(value)]))

/** What Nunjucks cannot render is no one's view, and is drawn again. Too many of those fail the test. */
function agrees(name, templates, options = fc.constant({})) {
  const property = fc.asyncProperty(templates, options, async (files, chosen) => {
    let expected
    try {
      expected = oracleFor(files, chosen).render('page', data())
    } catch {
      fc.pre(false)
    }
    expect(await render(files, data, chosen)).toBe(expected)
    expect(await engineFor(files, { syntax: 'nunjucks', ...chosen }).renderAsync('page', promised())).toBe(expected)
  })
  test(`${name} agree with Nunjucks`, () => fc.assert(property, { numRuns, seed, maxSkipsPerRun: 1 }), 3_600_000)
}

agrees(
  'expressions',
  expression.map((value) => `{{ ${value} }}|{% if ${value} %}true{% endif %}`),
)
agrees('scopes, loops, macros, imports and includes', page, fc.record({ autoescape: fc.boolean() }))
agrees('families of templates', family)
agrees(
  'white space and line ends',
  spacing,
  fc.record({ trimBlocks: fc.boolean(), lstripBlocks: fc.boolean() }, { noNullPrototype: true }),
)
