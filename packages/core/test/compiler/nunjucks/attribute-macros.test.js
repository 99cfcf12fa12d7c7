import { describe, expect, test } from 'vitest'
import { engineFor } from '../../support/render.js'
import { collectWarnings } from '../../support/warnings.js'
import { expectSame, failure, render } from './oracle.js'

// As a design system writes it: white space between the tags, and one print that is marked safe.
const ATTRIBUTES = `{% macro attributes(all) %}
  {% set html = "" %}
  {% for name, value in all %}{% set html = html + " " + name + '="' + value | escape + '"' %}{% endfor %}
  {{- html | safe -}}
{% endmacro %}`
const IMPORT = '{% from "attributes" import attributes %}'
const filesWith = (page) => ({ attributes: ATTRIBUTES, page: IMPORT + page })
const data = () => ({ all: { id: 'a', title: '"<b>' }, on: true, x: '"</script>', url: 'javascript:alert(1)' })

function copiesIn(page) {
  const { catalog } = engineFor(filesWith(page), { syntax: 'nunjucks' })
  const variant = { form: 'bytes', autoescape: true, language: 'html', block: undefined, role: 'page', key: 'bytes' }
  return catalog.program(catalog.named('page'), variant, false).code.split('startLoop(').length - 1
}

describe('a macro that prints only what it marks safe', () => {
  test.each([
    ['<p{{ attributes(all) }}>{{ x }}</p>', 0],
    ['<p class="a"{{ attributes(all) }}{% if on %} hidden{% endif %}>', 0],
    ['<input {% if on %}checked{% endif %}{{ attributes(all) }} name="{{ x }}"/>', 0],
    ['<p{{ attributes({}) }} title="{{ x }}">', 0],
    // Only its white space ends the tag's name here.
    ['<p{{ attributes({}) }}title="{{ x }}">', 1],
    ['<p title="{{ attributes({}) }}">', 1],
  ])('%s is what Nunjucks gives, with %i copies of it', async (page, copies) => {
    await expectSame(filesWith(page), data)
    expect(copiesIn(page)).toBe(copies)
  })

  test('leaves what follows escaped for its place', async () => {
    const page = '<a{{ attributes({}) }} href="{{ url }}"><script{{ attributes({}) }}>f({{ x }})</script>'
    const html = await render(filesWith(page), data)
    expect(html).toContain('href="about:invalid#blocked"')
    expect(html.match(/<\/script>/g)).toHaveLength(1)
  })

  test.each([
    ['an argument', '{% macro m(html) %}{{ html | safe }}{% endmacro %}<a{{ m(link) }}>'],
    ['a variable around it', '{% macro m() %}{{ link | safe }}{% endmacro %}<a{{ m() }}>'],
  ])('has a captured block in %s escaped for the tag', async (_, use) => {
    collectWarnings()
    const page = `{% set link %} href="{{ url }}"{% endset %}${use}`
    expect(await render(page, data)).toBe('<a href="about:invalid#blocked">')
  })

  test('does not lend its trust to what else its name turns out to hold', async () => {
    const files = { attributes: ATTRIBUTES, page: `{% if off %}${IMPORT}{% endif %}<p{{ attributes({}) }}>` }
    const { reason } = await failure(files, { attributes: () => ' onclick=alert(1)' })
    expect(reason).toContain('no longer holds the macro')
  })
})

test('a captured block that is also printed in text is escaped for the tag', async () => {
  collectWarnings()
  const page = '{% set link %} href="{{ url }}"{% endset %}<a{{ link | safe }}>{{ link | safe }}'
  expect(await render(page, data)).toBe('<a href="about:invalid#blocked"> href="about:invalid#blocked"')
})
