import { describe, expect, test } from 'vitest'
import { Library } from '#core'
import { assembled, follow, gate, settle, tracked } from '../../support/parts.js'
import { engineFor, errorOf, renderAll, streamText } from '../../support/render.js'

const later = async (value) => {
  await settle(3)
  return value
}

/** The page from each form that waits, where `slow(x)` gives `x` a little later. */
async function waited(templates, data = () => ({}), options = {}) {
  const engine = engineFor(templates, options)
  const fresh = () => ({ slow: later, ...data() })
  const page = await engine.renderAsync('page', fresh())
  expect(assembled(await streamText(engine.stream('page', fresh())))).toBe(page)
  expect(await streamText(engine.stream('page', fresh(), { inOrder: true }))).toBe(page)
  return page
}

test('a body that waits for nothing is written in place, with no script', async () => {
  expect(await renderAll('a{> defer <}<b>{= x =}</b>{> fallback <}…{> /defer <}c', { x: '<' })).toBe('a<b>&lt;</b>c')
  expect(await renderAll('{% defer %}a{% fallback %}b{% enddefer %}', {}, { syntax: 'django' })).toBe('a')
  const engine = engineFor('{> defer <}{= x =}{> defer <}{= x =}{> /defer <}{> fallback <}…{> /defer <}')
  expect(await streamText(engine.stream('page', { x: Promise.resolve(1) }))).toBe('11')
  expect(() => engine.render('page', { x: Promise.resolve(1) })).toThrow(/promise/)
})

test.each([undefined, true])('bodies run side by side (inOrder: %s)', async (inOrder) => {
  const engine = engineFor('{> for n in [0, 1, 2] <}{> defer <}{= ask(n) =}{> /defer <}{> /for <}')
  for (const render of [
    (data) => engine.renderAsync('page', data),
    (data) => streamText(engine.stream('page', data, { inOrder })),
  ]) {
    const gates = []
    const page = render({ ask: () => gates[gates.push(gate()) - 1].promise })
    await settle()
    expect(gates).toHaveLength(3)
    for (const n of [2, 0, 1]) gates[n].resolve(n)
    expect(assembled(await page)).toBe('012')
  }
})

describe('a stream', () => {
  const SOURCE =
    '<head>{> stack "head" <}</head>{> defer <}{> push "head" <}<link>{> /push <}A{= a =}{> fallback <}a…{> /defer <}{> defer <}B{= b =}{> fallback <}b…{> /defer <}end'

  test('sends the fallbacks and the stack, and then each body when it is ready', async () => {
    const [a, b] = [gate(), gate()]
    const read = follow(engineFor(SOURCE).stream('page', { a: a.promise, b: b.promise }, { nonce: 'abc=' }))
    await settle()
    expect(read.text.replace(/<!--.*?-->/g, '')).toBe('<head></head>a…b…end')
    b.resolve(2)
    await settle()
    expect(assembled(read.text)).toBe('<head></head>a…B2end')
    a.resolve(1)
    expect(assembled(await read.done)).toBe('<head><link></head>A1B2end')
    expect(read.text.match(/<script[^>]*>/g)).toEqual(['<script nonce="abc=">', '<script nonce="abc=">'])
  })

  test('sends the bodies that end in one turn together', async () => {
    const gates = [gate(), gate(), gate()]
    const engine = engineFor('{> for one in gates <}{> defer <}{= one.promise =}{> /defer <}{> /for <}')
    const read = follow(engine.stream('page', { gates }))
    await settle()
    for (const [n, { resolve }] of gates.entries()) setImmediate(resolve, n)
    const sent = await read.done
    expect([assembled(sent), sent.match(/<script>/g).length]).toEqual(['012', 1])
  })

  test('in order, sends as far as the first body that is not ready', async () => {
    const [a, b] = [gate(), gate()]
    const engine = engineFor('1{> defer <}{= a =}{> /defer <}2{> defer <}{= b =}{> /defer <}3')
    const read = follow(engine.stream('page', { a: a.promise, b: b.promise }, { inOrder: true }))
    await settle()
    expect(read.text).toBe('1')
    a.resolve('a')
    await settle()
    expect(read.text).toBe('1a2')
    b.resolve('b')
    expect(await read.done).toBe('1a2b3')
  })

  test('writes an outer body that waits only for the one inside it', async () => {
    const engine = engineFor(
      '{> defer <}[{> defer <}{= x =}{> fallback <}inner{> /defer <}]{> fallback <}outer{> /defer <}',
    )
    const x = gate()
    const read = follow(engine.stream('page', { x: x.promise }))
    await settle()
    expect(read.text.replace(/<!--.*?-->/g, '')).toBe('[inner]')
    x.resolve(1)
    expect(assembled(await read.done)).toBe('[1]')
  })

  test('stops every body when the reader leaves', async () => {
    const open = new Set()
    const engine = engineFor(
      '{> do 2 times <}{> defer <}{> defer <}{> for n in rows() <}{= never =}{> /for <}{> /defer <}{= never =}{= after() =}{> /defer <}{> /do <}',
    )
    const never = gate()
    let ranOn = false
    const after = () => (ranOn = true)
    const read = follow(engine.stream('page', { rows: () => tracked(open, [1, 2]), never: never.promise, after }))
    await settle(20)
    expect(open.size).toBe(2)
    await read.leave()
    never.resolve()
    await settle()
    expect({ open: open.size, ranOn }).toEqual({ open: 0, ranOn: false })
  })

  test.each([
    ['svg', { page: '<svg>{> defer <}<g/>{= slow(1) =}{> /defer <}</svg>' }, '<svg><g/>1</svg>'],
    [
      'a computed include in svg',
      { page: '<svg>{> include "p" + "art" <}</svg>', part: '{> defer <}{= slow(1) =}{> /defer <}' },
      '<svg>1</svg>',
    ],
    ['captured content', { page: '{> set x <}{> defer <}{= slow("a") =}{> /defer <}{> /set <}{= x>>upper =}' }, 'A'],
    ['a try', { page: '{> try <}{> defer <}{= slow(1) =}{> /defer <}{> defer <}2{> /defer <}{> /try <}' }, '12'],
  ])('waits for a body in %s', async (_, templates, page) => {
    expect(await streamText(engineFor(templates).stream('page', { slow: later }))).toBe(page)
  })

  test('of text or XML stays in order', async () => {
    const source = '{> defer <}{= slow(1) =}{> fallback <}…{> /defer <}'
    const engine = engineFor({ 'a.txt': source, 'a.xml': source })
    for (const name of ['a.txt', 'a.xml']) expect(await streamText(engine.stream(name, { slow: later }))).toBe('1')
  })

  test('fills a stack in a script with no markers', async () => {
    const source =
      '<script>{> autoescape off <}{> stack "js" <}{> /autoescape <}</script>{> defer <}{> push "js" <}go({= slow(1) =}){> /push <}{> /defer <}'
    expect(await streamText(engineFor(source).stream('page', { slow: later }))).toMatch(/^<script>go\(1\)<\/script>/)
  })
})

describe('a body sees the variables as they are where it stands', () => {
  const LOOP = '{> set n = 0 <}{> for x in xs <}{> set n = n + x <}§{> /for <}{> set n = 99 <}'
  const SHOW = '{= slow("") =}{= n =}/{= forloop.counter =}/{= forloop.last =}/{= forloop.length =} '
  const WANTED = '1/1/false/3 3/2/false/3 6/3/true/3 '
  const library = new Library()
  library.basicAction({ name: 'peek', needContext: true }, ({ context }) => context.get('n'))

  test.each([
    ['in a loop', { page: LOOP.replace('§', `{> defer <}${SHOW}{> /defer <}`) }],
    ['in an include', { page: LOOP.replace('§', '{> include "part" <}'), part: `{> defer <}${SHOW}{> /defer <}` }],
    [
      'in a computed include',
      { page: LOOP.replace('§', '{> include "p" + "art" <}'), part: `{> defer <}${SHOW}{> /defer <}` },
    ],
    [
      'through a computed include',
      { page: LOOP.replace('§', '{> defer <}{> include "p" + "art" <}{> /defer <}'), part: SHOW },
    ],
    [
      'in a slot',
      {
        page: LOOP.replace('§', `{> component "box" <}${SHOW}{> /component <}`),
        box: '{> defer <}{= slot =}{> /defer <}',
      },
    ],
    [
      'in the slot of a computed component',
      {
        page: LOOP.replace('§', `{> component "b" + "ox" <}${SHOW}{> /component <}`),
        box: '{> defer <}{= slot =}{> /defer <}',
      },
    ],
    ['for an action', { page: LOOP.replace('§', `{> defer <}${SHOW.replace('{= n =}', '{> peek <}')}{> /defer <}`) }],
  ])('%s', async (_, templates) => {
    for (const xs of [() => [1, 2, 3], () => [1, 2, 3].values(), () => tracked(new Set(), [1, 2, 3], () => settle(2))])
      expect(await waited(templates, () => ({ xs: xs() }), { libraries: [library] })).toBe(WANTED)
  })

  test('and changes none of them', async () => {
    const source =
      '{> set n = 1 <}{> defer <}{> set n = n + 1 <}{= n =}{> fallback <}{> set n = 7 <}{> /defer <}{= n =}'
    expect(await renderAll(source)).toBe('21')
    expect(await waited(source.replace('{= n =}', '{= slow(n) =}'))).toBe('21')
  })

  test('and takes one turn of a cycle', async () => {
    const source = '{> for n in [9, 1, 5] <}{> defer <}{= wait(n) =}{> cycle "a" "b" <}{> /defer <}{> /for <}'
    expect(await waited(source, () => ({ wait: settle }))).toBe('aba')
  })
})

test('pushes end up in the order of the page, however the bodies finish', async () => {
  const body = (name, turns) =>
    `{> defer <}{= wait(${turns}) =}{> push "s" once="lib" <}L{> /push <}{> push "s" <}${name}{> /push <}{> push "s" first <}^${name}{> /push <}{> fallback <}{> push "s" <}spinner{> /push <}{> /defer <}`
  const source = `[{> stack "s" <}]{> push "s" <}0{> /push <}${body('a', 20)}{> push "s" <}1{> /push <}${body('b', 5)}`
  expect(await waited(source, () => ({ wait: settle }))).toBe('[^b^a0La1b]')
  expect(await renderAll(source, { wait: () => '' })).toBe('[^b^a0La1b]')
})

test('a stack can stand in a deferred body', async () => {
  const source =
    '{> defer <}{= slow(1) =}[{> stack "s" <}]{> /defer <}{> defer <}{> push "s" <}{= wait(20) =}x{> /push <}{> /defer <}'
  expect(await waited(source, () => ({ wait: settle }))).toBe('1[x]')
})

test('a query that several bodies read is asked once', async () => {
  let asked = 0
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
  const query = { then: (resolve) => resolve(++asked) }
  const engine = engineFor('{> do 3 times <}{> defer <}{= query =}{> /defer <}{> /do <}')
  expect(await engine.renderAsync('page', { query })).toBe('111')
})

test('a fault that no try catches fails the page at once, and stops the other bodies', async () => {
  const engine = engineFor(
    '{> defer <}{> for n in rows <}{= never =}{> /for <}{> /defer <}\n{> defer <}{> defer <}{= bad() =}{> /defer <}{> /defer <}{= never =}',
  )
  const renders = [
    (data) => engine.renderAsync('page', data),
    (data) => streamText(engine.stream('page', data)),
    (data) => streamText(engine.stream('page', data, { inOrder: true })),
  ]
  for (const render of renders) {
    const open = new Set()
    const bad = () => later().then(() => Promise.reject(new Error('down')))
    const error = await render({ rows: tracked(open, [1, 2]), never: gate().promise, bad }).catch((thrown) => thrown)
    expect({ message: error.message, open: open.size }).toEqual({ message: 'page:2:26: Error: down', open: 0 })
  }
})

test('the bodies count together toward the limit on a page', async () => {
  const engine = engineFor('{> do 10 times <}{> defer <}{= slow(text) =}{> /defer <}{> /do <}', {
    limits: { outputBytes: 9000 },
  })
  const data = { slow: later, text: 'x'.repeat(1000) }
  await expect(engine.renderAsync('page', data)).rejects.toMatchObject({ code: 'limit' })
  for (const inOrder of [false, true])
    await expect(streamText(engine.stream('page', data, { inOrder }))).rejects.toMatchObject({ code: 'limit' })
})

test.each([
  ['<a title="{> defer <}x{> /defer <}">', 'unsafe-context', /can only stand in HTML text/],
  ['<script>{> defer <}x{> /defer <}</script>', 'unsafe-context', /can only stand in HTML text/],
  ['{> defer <}<a {> /defer <}>', 'unsafe-context', /must end in HTML text/],
  ['{> defer <}{> fallback <}<!--{> /defer <}', 'unsafe-context', /must end in HTML text/],
  ['{> for x in [1] <}{> defer <}{> break <}{> /defer <}{> /for <}', 'syntax', /"break" must be inside/],
  ['{> fallback <}', 'syntax', /belongs directly inside the built-in "defer"/],
])('%s is refused', async (source, code, message) => {
  expect(await errorOf(source)).toMatchObject({ code, message: expect.stringMatching(message) })
})

test("a library's action of the same name wins", async () => {
  const library = new Library()
  for (const name of ['defer', 'try', 'cache']) library.loopAction({ name }, ({ body }) => [name, body.render()])
  library.basicAction({ name: 'catch' }, () => '!')
  const source = '{> defer <}1{> /defer <}{> try <}2{> catch <}{> /try <}{> cache <}3{> /cache <}'
  expect(await renderAll(source, {}, { libraries: [library] })).toBe('defer1try2!cache3')
})

test('a nonce cannot leave its attribute', () => {
  expect(() => engineFor('x').render('page', {}, { nonce: '"><b' })).toThrow(/"nonce" must be/)
})
