import { describe, expect, test } from 'vitest'
import { Engine } from '#core'
import { errorOf, renderAll } from '../../support/render.js'
import { collectWarnings } from '../../support/warnings.js'
import { BLOCKED, pages, prints, refuses, render } from './spellings.js'

const NUNJUCKS = { syntax: 'nunjucks' }

describe('a boolean attribute whose whole value is a print', () => {
  pages([
    ['<button disabled="{{ a }}">', { a: false }, '<button>'],
    ["<input CHECKED = '{{ a }}' id=b>", { a: null }, '<input id=b>'],
    ['<input required={{ a }} hidden="{{ b }}" readonly="{{ a }}">', { a: false, b: true }, '<input hidden="true">'],
    ['<input id=b required="{{ a }}"/>', { a: false }, '<input id=b />'],
    ['<input id={{ b }} required={{ a }}>', { a: '"', b: 'c' }, '<input id="c" required="&quot;">'],
    ['<input {{ b }} required="{{ a }}">', { a: true, b: 'c' }, '<input c required="true">'],
    ['<input{% if b %} required="{{ a }}"{% endif %}>', { a: false, b: 1 }, '<input >'],
    ['<option selected="{{ "selected" if a }}">', { a: 0 }, '<option>'],
    ['<script async="{{ a }}">f({{ a }})</script>', { a: false }, '<script>f(false)</script>'],
    ['<p hidden="{{ a }}" inert="{{ b }}">', { a: '', b: 0 }, '<p hidden="" inert="0">'],
  ])

  describe('is no other attribute or text', () => {
    prints([
      ['<p data-disabled="{{ x }}">', false, 'false'],
      ['<p aria-hidden="{{ x }}">', false, 'false'],
      ['<p hidden="a{{ x }}">', false, 'false'],
      ['<p hidden="{{ x }} ">', false, 'false'],
      ['<p title=\'a hidden="{{ x }}"\'>', false, 'false'],
      ['a hidden="{{ x }}"', false, 'false'],
      ['<?xml version="1.0"?><field required="{{ x }}"/>', false, 'false'],
    ])
  })

  test('is left out for a missing name, and stays in Nunjucks', async () => {
    expect(await render('<p hidden="{{ a }}">', {}, { strict: false })).toBe('<p>')
    expect(await renderAll('<p hidden="{{ a }}">', { a: false }, NUNJUCKS)).toBe('<p hidden="false">')
  })
})

describe('attrs writes the words true and false where an attribute takes them', () => {
  prints([
    ['<p {{ x|attrs }}>', { 'aria-expanded': false, 'ARIA-HIDDEN': true }, 'aria-expanded="false" ARIA-HIDDEN="true"'],
    ['<p {{ x|attrs }}>', { draggable: true, spellcheck: false }, 'draggable="true" spellcheck="false"'],
    ['<p {{ x|attrs }}>', { 'hx-boost': true, 'hx-push-url': false }, 'hx-boost="true" hx-push-url="false"'],
    ['<p {{ x|attrs }}>', { 'aria-label': false, 'aria-busy': null, hidden: true, inert: false }, 'hidden'],
  ])
})

describe('a value without quotes goes on through actions', () => {
  const data = { x: 'a b', yes: true, no: false }
  pages([
    ['<a id=c{% with y=x %}-{{ y }}/{% endwith %}>', data, '<a id="c-a b"/>'],
    ['<a id={{ x }}{% if yes %}-c{% endif %}>', data, '<a id="a b-c">'],
    ['<a id={{ x }}{% if no %}-c{% endif %}{{ x }} b>', data, '<a id="a ba b" b>'],
    ['<a id={{ x }}{% if yes %}-c d{% else %}e{% endif %}>', data, '<a id="a b-c" d>'],
    ['<a id={{ x }}{% for i in [1, 2] %}-{{ i }}{% endfor %}>', data, '<a id="a b-1-2">'],
    ['<a id={{ x }}{% for i in [1, 2] %} b{% endfor %}>', data, '<a id="a b" b b>'],
    ['<a id={% if yes %}{{ x }}{% else %}{{ no }}{% endif %}-c>', data, '<a id="a b-c">'],
    ['<a id={{ x }}{% if yes %}{{ " b"|safe }}{% endif %}>', data, '<a id="a b" b>'],
    [
      '<a href={{ x }}{% if yes %}{{ y }}{% endif %}>',
      { x: 'java', y: 'script:f()', yes: true },
      `<a href="${BLOCKED}">`,
    ],
  ])
})

describe('attributes that a variable holds', () => {
  test('pass if the template spells them out', async () => {
    const source = `{% set extra = 'colspan=2' if wide else 'class="a" hidden' %}<td {{ extra }}>`
    expect(await renderAll(source, { wide: true }, NUNJUCKS)).toBe('<td colspan=2>')
    expect(await render(source, { wide: false })).toBe('<td class="a" hidden>')
  })

  test('are refused if the data gives others', async () => {
    const source = "{% if wide %}{% set extra = 'colspan=2' %}{% endif %}<td {{ extra }}>"
    expect((await errorOf(source, { extra: 'onclick=f' }, NUNJUCKS)).code).toBe('unsafe-context')
  })

  const BUILT =
    '{% set all %}{% for name, value in x %} {{ name }}="{{ value }}"{% endfor %}{% endset %}<a{{ all | safe }}>'
  test.each([
    [BUILT, { href: '/a?b&c', style: 'top: 0' }, '<a href="/a?b&amp;c" style="top: 0">', 0],
    [BUILT, { onclick: 'f()' }, '<a  data-blocked="f()">', 1],
    [BUILT, { href: 'javascript:f()' }, `<a href="${BLOCKED}">`, 1],
    ['{% set a %}href="{{ x }}"{% endset %}<a {{ a | trim | safe }}>', 'javascript:f()', `<a href="${BLOCKED}">`, 1],
    [`{% set a %}onclick="f('{{ x }}')"{% endset %}<a {{ a | safe }}>`, "'", `<a onclick="f('&#92;u0027')">`, 0],
  ])('are escaped for the tag in %s, with %j', async (source, x, page, count) => {
    const warnings = collectWarnings()
    expect(await renderAll(source, { x }, NUNJUCKS)).toBe(page)
    expect(warnings).toHaveLength(count)
  })

  test("and so in Strana's spellings", async () => {
    collectWarnings()
    expect(await render('{% set a %}{{ x }}{% endset %}<a {{ a|safe }}>', { x: 'id=a onclick=f()' })).toBe('<a id=a >')
  })
})

describe("Datastar's own attributes are scripts", () => {
  prints([
    [`<p data-signals="{name: '{{ x }}'}">`, "'$a @get(\\", '\\u0027\\u0024a \\u0040get(\\u005c'],
    ['<p data-signals:name="{{ x }}">', '$a', '&quot;\\u0024a&quot;'],
    ...[
      'data-on:click__once',
      'data-computed-a',
      'data-class:a',
      'data-attr:a',
      'data-star-signals',
      'data-on-interval',
    ].map((name) => [`<p ${name}="{{ x }}">`, 'f()', '&quot;f()&quot;']),
    ...['data-text', 'data-on-text', 'data-effect', 'data-class', 'data-star-rating'].map((name) => [
      `<p ${name}="{{ x }}">`,
      'f()',
      'f()',
    ]),
    ['<p {{ x|attrs }}>', { 'data-signals': { a: '$b' } }, 'data-signals="{&quot;a&quot;:&quot;\\u0024b&quot;}"'],
  ])
  refuses([
    ['<p {{ x|attrs }}>', { 'data-on:click': 'f()' }, 'cannot write the attribute'],
    ['<p data-{{ x }}="f()">', 'on:click', 'cannot make the attribute'],
  ])
})

describe('attributes that the options name', () => {
  const NAMED = { scriptAttributes: ['data-text', 'Data-On-*'], urlAttributes: ['data-src', 'hx-*', 'onclick'] }
  const x = 'javascript:f()'

  test.each([
    ['<p data-text="{{ x }}" DATA-ON-CLICK="{{ x }}">', `&quot;${x}&quot;`],
    ['<img data-src="{{ x }}" hx-x="{{ x }}">', BLOCKED],
    ['<p data-texts="{{ x }}" data-tex="{{ x }}">', x],
    ['<p onclick="{{ x }}">', `&quot;${x}&quot;`],
  ])('%s', async (source, printed) => {
    collectWarnings()
    for (const escaping of ['place', 'compatible'])
      expect(await render(source, { x }, { ...NAMED, escaping })).toBe(source.replaceAll('{{ x }}', printed))
  })

  test('count for attrs and for printed names', async () => {
    expect(await render('<p {{ x|attrs }}>', { x: { 'data-src': x } }, NAMED)).toBe(`<p data-src="${BLOCKED}">`)
    expect((await errorOf('<p data-{= x =}="f()">', { x: 'text' }, NAMED)).code).toBe('unsafe-context')
  })

  test.each([['data-text'], [['a b']], [['*']], [['a*b']], [[1]]])('cannot be %j', (scriptAttributes) => {
    expect(() => new Engine({ scriptAttributes })).toThrow('the option "scriptAttributes" must be a list of names')
  })
})
