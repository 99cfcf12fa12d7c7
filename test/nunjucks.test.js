import { createRequire } from 'node:module'
import path from 'node:path'
import express from 'express'
import nunjucks from 'nunjucks'
import { Engine } from 'strana'
import { configure } from 'strana/express'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { BIN, runNode } from './support/checkout.js'
import { examplesIn, readPage } from './support/docs.js'
import { projectWith, startApp } from './support/examples.js'
import { serve } from './support/servers.js'
import { WAYS } from './support/ways.js'

const GOVUK = path.join(path.dirname(createRequire(import.meta.url).resolve('govuk-frontend/package.json')), 'dist')
const HTML = 'text/html; charset=utf-8'

const viewsIn = (extension) => ({
  [`views/layout${extension}`]: '<main>{% block main %}{% endblock %}</main>',
  [`views/shop/page${extension}`]: `{% extends "../layout${extension}" %}{% from "govuk/components/tag/macro.njk" import govukTag %}
    {% block main %}{{ govukTag({ text: name | title }) }}{% endblock %}`,
  [`views/feed.xml${extension}`]: '<name>{{ name }}</name>',
})
const data = { name: 'tom & jo' }
const oracleIn = (root) => new nunjucks.Environment(new nunjucks.FileSystemLoader(root))

async function answerAt(url) {
  const response = await fetch(url)
  return [response.headers.get('content-type'), await response.text()]
}

test("the guide's app serves the same pages before its move", async () => {
  const { files, apps } = examplesIn(readPage('docs/from-nunjucks.md'))
  const before = files['app.mjs'].replace("'strana/nunjucks'", "'nunjucks'")
  expect(before).not.toContain('strana')
  const fetchPage = await startApp(projectWith({ ...files, 'before.mjs': before }).root, 'before.mjs')
  const [{ pages }] = apps
  expect(await Promise.all(pages.map(async ([route]) => [route, await fetchPage(route)]))).toEqual(pages)
})

describe.each(WAYS)('%s', (_, start) => {
  test.each([
    ['.njk', {}, ['shop/page.njk']],
    ['.njk', { extension: '.njk' }, ['shop/page', 'shop/page.njk', 'feed.xml']],
    ['.njk', { syntax: 'nunjucks' }, ['shop/page', 'shop/page.njk', 'feed.xml', 'feed.xml.njk']],
    ['.html', { syntax: 'nunjucks' }, ['shop/page.html']],
    ['.html', { syntax: 'nunjucks', extension: '.html' }, ['shop/page', 'shop/page.html']],
  ])('serves %s views with %j', async (extension, options, names) => {
    const root = [folderWith(viewsIn(extension)).at('views'), GOVUK]
    const url = await start({ root, ...options }, ({ query, render }) => render(query.name, data))
    for (const name of names) {
      const page = oracleIn(root).render(name.endsWith(extension) ? name : name + extension, data)
      const type = name.startsWith('feed') ? 'application/xml; charset=utf-8' : HTML
      expect(await answerAt(`${url}/?name=${name}`)).toEqual([type, page])
    }
  })
})

test.each(['before', 'after'])('an Express app may set "view engine" to html %s configure', async (when) => {
  const root = [folderWith(viewsIn('.html')).at('views'), GOVUK]
  const app = express()
  if (when === 'before') app.set('view engine', 'html')
  configure(app, { root, syntax: 'nunjucks' })
  if (when === 'after') app.set('view engine', 'html')
  app.get('/', (_req, res) => res.render('shop/page', data))
  expect(await answerAt(await serve(app))).toEqual([HTML, oracleIn(root).render('shop/page.html', data)])
})

test('a relative name leads from one root into another, and no further', () => {
  const source = '{% from "tag/macro.njk" import govukTag %}{{ govukTag({ text: name, attributes: { id: "a" } }) }}'
  const root = [`${GOVUK}/govuk/components`, GOVUK]
  expect(new Engine({ root, syntax: 'nunjucks' }).renderString(source, data)).toBe(
    oracleIn(root).renderString(source, data),
  )
  expect(() => new Engine({ root: root[0], syntax: 'nunjucks' }).renderString(source, data)).toThrow(
    expect.objectContaining({ code: 'outside-root' }),
  )
})

describe('the command', () => {
  const FILES = {
    'strana.config.mjs': `import { Library } from 'strana'
      const library = new Library().registerModifier('site', function () { return this.ctx.name })
      export default { syntax: 'nunjucks', trimBlocks: true, lstripBlocks: true, libraries: [library] }`,
    'data.json': JSON.stringify(data),
    'views/layout.html': '<main>\n  {% block main %}base{% endblock %}\n</main>',
    'views/lib.njk':
      '{% macro box(id) %}<p {{ attrs(id) | trim }}>{{ caller(n=2) }}</p>{% endmacro %}{% macro attrs(id) %} id="{{ id }}" {% endmacro %}',
    'views/page.html': `{% extends "layout.html" %}{% import "lib.njk" as lib %}
      {% block main %}{% call(n) lib.box(name) %}{{ range(n) | join("-") }}{{ super() | replace("a", name) }}{{ 1 | site }}{% endcall %}{% endblock %}`,
  }
  const BLOCK = '<p id="tom &amp; jo">0-1btom &amp; josetom &amp; jo</p>'
  const PAGE = `<main>\n${BLOCK}</main>`
  const run = (cwd, ...args) => runNode(cwd, args)
  const strana = (cwd, line) => run(cwd, BIN, ...line.split(' '), '--config', 'strana.config.mjs')

  test('renders', () => {
    expect(strana(projectWith(FILES).root, 'render views/page.html --data data.json')).toMatchObject({
      status: 0,
      stdout: PAGE,
    })
  })

  test('checks .html views too', () => {
    const { root } = projectWith({
      ...FILES,
      'views/a.html': '<script>f({{ a }})</script>',
      'views/b.njk': '\n{{ a && b }}',
    })
    const { status, stdout } = strana(root, 'check views')
    expect(status).toBe(1)
    expect(stdout).toMatch(/a\.html:1:11: .*here it is JSON.*b\.njk:2:6: .*write "and"/s)
  })

  test('compiles a module that needs neither the folder nor code generation', () => {
    const { root } = projectWith({
      ...FILES,
      'app.mjs': `import { Engine } from 'strana'
        import config from './strana.config.mjs'
        import precompiled from './views.mjs'
        const engine = new Engine({ precompiled, libraries: config.libraries })
        const data = ${JSON.stringify(data)}
        console.log(JSON.stringify([engine.render('page.html', data), await engine.renderAsync('page.html', data, { block: 'main' })]))`,
    })
    expect(strana(root, 'compile views --out views.mjs').status).toBe(0)
    expect(JSON.parse(run(root, '--disallow-code-generation-from-strings', 'app.mjs').stdout)).toEqual([PAGE, BLOCK])
  })

  test('refuses to compile a relative name that leads into another root', () => {
    const { root } = projectWith({
      'strana.config.mjs': "export default { root: ['views/parts'] }",
      'views/a.njk': '{% include "b.njk" %}',
      'views/parts/b.njk': '{% include "../c.njk" %}',
      'views/c.njk': 'c',
    })
    const { status, stderr } = strana(root, 'compile views --out views.mjs')
    expect([status, stderr]).toEqual([1, expect.stringContaining('leads into another root')])
  })
})
