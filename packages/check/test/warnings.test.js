import { describe, expect, test } from 'vitest'
import { engineFor } from '../../core/test/support/render.js'
import { checkTemplates } from '../src/check.js'

function findings(source, name = 'page.ptm', more = {}) {
  const { catalog } = engineFor({ [name]: source, ...more })
  return checkTemplates(catalog, [name]).findings.map(({ severity, error }) => `${severity} ${error.message}`)
}

const warning = (column, words) => [expect.stringMatching(new RegExp(`^warning \\S+:1:${column}: .*${words}`))]

describe('a template that is legal and probably wrong', () => {
  test.each([
    ['{> if order.items <}{> /if <}', 7, 'write order\\["items"\\]'],
    ['{> if a and not order.items.length <}{> /if <}', 17, 'gives its entries'],
    ['{= 1 if order.items>>length > 0 =}', 9, 'gives its entries'],
    ['{> for line in order.items <}{> /for <}', 16, 'gives its entries'],
    ['<a href="/?{= query =}">', 12, 'encoded as one value'],
    ['<a href="/?a=1&amp;{= rest.query =}&b=2">', 20, 'encoded as one value'],
    ['<script>f({= on>>yesno=>"true,false" =})</script>', 11, 'a string in quotes'],
    ['<a @click="f({= on>>yesno =})">', 14, 'a string in quotes'],
    ['{> for x in xs <}{> if loop.last <}{> /if <}{> /for <}', 24, 'write forloop.last'],
    ['{> for x in xs <}{= loop.index ?? 0 =}{> /for <}', 21, 'write forloop.counter'],
    ['{= at>>date=>"YYYY-MM-DD" =}', 14, '"YY" prints one twice'],
    ['{= at>>date("H:mm") =}', 13, '"mm" prints one twice'],
    ['{> set href = "/books/{= id =}" <}', 15, 'a print inside quotes is only text'],
    ['a<script src="{= url =}" />', 2, 'write <script …></script>'],
  ])('%s', (source, column, words) => {
    expect(findings(source)).toEqual(warning(column, words))
  })

  test.each([
    '{> for k, v in order.items <}{> /for <}{> if order["items"] <}{= order.items>>length =}{> /if <}',
    '<a href="/?q={= q =}&{= key =}=1&{= rest>>urlencode =}">Tom &amp;{= x =}?{= x =}</a>',
    '<script>f("{= on>>yesno =}")</script>{= on>>yesno =}',
    '{= loop.last =}{> for loop in xs <}{= loop.last =}{> /for <}{> for x in xs <}{= loop.name =}{> /for <}',
    '{= at>>date=>"Y-m-d H:i" =}{= at>>date=>"full" =}{= at>>date=>"SHORT_DATE_FORMAT" =}',
    '<svg><script href="a.js"/></svg><!-- <script /> --><script src="a" /></script>{# <script /> #}',
  ])('%s draws no warning', (source) => {
    expect(findings(source)).toEqual([])
  })

  test("items is Django's own habit in its spelling", () => {
    expect(findings('{% for pair in order.items %}{% endfor %}', 'page.dtl')).toEqual([])
  })

  test('a slot that its component never shows', () => {
    const page = '{> component "card" <}{> slot fooot <}a{> /slot <}{> /component <}'
    const check = (card) => findings(page, 'page.ptm', { 'card.ptm': card })
    expect(check('{= slots.foot =}')).toEqual(warning(1, 'shows no slot "fooot"; did you mean "foot"'))
    for (const card of ['{= slots.fooot =}', '{= slots[name] =}', '{> include name <}']) expect(check(card)).toEqual([])
  })

  test('a partial is judged where it lands', () => {
    expect(findings('<script>{> include "part" <}</script>', 'page.ptm', { 'part.ptm': '{= a>>yesno =}' })).toEqual(
      warning(1, 'in quotes'),
    )
  })
})

test('a fault in a macro of an imported file is an error', () => {
  const lib = '{> macro m(a) <}<script>/{= a =}/</script>{> /macro <}'
  expect(findings('{> import "lib" as lib <}', 'page.ptm', { 'lib.ptm': lib })).toEqual([
    expect.stringMatching(/^error lib.ptm:1:26: .*regular expression/),
  ])
})

describe("a print whose output differs in kind from Nunjucks's", () => {
  test.each([
    ['<script>const a = {{ a }}</script>', 19, 'here it is JSON'],
    ['<a onclick="f({{ a }})">', 15, 'here it is JSON'],
    ['<script>el.innerHTML = "{{ a }}"</script>', 25, 'bound for innerHTML'],
    ['<a href="/?q={{ a }}">', 14, 'percent-encoded'],
    ['<style>{{ css }}</style>', 8, 'cannot add a rule'],
    ['<p style="{{ css }}">', 11, 'cannot add a rule'],
    ['<p style="background: {{ "url(" ~ a ~ ")" }}">', 23, 'or a url'],
    ['<iframe srcdoc="{{ a }}"></iframe>', 17, 'here it is text'],
    ['{% macro m(a) %}<script>f({{ a }})</script>{% endmacro %}', 27, 'here it is JSON'],
    ['{{ a | uper }}', 8, 'no library has the filter or test "uper"; did you mean "upper"'],
  ])('%s', (source, column, words) => {
    expect(findings(source, 'page.njk')).toEqual(warning(column, words))
  })

  test('any other is not listed', () => {
    const script =
      '<script>f({{ a | dump | safe }}, {{ a | length }}, "{{ a | e }}"){% for x in xs %};f({{ loop.index }}){% endfor %}</script>'
    expect(
      findings(`${script}<a href="/{{ a }}?q={{ a | urlencode }}" onclick="f('{{ a }}')">{{ a }}</a>`, 'page.njk'),
    ).toEqual([])
  })
})

test.each([
  ['<main>{> block main <}{> /block <}</main>', warning(1, 'never prints "body"')],
  ['<main>{= body =}</main>', []],
  ['{> include "part" <}', []],
  ['{> include chosen <}', []],
  ['{> set text = body>>striptags <}{= text =}', []],
])('the layout %s', (layout, expected) => {
  const { catalog } = engineFor({ page: 'a', layout, part: '{= body =}' }, { layout: 'layout' })
  const found = checkTemplates(catalog, ['page']).findings
  expect(found.map(({ severity, error }) => `${severity} ${error.message}`)).toEqual(expected)
})

describe('what the escaping stage doubts', () => {
  const reported = (templates, options, flags) => {
    const { catalog } = engineFor(templates, { syntax: 'nunjucks', ...options })
    const report = checkTemplates(catalog, Object.keys(templates), flags)
    return report.findings.map(({ severity, error }) => `${severity} ${error.message}`)
  }
  const COMPATIBLE = { escaping: 'compatible' }

  test('a place that cannot be known is an error, and under the compatible profile a warning', () => {
    const page = '{% if a %}<script>{% endif %}{{ x }}'
    expect(reported({ page })).toEqual([expect.stringMatching(/^error page:1:1: /)])
    expect(reported({ page }, COMPATIBLE)).toEqual(warning(30, 'cannot be known.*in a script or in text'))
  })

  test('a partial is judged where it lands, and a macro where it is written', () => {
    const part = 'a <!{{ x }}'
    expect(reported({ page: '<script>{% include "part" %}</script>', part }, COMPATIBLE)).toEqual([])
    const macros = `{% macro m() %}${part}{% endmacro %}`
    expect(reported({ page: '{% import "macros" as a %}', macros }, COMPATIBLE)).toEqual(warning(20, 'cannot be known'))
  })

  test.each([[{}], [COMPATIBLE]])('a raw print is listed on request, with %j', (options) => {
    const page = '{{ a }}<b title="{{ x | safe }}">'
    expect(reported({ page }, options)).toEqual([])
    expect(reported({ page }, options, { raw: true })).toEqual(warning(18, "printed raw in an attribute's value"))
  })

  test.each([
    ["{% set a = 'colspan=' ~ n %}<td {{ a }}>", 33],
    ["{% set a = 'colspan=' + n %}<td {{ a }}>", 33],
    ["{% set a = 'onclick=f()' %}<td {{ a }}>", 32],
  ])('%s would be refused when it is rendered', (page, column) => {
    expect(reported({ page })).toEqual(warning(column, 'will be refused'))
    expect(reported({ page }, COMPATIBLE)).toEqual([])
  })

  test('attributes that are spelled out are not', () => {
    expect(reported({ page: "{% set a = 'colspan=2' if b %}<td {{ a }} {{ c }}>" })).toEqual([])
  })
})

describe('a component with a required prop', () => {
  const card = { 'card.ptm': '{> props title: string, note?: string, ...rest <}{= title =}' }

  test('that is misspelt draws a warning', () => {
    expect(findings('{> component "card" titel="a" /<}', 'page.ptm', card)).toEqual(warning(21, 'did you mean "title"'))
  })

  test.each(['{> component "card" title=a titel=b /<}', '{> component "card" ...a /<}', '{> component name /<}'])(
    '%s draws none',
    (source) => expect(findings(source, 'page.ptm', card)).toEqual([]),
  )
})

test('a file that is saved with a fault while it is being checked does not end the check', () => {
  const check = (soundReads) => {
    let reads = 0
    const loader = () => ({ source: ++reads > soundReads ? '{> if' : '{> push "a" <}{> /push <}' })
    return () => checkTemplates(engineFor({}, { loader }).catalog, ['page.ptm'])
  }
  for (const soundReads of [1, 2, 3, 4]) expect(check(soundReads)).not.toThrow()
})
