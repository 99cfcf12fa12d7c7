// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import fc from 'fast-check'
import nunjucks from 'nunjucks'
import { parse } from 'parse5'
import { afterAll, expect, vi } from 'vitest'
import { wholePage } from '#internal'
import { engineFor } from '../../support/render.js'
import { awkward, content, SOUP, switches } from './generators.js'
import { data, descendants, evaluate, inAttribute, inText, placed, property } from './property.js'

const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
afterAll(() => warnings.mockRestore())

const inNunjucks = (source) =>
  source
    .replace(/\{= (\w) =\}/g, '{{ $1 }}')
    .replaceAll('{> do n times <}', '{% for i in range(n) %}')
    .replaceAll('{> /do <}', '{% endfor %}')
    .replace(/\{> (\/?)(.*?) <\}/g, (_, slash, words) => `{% ${slash && 'end'}${words} %}`)

const real = new nunjucks.Environment()
const before = (source, given) => real.renderString(inNunjucks(source), given)
const render = (source, given, syntax = 'nunjucks') =>
  engineFor(syntax === 'nunjucks' ? inNunjucks(source) : source, { syntax, escaping: 'compatible' }).render(
    'page',
    given,
  )

const syntaxes = fc.constantFrom('nunjucks', 'strana')
const dataOf = (value) =>
  fc.tuple(fc.record({ a: value, b: value, c: value }), switches).map((parts) => Object.assign({}, ...parts))

const CONSTANTS = [undefined, null, '', 0, 12, '7', -1.5, true, false, [], [1, 2]]
const WORDS = [...CONSTANTS, 'a', 'Łódź', 'a b', 'a-b_c', ['a', 'b'], new Date(0)]
const PHRASES = [...WORDS, 'Q&A', '<b>', 'a=1&b=%20', '$5 {a}', '50%', 'a@b.test', '/a/b?c#d', {}]
const ANY_TEXT = [...PHRASES, "it's", '"a"', 'a\\b', '\na', '`', '-->', '</script>', '&amp;']

/** A place, the texts that may stand in it, and the values that were sound there. */
const SOUND = [
  ...[
    '§',
    '<p title="§">',
    "<p title='§'>",
    '<!-- § -->',
    '<pre>§</pre>',
    '<textarea>§</textarea>',
    '<title>§</title>',
  ].map((place) => [place, ['z', ' ', '&'], ANY_TEXT]),
  ['<svg><text>§<![CDATA[§]]></text></svg>', ['z'], ANY_TEXT],
  ['<script type="text/template"><p>§</p></script>', ['z', '<b>'], ANY_TEXT],
  ['<a href="/§"><img srcset="/§ 2x">', ['z', '/', '?', '&', '=', '#'], ANY_TEXT],
  ['<a href="§">', ['z', '/', '?'], ['', null, 7, 'a', '/a?b=c&d', '#a', 'a b']],
  ['<a href="{= a =}/§">', ['z'], ['', '/a', 'https://a.test', 'tel:1']],
  ['<p §>', [' ', ' z="1" '], ['', null, false, 'checked', 'a b', ' a=1 ', ' class="a" ']],
  ['<h§ data-§="1"></h§>', ['z'], ['', 1, 'a']],
  ['<script>f("§", \'§\')</script>', ['z', ' ', '\\n'], ANY_TEXT.filter((value) => value !== '\na')],
  ['<script>f(`§`)</script>', ['z', '\n', '${1}'], ANY_TEXT.filter((value) => value !== '`')],
  ['<script>// §\n</script>', ['z', ' '], PHRASES],
  ['<script>f(§)</script><a onclick="f(§)">', [', ', ' + '], CONSTANTS],
  ['<script type="application/json">[§]</script>', [','], CONSTANTS],
  ['<script>var z§ = 1</script>', ['z', '_'], ['', null, 1, 'a', 'é']],
  [`<a onclick="f('§')" x-text="'§'">`, ['z', ' '], [...PHRASES, '"a"']],
  [
    '<p style="a: §"><style>p { a: § }</style>',
    [' ', 'px'],
    ['', 0, 1.5, '#fa0', 'rgb(0 0 0 / 50%)', 'a, "b c"', ' url(/a.png)'],
  ],
  ['<p style="§">', [';', 'a: b;'], ['', 'top: 0;', "background: url('/a.png');"]],
  ['<p style="a: url(/§)"><style>p { a: url("/§") }</style>', ['z', '?'], ['', 1, 'a.png', 'b=c&d']],
  ['<iframe srcdoc="§"></iframe>', ['z', '<p>'], [...PHRASES, "it's"]],
]

property(
  "a page that was sound has Nunjucks's very bytes, in every place",
  fc.oneof(
    ...SOUND.map(([place, texts, values]) =>
      fc.tuple(
        content(texts).map(({ source }) => place.replaceAll('§', () => source)),
        dataOf(fc.constantFrom(...values)),
      ),
    ),
  ),
  ([source, given]) => {
    warnings.mockClear()
    expect(render(source, given)).toBe(before(source, given))
    expect(warnings).not.toHaveBeenCalled()
  },
)

property(
  'no page and no data make it throw, and no piece of the page is lost',
  fc.array(content(SOUP.filter((text) => !text.includes('{'))), { minLength: 2, maxLength: 3 }),
  data,
  (parts, given) => {
    const page = parts.map(({ source }) => source).join('')
    render(page, given)
    const numbers = { ...given, a: 1, b: 2, c: 3 }
    warnings.mockClear()
    const html = render(page, numbers)
    // A number is safe in any place but the name of an element such as `title`. Only supplied quotes can then differ.
    if (warnings.mock.calls.length > 0) expect(warnings.mock.calls[0][0]).toContain('would have made an element')
    else expect(html.replace(/"|&quot;/g, '')).toBe(before(page, numbers).replace(/"|&quot;/g, ''))
  },
)

const runScript = (html) => evaluate(inText(html))
const runHandler = (html) => evaluate(inAttribute(html))
const IN_STRING = ['z', ' ', '//', '<', ['\\\\', '\\']]

property(
  'a handler gets the text that was printed',
  placed([
    [`<a id onclick="f('§')">`, [...IN_STRING, '&'], runHandler],
    [`<a id onclick='f("§")'>`, IN_STRING, runHandler],
    ['<a id onclick="f(`§`)">', [...IN_STRING, '$'], runHandler],
    [`<a id data-on:click="f('§')">`, IN_STRING, runHandler],
    ['<svg><script id>f("§")</script></svg>', ['z', '&'], runScript],
  ]),
  data,
  syntaxes,
  ({ source, read, found }, given, syntax) => {
    expect(found(render(source, given, syntax))).toEqual([read(given)])
  },
)

property(
  'a script gets the entities, and nothing ends its string',
  placed([
    ['<script id>f("§")</script>', ['z', ' ', '//', "'"], runScript],
    ["<script id>f('§')</script>", ['z', '"'], runScript],
    ['<script id>f(`§`)</script>', ['z', '$', '\n'], runScript],
  ]),
  data,
  syntaxes,
  ({ source, read, found }, given, syntax) => {
    const escaped = Object.fromEntries(['a', 'b', 'c'].map((name) => [name, render(`{= ${name} =}`, given, syntax)]))
    expect(found(render(source, given, syntax))).toEqual([read({ ...given, ...escaped })])
  },
)

property(
  'raw JSON reads back',
  fc.constantFrom(
    ['<script id>f(§)</script>', runScript],
    ["<script id>f(JSON.parse('§'))</script>", runScript],
    ['<script id>f(JSON.parse(`§`))</script>', runScript],
    ["<a id onclick='f(§)'>", runHandler],
    [`<a id onclick="f(JSON.parse('§'))">`, runHandler],
  ),
  fc.array(awkward),
  ([place, found], a) => {
    expect(JSON.stringify(found(render(place.replace('§', '{{ a | dump | safe }}'), { a })))).toBe(JSON.stringify([a]))
  },
)

const IN_TAG = [
  'on',
  'click',
  'href',
  'src',
  's',
  'cript',
  'z',
  ' ',
  '\n',
  '=',
  '/',
  '"',
  '>',
  'javascript:',
  'ran()',
  '!--',
]
const inTag = fc.array(fc.constantFrom(...IN_TAG), { maxLength: 5 }).map((pieces) => pieces.join(''))

property(
  'data inside a tag makes nothing that runs, and leaves the next attribute alone',
  content(['z', ' ']),
  fc.constantFrom('<a §', '<a§', '<z§', '<a z="1"§', '<a href §', '<a hr§', '<a §="ran()"', '<a §="{= c =}"'),
  dataOf(inTag),
  ({ source }, start, given) => {
    const page = `<body>${start.replace('§', source)} title="a onclick=ran()"></a><hr>`
    // Where the name before "=" may be missing, the value's place cannot be known, and `strana check` says so.
    const { catalog } = engineFor(page, { escaping: 'compatible' })
    const { doubts } = catalog.program(catalog.named('page'), wholePage('bytes', true, 'html'), false)
    fc.pre(doubts.length === 0 || !start.includes('§='))
    const html = render(page, given)
    const [element, last] = [...descendants(parse(html))].slice(3)
    expect([element.tagName === 'script', last.tagName]).toEqual([false, 'hr'])
    for (const { name, value } of element.attrs) {
      expect(name).not.toMatch(/^on/)
      if (name === 'href' || name === 'src') expect(value).not.toMatch(/^\s*javascript:/)
    }
  },
)
