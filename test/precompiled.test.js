import { existsSync, rmSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lastingFolders } from '../packages/core/test/support/folder.js'
import { BIN, inCheckout, runNode } from './support/checkout.js'

const NO_EVAL = '--disallow-code-generation-from-strings'
const lastingFolderWith = lastingFolders()

function project(files) {
  const { root: cwd, at } = lastingFolderWith({ 'package.json': '{ "type": "module" }', ...files })
  symlinkSync(inCheckout('test/node_modules'), at('node_modules'), 'junction')
  const node = (...args) => runNode(cwd, args)
  const json = (...args) => {
    const { status, stdout, stderr } = node(...args)
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    return JSON.parse(stdout)
  }
  return { cwd, node, json, compile: (...flags) => node(BIN, 'compile', 'views', '--out', 'views.js', ...flags) }
}

const VIEWS = {
  'views/frame.ptm': '<main title="{= site =}">{= body =}</main>',
  'views/print.ptm': '<pre>{= body =}</pre>',
  'views/base.ptm': `<title>{> block title <}{= site =}{> /block <}</title>
<style>{> include "theme.css" <}</style>
{> block main <}{> /block <}{> flush <}
<script>{> include "parts/script" <}</script>`,
  'views/theme.css': 'a { color: {= colour =} }',
  'views/parts/script.ptm': 'for (i = 0; i <n; i++) {> if user <}go(i > 1){> /if <}; user = {= user =}',
  'views/shop/list.ptm': `{> extends "../base" <}
{> block title <}List | {= block.super =}{> /block <}
{> block main <}<ul>{> block rows <}
  {> for item in items <}
<li class="{> cycle "a" "b" <}">{> include "./row" <}</li>
  {> /for <}
{> /block <}</ul>{> /block <}`,
  'views/shop/row.ptm':
    '<a href="{= item.url =}?q={= item.name =}">{= item.name =}</a> {= item.price>>currency=>"EUR" =}',
  'views/shop/index.ptm': 'Shop',
  'views/hello.ptm': 'Hello, {= user.name =}',
  'views/hello.dtl': '{% for item in items %}{{ item.name|upper }}{% endfor %}',
  'views/computed.ptm': '{> for name in widgets <}{> include name with item=items.0 <}{> /for <}',
  'views/unescaped.ptm': '{> autoescape off <}{> include widgets.0 <}{> /autoescape <}',
  'views/icon.svg.ptm': '<svg><title>{= user.name =}</title></svg>',
  'views/app.js.ptm': 'start({= user.name =}); {> include widgets.0 <}',
  'views/tree.ptm':
    '<li>{= node.name =}{> for child in node.children <}{> include "tree" with node=child <}{> /for <}</li>',
  'views/card.ptm': '<div title="{= title =}">{= slot =}<footer>{= slots.foot =}</footer></div>',
  'views/cards.ptm': '{> component "card" title=user.name <}{= site =}{> slot foot <}end{> /slot <}{> /component <}',
  'views/typed.ptm': '{> props site: string = "own", size?: number <}{= site =}[{= size =}]',
  'views/props.ptm': '{> include "typed" <}{> component "ty" + "ped" size=1 <}{> /component <}',
  'views/link.ptm': '{> props n = 0, ...rest <}<a class="a" {= rest>>attrs =}>{= slots.text(n) =}</a>',
  'views/links.ptm':
    '{> component "link" class="b" @click="go()" n=gone /<}{> component "link" onclick="go()" ...{n: 1, class: site} <}{> slot text(n) <}{= [...[n]].map(t) =}{> /slot <}{> /component <}',
  'views/mail.txt': 'Dear {= user.name =} <',
  'views/receipt.txt.ptm': '{> include "hello" <}; {> include widgets.0 <}',
  'views/library.ptm':
    '{= site>>shout =} {> unless False <}<b>{= user.name =}</b>{> /unless <} {> repeat 2 times <}{= pass =}{> /repeat <}',
  'views/macros.ptm': `{> macro find(q) <}/?q={= q =}{> /macro <}
{> macro box(title, kind="note") <}{> push "head" once <}<link>{> /push <}<p class="{= kind =}">{= title =}{= slot =}</p>{> /macro <}
{> macro names(node) <}({= node.name =}{> for child in node.children <}{= names(child) =}{> /for <}){> /macro <}
{> macro wrong() <}{= usr =}{> /macro <}`,
  'views/imports.ptm':
    '{> import "macros" as m <}{> from "macros" import names <}<a href="{= m.find(site) =}">{= m.box(1)>>trim =}{= names(node) =}',
  'views/imports-computed.dtl': '{% import "mac" + "ros" as m %}{% call m.box("a", kind="b") %}{{ site }}{% endcall %}',
  'views/stacked.ptm': '<head>{> stack "head" <}</head>{= body =}',
  'views/pushes.ptm': '{> from "macros" import box <}{> set two <}{= box(1) =}{= box(2) =}{> /set <}{= two =}',
  'views/calls.ptm':
    '{= t("hi", user.name.slice(0, 3)) =} {= {a: [1, {b: gone ?? 2}]}.a.1.b =} {= range(1, 6, 2) =}{= "no" if gone =}',
  'views/modifiers.ptm': `{= items>>sum("price")>>round =} {= items>>where("price", 3)>>map("url") =} {= (items>>max("price")).name =} \
{= "b a b">>split>>unique>>batch(1)>>length =} {= items>>groupby("url")>>length =} {= [-2, "7"]>>min>>abs + "1.5">>float + "2.5">>int =} \
{= {on: 1, off: 0}>>classes =} {= "q=a&page=1">>urlencode(page=2) =} {= 0>>timeago(60000) =} {= "a">>indent(1, first=True) =} {= "www.a.test">>urlize =}`,
  'views/faults/macro.ptm': '{> import "macros" as m <}\n{= m.wrong() =}',
  'views/helper.ptm': '{= "welcome">>t=>user.name =}',
  'views/awaits.ptm': '{= later =}',
  'views/odd.ptm': `\`\${a}\` \\ "'\u2028\r\n</script> ☃ 😀 {= "\\"\`" =}`,
  'views/faults/page.ptm': '{> extends "base" <}\n{> block main <}\n{> include "./middle" <}{> /block <}',
  'views/faults/middle.ptm': 'one\n  {> include faulty <}',
  'views/faults/inner.ptm': 'one\ntwo {= usr.name =}\nthree',
  'views/faults/throws.ptm': '{= user.fail =}',
  'views/faults/absent.ptm': '{> include absent <}',
  'views/faults/script.ptm': '{> include "parts/script" <}',
  'views/faults/uses-script.ptm': '<script>{> include "./script" <}</script>',
  'shared/footer.ptm': '<footer>{= site =}</footer>',
}

const CONFIG = `
  import { Library } from 'strana'
  const library = new Library()
    .registerModifier('shout', (text) => text + '!')
    .loopAction({ name: 'unless', needContext: true }, ({ body, context }, test) => (test ? '' : body.render(context)))
    .patternAction(
      { name: 'repeat', pattern: 'repeat <> times', needBody: true, needContext: true },
      ({ nodeId, body, context }, times) =>
        Array.from({ length: Number(times) }, (_, pass) => body.render(context.pushTemporary({ pass }, nodeId))),
    )
  export default {
    root: ['views', 'shared'], templates: { 'memo.ptm': 'Memo for {= user.name =}' },
    layout: 'frame', libraries: [library], globals: { site: 'A & B' }, trimBlocks: true, locale: 'en',
  }`

/** The options with the module if it is there, and the data for every page. */
const SETUP = `
  import { existsSync } from 'node:fs'
  import config from './config.js'
  export const options = existsSync('views.js') ? { ...config, precompiled: (await import('./views.js')).default } : config
  export const data = {
    user: { name: 'Tom & Zoë', fail() { throw new RangeError('no stock') } },
    colour: '#fa0',
    items: [{ name: '<Tea>', url: '/tea', price: 3 }, { name: 'Cup', url: 'javascript:go()', price: 4.5 }],
    widgets: ['hello', './shop/row', 'icon.svg'],
    node: { name: 'a', children: [{ name: 'b', children: [{ name: 'c', children: [] }] }] },
    t: (key, name) => key + ' ' + name,
    later: Promise.resolve('late'),
    faulty: './inner',
    absent: 'helo',
  }`

const RENDER_ALL = `
  import { Engine } from 'strana'
  import { data, options } from './setup.js'
  const engine = new Engine({ ...options, ...JSON.parse(process.argv[3] ?? '{}') })
  const forms = {
    string: (...call) => engine.render(...call),
    bytes: (...call) => engine.renderBytes(...call).toString(),
    async: (...call) => engine.renderAsync(...call),
    stream: async (...call) => {
      const chunks = []
      for await (const chunk of engine.stream(...call)) chunks.push(chunk)
      return Buffer.concat(chunks).toString()
    },
  }
  const results = []
  for (const [page, renderOptions] of JSON.parse(process.argv[2])) {
    const result = {}
    for (const [form, render] of Object.entries(forms)) {
      try {
        result[form] = await render(page, data, renderOptions)
      } catch ({ code, message, file, line, column, frame, includeStack, cause }) {
        result[form] = { code, message, file, line, column, frame, includeStack, cause: cause?.message }
      }
    }
    results.push(result)
  }
  console.log(JSON.stringify(results))`

const SERVE_EXPRESS = `
  import { once } from 'node:events'
  import { configure, withOptions } from 'strana/express'
  import { data, options } from './setup.js'
  const app = (await import(process.argv[2])).default()
  configure(app, options)
  app.get('/page', (_req, res) => res.render('shop/list', data))
  app.get('/rows', (_req, res) => res.render('shop/list', withOptions(data, { block: 'rows' })))
  app.get('/stream', (_req, res) => res.renderStream('hello', data, { layout: 'print' }))
  app.get('/fault', (_req, res) => res.render('faults/page', data))
  app.get('/index', (_req, res) => res.render('shop'))
  app.use((error, _req, res, _next) => res.status(500).send(error.message))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const pages = {}
  for (const name of ['page', 'rows', 'stream', 'fault', 'index'])
    pages[name] = await (await fetch('http://127.0.0.1:' + server.address().port + '/' + name)).text()
  console.log(JSON.stringify(pages))
  server.close().closeAllConnections()`

const SERVE_FASTIFY = `
  import fastifyView from '@fastify/view'
  import Fastify from 'fastify'
  import strana, { fastifyViewOptions } from 'strana/fastify'
  import { data, options } from './setup.js'
  const app = Fastify()
  await (process.argv[2] === 'strana' ? app.register(strana, options) : app.register(fastifyView, fastifyViewOptions(options)))
  app.get('/page', (_request, reply) => reply.view('shop/list', data))
  app.get('/rows', (_request, reply) => reply.view('shop/list', data, { block: 'rows' }))
  app.get('/stream', (_request, reply) => reply.viewStream('hello', data, { layout: 'print' }))
  app.get('/fault', (_request, reply) => reply.view('faults/page', data))
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(error.message))
  const pages = {}
  for (const name of ['page', 'rows', 'stream', 'fault']) pages[name] = (await app.inject('/' + name)).body
  console.log(JSON.stringify(pages))`

const BARE = { layout: false }
const fault = (code, file, line, column, ...chain) =>
  expect.objectContaining({
    code,
    file,
    line,
    column,
    includeStack: chain.map((file) => expect.objectContaining({ file })),
  })

/** What is rendered, and what the string form must hold or throw. */
const CASES = [
  [
    'inheritance, and includes in a style and a script',
    'shop/list',
    {},
    'List | A &amp; B</title>\n<style>a { color: #fa0 }',
  ],
  ['a block', 'shop/list', { block: 'rows' }, '<li class="b"><a href="about:invalid#blocked'],
  ['a block that prints its parent', 'shop/list', { block: 'title' }, 'List | A &amp; B'],
  ["the engine's layout", 'hello', {}, '<main title="A &amp; B">Hello, Tom &amp; Zoë</main>'],
  ["a render's layout", 'hello', { layout: 'print' }, '<pre>Hello, Tom &amp; Zoë</pre>'],
  ["Django's spelling", 'hello.dtl', BARE, '&lt;TEA&gt;CUP'],
  ['computed includes', 'computed', BARE, '€3.00<svg><title>Tom &amp; Zoë'],
  ['a computed include with escaping off', 'unescaped', BARE, 'Hello, Tom & Zoë'],
  ['a script, and a computed include in it', 'app.js', {}, 'start("Tom \\u0026 Zoë"); Hello, "Tom \\u0026 Zoë"'],
  ['a recursive include', 'tree', BARE, '<li>a<li>b<li>c</li></li></li>'],
  ['a component', 'cards', BARE, '<div title="Tom &amp; Zoë">A &amp; B<footer>end</footer></div>'],
  ['a .txt file', 'mail.txt', BARE, 'Dear Tom & Zoë <'],
  ['includes in a .txt.ptm file', 'receipt.txt', BARE, 'Hello, Tom & Zoë; Hello, Tom & Zoë'],
  ["a user's library", 'library', BARE, 'A &amp; B! <b>Tom &amp; Zoë</b> 01'],
  ['a helper from the data', 'helper', BARE, 'welcome Tom &amp; Zoë'],
  ['imported macros', 'imports', BARE, '<a href="/?q=A%20%26%20B"><p class="note">1</p>(a(b(c)))'],
  ['a computed import, given content', 'imports-computed.dtl', BARE, '<p class="b">aA &amp; B</p>'],
  [
    "a set block, and pushes to a layout's stack",
    'pushes',
    { layout: 'stacked' },
    '<head><link></head><p class="note">1',
  ],
  [
    'attributes, spreads and slots with parameters',
    'links',
    BARE,
    '<a class="a b" @click="go()"></a><a class="a A &amp; B" onclick="go()">1 0</a>',
  ],
  ['calls and literals', 'calls', BARE, 'hi Tom 2 1,3,5'],
  [
    'modifiers that a helper in the data could replace',
    'modifiers',
    BARE,
    '8 /tea Cup 2 2 5.5 on q=a&amp;page=2 1 minute ago  a <a href="https://www.a.test"',
  ],
  ['a fault in a macro', 'faults/macro', BARE, fault('no-such-variable', 'macros.ptm', 4, 23, 'faults/macro.ptm')],
  ['text that means something in JavaScript', 'odd', BARE, '` \\ "\'\u2028\r\n</script> ☃ 😀 &quot;`'],
  ['a page in a second root', 'footer', BARE, '<footer>A &amp; B</footer>'],
  ['a page held in memory', 'memo', BARE, 'Memo for Tom &amp; Zoë'],
  ['a promise', 'awaits', BARE, fault('async-required', 'awaits.ptm', 1, 4)],
  [
    'a fault two includes down',
    'faults/page',
    {},
    fault('no-such-variable', 'faults/inner.ptm', 2, 8, 'faults/middle.ptm', 'faults/page.ptm'),
  ],
  ['a function that throws', 'faults/throws', BARE, expect.objectContaining({ code: 'render', cause: 'no stock' })],
  ['a computed name that is not there', 'faults/absent', BARE, fault('template-not-found', 'faults/absent.ptm', 1, 1)],
  ['a page that is not there', 'helo', {}, fault('template-not-found', 'helo', 1, 1)],
  ['a block that is not there', 'shop/list', { block: 'row' }, fault('no-such-block', 'shop/list.ptm', 1, 1)],
  [
    "a script's partial on its own",
    'faults/script',
    BARE,
    expect.objectContaining({ code: 'unsafe-context', includeStack: [expect.anything()] }),
  ],
]

describe('a compiled module, with the folders gone', () => {
  const calls = JSON.stringify(CASES.map(([, page, options]) => [page, options]))
  const LENIENT = JSON.stringify({ strict: false, stringIfInvalid: '[%s]', locale: 'de', urlSchemes: ['javascript'] })
  const app = project({
    ...VIEWS,
    'config.js': CONFIG,
    'setup.js': SETUP,
    'render.js': RENDER_ALL,
    'express.js': SERVE_EXPRESS,
    'fastify.js': SERVE_FASTIFY,
  })
  let fromFolder
  let lenientFromFolder
  let fromModule

  beforeAll(() => {
    fromFolder = app.json('render.js', calls)
    lenientFromFolder = app.json('render.js', calls, LENIENT)
    const { status, stderr } = app.compile('--config', 'config.js')
    expect(status, stderr).toBe(0)
    for (const folder of ['views', 'shared']) rmSync(path.join(app.cwd, folder), { recursive: true })
    fromModule = app.json(NO_EVAL, 'render.js', calls)
  })

  test.for(CASES)('gives what the folder gave, in every form: %s', (row) => {
    const index = CASES.findIndex(([title]) => title === row[0])
    const expected = row.at(-1)
    expect(fromModule[index]).toEqual(fromFolder[index])
    expect(fromModule[index].string).toEqual(
      typeof expected === 'string' ? expect.stringContaining(expected) : expected,
    )
  })

  test('follows the options that are read while rendering', () => {
    expect(lenientFromFolder).not.toEqual(fromFolder)
    expect(app.json(NO_EVAL, 'render.js', calls, LENIENT)).toEqual(lenientFromFolder)
  })

  test('asks for the libraries that it was compiled with', () => {
    const [{ string }] = app.json(NO_EVAL, 'render.js', '[["library"]]', '{ "libraries": [] }')
    expect(string).toMatchObject({ code: 'no-such-action', file: 'library.ptm' })
    expect(string.message).toContain('the libraries that the views were compiled with')
  })

  const served = () => {
    const outputOf = (title) => fromFolder[CASES.findIndex((row) => row[0] === title)].string
    return {
      page: fromFolder[0].string,
      rows: outputOf('a block'),
      stream: outputOf("a render's layout"),
      fault: outputOf('a fault two includes down').message,
    }
  }

  // Express 4 and Fastify generate code of their own, so only Express 5 can run with that forbidden.
  test.each([
    ['Express 5, with no code generation', [NO_EVAL, 'express.js', 'express']],
    ['Express 4', ['express.js', 'express4']],
  ])('is served by %s', (_framework, args) => {
    expect(app.json(...args)).toEqual({ ...served(), index: '<main title="A &amp; B">Shop</main>' })
  })

  test('is served by the Fastify plugin', () => {
    expect(app.json('fastify.js', 'strana')).toEqual(served())
  })

  test('is served by @fastify/view, which has no streams', () => {
    const { page, rows, fault } = served()
    expect(app.json('fastify.js', '@fastify/view')).toMatchObject({ page, rows, fault })
  })

  test.each([
    ['Express 4', 'depd', "require('express4')"],
    ['Fastify', 'node_modules', "require('fastify')().get('/:id', () => '')"],
  ])('%s needs code generation even without Strana', (_framework, culprit, script) => {
    expect(app.node(NO_EVAL, '--input-type=commonjs', '-e', script).stderr).toMatch(
      new RegExp(`EvalError.*${culprit}`, 's'),
    )
  })
})

test('a module keeps how it was escaped, and refuses an engine that asks for something else', () => {
  const app = project({
    'views/page.njk': `{% set a = 'onclick=f()' %}<a href="{{ x }}?q={{ y }}" data-src="{{ x }}" {{ a }}><script>{% include name %}</script>`,
    'views/part.njk': 'f("{{ y }}")',
    'config.js': "export default { escaping: 'compatible', urlAttributes: ['DATA-SRC'] }",
    'app.js': `
      import { Engine } from 'strana'
      import precompiled from './views.js'
      const data = { x: 'app:a', y: 'b&\\\\', name: 'part.njk' }
      const refusal = (options) => { try { new Engine({ precompiled, ...options }) } catch (error) { return error.message } }
      const engine = new Engine({ precompiled })
      const pages = [engine.render('page.njk', data), await engine.renderAsync('page.njk', data)]
      const refusals = [{ escaping: 'place' }, { scriptAttributes: ['a'] }, { urlAttributes: ['data-src'] }].map(refusal)
      console.log(JSON.stringify({ pages, refusals }))`,
  })
  expect(app.compile('--config', 'config.js').status).toBe(0)
  const { stdout, stderr } = app.node(NO_EVAL, 'app.js')
  const blocked = 'about:invalid#blocked'
  const page = `<a href="${blocked}?q=b&amp;&#92;" data-src="${blocked}" onclick=f()><script>f("b&amp;&#92;")</script>`
  expect(JSON.parse(stdout)).toEqual({
    pages: [page, page],
    refusals: [
      expect.stringContaining('another "escaping"'),
      expect.stringContaining('another "scriptAttributes"'),
      null,
    ],
  })
  expect(stderr.match(/StranaWarning: page.njk:1:\d+: a URL/g)).toHaveLength(2)
})

describe('what is refused', () => {
  test('a computed extends, by name and at compile time', () => {
    const app = project({ 'views/base.ptm': '', 'views/shop/themed.ptm': '\n{> extends theme <}' })
    const { status, stderr } = app.compile()
    expect(status).toBe(1)
    expect(stderr).toMatch(/^views\/shop\/themed.ptm:2:12: error: a computed "extends" cannot be precompiled/)
    expect(existsSync(path.join(app.cwd, 'views.js'))).toBe(false)
  })

  test('a relative name for a file that an earlier root hides', () => {
    const { status, stderr } = project({
      'views/part.ptm': 'ours',
      'shared/part.ptm': 'theirs',
      'shared/page.ptm': '{> include "./part" <}',
      'config.js': "export default { root: 'shared' }",
    }).compile('--config', 'config.js')
    expect(status).toBe(1)
    expect(stderr).toMatch(/^shared\/page.ptm:1:1: error: ".\/part" cannot be precompiled/)
  })

  test.each([
    ['a module of another format', '{ ...module.default, format: 0 }', 'have format 0'],
    ['a module of a later format', '{ ...module.default, format: 99 }', 'have format 99'],
    ['a module in place of its default export', 'module', 'are not the default export'],
  ])('%s, with a request to recompile', (_what, precompiled, message) => {
    const app = project({
      'views/page.ptm': '',
      'app.js': `
        import { Engine } from 'strana'
        import * as module from './views.js'
        new Engine({ precompiled: ${precompiled} })`,
    })
    app.compile()
    expect(app.node('app.js').stderr).toMatch(
      new RegExp(`TypeError: .*${message}.*recompile them with "strana compile"`),
    )
  })
})
