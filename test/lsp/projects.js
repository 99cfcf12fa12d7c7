import { seeded } from '../support/seeded.js'

export const NAMES = ['a', 'b', 'c', 'd', 'e']

/** Writes templates that share a few names in every way that templates can. Those called `page…` are rendered. */
export function projectFrom(start) {
  let count = 0
  const below = seeded(start)
  const pick = (choices) => choices[below(choices.length)]
  const isNunjucks = start % 2 === 0
  const named = (file) => `${file}.${isNunjucks ? 'njk' : 'dtl'}`
  const name = () => pick(NAMES)
  // Without the fallback, a name that `only` hides would be an error.
  const read = () => (isNunjucks ? name() : `(${name()} ?? "none")`)
  const value = () => (below(4) === 0 ? read() : `"v${count++}"`)
  const [parameter, prop] = [name(), name()]

  const body = (depth, uses) => Array.from({ length: 1 + below(3) }, () => statement(depth, uses)).join('')
  const statement = (depth, uses) => {
    const inner = () => body(depth + 1, uses)
    const flat = [() => `[{{ ${read()} }}]`, () => `[{{ ${read()} }}]`, () => `{% set ${name()} = ${value()} %}`]
    const nested = [
      () => `{% if ${pick(['yes', 'no'])} %}${inner()}{% endif %}`,
      () => `{% if ${pick(['yes', 'no'])} %}${inner()}{% else %}${inner()}{% endif %}`,
      () => `{% for ${name()} in [${value()}, ${value()}] %}${inner()}{% endfor %}`,
      () => `{% set ${name()} %}${inner()}{% endset %}`,
      ...(isNunjucks ? [] : [() => `{% with ${name()}=${value()} %}${inner()}{% endwith %}`]),
      ...uses.map((use) => () => use(inner)),
    ]
    return pick(depth < 2 ? [...flat, ...nested] : flat)()
  }
  const include = (file) => () =>
    `{% include "${named(file)}"${isNunjucks ? '' : pick(['', ` with ${name()}=${value()}`, ` with ${name()}=${value()} only`])} %}`
  const component = (inner) => `{% component "${named('box')}" ${prop}=${value()} %}${inner()}{% endcomponent %}`
  const calls = [
    () => `{{ kit.show(${parameter}=${value()}) }}`,
    (inner) => `{% call kit.wrap() %}${inner()}{% endcall %}`,
  ]
  const uses = [include('part'), include('leaf'), ...calls, ...(isNunjucks ? [] : [component])]
  const head = () => `{% import "${named('kit')}" as kit${isNunjucks ? pick(['', ' with context']) : ''} %}`
  const block = name()
  const inherited = () => pick(['', isNunjucks ? '{{ super() }}' : '{{ block.super }}'])
  const child = () =>
    `{% extends "${named('base')}" %}${head()}{% set ${name()} = ${value()} %}{% block ${block} %}${body(0, uses)}${inherited()}{% endblock %}`
  const files = {
    page1: child(),
    page2: child(),
    page3: `${head()}${body(0, uses)}{% macro own(first, ${name()}=${isNunjucks ? read() : 1}) %}${body(1, [])}{% endmacro %}{{ own(1) }}`,
    base: `${body(1, [])}{% for ${name()} in [1] %}{% block ${block} %}${body(1, [])}{% endblock %}{% endfor %}${body(1, [])}`,
    part: body(1, [include('leaf')]),
    leaf: body(1, []),
    kit: `{% set ${name()} = ${value()} %}{% macro show(${parameter}) %}${body(1, [])}{% endmacro %}{% macro wrap() %}{{ ${isNunjucks ? 'caller()' : 'slot'} }}{% endmacro %}`,
    ...(isNunjucks ? {} : { box: `{% props ${prop} %}${body(1, [])}{{ slot }}` }),
  }
  return { files: Object.fromEntries(Object.entries(files).map(([file, text]) => [named(file), text])), below }
}
