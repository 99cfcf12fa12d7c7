import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import nunjucks from 'nunjucks'
import { parse, serialize } from 'parse5'
import { Engine } from 'strana'
import { describe, expect, test } from 'vitest'

const root = path.join(path.dirname(createRequire(import.meta.url).resolve('govuk-frontend/package.json')), 'dist')
const oracle = new nunjucks.Environment(new nunjucks.FileSystemLoader(root), { autoescape: true })
const dom = (html) => serialize(parse(html))

const components = readdirSync(`${root}/govuk/components`, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    name,
    macro: `govuk${name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())}`,
    fixtures: JSON.parse(readFileSync(`${root}/govuk/components/${name}/fixtures.json`, 'utf8')).fixtures,
  }))

test('the package has its fixtures', () => {
  expect(components.flatMap(({ fixtures }) => fixtures).length).toBeGreaterThanOrEqual(725)
})

describe.each(components)('$name', ({ name, macro, fixtures }) => {
  const file = `govuk/components/${name}/macro.njk`
  const source = `{% from "${file}" import ${macro} %}{{ ${macro}(params) }}`
  const templates = { 'page.njk': source, 'page.ptm': `{> import "${file}" as ui <}{= ui.${macro}(params) =}` }
  const engine = new Engine({ root, templates, cache: { revalidate: Infinity } })

  test.each(fixtures)('$name gives the DOM that Nunjucks gives', async ({ options }) => {
    const expected = dom(oracle.renderString(source, { params: structuredClone(options) }))
    const data = { params: options }
    const html = engine.render('page.njk', data)
    expect(dom(html)).toBe(expected)
    expect([engine.render('page.ptm', data), await engine.renderAsync('page.njk', data)]).toEqual([html, html])
  })
})

describe('the page template', () => {
  const source = `{% extends "govuk/template.njk" %}
{% from "govuk/components/fieldset/macro.njk" import govukFieldset %}
{% from "govuk/components/input/macro.njk" import govukInput %}
{% set bodyClasses = "app" %}
{% set bodyAttributes = { "data-user": name } %}
{% block pageTitle %}{{ name }} – {{ super() }}{% endblock %}
{% block content %}
  {% call govukFieldset({ legend: { text: "About " + name, isPageHeading: true } }) %}
    {{ govukInput({ label: { text: "Name" }, name: "name", value: name }) }}
  {% endcall %}
{% endblock %}`
  const data = { name: 'Tom & "Jo"', cspNonce: 'abc', assetPath: '/static', serviceName: 'Apply' }

  test('is a parent', async () => {
    const engine = new Engine({ root, templates: { 'page.njk': source } })
    const expected = dom(oracle.renderString(source, data))
    expect(dom(engine.render('page.njk', data))).toBe(expected)
    expect(dom(await new Response(engine.stream('page.njk', data)).text())).toBe(expected)
    expect(engine.render('page.njk', data, { block: 'content' }).trim()).toMatch(/^<fieldset.*<\/fieldset>$/s)
  })

  test('is the parent of a .ptm page too', () => {
    const page = '{> extends "govuk/template.njk" <}{> block content <}<h1>{= name =}</h1>{> /block <}'
    const twin = '{% extends "govuk/template.njk" %}{% block content %}<h1>{{ name }}</h1>{% endblock %}'
    expect(dom(new Engine({ root }).renderString(page, data))).toBe(dom(oracle.renderString(twin, data)))
  })
})
