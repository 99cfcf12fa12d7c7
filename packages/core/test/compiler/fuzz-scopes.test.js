import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Library } from '#core'
import { fuzz, NO_TIME_LIMIT, pick } from '../support/fuzzing.js'
import { engineFor, renderAll, streamText } from '../support/render.js'
import { expectedPage } from '../support/scope-model.js'

const library = new Library()
  .basicAction({ name: 'peek', needContext: true }, ({ context }, name) => context.get(name))
  .loopAction({ name: 'box' }, ({ body }) => ['(', ...body, ')'])

const DATA = { a: 'A', b: 'BB', c: 'C' }
const name = pick('a b c')
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })

/** Statements that may call the macros numbered in `callable`, and use the `extras`. */
function statements(callable, extras = []) {
  const { body } = fc.letrec((tie) => {
    const body = tie('body')
    const content = fc.oneof(fc.constant([]), body)
    const call = (index) =>
      node('call', {
        ...{ index: fc.constant(index), from: name, second: fc.option(name), body: content, named: content },
        way: pick('printed printed value chosen'),
      })
    const leaf = fc.oneof(
      node('text', { text: pick('. _') }),
      { weight: 4, arbitrary: node('print', { name }) },
      { weight: 3, arbitrary: node('set', { name, from: name }) },
      node('capture', { name, text: pick('. _'), from: name }),
      node('peek', { name }),
      node('cycle'),
      ...extras,
    )
    const statement = fc.oneof(
      { maxDepth: 3, depthIdentifier: 'statement' },
      { weight: 9, arbitrary: leaf },
      ...['if', 'for'].map((kind) => node(kind, { name, body })),
      node('with', { name, from: name, body }),
      node('box', { body }),
      node('include', { body, isComputed: fc.boolean() }),
      node('push', { name: pick('s t'), once: fc.boolean(), body }),
      ...callable.map((index) => ({ weight: 2, arbitrary: call(index) })),
    )
    return { body: fc.array(statement, { maxLength: 4 }) }
  })
  return body
}

const slotName = pick('body named')
const slots = [{ weight: 4, arbitrary: node('slot', { name: slotName }) }, node('filled', { name: slotName })]
const stack = node('stack', { name: pick('s t') })
const site = fc.record({
  page: fc.tuple(statements([0, 1]), stack, statements([0, 1]), stack).map((parts) => parts.flat()),
  macros: fc.tuple(statements([1], slots), statements([], slots)),
  home: pick('page library'),
  frame: pick('none parent layout'),
})

/** The files of a site. Each tag is written once, since `once` and `cycle` go by the tag. */
function templatesOf({ page, macros, home, frame }) {
  const templates = {}
  const IMPORT = home === 'library' ? '{> from "library" import m0, m1 <}' : ''
  const tag = (head, inside) => `{> ${head} <}${inside}{> /${head.split(' ')[0]} <}`
  const write = (body) => body.map((item) => NODES[item.kind](item)).join('')
  const outlet = (name) => (name === 'body' ? 'slot' : 'slots.named')

  const NODES = {
    text: ({ text }) => text,
    print: ({ name }) => `{= ${name} =}`,
    peek: ({ name }) => `{> peek "${name}" <}`,
    set: ({ name, from }) => `{> set ${name} = ${from} + "+" <}`,
    capture: ({ name, text, from }) => tag(`set ${name}`, `${text}{= ${from} =}`),
    if: ({ name, body }) => tag(`if ${name}>>length % 2`, write(body)),
    for: ({ name, body }) => tag(`for ${name} in ["1", "22"]`, write(body)),
    with: ({ name, from, body }) => tag(`with ${name}=${from}`, write(body)),
    box: ({ body }) => tag('box', write(body)),
    cycle: () => '{> cycle "x" "y" "z" <}',
    slot: ({ name }) => `{= ${outlet(name)} =}`,
    filled: ({ name }) => tag(`if ${outlet(name)}`, `Y{= ${outlet(name)} =}{> else <}N`),
    push: ({ name, once, body }) => tag(`push "${name}"${once ? ' once' : ''}`, write(body)),
    stack: ({ name }) => `{> stack "${name}" <}`,
    include({ body, isComputed }) {
      const source = write(body)
      const file = `part${Object.keys(templates).length}`
      templates[file] = source
      // A file that is compiled on its own cannot know that `slot` is one, and would render it to test it.
      return `{> include "${file}"${isComputed && !/if slot|include/.test(source) ? ' + ""' : ''} <}`
    },
    call({ index, from, second, body, named, way }) {
      const call = `${way === 'chosen' ? `[m${index}][0]` : `m${index}`}(${from}${second ? `, b=${second}` : ''})`
      const content = write(body) + (named.length > 0 ? tag('slot named', write(named)) : '')
      if (content) return tag(`call ${call}`, content)
      return way === 'value' ? `{= [${call}].0 =}` : `{= ${call} =}`
    },
  }

  const definitions = macros.map((body, index) => tag(`macro m${index}(a, b=a + "?")`, write(body))).join('')
  const [head, body] = [IMPORT || definitions, write(page)]
  return Object.assign(templates, {
    library: definitions,
    parent: tag('block main', ''),
    layout: '{= body =}',
    page: frame === 'parent' ? `{> extends "parent" <}${head}${tag('block main', body)}` : head + body,
  })
}

test(
  'variables, slots and stacks follow the manual, however a macro is reached',
  () =>
    fuzz(site, async (drawn) => {
      const templates = templatesOf(drawn)
      const options = { libraries: [library], layout: drawn.frame === 'layout' && 'layout' }
      const [expected, shown] = [expectedPage(drawn, DATA), JSON.stringify(templates)]
      expect(await renderAll(templates, DATA, options), shown).toBe(expected)
      const late = { ...DATA, a: Promise.resolve(DATA.a), c: setImmediate(DATA.c) }
      expect(await streamText(engineFor(templates, options).stream('page', late)), shown).toBe(expected)
    }),
  NO_TIME_LIMIT,
)
