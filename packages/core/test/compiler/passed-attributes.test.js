// An attribute that is passed on gives what writing it in the tag gives, by whichever way it gets there.
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { fuzz } from '../support/fuzzing.js'
import { engineFor, errorOf } from '../support/render.js'

const NAMES = [
  ...['class', 'class', 'CLASS', 'style', 'style', 'id', 'ID', 'type', 'title', 'viewBox', 'data-x'],
  ...['href', 'src', 'srcset', 'srcdoc', 'formaction', 'xlink:href', 'disabled', 'checked', 'aria-expanded'],
  ...['onclick', '@click.stop', ':class', 'x-data', 'x-show', 'x-bind', 'x-ref', 'data-on:click'],
  ...['hx-post', 'hx-vals', 'hx-trigger', 'hx-confirm', 'hx-on', 'hx-on::load', 'hx-boost'],
]
const LITERALS = [
  'a',
  'b c',
  '',
  'top: 0',
  'left: 0;',
  'a("b")',
  "it's <b>",
  'Q&amp;A &copy;',
  'javascript:go()',
  '/a?b=c&d',
]
const VALUES = [
  ...LITERALS,
  '"><b>',
  'js:go()',
  'x[y]',
  'a;b:url(c)',
  0,
  1.5,
  true,
  false,
  null,
  ['a'],
  { init: 'b' },
  { id: 1 },
]
/** Here `true` and `false` are values. Elsewhere they switch the attribute on and off. */
const TAKES_WORDS = /^(?:aria-|on|@|:|x-show|data-on|hx-on:|hx-boost)/

const attribute = fc.record({
  name: fc.constantFrom(...NAMES),
  form: fc.constantFrom('literal', 'literal', 'value', 'value', 'bare', 'optional'),
  literal: fc.constantFrom(...LITERALS),
  value: fc.constantFrom(...VALUES),
  isOn: fc.boolean(),
})
const own = fc.record({ attribute, isConditional: fc.constantFrom(false, false, true) })
const few = (item) => fc.array(item, { maxLength: 3 })
const scene = fc.record({
  element: fc.constantFrom(['<button', '>'], ['<a', '>'], ['<svg><use', '/></svg>'], ['<iframe', '></iframe>']),
  before: few(own),
  after: few(own),
  caller: few(attribute),
  middle: few(attribute),
})

/** The sources for one scene. Each value that they read is put in `data`. */
function sourcesOf({ element: [open, close], before, after, caller, middle }, data) {
  const held = (value) => {
    const name = `v${Object.keys(data).length}`
    data[name] = value
    return name
  }
  const written = ({ name, form, literal, value, isOn }) => {
    if (form === 'bare') return ` ${name}`
    if (form === 'optional' && !isOn) return ''
    if (form !== 'value') return ` ${name}="${literal.replaceAll('"', '&quot;')}"`
    const isWord = typeof value === 'boolean' && TAKES_WORDS.test(name)
    if (isWord) return ` ${name}="${value}"`
    return value === true ? ` ${name}` : value === false || value === null ? '' : ` ${name}="{= ${held(value)} =}"`
  }
  const argument = ({ name, form, literal, value, isOn }) => {
    if (form === 'bare') return name
    if (form === 'value') return `${name}=${held(value)}`
    return `${name}=${JSON.stringify(literal)}${form === 'optional' ? ` if ${held(isOn)}` : ''}`
  }
  const inTag = ({ attribute, isConditional }) =>
    isConditional ? `{> if ${held(attribute.isOn)} <}${written(attribute)}{> /if <}` : written(attribute)
  const [head, tail] = [open + before.map(inTag).join(''), after.map(inTag).join('') + close]
  const tag = `${head} {= rest>>attrs =}${tail}`
  const [given, added] = [caller.map(argument).join(' '), middle.map(argument).join(' ')]
  const pages = {
    copied: `{> component "outer" ${given} /<}`,
    called: `{> component "computed" + "" ${given} /<}`,
    mixed: `{> component "outer" + "" ${given} /<}`,
    macro: `{> component "macros" ${given} /<}`,
    result: `{> component "results" ${given} /<}`,
  }
  const macro = `{> props ...rest <}{> macro tag(...rest) <}${tag}{> /macro <}`
  const templates = {
    ...pages,
    tag: `{> props ...rest <}${tag}`,
    outer: `{> props ...all <}{> component "tag" ${added} ...all /<}`,
    computed: `{> props ...all <}{> component "tag" + "" ${added} ...all /<}`,
    macros: `{> props ...all <}{> component "macro-tag" ${added} ...all /<}`,
    'macro-tag': `${macro}{= tag(...rest) =}`,
    results: `{> props ...all <}{> component "result-tag" ${added} ...all /<}`,
    'result-tag': `${macro}{> set html = tag(...rest) <}{= html =}`,
  }
  // The browser drops the later ones of a name, so each is written in a tag of its own.
  const pieces = [...before.map(inTag), ...[...middle, ...caller].map(written), ...after.map(inTag)]
  return {
    pages: Object.keys(pages),
    templates: { ...templates, written: pieces.map((piece) => open + piece + close).join('') },
  }
}

function elementsIn(html) {
  const errors = []
  const fragment = parseFragment(html, { onParseError: ({ code }) => errors.push(code) })
  expect(errors).not.toContain('duplicate-attribute')
  return fragment.childNodes.map((node) => (node.tagName === 'svg' ? node.childNodes[0] : node))
}

/** The attributes of these elements as those of one. */
function attributesOf(elements) {
  const all = new Map()
  for (const { name, prefix, value } of elements.flatMap(({ attrs }) => attrs)) {
    const key = prefix ? `${prefix}:${name}` : name
    const parts = key === 'class' ? value.split(' ') : key === 'style' ? value.split(';') : undefined
    if (parts) all.set(key, [...(all.get(key) ?? []), ...parts.map((part) => part.trim()).filter(Boolean)])
    else if (!all.has(key)) all.set(key, value)
  }
  return Object.fromEntries(all)
}

test('a passed attribute gives what writing it in the tag gives', () =>
  fuzz(scene, async (shape) => {
    const data = {}
    const { pages, templates } = sourcesOf(shape, data)
    const engine = engineFor(templates)
    const outcome = (name) => {
      try {
        return engine.render(name, data)
      } catch (error) {
        expect(error.code).toBe('unsafe-context')
      }
    }
    const written = outcome('written')
    // A value that is refused may never be printed where another attribute wins.
    if (written === undefined) return
    for (const page of pages) {
      const elements = elementsIn(outcome(page))
      expect(elements).toHaveLength(1)
      expect(attributesOf(elements), page).toEqual(attributesOf(elementsIn(written)))
    }
  }))

test('a spread of data outside HTML text is refused as such', async () => {
  const { reason } = await errorOf(
    { tip: '{= text =}', page: '<p title="{> component "tip" ...tip /<}">' },
    { tip: {} },
  )
  expect(reason).toMatch(/^a component that is given a spread of data .* pass its arguments by name$/)
})
