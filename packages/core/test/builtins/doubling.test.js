import { describe, expect, test } from 'vitest'
import { Engine } from '#core'
import { builtinModifiers } from '../../src/builtins/index.js'
import { nunjucksFilters } from '../../src/builtins/nunjucks/index.js'
import { Markup } from '../../src/runtime/values/markup.js'
import { collectWarnings } from '../support/warnings.js'

const limits = { outputBytes: 10_000, repeat: 10_000 }
const ROUNDS = 40

/** Sets `x` to the expression over and over, and gives the error that ends that. */
function feedBack(syntax, start, expression, options = { limits }) {
  const source = `{% set x = ${start} %}{% for i in range(${ROUNDS}) %}{% set x = ${expression} %}{% endfor %}`
  try {
    new Engine({ syntax, ...options }).renderString(source)
  } catch (error) {
    return error
  }
}

describe('doubling meets a limit', () => {
  test.each([
    ['django', 'x * x'],
    ['nunjucks', 'x * x'],
    ['nunjucks', 'x ** big'],
    ['nunjucks', 'big ** x'],
  ])('in the digits of a BigInt, in %s by %s', (syntax, expression) => {
    expect(feedBack(syntax, 'big', expression, { globals: { big: 3n } }).message).toContain('over 100000 digits')
  })

  test.each([
    ['django', '"ab"', 'x + x'],
    ['django', '"<b>"|safe', 'x + x'],
    ['django', '[1]', 'x + x'],
    ['django', '"ab"', 'x|add(x)'],
    ['django', '[1]', 'x|add(x)'],
    ['django', '"a"', 'x|replace("a", "aa")'],
    ['django', '"ab"', '[x, x]|join("")'],
    ['django', '"ab"', 'x|json'],
    ['django', '"ab"', '{a: x, b: x}|urlencode'],
    ['django', '"r"', '0|date(x.repeat(9000))'],
    ['nunjucks', '"ab"', 'x ~ x'],
    ['nunjucks', '"ab"', '[x, x] | sum'],
    ['nunjucks', '"ab"', 'x | dump'],
    ['nunjucks', '"ab"', 'x | replace(r/a/g, "$&$&")'],
    ...['django', 'nunjucks'].flatMap((syntax) => [
      [syntax, '"ab"', 'x.repeat(2)'],
      [syntax, '"ab"', 'x.concat(x)'],
      [syntax, '"ab"', 'x.padEnd(x.length * 2)'],
      [syntax, '"ab"', 'x.replaceAll("", x)'],
      [syntax, '"ab"', 'x.replace("a", "a$\'")'],
      [syntax, '"ab"', 'x.link(x)'],
      [syntax, '"ab"', '[x, x].join("")'],
      [syntax, '[1]', 'x.concat(x)'],
      [syntax, '[1]', '[x, x].flat()'],
    ]),
  ])('%s: from %s by %s', (syntax, start, expression) =>
    expect(feedBack(syntax, start, expression)).toMatchObject({
      code: 'limit',
      message: expect.stringContaining('is 10000'),
    }),
  )

  test.each([
    ...[...builtinModifiers().keys()].map((name) => ['django', name]),
    ...[...nunjucksFilters().keys()].map((name) => ['nunjucks', name]),
  ])('or does not happen, in %s with %s', (syntax, name) => {
    collectWarnings()
    const engine = new Engine({ syntax, limits })
    const x = 'www.a.com '.repeat(limits.outputBytes / 10 - 1)
    for (const input of ['x', '{a: x, b: x}']) {
      for (const args of ['', '(x)', '("a", x)', '(1, x, x)']) {
        let length = 0
        const measure = (result) => {
          length = typeof result === 'string' || result instanceof Markup ? `${result}`.length : 0
        }
        try {
          engine.renderString(`{{ measure(${input}|${name}${args}) }}`, { x, measure })
        } catch (error) {
          expect(['limit', 'invalid-call', 'unsafe-context']).toContain(error.code)
        }
        expect(length, `${input}|${name}${args}`).toBeLessThan(1.5 * x.length)
      }
    }
  })

  test.each([
    ['django', 'x + x', 'an eighth'],
    ['nunjucks', 'x.replaceAll("a", "aa")', 'limits.repeat'],
    ['django', '[x, x]|trim', 'too long to be one text'],
    ['nunjucks', '[x, x] | string', 'too long to be one text'],
  ])('well below the size of the heap, in %s by %s', (syntax, expression, reason) => {
    expect(feedBack(syntax, '"ab"', expression, {}).message).toContain(reason)
  })

  test.each([
    ['django', '[x, x]', ['{{ x|json }}', '<script>f({{ x }})</script>', '{{ {a: x}|urlencode }}']],
    ['django', 'x + x', ['{{ x|json }}', '<a onclick="f({{ x }})">', '{{ x }}', '{{ x|classes }}', '{{ x|join("") }}']],
    ['nunjucks', '[x, x]', ['{{ x | dump }}', '{{ x }}']],
    ['nunjucks', 'x.concat(x)', ['{{ x | dump }}', '{{ x | join }}']],
  ])('a long text in a list that is doubled is not written out, in %s by %s', (syntax, expression, uses) => {
    const text = 'a'.repeat(2 ** 22)
    for (const use of uses) {
      const source = `{% set x = [text] %}${`{% set x = ${expression} %}`.repeat(12)}${use}`
      expect(() => new Engine({ syntax }).renderString(source, { text }), use).toThrow(
        expect.objectContaining({ code: 'limit', message: expect.not.stringContaining('too long for a string') }),
      )
    }
  })

  test.each([
    ['django', ['x', 'x + ""', 'x|json', 'x|join("")', 'x|classes', '{a: x}|urlencode', 'x.flat(99)', 'x.join()']],
    ['nunjucks', ['x', 'x ~ ""', 'x | dump', 'x | join', 'x | string', 'x.toString()', '{}[x]']],
  ])('a list that holds the same list twice at each level is not written out in %s', (syntax, uses) => {
    for (const use of uses) {
      const source = `{% set x = [1] %}${'{% set x = [x, x] %}'.repeat(ROUNDS)}{{ ${use} }}`
      expect(() => new Engine({ syntax }).renderString(source), use).toThrow(expect.objectContaining({ code: 'limit' }))
    }
  })
})

test.each(['x == "a"', 'x != 1', 'x < 1', 'x * 2', '1 - x', 'x % x', '-x'])(
  '%s meets a limit on a list that was doubled, in nunjucks',
  (expression) => {
    const source = `{% set x = [1] %}{% for i in range(${ROUNDS}) %}{% set x = [x, x] %}{% endfor %}{{ ${expression} }}`
    expect(() => new Engine({ syntax: 'nunjucks' }).renderString(source)).toThrow(/too many times over/)
  },
)
