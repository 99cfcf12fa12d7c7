import fc from 'fast-check'
import { beforeEach, expect, test, vi } from 'vitest'
import { html, Library, TemplateError } from '#core'
import { built, fuzz, NO_TIME_LIMIT, numRuns, pick, several } from '../support/fuzzing.js'
import { renderAll } from '../support/render.js'
import { inStrana } from './escaping/spellings.js'

const library = new Library()
  .registerModifier('pair', (value, other) => [value, other])
  .basicAction({ name: 'echo' }, (_, ...values) => values)
  .basicAction({ name: 'peek', needContext: true }, ({ context }) => context.has('i'))
  .loopAction({ name: 'box' }, ({ body }) => html`<b>${body.render()}</b>`)
  .loopAction({ name: 'nodes' }, ({ body }) => [...body])
  .patternAction({ name: 'both', pattern: 'both <> ways', needBody: true, needContext: true }, (call, word) =>
    [1, 2].map((i) => call.body.render(call.context.pushTemporary({ i, word }, call.nodeId))),
  )

// A stack's placeholder is random, and a template that captures one can print its length or quote it in an error.
beforeEach(() => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((numbers) => numbers.fill(2n ** 63n))
})

const limits = { includeDepth: 6, repeat: 500, outputBytes: 200_000 }
const wrap = (...values) => values
const DATA = { wrap, a: '<é😀\'"&', n: 2, i: 0, xs: [1, 'b', [2, 3]], o: { k: 'v', xs: [] }, none: null, name: 'part' }

const variable = pick('a n i xs o t')
const atom = fc.oneof(
  variable,
  pick(
    'none name o.k o.items xs.0 xs[n] forloop.counter forloop.last iteration slot slots.s body missing 0 2 1.5 "s" True',
  ),
)
const modifier = fc.oneof(
  pick(
    'safe escape upper length first json attrs urlencode default:a join:a add:n slice:":1" pair:n linebreaks reverse sort',
  ),
  pick(
    'int float round(n) abs min max sum split indent(width=n) unique batch(2,a) map("k") where(0,2) groupby(i) timeago(0) urlize classes(on=n) urlencode(page=n)',
  ),
)
const argument = fc.oneof(atom, built`${atom}|${modifier}`)
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: argument },
    built`(${tie('expression')} ${pick('and or ?? == != < in + - * / %')} ${tie('expression')})`,
    built`(${pick('not -')} ${tie('expression')})`,
    built`(${tie('expression')} if ${tie('expression')} else ${tie('expression')})`,
    built`(${tie('expression')} if ${tie('expression')})`,
    built`[${tie('expression')}, ${argument},]`,
    built`{k: {"a-b": ${tie('expression')}, n}}`,
    built`${pick('wrap m lib.m leaf')}(${tie('expression')}${fc.constantFrom('', ', t=i')})`,
    built`${pick('range(n) range(3,0,-1) a.slice(1) xs.concat([n]) xs.slice().reverse() xs.pop() t.includes(1)')}`,
  ),
}))

/** Where prints and other content stand in a page. */
const around = fc.constantFrom(
  ...['<a href="§">', '<a title=§>', '<a §>', '<script>§</script>', '<script>"§"</script>', '<style>§</style>'],
  ...['<title>§</title>', '<!--§-->', '<svg>§</svg>', '<pre>§</pre>'],
)

/** A well-formed template in Django's spelling, which may bring in the `files`. */
function program(files) {
  const file = fc.constantFrom(...files)
  const callee = pick('m lib.m leaf')
  const count = pick('0 2 n')
  const { body } = fc.letrec((tie) => {
    const body = tie('body')
    const pass = built`${body}{% if ${expression} %}{% ${pick('break continue')} %}{% endif %}${body}`
    const leaf = fc.oneof(
      fc.constantFrom('text', ' ', '\r\n', 'é😀', '<p>', '&', '{# c #}', '{% flush %}', '{% peek %}'),
      built`{% stack ${pick('"s" name')} %}`,
      built`{{ ${callee}(${argument}) }}`,
      built`{{ ${expression} }}`,
      built`{{ ${variable} }}`,
      built`{% set ${variable} = ${expression} %}`,
      built`{% ${pick('cycle firstof echo')} ${argument} ${argument}${fc.constantFrom('', ' as t')} %}`,
      built`{% include ${file}${fc.constantFrom('', ' only', ' with i=n', ' with a=i only')} %}`,
    )
    const statement = fc.oneof(
      { maxDepth: 3, depthIdentifier: 'statement' },
      { weight: 12, arbitrary: leaf },
      built`{% if ${expression} %}${body}{% elif ${expression} %}${body}{% else %}${body}{% endif %}`,
      built`{% for i in ${pick('xs o a o.xs none')}${fc.constantFrom('', ' reversed')} %}${pass}{% empty %}${body}{% endfor %}`,
      built`{% for i, t in o %}${body}{% endfor %}`,
      built`{% do ${count} times %}${fc.oneof(body, pass)}{% enddo %}`,
      built`{% with ${variable}=${expression} %}${body}{% endwith %}`,
      built`{% autoescape ${pick('on off')} %}${body}{% endautoescape %}`,
      built`{% block # %}${body}{% endblock %}`,
      built`{% component ${file} i=${argument} %}${body}{% slot s %}${body}{% endslot %}{% endcomponent %}`,
      built`{% call ${callee}(${argument}) %}${body}{% slot s %}${body}{% endslot %}{% endcall %}`,
      built`{% set ${variable} %}${body}{% endset %}`,
      built`{% push "s"${fc.constantFrom('', ' once')} %}${body}{% endpush %}`,
      built`{% comment %}${leaf}{% endcomment %}{% verbatim %}{{}}{% endverbatim %}`,
      built`{% box %}${body}{% endbox %}`,
      built`{% nodes %}${body}{% endnodes %}`,
      built`{% both up ways %}${body}{% endboth %}`,
      fc.tuple(around, body).map(([place, content]) => place.replace('§', () => content)),
    )
    return { body: several(statement, 3) }
  })
  return body
}

function numberBlocks(source) {
  let blocks = 0
  return source.replaceAll('{% block # %}', () => `{% block b${blocks++} %}`)
}

/** A macro cannot hold a block. */
const macro = (name, body) =>
  built`{% macro ${fc.constant(name)}(i, t=n) %}${body}{% endmacro %}`.map((source) =>
    source.replace(/\{% (?:block #|endblock) %\}/g, ''),
  )
const IMPORTS = '{% import "macros" as lib %}{% from "macros" import m, leaf %}'
const importing = (source) => numberBlocks(IMPORTS + source)

const content = program(['"part"', '"leaf"', 'name'])
const child = built`{% extends ${pick('"base" name')} %}{% block # %}${content}{{ block.super${pick(' |upper')} }}{% endblock %}`
const site = fc.record({
  page: fc.oneof(content, child).map(importing),
  base: built`{% block # %}${content}{% endblock %}${content}{{ body|default:"" }}`.map(importing),
  part: built`${program(['"leaf"', '"leaf"', '"leaf"', '"part"'])}{{ slot }}`.map(importing),
  macros: built`${macro('m', program(['"leaf"']))}${macro('leaf', built`{{ ${argument} }}{{ slot }}`)}`,
  leaf: several(built`{{ ${argument} }}`, 2),
})

const settings = fc.record({
  syntax: pick('django strana'),
  strict: fc.constantFrom(false, false, true),
  trimBlocks: fc.boolean(),
  layout: fc.constantFrom(false, false, 'base'),
})

const token = fc.oneof(
  pick(
    '{{ }} {% %} {= =} {> <} {# #} {>/ {%- -%} {{- -=} { } | >> : => = , . ( ) [ ] " \' \\ - / < > & “ \ud800 \0 \ufeff',
  ),
  pick('if elif else endif /if for in empty endfor /for do times /do with as set block endblock /block block.super'),
  pick('include extends only component slot cycle firstof comment verbatim autoescape off break not and echo box both'),
  pick('macro endmacro /macro call endcall import from push once endpush stack endset ?? m( range( k: t='),
  pick('__proto__ constructor 1e999 0x1 <script> </script> <!-- <a href='),
  fc.constantFrom(' ', ' ', '\n', '\r\n', '\xa0', '\u2028'),
  atom,
  modifier,
)
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constant(''), token)), { minLength: 1, maxLength: 3 })

function mutate(source, changes) {
  return changes.reduce((text, [position, removed, added]) => {
    const at = position % (text.length + 1)
    return text.slice(0, at) + added + text.slice(at + removed)
  }, source)
}

function spelt(templates, { syntax }) {
  if (syntax === 'django') return templates
  return Object.fromEntries(Object.entries(templates).map(([name, source]) => [name, inStrana(source)]))
}

/** Renders in every form, and gives the text or the error's code. No function in the data or the library throws. */
async function outcome(templates, options, renderOptions) {
  try {
    return { text: await renderAll(templates, DATA, { ...options, libraries: [library], limits }, renderOptions) }
  } catch (error) {
    if (!(error instanceof TemplateError) || 'cause' in error) throw error
    expect(error.code).not.toBe('render')
    expect(Object.keys(templates)).toContain(error.file)
    expect(error.message.startsWith(`${error.file}:${error.line}:${error.column}: `)).toBe(true)
    expect(error.line).toBeLessThanOrEqual(templates[error.file].split(/\r\n|[\r\n]/).length)
    expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1)
    return { code: error.code }
  }
}

test(
  'token soup gives a page or a located error',
  () => {
    const words = fc.array(token, { maxLength: 6 }).map((tokens) => tokens.join(' '))
    const soup = several(fc.oneof(token, built`{% ${words} %}`, built`{{ ${words} }}`), 8)
    return fuzz(soup, settings, async (page, options) => {
      await outcome(spelt({ page, part: '' }, options), { ...options, layout: false })
    })
  },
  NO_TIME_LIMIT,
)

test(
  'a damaged template gives a page or a located error',
  () =>
    fuzz(site, pick('page page part macros'), edits, settings, async (sources, name, changes, options) => {
      const templates = spelt(sources, options)
      await outcome({ ...templates, [name]: mutate(templates[name], changes) }, options)
    }),
  NO_TIME_LIMIT,
)

test(
  'a well-formed template parses, and gives the same in both spellings',
  async () => {
    let rendered = 0
    await fuzz(site, settings, fc.constantFrom(undefined, undefined, 'b0'), async (templates, given, block) => {
      const [django, strana] = await Promise.all(
        ['django', 'strana'].map((syntax) => outcome(spelt(templates, { syntax }), { ...given, syntax }, { block })),
      )
      expect(strana).toEqual(django)
      expect(['syntax', 'empty-tag', 'unclosed-block', 'wrong-pattern', 'no-such-action']).not.toContain(django.code)
      if (django.code === undefined) rendered++
    })
    expect(rendered).toBeGreaterThan(numRuns / 5)
  },
  NO_TIME_LIMIT,
)
