import { describe, expect, test } from 'vitest'
import { Engine, Library } from '#core'
import { folderWith } from '../support/folder.js'
import { engineFor, errorOf, renderAll, streamText } from '../support/render.js'
import { refusal, render } from './escaping/spellings.js'

const FIELD =
  '{% macro field(name, type="text", id=name + "-id") %}<input {{ type }} name="{{ name }}" id="{{ id }}">{% endmacro %}'
const CARD =
  '{% macro card(title) %}<h2>{{ title }}</h2>{{ slot }}{% if slots.foot %}<i>{{ slots.foot }}</i>{% endif %}{% endmacro card %}'
const SHOW = '{% macro show(value) %}{{ value }}{% endmacro %}'
const FILES = { forms: `text ${FIELD}${CARD}${SHOW}{{ gone }}` }
const withFiles = (page) => ({ ...FILES, page })
const input = (name, type = 'text', id = `${name}-id`) => `<input ${type} name="${name}" id="${id}">`

describe('a macro', () => {
  test.each([
    [
      `${FIELD}{{ field("a") }}{{ field("b", "url") }}{{ field(id="i", name="c") }}`,
      input('a') + input('b', 'url') + input('c', 'text', 'i'),
    ],
    [`{{ show(1) }}${SHOW}`, '1'],
    ['{% import "forms" as forms %}{{ forms.field("a") }}', input('a')],
    ['{% from "forms" import field, show as s %}{{ field("a") }}{{ s(x) }}', `${input('a')}&lt;`],
    ['{% import file as forms %}{{ forms[which](x) }}', '&lt;'],
    [`${SHOW}{% set other = show %}{{ other(x) }}{{ show(show(x))|trim }}{{ show("") or "-" }}`, '&lt;&lt;-'],
    [`${SHOW}{% macro each(m) %}{{ m(1) }}{{ m(2) }}{% endmacro %}{{ each(show) }}`, '12'],
    [
      `${CARD}{% for n in "12" %}{% call card(n) %}{{ n }}{% slot foot %}{{ x }}{% endslot %}{% endcall %}{% endfor %}`,
      '<h2>1</h2>1<i>&lt;</i><h2>2</h2>2<i>&lt;</i>',
    ],
    [`${CARD}{{ card(1) }}{% call card(2) %}{% endcall %}`, '<h2>1</h2><h2>2</h2>'],
    [
      '{% import file as f %}{% call f.card(1) %}{{ x }}{% slot foot %}f{% endslot %}{% endcall %}',
      '<h2>1</h2>&lt;<i>f</i>',
    ],
    ['{% macro m() %}{{ slot|trim }}{% endmacro %}{% call m() %} <b> {% endcall %}{{ m() }}', '<b>'],
    ['{% macro down(n) %}{{ n }}{{ down(n - 1) if n }}{% endmacro %}{{ down(3) }}', '3210'],
    ['{% macro a(n) %}a{{ b(n) }}{% endmacro %}{% macro b(n) %}b{{ a(n - 1) if n }}{% endmacro %}{{ a(1) }}', 'abab'],
    [
      '{% macro m(n) %}{% if n %}{% call m(n - 1) %}({{ slot }}){% endcall %}{% else %}{{ slot }}{% endif %}{% endmacro %}{% call m(2) %}{{ x }}{% endcall %}',
      '((&lt;))',
    ],
    ['{% macro m() %}{% include "part" %}{% endmacro %}{% call m() %}s{% endcall %}', '[s]'],
    ['{% macro m(slot) %}{{ slot }}{% endmacro %}{% call m(1) %}s{% endcall %}{{ m(2) }}', '12'],
  ])('%s', async (page, expected) => {
    const data = { x: '<', file: 'forms', which: 'show' }
    expect(await render({ ...FILES, page, part: '[{{ slot }}]' }, data)).toBe(expected)
  })

  test.each(['{{ m() }}', '{{ m()|trim }}', '<a title="{{ m() }}">', '{% call m() %}.{% endcall %}'])(
    "sees its arguments, its file's macros and the request's data, and no other variable: %s",
    async (call) => {
      const macro = '{% macro m() %}{{ a }}{{ b }}{{ c ?? 0 }}{{ f.show(a) }}{% set a = 9 %}{% endmacro %}'
      const page = `${macro}{% import "forms" as f %}{% set a = 5 %}{% for b in "6" %}{% with c=7 %}${call}{{ a }}{% endwith %}{% endfor %}`
      expect((await render(withFiles(page), { a: 1, b: 2 })).replace(/\D/g, '')).toBe('12015')
    },
  )

  test('works beside actions that look variables up, and in computed includes', async () => {
    const library = new Library().loopAction({ name: 'twice' }, ({ body }) => [body.render(), body])
    const page = `${SHOW}{% macro m(v) %}{% twice %}{{ show(v) }}{% endtwice %}{% include name %}{% endmacro %}{% twice %}{{ m(1) }}{% endtwice %}`
    expect(await render({ page, part: '{{ show(v + 1) }}' }, { name: 'part' }, { libraries: [library] })).toBe('112112')
  })

  test("is there for a child's blocks, for a fragment and for an include", async () => {
    const files = {
      ...FILES,
      base: '{% import "forms" as f %}<main>{% block a %}{% endblock %}</main>',
      page: '{% extends "base" %}{% import "forms" as f %}{% macro m() %}{{ f.show(1) }}{% endmacro %}{% block a %}{{ m() }}{% include "part" %}{% endblock %}',
      part: '<a href="{{ f.show(url) }}">',
    }
    const inner = '1<a href="about:invalid#blocked">'
    expect(await render(files, { url: 'javascript:f()' })).toBe(`<main>${inner}</main>`)
    expect(await render(files, { url: 'javascript:f()' }, {}, { block: 'a' })).toBe(inner)
  })

  test.each([
    ['<a href="/?q={{ show(x) }}">', '<a href="/?q=%3C%22">'],
    ['<a href="{{ show(url) if x }}">', '<a href="about:invalid#blocked">'],
    ['<a href="{{ show("java") }}{{ show("script:f()") }}">', '<a href="about:invalid#blocked">'],
    [
      '<script>f({{ show(x) }}, "{{ gone or show(x) }}")</script>',
      '<script>f("\\u003c\\"", "\\u003c\\u0022")</script>',
    ],
    ['{% macro flags(id) %} id="{{ id }}"{% endmacro %}<a{{ flags(x) }}>', '<a id="&lt;&quot;">'],
    ['{% macro open() %}<a href="{% endmacro %}{{ open() }}{{ url }}">', '<a href="about:invalid#blocked">'],
    [
      '{% macro js() %}<script>{{ slot }}</script>{% endmacro %}{% call js() %}f({{ 1 }}, {{ "a" }}){% endcall %}',
      '<script>f(1, "a")</script>',
    ],
    ['<script>f({{ show(x)|trim }})</script>', '<script>f("\\u0026lt;\\u0026quot;")</script>'],
    ['{% autoescape off %}{{ show(x) }}{% endautoescape %}{{ show(x) }}', '<"&lt;&quot;'],
  ])('is escaped for the place of its call: %s', async (body, expected) => {
    for (const head of [SHOW, '{% from "forms" import show %}']) {
      expect(await render(withFiles(head + body), { x: '<"', url: 'javascript:f()' })).toBe(expected)
    }
  })

  test.each([
    '{% macro t() %}{% endmacro %}{% include "part" %}',
    '{% extends "base" %}{% macro m() %}{{ t("a") }}{% endmacro %}{% block b %}{{ m() }}<a id="{{ m() }}">{% endblock %}',
  ])("calls the data's function, though another file has a macro of that name: %s", async (page) => {
    const part = '{% macro m() %}{{ t("a") }}{% endmacro %}{{ m() }}<a id="{{ m() }}">'
    const base = '{% macro t() %}{% endmacro %}{% block b %}{% endblock %}'
    expect(await render({ page, part, base }, { t: (key) => `${key}!` })).toBe('a!<a id="a!">')
  })

  describe('that a page and its parent both import', () => {
    const site = (child, parent) => ({
      page: `{% extends "base" %}{% ${child} %}{% block b %}<a href="{{ f.link(x) }}">{% endblock %}`,
      base: `{% ${parent} %}{% block b %}{% endblock %}`,
      one: '{% macro link(q) %}?q={{ q }}{% endmacro %}',
      other: '{% macro link(q) %}{% endmacro %}',
    })

    test.each([
      ['import "one" as f', 'import "other" as f'],
      ['from "one" import link as f', 'from "other" import link as f'],
    ])('is refused if the files differ: %s', async (child, parent) => {
      const { message } = await errorOf(site(child, parent), {}, { syntax: 'django' })
      expect(message).toMatch(/^page:1:21: "f" is defined again by .* at base:1; rename one of them/)
    })

    test('is escaped for its place, however each names the file', async () => {
      expect(await render(site('import "./one" as f', 'import "one" as f'), { x: 'a&b' })).toBe('<a href="?q=a%26b">')
    })
  })

  test.each(['m', '[m][0]'])('called as %s tests a slot without running it twice', async (callee) => {
    const m = '{% macro m() %}{% if slot %}({{ slot }}){% endif %}{% if not slots.s %}-{% endif %}{% endmacro %}'
    const calls = ['{% cycle 1 2 %}', '{{ "" }}{% slot s %}{{ "" }}{% endslot %}', ' {% slot s %} {% endslot %}']
    const page = m + calls.map((content) => `{% call ${callee}() %}${content}{% endcall %}`).join('|')
    expect(await render(page)).toBe('(1)-|-|-')
  })

  test.each(['b', 'slot'])('has no default that reads %s, which is not there yet', async (name) => {
    const { message } = await errorOf(`{> macro m(a=${name}, b=1) <}{> /macro <}`)
    expect(message).toContain(`page:1:14: a default sees only the parameters before it, and not "${name}"`)
  })

  test('evaluates its arguments from left to right', async () => {
    const call = 'm(b=ns.pop(), a=ns.pop())'
    const page = `{% macro m(a, b) %}{{ a }}{{ b }}{% endmacro %}{% set ns = range(4) %}{{ ${call} }}<a id="{{ ${call} }}">`
    expect(await render(page)).toBe('23<a id="01">')
  })

  test('prints nothing for a slot that is not filled, in a script too', async () => {
    const page = '{% macro m() %}f({{ slot }}{{ slots.s }}){% endmacro %}<script>{{ m() }}</script>'
    expect(await render(page)).toBe('<script>f()</script>')
    const whole = '{% macro m() %}<script>f({{ slot }})</script>{% endmacro %}{{ m() }}'
    expect(await render(whole)).toBe('<script>f()</script>')
  })

  test('is not escaped in a text page', async () => {
    const engine = new Engine({
      templates: { 'm.ptm': '{> macro m(v) <}{= v =}{> /macro <}', 'a.txt': '{> import "m" as f <}{= f.m("<") =}' },
    })
    expect(engine.render('a.txt')).toBe('<')
  })

  test.each([
    ['{% macro m(n) %}{{ m(n) }}{% endmacro %}<a title="{{ m(1) }}">', /calls itself.*can only stand in HTML text/],
    ['{% macro m() %}<a title="{% endmacro %}{{ m()|trim }}', /must end in HTML text/],
    [`${SHOW}<a {{ show("onclick=f()")|trim }}>`, /inside a tag/],
  ])('%s is refused', async (page, message) => {
    expect((await refusal(page)).message).toMatch(message)
  })

  test.each(['{= f.m(1) =}', '{= f.m(1)>>trim =}', '<a title="{= f.m(1) =}">', '{> call f.m(1) <}.{> /call <}'])(
    'an error names both places: %s',
    async (call) => {
      const error = await errorOf({
        lib: '{> macro m(v) <}\n{= v.name =}{> /macro <}',
        page: `{> import "lib" as f <}\n\n${call}`,
      })
      expect([error.file, error.line]).toEqual(['lib', 2])
      expect(error.includeStack.map(({ file, line }) => [file, line])).toEqual([['page', 3]])
    },
  )

  test.each([
    ['{= m() if gone =}', 'invalid-call', '2:4: m(a, b) is given no "a"; pass it, or give it a default'],
    ['{= m(1, 2, 3)>>trim =}', 'invalid-call', '2:4: m(a, b) is given 3 arguments'],
    ['{= m(1, a=2) =}', 'invalid-call', '2:4: m(a, b) is given "a" twice'],
    ['{> set n = m <}{= n(1, bb=2) =}', 'invalid-call', '2:19: m(a, b) has no parameter "bb"; did you mean "b"?'],
    ['{= m =}', 'invalid-call', '2:4: "m" is a macro; call it, as in m()'],
    ['{> call m <}{> /call <}', 'syntax', '2:9: "call" takes a macro with its brackets, as in "call card(title)"'],
    ['{> set f = 1 <}{> call f() <}{> /call <}', 'invalid-call', '2:24: "f" is a number, not a macro'],
    ['{> from "lib" import feild <}', 'no-such-variable', '2:22: "lib" has no macro "feild"; did you mean "field"?'],
    [
      '{> import "lib" as f <}{= f.feild() if gone =}',
      'no-such-variable',
      '2:29: "f" has no macro "feild"; did you mean "field"?',
    ],
    ['{> from "l" + "ib" import x <}', 'no-such-variable', '2:1: that file has no macro "x"'],
    ['{> import "lbi" as f <}', 'template-not-found', '2:11: no template "lbi"; did you mean "lib"?'],
    ['{> import "lib" <}', 'syntax', '2:17: expected "as", as in: import "forms" as forms, found the end of the tag'],
    [
      '{> if 1 <}{> macro n() <}{> /macro <}{> /if <}',
      'syntax',
      '2:11: a macro stands at the top of a file, not inside "if"',
    ],
    [
      '{> macro m() <}{> /macro <}',
      'syntax',
      '1:1: "m" is defined again by {> macro m() <} at page:2; rename one of them',
    ],
    [
      '{> macro n() <}{= n() =}{> /macro <}{= n() =}',
      'limit',
      '2:19: macros loop or go too deep (limits.includeDepth is 200)',
    ],
    [
      '{> import "page" as me <}{> macro n() <}{= me.n() =}{> /macro <}',
      'limit',
      '2:1: imports loop or go too deep (limits.includeDepth is 200)',
    ],
  ])('%s is an error', async (body, code, message) => {
    const error = await errorOf({
      page: `{> macro m(a, b=1) <}{> /macro <}\n${body}`,
      lib: '{> macro field() <}{> /macro <}',
    })
    expect([error.code, error.message]).toEqual([code, `page:${message}`])
  })

  test('that doubles at each level ends with a limit error', async () => {
    const page = '{> macro m(n) <}{= m(n - 1) if n =}{= m(n - 1) if n =}{> /macro <}{= m(99) =}'
    expect((await errorOf(page, {}, { limits: { repeat: 5000 } })).message).toMatch(/macros multiply too far/)
  })

  test('awaits its arguments where it uses them, and streams', async () => {
    let release
    const rows = new Promise((resolve) => {
      release = resolve
    })
    const reader = engineFor('{> macro m(v) <}<ul>{= v =}</ul>{> /macro <}{= m(rows) =}{= m(rows)>>length =}')
      .stream('page', { rows })
      .getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('<ul>')
    release(1)
    expect(Buffer.from((await reader.read()).value).toString()).toBe('1</ul>10')
  })

  test('shows an edit to its file on the next render', () => {
    const { root, write } = folderWith({
      'page.ptm': '{> from "lib" import m <}{= m() =}<a title="{= m() =}">',
      'lib.ptm': '{> macro m() <}a{> /macro <}',
    })
    const engine = new Engine({ root })
    expect(engine.render('page')).toBe('a<a title="a">')
    write('lib.ptm', '{> macro m() <}b{> /macro <}')
    expect(engine.render('page')).toBe('b<a title="b">')
  })
})

describe('a set block', () => {
  test.each([
    ['{% set a %}<b>{{ x }}</b>{% endset %}{{ a }}{{ a|length }}', '<b>&lt;</b>11'],
    ['{% set a %}<b>{{ x }}{% endset %}<a title="{{ a }}">', '<a title="&lt;b&gt;&lt;">'],
    ['{% set a = "" %}{% for n in "12" %}{% set a %}{{ a }}{{ n }}{% endset %}{% endfor %}{{ a }}', '12'],
    ['{% set n = 1 %}{% set a %}{{ n }}{% set n = 2 %}{% endset %}{{ n }}{{ a }}{{ a }}', '211'],
  ])('%s', async (page, expected) => {
    expect(await render(page, { x: '<' })).toBe(expected)
  })

  test('that reads its own name is a running total', async () => {
    const page = '{% for n in "12" %}{% set all %}{{ all ?? "" }}<b>{{ n }}{% endset %}{% endfor %}{{ all }}'
    expect(await render(page)).toBe('<b>1<b>2')
  })

  test.each([
    '{% set unused %}{% set rows = [1] %}{% endset %}',
    '{% set rows = [] %}{% set same = rows %}{% set _ = same.push(1) %}',
    '{% set rows = [[]] %}{% for row in rows %}{% with r=row %}{% set _ = r.push(1) %}{% endwith %}{% endfor %}',
  ])('and a list that changes under another name reach a fragment: %s', async (before) => {
    expect(await render(`${before}{% block b %}{{ rows }}{% endblock %}`, {}, {}, { block: 'b' })).toBe('1')
  })

  test("outside a child's blocks is there for them", async () => {
    const files = {
      base: '{% block a %}{% endblock %}',
      page: '{% extends "base" %}{% set a %}<b>{% endset %}{% block a %}{{ a }}{% endblock %}',
    }
    expect(await render(files)).toBe('<b>')
    expect(await render(files, {}, {}, { block: 'a' })).toBe('<b>')
  })
})

describe('a stack', () => {
  const files = {
    base: '<head>{% stack "head" %}</head>{% block a %}{% endblock %}{% stack "end" %}',
    layout: '<head>{% stack "head" %}</head>{{ body }}',
    part: '{% push "head" once %}<link>{% endpush %}{% push "head" %}{{ n }}{% endpush %}.',
  }

  test.each([
    [
      '{% stack "a" %}|{% push "a" %}é{{ x }}{% endpush %}{% stack "a" %}|{% stack "b" %}{% push "c" %}c{% endpush %}',
      'é&lt;|é&lt;|',
    ],
    [
      '{% extends "base" %}{% push "head" %}top{% endpush %}{% block a %}{% for n in "12" %}{% include "part" %}{% include name %}{% endfor %}{% endblock %}',
      '<head>top<link>1122</head>....',
    ],
    [
      '{% extends parent %}{% push "end" %}once{% endpush %}{% block a %}{% include name with n=1 %}{% endblock %}',
      '<head><link>1</head>.once',
    ],
    [
      '{% set s %} {% stack "a" %} {% endset %}{{ s|trim|lower }}{% macro m() %}{% push "a" once %}M{% endpush %}{% endmacro %}{{ m() }}<a title="{{ m() }}">',
      'M<a title="">',
    ],
  ])('%s', async (page, expected) => {
    expect(await render({ ...files, page }, { x: '<', name: 'part', parent: 'base' })).toBe(expected)
  })

  test("in a layout takes the page's pushes, and a fragment drops them", async () => {
    const page = '{% block b %}{% include "part" %}{% endblock %}'
    expect(await render({ ...files, page }, { n: 1 }, { layout: 'layout' })).toBe('<head><link>1</head>.')
    expect(await render({ ...files, page }, { n: 1 }, { layout: 'layout' }, { block: 'b' })).toBe('.')
  })

  test.each([
    ['<script>{% stack "a" %}</script>', /can only stand in HTML text/],
    [
      '{% set s %}{% stack "a" %}{% endset %}<a title="{{ s }}">',
      /the stack "a" is inside a push, or in content that was then escaped/,
    ],
    ['{% stack "a" %}{% push "a" %}{% stack "b" %}{% endpush %}', /the stack "b" is inside a push/],
  ])('%s is refused', async (page, message) => {
    expect((await refusal(page)).message).toMatch(message)
  })

  test('counts towards the size of the page', async () => {
    const page = '{> do 9 times <}{> stack "a" <}{> /do <}{> push "a" <}{= text =}{> /push <}'
    expect((await errorOf(page, { text: 'x'.repeat(200) }, { limits: { outputBytes: 1000 } })).code).toBe('limit')
  })

  test('holds a stream back from its own place on', async () => {
    let release
    const late = new Promise((resolve) => {
      release = resolve
    })
    const stream = engineFor('a{> stack "s" <}b{> flush <}{> push "s" <}{= late =}{> /push <}c').stream('page', {
      late,
    })
    const reader = stream.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('a')
    release('L')
    reader.releaseLock()
    expect(await streamText(ReadableStream.from(stream))).toBe('Lbc')
  })

  test('belongs to one render', async () => {
    const engine = engineFor('{> stack "s" <}{> push "s" once <}{= n =}{> /push <}')
    expect(await Promise.all([1, 2].map((n) => engine.renderAsync('page', { n: Promise.resolve(n) })))).toEqual([
      '1',
      '2',
    ])
    expect(await renderAll('{> stack "s" <}{= inner =}', { inner: () => engine.render('page', { n: 3 }) })).toBe('3')
  })
})

describe('content that a condition renders pushes nothing', () => {
  const pushes = '{> push "s" <}a{> /push <}{> push "t" once <}b{> /push <}x'
  const stacks = '[{> stack "s" <}{> stack "t" <}]'

  test.each([
    ['name', '{> if slot <}{= slot =}{> /if <}'],
    ['"card"', '{> if slot>>trim <}{= slot =}{> /if <}'],
    ['"card"', '{= slot if slot>>length > 0 =}'],
  ])('component %s: %s', async (name, card) => {
    const page = `{> push "s" <}0{> /push <}{> component ${name} <}${pushes}{> /component <}${stacks}`
    expect(await renderAll({ page, card }, { name: 'card' })).toBe('x[0ab]')
  })

  test("a layout's body", async () => {
    const templates = { page: pushes, layout: `{> if body>>trim <}{= body =}{> /if <}${stacks}` }
    expect(await renderAll(templates, {}, { layout: 'layout' })).toBe('x[ab]')
  })
})
