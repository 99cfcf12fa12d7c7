import { called, loaderOf, sameOnBoth, thrownBy } from './support.js'

const x = "<b> & 'q'"

/** The usual shape: a signature, and a body if there is an `end`. */
function tag(name, run, { end, isAsync, ...more } = {}) {
  return {
    tags: [name],
    run,
    parse(parser, nodes) {
      const token = parser.nextToken()
      const args = parser.parseSignature(null, true)
      parser.advanceAfterBlockEnd(token.value)
      const bodies = end ? [parser.parseUntilBlocks(end)] : []
      if (end) parser.advanceAfterBlockEnd()
      return new nodes[isAsync ? 'CallExtensionAsync' : 'CallExtension'](this, 'run', args, bodies)
    },
    ...more,
  }
}

function envWith(n, extensions, files = {}, options = {}) {
  const env = new n.Environment(loaderOf(files), options)
  for (const [index, extension] of [extensions].flat().entries()) env.addExtension(`e${index}`, extension)
  return env
}

const show = tag('show', (_, ...args) => JSON.stringify(args))
const wrap = (n, end = 'endwrap') => tag('wrap', (_, body) => new n.runtime.SafeString(`<div>${body()}</div>`), { end })
/** A tag whose `parse` does all the work, from just after the tag's name. */
const parsing = (parse, run) => ({
  tags: ['t'],
  run,
  parse(parser, nodes, lexer) {
    return parse.call(this, parser, nodes, lexer, parser.nextToken())
  },
})

sameOnBoth('custom tags', {
  arguments: (n) =>
    envWith(n, show).renderString('{% show %}{% show 1, "a", x, [x | upper], {k: o.a}, f(1), -1, none, k=2, j=x %}', {
      x,
      o: { a: 1 },
      f: String,
    }),
  'a string is escaped, and a safe string is not': (n) =>
    envWith(n, [tag('plain', (_, value) => value), tag('safe', (_, value) => n.runtime.markSafe(value))]).renderString(
      '{% plain x %}{% safe x %}{% plain none %}{% plain 0 %}<a title="{% plain x %}" {% safe "hidden id=a" %}><script>{% safe "f(1)" %}</script>',
      { x },
    ),
  'an extension may turn escaping off': (n) =>
    envWith(
      n,
      tag('t', (_, value) => value, { autoescape: false }),
    ).renderString('{% t x %}', { x }),
  'with autoescape off, and with throwOnUndefined': (n) =>
    envWith(
      n,
      tag('t', (_, value) => value),
      {},
      { autoescape: false, throwOnUndefined: true },
    ).renderString('{% t x %}{% t u %}', { x }),
  'a body sees the variables around it': (n) =>
    envWith(n, wrap(n), { part: '{{ i }}' }).renderString(
      '{% macro m(p) %}{% wrap %}{{ p }}{{ caller() }}{% endwrap %}{% endmacro %}{% for i in [1, 2] %}{% wrap %}{{ loop.index }}{% include "part" %}{% wrap %}{{ x }}{% endwrap %}{% endwrap %}{% endfor %}{% call m(3) %}c{% endcall %}',
      { x },
    ),
  'a macro from another file is called in a body': (n) =>
    envWith(n, wrap(n), { lib: '{% macro m(a) %}<i>{{ a }}</i>{% endmacro %}' }).renderString(
      '{% from "lib" import m %}{% wrap %}{{ m(x) }}{% endwrap %}',
      { x },
    ),
  'a body runs as often as it is called, and is a string': (n) =>
    envWith(
      n,
      tag('times', (_, count, body) => Array.from({ length: count }, () => typeof body() + body()).join(), {
        end: 'endtimes',
      }),
    ).renderString('{% times 0 %}{{ gone() }}{% endtimes %}{% times 2 %}<br>{% endtimes %}'),
  'a set in a body stays set': (n) => envWith(n, wrap(n)).renderString('{% wrap %}{% set q = 1 %}{% endwrap %}{{ q }}'),
  'an end tag of any name': (n) =>
    ['end', 'stop', 'end_wrap', 'endother'].map((end) =>
      envWith(n, wrap(n, end)).renderString(`{% wrap %}{% if 1 %}a{% endif %}{% ${end} %}`),
    ),
  'a tag whose name starts with end': (n) =>
    envWith(
      n,
      tag('endpoint', () => 'e'),
    ).renderString('{% if 1 %}{% endpoint %}{% endif %}'),
  'white space': (n) =>
    envWith(n, wrap(n), {}, { trimBlocks: true, lstripBlocks: true }).renderString(
      'a\n  {% wrap %}\n b {%- endwrap -%} c',
    ),
  'other delimiters': (n) =>
    envWith(n, wrap(n), {}, { tags: { blockStart: '<%', blockEnd: '%>' } }).renderString('<% wrap %>a<% endwrap %>'),
  'in blocks, and outside them in a child': (n) =>
    envWith(n, [wrap(n), tag('put', (context, name, value) => context.setVariable(name, value))], {
      base: '{{ title }}{% block a %}base{% endblock %}',
    }).renderString(
      '{% extends "base" %}{% put "title", "T" %}{% block a %}{% wrap %}{{ title }}{% endwrap %}{{ super() }}{% endblock %}',
    ),
  'the context': (n) => {
    const run = (context, body) => {
      context.ctx.k = 7
      return JSON.stringify([
        context.ctx.d,
        context.ctx.q,
        context.ctx.i,
        context.lookup('g'),
        context.env === env,
        body(),
      ])
    }
    const env = envWith(n, tag('t', run, { end: 'endt' })).addGlobal('g', 3)
    return env.renderString('{% set q = 2 %}{% for i in [1] %}{% t %}{{ k }}{% endt %}{% endfor %}{{ k }}', { d: 1 })
  },
  'several bodies, of which one may be absent': (n) => {
    const remote = parsing(
      function (parser, nodes, lexer, token) {
        const args = parser.parseSignature(null, true)
        parser.advanceAfterBlockEnd(token.value)
        const body = parser.parseUntilBlocks('error', 'endt')
        let otherwise = null
        if (parser.skipSymbol('error')) {
          parser.skip(lexer.TOKEN_BLOCK_END)
          otherwise = parser.parseUntilBlocks('endt')
        }
        parser.advanceAfterBlockEnd()
        return new nodes.CallExtension(this, 'run', args, [body, otherwise])
      },
      (_, works, body, otherwise) => (works ? body() : otherwise ? otherwise() : 'none'),
    )
    return envWith(n, remote).renderString(
      '{% t 1 %}a{% error %}b{% endt %}{% t 0 %}a{% error %}b{% endt %}{% t 0 %}a{% endt %}',
    )
  },
  'else as a divider, inside an if': (n) => {
    const either = parsing(
      function (parser, nodes, _, token) {
        parser.advanceAfterBlockEnd(token.value)
        const first = parser.parseUntilBlocks('else')
        parser.advanceAfterBlockEnd()
        const second = parser.parseUntilBlocks('endt')
        parser.advanceAfterBlockEnd()
        return new nodes.CallExtension(this, 'run', null, [first, second])
      },
      (_, first, second) => second() + first(),
    )
    return envWith(n, either).renderString('{% if 1 %}{% t %}a{% else %}b{% endt %}{% else %}c{% endif %}')
  },
  tokens: (n) => {
    const tokens = []
    const reading = parsing((parser, nodes, lexer, first) => {
      tokens.push(first, parser.peekToken())
      while (tokens.at(-1).type !== lexer.TOKEN_BLOCK_END) tokens.push(parser.nextToken())
      return new nodes.Output(0, 0, [new nodes.TemplateData(0, 0, '<hr>')])
    })
    return [
      envWith(n, reading).renderString('a\n  {% t a.b-c "s\\n", 1 1.5 true none (x=[1]) {a:1} | ~ == // %}'),
      tokens,
    ]
  },
  'words between expressions, and arguments that the tag adds': (n) => {
    const assign = parsing(
      function (parser, nodes, _, token) {
        const args = new nodes.NodeList()
        args.addChild(parser.parseExpression())
        if (!parser.skipSymbol('as')) parser.fail('expected as')
        args.addChild(new nodes.Literal(0, 0, parser.parsePrimary().value))
        parser.advanceAfterBlockEnd(token.value)
        return new nodes.CallExtension(this, 'run', args)
      },
      (context, value, name) => context.setVariable(name, value),
    )
    return envWith(n, assign).renderString('{% t 1 + 2 as sum %}{{ sum }}')
  },
  'a signature in brackets, which may be absent': (n) => {
    const bracketed = parsing(function (parser, nodes, _, token) {
      const args = parser.parseSignature(true)
      parser.advanceAfterBlockEnd(token.value)
      return new nodes.CallExtension(this, 'run', args)
    }, show.run)
    return envWith(n, bracketed).renderString('{% t(1, k=2) %}{% t %}{% t() %}')
  },
  'looking into arguments and bodies': (n) => {
    const seen = []
    const looking = parsing((parser, nodes, _, token) => {
      const { children } = parser.parseSignature(null, true)
      parser.advanceAfterBlockEnd(token.value)
      const body = parser.parseUntilBlocks('endt')
      parser.advanceAfterBlockEnd()
      const [pair] = children[2].children
      seen.push(
        children.map((node) => node.typename),
        children[0].value,
        children[1] instanceof nodes.Symbol,
        pair.key.value,
        pair.value.value,
      )
      for (const text of body.findAll(nodes.TemplateData)) text.value = text.value.toUpperCase()
      return body
    })
    return [envWith(n, looking).renderString('{% t "a", b, k=1 %}up {{ x }} up{% endt %}', { x }), seen]
  },
  'a tag that builds an if, a set, an include, a call and a filter': (n) => {
    const building = parsing((parser, nodes, _, token) => {
      const test = parser.parseExpression()
      parser.advanceAfterBlockEnd(token.value)
      const [name, text] = [(value) => new nodes.Symbol(0, 0, value), (value) => new nodes.Literal(0, 0, value)]
      const list = (...children) => new nodes.NodeList(0, 0, children)
      const printed = new nodes.Filter(0, 0, name('upper'), list(new nodes.FunCall(0, 0, name('f'), list(name('v')))))
      const body = list(new nodes.Set(0, 0, [name('v')], text('set')), new nodes.Output(0, 0, [printed]))
      return new nodes.If(0, 0, test, body, new nodes.Include(0, 0, text('part')))
    })
    return envWith(n, building, { part: 'P' }).renderString('{% t [] %}{% t 0 %}', { f: (value) => `<${value}` })
  },
  'async, with a body that waits': (n) => {
    const later = tag('later', (_, value, done) => setTimeout(done, 1, null, value), { isAsync: true })
    const around = tag(
      'around',
      (_, body, done) => body((error, text) => done(error, n.runtime.markSafe(`[${text}]`))),
      { end: 'endaround', isAsync: true },
    )
    return called((done) =>
      envWith(n, [later, around]).renderString(
        '{% later x %}{% around %}<i>{% later 1 %}</i>{% endaround %}',
        { x },
        done,
      ),
    )
  },
  'async, in a file that is chosen while rendering': (n) => {
    const later = tag('later', (_, value, done) => setTimeout(done, 1, null, value), { isAsync: true })
    return called((done) =>
      envWith(n, later, { part: '{% later 1 %}' }).renderString('a{% include name %}', { name: 'part' }, done),
    )
  },
  'async that answers at once needs no callback': (n) =>
    envWith(
      n,
      tag('t', (_, body, done) => body((error, text) => done(error, `${text}!`)), { end: 'endt', isAsync: true }),
    ).renderString('{% t %}a{% endt %}'),
  'added after the first render, replaced and removed': async (n) => {
    const env = envWith(n, [], { page: '{% t %}' })
    const before = await thrownBy(() => env.render('page'))
    const pages = [
      env
        .addExtension(
          'T',
          tag('t', () => 1),
        )
        .render('page'),
      env
        .addExtension(
          'T',
          tag('t', () => 2),
        )
        .render('page'),
    ]
    const had = [env.hasExtension('T'), env.getExtension('T').tags]
    env.removeExtension('T')
    return [before.name, pages, had, env.hasExtension('T'), env.getExtension('T')]
  },
  faults: async (n) => {
    const failing = [
      parsing((parser) => parser.fail('own words')),
      tag('u', () => JSON.parse('{')),
      tag('v', (_, message, done) => setImmediate(done, new Error(message)), { isAsync: true }),
      show,
    ]
    const cases = {
      '{% t %}': 'own words',
      '{% u %}': 'SyntaxError',
      '{% v "late" %}': 'late',
      '{% show 1 2 %}': 'expected comma after expression',
    }
    const errors = Object.entries(cases).map(async ([source, words]) => {
      const { name, message } = await thrownBy(() =>
        called((done) => envWith(n, failing).renderString(source, {}, done)),
      )
      return [name, message.includes(words)]
    })
    return Promise.all(errors)
  },
})

const JINJA = `l[1:]; l[:-1]; l[::2]; l[::-1]; l[3:0:-1]; l[-9:9]; l[1:9]; l[9::-1]; l[:-9]; l[:-9:-1]; l[n:]; l[one:one + 2][0]; l[:]; s[1:3]; u[1:]; l[one]
  l.pop(); l.pop(0); l.pop(9); l.append(5); l.remove(2); l.remove(9); l.count(1); l.index(2); l.index(9); l.find(2); l.find(9); l.insert(1, 7)
  o.items(); o.values(); o.keys(); o.get("a"); o.get("z", 3); o.has_key("a"); o.pop("a"); o.pop("z"); o.pop("z", 1); o.popitem()
  o.setdefault("z", 2); o.setdefault("z"); o.update({c: 1}); o.iteritems(); o.itervalues(); o.iterkeys(); [True, False, None]; s.find(1)`

sameOnBoth(
  'installJinjaCompat',
  Object.fromEntries(
    JINJA.split(/\s*[;\n]\s*/).map((value) => [
      value,
      (n) => {
        const env = new n.Environment([], { autoescape: false })
        const data = { l: [1, 2, 3, 4], o: { a: 1, b: 2 }, s: 'hello', n: null, one: 1 }
        const attempt = () => {
          try {
            return env.renderString(`{{ ${value} | dump }}`, data)
          } catch (error) {
            return /KeyError|ValueError|$/.exec(error.message)[0]
          }
        }
        const uninstall = n.installJinjaCompat()
        const installed = attempt()
        uninstall()
        return [installed, structuredClone(data), attempt()]
      },
    ]),
  ),
)
