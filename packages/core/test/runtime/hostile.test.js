import { readdirSync, readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Engine, Library } from '#core'
import { errorOf, renderAll } from '../support/render.js'

describe('out of reach', () => {
  class Model {
    method() {}
  }
  const data = {
    o: {},
    m: new Model(),
    list: [1],
    foreign: runInNewContext('[1]'),
    map: new Map([[1, 2]]),
    set: new Set([1]),
    s: 'a',
    d: new Date(0),
    f: Object.assign(function f() {}, { callNotAllowed: true }),
  }

  test.each(
    `constructor __proto__ toString o.constructor o.__proto__ o.hasOwnProperty o.valueOf o.__defineGetter__ m.constructor s.constructor
    o["__proto__"] f.prototype f.call f.constructor f.caller foreign.pop list.pop list.shift list.reverse list.sort map.clear set.clear d.setTime`.split(
      /\s+/,
    ),
  )('%s', async (path) => {
    expect((await errorOf(`{= ${path} =}`, data)).code).toBe('no-such-variable')
    expect([data.list, data.map.size, data.set.size]).toEqual([[1], 1, 1])
  })

  test("unless the data's own keys have those names", async () => {
    const own = JSON.parse(
      '{"__proto__": "a", "constructor": "b", "o": {"__proto__": "c", "prototype": "d", "toString": "e", "pop": "f"}}',
    )
    const source =
      '{= __proto__ =}{= constructor =}{= o.__proto__ =}{= o.prototype =}{= o.toString =}{= o.pop =} {= o =}'
    expect(await renderAll(`${source}{> with __proto__=1 <}{= __proto__ =}{> /with <}`, own)).toBe(
      'abcdef [object Object]1',
    )
  })
})

test('odd values print sensibly', async () => {
  const cycle = [1]
  cycle.push(cycle)
  const data = Object.assign(Object.create(null), {
    bare: Object.create(null),
    symbol: Symbol('<'),
    big: 10n ** 20n,
    lone: 'a\ud800',
    cycle,
  })
  expect(await renderAll('{= bare =} {= symbol =} {= big =} {= lone =} {= cycle =}', data)).toBe(
    '[object Object] Symbol(&lt;) 100000000000000000000 a\ud800 1,',
  )
  expect(await errorOf('<script>{= cycle =}</script>', data)).toMatchObject({ code: 'render', column: 12 })
  expect((await errorOf('{= bare[symbol] =}{= bare[bare] =}', data)).code).toBe('no-such-variable')
})

describe('a polluted Object.prototype supplies no variable and no option', () => {
  const templates = {
    page: `{> extends "base" <}{> block b <}{= block.super =}{= f =}{> component "card" <}{> cycle 1 2 <}{> /component <}{> /block <}`,
    base: `{> if admin or o.admin or o.0 or layout <}bad{> /if <}{> for k in o <}{= k =}{> /for <}{> tag <}{> /tag <}{> block b <}{> /block <}
      {>- with y=x <}<a href="{= y =}" title={= y =}>{> include name <}{> /with <}{> do 1 times <}{= "admin" in o =}{> /do <}`,
    card: '<script>{= slot =}, {= x>>upper =}</script>',
    part: '{= y =}',
    missing: '{= admin =}',
    helper: '{= 1>>shout =}',
  }
  const data = { o: {}, x: 'javascript:<', f: () => 'called', name: 'part' }
  const run = () => {
    const library = new Library().loopAction({ name: 'tag' }, () => '<')
    const engine = new Engine({ templates, libraries: [library], cache: {}, limits: {} })
    return ['page', 'missing', 'helper'].map((name) => {
      try {
        return engine.render(name, data, {})
      } catch (error) {
        return error.message
      }
    })
  }
  const clean = run()
  test('the page renders without one', () => {
    expect(clean[0]).toBe(
      '&lt;called<script>1, "JAVASCRIPT:\\u003c"</script><a href="about:invalid#blocked" title="javascript:&lt;">javascript:&lt;false',
    )
  })

  // Every property that the engine's source names, so that a new optional one cannot slip by.
  const folder = new URL('../../src/', import.meta.url)
  const source = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
  const keys = new Set(['admin', 'shout', '0', ...source.join().match(/\b[a-z]\w*(?=\??: )/g)])
  // The language itself calls this one: with it polluted, even `const [a] = [1, 2]` throws.
  keys.delete('return')
  const unused = [...keys].filter((key) => !(key in {})).sort()

  test.each([...new Set(unused.map((key) => key[0]))])('with each name that starts with "%s"', (initial) => {
    const steering = unused
      .filter((key) => key.startsWith(initial))
      .flatMap((key) =>
        ['polluted', true].flatMap((value) => {
          Object.prototype[key] = value
          try {
            return run().join() === clean.join() ? [] : key
          } catch (error) {
            return `${key}: ${error.message}`
          } finally {
            delete Object.prototype[key]
          }
        }),
      )
    expect(steering).toEqual([])
  })
})

test('no text or name breaks out of the generated code', async () => {
  onTestFinished(() => delete globalThis.escaped)
  const attack = '"\'`\\\u2028*/\n});globalThis.escaped=1;//'
  const quoted = JSON.stringify(attack)
  const templates = {
    page: `${attack}{> include ${quoted} <}{= o[${quoted}] =}{> set r = 1 <}{> set out = r <}{= out =}`,
    [attack.replace('\\', '/')]: '{> include name <}',
    b: 'b',
  }
  expect(await renderAll(templates, { o: { [attack]: 'v' }, name: 'b' })).toBe(`${attack}bv1`)
  expect(globalThis.escaped).toBeUndefined()
})
