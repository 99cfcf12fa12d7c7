import { describe, expect, test } from 'vitest'
import { html, Library, safe } from '#core'
import { BLOCKED, pages, prints, refuses, render } from './spellings.js'

const IMAGE = 'data:image/png,f()'

describe('an image in the URL itself', () => {
  const whereItLoads = [
    '<img src="§">',
    '<img srcset="§ 2x">',
    '<input type="image" src="§">',
    '<video poster="§">',
    '<td background="§">',
    '<svg><image href="§"/></svg>',
    '<my-avatar src="§">',
    '<a download href="§">',
    '<link rel="shortcut icon" href="§">',
    '<v:fill src="§">',
  ]
  const elsewhere = [
    '<script src="§"></script>',
    '<script {% if x %}defer{% endif %} SRC="§"></script>',
    '<svg><script xlink:href="§"/></svg>',
    '<iframe src="§"></iframe>',
    '<embed src="§">',
    '<object data="§">',
    '<base href="§">',
    '<link rel="stylesheet" href="§">',
    '<link href="§" rel="stylesheet"><link rel="icon">',
    '<form action="§">',
    '<a hx-get="§">',
    '<a sse-connect="§">',
    '<a hx-sse:connect="§">',
    '<meta http-equiv="refresh" content="0;url=§">',
    '<style>@import "§";</style>',
    '<style>@import url("§");</style>',
  ]
  for (const print of ['{{ x }}', '{{ x }}{{ "" }}']) {
    const printed = async (place, x) => (await render(place.replace('§', print), { x })).includes(x)
    describe.each([IMAGE, 'cid:logo@a.test'])(`%s as ${print}`, (x) => {
      test.each(whereItLoads)('passes in %s', async (place) => expect(await printed(place, x)).toBe(true))
      test.each(elsewhere)('is blocked in %s', async (place) => expect(await printed(place, x)).toBe(false))
    })
  }
  prints([
    ['<a style="b: url(\'{{ x }}\')">', 'cid:a', 'cid:a'],
    ['<link href="{{ x }}" rel="apple-touch-icon">', IMAGE, IMAGE],
    ['<img {{ x|attrs }}>', { src: IMAGE }, `src="${IMAGE}"`],
    ['<link {{ x|attrs }}>', { href: IMAGE, rel: 'icon' }, `href="${IMAGE}" rel="icon"`],
    ['<script {{ x|attrs }}></script>', { src: IMAGE }, `src="${BLOCKED}"`],
    ['<script{{ x|attrs }}></script>', { src: IMAGE, rel: 'icon' }, ` src="${BLOCKED}" rel="icon"`],
  ])
})

describe('after the first slash', () => {
  prints([
    ['<a href="/{{ x }}">', 'a/b', 'a/b'],
    ['<a href="/{{ x }}">', '', ''],
    ['<a href="/{{ x }}">', html`caf&eacute;`, 'caf&eacute;'],
    ['<a href="/{{ x }}">', '/other.test', './other.test'],
    ['<a href="/{{ x }}">', '\\other.test', '.\\other.test'],
    ['<a href="/{{ x }}">', '\n\t/other.test', '.\n\t/other.test'],
    ['<a href="/{{ x }}">', html`&#47;other.test`, './other.test'],
    ['<a href=" &#47;{{ x }}">', '/other.test', './other.test'],
    ['<a href="/{{ x }}/other.test">', '', '.'],
    ['<a href="/{{ x }}/other.test">', null, '.'],
    ['<a href="/{{ x }}&sol;other.test">', '', '.'],
    ['<a href="/{{ x }}/b">', 0, '0'],
    ['<a href="/a/{{ x }}">', '/b', '/b'],
    ['<a href="//{{ x }}">', 'a.test', 'a.test'],
    ['<img srcset="a.png, /{{ x }} 2x">', '/other.test', './other.test'],
    ['<a style="b: url(/{{ x }})">', '/other.test', './other.test'],
  ])
  const link = (href, data, output) => [`<a href="${href}">`, data, `<a href="${output}">`]
  pages([
    link('/{{ a }}{{ b }}', { a: '', b: '/other.test' }, '/./other.test'),
    link('/{{ a }}{{ b }}', { a: 'en', b: '/b' }, '/en/b'),
    link('/{{ a|safe }}{{ b }}', { a: 'en', b: '/b' }, '/en/b'),
    link('{{ a }}/{{ b }}', { a: '', b: '/other.test' }, '/./other.test'),
    link('{{ a }}/{{ b }}', { a: 'https://a.test', b: '/b' }, 'https://a.test//b'),
    link('{{ a }}//{{ b }}', { a: '', b: 'a.test' }, '//a.test'),
    link('{% for p in a %}/{{ p }}{% endfor %}', { a: ['', 'other.test'] }, '/./other.test'),
    link('{% for p in a %}/{{ p }}{% endfor %}', { a: ['a', 'b'] }, '/a/b'),
    link('{% if a %}/{{ a }}{% endif %}/{{ b }}', { a: '', b: '/other.test' }, '/./other.test'),
    link('{% if a %}/{% endif %}{{ b }}', { a: false, b: '/b' }, '/b'),
    link('/{% if a %}?q={% endif %}{{ b }}', { a: true, b: '/b' }, '/?q=%2Fb'),
  ])

  test("an action's own text is a value there", async () => {
    const libraries = [new Library().loopAction({ name: 'path' }, () => '/other.test')]
    expect(await render('<a href="/{% path %}a{% endpath %}">', {}, { libraries })).toBe('<a href="/./other.test">')
  })
})

describe('a query that is marked safe', () => {
  prints([
    ['<a href="?{{ x }}">', safe('a=1&b=%20'), 'a=1&amp;b=%20'],
    ['<a href="?a=1&amp;{{ x }}">', safe('b=2&amp;c="'), 'b=2&amp;c=&quot;'],
    ['<a href="?a=1&{{ x|trim }}">', safe(' b=2 '), 'b=2'],
    ['<a href="?a=1{{ x }}">', safe('&b=2'), '&amp;b=2'],
    ['<a href="?q={{ x }}">', safe('Q&amp;A'), 'Q%26A'],
    ['<a href="?{{ x }}">', 'a=1&b=2', 'a%3D1%26b%3D2'],
    ['<a href="?{{ x|escape }}">', 'a=1&b=2', 'a%3D1%26b%3D2'],
  ])
})

describe("an SVG animation's values", () => {
  const animate = (attribute) => `<svg><animate ${attribute} attributeName="href"/></svg>`
  prints([
    ...['to', 'from', 'by', 'values'].map((name) => [animate(`${name}="{{ x }}"`), 'javascript:f()', BLOCKED]),
    ['<svg><set to="{{ x }}"/></svg>', 'javascript:f()', BLOCKED],
    [animate('values="{{ x }}"'), '#a; javascript:f();#b', `#a;${BLOCKED};#b`],
    [animate('values="#a;{{ x }}"'), 'javascript:f()', BLOCKED],
    [animate('values="/a/{{ x }}"'), 'b;javascript:f()', `b;${BLOCKED}`],
    [animate('values="{{ x }}:f()"'), '0;javascript', '0%3Bjavascript'],
    [animate('values="#f00; {{ x }}; #00f"'), '#0f0;rgb(0 0 0)', '#0f0;rgb(0 0 0)'],
    ['<svg><set {{ x|attrs }}/></svg>', { to: 'javascript:f()' }, `to="${BLOCKED}"`],
    ['<router-link to="{{ x }}">', 'a:b', 'a:b'],
  ])
  refuses([['<svg><set {{ x }}="a"/></svg>', 'to', 'cannot make the attribute "to"']])
})

describe('a refresh', () => {
  const refresh = (content) => `<meta http-equiv="Refresh" content="${content}">`
  prints([
    [refresh('0;url={{ x }}'), 'javascript:f()', BLOCKED],
    [refresh("0; URL = '{{ x }}'"), 'javascript:f()', BLOCKED],
    [refresh('0;url={{ x }}'), "'javascript:f()", '%27javascript:f()'],
    [refresh('0;url=/{{ x }}'), '/other.test', './other.test'],
    [refresh('0;url=/?q={{ x }}'), 'a&b', 'a%26b'],
    [refresh('0; {{ x }}'), 'url=javascript:f()', `url=${BLOCKED}`],
    [refresh('{{ x }}'), '0,javascript:f()', `0,${BLOCKED}`],
    [refresh('{{ x }}'), '5; url=https://a.test/a:b', '5; url=https://a.test/a:b'],
    [refresh('{{ x }};url=/'), '0;javascript:f()//', `0;${BLOCKED}`],
    ['<meta content="0;url={{ x }}" http-equiv="refresh">', 'javascript:f()', BLOCKED],
    ['<meta content="{{ x }}" http-equiv="refresh">', '0;javascript:f()', `0;${BLOCKED}`],
    [
      '<meta {{ x|attrs }}>',
      { 'http-equiv': 'refresh', content: '0;a:b' },
      `http-equiv="refresh" content="0;${BLOCKED}"`,
    ],
    ['<meta {{ x|attrs }}>', { name: 'a', content: '1, two: 3' }, 'name="a" content="1, two: 3"'],
    ['<meta name="description" content="{{ x }}">', '10 JavaScript: tips', '10 JavaScript: tips'],
    ['<meta content="{{ x }}" name="description">', '10 JavaScript: tips', '10 JavaScript: tips'],
    ['<meta name="a" content="&#{{ x }};">', 65, '65'],
  ])
  pages([
    [refresh('{{ a }}{{ b }}'), { a: '0;url=javascript', b: ':f()' }, refresh(`0;url=javascript${BLOCKED}`)],
    ['<meta http-equiv="{{ a }}" content="{{ b }}">', { a: 'Refresh', b: '0;javascript:f()' }, refresh(`0;${BLOCKED}`)],
    ['<meta {{ a }}="a" content="{{ b }}">', { a: 'name', b: 'Tea: 2' }, '<meta name="a" content="Tea: 2">'],
  ])
})

describe('a conditional comment', () => {
  const forOutlook = (inner) => `<!--[if mso]>${inner}<![endif]-->`
  prints([
    [forOutlook('<v:roundrect href="{{ x }}">'), 'javascript:f()', BLOCKED],
    [forOutlook('<a href={{ x }}>'), 'javascript:f()', BLOCKED],
    [forOutlook('<a href="/p?q={{ x }}">'), 'a&b c', 'a%26b%20c'],
    [forOutlook('<td width={{ x }}>'), 600, '600'],
    [forOutlook('<td {{ x|attrs }}>'), { width: 600 }, 'width="600"'],
    [forOutlook('<td {{ x }}>'), '--', '-&#45;'],
    [forOutlook('<style>a { font: {{ x }} }</style>'), '"Open Sans"', '"Open Sans"'],
    [forOutlook('<script>f({{ x }})</script>'), ['-->'], '["--\\u003e"]'],
    [forOutlook('{{ x }}'), '<&', '&lt;&amp;'],
    [forOutlook('{{ x }}'), html`<b>--></b>`, '<b>--&#62;</b>'],
    [`${forOutlook('<a href="')}{{ x }}`, 'a:b', 'a:b'],
    ['<!--[if !mso]><!--><a title="{{ x }}">', 'a-', 'a-'],
    ['<!-- <a href="{{ x }}"> -->', 'a:b', 'a:b'],
  ])
  pages([['<!--{% for a in x %}[if a]><!--{% endfor %}{{ x }}-->', { x: ['<'] }, '<!--[if a]><!--&lt;-->']])
})
