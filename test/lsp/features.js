import { describe, expect, test } from 'vitest'

export const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "strict": true, "types": [] }, "include": ["src"] }',
  'src/types.ts': `\uFEFF// 🍵\r
export interface User {\r
  /** What they are called. */\r
  name: string\r
  address: { city: string }\r
  orders: { total: number }[]\r
}\r
export interface Job {\r
  state: 'open' | 'done'\r
  move(to: 'up' | 'down', by: Map<string, number>): string\r
}`,
  'strana.config.js': `import { Library } from 'strana'
const library = new Library().registerModifier('shout', (text) => text).basicAction({ name: 'badge' }, () => '')
export default { libraries: [library], globals: { site: { title: 'Shop' } } }`,
  'views/layout.ptm': '{> block title <}{> /block <}{> block main <}{> /block <}',
  'views/list.ptm': '{> for item in [1] <}{> block row <}{> /block <}{> /for <}{> set late = 1 <}',
  'views/card.ptm': '{> props heading: string, tone: "good" | "bad" = "good" <}{= heading =}{= tone =}',
  'views/forms.ptm': '🍵{> macro field(name: string, width: number = 1) <}{= name =}{> /macro <}',
  'views/rows.ptm':
    '{> props rows: unknown[], ...rest <}{> for r in rows <}{= slots.row(r, 1) =}{> /for <}{= slots.foot =}',
  'views/parts/value.ptm': '{= value =}',
  'views/in-text.ptm': '<p>{> include "parts/value" <}</p>',
  'views/in-script.ptm': '<script>go({> include "parts/value" <})</script>',
  'views/base.njk': '{% block body %}{% endblock %}{% macro tag(text) %}{{ text }}{% endmacro %}',
}

export const HEAD = '{> import type { User } from "../src/types.js" <}\n{> props user: User <}\n'
const DJANGO_HEAD = '{% import type { User } from "../src/types.js" %}\n{% props user: User %}\n'
const ofAnObject = (...keys) => [...keys, 'items', 'keys', 'values'].sort()
const FIELDS = ofAnObject('address', 'name', 'orders')

/** Each feature, asked of a running server whose project is `FILES`. */
export function testFeatures(editor) {
  describe('diagnostics', () => {
    test.each([
      ['ptm', `${HEAD}{= user.name>>shout =}{> badge <}`, []],
      ['ptm', '{= a b =}', ['1 syntax b']],
      ['ptm', '{> include "crad" <}', ['1 template-not-found "crad"']],
      ['ptm', '<script>/{= a =}/</script>', ['1 unsafe-context {= a =}']],
      ['ptm', '{= a>>shuot =}', ['2 no-such-modifier shuot']],
      ['ptm', `\uFEFF${HEAD.replaceAll('\n', '\r\n')}🍵🍵\r\n👩‍🍳 {= user.nmae =}`, ['1 no-such-variable nmae']],
      ['ptm', '\uFEFF🍵{= a b =}', ['1 syntax b']],
      ['dtl', `${DJANGO_HEAD}{{ user.nmae|upper }}`, ['1 no-such-variable nmae']],
      ['njk', '{{ a | uper }}', ['2 no-such-modifier uper']],
    ])('%s: %j', async (extension, text, expected) => {
      editor().type(`views/page.${extension}`, text)
      const found = await editor().diagnostics(`views/page.${extension}`)
      expect(found.map(({ severity, code, marked }) => `${severity} ${code} ${marked}`)).toEqual(expected)
    })
  })

  describe('completion', () => {
    const labels = async (extension, text) =>
      (await editor().ask('completion', `views/page.${extension}`, text)).map(({ label }) => label).sort()

    test.each([
      ['ptm', `${HEAD}{= user.‸`, FIELDS],
      ['ptm', `${HEAD}<a href="{= user.‸">it's</a>\n{= user.name =}`, FIELDS],
      ['ptm', `${HEAD}{= user.na‸me>>upper =}`, FIELDS],
      ['ptm', `${HEAD}{> if (user.address.‸ <}`, ofAnObject('city')],
      [
        'ptm',
        `${HEAD}{= 1 + =}{> nope <}{> /if <}{= "a \n{> for o in user.orders <}🍵{= o.‸ =}{= ( =}`,
        ofAnObject('total'),
      ],
      ['ptm', `${HEAD}{> block main <}{> for o in user.orders <}{> if o.‸\n{> /block <}`, ofAnObject('total')],
      ['ptm', `${HEAD}{> if user <}{> for o in <}{> /for <}{= user.‸ =}{> /if <}`, FIELDS],
      ['dtl', `${DJANGO_HEAD}{{ user.‸ }}`, FIELDS],
      ['ptm', '{= row.id =}{= row.‸', ['id']],
      ['ptm', '{= site.‸', ['title']],
      ['ptm', '{> import "forms" as forms <}{= forms.‸', ['field']],
      ['ptm', '{> from "forms" import ‸', ['field']],
      ['ptm', '{> extends "layout" <}{> block title <}{> /block <}{> block ‸', ['main']],
      ['njk', '{% extends "base.njk" %}{% block ‸ %}', ['body']],
      ['ptm', '{> component "card" ‸', ['heading', 'tone']],
      ['ptm', '{> component "card" heading="a b" t‸ <}{> /component <}', ['tone']],
      ['ptm', '{> component "card" data-tone="a" @click="b" disabled ‸ /<}', ['heading', 'tone']],
      ['dtl', '{% component "rows" ‸ /%}', ['rows']],
      ['ptm', '{> set a = 1 <}{> component "rows" ...‸', ['a', 'site']],
      ['ptm', '{> component "rows" <}{> slot ‸', ['foot', 'row']],
      ['dtl', '{% component "rows" %}{% slot foot %}{% endslot %}{% slot ‸ %}{% endslot %}{% endcomponent %}', ['row']],
      ['ptm', '{> macro m() <}{= slots.head =}{> /macro <}{> call m() <}{> slot ‸', ['head']],
      ['ptm', '{> component "rows" <}{> slot row(‸', []],
      ['ptm', `${HEAD}{> component "rows" rows=user.orders <}{> slot row(order) <}{= order.‸`, ofAnObject('total')],
      ['ptm', '{> push "head" once=a ‸', ['first']],
      ['dtl', '{% include "parts/value" with ‸ %}', ['value']],
      ['ptm', '{> set a = 1 <}{> for b in c <}{> /for <}{> with d=1 <}{= ‸', ['a', 'c', 'd', 'site']],
      ['njk', '{% for row in rows %}{{ ‸ }}{% endfor %}', ['loop', 'row', 'rows', 'site']],
      ['ptm', '{> block a <}{> set t = 5 <}{> /block <}{= ‸', ['site', 't']],
      ['ptm', '{> for b in [] <}{> set sum = sum + b <}{> set each = b <}{> /for <}{= ‸', ['site', 'sum']],
      ['ptm', '{> set a = 1 <}{> macro m(b) <}{= ‸ =}{> /macro <}', ['b', 'm', 'site', 'slot', 'slots']],
      ['ptm', '{> extends "list" <}{> block row <}{= ‸', ['forloop', 'item', 'site']],
      ['ptm', '{> extends "layout" if 1 else "list" <}{> block row <}{= ‸', ['forloop', 'item', 'site']],
      ['ptm', `${HEAD}{> defer <}{= user.‸`, FIELDS],
      ['ptm', `${HEAD}{> defer <}{> try <}{> catch <}{= user.‸ =}{> /try <}{> fallback <}{> /defer <}`, FIELDS],
      ['dtl', `${DJANGO_HEAD}{% defer %}{% fallback %}{{ user.‸`, FIELDS],
      ['ptm', `${HEAD}{> cache "a" user.‸`, FIELDS],
      ['ptm', `${HEAD}{> cache "a" ttl=user.‸ <}{> /cache <}`, FIELDS],
      ['ptm', '{> set a = 1 <}{> cache "a" ‸', ['a', 'site', 'ttl']],
      ['dtl', '{% cache "a" site t‸ %}{% endcache %}', ['site', 'ttl']],
      ['ptm', '{> cache ‸', ['site']],
      ['ptm', '{> cache "a ‸', []],
      ['ptm', '{> cache "a" ttl=‸', ['site']],
      ['ptm', '{> cache "a" ttl=1 ‸', ['site']],
      ['ptm', '{> defer <}{> set a = 1 <}{> fallback <}{> set b = 1 <}{= ‸', ['b', 'site']],
      ['ptm', '{> try <}{> set a = 1 <}{> /try <}{> cache "a" <}{> set b = 1 <}{> /cache <}{= ‸', ['a', 'site']],
      ['ptm', '{> defer ‸', []],
      ['dtl', '{% try %}{% catch ‸ %}{% endtry %}', []],
      ['ptm', '<p>user.‸</p>', []],
      ['ptm', '{# {= user.‸ #}', []],
      ['ptm', '{= "a.‸" =}', []],
      ['ptm', '{> for ‸', []],
      ['ptm', '{> include "card"‸ <}', []],
    ])('%s: %j', async (extension, text, expected) => {
      expect(await labels(extension, text)).toEqual(expected)
    })

    test.each([
      ['ptm', `${HEAD}{> for o in user.orders <}{= ‸`, ['user', 'o', 'forloop', 'site'], 'window'],
      ['dtl', '{% for o in orders %}{% firstof a ‸', ['o', 'forloop'], 'window'],
      ['dtl', '{% for o in orders %}{% badge ‸', ['o', 'forloop'], 'window'],
      ['ptm', '{> component "card" heading=‸', ['site'], 'tone'],
      ['ptm', '{> from "forms" import field <}{= field(‸', ['name', 'width'], 'tone'],
      ['ptm', '{= a>>‸', ['shout', 'truncatechars'], 'nl2br'],
      ['dtl', '{{ a|‸', ['shout', 'truncatechars'], 'nl2br'],
      ['njk', '{{ a | ‸', ['shout', 'nl2br'], 'truncatechars'],
      ['njk', '{% if a is ‸', ['defined', 'odd'], 'trim'],
      ['njk', '{% for a in b %}{{ loop.‸', ['index0'], 'counter'],
      ['ptm', '{> if a <}{> for b in c <}{> ‸', ['/for', 'badge', 'component', 'else'], '/if'],
      ['ptm', '{> ‸', ['defer', 'try', 'cache'], 'else'],
      ['ptm', '{> defer <}{> ‸', ['/defer', 'fallback'], 'catch'],
      ['dtl', '{% defer %}{% try %}{% ‸ %}{% endtry %}{% enddefer %}', ['endtry', 'catch'], 'fallback'],
      ['ptm', '{> cache "a" <}{> ‸', ['/cache'], 'elif'],
      ['ptm', '{> macro m() <}{> /macro <}{> call m() <}{> ‸', ['/call', 'slot'], 'empty'],
      ['njk', '{% switch a %}{% ‸ %}', ['case', 'default'], 'defer'],
      ['njk', '{% if a %}{% e‸ %}', ['endif', 'switch', 'raw'], 'component'],
      ['ptm', '{> include "‸', ['card', 'parts/value', 'base.njk'], 'page'],
      ['ptm', '{> include "./p‸" <}', ['./parts/value'], 'card'],
      ['njk', "{% extends '‸ %}", ['base.njk'], 'base'],
    ])('%s: %j has %j', async (extension, text, present, absent) => {
      const found = await labels(extension, text)
      expect(found).toEqual(expect.arrayContaining(present))
      expect(found).not.toContain(absent)
    })

    test('replaces the whole name, counted in UTF-16', async () => {
      const items = await editor().ask('completion', 'views/page.ptm', '\uFEFF🍵{> include "parts/v‸al" <}')
      expect(items.find(({ label }) => label === 'parts/value').textEdit).toEqual({
        newText: 'parts/value',
        range: { start: { line: 0, character: 15 }, end: { line: 0, character: 24 } },
      })
    })
  })

  test.each([
    [
      'page.ptm',
      `${HEAD}{= ( =}{= user.na‸me =}`,
      /name: string\n```\n\nWhat they are called\.\n\nPrinted in text: HTML/,
    ],
    ['page.ptm', `${HEAD}{> block a <}{> set t = 5 <}{> /block <}{= ‸t =}`, /let t: 5/],
    ['page.ptm', '{= a>>trunc‸atechars(3) =}', /^`truncatechars\(most\)`: Shortens text/],
    ['page.njk', '{{ a | sli‸ce(3) }}', /^`slice\(count, fill_with\)`: Shares a list/],
    [
      'page.dtl',
      '<a href="/?q={{ ‸a }}">',
      /^Printed in .*URL.* attribute's value: percent-encoded, then HTML-escaped/,
    ],
    ['page.ptm', '<a href="{= ‸a =}">', /scheme is checked/],
    ['page.ptm', '{= ‸a>>safe =}', /^Printed as it is, with no escaping\.$/],
    ['page.ptm', '{> macro m(a) <}<style>p { color: {= ‸a =} }</style>{> /macro <}', /plain CSS/],
    ['page.ptm', '{> import "forms" as f <}{= f.fi‸eld("a") =}', /macro field\(name: string/],
    ['parts/value.ptm', '{= va‸lue =}', /- Printed .*JSON.*`in-script.ptm`.*\n- Printed in text.*`in-text.ptm`/],
  ])('hover in %s: %j', async (name, text, expected) => {
    expect((await editor().ask('hover', `views/${name}`, text)).contents.value).toMatch(expected)
  })

  test.each([
    ['ptm', '{> include "parts/va‸lue" <}{= ( =}', 'views/parts/value.ptm:'],
    ['ptm', '{> from "forms" import field as f <}{= ‸f("a") =}', 'views/forms.ptm:field'],
    ['ptm', '{> from "forms" import fi‸eld <}', 'views/forms.ptm:field'],
    ['njk', '{% import "base.njk" as b %}{{ b.t‸ag(1) }}', 'views/base.njk:tag'],
    ['ptm', '{> extends "layout" <}{> block ma‸in <}{> /block <}', 'views/layout.ptm:main'],
    ['dtl', '{% extends "layout" %}{% block main %}{{ block.su‸per }}{% endblock %}', 'views/layout.ptm:main'],
    ['ptm', '{> component "card" head‸ing="a" <}{> /component <}', 'views/card.ptm:heading'],
    ['ptm', '{> block a <}{> set t = 5 <}{> /block <}{= ‸t =}', 'views/page.ptm:t'],
    ['ptm', '{> extends "list" <}{> block row <}{= it‸em =}{> /block <}', 'views/list.ptm:item'],
    ['ptm', '{> badge as b <}{= ‸b =}', 'views/page.ptm:b'],
    ['ptm', '{> cycle 1 2 as c <}{= ‸c =}', 'views/page.ptm:c'],
    ['njk', '{% set a, b = 1 %}{{ ‸b }}', 'views/page.njk:b'],
    ['njk', '{% for row in rows %}{{ r‸ow }}{% endfor %}', 'views/page.njk:row'],
    ['ptm', `${HEAD}🍵{= user.address.ci‸ty =}`, 'src/types.ts:city'],
    ['ptm', HEAD.replace('user: User', 'user: Us‸er'), 'src/types.ts:User'],
  ])('definition in %s: %j', async (extension, text, expected) => {
    expect(await editor().definitions(`views/page.${extension}`, text)).toEqual([expected])
  })
}
