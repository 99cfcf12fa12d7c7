// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import vm from 'node:vm'
import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { engineFor } from '../../support/render.js'
import { awkward, content, nested, switches, values } from './generators.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 200)
const seed = Number(process.env.FUZZ_SEED ?? 1)
const check = (...args) => fc.assert(fc.property(...args), { numRuns, seed })
const property = (name, ...args) => test(name, () => check(...args), 3_600_000)

const ALLOWED = ['http:', 'https:', 'mailto:', 'tel:', 'sms:', 'ftp:', 'about:']
const HARMLESS = { a: 'z', b: 'z', c: 'z' }
const data = fc.tuple(values, switches).map(([printed, tested]) => ({ ...printed, ...tested }))
const render = (source, given) => engineFor(source).render('page', given)

function* descendants(node) {
  for (const child of (node.content ?? node).childNodes ?? []) {
    yield child
    yield* descendants(child)
  }
}

const target = (html) => [...descendants(parse(html))].find(({ attrs }) => attrs?.some(({ name }) => name === 'id'))
const textOf = (element) => element.childNodes.map(({ value }) => value).join('')
const attributeOf = (element) => element.attrs.find(({ name }) => name !== 'id').value

/** Elements, the names of their attributes, and comments. */
function shapeOf(node) {
  const children = ((node.content ?? node).childNodes ?? []).filter(({ nodeName }) => nodeName !== '#text')
  const inner = node.attrs?.find(({ name }) => name === 'srcdoc')
  const names = node.attrs?.map(({ name }) => name)
  return [node.nodeName, names, children.map(shapeOf), inner && shapeOf(parse(`<body>${inner.value}`))]
}

/** The arguments of each call of `f`. */
function evaluate(code) {
  const calls = []
  const ran = () => expect.unreachable('code from the data ran')
  vm.runInContext(`{${code}\n}`, Object.assign(realm, { f: (value) => calls.push(value), ran }))
  return calls
}
const realm = vm.createContext()

/** Rows of a place with `§` for its content, the texts that may stand in it, and how a browser reads it. */
function placed(rows) {
  return fc.oneof(
    ...rows.map(([place, texts, found]) =>
      content(texts).map(({ source, read }) => ({ source: place.replace('§', () => source), read, found })),
    ),
  )
}

// No text here makes a token with the text after it, so what it means does not depend on whether a value is empty.
const IN_TEXT = ['z', ' ', '&', '< ', '--', '"', "'", '$', '\\', ['&amp;', '&']]
const IN_RAW = [...IN_TEXT, '<', '</', '<b>', '<!--']
const IN_QUOTES = ['z', ' ', '&', '<', '>', '</', '--', '=', ['&quot;', '"']]
const inText = (html) => textOf(target(html))
const inAttribute = (html) => attributeOf(target(html))

property(
  'text and attributes read back',
  placed([
    ['<p id>§</p>', IN_TEXT, inText],
    ['<pre id>|§</pre>', IN_TEXT, (html) => inText(html).slice(1)],
    ['<title id>§</title>', IN_RAW, inText],
    ['<textarea id>\n§</textarea>', IN_RAW, inText],
    ['<svg><title id>§</title></svg>', IN_TEXT, inText],
    ['<a id title="§">', [...IN_QUOTES, "'"], inAttribute],
    ["<svg id class='§'/>", [...IN_QUOTES, '"'], inAttribute],
    ['<a id title=|{> flush <}§>', ['z', '&', '-'], (html) => inAttribute(html).slice(1)],
    ['<a id href="/|§">', IN_QUOTES.toSpliced(2, 1), (html) => inAttribute(html).slice(2)],
    ['<a id href="/?§">', ['z', '&', '='], (html) => decodeURIComponent(inAttribute(html).slice(2))],
    ['<iframe id srcdoc="<p id>§"></iframe>', ['z', ' ', '--', ['&amp;lt;', '<']], (html) => inText(inAttribute(html))],
  ]),
  data,
  ({ source, read, found }, given) => {
    expect(found(render(source, given))).toBe(read(given))
  },
)

property(
  'a value that is all of its place reads back',
  fc.constantFrom(
    ['<pre id>{= a =}</pre>', inText],
    ['<textarea id>{= a =}</textarea>', inText],
    ['<a id title={= a =}>', inAttribute],
    ['<input id value={= a =}/>', inAttribute],
    ['<a id href=?q={= a =}&r=1>', (html) => new URLSearchParams(inAttribute(html)).get('q')],
  ),
  awkward,
  ([source, found], a) => {
    expect(found(render(source, { a }))).toBe(a)
  },
)

const IN_STRING = ['z', ' ', '$', '//', '/*', '--', ['\\\\', '\\'], ['\\n', '\n']]
const IN_SCRIPT = [...IN_STRING, '<', '</', '<!z', '&']
const runScript = (html) => evaluate(inText(html))[0]
const runHandler = (html) => evaluate(inAttribute(html))[0]

property(
  'strings in scripts and handlers evaluate to what was printed',
  placed([
    ['<script id>f("§")</script>', [...IN_SCRIPT, "'", '`'], runScript],
    ["<script id>/'/; f('§')</script>", [...IN_SCRIPT, '"'], runScript],
    ['<script id>f(`§`)</script>', [...IN_SCRIPT, ['${"}"}', '}'], '\n'], runScript],
    ['<script id>f(`${`§`}`)</script>', IN_SCRIPT, runScript],
    ['<svg><script id>f("§")</script></svg>', [...IN_STRING, '&', ['&lt;', '<']], runScript],
    ['<svg><script id>f(&apos;§&apos;)</script></svg>', IN_STRING, runScript],
    ['<script id type="application/json">"§"</script>', IN_SCRIPT, (html) => JSON.parse(inText(html))],
    [`<a id onclick="f('§')">`, [...IN_SCRIPT, ['&quot;', '"']], runHandler],
    ['<a id @click="f(&quot;§&quot;)">', [...IN_SCRIPT, "'"], runHandler],
    [
      `<a id href="javascript:f('§')">`,
      [...IN_STRING, '&', ['%25', '%']],
      (html) => evaluate(decodeURIComponent(new URL(inAttribute(html)).href))[0],
    ],
    [`<iframe id srcdoc="<script id>f('§')</script>"></iframe>`, IN_STRING, (html) => runScript(inAttribute(html))],
  ]),
  data,
  ({ source, read, found }, given) => {
    expect(found(render(source, given))).toBe(read(given))
  },
)

const NOISE = ["/[/']/;", '1 / 2;', "// it's\n", '/* ` */', "if (1) /'/.test('');", '`${{}.a}`;', "'//';", '{}/`/;']
const statements = nested(
  fc.oneof(
    fc.constantFrom(...NOISE).map((source) => ({ source, read: () => [] })),
    fc
      .constantFrom('f({= v =});', 'f([{= v =}][0]);', '`${f({= v =})}`;', 'f(0?1/{= v =}/1:{= v>>json =});')
      .map((source) => ({ source, read: ({ v }) => [v] })),
  ),
  (parts) => parts.flat(),
)
const json = fc.oneof(
  awkward,
  fc.jsonValue({ maxDepth: 2 }),
  fc.dictionary(fc.oneof(awkward, fc.constant('__proto__')), awkward),
)

property(
  'values in scripts and handlers evaluate to what was printed',
  fc.constantFrom(['<script id>§</script>', inText], ['<a id onclick="§">', inAttribute]),
  statements,
  json,
  switches,
  ([place, found], { source, read }, v, tested) => {
    const given = { v, ...tested }
    const html = render(
      place.replace('§', () => source),
      given,
    )
    expect(JSON.stringify(evaluate(found(html)))).toBe(JSON.stringify(read(given)))
  },
)

const unescapeCss = (text) => text.replace(/\\([\da-f]+) /g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)))
const inUrlFunction = (css) => unescapeCss(/^b:url\("?(.*?)"?\)$/s.exec(css)[1])
const IN_SCHEME = ['java', 'script', 'http', 's', '/', '?', '.', '\t']

property(
  'no URL gets a scheme that is not allowed',
  placed([
    ['<a id href="§">', [...IN_SCHEME, ' ', '&', '&#9;'], (html) => [inAttribute(html)]],
    ['<a id href="{= a =}§">', [...IN_SCHEME, ':', '&colon;', '://'], (html) => [inAttribute(html)]],
    ['<a id href={= a =}{= b =}:{= c =} title="§">', ['z'], (html) => [inAttribute(html)]],
    ['<svg><a id xlink:href="§"/></svg>', IN_SCHEME, (html) => [inAttribute(html)]],
    [`<iframe id srcdoc="<a id href='§'>"></iframe>`, IN_SCHEME, (html) => [inAttribute(inAttribute(html))]],
    ['<style id>b:url("§")</style>', IN_SCHEME, (html) => [inUrlFunction(inText(html))]],
    ['<a id style="b:url(§)">', IN_SCHEME, (html) => [inUrlFunction(inAttribute(html))]],
    [
      '<img id srcset="§ ">',
      ['java', '/', ' 1x, ', ', ', ' ', ','],
      (html) => Array.from(inAttribute(html).matchAll(/([^\t\n\f ,][^\t\n\f ]*)(?:(?<=,)|[^,]*)/g), ([, url]) => url),
    ],
  ]),
  data,
  ({ source, found }, given) => {
    for (const url of found(render(source, given))) {
      const scheme = /^[a-z][a-z\d+.-]*:/i.exec(url.replace(/^[\0- ]+|[\t\n\r]/g, ''))?.[0].toLowerCase()
      if (scheme) expect(ALLOWED).toContain(scheme)
    }
  },
)

property(
  'nothing ends a declaration in a style',
  placed([
    ['<style id>§</style>', ['z', ' ', '/ ', ' *', '#', '%', '"z"'], inText],
    ['<a id style="§">', ['z', ' ', '/ ', ' *', '&', "'z'"], inAttribute],
    ['<style id>"§"</style>', ['z', ';', '/*', '\\\\'], inText],
    ['<style id>/*§ */</style>', ['z', ';', '"', '*'], inText],
  ]),
  data,
  ({ source, found }, given) => {
    const bare = found(render(source, given)).replace(/\\.|"(?:\\.|[^"\\\n\f])*"|'[^'\n\f]*'|\/\*.*?\*\//gs, '_')
    expect(bare).not.toMatch(/[;{}"'\\!@[\]]|\/\*|url\(/i)
    expect(bare.split('(').length).toBe(bare.split(')').length)
  },
)

const SOUP = [
  ...'<p> </p> <b> <br/> <svg> </svg> <pre> <title> </title> <textarea> </textarea> <style> </style> <script> </script>'.split(
    ' ',
  ),
  ...'<!-- --> -- - ! <![CDATA[ ]]> <!z > /> " \' ` = & $ {z \\ / * z url( )'.split(' '),
  ...[
    ' ',
    '\n',
    '${ ',
    '< ',
    '<a z="',
    "<a z='",
    '<a z=',
    '<a href="',
    '<a href=',
    '<a onclick="',
    '<a style="',
    '">',
    "'>",
  ],
  ...[
    '<script>"',
    '<script>"<',
    '<title></',
    '<title></title',
    '<script type="text/z">',
    '<iframe srcdoc="',
    '</iframe>',
  ],
]

// A value inside a tag chooses a name. A space is refused there, which sets those templates aside.
test('the shape of the tree does not depend on the data', () => {
  let compared = 0
  check(fc.array(content(SOUP), { minLength: 2, maxLength: 3 }), data, (parts, given) => {
    const page = `<body>${parts.map(({ source }) => source).join('')}`
    // A tag inside an SVG script or style is outside the promise.
    fc.pre(!/<svg>.*<(?:script|style)>.*<[a-z!/]/s.test(page))
    const engine = engineFor(page)
    const shapeWith = (printed) => shapeOf(parse(engine.render('page', { ...given, ...printed })))
    let shapes
    try {
      shapes = [shapeWith(HARMLESS), shapeWith({ a: 'z z', b: 'z z', c: 'z z' })]
    } catch (error) {
      expect(error.code).toBe('unsafe-context')
      return
    }
    compared++
    expect([shapeWith({}), shapes[1]]).toEqual([shapes[0], shapes[0]])
  })
  expect(compared).toBeGreaterThan(numRuns / 5)
}, 3_600_000)

const NAME_PIECES = [
  '',
  'on',
  'click',
  'h',
  'ref',
  'src',
  'doc',
  's',
  'cript',
  'tyle',
  'z',
  'data-',
  '2',
  ' ',
  '=',
  '>',
  '/',
]
const name = fc.array(fc.constantFrom(...NAME_PIECES), { maxLength: 2 }).map((pieces) => pieces.join(''))

property(
  'a printed name is refused, or is one that does nothing',
  content(['z', 'z-']),
  fc.constantFrom('<body><§ id>', '<a id §="f()">', '<a id §>', '<a id z="1"§="f()">'),
  fc.record({ a: name, b: name, c: name }),
  switches,
  ({ source, read }, place, names, tested) => {
    const given = { ...names, ...tested }
    fc.pre(read({ ...given, ...HARMLESS }) !== '')
    let html
    try {
      html = render(place.replace('§', source), given)
    } catch (error) {
      expect(error.code).toBe('unsafe-context')
      return
    }
    expect(html).toBe(place.replace('§', read(given)))
    expect(read(given)).not.toMatch(/[ =>/]/)
    expect(read(given)).not.toMatch(place.includes('<§') ? /^(?:script|style)$/ : /^(?:on.*|href|src|srcdoc|style)$/)
  },
)
