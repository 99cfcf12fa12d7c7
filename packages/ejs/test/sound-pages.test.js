// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import ejs from 'strana/ejs'
import { expect, test } from 'vitest'
import { collectWarnings } from '../../core/test/support/warnings.js'
import { ORACLES } from './support.js'

const data = { name: "O'Brien", escapeJs: (text) => text.replaceAll("'", "\\'") }

test.each([
  String.raw`<% const safe = name.replace(/'/g, "\\'") %><a onclick="f('<%= safe %>')">`,
  String.raw`<% function q(s) { return s.replace(/'/g, "\\'") } %><a onclick="f('<%= q(name) %>')">`,
  `<a onclick="f('<%= escapeJs(name) %>')">`,
  '<a onclick="<%= name ? `f("${name}", ${name.length})` : "" %>">',
  `<a href="<%= 'myapp://user/' + name %>">`,
])('%s stays as it was', (source) => {
  const warnings = collectWarnings()
  expect(ejs.render(source, data)).toBe(ORACLES[3].render(source, data))
  expect(warnings).toEqual([])
})

test("a value still cannot end the string where the view's own escaping misses backslashes", () => {
  const page = ejs.render(`<a onclick="f('<%= escapeJs(name) %>')">`, { ...data, name: "\\');g()//" })
  expect(page).toBe(String.raw`<a onclick="f('\\\u0027);g()//')">`)
})

test.each([{ filename: '/views/a.ejs' }, {}])('__filename is as in EJS under %j', (options) => {
  expect(ejs.render('<%= __filename %>', {}, options)).toBe(ORACLES[3].render('<%= __filename %>', {}, options))
})
