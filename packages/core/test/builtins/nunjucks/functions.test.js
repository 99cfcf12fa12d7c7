import { describe, expect, test, vi } from 'vitest'
import { Library } from '#core'
import { nunjucksFilters, nunjucksTests } from '../../../src/builtins/nunjucks/index.js'
import { engineFor, errorOf, renderAll } from '../../support/render.js'

const OPTIONS = { syntax: 'nunjucks' }

function rowWithMethod() {
  const called = vi.fn()
  const row = {
    name: 'Ada',
    remove() {
      return called('SOURCE')
    },
  }
  return { called, data: { row, rows: [row, row], by: 'remove', run: (f) => f() } }
}

describe('a key from the data reaches no function', () => {
  test.each([
    '"a" ~ row[by]',
    'row[by] + ""',
    '"a" ~ [row[by]]',
    '"x".replace("x", row[by])',
    '"x".concat(row[by])',
    '[1].map(row[by])',
    '[row[by]].join()',
    'row[by].call()',
    'row[by].toString()',
    'run(row[by])',
    'row[by] in "abc"',
    'row[row[by]]',
    'row[by] | dump',
  ])('%s', async (expression) => {
    const { called, data } = rowWithMethod()
    expect((await errorOf(`{{ ${expression} }}`, data, OPTIONS)).code).toBe('invalid-call')
    expect(called).not.toHaveBeenCalled()
  })

  const uses = (apply) => [
    `row[by] ${apply}`,
    `[row[by]] ${apply}`,
    ...['"x"', 'rows'].flatMap((value) =>
      ['K', '"x", K', '1, 1, K'].flatMap((args) =>
        ['by', 'row[by]'].map((key) => `${value} ${apply}(${args.replace('K', key)})`),
      ),
    ),
  ]

  test.each([
    ...[...nunjucksFilters().keys()].map((name) => `| ${name}`),
    ...[...nunjucksTests().keys()].map((name) => `is ${name}`),
  ])('through %s', (apply) => {
    const { called, data } = rowWithMethod()
    for (const expression of uses(apply)) {
      let outcome
      try {
        outcome = engineFor(`{{ "a" ~ (${expression}) }}`, OPTIONS).render('page', data)
      } catch (error) {
        expect(error.code, expression).not.toBe('syntax')
        outcome = error.message
      }
      expect(outcome, expression).not.toMatch(/SOURCE|native code/i)
    }
    expect(called).not.toHaveBeenCalled()
  })

  test("nor does a test's name", async () => {
    const wipe = vi.fn(() => true)
    const options = { ...OPTIONS, libraries: [new Library().registerModifier('wipe', wipe)] }
    expect((await errorOf('{{ [1] | select(by) }}', { by: 'wipe' }, options)).code).toBe('invalid-call')
    expect(wipe).not.toHaveBeenCalled()
    expect(await renderAll('{{ [1, 2] | select("wipe") | select(by) }}', { by: 'odd' }, options)).toBe('1')
  })
})

test('a template may test for such a function, and call it', async () => {
  const data = {
    formats: {
      unit: 'kg',
      weight(n) {
        return n + this.unit
      },
    },
    by: 'weight',
  }
  const page = '{% set f = formats[by] %}{% if f and f is callable %}{{ f(1) }} {{ formats[by](2) }}{% endif %}'
  expect(await renderAll(page, data, OPTIONS)).toBe('1kg 2kg')
})

test.each(['"a" ~ run', '"a" ~ [run]', '"a".concat(run)', '[run].join()'])(
  '%s prints no source',
  async (expression) => {
    expect((await errorOf(`{{ ${expression} }}`, rowWithMethod().data, OPTIONS)).code).toBe('invalid-call')
  },
)
