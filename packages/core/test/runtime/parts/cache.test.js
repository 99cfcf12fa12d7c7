import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Engine } from '#core'
import { follow, gate, settle } from '../../support/parts.js'
import { engineFor, errorOf, renderAll, streamText } from '../../support/render.js'
import { collectWarnings } from '../../support/warnings.js'

const counter = (n = 0) => ({ count: () => ++n })
const COUNT = '{> cache "n" id ttl=60 <}{= count() =}{> /cache <}'

/** A store that, as Keyv does, gives back copies. */
function mapStore(map = new Map()) {
  return {
    map,
    get: async (key) => (map.has(key) ? JSON.parse(map.get(key)) : undefined),
    set: async (key, value) => void map.set(key, JSON.stringify(value)),
  }
}

test('keeps markup and pushes, for every form', async () => {
  const source =
    '[{> stack "s" <}]{> cache "n" <}<b>{= count() =}</b>{> push "s" <}{= count() =}{> /push <}{> /cache <}'
  expect(await renderAll(source, counter())).toBe('[2]<b>1</b>')
  expect(await renderAll('{% cache "n" 1 ttl=5 %}{{ count() }}{% endcache %}', counter(), { syntax: 'django' })).toBe(
    '1',
  )
})

test('keeps a push that the first page had made once already, and that of a slot', () => {
  const engine = engineFor({
    page: '[{> stack "s" <}]{> if first <}{> include "lib" <}{> /if <}{> component "b" + "ox" <}{> include "lib" <}{> /component <}',
    box: '{> cache "n" <}{= slot =}{> /cache <}',
    lib: '{> push "s" once <}L{> /push <}',
  })
  expect([true, false, true].map((first) => engine.render('page', { first }))).toEqual(['[L]', '[L]', '[L]'])
})

test('keeps it for ttl seconds', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const [engine, data] = [engineFor(COUNT), { id: 1, ...counter() }]
  const after = (ms) => vi.advanceTimersByTime(ms) && engine.render('page', data)
  expect([0, 59_999, 1].map(after)).toEqual(['1', '1', '2'])
  const never = engineFor(COUNT.replace('60', '0'))
  expect([never.render('page', data), never.render('page', data)]).toEqual(['3', '4'])
})

describe('the key', () => {
  test('tells values and their types apart', async () => {
    const ids = [
      1,
      '1',
      1n,
      true,
      'true',
      null,
      'null',
      new Date(1),
      '@1',
      [1],
      '[1]',
      ['a', 'b'],
      ['a","b'],
      [],
      '',
      '\ud800',
      '\ud801',
    ]
    for (const cache of [{}, { store: mapStore() }]) {
      const [engine, data, pages] = [engineFor(COUNT, { cache }), counter(), []]
      for (const id of [...ids, ...ids])
        pages.push(Number(await engine.renderAsync('page', { id: Promise.resolve(id), ...data })))
      expect(pages).toEqual([...ids, ...ids].map((_, index) => (index % ids.length) + 1))
    }
  })

  test.each([{}, new Map(), Number.NaN, new Date(Number.NaN), [[{}]], Symbol('s'), undefined])(
    'cannot hold %o',
    async (id) => {
      expect(await errorOf(COUNT, { id }, { strict: false })).toMatchObject({
        code: 'invalid-call',
        line: 1,
        column: 1,
      })
    },
  )

  test('has the locale and the time zone', () => {
    const [engine, data] = [engineFor(COUNT), { id: 1, ...counter() }]
    const options = [{ locale: 'de' }, { locale: 'fr' }, { locale: 'de', timeZone: 'Asia/Tokyo' }, { locale: 'de' }]
    expect(options.map((one) => engine.render('page', data, one))).toEqual(['1', '2', '3', '1'])
  })

  const FILES = {
    page: '{> import "macros" as m <}{> cache "n" <}{= count() =} text {> include "part" <} {= m.outer()>>trim =} {> include name <}{> /cache <}',
    part: 'part',
    macros: '{> from "deep" import inner <}{> macro outer() <}{= inner() =}{> /macro <}',
    deep: '{> macro inner() <}deep{> include "deeper" <}{> /macro <}',
    deeper: 'deeper',
    computed: 'computed {> include "below" <}',
    below: 'below',
  }

  test.each([
    ['page', 'text'],
    ['part', 'part'],
    ['deep', '}deep'],
    ['deeper', 'deeper'],
    ['computed', 'computed'],
    ['below', 'below'],
  ])('changes with an edit of %s', async (name, word) => {
    const [cache, data] = [{ store: mapStore() }, { name: 'computed', ...counter() }]
    const render = (templates) => new Engine({ templates, cache }).renderAsync('page', data)
    expect(await render(FILES)).toBe(await render(FILES))
    expect(await render({ ...FILES, [name]: FILES[name].replace(word, `${word}!`) })).toMatch(/^2 .*!/)
  })

  test('is the same for a partial in two pages, unless it is escaped otherwise', () => {
    const part = '{> cache "n" <}{= count() =}{= x =}{> /cache <}'
    const engine = engineFor({
      part,
      a: '{> include "part" <}',
      b: '\n<p>{> with y=1 <}{> include "part" <}{> /with <}',
      c: '<script>"{> include "part" <}"</script>',
    })
    const data = { x: '<', ...counter() }
    expect(['a', 'b', 'c'].map((name) => engine.render(name, data))).toEqual([
      '1&lt;',
      '\n<p>1&lt;',
      '<script>"2\\u003c"</script>',
    ])
  })
})

describe('renders that miss together', () => {
  const SLOW = '{> cache "n" <}{= ask() =}{> /cache <}'

  test.each([{}, { store: mapStore() }])('run the body once', async (cache) => {
    const [engine, answer] = [engineFor(SLOW, { cache }), gate()]
    const ask = vi.fn(() => answer.promise)
    const pages = [1, 2, 3].map(() => engine.renderAsync('page', { ask }))
    await settle()
    answer.resolve('x')
    expect([await Promise.all(pages), ask.mock.calls.length]).toEqual([['x', 'x', 'x'], 1])
  })

  test('fail together, and the failure is not kept', async () => {
    const engine = engineFor(SLOW)
    const ask = vi.fn(() => settle(2).then(() => Promise.reject(new Error('down'))))
    const errors = await Promise.all([1, 2].map(() => engine.renderAsync('page', { ask }).catch((error) => error)))
    expect(errors.map(({ message }) => message)).toEqual(['page:1:19: Error: down', 'page:1:19: Error: down'])
    expect([ask.mock.calls.length, await engine.renderAsync('page', { ask: () => 'up' })]).toEqual([1, 'up'])
  })

  test('go on when the reader of the first leaves', async () => {
    const engine = engineFor(SLOW)
    const first = follow(engine.stream('page', { ask: () => gate().promise }))
    await settle()
    const second = engine.renderAsync('page', { ask: () => 'mine' })
    await first.leave()
    expect(await second).toBe('mine')
  })

  test('do not wait for ever for one that hangs', async () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const engine = engineFor(SLOW)
    void engine.renderAsync('page', { ask: () => gate().promise })
    const second = engine.renderAsync('page', { ask: () => 'mine' })
    await vi.advanceTimersByTimeAsync(10_000)
    expect(await second).toBe('mine')
  })

  test('include no render that would wait for itself', async () => {
    const source = '{> cache "n" <}{= n =}{> if n <}{> include "p" + "age" with n=n - 1 <}{> /if <}{> /cache <}'
    expect(await engineFor(source).renderAsync('page', { n: 2 })).toBe('210')
  })
})

test('a body in which a try has caught a fault is not kept, nor one around it', () => {
  const engine = engineFor(
    '{> cache "a" <}{> cache "b" <}{> try <}{= x =}{> catch <}no{> /try <}{> /cache <}{> /cache <}',
    { onError() {} },
  )
  expect([{}, { x: 1 }, { x: 2 }].map((data) => engine.render('page', data))).toEqual(['no', '1', '1'])
})

describe.each([
  ['in memory', () => ({})],
  ['in a store', () => ({ store: mapStore() })],
])('%s', (_, cache) => {
  test('the app can drop an entry, or all of one name', async () => {
    const [engine, data] = [
      engineFor(`${COUNT}{> cache "other" <}/{= count() =}{> /cache <}`, { cache: cache() }),
      counter(),
    ]
    const pages = async () => [
      await engine.renderAsync('page', { id: 1, ...data }),
      await engine.renderAsync('page', { id: 2, ...data }),
    ]
    expect(await pages()).toEqual(['1/2', '3/2'])
    await engine.dropCached('n', 2)
    expect(await pages()).toEqual(['1/2', '4/2'])
    await engine.forHost({}).dropCached('n')
    expect([await pages(), await pages()]).toEqual([
      ['5/2', '6/2'],
      ['5/2', '6/2'],
    ])
    await expect(engine.dropCached('n', {})).rejects.toThrow(TypeError)
  })

  test('a drop also counts for a body that is running', async () => {
    const [engine, old] = [engineFor('{> cache "n" <}{= x =}{> /cache <}', { cache: cache() }), gate()]
    const first = engine.renderAsync('page', { x: old.promise })
    await settle()
    await engine.dropCached('n')
    old.resolve('old')
    expect([await first, await engine.renderAsync('page', { x: 'new' })]).toEqual(['old', 'new'])
  })

  test.each(['n1', 'c2l4dGVlbiBieXRlcyEhIQ=='])("an entry has each response's own nonce, after %s", async (nonce) => {
    const script = '<script nonce="{= nonce =}">n1()</script>'
    const engine = engineFor(`{> stack "s" <}{> cache "n" <}${script}{> push "s" <}${script}{> /push <}{> /cache <}`, {
      cache: cache(),
    })
    await engine.renderAsync('page', { nonce }, { nonce })
    expect(await engine.renderAsync('page', { nonce: 'unread' }, { nonce: 'n2' })).toBe(
      '<script nonce="n2">n1()</script>'.repeat(2),
    )
  })
})

test('the memory is bounded in bytes, and clearCache empties it', () => {
  const engine = engineFor('{> cache "n" id <}{= count() =} {= text =}{> /cache <}', { cache: { maxBytes: 50_000 } })
  const data = { text: 'x'.repeat(10_000), ...counter() }
  const render = (id) => Number.parseInt(engine.render('page', { id, ...data }), 10)
  expect([1, 2, 1, 3, 1, 2].map(render)).toEqual([1, 2, 1, 3, 1, 4])
  engine.clearCache()
  expect(render(2)).toBe(5)
})

describe('a store', () => {
  const down = () => Promise.reject(new Error('redis://user:password@host'))

  test.each([
    ['rejects', { get: down, set: down }],
    ['throws', { get: () => JSON.parse(''), set: () => JSON.parse('') }],
    ['never answers', { get: () => gate().promise, set: () => gate().promise }],
    ['cannot write', { get: () => undefined, set: down }],
  ])('that %s costs a render, and one warning', async (_, store) => {
    const warnings = collectWarnings()
    const [engine, data] = [engineFor(COUNT, { cache: { store, storeTimeout: 5 } }), { id: 1, ...counter() }]
    expect(await engine.renderAsync('page', data)).toBe('1')
    await settle()
    expect(await streamText(engine.stream('page', data))).toBe('2')
    expect(warnings).toEqual([{ code: 'STRANA_UNCACHED', message: expect.not.stringContaining('password') }])
  })

  test('is not believed when it gives something else', async () => {
    const store = mapStore()
    const [engine, data] = [engineFor(COUNT, { cache: { store } }), { id: 1, ...counter() }]
    await engine.renderAsync('page', data)
    const [[key, json]] = store.map
    const entry = JSON.parse(json)
    const wrong = [
      '<script>',
      null,
      [],
      { ...entry, key: 'other' },
      { ...entry, html: '<b>' },
      { ...entry, html: [{}] },
      { ...entry, pushes: [['s']] },
      { ...entry, files: [1] },
    ]
    for (const [index, value] of wrong.entries()) {
      await settle()
      store.map.set(key, JSON.stringify(value))
      expect(await engine.renderAsync('page', data)).toBe(`${index + 2}`)
    }
  })

  test('is left out of a plain render, with a warning', () => {
    const warnings = collectWarnings()
    const [engine, data] = [engineFor(COUNT, { cache: { store: mapStore() } }), { id: 1, ...counter() }]
    expect([engine.render('page', data), engine.render('page', data), warnings.length]).toEqual(['1', '2', 1])
  })
})

test('a set in the body changes nothing outside, as on a hit', async () => {
  expect(await renderAll('{> set n = 1 <}{> cache "n" <}{> set n = 2 <}{= n =}{> /cache <}{= n =}')).toBe('21')
})

describe.each(['{> defer <}{> /defer <}', '{> stack "s" <}'])('%s is refused', (tag) => {
  test.each([
    ['in the body', `{> if False <}${tag}{> /if <}`, 'page'],
    ['in an include', '{> include "part" <}', 'part'],
    ['in a computed include', '{> include "p" + "art" <}', 'part'],
    ['in a macro', '{= m() =}', 'page'],
  ])('%s', async (_, body, file) => {
    const page = `{> macro m() <}${tag}{> /macro <}{> cache "n" <}${body}{> /cache <}`
    expect(await errorOf({ page, part: tag })).toMatchObject({
      file,
      message: expect.stringContaining('cannot be inside "cache"'),
    })
  })
})

test.each([
  ['{> cache <}', /a name/],
  ['{> cache "n" tll=1 <}', /takes "ttl", and no "tll"/],
  ['{> cache 1 <}', /name must be a string/],
  ['{> cache "n" ttl="60" <}', /number of seconds/],
  ['{> cache "n" ttl=-1 <}', /number of seconds/],
])('%s is an error', async (tag, message) => {
  expect((await errorOf(`${tag}x{> /cache <}`)).message).toMatch(message)
})
