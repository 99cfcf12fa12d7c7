import fc from 'fast-check'
import { parse } from 'parse5'
import { beforeEach, describe, expect, test } from 'vitest'
import { Engine, TemplateError } from '#core'
import { builtinModifiers } from '../../src/builtins/index.js'
import { nunjucksFilters } from '../../src/builtins/nunjucks/index.js'
import { Markup } from '../../src/runtime/values/markup.js'
import { NO_TIME_LIMIT, numRuns, several } from '../support/fuzzing.js'
import { collectWarnings } from '../support/warnings.js'

/*
 * Every modifier, filter and string method is applied to markup that holds data in each kind of place, with arguments
 * from the data. Whatever parse5 then finds in the page must be something that it finds without the edit.
 */

const seed = Number(process.env.FUZZ_SEED ?? 1)

const PARTS = [
  '{{ v }} and\n{{ v }} ',
  '<a href="{{ v }}"\ntitle="URL {{ v }}">link URL</a>',
  '<p data-onclick="f()" id={{ v }}>A &amp; B</p>',
  '<button onclick="f(\'{{ v }}\', URL)">\n\n</button>',
  '<script>f("{{ v }}", URL)\n// a\n</script>',
  '<style>a { content: "{{ v }}" }</style>',
  '<textarea>{{ v }} URL</textarea>',
  '<!-- {{ v }} <img src=x onerror=f()> -->',
  '<svg><a href="URL"><title>{{ v }}</title></a><script>f("{{ v }}")</script></svg>',
  '<noscript><img src="URL" alt="{{ v }}"></noscript>',
  '<iframe srcdoc="{{ v }}"></iframe>',
  '<select><option>{{ v }} URL</option></select>',
  '1 < {{ v }} > 0 < ',
]
const WORDS = [
  ...[
    '"',
    "'",
    '<',
    '>',
    '=',
    ' ',
    '\n',
    '\\',
    '/',
    '&',
    ';',
    '--',
    '<!--',
    '-->',
    '</',
    'script',
    '<script>',
    'a',
    'A',
  ],
  ...[
    'URL',
    'data-',
    'title',
    'href',
    '&lt;',
    '&quot;',
    'lt;',
    'img src=x onerror=f() ',
    'javascript:f()',
    'java script:',
  ],
  ...['\u212a', 'ſ', 'www.a.test', '$&', '$`', '::2', '::-1', '1:', ':-1'],
]
const END = '<hr id="end">'
const AFTER = 'img src=x onerror=f() '

const text = several(fc.constantFrom(...WORDS), 3)
const argument = fc.oneof(fc.constantFrom(...WORDS), text, fc.nat(120), fc.nat(120).map(String), fc.boolean())
const bodies = fc.array(fc.nat(PARTS.length - 1), { minLength: 1, maxLength: 3 })

const engine = new Engine()
const nunjucks = new Engine({ syntax: 'nunjucks' })

/** Markup as a macro makes it, which no `safe` has vouched for. */
function markupOf(parts, v) {
  return new Markup(parts.map((index) => nunjucks.renderString(PARTS[index], { v })).join(''))
}

/** Each element, attribute, comment and script. A line may be indented without changing what it means. */
function meaningsIn(node, found = []) {
  const spaceless = (value) => value.replace(/\n[ \t]+/g, '\n')
  if (node.tagName) found.push(`${node.namespaceURI} ${node.tagName}`)
  for (const { name, value } of node.attrs ?? []) found.push(`${node.tagName} ${name}=${spaceless(value)}`)
  if (node.nodeName === '#comment') found.push(`comment ${spaceless(node.data)}`)
  const isCode = /^(?:script|style|noscript|iframe)$/.test(node.parentNode?.tagName)
  if (node.nodeName === '#text' && isCode) found.push(`code ${spaceless(node.value)}`)
  for (const child of node.childNodes ?? []) meaningsIn(child, found)
  return found
}

/** What some modifiers are there to add. */
const ADDS = {
  linebreaks: / (?:p|br)$/,
  linebreaksbr: / br$/,
  nl2br: / br$/,
  urlize: / a$|^a (?:rel=|target=|href=https:\/\/www\.)/,
}

function expectSound(renderer, name, edits, everyEdit = false) {
  const page = (value) => `{{ ${value} }}{{ after }}${END}`
  const render = (value, data) => renderer.renderString(page(value), { ...data, after: AFTER })
  const args = fc.tuple(argument, argument, argument)
  const holds = fc.property(bodies, text, fc.constantFrom(...edits), args, (parts, v, edit, [a, b, c]) => {
    const data = { m: markupOf(parts, v), a, b, c }
    let html
    try {
      html = render(edit, data)
    } catch (error) {
      if (error instanceof TemplateError && error.code !== 'syntax') return
      throw error
    }
    // Most results are text, and then the only "<" is the page's own.
    if (html.indexOf('<') === html.length - END.length) return
    const [before, after] = [new Set(meaningsIn(parse(render('m', data)))), meaningsIn(parse(html))]
    expect(after.filter((meaning) => !before.has(meaning) && !ADDS[name]?.test(meaning))).toEqual([])
    expect(after).toContain('hr id=end')
  })
  const examples = everyEdit ? edits.map((edit) => [[1, 4], 'v', edit, ['"', 12, 1]]) : []
  fc.assert(holds, { seed, numRuns: numRuns + examples.length, examples })
}

const ARGUMENTS = ['', 'a', 'a, b', 'a, b, c', '"URL", a', '" ", ""', 'a, ""', '20', '20, true, a', 'm', 'a, m']
const inputs = ['m', 'm|safe', '[m, a, m]']
const piped = (name) => inputs.flatMap((input) => ARGUMENTS.map((args) => `${input}|${name}${args && `(${args})`}`))
const countOf = (edit) => /\((.*)\)$/.exec(edit)?.[1].split(', ').length ?? 0

beforeEach(() => void collectWarnings())

describe('no edit of markup gives the page a new meaning', { timeout: NO_TIME_LIMIT }, () => {
  const django = new Engine({ syntax: 'django' })
  const others = (table) => [...table].filter(([name]) => name !== 'safe')

  test.each(others(builtinModifiers()))('modifier %s', (name, { arity: [least, most] }) => {
    const edits = piped(name).filter((edit) => countOf(edit) >= least && countOf(edit) <= most)
    return expectSound(django, name, edits)
  })

  test.each(others(nunjucksFilters()))('filter %s', (name) => {
    // A safe string and a replacement that are both the author's may mean anything.
    const edits = piped(name).filter((edit) => !/^m\|safe\|replace\("/.test(edit))
    return expectSound(nunjucks, name, edits)
  })

  test.each([
    ['django', django],
    ['nunjucks', nunjucks],
  ])('the methods of strings, and joining, in %s', (_, renderer) => {
    const calls = Object.getOwnPropertyNames(String.prototype).flatMap((name) =>
      ['', 'a', 'a, b'].map((args) => `m.${name}(${args})`),
    )
    expectSound(renderer, 'method', calls, true)
    expectSound(renderer, '+', ['m + a', 'a + m + b', 'm + m', '[m, a].join(b)', '(m|safe) + a + m'])
  })
})

test('the property sees an edit that is not checked', () => {
  const cut = (html, word) => engine.renderString('{= html>>cut(word)>>safe =}', { html, word })
  const markup = markupOf([2], 'v')
  expect(meaningsIn(parse(cut(markup, 'data-')))).toContain('p onclick=f()')
})
