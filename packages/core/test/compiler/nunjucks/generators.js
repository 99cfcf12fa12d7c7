import fc from 'fast-check'

/*
 * Templates for comparing with Nunjucks. They keep clear of the differences that docs/from-nunjucks.md lists, each of
 * which has a case in differences.test.js.
 */

const pick = (words) => fc.constantFrom(...words.split(/\s+/))
const seriesOf = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''))

/** A template literal whose holes are arbitraries. */
const text = (strings, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values))

export const data = () => ({
  ...{ one: 1, two: 2, zero: 0, word: 'a<b', numeral: '3', blank: '', nil: null, yes: true, no: false },
  ...{ list: [3, 1, 2], empty: [], object: { a: 1, b: '<' }, set: new Set('pq'), map: new Map([['k', 1]]) },
  ...{ pairs: Object.entries({ c: 1, d: 2 }), x: 'X', top: 'T', twice: (value) => [value, value] },
})

const ATOM = pick(`0 1 2 7 2.5 "" "a" '1' "<i>" true false none one two zero word numeral blank nil yes no missing
  list empty object object.a object["b"] list[1] list.length word.length missing.a.b`)
const OPERATOR = pick('+ - * / // % ** ~ == != === !== < > <= >= and or')
const TEST = pick(`defined undefined none odd even number string mapping truthy falsy escaped callable
  divisibleby(2) sameas(1) gt(1) le(two)`)
const FILTER = pick(`abs default("d") default(5,true) length string upper trim int int(7) float round first safe escape
  join("-") replace("a","<") urlencode`)

export const { expression } = fc.letrec((tie) => {
  const inner = tie('expression')
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large', withCrossShrink: true },
      ATOM,
      { weight: 5, arbitrary: text`${inner} ${OPERATOR} ${inner}` },
      text`(${inner})`,
      text`not ${inner}`,
      text`${pick('- +')}${fc.oneof(ATOM, text`(${inner})`)}`,
      text`${inner} | ${FILTER}`,
      text`(${inner} is ${fc.constantFrom('', 'not ')}${TEST})`,
      text`(${inner} ${fc.constantFrom('in', 'not in')} ${pick('list word object [1,"a"]')})`,
      text`(${inner} if ${inner}${fc.oneof(fc.constant(''), text` else ${inner}`)})`,
      fc.oneof(text`[${inner}, ${inner}]`, text`{ k: ${inner} }.k`, text`twice(${inner})`, text`(${inner}, ${inner})`),
    ),
  }
})

const SOURCE = pick('list empty word object set map pairs missing two range(2) [7,8]')
const PAIRS = pick('object map pairs list word empty missing {}')
const LOOP = pick('index index0 revindex revindex0 first last length').map((key) => `loop.${key}`)

/** Statements that read the variables in `reads`, set those in `sets` and, inside a loop, those in `loopSets`. */
function statements({ reads, sets, loopSets = sets, leaves = [], wrappers = [] }, depth = 3, inLoop = false) {
  const read = fc.oneof(pick(reads), pick(reads), LOOP)
  // Never undefined, which Nunjucks takes for "not set".
  const value = fc.oneof(pick('1 "s" none false'), text`${read} ~ "+"`)
  const target = pick(inLoop ? loopSets : sets)
  const simple = [pick('a <i> &amp;'), text`{{ ${read} }}`, text`{{ ${read} }}`, text`{% set ${target} = ${value} %}`]
  if (depth === 0) return seriesOf(fc.oneof(...simple, ...leaves), 3)
  const inside = (loops) => statements({ reads, sets, loopSets, leaves, wrappers }, depth - 1, loops)
  const [body, pass] = [inside(inLoop), inside(true)]
  const plain = statements({ reads, sets, loopSets }, 0, inLoop)
  const compound = fc.oneof(
    text`{% if ${read} %}${body}{% ${pick('elif elseif')} ${pick('yes no')} %}${body}{% else %}${body}{% endif %}`,
    text`{% if ${pick('yes no')} %}${body}{% endif %}`,
    text`{% for i in ${SOURCE} %}${pass}{% endfor %}`,
    text`{% for j in ${SOURCE} %}${pass}{% endfor %}`,
    text`{% for item in ${SOURCE} %}{{ item }}{% else %}${pass}{% endfor %}`,
    text`{% for key, value in ${PAIRS} %}{{ key }}{{ value }}${pass}{% endfor %}`,
    text`{% set ${target} %}${plain}{% endset %}`,
    text`{% filter ${pick('upper trim safe')} %}${plain}{% endfilter %}`,
    text`{% switch ${pick('1 2 3 "1"')} %}{% case 1 %}${plain}{% case 2 %}${plain}{% default %}${plain}{% endswitch %}`,
    ...wrappers.map((wrap) => wrap(statements({ reads, sets: 'z', loopSets: 'z' }, 1))),
  )
  return seriesOf(fc.oneof(...simple, ...leaves, { weight: 4, arbitrary: compound }), 4)
}

const ARGUMENTS = fc.constantFrom('1', '1, 2', '1, 2, 3', 'p=4', '1, q=5', 'q=5, 6', '1, p=7', 'none, other=1')
const MACRO_BODY = statements({ reads: 'p q one z i top kept', sets: 'one x p' }, 2)
const macro = (name) => text`{% macro ${fc.constant(name)}(p, q="Q") %}(${MACRO_BODY}){% endmacro %}`
const maybeSet = (name) =>
  fc.constantFrom('', `{% set ${name} = 1 %}`, `{% if yes %}{% set ${name} = "<" %}{% endif %}`)

const library = text`${maybeSet('kept')}${macro('imported')}{% macro wrap() %}[{{ caller(${ARGUMENTS}) }}]{% endmacro %}`
const partial = statements({ reads: 'x y w i j top', sets: 'x y w', loopSets: 'w' }, 2)
const CONTEXT = fc.constantFrom('', ' with context', ' without context')
const head = text`${maybeSet('top')}{% from "library" import imported, wrap${CONTEXT} %}{% import "library" as all${CONTEXT} %}${macro('own')}`

const IN_PAGE = {
  reads: 'x y z i j top',
  sets: 'x y',
  leaves: [
    fc.oneof(
      text`{{ ${pick('own imported all.imported')}(${ARGUMENTS}) ${pick('|trim |length |safe')} }}`,
      text`{{ ${pick('own imported all.imported')}(${ARGUMENTS}) }}`,
      fc.constant('{% include "partial" %}'),
    ),
  ],
  wrappers: [(body) => text`{% call(p, q=9) ${pick('wrap all.wrap')}() %}{{ p }}{{ q }}${body}{% endcall %}`],
}
const body = statements(IN_PAGE)
const short = statements({ ...IN_PAGE, loopSets: 'z' }, 1)

export const page = fc.record({
  library,
  partial,
  page: text`${head}${body}{% block a %}${body}{% endblock %}${short}`,
})

const withSuper = text`${short}${fc.constantFrom('', '{{ super() }}', '{{ super() | upper }}', '{% for x in [5] %}{{ super() }}{% endfor %}')}${short}`
const override = (name) => fc.oneof(fc.constant(''), text`{% block ${fc.constant(name)} %}${withSuper}{% endblock %}`)
const quiet = statements({ reads: 'x y top', sets: 'x y' }, 1)
const child = (parent) => text`${quiet}{% extends ${parent} %}${quiet}${override('a')}${override('b')}${override('c')}`

export const family = fc.record({
  library,
  partial,
  base: text`${head}${short}{% block a %}${short}{% block b %}${short}{% endblock %}{% endblock %}{% for i in list %}{% block c %}${short}{% endblock %}{% endfor %}${short}`,
  middle: child(fc.constant('"base"')),
  page: child(fc.constantFrom('"base"', '"middle"', '"middle" if yes else "base"')),
})

const SPACE = seriesOf(fc.constantFrom(' ', '  ', '\t', '\n', '\r\n', '\u00a0', 'a'), 3)
const DASH = fc.constantFrom('', '', '-')
const tag = (content) => text`${SPACE}{%${DASH} ${fc.constant(content)} ${DASH}%}${SPACE}`

export const { spacing } = fc.letrec((tie) => {
  const inner = seriesOf(tie('spacing'), 2)
  const around = (open, close) => text`${tag(open)}${inner}${tag(close)}`
  return {
    spacing: fc.oneof(
      { maxDepth: 3, depthSize: 'large', withCrossShrink: true },
      text`${SPACE}{{${DASH}${fc.constantFrom('one', ' one ', '" "')}${DASH}}}${SPACE}`,
      text`${SPACE}{#${DASH} c ${DASH}#}${SPACE}`,
      tag('set y = 1'),
      around('if yes', 'endif'),
      text`${tag('if no')}${tag('else')}${inner}${tag('endif')}`,
      around('for i in [1, 2]', 'endfor'),
      around('filter upper', 'endfilter'),
      text`${around('set y', 'endset')}{{ y }}`,
      text`${around('macro m()', 'endmacro')}{{ m() }}`,
      text`${SPACE}{%${DASH} raw ${DASH}%}${SPACE}{{ a }}${SPACE}{% endraw %}${SPACE}`,
    ),
  }
})
