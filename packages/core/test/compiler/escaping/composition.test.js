import { describe, expect, test } from 'vitest'
import { html, Library } from '#core'
import { refusal, render } from './spellings.js'

const x = `a:"<&`
/** Each place, with `§` where the content lands, and what `x` becomes there. */
const PLACES = [
  ['<p>§</p>', 'a:&quot;&lt;&amp;'],
  ['<title>§</title>', 'a:&quot;&lt;&amp;'],
  ['<p class="§">', 'a:&quot;&lt;&amp;'],
  ['<p class=§>', '"a:&quot;&lt;&amp;"'],
  ['<a href="§">', 'about:invalid#blocked'],
  ['<a href="?q=§">', 'a%3A%22%3C%26'],
  ['<script>f(§)</script>', '"a:\\"\\u003c\\u0026"'],
  [`<a onclick="f('§')">`, 'a:\\u0022\\u003c\\u0026'],
  ['<style>a { b: § }</style>', 'a:\\22 \\3c \\26 '],
]

const library = new Library()
  .basicAction({ name: 'echo' }, (_, value) => value)
  .loopAction({ name: 'when' }, ({ body }, test) => (test ? body.render() : ''))
  .loopAction({ name: 'nodes' }, ({ body }) => [...body])
  .loopAction({ name: 'append' }, ({ body }, text) => [body.render(), text])
  .loopAction({ name: 'bold' }, ({ body }) => html`<b>${body.render()}</b>`)
  .patternAction({ name: 'again', pattern: 'again <> times', needBody: true }, ({ body }, times) =>
    Array.from({ length: Number(times) }, () => body.render()),
  )
const options = { libraries: [library] }

const WAYS = {
  'a block': (around) => ({
    base: around('{% block b %}{% endblock %}'),
    page: '{% extends "base" %}{% block b %}{{ x }}{% endblock %}',
  }),
  'a block of a computed parent': (around) => ({
    base: around('{% block b %}{% endblock %}'),
    page: '{% extends parent %}{% block b %}{{ x }}{% endblock %}',
  }),
  'block.super': (around) => ({
    base: '{% block b %}{{ x }}{% endblock %}',
    page: `{% extends "base" %}{% block b %}${around('{{ block.super }}')}{% endblock %}`,
  }),
  'an include': (around) => ({ part: '{{ y }}', page: around('{% include "part" with y=x only %}') }),
  'a component': (around) => ({ part: '{{ y }}', page: around('{% component "part" y=x %}{% endcomponent %}') }),
  'the slot': (around) => ({ part: around('{{ slot }}'), page: '{% component "part" %}{{ x }}{% endcomponent %}' }),
  'a named slot': (around) => ({
    part: around('{{ slots.s }}'),
    page: '{% component "part" %}{% slot s %}{{ x }}{% endslot %}{% endcomponent %}',
  }),
  'a computed include': (around) => ({ base: around('{{ x }}'), page: '{% include parent %}' }),
  with: (around) => around('{% with y=x %}{{ y }}{% endwith %}'),
  firstof: (around) => around('{% firstof missing x %}'),
  cycle: (around) => `{% do 1 times %}${around('{% cycle x "b" %}')}{% enddo %}`,
  "an action's result": (around) => around('{% echo x %}'),
  "an action's stored result": (around) => `{% echo x as y %}${around('{{ y }}')}`,
  "an action's body": (around) => `{% when x %}${around('{{ x }}')}{% endwhen %}`,
}

describe.each(PLACES)('in %s', (place, printed) => {
  const around = (content) => place.replace('§', content)

  test.each(Object.keys(WAYS))('through %s', async (way) => {
    expect(await render(WAYS[way](around), { x, parent: 'base' }, options)).toBe(around(printed))
  })

  test('in the default layout, and in the page inside it', async () => {
    const templates = { layout: `${around('{{ x }}')}{{ body }}`, page: around('{{ x }}') }
    expect(await render(templates, { x }, { layout: 'layout' })).toBe(around(printed).repeat(2))
  })

  test('in a fragment', async () => {
    const page = `<main>{% block b %}${around('{{ x }}')}{% endblock %}</main>`
    expect(await render(page, { x }, {}, { block: 'b' })).toBe(around(printed))
  })

  // A body may run twice, and the compiler cannot supply quotes around both runs.
  if (place.includes('=§>')) return
  test.each(['when x', 'nodes', 'again 1 times'])('in the body of %s', async (tag) => {
    const page = around(`{% ${tag} %}{{ x }}{% end${tag.split(' ')[0]} %}`)
    expect(await render(page, { x }, options)).toBe(around(printed))
  })
})

describe('files', () => {
  test('one partial is escaped anew for each place', async () => {
    const page = '{% include "v" %}<script>f({% include "v" %})</script>'
    expect(await render({ v: '{{ x }}', page }, { x: '<' })).toBe('&lt;<script>f("\\u003c")</script>')
  })

  test('a style sheet is included in a style', async () => {
    const templates = { 'a.css': 'a > b { color: {{ x }} }', page: '<style>{% include "a.css" %}</style>' }
    expect(await render(templates, { x: ';' }, { extension: '.html' })).toBe('<style>a > b { color: \\3b  }</style>')
  })

  test('a header opens what a footer closes', async () => {
    const templates = {
      header: '<main><script>',
      footer: '</script></main>',
      page: '{% include "header" %}f({{ x }}){% include "footer" %}{{ x }}',
    }
    expect(await render(templates, { x: 'a' })).toBe('<main><script>f("a")</script></main>a')
  })

  test('a scheme is checked across files', async () => {
    const templates = { part: '{{ b }}', page: '<a href="{{ a }}{% include "part" %}">' }
    expect(await render(templates, { a: 'java', b: 'script:f()' })).toBe('<a href="about:invalid#blocked">')
  })

  test("the page's name decides for all that it includes", async () => {
    expect(await render({ 'a.txt': '{{ x }}', page: '{% include "a.txt" %}' }, { x: '<' })).toBe('&lt;')
    const autoescape = (name) => name !== 'page'
    expect(await render({ part: '{{ x }}', page: '{% include "part" %}' }, { x: '<' }, { autoescape })).toBe('<')
  })

  test('a fragment starts in HTML text, wherever its block stands', async () => {
    const page = '<script>{% block b %}{{ x }}{% endblock %}</script>'
    expect(await render(page, { x: '<' }, {}, { block: 'b' })).toBe('&lt;')
  })

  test("outside HTML text, a layout's body is a value", async () => {
    const templates = { layout: '<script>f({{ body }})</script>', page: '<b>' }
    expect(await render(templates, {}, { layout: 'layout' })).toBe('<script>f("\\u003cb\\u003e")</script>')
  })

  test('content that passes through a modifier is markup', async () => {
    const templates = {
      base: '<title>{% block b %}{{ x }}{% endblock %}</title>',
      page: '{% extends "base" %}{% block b %}{{ block.super|trim }}{% endblock %}',
    }
    expect(await render(templates, { x: ' a&b ' })).toBe('<title>a&amp;b</title>')
  })

  test('a script in a slot need not be HTML, even if an action could read the slot', async () => {
    const templates = {
      part: '{% when 1 %}<script>{{ slot }}</script>{% endwhen %}',
      page: '{% component "part" %}f({{ x }}, a<b){% endcomponent %}',
    }
    expect(await render(templates, { x: 'a' }, options)).toBe('<script>f("a", a<b)</script>')
  })

  test('content that is used as a value must end in text', async () => {
    const templates = { part: '{{ slot|trim }}{{ x }}">', page: '{% component "part" %}<a href="{% endcomponent %}' }
    expect((await refusal(templates, { x })).message).toBe(
      "page:1:23: content that is used as a value must end in HTML text, and this ends in a URL in an attribute's value; close what it opens",
    )
  })

  test.each([
    ['a computed include', { page: '{% include name %}', open: '<a href="' }, {}],
    ['a page in a layout', { page: '<script>', layout: '{{ body }}' }, { layout: 'layout' }],
  ])('%s must end in text', async (_, templates, engineOptions) => {
    const { message } = await refusal(templates, { name: 'open' }, engineOptions)
    expect(message).toContain('ends inside a tag, comment, script or style; close it in that file')
  })

  test('a refusal in a partial names it, and the tag that led there', async () => {
    const error = await refusal({ part: '\n// {{ x }}', page: '<script>{% include "part" %}</script>' })
    expect(error).toMatchObject({ file: 'part', line: 2, column: 4 })
    expect(error.includeStack).toEqual([{ file: 'page', line: 1, column: 9 }])
  })
})

describe("users' actions", () => {
  test.each([
    ['<a {% when x %}class="{{ x }}"{% endwhen %}>', '<a class="&lt;">'],
    ['<a class="a{% when 0 %} b{% endwhen %}">', '<a class="a">'],
    ['<a{% again 2 times %} {{ "b" }}{% endagain %}>', '<a b b>'],
    ['<a href="/p{% when x %}?q={{ x }}{% endwhen %}">', '<a href="/p?q=%3C">'],
    ['<script>[{% again 2 times %}{{ x }},{% endagain %}]</script>', '<script>["\\u003c","\\u003c",]</script>'],
    ['<script>{% when x %}{% nodes %}a<"b"{% endnodes %}{% endwhen %}</script>', '<script>a<"b"</script>'],
    ['<p>{% append x %}<br>{% endappend %}', '<p><br>&lt;'],
    ['<script>"{% append x %}a{% endappend %}"</script>', '<script>"a\\u003c"</script>'],
    ['{% bold %}{{ x }}{% endbold %}', '<b>&lt;</b>'],
    ['<a title="{% bold %}{{ x }}{% endbold %}">', '<a title="&lt;b&gt;&lt;&lt;/b&gt;">'],
    ['<a {% echo "hidden" %}>', '<a hidden>'],
  ])('%s', async (template, output) => {
    expect(await render(template, { x: '<' }, options)).toBe(output)
  })

  test.each([
    ['<a {% append x %}b{% endappend %}>', 'page:1:4: inside a tag'],
    ['<a href="{% append x %}{% endappend %}:f()">', "page:1:10: in a URL in an attribute's value"],
  ])('%s may not add text', async (template, start) => {
    expect((await refusal(template, { x: 'javascript' }, options)).message).toBe(
      `${start}, the action "append" can return its rendered body but no text of its own`,
    )
  })

  test('a body may run any number of times, so it must end where it starts', async () => {
    const { message } = await refusal('{% when x %}<script>{% endwhen %}{{ x }}', { x }, options)
    expect(message).toMatch(/^page:1:1: the value on line 1 could be in text or in a script/)
  })
})
