import { promisify } from 'node:util'
import nunjucks from 'nunjucks'
import { describe, expect, test } from 'vitest'
import { html, Library } from '#core'
import { engineFor, renderAll, streamText } from '../../support/render.js'
import { failure, oracleFor, render } from './oracle.js'

const { SafeString } = nunjucks.runtime

function libraryOf(functions) {
  const library = new Library()
  for (const [name, run] of Object.entries(functions)) library.registerModifier(name, run)
  return library
}

describe("an app's own filters, tests and globals", () => {
  const filters = {
    bold: (value) => new SafeString(`<b>${value}</b>`),
    measure: (value) => `${value.length} ${value.val} ${value.toUpperCase()} ${value}`,
    args: (...args) => JSON.stringify(args),
    title: (value) => `own ${value}`,
    labelled: nunjucks.runtime.makeMacro(['value'], ['label'], (value, { label }) => `${label}: ${value}`),
    translate(key) {
      return `${this.ctx.language} ${this.lookup('site')} ${key}`
    },
  }
  const tests = { above: (value, least) => value > least }
  const globals = {
    site: 'Shop',
    icon: (name) => new SafeString(`<i class="${name}"></i>`),
    current() {
      return this.ctx.language
    },
  }
  const data = () => ({ s: 'a<b', language: 'cy', xs: [1, 2, 3], marked: new SafeString(' <i> ') })

  test.each([
    '{{ "a" | bold }} {{ "a" | bold | trim }} {{ "a" | bold | upper }} {{ icon("x") | indent }} {{ "a" | bold is escaped }}',
    '{% macro m() %}<i>{% endmacro %}{{ m() | measure }} {{ s | safe | measure }}',
    '{{ 1 | args(2, k=3) }} {{ s | urlencode | args }} {{ 1 | labelled(label="n") }} {{ s | title }}',
    '{{ "a" | translate }} {{ current() }} {% set language = "en" %}{{ "a" | translate }} {{ current() }}',
    '{% macro m() %}{{ "a" | translate }}{% endmacro %}{% for i in xs %}{{ m() }}{% endfor %}',
    '{% from "lib" import m %}{{ m() }}',
    '{{ 2 is above(1) }} {{ 2 is not above(1) }} {{ xs | select("above", 1) }} {{ xs | reject("above", 1) }}',
    '{{ marked }}{{ marked | trim }}{{ marked | escape }}{{ marked | string }}{{ marked | replace("i", "b") }}{{ marked is escaped }}{{ marked | length }}',
  ])('%s', async (page) => {
    const files = { page, lib: '{% macro m() %}{{ site }}{{ language }}{{ icon("a") }}{% endmacro %}' }
    const oracle = oracleFor(files)
    for (const [name, run] of Object.entries(filters)) oracle.addFilter(name, run)
    for (const [name, run] of Object.entries(tests)) oracle.addTest(name, run)
    for (const [name, value] of Object.entries(globals)) oracle.addGlobal(name, value)
    const libraries = [libraryOf({ ...filters, ...tests })]
    expect(await render(files, data, { libraries, globals })).toBe(oracle.render('page', data()))
  })

  test('are told what to use for this.env', async () => {
    const libraries = [
      libraryOf({
        raw: function (value) {
          return this.env.getFilter('safe')(value)
        },
      }),
    ]
    expect((await failure('{{ 1 | raw }}', {}, { libraries })).message).toMatch(
      /^page:1:8: .*use safe\(\) from "strana"/,
    )
  })

  test('may give promises to an async render', async () => {
    const later = promisify((value, done) => setImmediate(done, null, new SafeString(`<b>${value}</b>`)))
    const page = `{% macro m(p) %}{{ p.name | later }}{% endmacro %}
      {%- asyncEach p in people %}{{ m(p) | trim }}{% endeach %}{{ 1 if no else load().a + 1 }}{{ 1 is fine }}`
    const options = { syntax: 'nunjucks', libraries: [libraryOf({ later, fine: async () => true })] }
    const engine = engineFor(page, { ...options, globals: { load: async () => ({ a: 1 }) } })
    const given = {
      people: Promise.resolve([{ name: Promise.resolve('A') }, { name: 'B' }]),
      no: Promise.resolve(false),
    }
    expect(await engine.renderAsync('page', given)).toBe('<b>A</b><b>B</b>2true')
    expect(await streamText(engine.stream('page', given))).toBe('<b>A</b><b>B</b>2true')
    expect(() => engine.render('page', given)).toThrow(expect.objectContaining({ code: 'async-required' }))
  })

  test("include actions whose body shares the scope around it, so that a block's variable stays in the block", async () => {
    const library = new Library().loopAction({ name: 'note' }, ({ body }) => body.render())
    const page = '{% set x = 0 %}{% block b %}{% note %}{% set x = 1 %}{% endnote %}[{{ x }}]{% endblock %}({{ x }})'
    expect(await render(page, {}, { libraries: [library] })).toBe('[1](0)')
  })

  test('include actions, in place of custom tags', async () => {
    const library = new Library().loopAction(
      { name: 'note' },
      ({ body, kwargs }, kind) => html`<p class="${kind} ${kwargs.size}">${body.render()}</p>`,
    )
    const page = '{% for i in [1] %}{% note "tip", size=2 %}{{ loop.index }}{% endnote %}{% endfor %}'
    expect(await render(page, {}, { libraries: [library] })).toBe('<p class="tip 2">1</p>')
  })
})

describe('strict: true', () => {
  test.each(['{{ user.nmae }}', '{{ usr }}'])('refuses to print %s', async (page) => {
    expect(await render(page, { user: {} })).toBe('')
    expect(await failure(page, { user: {} }, { strict: true })).toMatchObject({ code: 'no-such-variable', column: 4 })
  })

  test('lets a missing name be tested, defaulted and passed on', async () => {
    const page =
      '{% macro m(p) %}{{ p or 3 }}{% endmacro %}{{ 1 if not a.b }}{{ a | default(2) }}{{ m(a) }}{{ a is defined }}{{ nil }}'
    expect(await render(page, { nil: null }, { strict: true })).toBe('123false')
  })
})

describe('the three syntaxes', () => {
  const SYNTAXES = {
    ptm: {
      print: (value) => `{= ${value} =}`,
      tag: (words) => `{> ${words.replace(/^end/, '/')} <}`,
      up: 'block.super',
      body: 'slot',
    },
    dtl: { print: (value) => `{{ ${value} }}`, tag: (words) => `{% ${words} %}`, up: 'block.super', body: 'slot' },
    njk: { print: (value) => `{{ ${value} }}`, tag: (words) => `{% ${words} %}`, up: 'super()', body: 'caller()' },
  }
  const names = Object.keys(SYNTAXES)

  test.each(names.flatMap((page) => names.map((other) => [page, other])))(
    'a .%s page uses .%s files',
    async (own, other) => {
      const [a, b] = [SYNTAXES[own], SYNTAXES[other]]
      const templates = {
        [`page.${own}`]: [
          ...[
            a.tag(`extends "base.${other}"`),
            a.tag(`from "lib.${other}" import box`),
            a.tag('block main'),
            a.print(a.up),
          ],
          ...[a.tag('for x in xs'), a.tag(`include "row.${other}"`), a.tag('endfor')],
          ...[a.tag('call box(kind=s)'), a.print('s'), a.tag('endcall'), a.tag('endblock')],
        ].join(''),
        [`base.${other}`]: `<main>${b.tag('block main')}${b.print('s')}${b.tag('endblock')}</main>`,
        [`row.${other}`]: `<a href="?q=${b.print('x')}"></a>`,
        [`lib.${other}`]: `${b.tag('macro box(kind)')}<p class="${b.print('kind')}">${b.print(b.body)}</p>${b.tag('endmacro')}`,
      }
      expect(await renderAll(templates, { s: '<', xs: ['&'] }, { extension: own })).toBe(
        '<main>&lt;<a href="?q=%26"></a><p class="&lt;">&lt;</p></main>',
      )
    },
  )

  test('each file keeps its own meanings', async () => {
    const templates = {
      'page.ptm': '{= "yes" if xs else "no" =} {> include "part.njk" <}',
      'part.njk': '{{ "yes" if xs }}{{ gone }}',
    }
    expect(await renderAll(templates, { xs: [] })).toBe('no yes')
  })

  test('.NJK in capitals is Nunjucks too', async () => {
    expect(await renderAll({ page: '{> include "A.NJK" <}', 'A.NJK': '{{ "yes" if xs }}' }, { xs: [] })).toBe('yes')
  })

  test("syntax: 'django' covers .njk files", async () => {
    expect(
      await renderAll({ 'page.njk': '{{ xs|join:"-" }}' }, { xs: [1, 2] }, { syntax: 'django', extension: 'njk' }),
    ).toBe('1-2')
  })
})

test('a block renders alone, with the macros and variables that it needs', async () => {
  const files = {
    base: '<main>{% block head %}{% endblock %}{% block rows %}base{% endblock %}</main>',
    lib: '{% macro row(x) %}<li>{{ x }}{% endmacro %}',
    page: `{% extends "base" %}{% set rows = [] %}{% for i in xs %}{% set rows = (rows.push(i * 2), rows) %}{% endfor %}
      {% block head %}{% from "lib" import row %}{% endblock %}
      {% block rows %}{% for x in rows %}{{ row(x) }}{% endfor %}{{ super() }}{% endblock %}`,
  }
  expect(await render(files, { xs: [1, 2] }, {}, { block: 'rows' })).toBe('<li>2<li>4base')
})

test('a stream sends what comes before a promise', async () => {
  let arrive
  const rows = new Promise((resolve) => {
    arrive = resolve
  })
  const engine = engineFor('<head></head>{% for x in rows %}{{ x }}{% endfor %}', { syntax: 'nunjucks' })
  const reader = engine.stream('page', { rows }).getReader()
  const next = async () => Buffer.from((await reader.read()).value).toString()
  expect(await next()).toBe('<head></head>')
  arrive([1, 2])
  expect(await next()).toBe('12')
})
