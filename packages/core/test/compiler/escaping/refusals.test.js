// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import { describe, expect, test } from 'vitest'
import { html } from '#core'
import { refusal } from './spellings.js'

const CLOSE_IT = 'depending on this tag; in each branch, close the tags, quotes and comments that it opens'
const QUOTE_IT = "put quotes around the attribute's value"
const IN_REGEXP = 'in a regular expression in a script; print it in a string, and pass that to new RegExp()'
const IN_COMMENT = 'in a comment in a script; move it out, or make the comment a template comment: {# … #}'

describe('when compiling', () => {
  test.each([
    ['<script>/{{ x }}/</script>', 10, IN_REGEXP],
    ['<script>a = /[/{{ x }}]/</script>', 16, IN_REGEXP],
    ['<script>return /a{{ x }}/</script>', 18, IN_REGEXP],
    ['<script>// {{ x }}</script>', 12, IN_COMMENT],
    ['<script>/* {{ x }} */</script>', 12, IN_COMMENT],
    ['<script><!-- {{ x }}</script>', 14, IN_COMMENT],
    ['<script>"\\{{ x }}"</script>', 11, 'after a backslash in a script; write two backslashes to mean one'],
    ['<style>"\\{{ x }}"</style>', 10, 'after a backslash in a style; print the whole character instead'],
    ['<style><{{ x }}</style>', 9, 'right after "<" in a style; put a space before it'],
    ['<svg><style>&{{ x }}</style>', 14, 'right after "&" in a style; put a space before it'],
    ['<!{{ x }}>', 3, 'right after "<!"; write the start of the comment or doctype in the template'],
    ['<a id={% for x in y %}{{ x }}{% endfor %}>', 23, `in an attribute without quotes; ${QUOTE_IT}`],
    [
      `<a href="javascript:f('%{{ x }}')">`,
      25,
      `after "%" in a javascript: URL in an attribute's value; write %25 to mean a percent sign`,
    ],
    [
      '<a {{ x }} ="{{ x }}">',
      14,
      `after a printed name in an attribute's value; write "=" right after the name, with no space`,
    ],
    [
      '<iframe srcdoc="<a {{ x }}>">',
      20,
      "inside a tag in srcdoc in an attribute's value; print only text and the values of attributes there",
    ],
    ['<iframe srcdoc="&amp;{{ x }}">', 22, `right after "&" in srcdoc in an attribute's value; put a space before it`],
  ])('%s', async (template, column, reason) => {
    expect((await refusal(template)).message).toBe(`page:1:${column}: a value cannot be printed ${reason}`)
  })

  test.each([
    [
      'a\n{% if a %}<script>{% endif %}\n{{ x }}',
      `2:1: the value on line 3 could be in a script or in text, ${CLOSE_IT}`,
    ],
    ['{% if a %}<!--{% endif %}', `1:1: the end of the page could be in a comment or in text, ${CLOSE_IT}`],
    [
      '<script>{% for a in b %}"{% endfor %}{{ x }}',
      `1:9: the value on line 1 could be in a string in a script or in a script, ${CLOSE_IT}`,
    ],
    [
      '{% for a in b %}<a {% if a %}{% break %}{% endif %}>{% endfor %}{{ x }}',
      `1:1: the value on line 1 could be in text or inside a tag, ${CLOSE_IT}`,
    ],
    [
      '<a {% if a %}href{% else %}title{% endif %}="{{ x }}">',
      `1:4: the value on line 1 could be in a URL in an attribute's value or in an attribute's value, ${CLOSE_IT}`,
    ],
    [
      '<!-- --{{ x }}>',
      '1:8: the end of the page could be in a comment or in text, depending on what this value holds; put a space after it',
    ],
    [
      '<script>`${{ x }}{ {{ x }} }`',
      '1:11: the value on line 1 could be in a string in a script or in a script, depending on what this value holds; put a space after it',
    ],
    [
      '<a id={{ x }}{% if a %} b{% endif %}c>',
      "1:37: this attribute's value goes on after an action; put quotes around all of it",
    ],
    [
      '<a href={% if a %}{{ x }}{% else %}a{% endif %}/b>',
      "1:48: this attribute's value goes on after an action; put quotes around all of it",
    ],
    [
      '<a {% if a %}{{ x }}{% else %}href="{{ x }}{% endif %}">',
      '1:55: this could be part of a name or of a URL; in each branch, close the quotes that it opens',
    ],
    [
      '<script>{% include name %}</script>',
      '1:9: a computed or recursive include can only stand in HTML text, and this one is in a script; choose among fixed names with "if"',
    ],
    [
      '<script>{% for a in b %}if ({% endfor %}',
      '1:9: this tag can end in too many different places; in each branch, finish the names and brackets that it begins',
    ],
  ])('%s', async (template, message) => {
    expect((await refusal(template)).message).toBe(`page:${message}`)
  })
})

describe('when rendering', () => {
  const NOT_A_NAME =
    'a value inside a tag must be one plain name; for whole attributes use "attrs", or "safe" if you wrote them, and for a "<" in text write &lt;'
  const element = (name) => `a value cannot make the element "${name}"; write it in the template`
  const attribute = (name) =>
    `a value cannot make the attribute "${name}"; write its name in the template, or use "attrs"`

  test.each([
    ['<a {{ x }}>', 'a b', NOT_A_NAME],
    ['<a {{ x }}>', 'a="b"', NOT_A_NAME],
    ['<a {{ x }}>', html`a="b"`, NOT_A_NAME],
    ['<h{{ x }}>', '1><b', NOT_A_NAME],
    ['a <{{ x }} b', 3, `a tag's name must start with a letter; to print a "<", write &lt;`],
    ['<{{ x }}>', '', `a tag's name must start with a letter; to print a "<", write &lt;`],
    ['<{{ x }}>', 'SCRIPT', element('script')],
    ['<s{{ x }}>', 'tyle', element('style')],
    ['<title{{ x }}>', 's', element('titles')],
    ['</{{ x }}>', 'svg', element('svg')],
    ['<a {{ x }}="f()">', 'onclick', attribute('onclick')],
    ['<a {{ x }}{{ "ref" }}="a">', 'h', attribute('href')],
    ['<a {{ x }}href="a">', 'data-', attribute('data-href')],
    ['<a href {{ x }}="a">', '', 'the attribute before "=" has no name'],
    ['<a {{ x|attrs }}b>', { a: true }, 'put a space between these attributes and the name that follows them'],
    ['<a {{ x|attrs }}>', { onclick: 'f()' }, '"attrs" cannot write the attribute "onclick"; write it in the template'],
    ['<a {{ x|attrs }}>', { 'a b': 1 }, '"attrs" cannot write the attribute "a b"; write it in the template'],
  ])('%s with %o', async (template, x, reason) => {
    const { message, line, column } = await refusal(`\n${template}`, { x })
    expect(message).toBe(`page:2:${column}: ${reason}`)
    expect([line, column > template.indexOf('{{')]).toEqual([2, true])
  })
})
