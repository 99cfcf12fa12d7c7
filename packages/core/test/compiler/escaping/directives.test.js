import { describe } from 'vitest'
import { safe } from '#core'
import { pages, prints, refuses } from './spellings.js'

const json = (value) => JSON.stringify(value).replaceAll('"', '&quot;')
const each = (names, row) => names.split(' ').map((name) => row(name))

describe('which attributes are scripts', () => {
  const scripts = [
    'x-sort x-sort:item x-sort:key x-sort:config x-mask:dynamic x-mask:function x-anchor.top x-trap x-unheard-of',
    'v-if v-for v-model v-html v-on:click v-bind:id v-slot:a v-unheard-of #default .value',
    'hx-vars hx-live hx-live:text data-hx-on:click include-vals ononline onunheardof on-click',
  ]
  const plain = [
    'x-ref x-teleport x-mask x-transition:enter x-transition:leave-end x-sort:group x-webkit-airplay v:ext',
    'hx-target hx-swap hx-prompt hx-ws:connect online once only one onboarding on-label online-status',
  ]
  prints(each(scripts.join(' '), (name) => [`<a ${name}="{{ x }}">`, 'f()', json('f()')]))
  prints(each(plain.join(' '), (name) => [`<a ${name}="{{ x }}">`, 'f()', 'f()']))
  prints([
    [`<a x-anchor="$refs['{{ x }}']">`, "'+f()+'", '\\u0027+f()+\\u0027'],
    ['<a hx-get="js:f({{ x }})">', '%f()', json('%f()')],
    [
      '<a {{ x|attrs }}>',
      { online: 'a', 'x-ref': 'b', 'x-sort:item': 1, 'x-menu': true },
      'online="a" x-ref="b" x-sort:item="1" x-menu',
    ],
  ])
  refuses([
    ...each('x-sort:item x-bind v-if .a hx-on hx-live', (name) => ['<a {{ x|attrs }}>', { [name]: 'f()' }, name]),
    ['<a {{ x }}="a">', 'v-html', 'cannot make the attribute "v-html"'],
    ['<a :{{ x }}="a">', 'onclick', 'cannot bind "onclick"'],
    ['<a v-bind:{{ x }}.prop="a">', 'innerHTML', 'cannot bind "innerhtml"'],
  ])
})

describe('x-data', () => {
  const hooked = { init: 'f()' }
  const plain = { open: false, init: null, user: hooked }
  prints([
    ['<a x-data="{{ x }}">', plain, json(plain)],
    ['<a x-data="{ ...{{ x }} }">', plain, json(plain)],
    ['<a x-data="{ user: {{ x }} }">', hooked, json(hooked)],
    ['<a x-data="{ ...a, users: [{ ...{{ x }} }] }">', hooked, json(hooked)],
    ['<a x-data="{ init() { f({{ x }}) } }">', hooked, json(hooked)],
    [`<a x-data="{ init: () => f('{{ x }}') }">`, 'a', 'a'],
    ['<a x-data="{ init: {{ x }} }">', false, 'false'],
    [`<a x-data="{ a: '}', b: {{ x }} }">`, hooked, json(hooked)],
    [`<a x-data="{ '{{ x }}': 1 }">`, 'in', 'in'],
    ['<a x-data="{ tab_{{ x }}: 1 }">', 'init', 'init'],
    [`<a x-data="tabs('{{ x }}')">`, 'init', 'init'],
    ['<a {{ x|attrs }}>', { 'x-data': plain }, `x-data="${json(plain)}"`],
  ])
  const RUNS = 'Alpine would run'
  refuses([
    ...['{{ x }}', '{{ x|json }}', '{ a: 1, ...{{ x }} }', '{ ...{ ...{{ x }} } }', 'Object.assign({}, {{ x }})'].map(
      (data) => [`<a x-data="${data}">`, hooked, RUNS],
    ),
    [`<a x-data="JSON.parse('{{ x|json }}')">`, hooked, RUNS],
    ['<a x-data="JSON.parse({{ x }})">', '{"\\u0069nit": "f()"}', RUNS],
    ['<a x-data="Object.assign({}, {{ x }})">', JSON.parse('{"__proto__": {"init": "f()"}}'), RUNS],
    ['<a x-data="{{ x }}">', { destroy: 'f()' }, '"destroy"'],
    ['<a x-data="{{ x }}">', new Map([['init', 'f()']]), RUNS],
    ['<a x-data="{{ x }}">', { toJSON: () => hooked }, RUNS],
    ['<a x-data="{ a: 1, init: {{ x }} }">', 'f()', RUNS],
    [`<a x-data="{ 'destroy' : '{{ x }}' }">`, 'f()', RUNS],
    [`<a x-data="{ {{ x }}: 'a' }">`, 'init', RUNS],
    [`<a x-data="{ [{{ x }}]: 'a' }">`, 'init', RUNS],
    [`<a x-data="{ 'in{{ x }}': 'a' }">`, 'it', RUNS],
    ['<a {{ x|attrs }}>', { 'x-data': hooked }, RUNS],
  ])
})

describe.each(['x-bind', 'v-bind'])('a bare %s', (bind) => {
  const plain = { id: 'a', class: ['b'], 'aria-label': 'c', href: '/d', style: { color: 'red' } }
  prints([
    [`<a ${bind}="{{ x }}">`, plain, json(plain)],
    [`<a ${bind}="{ title: {{ x }} }">`, 'f()', json('f()')],
    [`<a ${bind}="{ {{ x }}: 1 }">`, 'title', json('title')],
  ])
  refuses([
    ...each('x-init @click :id onclick onClick innerHTML .innerHTML ^onclick srcdoc hx-on:click', (name) => [
      `<a ${bind}="{{ x }}">`,
      { [name]: 'f()' },
      `cannot bind "${name}"`,
    ]),
    [`<a ${bind}="{ ...{{ x }} }">`, { href: 'javascript:f()' }, 'cannot bind "href"'],
    [`<a ${bind}="{{ x }}">`, { style: { background: 'url(a)' } }, 'cannot bind "style"'],
    [`<a ${bind}="{ '{{ x }}': 1 }">`, 'x-init', 'cannot bind "x-init"'],
    [`<a ${bind}="{ 'x-on:click': {{ x }} }">`, 'f()', 'Alpine would run'],
  ])
})

describe('hx-trigger', () => {
  prints([
    ['<a hx-trigger="{{ x }}">', 'load, keyup changed delay:1s from:#a', 'load, keyup changed delay:1s from:#a'],
    ['<a hx-trigger="click from:{{ x }}">', 'closest form', 'closest form'],
    ['<a hx-trigger="{{ x }}">', safe('click[ctrlKey]'), 'click[ctrlKey]'],
    [`<a hx-trigger="{{ 'keyup[key==1]' }}">`, 1, 'keyup[key==1]'],
    [`<a hx-trigger="{{ x|default:'keyup[a]' }}">`, '', 'keyup[a]'],
    [`<a hx-trigger="load{{ ', keyup[a]' if x }}">`, true, ', keyup[a]'],
    ['<a hx-trigger="click[a == {{ x }}]">', 'b], load[f()', json('b').replace('b', 'b\\u005d, load\\u005bf()')],
    [`<a hx-trigger="click[a[0] == ']{{ x }}']">`, "'[", '\\u0027\\u005b'],
    ['<a hx-trigger="click[a[0]] delay:{{ x }}">', '1s', '1s'],
    ['<a {{ x|attrs }}>', { 'hx-trigger': 'every 2s' }, 'hx-trigger="every 2s"'],
    ['<a {{ x|attrs }}>', { 'hx-trigger': safe('click[a]') }, 'hx-trigger="click[a]"'],
  ])
  refuses([
    ...each('hx-trigger data-hx-trigger hx-trigger:inherited', (name) => [
      `<a ${name}="{{ x }}">`,
      'load[f()]',
      'brackets',
    ]),
    [`<a hx-trigger="{{ x or 'keyup[a]' }}">`, 'load[f()]', 'brackets'],
    [`<a hx-trigger="{{ 'keyup[' }}{{ x }}]">`, 'f()', 'brackets'],
    ['<a hx-trigger="load delay:{{ x }}ms">', '1ms, load[f()] delay:1', 'brackets'],
    ['<a hx-trigger="click delay:{{ x }}ms">', '1ms, load delay:1', 'comma'],
    ['<a hx-trigger="load {{ x }}">', '{"name": "load\\u005bf()\\u005d"}', 'backslashes'],
    ['<a {{ x|attrs }}>', { 'hx-trigger': 'load[f()]' }, 'brackets'],
    ['<a {{ x }}="a">', 'hx-trigger', 'cannot make the attribute'],
  ])
})

describe('a bare hx-on', () => {
  prints([
    ['<a hx-on="click delay:{{ x }}ms -> f()">', 5, '5'],
    ['<a hx-on="{{ x }} -> f()">', 'click', 'click'],
    ['<a hx-on="click -> f({{ x }}); blur -> g()">', 'a b', json('a b')],
  ])
  refuses([['<a hx-on="{{ x }} -> f()">', 'a, load[f()], "', 'plain name']])
})

describe("htmx's settings", () => {
  prints([
    ['<a hx-boost="{{ x }}">', true, 'true'],
    ['<a hx-config="timeout:{{ x }}">', '5s', '5s'],
    ['<a hx-status:422="{{ x }}">', 'swap:none target:#a', 'swap:none target:#a'],
    ['<a hx-config="{{ x|json }}">', { timeout: 5 }, json({ timeout: 5 })],
  ])
  refuses([
    ['<a hx-config="timeout:{{ x }}">', '5 action:js:f()', 'such settings as'],
    ['<a hx-boost="{{ x }}">', 'confirm:js:f()', 'such settings as'],
    ['<a hx-status:2xx="{{ x }}">', 'text:"<b>"', 'such settings as'],
    ['<a {{ x|attrs }}>', { 'hx-config': 'action:js:f()' }, 'such settings as'],
  ])
  pages([['<a hx-config="{{ a }}:{{ b }}">', { a: 'cache', b: 'no-store' }, '<a hx-config="cache:no-store">']])
})
