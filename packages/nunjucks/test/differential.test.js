import fc from 'fast-check'
import real from 'nunjucks'
import { parse, serialize } from 'parse5'
import ours from 'strana/nunjucks'
import { expect, test } from 'vitest'
import { data, family, page } from '../../core/test/compiler/nunjucks/generators.js'
import { loaderOf } from './support.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 50)
const seed = Number(process.env.FUZZ_SEED ?? 1)

/** Gives its body back, so that a page with it around any part is the page without. */
const passing = (nunjucks) => ({
  tags: ['pass'],
  run: (_, body) => new nunjucks.runtime.SafeString(body()),
  parse(parser, nodes) {
    parser.advanceAfterBlockEnd()
    const body = parser.parseUntilBlocks('endpass')
    parser.advanceAfterBlockEnd()
    return new nodes.CallExtension(this, 'run', null, [body])
  },
})

function render(nunjucks, files, values) {
  const env = new nunjucks.Environment(loaderOf(typeof files === 'string' ? { page: files } : files))
  env.addFilter('same', (value) => value).addExtension('Pass', passing(nunjucks))
  return env.render('page', values)
}

test.each([
  ['scopes, loops, macros, imports and includes', page],
  ['families of templates', family],
])('%s agree with Nunjucks', { timeout: 3_600_000 }, (_, templates) => {
  const property = fc.property(templates, (files) => {
    let expected
    try {
      expected = render(real, files, data())
    } catch {
      fc.pre(false)
    }
    expect(render(ours, files, data())).toBe(expected)
  })
  fc.assert(property, { numRuns, seed, maxSkipsPerRun: 1 })
})

const word = fc.stringMatching(/^[a-z]{1,4}\d$/)
const number = fc.integer({ min: -9, max: 999 })
const prose = fc.oneof(
  word,
  number,
  fc.constantFrom('', null, undefined, true, 'Tom & Jo', "O'Neil", '"a" < b', 'é 😀', ['a', 1]),
)
const url = fc.oneof(
  word,
  fc.constantFrom('/a/b?c=1&d=2#e', 'https://example.com/a%20b', 'mailto:a@example.com', '#top', '', '../a'),
)
const plainCode = fc.oneof(number, fc.constantFrom(true, false, [1, 2]))

/** Each place, with `@` for the print, and the values that are harmless there. */
const PLACES = [
  ['<p>@</p>', prose],
  ['<title>@</title><textarea>@</textarea>', prose],
  ['<!-- @ -->', prose],
  [`<a title="@" class='a @'></a>`, prose],
  ['<p class=@ id=a@></p>', word],
  ['<input @ type="text">', fc.constantFrom('', 'checked', 'maxlength=2', 'required disabled', null)],
  ['<p data-@="1"></p>', word],
  ['<h@>a</h@>', fc.integer({ min: 1, max: 6 })],
  ['<a href="@"></a><img src="@">', url],
  ['<a href="/find/@?q=@#@"></a>', prose],
  [`<script>f("@", '@')</script>`, prose],
  ['<script>f(@)</script>', plainCode],
  [`<a onclick="f('@', 1)"></a>`, fc.oneof(word, number)],
  ['<a onclick="f(@)"></a>', plainCode],
  ['<script type="application/ld+json">{ "a": "@" }</script>', prose],
  [
    '<p style="width: @; color: red"></p><style>p { top: @ }</style>',
    fc.constantFrom('1px', '50%', 'calc(1em + 2px)', '#fff', 0),
  ],
  ['<p style="@"></p>', fc.constantFrom('', 'color: red', 'top: 0; left: 1px;')],
  ['<svg><text x="@">@</text></svg>', prose],
]

/** The ways in which a value gets to its place. */
const PRINTS = [
  '{{ x }}',
  '{{ x | same }}',
  '{{ x if true else "a" }}',
  '{% if true %}{{ x }}{% endif %}',
  '{% for item in [x] %}{{ item }}{% endfor %}',
  '{{ show(x) }}',
  '{% include "part" %}',
  '{% pass %}{{ x }}{% endpass %}',
]

test.each(PLACES)('harmless data in %s gives the same document', { timeout: 3_600_000 }, (place, values) => {
  const property = fc.property(fc.constantFrom(...PRINTS), values, (print, x) => {
    const files = { page: `{% macro show(v) %}{{ v }}{% endmacro %}${place.replaceAll('@', print)}`, part: '{{ x }}' }
    const [expected, got] = [real, ours].map((nunjucks) => serialize(parse(render(nunjucks, files, { x }))))
    expect(got).toBe(expected)
  })
  fc.assert(property, { numRuns: Math.ceil(numRuns / 2), seed })
})
