// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import { describe, expect, test } from 'vitest'
import { html, safe } from '#core'
import { BLOCKED, pages, prints, render } from './spellings.js'

const SPECIALS = `<&>"'`
const ESCAPED = '&lt;&amp;&gt;&quot;&#39;'

describe('text', () => {
  prints([
    ['<p>{{ x }}</p>', SPECIALS, ESCAPED],
    ['<title>{{ x }}</title>', `</title>${SPECIALS}`, `&lt;/title&gt;${ESCAPED}`],
    ['<TEXTAREA>{{ x }}</TEXTAREA>', SPECIALS, ESCAPED],
    ['<textarea>{{ x }}</textarea>', '\nfirst', '\n\nfirst'],
    ['<textarea>\n{{ x }}</textarea>', '\nfirst', '\nfirst'],
    ['<pre class="a">{{ x }}</pre>', '\nfirst', '\n\nfirst'],
    ['<pre><code>{{ x }}</code></pre>', '\nfirst', '\nfirst'],
    ['<textarea>a{{ x }}</textarea>', '\nb', '\nb'],
    ['<title>a</title{{ x }}', ' b', '&#32;b'],
    ['<title><{{ x }}</title>', '/title ', '&#47;title '],
    ['a < {{ x }}', 'b', 'b'],
    ['R&{{ x }}', 'copy', '&#99;opy'],
    ['<title>R&{{ x }}</title>', '#60', '&#35;60'],
    ['&#{{ x }};', 9731, '9731'],
    ['&amp;{{ x }}', 'copy', 'copy'],
  ])
  pages([
    ['<textarea>{% for l in x %}{{ l }}{% endfor %}</textarea>', { x: ['a', '\nb'] }, '<textarea>a\nb</textarea>'],
    ['&{{ a }}{{ b }}', { a: '', b: 'lt;' }, '&&#108;t;'],
  ])
})

describe('comments and CDATA', () => {
  prints([
    ['<!-- {{ x }} -->', '--><b>', '--&gt;&lt;b&gt;'],
    ['<!-- {{ x }}> -->', '--', '-&#45;'],
    ['<!-- {{ x }}> -->', '--!', '--&#33;'],
    ['<!--{{ x }}-->', '>', '&gt;'],
    ['<!-- <script> -->{{ x }}', '"', '&quot;'],
    ['<!--><a href="{{ x }}">', 'javascript:f()', BLOCKED],
    ['<!-- a --!><a href="{{ x }}">', 'javascript:f()', BLOCKED],
    ['<!DOCTYPE {{ x }}>', 'a>', 'a&gt;'],
    ['<svg><![CDATA[ > <a href="{{ x }}> ]]></svg>', 'a:&]]', 'a:&]]]]><![CDATA['],
  ])
})

describe('attributes', () => {
  prints([
    ['<a title="{{ x }}">', SPECIALS, ESCAPED],
    ["<a title = '{{ x }}'>", SPECIALS, ESCAPED],
    ['<a title="a>b" alt="{{ x }}">', safe('<b>'), '&lt;b&gt;'],
    ['<a title="R&{{ x }}">', 'amp;', '&#97;mp;'],
    ['<td colspan={{ x }}>', '2 onclick=f()', '"2 onclick=f()"'],
    ['<td colspan={{ x }} id=a>', '', '""'],
    ['<input value={{ x }}/>', 'a', '"a"'],
    ['<a href={{ x }}>', 'javascript:f()', `"${BLOCKED}"`],
    ['<a onclick={{ x }}>', 'f()', '"&quot;f()&quot;"'],
  ])
  pages([
    ['<a class=a-{{ x }}-{{ x }}"b id=c>', { x: ' ' }, '<a class="a- - &quot;b" id=c>'],
    ['<a href=/p?q={{ x }}>', { x: 'a b' }, '<a href="/p?q=a%20b">'],
    ['<a id={% if x %}{{ x }}{% else %}none{% endif %}>', { x: 'a b' }, '<a id="a b">'],
    ['<a id={{ x }}{% if x %} hidden{% endif %}>', { x: 'a b' }, '<a id="a b" hidden>'],
    ['<a id=a{% if x %}-{{ x }}{% endif %}>', { x: 'b c=`' }, '<a id=a-b&#32;c&#61;&#96;>'],
  ])
})

describe('inside a tag', () => {
  prints([
    ['<option {{ x }}>', 'selected', 'selected'],
    ['<option {{ x }}>', '', ''],
    ['<option {{ x }}>', null, ''],
    ['<option {{ x }}>', false, ''],
    ['<h{{ x }}>', 2, '2'],
    ['</h{{ x }}>', 2, '2'],
    ['<{{ x }} class="a">', 'my-card', 'my-card'],
    ['<a data-{{ x }}="1">', 'user-id', 'user-id'],
    ['<a on{{ x }}="f()">', 'click', 'click'],
    ['<a {{ x|attrs }}>', { id: '"', hidden: true, a: false, b: null }, 'id="&quot;" hidden'],
    ['<a{{ x|attrs }}>', { href: 'javascript:f()' }, ` href="${BLOCKED}"`],
    ['<a id="a"{{ x|attrs }}/>', { style: 'top: 0; color: }' }, ' style="top: 0; color: \\7d "'],
  ])
  pages([
    ['<a {{ n }}="{{ v }}">', { n: 'title', v: '"' }, '<a title="&quot;">'],
    ['<a {{ n|safe }}="{{ v }}">', { n: 'title', v: 'a b' }, '<a title="a b">'],
    ['<a {{ x|attrs }}{{ {b: 1}|attrs }}>', { x: { a: true } }, '<a a b="1">'],
  ])
})

describe('the start of a URL', () => {
  const attributes = 'href src action formaction poster cite data xlink:href srcset hx-get hx-post data-hx-put HREF'
  prints(attributes.split(' ').map((name) => [`<a ${name}="{{ x }}">`, 'javascript:f()', BLOCKED]))

  const allowed = ['', 'a/b:c', '/a', '//a.test', '?a:b', '#a:b', 'http://a.test', 'HTTPS://a.test', 'mailto:a@a.test']
  allowed.push('tel:+15550100', 'sms:5550100', 'ftp://a.test', 'data:image/png;base64,AA==', '1:2')
  prints(allowed.map((url) => ['<a href="{{ x }}">', url, url]))

  const blocked = ['JaVaScRiPt:f()', ' \x01javascript:f()', 'java\tscr\nipt:f()', 'vbscript:f', 'file:///a', 'myapp:1']
  blocked.push('data:text/html,a', 'data:image/svg+xml,a', 'blob:a', safe('javascript&colon;f()'))
  prints(blocked.map((url) => ['<a href="{{ x }}">', url, BLOCKED]))

  prints([
    ['<a href=" {{ x }}">', 'javascript:f()', BLOCKED],
    ['<a href="{{ x }}">', 'javascript&colon;f()', 'javascript&amp;colon;f()'],
    ['<a href="{{ x }}">', safe('/?a&amp;b'), '/?a&amp;b'],
    ['<a href="myapp://{{ x }}">', 'a:b', 'a:b'],
    ['<a href="{{ x }}://a.test">', 'https', 'https'],
    ['<a href="{{ x }}://a.test">', 'javascript', BLOCKED],
    ['<a href="{{ x }}&#58;f()">', 'javascript', BLOCKED],
    ['<a href="http{{ x }}://a.test">', 's', 's'],
    ['<a href="java{{ x }}">', 'script:f()', '#blocked'],
    ['<a href="page{{ x }}.html">', 2, '2'],
    ['<a href="{{ x }}', 'page', 'page'],
  ])
  pages([
    ['<a href="{{ a }}{{ b }}">', { a: 'java', b: 'script:f()' }, `<a href="${BLOCKED}">`],
    ['<a href="{{ a }}{{ b }}">', { a: '', b: 'javascript:f()' }, `<a href="${BLOCKED}">`],
    ['<a href="{{ a }}{{ b }}">', { a: '/a', b: ':b' }, '<a href="/a:b">'],
    ['<a href="{{ a }}{{ b }}">', { a: 'ht', b: 'tps://a.test' }, '<a href="https://a.test">'],
    ['<a href="{{ a|safe }}{{ b }}">', { a: '', b: 'javascript:f()' }, `<a href="${BLOCKED}">`],
    ['<a href="{{ a }}{{ b|safe }}">', { a: 'a', b: '/b' }, '<a href="a/b">'],
    ['<a href="{% for p in x %}{{ p }}{% endfor %}">', { x: [...'javascript:f()'] }, `<a href="${BLOCKED}">`],
    ['<a href="{% if a %}/{% endif %}{{ b }}">', { a: false, b: 'javascript:f()' }, `<a href="${BLOCKED}">`],
    ['<a href="{{ a }}{{ a }}"><a href="{{ b }}{{ b }}">', { a: '/', b: 'x:' }, `<a href="//"><a href="${BLOCKED}">`],
  ])

  test('urlSchemes adds schemes', async () => {
    const template = '<a href="{{ a }}"><a href="{{ b }}{{ c }}"><a href="{{ d }}">'
    const data = { a: 'myapp:1', b: 'my', c: 'app:2', d: 'tel:3' }
    expect(await render(template, data, { urlSchemes: ['MyApp'] })).toBe(
      '<a href="myapp:1"><a href="myapp:2"><a href="tel:3">',
    )
  })
})

describe('srcset', () => {
  prints([
    ['<img srcset="{{ x }}">', 'a.png 1x, javascript:f() 2x', `a.png 1x, ${BLOCKED} 2x`],
    ['<img srcset="a.png 1x, {{ x }} 2x">', 'javascript:f()', BLOCKED],
    ['<img srcset="{{ x }} 2x">', 'a b.png,', 'a%20b.png%2C'],
    ['<img srcset="a.png {{ x }}">', '1.5x', '1.5x'],
    ['<img srcset="a.png {{ x }}">', '1x,x:y', '1x%2Cx%3Ay'],
    ['<img srcset="a.png?w=1,{{ x }} 2x">', '&', '%26'],
  ])
  pages([
    ['<img srcset="{{ a }},{{ b }} 2x">', { a: '', b: 'x:y' }, `<img srcset=",${BLOCKED} 2x">`],
    ['<img srcset="{{ a }}{{ a }}, {{ b }} 2x">', { a: 'a', b: '/b' }, '<img srcset="aa, /b 2x">'],
  ])
})

describe('the rest of a URL', () => {
  prints([
    ['<a href="/p/{{ x }}">', `a b/c:${SPECIALS}`, `a b/c:${ESCAPED}`],
    ['<a href="/p?q={{ x }}">', "a&b=#'é+", 'a%26b%3D%23%27%C3%A9%2B'],
    ['<a href="/p#{{ x }}">', 'a b', 'a%20b'],
    ['<a href="/p?q={{ x }}">', '\ud800', '%EF%BF%BD'],
    ['<a href="/p?{{ x }}">', new URLSearchParams({ a: '1 2', b: '&' }), 'a=1+2&amp;b=%26'],
    ['<a href="/p?q={{ x|urlencode }}">', 'a b', 'a%20b'],
    ['<a href="/p?a=1&{{ x }}=2">', 'page', 'page'],
    ['<a href="/p?a=1&{{ x }}=2">', 'reg_id', '&#114;eg_id'],
    ['<a href="/p?a=1&{{ x|urlencode }}">', { copy: 1 }, 'copy=1'],
    ['<a href="/p?a=1&sect{{ x }}=2">', 1, '1'],
  ])
  pages([['<a href="{{ a }}&q={{ b }}">', { a: '/p?a=1', b: '&' }, '<a href="/p?a=1&q=%26">']])
})

describe('a value in a script', () => {
  const types = ['', 'module', 'text/javascript', ' TEXT/JavaScript ', 'application/json', 'application/ld+json']
  prints([...types, 'importmap'].map((type) => [`<script type="${type}">[{{ x }}]</script>`, '<', '"\\u003c"']))
  prints([
    ['<script>f({{ x }})</script>', '</script><!--', '"\\u003c/script\\u003e\\u003c!--"'],
    ['<script>f({{ x }})</script>', { a: [1, null, true] }, '{"a":[1,null,true]}'],
    ['<script>f({{ x }})</script>', undefined, 'null'],
    ['<script>f({{ x }})</script>', new Map([['a', new Set([1n])]]), '{"a":["1"]}'],
    ['<script>f({{ x }})</script>', '\u2028', '"\\u2028"'],
    ['<script>f({{ x }})</script>', safe('<b>'), '"\\u003cb\\u003e"'],
    ['<script>f({{ x|json }})</script>', { a: '<' }, '{"a":"\\u003c"}'],
    ['<script>f({{ x }})</script>', JSON.parse('{"__proto__":1}'), '{["__proto__"]:1}'],
    ['<script type=application/json>{{ x }}</script>', JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
    ['<script>a = 1-{{ x }}</script>', -1, ' -1'],
    ['<script>a = b /{{ x }}/ 2</script>', 'a', '"a"'],
    ['<script>a = `${ {{ x }} }`</script>', '`', '"`"'],
    ['<script>a = /["/]/; f({{ x }})</script>', 'a', '"a"'],
    ['<script>if (a) /"/.test({{ x }})</script>', 'a', '"a"'],
    ["<script>// it's\nf({{ x }}) /* it's */</script>", 'a', '"a"'],
    ['<script><!-- <script> </script>\nf({{ x }}) --></script>', 'a', '"a"'],
    ['<svg><script>f({{ x }})</script></svg>', '&', '"\\u0026"'],
    ['<svg><script href="a.js"/>{{ x }}</svg>', '"', '&quot;'],
  ])
  pages([
    ["<script>/{# #}/ it's\nf({{ x }})</script>", { x: 'a' }, `<script>// it's\nf("a")</script>`],
    ['<script>/* *{# #}/ f({{ x }})</script>', { x: 'a' }, '<script>/* */ f("a")</script>'],
    ['<script>`${# #}{ {{ x }} }`</script>', { x: 'a' }, '<script>`${ "a" }`</script>'],
    ['<script>f(1)</scr{# #}ipt>{{ x }}', { x: 'a' }, '<script>f(1)</script>a'],
    ['<script type="{{ t }}">{{ x }}</script>', { t: '', x: 'f()' }, '<script type="">"f()"</script>'],
    [
      '<script {{ t }} type="text/template">{{ x }}</script>',
      { t: 'type', x: 'f()' },
      '<script type type="text/template">"f()"</script>',
    ],
  ])
})

describe('a string in a script', () => {
  prints([
    ['<script>f("{{ x }}")</script>', '"\\\n</script>', '\\u0022\\\\\\n\\u003c/script\\u003e'],
    ["<script>f('{{ x }}')</script>", "');f('", '\\u0027);f(\\u0027'],
    ['<script>f(`{{ x }}`)</script>', '`${f()}', '\\u0060\\u0024\\u007bf()}'],
    ['<script>f(`${{ x }}`)</script>', '{f()}', '\\u007bf()}'],
    ['<script>f("\\"\\\\{{ x }}")</script>', 'a', 'a'],
    ['<script>f("<{{ x }}>")</script>', '/script', '\\u002fscript'],
    ['<script>JSON.parse("{{ x|json }}")</script>', ['a'], '[\\u0022a\\u0022]'],
    ['<script type="application/ld+json">{"a": "{{ x }}"}</script>', "'", '\\u0027'],
    ['<svg><script>f(&quot;{{ x }}&quot;)</script></svg>', '+f()+', '+f()+'],
    ['<svg><script><![CDATA[f("&quot;{{ x }}")]]></script></svg>', '"', '\\u0022'],
    ['<svg><script>f("?a&{{ x }}")</script></svg>', '#34;', '\\u002334;'],
  ])
})

describe('a script of another type', () => {
  prints([
    ['<script type="text/template"><p>{{ x }}</p></script>', '</script>', '&lt;/script&gt;'],
    [`<script type='text/x-handlebars' type="module">it's {{ x }}</script>`, 'a', 'a'],
    ['<svg><script type="text/template"><a id={{ x }}></script></svg>', 'a b', '"a b"'],
    ['<script type="text/template"><{{ x }}></script>', '!--', '&#33;--'],
  ])
})

describe('handlers', () => {
  const names = 'onclick ONLOAD hx-on:click hx-on--after-request hx-vals hx-headers hx-request x-data x-init'
  const more = 'x-on:click.prevent x-bind:class x-show x-if x-text x-effect @click :class'
  prints(`${names} ${more}`.split(' ').map((name) => [`<a ${name}="{{ x }}">`, 'f()', '&quot;f()&quot;']))
  prints([
    [`<a onclick="f('{{ x }}')">`, "');f('", '\\u0027);f(\\u0027'],
    ['<a onclick="f(&quot;{{ x }}&quot;)">', '"', '\\u0022'],
    [`<a onclick="f('&{{ x }}')">`, '#39;', '&#35;39;'],
    [`<a hx-vals='{"a": {{ x }} }'>`, { b: "'" }, '{&quot;b&quot;:&quot;\\u0027&quot;}'],
    [`<a href="javascript:f('{{ x }}')">`, '%27', '%2527'],
    ['<a href="javascript:f(%27{{ x }}%27)">', "'", '\\u0027'],
  ])
})

describe("htmx's confirm, which is code after js:", () => {
  prints([
    ['<a hx-confirm="{{ x }}">', 'Delete: sure?', 'Delete: sure?'],
    ['<a hx-confirm="{{ x }}">', 'js:f()', '\u2060js:f()'],
    ['<a hx-confirm:inherited="java{{ x }}">', 'script:f()', '\u2060script:f()'],
    ['<a hx-confirm="{{ x }}: sure?">', 'js', '\u2060js'],
    ['<a hx-confirm="Delete {{ x }}?">', 'js:f()', 'js:f()'],
    ['<a hx-confirm="js:ask({{ x }})">', 'f()', '&quot;f()&quot;'],
  ])
})

describe('styles', () => {
  const plain = ['#fa0', '12.5%', 'rgb(0 0 0 / 50%)', 'Open Sans', 'calc(2 * var(--a) - 1px)', '-1em']
  prints(plain.map((value) => ['<style>a { b: {{ x }} }</style>', value, value]))
  prints(plain.map((value) => ['<a style="b: {{ x }}">', value, value]))
  prints([
    ['<style>a { font: {{ x }} }</style>', '"Open Sans", serif', '"Open Sans", serif'],
    ['<a style="color: {{ x }}">', 'red; top: 0', 'red\\3b  top: 0'],
    ['<style>a { b: {{ x }} }</style>', '}</style>', '\\7d \\3c /style\\3e '],
    ['<a style="b: {{ x }}">', 'url(a)', 'url\\28 a\\29 '],
    ['<a style="b: {{ x }}">', 'rgb(', 'rgb\\28 '],
    ['<a style="b: calc({{ x }}*2)">', '/', '\\2f '],
    ['<style>a { content: "{{ x }}" }</style>', '"\\\n;', '\\22 \\5c \\a ;'],
    ['<style>/* {{ x }} */</style>', '*/', '\\2a \\2f '],
    ['<style>a { b: url({{ x }}) }</style>', 'a (1).png', 'a\\20 \\28 1\\29 .png'],
    ['<style>a { b: URL( "{{ x }}" ) }</style>', 'javascript:f', BLOCKED],
    [`<a style="b: url('/a?q={{ x }}')">`, "&'", '%26%27'],
    ['<style>@import "{{ x }}";</style>', 'data:text/css,a', BLOCKED],
  ])
  pages([['<style>/{# #}* " */ a { b: {{ x }} }</style>', { x: ';' }, '<style>/* " */ a { b: \\3b  }</style>']])
})

describe('srcdoc', () => {
  prints([
    ['<iframe srcdoc="{{ x }}"></iframe>', '<b>&', '&amp;lt;b&amp;gt;&amp;amp;'],
    ['<iframe srcdoc="<p>{{ x }}</p>"></iframe>', safe('<b>'), '&amp;lt;b&amp;gt;'],
    [`<iframe srcdoc="<a href='{{ x }}'>"></iframe>`, 'javascript:f()', BLOCKED],
    ['<iframe srcdoc="&lt;script>f({{ x }})&lt;/script>"></iframe>', 'a', '&quot;a&quot;'],
  ])
})

describe('markup and the opt-outs', () => {
  const markup = html`<b title="a">&amp;</b>`
  prints([
    ['<p>{{ x }}</p>', markup, '<b title="a">&amp;</b>'],
    ['<title>{{ x }}</title>', markup, '&lt;b title=&quot;a&quot;&gt;&amp;&lt;/b&gt;'],
    ['<a title="{{ x }}">', markup, '&lt;b title=&quot;a&quot;&gt;&amp;&lt;/b&gt;'],
    ['<a title="{{ x|safe|lower }}">', '"', '&quot;'],
    ['<svg><title>{{ x }}</title></svg>', markup, '<b title="a">&amp;</b>'],
    ['<p>{{ "<b>" }}</p>', null, '&lt;b&gt;'],
  ])

  const places = ['§', '<a §>', '<a id=§>', '<a href="§">', '<script>/§/ // §</script>', '<style>§</style>', '<!§>']
  test.each(places)('safe and autoescape off print as it is in %s', async (place) => {
    const x = `javascript:${SPECIALS}`
    const output = place.replaceAll('§', () => x)
    expect(await render(place.replaceAll('§', '{{ x|safe }}'), { x })).toBe(output)
    const off = `{% autoescape off %}${place.replaceAll('§', '{{ x }}')}{% endautoescape %}`
    expect(await render(off, { x })).toBe(output)
  })

  test('the place is followed through autoescape off', async () => {
    const template = '{% autoescape off %}<script>{% endautoescape %}f({{ x }})</script>'
    expect(await render(template, { x: 'a' })).toBe('<script>f("a")</script>')
  })
})

test.each([
  { a: ' javascript:f()', b: '' },
  { a: '\x01', b: 'javascript:f()' },
  { a: '', b: '\n javascript:f()' },
])('leading spaces hide no scheme after a branch that could have begun one: %j', async (data) => {
  expect(await render('<a href="{% if p %}page{% endif %}{{ a }}{{ b }}">', data)).toBe('<a href="#blocked">')
})

test("a tag inside SVG's <textarea> is markup", async () => {
  const page = await render('<svg><textarea><a href="{{ x }}">', { x: 'javascript:f()' })
  expect(page).toBe(`<svg><textarea><a href="${BLOCKED}">`)
})

test.each([
  ['java{{ x }}', 'a:', 'script:f()', 'java#blockeda:'],
  ['1', 'ab{{ x }}', 'javascript:f()', '1abjavascript:f()'],
  ['{{ x }}', 'script:f()', 'java', `${BLOCKED}script:f()`],
  ['{{ x }}', 'pt&#58;f()', 'javascri', `${BLOCKED}pt&#58;f()`],
  ['{{ x }}{{ x }}', '//host/a', '', '//host/a'],
  ['{{ x }}', '.b{{ x }}.c/', 'javascript:', `${BLOCKED}.c/`],
])('the text after %s in a URL gives one page wherever a tag cuts it: %s', async (start, text, x, url) => {
  for (let cut = 0; cut <= text.length; cut++) {
    if (/\{[^}]*\}?$/.test(text.slice(0, cut))) continue
    const template = `<a href="${start}{% if 1 %}${text.slice(0, cut)}{% endif %}${text.slice(cut)}">`
    expect(await render(template, { x }), template).toBe(`<a href="${url}">`)
  }
})
