import { runInNewContext, runInThisContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { Engine } from '#core'
import { builtinModifiers } from '../src/builtins/index.js'

const VALUES = {
  date: 'new Date(86_400_000)',
  'invalid date': 'new Date(NaN)',
  map: 'new Map([["b", 1], ["a", 0], ["size", 7]])',
  'empty map': 'new Map()',
  set: 'new Set(["b", "a"])',
  'empty set': 'new Set()',
  'subclass of Map': 'new (class extends Map { get [Symbol.toStringTag]() { return "Own" } })([["a", 1]])',
  bytes: 'new Uint8Array([1, 2])',
  'boxed string': 'new String("b a")',
  'boxed number': 'new Number(1)',
  list: '["b", "a", new Date(0)]',
  object: '({ b: new Set([1]), a: new Map([["k", 1]]) })',
  'empty object': '({})',
  promise: 'Promise.resolve("<a>")',
  'list of promises': '[Promise.resolve(1), 2]',
  'map of promises': 'new Map([["a", Promise.resolve(1)]])',
  'function that throws': '() => { throw new RangeError("far") }',
  'function that gives a promise': '() => Promise.resolve(1)',
}

const PAGES = [
  ...`v v.a v.size v["a"] v.items v==w v<w "a"~v v.clear() v.join("-") v.call v.valueOf()`
    .split(' ')
    .map((expression) => ['ptm', `{= ${expression} =}`]),
  ...[...builtinModifiers().keys()]
    .filter((name) => !/random|shuffle/.test(name))
    .map((name) => ['ptm', `{= v>>${name} =}`]),
  ['ptm', '{> if v <}yes{> /if <} {= "a" in v =} {= 1 in v =}'],
  ['ptm', '{> for x in v <}{= x =},{> /for <}'],
  ['ptm', '{> for k, x in v <}{= k =}={= x =},{> /for <}'],
  ['ptm', '<script>f({= v =})</script><a href="/?q={= v =}">'],
  ['njk', '{{ v }} {{ [v] }} {{ v | length }} {{ v is mapping }} {{ v | dump }}'],
  ['njk', '{% for k, x in v %}{{ k }}={{ x }},{% endfor %}'],
  ['njk', '{{ v() }}'],
]

const templates = Object.fromEntries(PAGES.map(([extension, source], index) => [`${index}.${extension}`, source]))
const engine = new Engine({ templates })

async function outcomes(evaluate, code) {
  const found = {}
  for (const [name, source] of Object.entries(templates)) {
    const data = evaluate(`({ v: ${code}, w: ${code} })`)
    found[source] = await engine.renderAsync(name, data).catch((error) => `${error.code}: ${error.message}`)
  }
  return found
}

const render = (source, data, name = 'page.ptm') => new Engine({ templates: { [name]: source } }).render(name, data)

describe('a value from another realm', () => {
  test.each(Object.entries(VALUES))('gives what our own does: %s', async (_kind, code) => {
    expect(await outcomes(runInNewContext, code)).toEqual(await outcomes(runInThisContext, code))
  })

  test('is known for what it is', () => {
    const data = runInNewContext('new Map([["d", new Date(0)], ["m", new Map([["a", 1]])], ["s", new Set()]])')
    expect(render('{= d =} {= m.a =} {= not s =}', data)).toBe('1970-01-01T00:00:00.000Z 1 true')
  })

  test('does not end the process if it is a promise that fails before the page reads it', async () => {
    const late = new Promise((resolve) => setTimeout(resolve, 10))
    const failed = runInNewContext('Promise.reject(new Error("no"))')
    const page = new Engine({ templates: { page: '{= late =}{= failed =}' } }).renderAsync('page', { late, failed })
    await expect(page).rejects.toThrow('page:1:14: Error: no')
  })
})

describe("another realm's machinery", () => {
  const realm = () =>
    runInNewContext(`({
      o: {}, f: Object.assign(() => {}, { callNotAllowed: true }), Object, Reflect, make: Function, run: eval,
    })`)

  test.each(['o.constructor', 'o.__proto__', 'o.hasOwnProperty', 'o.__lookupGetter__', 'f.call', 'f.bind'])(
    'is missing: %s',
    (path) => {
      expect(render(`{= ${path} ?? "missing" =}`, realm())).toBe('missing')
    },
  )

  test.each(['Object.assign(o, o)', 'Object.getPrototypeOf(o)', 'Reflect.get(o, "a")', 'make("")', 'run("1")'])(
    'cannot be called: %s',
    (call) => {
      expect(() => render(`{= ${call} =}`, realm())).toThrow('a template may not call')
      expect(() => render(`{{ ${call} }}`, realm(), 'page.njk')).toThrow('a template may not call')
    },
  )

  test('supplies no variable and no computed key when it is polluted', () => {
    const data = runInNewContext('Object.prototype.admin = true; ({ user: {}, key: "admin" })')
    expect(render('{= admin ?? "no" =} {= user[key] ?? "no" =}', data)).toBe('no no')
  })

  test('leaves harmless functions of the same names alone', () => {
    const data = runInNewContext('({ Object, m: new Map([["a", 1]]), own: { assign: (a, b) => a + b } })')
    expect(render('{= m.get("a") =} {= own.assign(1, 2) =} {= Object.keys(own) =}', data)).toBe('1 3 assign')
  })
})
