import { inspect } from 'node:util'
import nunjucks from 'strana/nunjucks'
import { expect, test } from 'vitest'
import { sameOnBoth } from './support.js'

const show = (...values) => inspect(values, { depth: 5 })
const rendering = (source) => (engine) =>
  new engine.Environment([], { autoescape: false })
    .addFilter('show', show)
    .addGlobal('show', show)
    .addGlobal('variable', function (name) {
      return show(this.ctx[name])
    })
    .renderString(source, { o: { a: 1 }, q: 'a b' })

const SOURCES = [
  '{{ show([o | dump], json=o | dump) }}',
  '{{ [o | dump, { u: q | urlencode }] | show }}',
  '{{ 1 | show({ href: "javascript:history.back()" }) }}',
  '{{ { a: (o | dump) if o else "", b: no or (q | urlencode) } | show }}',
  '{% set json = o | dump %}{% set list = [json] %}{{ { list: list } | show }}',
  '{% set list = [q | urlencode] %}{% set _ = list.push(1) %}{{ variable("list") }}',
]
sameOnBoth(
  "the app's code gets real strings in a list or an object",
  Object.fromEntries(SOURCES.map((source) => [source, rendering(source)])),
)

test('JSON in an object that a macro is given still cannot end a script', () => {
  const source = '{% macro m(p) %}<script>f({{ p.json | safe }})</script>{% endmacro %}{{ m({ json: x | dump }) }}'
  const page = new nunjucks.Environment([]).renderString(source, { x: '</script>' })
  expect(JSON.parse(/^<script>f\(([^<]*)\)<\/script>$/.exec(page)[1])).toBe('</script>')
})
