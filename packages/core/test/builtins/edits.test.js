import { describe, expect, test } from 'vitest'
import { Engine, safe } from '#core'
import { renderAll } from '../support/render.js'
import { collectWarnings } from '../support/warnings.js'

const njk = (source, data, options) => renderAll(source, data, { syntax: 'nunjucks', ...options })
const asText = (html) => new Engine().renderString('{= html =}', { html })

describe('an edit that changes what markup means gives text, and one warning', () => {
  test.each([
    ['a cut in a tag', '{{ v }} <a href="/u">x</a>', 'truncate(14, true)', 'Ada', 'Ada <a href="/...'],
    ['a cut in a comment', '<!-- {{ v }} --> b', 'truncate(8, true)', 'Ada', '<!-- Ada...'],
    ['a cut in a text area', '<textarea>{{ v }}</textarea>', 'truncate(12, true)', 'Ada', '<textarea>Ad...'],
    ['a cut in SVG', '<svg><text>{{ v }}</text></svg>', 'truncate(13, true)', 'Ada', '<svg><text>Ad...'],
    [
      'a URL from the data',
      '<a href="URL">x</a>',
      'replace("URL", v)',
      'javascript:f()',
      '<a href="javascript:f()">x</a>',
    ],
    ['data in a script', '<script>f(N)</script>', 'replace("N", v)', 'g()', '<script>f(g())</script>'],
    ['data in a tag', '<p N>', 'replace("N", v)', 'onclick=f()', '<p onclick=f()>'],
    ['data after "<"', 'a < N>', 'replace(" N", v)', 'img', 'a <img>'],
    ['a pattern from the data', '<p data-onclick="f()">', 'replace(v, "")', 'data-', '<p onclick="f()">'],
    ['a URL that a literal joins', '<a href="{{ v }}">', 'replace(" ", "")', 'a b:c', '<ahref="ab:c">'],
    ['a tag that is like the one put in', '<b>a</b>', 'replace(v, "<b>")', '</b>', '<b>a<b>'],
    ['a tag that is put in again', '<b>a</b>', 'replace(v, "<b></b>")', '<b>', '<b></b>a</b>'],
    ['unescaping', '{{ v }}', 'replace("&lt;", "<")', '<img src=x ', '<img src=x '],
    ['a tag that data finishes', '{{ v }}', `replace("[", '<a href="')`, '[javascript:f()', '<a href="javascript:f()'],
    ['an element that runs its URL', '<img src="{{ v }}">', 'replace("<img", "<embed")', '/a', '<embed src="/a">'],
    ['the case of a script', '<script>F()</script>', 'capitalize', '', '<script>f()</script>'],
    ['a safe string', '<a href="URL">', 'safe | replace("URL", v)', 'javascript:f()', '<a href="javascript:f()">'],
    [
      'what SVG reads as an attribute',
      '<svg><style><a id="</style>N"></svg>',
      'replace("N", v)',
      'x',
      '<svg><style><a id="</style>x"></svg>',
    ],
  ])('%s', async (_, body, filters, v, text) => {
    const warnings = collectWarnings()
    const page = body.includes('{{')
      ? `{% macro m() %}${body}{% endmacro %}\n{{ m() | ${filters} }}`
      : `\n{{ html | ${filters} }}`
    expect(await njk(page, { v, html: safe(body) })).toBe(`\n${asText(text)}`)
    expect(warnings).toEqual([{ code: 'STRANA_UNSAFE_EDIT', message: expect.stringMatching(/^page:2:\d+: this edit/) }])
  })

  test('a quote that is cut from a script', async () => {
    collectWarnings()
    const page = '{> macro m(v) <}<script>f("{= v =}")</script>{> /macro <}{= m(v)>>cut(word) =}'
    expect(await renderAll(page, { v: 'g()', word: '"' })).toBe(asText('<script>f(g())</script>'))
  })

  test('with "safe" after it, the author answers for the result', async () => {
    const warnings = collectWarnings()
    const page = '{% macro m() %}<a href="URL">{% endmacro %}{{ m() | replace("URL", v) | safe }}'
    expect([await njk(page, { v: '/a?b&c' }), warnings]).toEqual(['<a href="/a?b&c">', []])
  })
})

describe('markup stays markup', () => {
  test.each([
    ['<p title="a">N</p>', 'replace("N", v)', '<p title="a">&lt;i&gt;</p>'],
    ['<title>N</title>', 'replace("N", v)', '<title>&lt;i&gt;</title>'],
    ['<p>N</p>', 'replace("N", v | safe)', '<p><i></p>'],
    ['<p>N</p>', 'replace("N", m())', '<p><p>N</p></p>'],
    ['<p>a\nb</p>', 'replace("\\n", "<br>")', '<p>a<br>b</p>'],
    ['<p>a</p>', `replace("<p>", '<p class="x">')`, '<p class="x">a</p>'],
    ['<svg id="a"></svg>', `replace("<svg", '<svg class="x"')`, '<svg class="x" id="a"></svg>'],
    ['<p class="a" id="{{ v }}">', `replace('class="a"', 'class="b"')`, '<p class="b" id="&lt;i&gt;">'],
    ['<img src="/a">', `safe | replace('src="/', 'src="/cdn/')`, '<img src="/cdn/a">'],
    ['<p>one two</p>', 'truncate(8)', '<p>one...'],
    ['a {{ v }}', 'truncate(4, true)', 'a ...'],
    ['<p\nid="a\nb">c\nd<script>\n</script>', 'nl2br', '<p\nid="a\nb">c<br />\nd<script>\n</script>'],
    [' <p\nid="a">\n</p> ', 'trim | indent(2)', '<p\n  id="a">\n  </p>'],
    ['1 < ', 'trim', '1 &lt;'],
  ])('%j | %s', async (body, filters, expected) => {
    const warnings = collectWarnings()
    const html = await njk(`{% macro m() %}${body}{% endmacro %}{{ m() | ${filters} }}`, { v: '<i>' })
    expect([html, warnings]).toEqual([expected, []])
  })

  test.each([
    ['lower', '<script>F("\\u003C")</script><title>A</title>B', '<script>F("\\u003C")</script><title>a</title>b'],
    ['lower', '<\u212a>', '&lt;k>'],
    ['linebreaksbr', '<a\nid="a\nb">c\nd</a>', '<a\nid="a\nb">c<br>d</a>'],
    ['linebreaks', 'a\n\nb<script>\n\n</script>', '<p>a</p>\n\n<p>b<script>\n\n</script></p>'],
    ['urlize', '<noscript><p id="</noscript> www.a.test ">', '<noscript><p id="</noscript> www.a.test ">'],
  ])('%s on %j', async (modifier, html, expected) => {
    expect(await renderAll(`{= html>>${modifier} =}`, { html: safe(html) })).toBe(expected)
  })
})

test.each([
  ['replace(word, "")', '"f(a)"'],
  ['truncate(4, true, "")', '"f(\\"a"'],
  ['replace("a", "b")', 'f("b")'],
  ['trim', 'f("a")'],
])('a safe string is code after %s only if data had no part in that', async (filter, expected) => {
  const page = `<script>x = {{ code | safe | ${filter} }}</script>`
  expect(await njk(page, { code: 'f("a")', word: '"' })).toBe(`<script>x = ${expected}</script>`)
})

describe('joining data to a safe string that is not finished', () => {
  const joined = async (before, v, after) => {
    const data = { a: safe(before), v, b: safe(after) }
    const html = await renderAll('{= a + v + b =}', data)
    expect(await renderAll('{= [a, b]>>join(v) =}', data)).toBe(html)
    return html
  }

  test.each([
    ['<p title="', 'a & b', '">', '<p title="a &amp; b">'],
    ['<a href="/u/', 'ada', '">', '<a href="/u/ada">'],
    ['<h', 2, '>', '<h2>'],
    ['<textarea>', '<', '</textarea>', '<textarea>&lt;</textarea>'],
  ])('%s%s%s is markup', async (before, v, after, expected) => expect(await joined(before, v, after)).toBe(expected))

  test.each([
    ['<a href="', 'javascript:f()', '">'],
    ['<a href="java', 'script:f()', '">'],
    ['<p ', 'onclick=f()', '>'],
    ['<p id=', 'a onclick=f()', '>'],
    ['<p onclick="', 'f()', '">'],
    ['<script>', 'f()', '</script>'],
    ['<textarea ', 'onfocus=f()', '></textarea>'],
    ['<', 'script', '>'],
  ])('%s%s%s is text', async (before, v, after) => {
    const html = await renderAll('{= a + v + b =}', { a: safe(before), v, b: safe(after) })
    expect(html).toBe(asText(before + v) + after)
  })
})
