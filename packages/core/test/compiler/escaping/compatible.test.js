// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import nunjucks from 'nunjucks'
import { describe, expect, test } from 'vitest'
import { Engine, safe } from '#core'
import { wholePage } from '#internal'
import { engineFor, renderAll } from '../../support/render.js'
import { collectWarnings } from '../../support/warnings.js'
import { BLOCKED } from './spellings.js'

const OPTIONS = { syntax: 'nunjucks', escaping: 'compatible' }
const filesOf = (templates) => (typeof templates === 'string' ? { page: templates } : templates)

function before(templates, data) {
  const loader = { getSource: (name) => ({ src: filesOf(templates)[name], path: name }) }
  return new nunjucks.Environment(loader).render('page', data)
}

function doubtsOf(templates, options = OPTIONS, kind = 'unknown-place') {
  const { catalog } = engineFor(templates, options)
  const { doubts } = catalog.program(catalog.named('page'), wholePage('bytes', true, 'html'), false)
  return doubts.filter((doubt) => doubt.kind === kind)
}

/** Each row is a template and the value of `x`. The page is Nunjucks's, byte for byte, and nothing is reported. */
function unchanged(rows) {
  test.each(rows)('%j with %j stays as it was', async (templates, x, more) => {
    const warnings = collectWarnings()
    expect(await renderAll(templates, { x, ...more }, OPTIONS)).toBe(before(templates, { x, ...more }))
    expect([warnings, doubtsOf(templates)]).toEqual([[], []])
  })
}

/** Each row is a template, the value of `x`, and the page. `count` warnings are given over all the output forms. */
function changed(rows, count = 0) {
  test.each(rows)('%j with %j gives %s', async (templates, x, page, more) => {
    const warnings = collectWarnings()
    expect(await renderAll(templates, { x, ...more }, OPTIONS)).toBe(page)
    expect(warnings.map(({ code }) => code)).toEqual(Array(count).fill('STRANA_UNSAFE_VALUE'))
  })
}
const madeInert = (rows) => changed(rows, 1)

const AWKWARD = `<b> & "it's" \\ é\n`

describe('text and quoted attributes', () => {
  unchanged([
    ...['{{ x }}', '<p title="{{ x }}">', "<p title='{{ x }}'>", '<!-- {{ x }} -->', '<title>{{ x }}</title>'].map(
      (template) => [template, AWKWARD],
    ),
    ['<pre>{{ x }}</pre><textarea>{{ x }}</textarea>', '\na'],
    ['AT&{{ x }} <a title="&{{ x }}"> <!-- {{ x }}- -->', 'T-'],
    ['<script type="text/template">{{ x }}</script>', AWKWARD],
    ['{% macro m() %}<b>{{ x }}</b>{% endmacro %}<a title="{{ m() | trim }}"><!-- {{ m() | trim }} -->', AWKWARD],
    ['{{ "a\\\\b" }} {{ x }} <button disabled="{{ x }}">', false],
    ['<svg><text><![CDATA[{{ x }}]]></text></svg>', AWKWARD],
    ['{{ x }}', `${'a'.repeat(20)}\\${'é\\'.repeat(9000)}`],
    ['<iframe srcdoc="{{ x }}"></iframe>', '<!doctype html><p class="a">Q&A, <a href=/b>b</a></p>'],
  ])
  madeInert([
    ['<iframe srcdoc="{{ x }}">', '<script>', '<iframe srcdoc="&amp;lt;script&amp;gt;">'],
    ['<iframe srcdoc="{{ x }}">', '<b onclick=f()>', '<iframe srcdoc="&amp;lt;b onclick=f()&amp;gt;">'],
    ['<iframe srcdoc="{{ x }}">', '<b ', '<iframe srcdoc="&amp;lt;b ">'],
  ])
})

describe('a URL whose scheme is not among the allowed ones', () => {
  const SVG = 'data:image/svg+xml;base64,PHN2Zy8+'
  const [LINK, IMAGE, FRAME] = ['<a href="{{ x }}">', '<img src="{{ x }}">', '<iframe src="{{ x }}">']
  const PICTURES = ['<video poster="{{ x }}">', '<link rel="icon" href="{{ x }}">', '<p style="a: url({{ x }})">']
  const each = (template, urls) => urls.map((url) => [template, url])
  unchanged([
    ...each(IMAGE, [SVG, 'blob:https://a.example/1', 'file:///C:/a.png', 'C:\\a.png', 'shot-T10:00.png']),
    ...PICTURES.map((template) => [template, SVG]),
    ['<p style="{{ x }}">', `background: url(${SVG})`],
    ['<audio><source src="{{ x }}">', 'data:audio/mpeg;base64,AA'],
    ...each(LINK, ['whatsapp://send?text=a', 'upi://pay?pa=a@b', 'localhost:3000/a', 'a.example:8080', 'about:blank']),
    ...each(LINK, ['javascript:void(0)', 'javascript:;', 'javascript:history.back()', 'data:text/csv,a']),
    ...each(FRAME, ['data:application/pdf;base64,AA', 'about:blank']),
    ['<form action="{{ x }}:{{ y }}/a">', 'localhost', { y: 3000 }],
    ['<img src="{{ y }}{{ x }}">', SVG, { y: '' }],
  ])
  madeInert(
    [
      ...each(IMAGE, ['javascript:f()', 'vbscript:f', 'data:text/html,a']),
      ...each(LINK, [SVG, 'data:text/html,a', 'data:text/csv+xml,a', 'ms-msdt:a', 'file:///a', 'blob:https://a/1']),
      ...each(LINK, ['javascript:void(0);f()', 'javascript:1/f()', 'javascript:void(f())']),
      ...each(FRAME, [SVG, 'whatsapp://send', 'javascript:void(0)']),
      ['<svg><use href="{{ x }}">', SVG],
      ['<script src="{{ x }}"></script>', 'data:application/pdf,f()'],
      ['<link rel="stylesheet" href="{{ x }}">', SVG],
      ['<a href="{{ x }}?a={{ y }}">', 'javascript:void(0)'],
    ].map(([template, url]) => [template, url, template.replace('{{ x }}', BLOCKED).replace('{{ y }}', '')]),
  )
  madeInert([['<a href="{{ x }}{{ y }}">', 'javascript:;', `<a href="${BLOCKED}">`, { y: 'f()' }]])
})

describe("a print that joins the author's strings with values", () => {
  const CALL = `<a onclick="{{ "f('" + x + "', 1)" if x else '' }}">`
  const LINK = `<a href="{{ "javascript:f('" ~ x ~ "')" }}">`
  unchanged([
    [CALL, 'Zoë & "Jo"'],
    [LINK, 'a1'],
    [`<a onclick="f({{ "'" + x + "'" }})">`, 'a1'],
    ['<a onclick="{{ "f(" ~ x ~ ")" }}">', -1.5],
    ['<a href="{{ "myapp://open/" + x }}">', "it's"],
  ])
  test.each([
    [CALL, "');g('"],
    [CALL, "a', 'b"],
    [CALL, '\\'],
    ['<a onclick="{{ "f(" ~ x ~ ")" }}">', 'g'],
    [`<a onclick="{{ "/'/.test(" ~ x ~ ") + /'/" }}">`, 'g()'],
    [`<a x-data="{{ "{ init: '" ~ x ~ "' }" }}">`, 'g()'],
    [LINK, '%27);g(%27'],
    ['<a href="{{ "javascript:" + x }}">', 'g()'],
    ['<a href="{{ "data:" + x }}">', 'text/html,a'],
    ['<a href="{{ "java" + x }}">', 'script:g()'],
  ])('%s with %j is inert', async (template, x) => {
    const warnings = collectWarnings()
    const page = await renderAll(template, { x }, OPTIONS)
    const value = /="(.*)">/.exec(page)[1].replaceAll('&quot;', '"').replaceAll('&#92;', '\\')
    expect(template.includes('href') ? value : typeof JSON.parse(value)).toBe(
      template.includes('href') ? BLOCKED : 'string',
    )
    expect(warnings).toHaveLength(1)
  })
})

test.each(['"init"', '["init"]'])('%s as a key of x-data is no hook', async (x) => {
  const page = await renderAll(`<p x-data="{ {{ x }}: 'f()' }">`, { x }, OPTIONS)
  const scope = page.slice('<p x-data="'.length, -2).replaceAll('&quot;', '"').replaceAll('&#92;', '\\')
  expect(Object.keys(new Function(`return ${scope}`)())).toEqual([x])
})

describe('an unquoted attribute', () => {
  changed([
    ['<a title={{ x }}>', 'a onclick=f()', '<a title="a onclick=f()">'],
    ['<a title={{ x }} id=a>', '', '<a title="" id=a>'],
    ['<a id=a-{{ x }}{% if x %} hidden{% endif %}>', 'b c', '<a id="a-b c" hidden>'],
    ['<a id={{ x }}{% if x %}-on{% endif %}{{ x }}>', 'b c', '<a id="b c-onb c">'],
    ['<a id={{ x }}{{ " hidden" if x }}>', 'b c', '<a id="b c" hidden>'],
    ['<a id={% if x %}{{ x }}{% else %}a{% endif %}-on>', 'b c', '<a id=b&#32;c-on>'],
    ['<a id={% for i in [1, 2] %}{{ x }}{% endfor %}>', 'b c', '<a id=b&#32;cb&#32;c>'],
  ])
})

describe('inside a tag', () => {
  const PAIRS = '<a{% for name, value in x %} {{ name }}="{{ value }}"{% endfor %}>'
  unchanged([
    ...['checked', 'a b', 'colspan=2 rowspan=3', 'class="a"', 'href=/a', '', false].map((x) => ['<td {{ x }}>', x]),
    ['<h{{ x }} data-{{ x }}="a">a</h{{ x }}>', 2],
    ['<td><{{ x }} items for {{ name }}</td>', 5, { name: "Jo O'Brien" }],
    ['<input{{ x }}{{ x | safe }}{{ x }}>', ' checked'],
    ["{% set extra = 'colspan=2' %}<td {{ extra }}>", 0],
    ["{% set extra = 'onclick=f()' if x %}<td {{ extra }}>", 1],
    ["{% macro cell(extra) %}<td {{ extra }}>{% endmacro %}{{ cell('onclick=f()') }}", 0],
    ['{% macro m() %} href="{{ x }}" hidden{% endmacro %}<a {{ m() | trim }}>', '/a?b&c'],
    [PAIRS, { href: '/a?b&c', style: 'top: 0', title: AWKWARD }],
    [`{% set x = { onclick: "f('a')" } %}${PAIRS}`, 0],
  ])
  madeInert([
    ['<td {{ x }}>', 'a=1 onclick=f() b', '<td a=1  b>'],
    ['<td {{ x }}>', 'a/ONCLICK = f()', '<td a/>'],
    ['<a {{ x }}>', 'href=javascript:f()', `<a href="${BLOCKED}">`],
    ['<a{% if y %} {% endif %}{{ x }} title="a b">', 'b= c=', '<a title="a b">'],
    ['<a {{ x }} title="a b">', 'id=', '<a  title="a b">'],
    ['<a href {{ x }}>', '=javascript:f()', '<a href >'],
    ['<a on{{ x }}>', 'click=f()', '<a on>'],
    ['<a {{ x }}{{ y }}>', 'on', '<a >', { y: 'click=f()' }],
    ['<a {{ x }}="f()">', 'onclick', '<a  data-blocked="f()">'],
    ['<{{ x }}>f()', 'script', '<span>f()'],
    ['<{{ x }}>', '!--', '<span>'],
    ['<img{{ x }}>', ' src=a onerror=f()', '<img src=a >'],
    [PAIRS, { onclick: 'f()' }, '<a  data-blocked="f()">'],
    [PAIRS, { href: 'javascript:f()' }, `<a href="${BLOCKED}">`],
    ['{% macro m() %}{{ x }}="f()"{% endmacro %}<a {{ m() | trim }}>', 'onclick', '<a >'],
  ])
})

describe('a URL', () => {
  unchanged([
    ...['/a?b=c&d', 'https://a.test/', 'mailto:a@b.test', '#a', ''].map((x) => ['<a href="{{ x }}">', x]),
    ['<a href="{{ none }}/{% if x %}a{% endif %}{{ x }}">', 'b:c'],
    ['<img src="{{ x }}">', 'data:image/png;base64,AA=='],
    ['<a href="/find?q={{ x }}&{{ x }}#{{ x }}">', 'a b&c=%20/é'],
    ['<a href="/{{ x }}"><a href="{{ none }}/{{ x }}">', '/a'],
    ['<a href="{{ x }}{{ x }}"><img srcset="{{ x }} 2x, {{ x }}">', 'a b'],
    ['<a href="{{ x or "javascript:void(0)" }}"><a href="{{ x | default("app:a", true) }}{{ x }}">', ''],
  ])
  madeInert([
    ['<a href="{{ x }}">', ' Java\tScript:f()', `<a href="${BLOCKED}">`],
    ['<a href={{ x }}>', ['javascript:f()'], `<a href="${BLOCKED}">`],
    ['<a href="{{ x | escape }}">', 'javascript:f()', `<a href="${BLOCKED}">`],
    ['<a href="{{ x }}{{ y }}">', 'java', `<a href="${BLOCKED}">`, { y: 'script:f()' }],
    ['<script src="{{ x }}"></script>', 'data:image/png,f()', `<script src="${BLOCKED}"></script>`],
  ])
})

describe('a string in a script', () => {
  unchanged([
    ['<script>a.innerHTML = "{{ x }}" + \'{{ x }}\'</script>', `</script> & "it's" \\ \${a} \``],
    ['<script>f(`{{ x }}`)</script>', 'a\n$5 {b}'],
    ['<script>f("{{ x | escape | replace("\\n", "\\\\n") }}")</script>', 'a\n<b>'],
    ['<script>// {{ x }}\n/* {{ x }} */ /^{{ x }}$/</script>', '[a-z]+ & b'],
    ['<script type="application/ld+json">{"a": "{{ x }}"}</script>', 'Q&A'],
  ])
  changed([
    ['<script>f("{{ x }}")</script>', 'a\r\nb', '<script>f("a\\r\\nb")</script>'],
    ['<script>f(`{{ x }}`)</script>', '`${a}$', '<script>f(`\\u0060\\u0024{a}\\u0024`)</script>'],
    ['<script>f(`${{ x }}`)</script>', '{a}', '<script>f(`$\\u007ba}`)</script>'],
    ['<script>// {{ x }}\n</script>', '\nf()', '<script>// \\nf()\n</script>'],
    ['<script>/* {{ x }} */</script>', '*/f()', '<script>/* *\\u002ff() */</script>'],
    ['<script>/{{ x }}/</script>', 'a/;f()', '<script>/a\\u002f;f()/</script>'],
  ])

  test('doubles a backslash where the entities leave it', async () => {
    const page = await renderAll('<script>f("{= x =}")</script>', { x: '\\x3c"\\' }, { escaping: 'compatible' })
    expect(page).toBe('<script>f("\\\\x3c&quot;\\\\")</script>')
  })
})

describe('a string in a handler', () => {
  unchanged([
    [`<a onclick="f('{{ x }}')">`, '<b> & "c" é'],
    [`<a onclick="f('{{ x | replace("'", "\\\\'") }}')">`, "O'Brien"],
    [`<a href="javascript:f('{{ x | urlencode }}')">`, 'a b'],
  ])
  changed([
    [`<a onclick="f('{{ x }}')">`, "\\');f()\n", `<a onclick="f('&#92;&#92;&#92;u0027);f()&#92;n')">`],
    [`<a onclick="f('{{ x | escape }}')">`, "'", `<a onclick="f('&#92;u0027')">`],
    [`<a href="javascript:f('{{ x }}')">`, '%27', `<a href="javascript:f('%2527')">`],
    ['<svg><script>f("{{ x }}")</script></svg>', '"', '<svg><script>f("&#92;u0022")</script></svg>'],
  ])
})

describe('bare in a script or a handler', () => {
  const CONSTANTS = [undefined, null, '', 0, -1.5, '42', true, 'false', 'null', [], [1, '2', null, true], '[1, [2]]']
  unchanged([
    ...CONSTANTS.map((x) => ['<script>f([{{ x }}])</script><a onclick="f({{ x }})">', x]),
    ['<a onclick="f({{ x | dump }})" x-data="{{ x | dump }}">', { a: ['<"\'>'] }],
    ['<script>var chart_{{ x }} = form.{{ x }}</script>', 'a1'],
    ['{% set way = "up" if x else "down" %}<script>go({{ way }})</script>', 1],
    ['{% macro button(code) %}<a onclick="{{ code }}">{% endmacro %}{{ button("f(\'a\')") }}', 0],
  ])
  changed([
    ['<script>f({{ x }})</script>', { a: ['<'] }, '<script>f({"a":["\\u003c"]})</script>'],
    ['<script>f({{ x | dump }})</script>', ['a'], '<script>f(["a"])</script>'],
    ['<script>f({{ x | escape }})</script>', 'f()', '<script>f("f()")</script>'],
  ])
  madeInert([
    ['<script>f({{ x }})</script>', 'f()', '<script>f("f()")</script>'],
    ['<a onclick="f({{ x }})">', '1);f(', '<a onclick="f(&quot;1);f(&quot;)">'],
    ['<script>var chart_{{ x }}</script>', '1=f()', '<script>var chart_</script>'],
    ['<p x-data="{{ x | dump }}">', { init: 'f()' }, '<p x-data="">'],
    ['<p hx-trigger="{{ x }}">', 'load[f()]', '<p hx-trigger="">'],
  ])
})

describe('raw JSON', () => {
  unchanged([
    ['<script>f({{ x | dump | safe }})</script><pre>{{ x | dump(2) | safe }}</pre>', { a: "<b>it's & b</b>" }],
  ])
  changed([
    ['<script>f({{ x | dump | safe }})</script>', '</SCRIPT><!--', '<script>f("\\u003c/SCRIPT>\\u003c!--")</script>'],
    ["<script>JSON.parse('{{ x | dump | safe }}')</script>", `'"`, `<script>JSON.parse('"\\u0027\\\\""')</script>`],
    ["<a onclick='f({{ x | dump | safe }})'>", "'&quot;", `<a onclick='f("&#39;\\u0026quot;")'>`],
  ])
})

describe('a style', () => {
  const VALUES = ['10px', '#fa0', 'rgb(0 0 0 / 50%)', '"Open Sans", serif', 'red !important;', 'url(/a.png?b&c) top']
  unchanged([
    ...VALUES.map((x) => ['<p style="a: {{ x }}"><style>p { a: {{ x }} }</style>', x]),
    ['<p style="{{ x }}">', "color: red; background: url('https://a.test/b.png'); grid-area: [a]"],
    [`<p style="background: url('{{ x }}'), url({{ x }})">`, '/a.png?b=c&d'],
    ['<style>{{ x }}</style>', '/* a */ @media (min-width: 1px) { a:hover { top: 0 } }'],
  ])
  changed([[`<p style="a: url('{{ x }}')">`, "');b:c", `<p style="a: url('&#92;27 );b:c')">`]])
  madeInert([
    ['<p style="color: {{ x }}">', 'red;top:0', '<p style="color: red&#92;3b top:0">'],
    ['<style>a { color: {{ x }} }</style>', 'red}b{top:0', '<style>a { color: red\\7d b\\7b top:0 }</style>'],
    ['<style>a { color: {{ x }} }</style>', '&top:0', '<style>a { color: \\26 amp\\3b top:0 }</style>'],
    ['<p style="{{ x }}">', 'a: url(javascript:f)', '<p style="a: url&#92;28 javascript:f&#92;29 ">'],
    ['<p style="a: url({{ x }})">', 'javascript:f', `<p style="a: url(${BLOCKED})">`],
  ])
})

describe('any other raw print', () => {
  const RAW = '{{ x | safe }}<a href="{{ x | safe }}" {{ x | safe }}><script>{{ x | safe }}</script>'
  unchanged([[RAW, 'javascript:"<b>']])

  test('is listed, with its place', () => {
    expect(doubtsOf(RAW, OPTIONS, 'raw').map(({ reason }) => reason.replace('this value is printed raw ', ''))).toEqual(
      ['in text', "in a URL in an attribute's value", 'inside a tag', 'in a script'],
    )
  })

  test('a safe string passes anywhere', async () => {
    const source = '<a href="{{ x }}" {{ x }} style="{{ x }}"><script>{{ x }}; "{{ x }}"</script>'
    expect(await renderAll(source, { x: safe('a:"<\n') }, OPTIONS)).toBe(source.replaceAll('{{ x }}', 'a:"<\n'))
  })

  changed([['{% set a %}f("{{ x }}"){% endset %}<script>{{ a | safe }}</script>', '\n', '<script>f("\\n")</script>']])
})

describe('a place that cannot be known', () => {
  test.each([
    ['{% if a %}<script>{% endif %}\n{{ x }}', 'this could be in a script or in text, depending on line 1'],
    ['<a {% if a %}href{% else %}title{% endif %}="{{ x }}">', 'this could be in a URL'],
    ['<script>"\\{{ x }}"</script>', 'after a backslash'],
    ['<!{{ x }}>', 'right after "<!"'],
    ['<a {% if a %}{{ a }}{% else %}href="{{ a }}{% endif %}">', 'part of a name or of a URL'],
    ['<script>{% for i in [1] %}if ({% endfor %}', 'too many different places'],
    ['{% macro f() %}f("{{ x }}"){% endmacro %}<script>{{ f() | indent }}</script>', 'goes through a filter'],
    ['<a {% include name %}>', 'a computed or recursive include'],
    ['<script>"{% include name %}"</script>', 'a computed or recursive include'],
    ['{% macro m(n) %}{{ x }}{{ m(0) if n }}{% endmacro %}<a onclick="{{ m(0) }}">', 'a macro that calls itself'],
  ])('%j has the old escaping, and is reported', async (page, reason) => {
    const templates = { page, part: '<b a="{{ x }}">' }
    const data = { a: 1, x: page.includes('macro') ? 1 : AWKWARD, name: 'part' }
    expect(await renderAll(templates, data, OPTIONS)).toBe(before(templates, data))
    expect(doubtsOf(templates).map((doubt) => doubt.reason)).toContainEqual(expect.stringContaining(reason))
  })

  madeInert(
    ['<!--|-->', '<script>|</script>', '<b title="|">'].map((around) => {
      const [open, close] = around.split('|').map((text) => `{% if a %}${text}{% endif %}`)
      return [`${open}{{ a }}${close}<a href="{{ x }}">`, 'javascript:f()', `<a href="${BLOCKED}">`]
    }),
  )
})

describe('an include that is called', () => {
  const calling = (page, part) => ({ page: page.replace('§', '{% include "pa" + "rt" %}'), part })
  unchanged([
    [calling('§ class="{{ x }}">', '<p id="{{ x }}"'), AWKWARD],
    [calling('<p title="§"><!-- § -->', '{{ x }}'), AWKWARD],
    [calling('<script>§</script>', 'if (a<b) f("{{ x }}")'), '<"'],
    [{ page: '{% include "part" %} class="{{ x }}">', part: '<p id="{{ x }}"' }, AWKWARD],
    ['{% macro open() %}<p class="{% endmacro %}{{ open() | trim }}{{ x }}">', AWKWARD],
  ])
  madeInert([
    [calling('<script>§</script>', 'f({{ x }})'), 'f()', '<script>f("f()")</script>'],
    [calling('<style>§</style>', 'a { b: {{ x }} }'), '}', '<style>a { b: \\7d  }</style>'],
  ])
})

test('a warning names its print, shows no data, and is given once', () => {
  const warnings = collectWarnings()
  const engine = engineFor('<a href="{{ x }}">\n<a href="{{ x }}">', OPTIONS)
  for (const x of ['secret:1', 'secret:2']) engine.render('page', { x })
  const reason = 'a URL with an unknown scheme was blocked; to allow the scheme, add it to "urlSchemes"'
  expect(warnings.map(({ message }) => message)).toEqual([`page:1:10: ${reason}`, `page:2:10: ${reason}`])
})

test('the option takes only a profile', () => {
  expect(() => new Engine({ escaping: 'old' })).toThrow('the option "escaping" must be "place" or "compatible"')
})
