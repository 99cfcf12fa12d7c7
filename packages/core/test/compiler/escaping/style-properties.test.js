import fc from 'fast-check'
import { expect } from 'vitest'
import { awkward, switches } from './generators.js'
import { inAttribute, inText, placed, property, render } from './property.js'

const CSS_PIECES = ['!important', 'u', 'rl(', ')', '(', '*', '/', ';', ',', ' < 1', 'a: b', '\n', 'body']
const piece = fc.oneof(
  awkward,
  fc.array(fc.constantFrom(...CSS_PIECES), { maxLength: 3 }).map((all) => all.join('')),
)
const data = fc.tuple(fc.record({ a: piece, b: piece, c: piece }), switches).map(([a, b]) => ({ ...a, ...b }))

/** Style with each escape, string and comment as one letter. */
const tokensOf = (css) => css.replace(/\\(?:[\da-f]+ |.)|"(?:\\.|[^"\\\n\f])*"|'[^'\n\f]*'|\/\*.*?\*\//gs, '_')

function expectPlain(tokens) {
  expect(tokens.replace(/! *important/gi, '')).not.toMatch(/[{}"'\\!@[\]]|\/\*|url\(/i)
  expect(tokens.split('(').length).toBe(tokens.split(')').length)
}

const between = (start, end) => (html) => inText(html).slice(start.length, -end.length)
const inSheet = (start, texts, end) => [`<style id>${start}§${end}</style>`, texts, between(start, end)]

property(
  'nothing ends a declaration in a style',
  placed([
    ['<style id>§</style>', ['z', ' ', '/ ', ' *', '#', '%', '"z"'], inText],
    ['<a id style="z:§">', ['z', ' ', '/ ', ' *', '&', "'z'"], inAttribute],
    ['<style id>"§"</style>', ['z', ';', '/*', '\\\\'], inText],
    ['<style id>/*§ */</style>', ['z', ';', '"', '*'], inText],
    inSheet('a{z:', ['z', ' ', '/ ', '#'], '}'),
    inSheet('@media ', ['z', ' ', ', '], '{}'),
  ]),
  data,
  ({ source, found }, given) => {
    const tokens = tokensOf(found(render(source, given)))
    expectPlain(tokens)
    expect(tokens).not.toContain(';')
  },
)

property(
  'whole declarations stay in their block, and load nothing',
  placed([['<a id style="§">', ['z:1;', ' ', ';'], inAttribute], inSheet('a{', ['z:1;', ' ', ';'], '}')]),
  data,
  ({ source, found }, given) => {
    for (const declaration of tokensOf(found(render(source, given))).split(';')) expectPlain(declaration)
  },
)

const unescaped = (css) => css.replace(/\\([\da-f]+) /g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)))

property(
  "a value in a selector's name is a part of that name",
  placed([
    inSheet('.u-', ['z', '-', '1'], '{}'),
    inSheet('@media z{a{} #', ['z', '-'], ',b{}}'),
    inSheet('a{z:1;&.', ['z'], '{}}'),
  ]),
  data,
  ({ source, read, found }, given) => {
    const name = found(render(source, given))
    expect(tokensOf(name)).toMatch(/^[\w\u00a0-\uffff-]*$/)
    expect(unescaped(name)).toBe(read(given))
  },
)
