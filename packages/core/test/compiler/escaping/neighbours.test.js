import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { html, safe } from '#core'
import { renderAll } from '../../support/render.js'
import { pages, prints, refuses, render } from './spellings.js'

// Prints whose meaning depends on the text that touches them.

describe('inside a tag', () => {
  prints([
    ['<input {{ x }}>', safe('id="x" required'), 'id="x" required'],
    ['<input{{ x }}>', safe(' id="x"'), ' id="x"'],
    ['<input{{ x }}>', safe('id="x"'), ' id="x"'],
    ['<input id="a"{{ x }}/>', safe('onclick="f()"'), ' onclick="f()"'],
    ['<input {{ x }}class="a">', safe('id="x" '), 'id="x" '],
    ['<input {{ x|trim }}>', safe(' id="x"\n'), 'id="x"'],
    ['<input {{ x|attrs|trim }}>', { id: 'x' }, 'id="x"'],
    ['<input data-{{ x }}>', safe('a="b"'), 'a="b"'],
    ['<{{ x }}>', safe('a href="/"'), 'a href="/"'],
    ['<input{{ x }}>', ' checked', ' checked'],
    ['<input required{{ x }}>', ' checked', ' checked'],
    ['<input {{ x }}id="a">', 'checked ', 'checked '],
    ['<input{{ " checked" if x else "" }}>', true, ' checked'],
    ['<input{{ " checked" if x else "" }}>', false, ''],
    [`<a {{ 'class="on" aria-current' if x else "" }}>`, true, 'class="on" aria-current'],
    [`<a {{ x or 'href="#"' }}>`, '', 'href="#"'],
  ])
  const ONE_NAME = 'must be one plain name'
  refuses([
    ['<input {{ x|escape }}>', 'onfocus=f()', ONE_NAME],
    ['<input{{ x|escape }}>', ' autofocus', ONE_NAME],
    [`<input {{ x|cut:'"' }}>`, safe('title="a onfocus=f()"'), ONE_NAME],
    [`<input {{ x or 'id="a"' }}>`, 'id="b"', ONE_NAME],
    ['<input{{ x }}>', ' a b', ONE_NAME],
    ['<h{{ x }}>', ' hidden', ONE_NAME],
    ['<input{{ x }}>', ' onfocus', 'cannot make the attribute "onfocus"'],
    ['<input{{ x }}="f()">', ' a', 'put a space'],
    ['<input data-{{ x }}="a">', ' b', ONE_NAME],
    ['<s{{ x }}cript>', ' ', 'put a space'],
    ['<{{ x }}>', 'script ', 'cannot make the element'],
  ])

  test('a slot that is used as a value makes no attribute', async () => {
    const templates = { page: '{% component "part" %}id={{ x }}{% endcomponent %}', part: '<a {{ slot|trim }}>' }
    await expect(render(templates, { x: 'a onclick=f()' })).rejects.toThrow(ONE_NAME)
  })
})

describe('in a script', () => {
  const script = ([code, ...rest]) => [`<script>${code}</script>`, ...rest]
  prints(
    [
      ['{{ x }}.toFixed(2)', 5, '5 '],
      ['{{ x }}.toFixed(2)', 5.5, '5.5'],
      ['{{ x }}.toFixed(2)', -5, '(-5)'],
      ['{{ x }}.length', 'a', '"a"'],
      ['{{ x }} ** 2', -5, '(-5)'],
      ['{{ x }}.5', 1, '1'],
      ['{{ x }}in a', 1, '1 '],
      ['return{{ x }}', 7, ' 7'],
      ['return{{ x }}', null, ' null'],
      ['return{{ x }}', 'a', '"a"'],
      ['export default{{ x }}', {}, '{}'],
      ['var chart_{{ x }}', 'sales', 'sales'],
      ['var chart_{{ x }}', 7, '7'],
      ['var case{{ x }}', 7, '7'],
      ['const {{ x }} = 1', 'größe', 'größe'],
      ['function {{ x }}Chart() {}', 'a', 'a'],
      ['{{ x }}_chart.draw()', 'a', 'a'],
      ['a()\n  .{{ x }}()', 'b', 'b'],
      ['a?.{{ x }}', 'b', 'b'],
      ['f(...{{ x }})', ['a'], '["a"]'],
      ['f(.{{ x }})', 5, '5'],
      ['0x{{ x }}', 'ff', 'ff'],
      ['1e{{ x }}', -3, '-3'],
      ['{{ x }}e3', 1.5, '1.5'],
    ].map(script),
  )
  prints([[`<input x-model="form.{{ x }}">`, 'email', 'email']])
  pages([
    script(['{{ a }}.{{ b }}', { a: 1, b: 5 }, '<script>1.5</script>']),
    script(['a_{{ a }}{{ b }}.{{ b }}', { a: 1, b: 'c' }, '<script>a_1c.c</script>']),
    script(['{% if a %}1{% endif %}{{ b }}', { a: false, b: 'f()' }, '<script>"f()"</script>']),
  ])
  refuses([
    ...['a-b', 'a;f()', 'a.b', 1.5, -1, null, {}].map((x) => script(['var chart_{{ x }}', x, 'plain name'])),
    ...['', 5, 'a b'].map((x) => [`<input x-model="form.{{ x }}">`, x, 'plain name']),
    script(['a </s{{ x }} b', 'cript', 'put a space before it']),
  ])
})

describe('in a style', () => {
  const sheet = ([css, ...rest]) => [`<style>${css}</style>`, ...rest]
  const asItIs = ([template, x]) => [template, x, x]
  prints(
    [
      ['<a style="{{ x }}">', 'color: red; width: 2px;'],
      ['<a style="top: 0; {{ x }} left: 0">', '\n  color: red !important;\n  --a: 1;\n'],
      ['<a style="color: {{ x }}" x-data="{ a: 1 }">', 'red !important'],
      ['<a style="top: {{ x }}">', 'calc(2*10px)'],
      ['<a style="top: calc({{ x }} * 2)">', '(1px + 2em)'],
      sheet(['a { {{ x }} }', 'color: red; top: 0']),
      sheet(['@media print { a { top: 0; {{ x }} } }', 'color: red; top: 0']),
      sheet(['@font-face { {{ x }} }', 'font-family: a; font-weight: 700']),
      sheet(['@media {{ x }} {}', '(min-width: 1px)']),
      sheet(['@media screen and {{ x }} {}', '(400px <= width < 9em), (width>1px)']),
      sheet(['{{ x }} { top: 0 }', '.a .b, #c:hover']),
      sheet(['a { font-family: sans-{{ x }} }', 'serif, b']),
      sheet(['@keyframes a { {{ x }}% { top: 0 } }', '12.5']),
    ].map(asItIs),
  )
  prints([
    ['<a style="{{ x }}">', 'a: b}c; d: url(e)', 'a: b\\7d c; d: url\\28 e\\29 '],
    ['<a style="{{ x }}: red">', 'top: 0; color', 'top: 0\\3b  color'],
    ['<a style="top: u{{ x }}">', 'rl(a)', 'rl\\28 a\\29 '],
    ['<a style="top: {{ x }}">', '1/*', '1/\\2a '],
    ['<svg><style>@media {{ x }} {}</style></svg>', '(width < 1px)', '(width &lt; 1px)'],
    ...[
      ['.u-{{ x }}{top:0}', 'a,body', 'a\\2c body'],
      ['#{{ x }} { top: 0 }', 'a b.c', 'a\\20 b\\2e c'],
      ['@media print { a, .w-{{ x }} { top: 0 } }', '1/2', '1\\2f 2'],
      ['a { top: 0; &.u-{{ x }} { top: 0 } }', 'a,body', 'a\\2c body'],
      ['a { b:hover .{{ x }} { top: 0 } }', 'a,body', 'a\\2c body'],
      ['.a {{ x }} { top: 0 }', 'b:is(c,d),body', 'b:is(c,d)\\2c body'],
      ['{{ x }}', 'a; b', 'a\\3b  b'],
    ].map(sheet),
  ])
  pages([['<a style="{% if a %}top: {% endif %}{{ b }}">', { a: true, b: '0;' }, '<a style="top: 0\\3b ">']])
})

describe.each(['pre', 'textarea'])('the first line of <%s>', (element) => {
  test.each([
    ['{% for l in x %}{{ l }}{% endfor %}', ['\na', '\nb'], '\na\nb'],
    ['{% for l in x %}{{ l }}{% endfor %}', ['', '\na'], '\na'],
    ['{% for l in x %}{{ l }}{% endfor %}', [], ''],
    ['{% for l in x %}{% if not l %}-{% endif %}{{ l }}{% endfor %}', ['', '\na'], '-\na'],
    ['{{ x.0 }}{{ x.1 }}', ['', '\na'], '\na'],
    ['{% if x %}{{ x.0|safe }}{% endif %}{{ x.1 }}', ['a', '\nb'], 'a\nb'],
  ])('%s with %j', async (content, x, text) => {
    const page = await render(`{% do 2 times %}<${element}>${content}</${element}>{% enddo %}`, { x })
    expect(parseFragment(page).childNodes.map(({ childNodes }) => childNodes[0]?.value ?? '')).toEqual([text, text])
  })
})

describe('striptags on markup', () => {
  const x = safe('<p>Caf&eacute; &amp; &#146;&lt;b&gt;</p>')
  const text = 'Café & ’<b>'
  test.each([
    ['{= x>>striptags =}', text],
    ['"{= x>>striptags =}"', text],
    ['{= x>>striptags>>json =}', text],
    ['{= x>>striptags>>trim>>lower>>capfirst =}', text],
    ['{= x>>striptags>>truncatewords=>2 =}', 'Café & …'],
    ['{= x>>striptags>>truncatechars=>15 =}', 'Café …'],
  ])('%s is text in JSON-LD', async (print, read) => {
    const page = await renderAll(`<script type="application/ld+json">${print}</script>`, { x })
    expect(JSON.parse(parseFragment(page).childNodes[0].childNodes[0].value)).toBe(read)
  })
  prints([
    ['<p>{{ x|striptags }}', x, 'Caf&eacute; &amp; &#146;&lt;b&gt;'],
    ['<p>{{ x|striptags|slice:":-1"|safe }}', x, 'Caf&eacute; &amp; &#146;&lt;b'],
    ['<style>a { content: "{{ x|striptags }}" }</style>', html`<b>&hellip;</b>`, '…'],
  ])

  test('knows the named characters as a browser does', async () => {
    const named = '&nbsp;&yuml;&OElig;&Rho;&Sigma;&omega;&rlm;&bdquo;&euro;&hArr;&minus;&nsub;&diams;&rang;&#128;&#159;'
    const page = await renderAll('<script>{= x>>safe>>striptags =}</script>', { x: named })
    expect(JSON.parse(page.slice(8, -9))).toBe(parseFragment(named).childNodes[0].value)
  })
})

describe('a first line end is kept where an "&" could have come before it', () => {
  pages([
    ['<textarea>{% if a %}&{% endif %}{{ x }}</textarea>', { a: false, x: '\nb' }, '<textarea>\n&#10;b</textarea>'],
    ['<pre>{% for i in [1] %}{{ x }}&{% endfor %}</pre>', { x: '\n' }, '<pre>\n&#10;&</pre>'],
  ])
})

test.each([
  ['{% include "value" %}a', 'f(ba)'],
  ['{{ x }}{% include "text" %}', 'f(ba)'],
  ['{{ x }}{% set y = 1 %}{% with z=1 %}{% endwith %}a', 'f(ba)'],
  ['{{ x }}{{ text() }}', 'f(ba)'],
])('a print sees the text after it across %s', async (inside, code) => {
  const page = `{% macro text() %}a{% endmacro %}<script>f(${inside})</script>`
  expect(await render({ page, value: '{{ x }}', text: 'a' }, { x: 'b' })).toBe(`<script>${code}</script>`)
})
