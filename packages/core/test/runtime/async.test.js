import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { Library } from '#core'
import { engineFor, streamText } from '../support/render.js'

const later = (value) => nextTurn().then(() => value)
const never = () => new Promise(() => {})

async function turns(count = 5) {
  for (let i = 0; i < count; i++) await nextTurn()
}

/** An endless async iterable that records how far it was read and whether it was closed. */
function rows() {
  const state = { read: 0, closed: false }
  async function* generate() {
    try {
      for (;;) yield state.read++
    } finally {
      state.closed = true
    }
  }
  return Object.assign(state, { items: generate() })
}

const library = new Library()
  .registerModifier('slow', later)
  .basicAction({ name: 'slow' }, (_, value) => later(value))
  .loopAction({ name: 'wrap', needContext: true }, async ({ body, context }) => [
    '(',
    await body.renderAsync(context),
    ')',
  ])
  .loopAction({ name: 'nodes' }, ({ body }) => body)

describe('a promise', () => {
  const files = {
    part: '{= p =}',
    card: '{= a =}{= slot =}{= slot>>upper =}',
    base: '{> block a <}{= p =}{> /block <}',
  }
  const data = () => ({
    p: later('<'),
    no: later(false),
    o: later({ inner: later({ method: () => later('m') }), key: 'k' }),
    key: later('key'),
    name: later('part'),
    parent: later('base'),
    n: later(2),
    list: later([later(1), 2]),
    pairs: [later([1, later(2)])],
  })

  test.each([
    ['{= p =}', '&lt;'],
    ['{= o.inner.method =}{= o[key] =}', 'mk'],
    ['{> if no <}a{> elif not no and n == 2 <}b{> /if <}', 'b'],
    ['{= no or n + 1 =}{> firstof no n <}{= n if no else -n =}', '32-2'],
    ['{= "a">>slow>>upper =}', 'A'],
    ['{= 1>>add=>n =}', '3'],
    ['{> slow p <}{> slow 1 as x <}{= x + 1 =}', '&lt;2'],
    ['{> for x in list <}{= x =}{> /for <}', '12'],
    ['{> for a, b in pairs <}{= a + b =}{> /for <}', '3'],
    ['{> do n times <}x{> /do <}', 'xx'],
    ['{= list>>join=>"-" =}<script>{= list =}</script>{= 1 in list =}', '1-2<script>[1,2]</script>true'],
    ['{> set a = n <}{> with b=a <}{= a * b =}{> /with <}', '4'],
    ['{> include name <}{> include "part" with p=n <}', '&lt;2'],
    ['{> component "card" a=n <}{= key =}{> /component <}', '2keyKEY'],
    ['{> extends parent <}{> block a <}{= block.super =}{= n =}{> /block <}', '&lt;2'],
    ['{> wrap <}{> nodes <}<b>{= p =}{> /nodes <}{> /wrap <}', '(<b>&lt;)'],
    ['<a href="{= p =}{= key =}" {= key =}>', '<a href="&lt;key" key>'],
  ])('is awaited, or refused by a plain render: %s', async (page, expected) => {
    const engine = engineFor({ ...files, page }, { libraries: [library] })
    expect(await engine.renderAsync('page', data())).toBe(expected)
    expect(await streamText(engine.stream('page', data()))).toBe(expected)
    for (const method of ['render', 'renderBytes']) {
      expect(() => engine[method]('page', data())).toThrow(
        expect.objectContaining({ code: 'async-required', line: 1, message: expect.stringContaining('async: true') }),
      )
    }
  })

  test('in a printed list is awaited too', async () => {
    expect(await engineFor('{= list =}').renderAsync('page', data())).toBe('1,2')
  })

  test('in a Map, a Set or a compared list is awaited too', async () => {
    const engine = engineFor('{= s>>join=>"," =} {= 1 in s =} {= a == b =} <script>{= m =}</script>')
    const given = { s: new Set([later(1)]), m: new Map([['k', later(2)]]), a: [later(1)], b: [1] }
    expect(await engine.renderAsync('page', given)).toBe('1 true true <script>{"k":2}</script>')
  })

  test("in bodies that render side by side cannot affect another body's URL", async () => {
    const each = new Library().loopAction({ name: 'each', needContext: true }, ({ body, context }, rows) =>
      Promise.all(rows.map((row) => body.renderAsync(context.pushTemporary(row)))),
    )
    const engine = engineFor('{> each rows <}<a href="{= a =}{= b =}">{> /each <}', { libraries: [each] })
    const rows = [
      { a: '', b: later('javascript:f()') },
      { a: '/ok/', b: turns().then(() => 'z') },
    ]
    expect(await engine.renderAsync('page', { rows })).toBe('<a href="about:invalid#blocked"><a href="/ok/z">')
  })

  test.each(['method', 'getter', 'generator'])('that comes from a %s and rejects early is reported', async (name) => {
    const make = () => [turns(), Promise.reject(new Error('early'))]
    const source = {
      method: make,
      get getter() {
        return make()
      },
      *generator() {
        yield* make()
      },
    }
    const engine = engineFor(`{> for x in source.${name} <}{= forloop.last =}{= x =}{> /for <}`)
    await expect(engine.renderAsync('page', { source })).rejects.toThrow('early')
  })

  test('that is only a thenable is asked once', async () => {
    // biome-ignore lint/suspicious/noThenProperty: a query builder is such an object
    const query = { then: vi.fn((resolve) => resolve({ a: 1 })) }
    expect(await engineFor('{= q.a =}{= q.a =}').renderAsync('page', { q: query })).toBe('11')
    expect(query.then).toHaveBeenCalledTimes(1)
  })

  test('that several renders share gives each its value, frozen or not', async () => {
    const engine = engineFor('{= p.a =}{= frozen.a =}{= p.a =}{= frozen.a =}')
    const shared = { p: later({ a: 1 }), frozen: Object.freeze(later({ a: 2 })) }
    const both = () => Promise.all([engine.renderAsync('page', shared), streamText(engine.stream('page', shared))])
    expect([...(await both()), ...(await both())]).toEqual(['1212', '1212', '1212', '1212'])
    expect(Reflect.ownKeys(shared.p)).toEqual(Reflect.ownKeys(later(0)))
  })

  // Vitest fails the run on any unhandled rejection.
  test('that an earlier render met has its value searched again', async () => {
    const engine = engineFor('{= p.a =}')
    const value = { a: 1 }
    const p = Promise.resolve(value)
    await engine.renderAsync('page', { p })
    value.unused = Promise.reject(new Error('added since'))
    expect(await engine.renderAsync('page', { p })).toBe('1')
    await turns()
  })

  test('that rejects while another is awaited is reported where it is used', async () => {
    class Holder {
      failing = Promise.reject(new Error('in an instance'))
    }
    const cause = new Error('no rows')
    const given = () => ({
      slow: turns().then(() => ({ unused: Promise.reject(cause) })),
      nested: [{ failing: Promise.reject(cause) }],
      holder: new Holder(),
      load: () => Promise.reject(cause),
    })
    const engine = engineFor('{> set x = load <}{> if slow <}{> /if <}\n{= nested.0.failing =}')
    await expect(engine.renderAsync('page', given())).rejects.toMatchObject({ code: 'render', line: 2, cause })
    await expect(streamText(engine.stream('page', given()))).rejects.toMatchObject({ code: 'render', line: 2, cause })
    expect(() => engine.render('page', given())).toThrow(/promise/)
    await turns(10)
  })
})

describe('async iterables', () => {
  test('that outlive a render do not collect listeners', async () => {
    const log = new Readable()
    for (let i = 0; i < 3; i++) await engineFor('').renderAsync('page', { log })
    expect(log.listenerCount('error')).toBe(1)
  })

  test('loop, as do Node streams and web streams', async () => {
    const engine = engineFor(
      '{> for x in a <}{= x =}{= forloop.revcounter =}{> /for <}{> for x in b reversed <}{= x =}{> /for <}{> for x in c <}{> empty <}none{> /for <}',
    )
    const data = () => ({
      a: Readable.from(['a', 'b']),
      b: Readable.toWeb(Readable.from([1, 2])),
      c: Readable.from([]),
    })
    expect(await engine.renderAsync('page', data())).toBe('a2b121none')
    expect(() => engine.render('page', data())).toThrow(/async iterable/)
  })

  test.each([
    ['forloop.counter', 3],
    ['forloop.last', 4],
  ])('are read no further than %s needs, and closed', async (path, read) => {
    const source = rows()
    await engineFor(`{> for n in items <}{= ${path} =}{> if n == 2 <}{> break <}{> /if <}{> /for <}`).renderAsync(
      'page',
      source,
    )
    expect(source).toMatchObject({ read, closed: true })
  })

  test('are bounded by limits.repeat', async () => {
    const source = rows()
    const engine = engineFor('{> for n in items <}{> /for <}', { limits: { repeat: 100 } })
    await expect(engine.renderAsync('page', source)).rejects.toMatchObject({ code: 'limit' })
    expect(source.closed).toBe(true)
  })
})

describe('a stream', () => {
  const readText = async (reader) => Buffer.from((await reader.read()).value).toString()

  test.each([
    [
      'extends',
      {
        page: '{> extends "frame" <}{> set x = slow <}{> block a <}{= x =}{> /block <}',
        frame: '<head>{> block a <}{> /block <}',
      },
      {},
    ],
    ['the layout option', { page: '{= slow =}', frame: '<head>{= body =}' }, { layout: 'frame' }],
    [
      'a component',
      { page: '{> component "frame" x=slow <}{= slow =}{> /component <}', frame: '<head>{= slot =}' },
      {},
    ],
    ["an action's body", { page: '<head>{> wrap <}{= slow =}{> /wrap <}' }, { libraries: [library] }],
  ])('sends the head before slow data, with %s', async (_, templates, options) => {
    const reader = engineFor(templates, options).stream('page', { slow: never() }).getReader()
    expect(await readText(reader)).toBe('<head>')
    await reader.cancel()
  })

  test('ends a chunk at flush, and not at data that is there already', async () => {
    const reader = engineFor('a{= p =}c{> flush <}d')
      .stream('page', { p: Promise.resolve('b') })
      .getReader()
    expect([await readText(reader), await readText(reader), (await reader.read()).done]).toEqual(['abc', 'd', true])
  })

  test('cuts long text into chunks between characters', async () => {
    const chunks = []
    for await (const chunk of engineFor('x{= s =}').stream('page', { s: '😀'.repeat(100_000) }))
      chunks.push(Buffer.from(chunk).toString())
    expect(chunks.length).toBeGreaterThan(2)
    expect(chunks.join('')).toBe(`x${'😀'.repeat(100_000)}`)
  })

  test('stops while its reader does, and closes iterators when it leaves', async () => {
    const source = rows()
    const reader = engineFor(`{> for n in items <}${'x'.repeat(1000)}{> /for <}`)
      .stream('page', source)
      .getReader()
    await reader.read()
    await turns()
    const { read } = source
    expect(read).toBeLessThan(50)
    await turns()
    expect(source.read).toBe(read)
    await reader.cancel()
    await turns()
    expect(source).toMatchObject({ read, closed: true })
  })

  test('that is cancelled during a wait closes iterators and destroys a stalled Node stream', async () => {
    const [source, stalled] = [rows(), new Readable({ read() {} })]
    const reader = engineFor('{> for n in items <}a{> for x in stalled <}{> /for <}{> /for <}')
      .stream('page', { ...source, stalled })
      .getReader()
    await reader.read()
    await reader.cancel()
    await turns()
    expect([source.closed, stalled.destroyed]).toEqual([true, true])
  })

  test('that is cancelled cancels a stalled web stream', async () => {
    const cancel = vi.fn()
    const reader = engineFor('a{> for x in s <}{> /for <}')
      .stream('page', { s: new ReadableStream({ cancel }) })
      .getReader()
    await reader.read()
    await reader.cancel()
    await turns()
    expect(cancel).toHaveBeenCalledTimes(1)
  })

  test('sends nothing when it fails before its first wait', async () => {
    await expect(engineFor('<head>{= nope =}').stream('page').getReader().read()).rejects.toMatchObject({
      code: 'no-such-variable',
    })
    await expect(engineFor('').stream('nope').getReader().read()).rejects.toMatchObject({ code: 'template-not-found' })
  })
})
