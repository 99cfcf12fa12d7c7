import { readFileSync } from 'node:fs'
import { inherits } from 'node:util'
import { beforeEach } from 'vitest'
import { called, folderWith, loaderOf, sameOnBoth, thrownBy } from './support.js'

const FILES = {
  'views/a.html': 'A {{ x }}',
  'views/sub/b.njk': '{% include "../a.html" %}{% include "./c.txt" %}',
  'views/sub/c.txt': 'C {{ x }}',
  'views/mail.txt': 'To: <{{ x }}>',
  'views/layout.nunj': '<main>{% block main %}base{% endblock %}</main>',
  'views/macros.html': '{% set n = 2 %}{% set _p = 1 %}{% macro m(a, b=5) %}<i>{{ a }}{{ b }}</i>{% endmacro %}',
  'views/marked.html': '\uFEFFmarked',
  'more/a.html': 'second',
  'more/d.html': 'D',
  'secret.txt': 'secret',
}
let views, VIEWS, MORE
beforeEach(() => {
  views = folderWith(FILES)
  VIEWS = views.at('views')
  MORE = views.at('more')
})
const x = '<b> & "q"'
const envOf = (n, options) => new n.Environment(new n.FileSystemLoader([VIEWS, MORE]), options)

sameOnBoth('the module', {
  'has the same names': (n) => Object.keys(n).sort(),
  'has the same names in its parts': (n) =>
    ['lib', 'runtime', 'nodes', 'lexer', 'parser', 'compiler'].map((part) => Object.keys(n[part]).sort()),
  'has the same types of token': (n) => ({ ...n.lexer, lex: undefined }),
  'configure sets what render and renderString use': (n) => {
    n.configure(VIEWS, { autoescape: false }).addFilter('twice', (text) => text + text)
    return [n.render('a.html', { x }), n.renderString('{{ x | twice }}{% include "a.html" %}', { x })]
  },
  'the last configure counts, until reset': (n) => {
    n.configure(VIEWS)
    n.configure([MORE], { autoescape: false })
    const before = [n.render('a.html'), n.renderString('{{ x }}', { x })]
    n.reset()
    return [before, n.renderString('{{ x }}', { x })]
  },
  'a search path may be absent or empty': (n) =>
    [
      n.configure(),
      n.configure(''),
      n.configure({ noCache: true }),
      n.configure(null, {}),
      n.configure(['', 'a/../b/']),
      new n.Environment(),
    ].map((env) => env.loaders[0].searchPaths),
  'a search path need not exist': (n) => n.configure([views.at('gone'), VIEWS]).render('a.html'),
  'callbacks of render and renderString': (n) => {
    n.configure(VIEWS)
    return Promise.all([
      called((done) => n.render('a.html', { x }, done)),
      called((done) => n.render('a.html', done)),
      called((done) => n.renderString('{{ x }}', { x }, done)),
    ])
  },
  'compile, with and without an environment': (n) => [
    n.compile('{{ x }}').render({ x }),
    n.compile('{% include "a.html" %}', envOf(n, { autoescape: false })).render({ x }),
    n.compile('{% include "../a.html" %}', envOf(n), `${VIEWS}/sub/z.html`, true).render({ x }),
    n.compile('{% wrong %}') instanceof n.Template,
  ],
})

sameOnBoth('options', {
  defaults: (n) => new n.Environment().opts,
  'are the object that was given': (n) => {
    const options = { autoescape: null, trimBlocks: 1, own: 1 }
    return [new n.Environment(null, options).opts === options, options.autoescape, options.own]
  },
  'can be changed later': (n) => {
    const env = envOf(n)
    const source = '{{ x }}{% if x %}\n{% endif %}'
    const before = env.renderString(source, { x })
    Object.assign(env.opts, { autoescape: false, trimBlocks: true })
    return [before, env.renderString(source, { x })]
  },
  'trimBlocks and lstripBlocks': (n) =>
    [{ trimBlocks: true }, { lstripBlocks: true }].map((options) =>
      envOf(n, options).renderString('  {% if 1 %}\n a\n  {% endif %}\nb'),
    ),
  'autoescape off': (n) =>
    envOf(n, { autoescape: false }).renderString(
      '{{ x }}{{ x | e }}<script>{{ x }}</script>{% macro m() %}<{{ x }}{% endmacro %}{{ m() }}',
      { x },
    ),
  throwOnUndefined: (n) => {
    const env = envOf(n, { throwOnUndefined: true })
    const sources = [
      'u',
      'nil',
      'u.a',
      '[u] | first',
      'u or nil',
      'f()',
      'u | upper',
      '1 if u',
      'u | default("d")',
      'm()',
      '0',
      'u | safe',
    ]
    return sources.map((value) => {
      try {
        return env.renderString(`{% macro m() %}{% endmacro %}{% if u %}{% endif %}{{ ${value} }}`, {
          nil: null,
          f() {},
        })
      } catch (error) {
        return error.message.split('\n').at(-1)
      }
    })
  },
  tags: (n) => {
    const tags = {
      blockStart: '<%',
      blockEnd: '%>',
      variableStart: '<$',
      variableEnd: '$>',
      commentStart: '<#',
      commentEnd: '#>',
    }
    return envOf(n, { tags }).renderString(
      '{{ a }} <$ {k: "$>"}.k $> <% if 1 -%> y<% endif %><# no #>{% z %}<% raw %><$ a $>{% endraw %}',
    )
  },
  'some of the tags': (n) => [
    envOf(n, { tags: { variableStart: '[[', variableEnd: ']]' } }).renderString(
      '{{ a }}[[ x ]]{% if 1 %}!{% endif %}',
      { x },
    ),
    envOf(n, { tags: { variableStart: '#{', variableEnd: '}' } }).renderString('a#{ x }b', { x }),
  ],
})

sameOnBoth('rendering', {
  'any extension, and relative names': (n) => envOf(n).render('sub/b.njk', { x: 'jo' }),
  'a text file is escaped, and has no tags': (n) => envOf(n).render('mail.txt', { x: 'a b&c@d' }),
  'names that are absolute or start with a dot': (n) =>
    [`${VIEWS}/a.html`, './a.html', 'sub/../d.html'].map((name) => envOf(n).render(name)),
  'a byte order mark': (n) => envOf(n).render('marked.html'),
  'the data is not changed by set, and only its own keys are read': (n) => {
    const data = Object.assign(Object.create({ inherited: 1 }), { a: 1 })
    return [envOf(n).renderString('{% set a = 2 %}{{ a }}[{{ inherited }}]', data), data.a]
  },
  'no data': (n) => [undefined, null].map((data) => envOf(n).renderString('[{{ a }}]', data)),
  'a callback comes later, and the call gives null': async (n) => {
    const order = []
    await new Promise((resolve) => {
      order.push(envOf(n).render('a.html', {}, (...args) => resolve(order.push(args))))
    })
    return order
  },
  'renderString takes a path': (n) =>
    envOf(n).renderString('{% include "./c.txt" %}', { x: 1 }, { path: `${VIEWS}/sub/z` }),
  'a Template is a parent, an include and an import': (n) => {
    const env = envOf(n)
    const data = {
      parent: env.getTemplate('layout.nunj'),
      part: n.compile('({{ x }})', env),
      lib: env.getTemplate('macros.html'),
      x,
    }
    return env.renderString(
      '{% extends parent %}{% block main %}{% import lib as l %}{% include part %}{{ l.m(1) }}{% endblock %}',
      data,
    )
  },
  'Templates of one path are told apart': (n) => {
    const env = envOf(n)
    const parts = ['a', 'b'].map((source) => n.compile(source, env, 'same'))
    return env.renderString('{% for part in parts.concat(parts) %}{% include part %}{% endfor %}', { parts })
  },
  'a Template is rendered by render': (n) => envOf(n).render(n.compile('{{ x }}'), { x }),
  'ignore missing': (n) =>
    envOf(n).renderString(
      'a{% include "gone" ignore missing %}{% include name ignore missing %}{% if no %}{% include "gone" %}{% endif %}',
      { name: 'gone' },
    ),
  'lists, maps and dates of the data can be changed': (n) => {
    const data = { list: [3, 1], map: new Map(), date: new Date(0), o: { add: (a) => a + 1 } }
    const source =
      '{% set _ = list.push(2) %}{{ list.sort().join("") }}{% set _ = map.set("k", 1) %}{{ date.setTime(5) }}{{ o.add(1) }}'
    return [envOf(n).renderString(source, data), data.list, data.map, data.date]
  },
  'a macro may have the name of such a method': (n) =>
    new n.Environment(loaderOf({ lib: '{% macro add(v) %}title="{{ v }}"{% endmacro %}' })).renderString(
      '{% import "lib" as ui %}<a {{ ui.add(x) }}>',
      { x },
    ),
})

sameOnBoth('Template', {
  'getTemplate gives one object, with its path': (n) => {
    const env = envOf(n)
    const template = env.getTemplate('a.html', true)
    return [
      template === env.getTemplate('a.html'),
      template.path,
      template.tmplStr,
      template.env === env,
      template.render({ x }),
    ]
  },
  'getTemplate with a callback': async (n) => [
    (await called((done) => envOf(n).getTemplate('a.html', done))).path,
    (await called((done) => envOf(n).getTemplate('a.html', true, done))).path,
  ],
  'getTemplate with a parent, and of a file that may be missing': (n) => [
    envOf(n).getTemplate('./c.txt', false, `${VIEWS}/sub/b.njk`).path,
    envOf(n).getTemplate('gone', false, null, true).render(),
  ],
  'render with a callback': (n) =>
    Promise.all([
      called((done) => new n.Template('{{ x }}').render({ x }, done)),
      called((done) => new n.Template('a').render(done)),
    ]),
  getExported: async (n) => {
    const { m, ...rest } = await called((done) => envOf(n).getTemplate('macros.html').getExported(done))
    return [
      rest,
      String(m('&')),
      m(1) instanceof n.runtime.SafeString,
      String(m(1, n.runtime.makeKeywordArgs({ b: 7 }))),
    ]
  },
})

sameOnBoth('filters, tests and globals', {
  chaining: (n) => {
    const env = envOf(n)
    return [
      env.addFilter('f', String),
      env.addGlobal('g', 1),
      env.addTest('t', Boolean),
      env.addExtension('e', { tags: [] }),
    ].map((given) => given === env)
  },
  'added and replaced after the first render': (n) => {
    const env = new n.Environment(
      loaderOf({ page: '{{ "a" | upper }}{{ g }}{{ 1 is odd }}{% if g %}{{ 1 | late }}{% endif %}' }),
    )
    const pages = [env.render('page')]
    env
      .addFilter('upper', () => 'own')
      .addGlobal('g', 1)
      .addFilter('late', () => 'first')
      .addTest('odd', () => false)
    pages.push(env.render('page'))
    env.addFilter('late', () => 'second')
    return [...pages, env.render('page')]
  },
  'a whole new table': (n) => {
    const env = envOf(n)
    env.renderString('{{ "a" | upper }}')
    env.filters = { ...env.filters, one: () => 1, upper: () => 'own' }
    env.tests = { ...env.tests, two: () => true }
    env.filters.three = () => 3
    return env.renderString('{{ 0 | one }} {{ "a" | upper }} {{ " b" | trim }} {{ 0 is two }} {{ 0 | three }}')
  },
  'True, False and None are names like any other': (n) => {
    const uses = '[{{ True }}{{ None is defined }}{{ u == False }}{{ 1 == True }}{{ { True: 1 } | dump }}{{ m(True) }}]'
    const source = `{% macro m(on) %}{{ "on" if on }}{{ True }}{% endmacro %}${uses}`
    return [
      envOf(n).renderString(source),
      envOf(n).renderString(source, { False: 0, None: 1 }),
      envOf(n).addGlobal('True', true).renderString(source),
      envOf(n).renderString(`{% set True = true %}${source}`),
    ]
  },
  'added to the objects directly': (n) => {
    const env = envOf(n)
    env.filters.one = () => 1
    Object.assign(env.filters, { trim: () => 2 })
    env.globals.three = 3
    env.tests.four = () => true
    return env.renderString('{{ 0 | one }}{{ 0 | trim }}{{ three }}{{ 0 is four }}')
  },
  'the names that there are': (n) =>
    ['filters', 'tests', 'globals'].map((table) => Object.keys(envOf(n)[table]).sort()),
  'a filter and a test of one name': (n) =>
    envOf(n)
      .addFilter('big', (value) => value * 10)
      .addTest('big', (value, least = 1) => value > least)
      .renderString(
        '{{ 2 | big }} {{ 2 is big }} {{ 2 is not big(5) }} {{ [1, 2, 3] | select("big") }} {{ [1, 2, 3] | reject("big", 2) }} {{ [0, 1] | select }} {{ [1, 2] | select("odd") }}',
      ),
  'a filter with a dot in its name': (n) =>
    envOf(n)
      .addFilter('my.f', (value) => value + 1)
      .renderString('{{ 1 | my.f }}'),
  'the built-ins through getFilter, getTest and getGlobal': (n) => {
    const env = envOf(n)
    const filter = (name, ...args) => env.getFilter(name).call({ env }, ...args)
    return [
      [
        filter('upper', 'a'),
        filter('dump', { a: '<' }),
        filter('urlencode', 'a b'),
        filter('join', [1, 2], '-'),
        filter('default', undefined, 'd'),
      ],
      [
        filter('sort', [2, 1]),
        filter('int', 'z', 3),
        filter('truncate', 'one two three', 8),
        filter('sort', [1, 2], { reverse: true, __keywords: true }),
      ],
      [
        filter('safe', '<').val,
        filter('escape', '<').val,
        String(filter('trim', filter('safe', ' < '))),
        filter('escape', '<') instanceof n.runtime.SafeString,
      ],
      [env.getTest('odd')(3), env.getGlobal('range')(3), env.addGlobal('nil', null).getGlobal('nil')],
    ]
  },
  'a built-in under another name, and wrapped': (n) => {
    const env = envOf(n)
    const upper = env.getFilter('upper')
    env.addFilter('raw', env.getFilter('safe')).addFilter('upper', (text) => `${upper(text)}!`)
    return env.renderString(
      '{{ x | raw }}{{ "a" | upper }}{% for i in range(1, 3) %}{{ i }}{% endfor %}{% set c = cycler(1, 2) %}{{ c.next() }}',
      { x },
    )
  },
  keywords: (n) =>
    envOf(n)
      .addFilter('show', (...args) => JSON.stringify(args))
      .renderString('{{ 1 | show(2, k=3) | safe }}'),
  makeMacro: (n) => {
    const f = n.runtime.makeMacro(['a', 'b'], ['c'], (...args) => JSON.stringify(args))
    return envOf(n).addGlobal('f', f).renderString('{{ [f(1, 2), f(1, 2, 3), f(1, b=2), f(1, 2, c=3), f()] | safe }}')
  },
  'data hides a global, even where it is undefined': (n) =>
    envOf(n).addGlobal('g', 1).renderString('[{{ g }}]', { g: undefined }),
  'this.env, this.ctx and lookup': (n) => {
    const env = envOf(n).addGlobal('g', 1)
    function show() {
      return JSON.stringify([
        this.env === env,
        this.ctx,
        this.getVariables().d,
        this.lookup('g'),
        this.lookup('d'),
        this.lookup('i'),
        this.getExported(),
      ])
    }
    env.addFilter('show', show).addGlobal('show', show)
    return env.renderString(
      '{% set q = 1 %}{% for i in [1] %}{{ 1 | show | safe }}{{ show() | safe }}{{ own() | safe }}{% endfor %}',
      { d: 2, own: show },
    )
  },
  'a filter renders a string with this.ctx': (n) =>
    envOf(n)
      .addFilter('render', function (source) {
        return this.env.getFilter('safe')(this.env.renderString(source, this.ctx))
      })
      .renderString('{% set a = 1 %}{% macro m() %}<i>{% endmacro %}{{ source | render }}', {
        source: '{{ a }}{{ x }}{{ m() }}',
        x,
      }),
  'setVariable, and writing to this.ctx': (n) => {
    const data = { y: 0 }
    const env = envOf(n).addGlobal('put', function () {
      this.setVariable('z', 1)
      this.ctx.y = 2
    })
    return [env.renderString('{{ y }}{{ put() }}{{ z }}{{ y }}{% block b %}{{ z }}{% endblock %}', data), data]
  },
  'a macro is a function to a filter': (n) =>
    envOf(n)
      .addFilter('each', (list, show) => n.runtime.markSafe(list.map((item) => show(item)).join('')))
      .renderString('{% macro m(a) %}<i>{{ a }}</i>{% endmacro %}{{ [1, x] | each(m) }}', { x }),
  'async filters': (n) => {
    const env = envOf(n)
      .addFilter('later', (value, add, done) => setTimeout(done, 1, null, value + add), true)
      .addFilter('safeLater', (value, done) => setImmediate(done, null, new n.runtime.SafeString(value)), true)
    return called((done) =>
      env.renderString(
        '{{ 1 | later(1) | later(2) }}{% asyncEach i in [1, 2] %}{{ i | later(1) }}{% endeach %}{{ x | safeLater }}',
        { x },
        done,
      ),
    )
  },
  'an async filter that answers at once needs no callback': (n) =>
    envOf(n)
      .addFilter('now', (value, done) => done(null, value + 1), true)
      .renderString('{{ 1 | now }}'),
})

sameOnBoth('safe strings and lib', {
  SafeString: (n) => {
    const safe = new n.runtime.SafeString('<b>')
    return [
      safe.val,
      safe.length,
      `${safe}`,
      safe.valueOf(),
      safe.toUpperCase(),
      safe.replace('b', 'i'),
      envOf(n).renderString('{{ s }}{{ s | upper }}{{ s | trim }}{{ s.length }}{{ o.s }}', { s: safe, o: { s: safe } }),
    ]
  },
  markSafe: (n) => {
    const { markSafe } = n.runtime
    const env = envOf(n)
      .addFilter(
        'bold',
        markSafe((text) => `<b>${text}</b>`),
      )
      .addGlobal(
        'one',
        markSafe(() => 1),
      )
    return [env.renderString('{{ 1 | bold }}{{ one() + 1 }}{{ s }}', { s: markSafe('<') }), markSafe(2), markSafe(null)]
  },
  'a filter can tell one': (n) =>
    envOf(n)
      .addFilter('same', (text) => n.runtime.copySafeness(text, `${text}<`))
      .addFilter('isSafe', (text) => text instanceof n.runtime.SafeString)
      .renderString(
        '{% macro m() %}a{% endmacro %}{{ m() | isSafe }}{{ "a" | safe | isSafe }}{{ "a" | isSafe }}{{ "a" | safe | same }}{{ "a" | same }}',
      ),
  'a filter finds one in a list or an object': (n) =>
    envOf(n)
      .addFilter('show', ([first, { html }]) => [
        first.val,
        html.trim(),
        html.length,
        html instanceof n.runtime.SafeString,
      ])
      .renderString(
        '{% macro m() %} <i> {% endmacro %}{% set rows = [x | safe, { html: m() | lower | safe }, m()] %}{{ rows | show }}{{ rows[2] }}',
        { x },
      ),
  lib: ({ lib }) => [
    lib.escape('&<>"\'`\\/'),
    [() => 1, [], 'a', {}, null, new Date(0)].map((value) => [
      lib.isFunction(value),
      lib.isArray(value),
      lib.isString(value),
      lib.isObject(value),
    ]),
    [
      lib.keys({ a: 1 }),
      lib._entries({ a: 1 }),
      lib._values({ a: 1 }),
      lib.extend({ a: 1 }, { b: 2 }),
      lib.without([1, 2], 1),
      lib.repeat('a', 2),
    ],
    [
      lib.map([1], (a) => a + 1),
      lib.indexOf([1, 2], 2),
      lib.toArray('ab'),
      lib.groupBy([{ a: { b: 1 } }], 'a.b'),
      lib.inOperator('a', { a: 1 }),
    ],
  ],
})

sameOnBoth('loaders', {
  'a list of them, in order': (n) => {
    const env = new n.Environment([loaderOf({ 'a.html': 'own' }), new n.FileSystemLoader(MORE)])
    return env.renderString('{% include "a.html" %}{% include "d.html" %}')
  },
  'one that is added later': (n) => {
    const env = new n.Environment([])
    env.loaders.push({ ...loaderOf({ a: 'A' }), cache: {} })
    return env.render('a')
  },
  'one that throws for a file which is never included': (n) => {
    const getSource = (path) => ({ src: readFileSync(`${VIEWS}/${path}`, 'utf8'), path })
    return new n.Environment({ getSource }).renderString(
      '{% include "a.html" %}{% if no %}{% include "gone" %}{% endif %}',
    )
  },
  'searchPaths can be added to': (n) => {
    const env = n.configure(VIEWS)
    env.loaders[0].searchPaths.push(MORE)
    return env.render('d.html')
  },
  'a plain object is given names as they are written, once': (n) => {
    const asked = []
    const env = new n.Environment({
      getSource: (name) =>
        asked.push(name) && { src: name === 'd/a' ? '{% include "./b" %}{% include "/c" %}' : 'B', path: `/p/${name}` },
    })
    return [env.render('d/a'), env.render('d/a'), asked]
  },
  'Loader.extend, with init, parent and update': (n) => {
    const Inner = n.Loader.extend({
      init(files) {
        this.files = files
      },
      getSource(name) {
        return { src: this.files[name], path: name }
      },
    })
    const Outer = Inner.extend({
      getSource(name) {
        return this.parent(name.replace(/^\/+/, ''))
      },
    })
    const files = { 'd/page': '{% include "./part" %}', 'd/part': 'one' }
    const loader = new (Outer.extend({ resolve: (from, to) => from.replace(/\w+$/, to.slice(2)) }))(files)
    const env = new n.Environment(loader)
    const pages = [env.render('d/page')]
    files['d/part'] = 'two'
    pages.push(env.render('d/page'))
    loader.emit('update', 'd/part')
    return [...pages, env.render('d/page')]
  },
  'subclasses, also in the manner of ES5': (n) => {
    class Shouting extends n.FileSystemLoader {
      getSource(name) {
        const source = super.getSource(name)
        return source && { ...source, src: `${source.src}!` }
      }
    }
    function Old(folder) {
      n.FileSystemLoader.call(this, folder)
    }
    inherits(Old, n.FileSystemLoader)
    class Own extends n.Environment {
      constructor() {
        super([new Shouting(VIEWS), new Old(MORE)])
        this.options = 'own'
        this.addGlobal('x', 1)
      }
    }
    return new Own().renderString('{% include "a.html" %}{% include "d.html" %}')
  },
  'the cache, and the ways to clear it': (n) => {
    const files = { page: '{% include "part" %}', part: '0' }
    const env = new n.Environment(loaderOf(files))
    const [loader] = env.loaders
    const ways = [
      () => {},
      () => {},
      () => env.invalidateCache(),
      () => delete loader.cache.part,
      () => Object.assign(loader, { cache: {} }),
    ]
    const pages = ways.map((clear, index) => {
      files.part = `${index}`
      clear()
      return env.render('page')
    })
    return [pages, Object.keys(loader.cache)]
  },
  'an edit shows only with noCache': (n) =>
    [false, true].map((noCache) => {
      const folder = folderWith({ page: '{% extends "base" %}', base: 'one' })
      const env = n.configure(folder.at('.'), { noCache })
      const before = env.render('page')
      folder.write('base', 'two')
      return [before, env.render('page')]
    }),
  'the load event': (n) => {
    const env = envOf(n)
    const loads = []
    env.on('load', (name, { src, path, noCache }, loader) =>
      loads.push([name, src, path, noCache, loader === env.loaders[0]]),
    )
    env.render('sub/b.njk')
    env.render('sub/b.njk')
    return [loads, env.loaders[0].pathsToNames]
  },
  'an async loader, with names that are spelt out and computed': async (n) => {
    const files = {
      page: '{% extends parent %}{% block a %}{% from "lib" import m %}{{ m() }}{% include name %}{% include "gone" ignore missing %}{% endblock %}',
      base: '<p>{% block a %}{% endblock %}</p>',
      lib: '{% macro m() %}M{% endmacro %}',
      part: '{% include "inner" %}',
      inner: 'one',
    }
    const pages = []
    for (const noCache of [false, true]) {
      const getSource = (name, done) =>
        setImmediate(done, null, name in files ? { src: files[name], path: name, noCache } : null)
      const env = new n.Environment([loaderOf({}), { async: true, getSource }])
      for (const inner of ['one', 'two']) {
        files.inner = inner
        pages.push(await called((done) => env.render('page', { parent: 'base', name: 'part' }, done)))
      }
    }
    return pages
  },
  NodeResolveLoader: (n) => {
    const loader = new n.NodeResolveLoader()
    return [
      JSON.parse(loader.getSource('nunjucks/package.json').src).name,
      loader.getSource('./package.json'),
      loader.getSource('no/such'),
    ]
  },
})

/** The class of error, and Nunjucks's words in it. Its lines and columns are often wrong or absent. */
const said = (words, run) => async (n) => {
  const { name, message } = await thrownBy(() => run(n))
  return [name, message.includes(words) || message]
}
const saidOf = (source, words) =>
  said(words, (n) =>
    envOf(n)
      .addFilter('fail', () => JSON.parse('{'))
      .renderString(source, { one: 1 }),
  )
const exactly = (run) => async (n) => String(await thrownBy(() => run(n)))

sameOnBoth('errors', {
  ...Object.fromEntries(
    ['gone.html', 'a', '../secret.txt', process.execPath, 'a.html/b', 'a\0b', undefined, 3].map((name, index) => [
      `a name that leads to no template, ${index}`,
      exactly((n) => envOf(n).render(name)),
    ]),
  ),
  'a missing template, with a callback': exactly((n) => called((done) => envOf(n).render('gone', done))),
  'what a loader throws': async (n) => {
    const thrown = new Error('down')
    const getSource = () => {
      throw thrown
    }
    const env = new n.Environment([{ async: true, getSource: (_, done) => setImmediate(done, thrown) }])
    return [
      (await thrownBy(() => new n.Environment({ getSource }).render('a'))) === thrown,
      (await thrownBy(() => called((done) => env.render('a', done)))) === thrown,
    ]
  },
  'ignore missing does not hide that': said('down', (n) =>
    new n.Environment({ getSource: () => JSON.parse('down') }).renderString('{% include "a" ignore missing %}'),
  ),
  getFilter: exactly((n) => envOf(n).getFilter('gone')),
  getTest: exactly((n) => envOf(n).getTest('gone')),
  getGlobal: exactly((n) => envOf(n).getGlobal('gone')),
  'a source that is no string': exactly((n) => envOf(n).renderString(undefined)),
  include: saidOf('{% include "gone.html" %}', 'Error: template not found: gone.html'),
  extends: saidOf('{% extends "gone" + one %}', 'Error: template not found: gone1'),
  import: saidOf('{% from "macros.html" import q %}', "Error: cannot import 'q'"),
  tag: saidOf('{% wrong %}', 'unknown block tag: wrong'),
  filter: saidOf('{{ 1 | gone }}', 'Error: filter not found: gone'),
  test: saidOf('{{ 1 is gone }}', 'Error: test not found: gone'),
  call: saidOf('{{ gone() }}', 'Error: Unable to call `gone`, which is undefined or falsey'),
  method: saidOf('{{ a.b.c() }}', 'Error: Unable to call `a["b"]["c"]`, which is undefined or falsey'),
  'no function': saidOf('{{ one() }}', 'Error: Unable to call `one`, which is not a function'),
  'what a filter throws': saidOf('{{ 1 | fail }}', 'SyntaxError: '),
  'what an async filter gives': said('late', (n) =>
    called((done) =>
      envOf(n)
        .addFilter('f', (_, fail) => setImmediate(fail, new Error('late')), true)
        .renderString('{{ 1 | f }}', {}, done),
    ),
  ),
  'the path and place of a fault of syntax': said('(p.html) [Line 2, Column ', (n) =>
    n.compile('\n{% wrong %}', envOf(n), 'p.html', true),
  ),
  'a string has no path': saidOf('{% if %}', '(unknown path) [Line 1, Column 7]\n  '),
  'the class and the cause': async (n) => {
    const cause = new Error('own')
    const f = () => {
      throw cause
    }
    const error = await thrownBy(() => envOf(n, { dev: true }).renderString('{{ f() }}', { f }))
    return [error instanceof n.lib.TemplateError, error.name, error.cause === cause]
  },
})
