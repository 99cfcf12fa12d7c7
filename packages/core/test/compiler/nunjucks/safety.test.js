import { describe, expect, test } from 'vitest'
import { checkTemplates } from '../../../../check/src/check.js'
import { engineFor } from '../../support/render.js'
import { expectSame, failure, render } from './oracle.js'

describe('what leads out of the data', () => {
  const data = { f() {}, o: {}, xs: [], s: '', key: 'constructor', Object }

  test.each([
    'range.constructor("return 1")()',
    'f.constructor("return 1")()',
    'f[key]("return 1")()',
    's.trim.constructor("return 1")()',
    'cycler(1).next.constructor("return 1")()',
    'joiner().constructor("return 1")()',
    'r/a/.constructor.constructor("return 1")()',
    'm.constructor("return 1")()',
    'm().constructor.constructor("return 1")()',
    'o.toString.constructor("return 1")()',
    'o.valueOf().__proto__.valueOf()',
    'o.__lookupGetter__("__proto__")',
    'o.__defineGetter__("a", f)',
    'f.call(o)',
    'Object.getPrototypeOf(f)',
    '([f] | groupby("constructor") | list | first).key()',
    'constructor("return 1")',
  ])('%s is out of reach', async (value) => {
    expect((await failure(`{% macro m() %}{% endmacro %}{{ ${value} }}`, data)).code).toBe('invalid-call')
  })

  test('a literal sets no prototype', async () => {
    expect(await render('{{ { "__proto__": { a: 1 } }.a }}{% set __proto__ = { b: 1 } %}{{ b }}')).toBe('')
  })
})

describe('the data', () => {
  const data = () => ({ xs: [2, 1], o: { xs: [1] }, map: new Map(), at: new Date(0), name: 'push', Object })

  test.each([
    'xs.push(1)',
    'xs[name](1)',
    'xs.sort()',
    'o.xs.pop()',
    '[xs][0].reverse()',
    '(xs | default([])).shift()',
    '(1, xs).splice(0)',
    'xs.valueOf().fill(0)',
    '([o] | first).xs.unshift(1)',
    '[1].forEach(xs.push, xs)',
    'map.set(1, 2)',
    'at.setTime(1)',
    'Object.assign(o, { a: 1 })',
  ])('is not changed by %s', async (value) => {
    const given = data()
    await failure(`{{ ${value} }}`, given)
    expect(given).toEqual(data())
  })

  test('is not changed by set, nor through a copy', async () => {
    const given = data()
    expect(
      await render('{% set xs = xs.slice() %}{% set _ = xs.push(3) %}{{ xs }} {{ (o.xs | list).pop() }}', given),
    ).toBe('2,1,3 1')
    expect(given).toEqual(data())
  })
})

test.each([
  ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', 'includeDepth'],
  ['{% include "page" %}', 'includeDepth'],
  ['{% import "page" as page %}{{ page.a }}{% set a = page %}', 'includeDepth'],
  ['{% for i in range(1001) %}{% endfor %}', 'repeat'],
  ['{% set xs = [1] %}{% for i in xs %}{% set _ = xs.push(i) %}{% endfor %}', 'repeat'],
  ['{% for i in { length: 1001 } %}{% endfor %}', 'repeat'],
  ['{% set a %}{% for i in range(999) %}{{ "a" | center(999) }}{% endfor %}{% endset %}', 'outputBytes'],
  [`{{ ${'('.repeat(300)}1${')'.repeat(300)} }}`, 'nesting'],
  [`{{ 1${' | abs'.repeat(300)} }}`, 'nesting'],
])('%.80s meets limits.%s', async (page, limit) => {
  const error = await failure(page, {}, { limits: { repeat: 1000, outputBytes: 100_000 } })
  expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining(`limits.${limit}`) })
})

describe('data that a filter puts into a safe string', () => {
  const MACRO = '{% macro m() %}<b>x y</b>{% endmacro %}'
  const data = () => ({ s: '<img>', n: 5 })
  const findings = (page) =>
    checkTemplates(engineFor(page, { syntax: 'nunjucks' }).catalog, ['page']).findings.map(({ error }) => error.message)

  test.each([
    ['{{ m() | replace("x", s) }}', '<b>&lt;img&gt; y</b>'],
    ['{{ m() | trim | replace("x", "(" ~ s) }}', '<b>(&lt;img&gt; y</b>'],
    ['{{ m() | replace("x", [s]) }}', '<b>&lt;img&gt; y</b>'],
    ['{{ m() | truncate(4, true, s) }}', '<b>x&lt;img&gt;'],
  ])('is escaped in %s, and listed by the check', async (print, expected) => {
    expect(await render(MACRO + print, data)).toBe(expected)
    expect(findings(MACRO + print)).toEqual([expect.stringContaining('here it is escaped')])
  })

  test('is no code in a script', async () => {
    expect(await render('<script>{{ "f(x)" | safe | replace("x", s) }}</script>', { s: 'g()' })).toBe(
      '<script>"f(g())"</script>',
    )
  })

  test.each([
    '{{ m() | replace("x", "<br>") }} {{ m() | replace("x", "<br>" if n else "") }} {{ m() | truncate(4, true, "<br>") }}',
    '{{ m() | replace("x", s | safe) }} {{ m() | replace("x", s) | trim | safe }} {{ "x" | replace("x", s) }}',
  ])('is as in Nunjucks in %s', async (prints) => {
    await expectSame(MACRO + prints, data)
    expect(findings(MACRO + prints)).toEqual([])
  })

  test('is escaped once after a regular expression, and not at all in a text page', async () => {
    await expectSame(`${MACRO}{{ m() | replace(r/x/, s) }}{{ m() | replace("x", n) }}`, data)
    await expectSame(`${MACRO}{{ m() | replace("x", s) }}`, data, { autoescape: false })
  })

  test('the check lists an include that would fail if it ran', () => {
    expect(findings('{% if a %}{% include "gone" %}{% endif %}')).toEqual([
      expect.stringContaining('page:1:22: no template "gone"'),
    ])
  })
})

describe('a javascript: URL', () => {
  const MACRO = '{% macro link(to) %}<a href="{{ to.href | default("#") }}">{{ to.href }}</a>{% endmacro %}'
  const data = () => ({ url: 'javascript:f()', call: 'f()' })

  test.each([
    `{{ link({ href: "javascript:go('<')" }) }}`,
    '{% set back = "javascript:f()" %}{{ link({ href: back }) }}{{ back === url }}{{ back.length }}{{ back | upper }}',
    '<a href="{{ missing | default("javascript:f()") }}">{{ url in ["javascript:f()"] }}',
    '{{ link({ href: url | safe }) }}',
  ])('is kept where the template vouches for it: %s', (page) => expectSame(MACRO + page, data))

  test.each([
    'url',
    '"javascript:" ~ call',
    '"javascript:x" | replace("x", call)',
    '["javascript:", call] | join',
    'url | escape',
    '"x" | safe | replace("x", url | escape)',
  ])('is blocked where data shapes it: %s', async (href) => {
    expect(await render(`${MACRO}{{ link({ href: ${href} }) }}`, data)).toContain('href="about:invalid#blocked"')
  })
})

describe("a macro's result inside a tag", () => {
  const MACRO =
    '{% macro attrs(all) %}\n{% for k, v in all %} {{ k }}{% if v !== true %}="{{ v }}"{% endif %}{% endfor %}\n{% endmacro %}'
  const PAGES = [
    '<a {{ attrs(all) | trim }} id="a">',
    '{% set held = attrs(all) %}<a{{ held }}>',
    '<a {{ attrs(all) | indent(2) }}>',
  ]

  describe.each(PAGES)('%j', (print) => {
    test.each([
      {},
      { hidden: true },
      { title: 'a "b" & c=d', 'data-a': '', hidden: true },
      { href: '/a?b=1&c=2', style: 'top: 0' },
    ])('is what Nunjucks gives for %j', (all) => expectSame(MACRO + print, () => ({ all })))

    test('has its URLs checked', async () => {
      expect(await render(MACRO + print, { all: { href: 'javascript:f()' } })).toContain('href="about:invalid#blocked"')
    })

    test.each([
      { onclick: 'f()' },
      { 'x-data': 'f()' },
      { 'a onclick=f() b': 'c' },
      { 'a onclick': 'f()' },
      { 'a><img': 'b' },
      { 'hidden autofocus': true },
    ])('refuses %j, and says what to write', async (all) => {
      expect(await failure(MACRO + print, { all })).toMatchObject({
        code: 'unsafe-context',
        message: expect.stringContaining('safe"'),
      })
    })
  })

  test('takes no attribute from a value without quotes', async () => {
    const page = '{% macro m() %}id="a" class={{ s }}{% endmacro %}<a {{ m() | trim }}>'
    expect((await failure(page, { s: 'b hidden' })).code).toBe('unsafe-context')
  })
})

describe('text that is not HTML', () => {
  const data = () => ({ n: 3, off: false, url: '/a.png?"' })

  test.each([
    'if (a<b) x={{ n }}; go()',
    'for (i=0;i<xs.length;i++) show(i, {{ off }}, () => 1)',
    'el.innerHTML = "<b>"; for (i=0;i<n;i++) get("{{ url }}")',
  ])('a script in a set block is escaped as in Nunjucks: %s', async (code) => {
    await expectSame(`{% set js %}${code}{% endset %}<script>{{ js | safe }}</script>`, data)
  })

  test('markup with a script in it keeps its places', async () => {
    const block = '<script>for(i=0;i<n;i++);</script><a onclick="f(a<b)" href="{{ url }}">'
    expect(await render(`{% set html %}${block}{% endset %}{{ html | safe }}`, { url: 'javascript:f()' })).toContain(
      '#blocked',
    )
  })

  test('"<" opens no tag in a text page', () => {
    const page =
      '{% macro to(a) %}<{{ a }}>{% endmacro %}{% set b %}<{{ a }}>{% endset %}{{ to(a) }}{{ b | safe }}{% include part %}'
    const engine = engineFor({ 'mail.txt.njk': page, 'part.njk': '<{{ a }}>' })
    expect(engine.render('mail.txt.njk', { a: 'a&@b.test', part: 'part.njk' })).toBe('<a&amp;@b.test>'.repeat(3))
  })

  test("a value in a feed's CDATA stays escaped", () => {
    const engine = engineFor({ 'feed.xml.njk': '<a><![CDATA[{{ a }}]]><![CDATA[{{ b | safe }}]]></a>' })
    expect(engine.render('feed.xml.njk', { a: '<p>]]>', b: '<p>' })).toBe(
      '<a><![CDATA[&lt;p&gt;]]&gt;]]><![CDATA[<p>]]></a>',
    )
  })
})
