// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { engineFor } from '../../support/render.js'
import { readXml } from '../../support/xml.js'
import { awkward, content, nested, SOUP, switches } from './generators.js'
import {
  check,
  data,
  descendants,
  evaluate,
  inAttribute,
  inComment,
  inText,
  numRuns,
  placed,
  property,
  propertyUnlessRefused,
  render,
} from './property.js'

const HARMLESS = { a: 'z', b: 'z', c: 'z' }
/** Elements, the names of their attributes, and comments. */
function shapeOf(node) {
  const children = ((node.content ?? node).childNodes ?? []).filter(({ nodeName }) => nodeName !== '#text')
  const inner = node.attrs?.find(({ name }) => name === 'srcdoc')
  const names = node.attrs?.map(({ name }) => name)
  return [node.nodeName, names, children.map(shapeOf), inner && shapeOf(parse(`<body>${inner.value}`))]
}

// No text here makes a token with the text after it, so what it means does not depend on whether a value is empty.
const IN_TEXT = ['z', ' ', '&', '< ', '--', '"', "'", '$', '\\', ['&amp;', '&']]
const IN_RAW = [...IN_TEXT, '<', '</', '<b>', '<!--']
const IN_QUOTES = ['z', ' ', '&', '<', '>', '</', '--', '=', ['&quot;', '"']]

property(
  'text and attributes read back',
  placed([
    ['<p id>§</p>', IN_TEXT, inText],
    ['<pre id>|§</pre>', IN_TEXT, (html) => inText(html).slice(1)],
    ['<pre id>§</pre>', IN_TEXT, inText],
    ['<textarea id>§</textarea>', IN_RAW, inText],
    ['<title id>§</title>', IN_RAW, inText],
    ['<meta id content="§" name="a">', ['z', ' ', '5', ';', '&'], inAttribute],
    ['<!--[if mso]><p id>§</p><![endif]-->', ['z', ' ', '&', '--', '"'], (html) => inText(inComment(html))],
    ['<!--[if mso]><a id title="§"><![endif]-->', ['z', '&', '-', '<'], (html) => inAttribute(inComment(html))],
    ['<svg><text id><![CDATA[§]]></text></svg>', ['z', '&', '<', ']'], inText],
    ['<textarea id>\n§</textarea>', IN_RAW, inText],
    ['<svg><title id>§</title></svg>', IN_TEXT, inText],
    ['<a id online="§">', IN_QUOTES, inAttribute],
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

const IN_XML = ['z', ' ', '--', '"', ']', ['&amp;', '&']]
const XML_PIECES = ['\0', '\v', '\x1f', '\uffff', '\ud800', ']', ']]', '>', '-']
const inXml = fc.tuple(awkward, fc.constantFrom('', ...XML_PIECES)).map((pieces) => pieces.join(''))
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold them
const asXmlHolds = (text) => text.replace(/[\v\f]/g, ' ').replace(/[\0-\x08\x0e-\x1f\uffff\p{Cs}]/gu, '\ufffd')

property(
  'XML is well-formed, and reads back',
  placed([
    ['<r><title/>§</r>', IN_XML, ({ text }) => text],
    ['<r><Style>§</Style></r>', IN_XML, ({ text }) => text],
    ['<r><![CDATA[§]]></r>', ['z', '&amp;', '< ', ']'], ({ text }) => text],
    ['<r><![CDATA[<p id>§</p>]]></r>', ['z', ' ', ']'], ({ text }) => inText(text)],
    ["<r a='§'/>", IN_XML, ({ values }) => values[0], (text) => text.replace(/[\t\n]/g, ' ')],
    ['<r><!-- § --></r>', ['z', ' '], ({ text }) => text, () => ''],
  ]),
  fc.record({ a: inXml, b: inXml, c: inXml }),
  switches,
  ({ source, read, found, meant = (text) => text }, printed, tested) => {
    const given = { ...printed, ...tested }
    const xml = engineFor({ 'page.xml': source }).render('page.xml', given)
    expect(found(readXml(xml))).toBe(meant(asXmlHolds(read(given))))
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
    [`<a id v-if="f('§')">`, IN_SCRIPT, runHandler],
    [`<a id x-data="f('§')">`, [...IN_SCRIPT, '{', ':'], runHandler],
    [`<a id hx-get="js:f('§')">`, [...IN_SCRIPT, '%'], runHandler],
    [`<a id hx-trigger="a[f('§')]">`, IN_SCRIPT, (html) => evaluate(/\[([^\]]*)]/.exec(inAttribute(html))[1])[0]],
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
      .constantFrom(
        'f({= v =});',
        'f([{= v =}][0]);',
        '`${f({= v =})}`;',
        'f(0?1/{= v =}/1:{= v>>json =});',
        'f((()=>{return{= v =}})());',
        'f(({= v =}??0,{= v =}));',
      )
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

property(
  'a page that is a script or JSON evaluates to what was printed',
  fc.oneof(
    statements.map(({ source, read }) => ({ name: 'a.js', source: `/* {= v =} */// {= v =}\n${source}`, read })),
    fc.constant({ name: 'a.json', source: '[{= v =}]', read: ({ v }) => [v] }),
  ),
  json,
  switches,
  ({ name, source, read }, v, tested) => {
    const given = { v, ...tested }
    const page = engineFor({ [name]: source }).render(name, given)
    expect(JSON.stringify(name === 'a.js' ? evaluate(page) : JSON.parse(page))).toBe(JSON.stringify(read(given)))
  },
)

const word = fc.oneof({ weight: 4, arbitrary: fc.constantFrom('z', '$', 'é', '_1', 7) }, awkward, fc.double())

propertyUnlessRefused(
  'a value in a name of a script is refused, or is a part of that name',
  placed([
    ['<script id>f(Object.keys({ z§: 0 })[0])</script>', ['z', '_', '1'], runScript],
    ['<a id onclick="f(new Proxy({}, { get: (_, key) => key }).z§)">', ['z', '_', '1'], runHandler],
  ]),
  fc.record({ a: word, b: word, c: word, p: fc.boolean(), q: fc.boolean(), n: fc.nat(2) }),
  (html, { read, found }, given) => expect(found(html)).toBe(`z${read(given)}`),
)

property(
  'a number is one token, whatever it touches',
  fc.constantFrom('§.valueOf()', '§ ** 1', '(()=>{return§})()', '0-§*-1', '(§in{},§)'),
  fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })),
  (code, v) => {
    expect(runScript(render(`<script id>f(${code.replaceAll('§', '{= v =}')})</script>`, { v })) + 0).toBe(v + 0)
  },
)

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
      shapes = [shapeWith(HARMLESS), shapeWith({ a: 'z z', b: 'z z', c: 'z z' }), shapeWith({})]
    } catch (error) {
      expect(error.code).toBe('unsafe-context')
      return
    }
    compared++
    expect([shapes[2], shapes[1]]).toEqual([shapes[0], shapes[0]])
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
    // A space may be added between a name and the attribute before it.
    expect(html.replaceAll(' ', '')).toBe(place.replace('§', read(given)).replaceAll(' ', ''))
    expect(read(given)).not.toMatch(/[=>/]/)
    const [element] = [...descendants(parse(html))].slice(3)
    expect(element.tagName).not.toMatch(/^(?:script|style)$/)
    for (const { name, value } of element.attrs) {
      expect(name).not.toMatch(/^(?:on.*|href|src|srcdoc|style)$/)
      expect(value).toBe({ z: place.includes('z="1"') ? '1' : value, id: '' }[name] ?? value)
    }
  },
)
