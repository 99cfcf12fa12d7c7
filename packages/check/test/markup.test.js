import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { engineFor } from '../../core/test/support/render.js'
import { checkTemplates } from '../src/check.js'
import { WARNING_CODES } from '../src/codes.js'

function check(templates, options) {
  const { catalog } = engineFor(templates, options)
  const names = Object.keys(templates)
  return checkTemplates(catalog, names, { listProject: () => names }).findings
}

/** Checks a page, or some files, and expects a warning with `code` at each `»` and nothing else. */
function expectWarnings(code, marked, options) {
  const files = Object.entries(typeof marked === 'string' ? { 'page.ptm': marked } : marked)
  const expected = files.flatMap(([name, text]) =>
    [...text.matchAll(/»/g)].map(({ index }) => {
      const lines = text.slice(0, index).replaceAll('»', '').split('\n')
      return `warning ${code} ${name}:${lines.length}:${lines.at(-1).length + 1}`
    }),
  )
  const found = check(Object.fromEntries(files.map(([name, text]) => [name, text.replaceAll('»', '')])), options)
  expect(found.map(({ severity, error: e }) => `${severity} ${e.code} ${e.file}:${e.line}:${e.column}`).sort()).toEqual(
    expected.sort(),
  )
}

const cases = (code, list) => describe(code, () => test.each(list)('%j', (marked) => expectWarnings(code, marked)))

cases('stray-delimiter', [
  '<p>{= a =}</p> »=}',
  '<p>{= a =}»=}</p>',
  '{> if a <}\n»<}{> /if <}',
  '<p>{ = a »=} {# =} #} and »=}</p>',
  '<a class="{= a =} »=}">x</a><title>{= a =} »=}</title>',
  '{> macro m() <}<b> »=}</b>{> /macro <}',
  { 'mail.txt': 'Hi {= a =} »=}' },
  { 'page.dtl': '<p>{{ a }} »}} { % if a »%} =}</p>' },
  '<script>const a = " =}", b = /[ <}]/; if (a<b) f()</script><style>a { content: " =}" }</style><!-- =} -->',
  `<a onclick="f(' =}')" x-data="{ a: ' <}' }"><input pattern="[^ <}]"></a><textarea> =}</textarea>`,
  '{> verbatim <}\n{= a =}\n{> if a <}{> /verbatim <}\n{= "{=" =} a =}\n&#123;= a =}\n<code>a =}</code> {a=} {{ vue }}',
  { 'page.ptm': '<script>{> include "part" <}</script>', 'part.ptm': 'f(" =}")' },
  { 'app.js.ptm': 'f(" =}")', 'page.dtl': `<p data-a='{"a": {"b": {{ b }} }}'>{"a": {"b": 1 }}</p>` },
])

cases('unclosed-element', [
  '<div>»<span></div>',
  '<DIV><span></span>{# <span> #}\n»<Span class="{= a =}">{= t("a") =}</div>',
  '<b>»<i></b></i>',
  '<ul>{> for a in b <}<li>»<a>{= a =}</li>{> /for <}</ul>',
  '<div>»<span>{> if a <}<b>x</b>{> /if <}</div>',
  '<script>for (i = 0; i<n; i++) f()</script><svg>»<g><path/></svg>',
  '{> macro m() <}<p>»<b></p>{> /macro <}{> push "s" <}<p>»<i></p>{> /push <}{> stack "s" <}',
  '{> macro m() <}<b></b>{> /macro <}<div>»<span>{= m() =}</div>',
  { 'page.njk': '<div>»<span>{% include "part.njk" %}</div>', 'part.njk': '<b></b>' },
  { 'page.ptm': '<main>{> include "part" <}</main>', 'part.ptm': '»<div>' },
  {
    'base.ptm': '<main>{> block a <}{> /block <}</main>',
    'p.ptm': '{> extends "base" <}{> block a <}»<div>{> /block <}',
  },
  '<html><head><title>a</title><body><ul><li>a<li><p>b</ul><table><tr><td>a<td>b</tbody></table><select><option>a</select></html>',
  '<div><br><img src=a><input></input><svg><g><g/><path d="a"/></g><title>a</title></svg><x-y/></div>',
  '<div><script>f("<span>")</script><!-- <span> --><textarea><b></textarea><a title="<b>"></a></div>',
  '<div>{> if a <}<a>{> else <}<span>{> /if <}x{> if a <}</a>{> else <}</span>{> /if <}</div>',
  '<div><a>{> if a <}</a>{> else <}x</a>{> /if <}</div>',
  '<div>{> if a <}<a class="a">{> else <}<a>{> /if <}<b></b></a></div>',
  '<div><ul>{> for a in b <}{> if a <}</ul></div><div><ul>{> /if <}{> /for <}</ul></div>',
  '<div><h{= n =}>a</h{= n =}><{> if a <}ul{> else <}ol{> /if <}></{> if a <}ul{> else <}ol{> /if <}></div>',
  '<div>{> if a <}<a href="a"{> else <}<span{> /if <}>x</a></div>',
  '<div><span>{= "</span>">>safe =}</div><div><span>{> include name <}</div>',
  '{> macro end() <}</span>{> /macro <}<div><span>{= end() =}</div>',
  '{> set end <}</span>{> /set <}<div><span>{= end =}</div>',
  { 'page.ptm': '{> include "top" <}<p>{> include "end" <}', 'top.ptm': '<body><div>', 'end.ptm': '</div></body>' },
  { 'page.ptm': '<div><span>{> include "end" <}</div>', 'end.ptm': '</span>', 'alone.ptm': '</div></main><div>' },
  {
    'base.ptm': '<main><form>{> block a <}{> /block <}</main>',
    'page.ptm': '{> extends "base" <}{> block a <}</form>{> /block <}',
  },
  { 'mail.txt': '<div><span></div>', 'feed.xml.ptm': '<item><link>a</link></item>' },
])

cases('stray-end-tag', ['<div>a»</span></div>', '<h1>a»</h2>', '<div>{= open_form() =}</form></div>'])

cases('encoded-twice', [
  ...[
    'q>>urlencode>>urlencode',
    'q>>urlencode>>lower',
    '"a" + (q>>urlencode)',
    'encodeURIComponent(q)',
    '"a%20b"',
    '(q>>urlencode>>trim) if q else "a"',
  ].map((value) => `<a href="/?q=»{= ${value} =}"></a>`),
  '<a href="/?»{= "q=" + (q>>urlencode) =}"></a><a href="/?»{= rest>>urlencode(q=q>>urlencode) =}"></a>',
  '{> set e <}{= q>>urlencode =}{> /set <}<a href="/?q=»{= e =}"></a>',
  '{> set e = q>>urlencode <}<a href="/?q={= e =}&r={= q>>urlencode>>default("a") =}&s={= "100%" =}"></a>',
  '<a href="/{= q>>urlencode>>lower =}?next={= "/find?q=" + (q>>urlencode) =}&{= q>>urlencode>>urlencode(page=2) =}"></a>',
])

const BASE = '{> block a <}{> /block <}{> stack "scripts" <}'
const PUSH = (name) => `{> push ${name} <}a{> /push <}`

cases('unshown-push', [
  PUSH('»"scripts"'),
  { 'base.ptm': BASE, 'part.ptm': PUSH('»"script"') },
  { 'base.ptm': BASE, 'bare.ptm': 'a', 'page.ptm': `{> extends "bare" <}${PUSH('»"scripts"')}` },
  { 'base.ptm': BASE, 'page.ptm': `{> extends "base" <}${PUSH('"scripts"')}`, 'part.ptm': PUSH('"scripts"') },
  { 'base.ptm': BASE, 'page.ptm': `{> extends parent <}${PUSH('"scripts"')}${PUSH('name')}` },
  { 'layout.ptm': '{> stack name <}', 'page.ptm': PUSH('"any"') },
])

cases('unshown-body', [
  { 'page.ptm': '»{> component "card" <}a{> /component <}', 'card.ptm': '{= slots.foot =}' },
  { 'page.ptm': '{> import "ui" as ui <}»{> call ui.m() <}a{> /call <}', 'ui.ptm': '{> macro m() <}{> /macro <}' },
  { 'page.njk': '{% macro m() %}{% endmacro %}»{% call m() %}a{% endcall %}' },
  { 'page.njk': '{% macro m() %}{{ caller() }}{% endmacro %}{% call m() %}a{% endcall %}' },
  { 'page.ptm': '{> component "card" <}\n{> /component <}', 'card.ptm': 'a' },
  ...['{= slot =}', '{= slot>>trim =}', '{> include name <}'].map((card) => ({
    'page.ptm': '{> component "card" <}a{> /component <}',
    'card.ptm': card,
  })),
])

cases(
  'outside-block',
  [
    '{> extends "base" <}\n»<h1>{= a =}</h1>{> block a <}b{> /block <}»{= b =}',
    '{> extends "base" <}{> if a <}»{> include "base" <}{> /if <}',
    '{> extends "base" <}{> defer <}»a{> /defer <}',
    '{> extends "base" <}{> try <}{> set a = 1 <}{> catch <}»a{> /try <}',
    '{> extends "base" <}{> cache "a" <}»a{> /cache <}',
    `<!doctype html>{> extends "base" <}\n<!-- a -->{> set a <}b{> /set <}${PUSH('"scripts"')}{> macro m() <}a{> /macro <}`,
  ].map((page) => ({ 'base.ptm': BASE, 'page.ptm': page })),
)

describe('a strana-ignore comment', () => {
  cases('unclosed-element', [
    '{# strana-ignore unclosed-element #}\n\n<div><span></div>\n<div>»<span></div>',
    '<div><span></div> {# strana-ignore syntax, unclosed-element -- it is meant #}\n<div>»<span></div>',
    '{# strana-ignore unclosed-element #}\n{# strana-ignore syntax #}\n<div\n  id="a"><span></div>',
    '{# strana-ignore stray-end-tag #}\n<div>»<span></div>',
    { 'page.njk': '{#- strana-ignore unclosed-element -#}\n<div><span></div>' },
    { 'page.ptm': '{# strana-ignore unclosed-element #}\n<p>{> include "part" <}</p>', 'part.ptm': '<b>' },
  ])

  test('silences an older warning, and nothing that stops a page from compiling', () => {
    expect(check({ page: '{# strana-ignore no-such-modifier #}\n{= a>>shout =}' })).toEqual([])
    expect(check({ page: '{# strana-ignore template-not-found #}\n{> include "absent" <}' })).toMatchObject([
      { severity: 'error' },
    ])
  })
})

test('the manual lists each code of a warning', () => {
  const manual = readFileSync(new URL('../../../docs/cli.md', import.meta.url), 'utf8')
  const section = /^### Warnings\n(.*?)^##/ms.exec(manual)[1]
  const listed = [...section.matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, code]) => code)
  expect(new Set(listed)).toEqual(new Set(WARNING_CODES))
})
