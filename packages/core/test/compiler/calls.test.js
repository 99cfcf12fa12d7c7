import vm from 'node:vm'
import dayjs from 'dayjs'
import moment from 'moment'
import mongoose from 'mongoose'
import { describe, expect, test } from 'vitest'
import { Library, Template } from '#core'
import { engineFor, errorOf, renderAll } from '../support/render.js'

const show = (...args) => JSON.stringify(args).replaceAll('"', '')
const DATA = {
  show,
  n: 2,
  none: null,
  words: ['b', 'a'],
  user: {
    rights: ['edit'],
    can(right) {
      return this.rights.includes(right)
    },
  },
  prices: new Map([['tea', 3]]),
  at: dayjs('2026-03-01T12:00:00'),
  moment,
  Object,
  adder: (a) => (b) => a + b,
}

describe('calls and literals', () => {
  test.each([
    ['show()', '[]'],
    ['show(1, "a", n + 1,)', '[1,a,3]'],
    ['show("cups", count=n, more=[1])', '[cups,{count:2,more:[1]}]'],
    ['user.can("edit") and not user.can("ban")', 'true'],
    ['user["can"]("edit")', 'true'],
    ['at.add(1, "day").format("D MMM")', '2 Mar'],
    ['moment.utc("2020-01-02").format("Y-M-D")', '2020-1-2'],
    ['adder(1)(n)', '3'],
    ['prices.get("tea")', '3'],
    ['"a-b".split("-").pop()', 'b'],
    ['Object.keys(user).reverse()', 'can,rights'],
    ['"a.b">>replace(".", "-")>>up', 'A-B'],
    ['1>>show(2, key=3)', '[1,2,{key:3}]'],
    ['words>>slice("1:")[0]', 'a'],
    ['show(none>>default=>1, 2)', '[1,2]'],
    ['show(("a">>replace=>"a","b"), 2)', '[b,2]'],
    ['show([], {}, [1, [2, {a: [3]}],\n])', '[[],{},[1,[2,{a:[3]}]]]'],
    ['show({name: n, "data-id": 3, 4: 5, n,})', '[{4:5,name:2,data-id:3,n:2}]'],
    ['{a: {b: n}}.a.b', '2'],
    ['n in [1, 2]', 'true'],
    ['show(gone ?? 1, none ?? 2, 0 ?? 3, "" ?? 4, gone.deep.er() ?? gone ?? 5)', '[1,2,0,,5]'],
    ['"on" if n', 'on'],
    ['"on" if gone', ''],
    ['show(range(3), range(1, 3), range(5, 0, -2), range(-1), range("2"))', '[[0,1,2],[1,2],[5,3,1],[],[0,1]]'],
  ])('%s', async (expression, expected) => {
    expect(await renderAll(`{= ${expression} =}`, DATA)).toBe(expected)
    const django = `{{ ${expression.replaceAll('>>', '|').replaceAll('=>', ':')} }}`
    expect(await renderAll(django, DATA, { syntax: 'django' })).toBe(expected)
  })

  test("the braces of an object do not end a tag in Django's spelling", async () => {
    const options = { syntax: 'django' }
    expect(await renderAll('{{show({a:{b:"}}"}})}}}{{{a:{b:1}}.a.b}}', DATA, options)).toBe('[{a:{b:}}}}]}1')
    expect((await errorOf('{{ {a: 1 }} {{ n }}', DATA, options)).message).toMatch(/^page:1:10: expected "," or "}"/)
  })

  test('a function in the data gets the data as its this, and plain strings', async () => {
    const data = {
      lang: 'cy',
      t: Object.assign(function (text) {
        return `${this.lang} ${typeof text}`
      }),
    }
    expect(await renderAll('{= t(1>>json) =}', data)).toBe('cy string')
  })

  test("an action's arguments are still separated by spaces", async () => {
    const libraries = [new Library().basicAction({ name: 'args' }, (_, ...args) => show(...args))]
    expect(await renderAll('{> args n (1) [2] (n)(3) "a"(4) show(5) <}', DATA, { libraries })).toBe(
      '[2,1,[2],2,3,a,4,[5]]',
    )
  })

  test('the data keeps the name range', async () => {
    expect(await renderAll('{= range(2) =}', { range: (n) => `own ${n}` })).toBe('own 2')
    expect(await renderAll('{= range =} {= range(2) =}', { range: 'week' })).toBe('week 0,1')
    expect(await renderAll('{> if range <}yes{> /if <}')).toBe('')
  })

  test('an async render awaits owners, arguments and results', async () => {
    const later = async (value) => value
    const data = { show, later, n: later(2), user: later(DATA.user) }
    const source =
      '{= show(n, [n], {a: later(n)}, b=n) =} {= user.can(later("edit")) =} {= later(none) ?? n =} {= range(n) =}'
    expect(await engineFor(source).renderAsync('page', { ...data, none: null })).toBe('[2,[2],{a:2},{b:2}] true 2 0,1')
    for (const print of ['show(n)', 'user.can(1)', 'later(1)', '[n]', 'n ?? 1']) {
      expect(() => engineFor(`{= ${print} =}`).render('page', data)).toThrow(/this value is a promise/)
    }
  })

  test.each([
    ['{= user.can =}', 'invalid-call', '1:4: "can" needs arguments; write user.can(…)'],
    ['{= user.cna(1) =}', 'no-such-variable', '1:4: "user" has no "cna"; did you mean "can"?'],
    ['{= sohw(1) =}', 'no-such-variable', '1:4: no variable "sohw"; did you mean "show"?'],
    ['{= show(gone) =}', 'no-such-variable', '1:9: no variable "gone"; did you mean "none"?'],
    ['{= 1 + n(1) =}', 'invalid-call', '1:8: "n" is a number, not a function'],
    [
      '{= show(a=1, 2) =}',
      'syntax',
      '1:14: expected "name=value", since arguments without a name come first, found "2"',
    ],
    ['{= show(a=1, a=2) =}', 'syntax', '1:14: "a" is named twice'],
    [
      '{= show (1) =}',
      'syntax',
      '1:9: expected the end of the tag, found "("; the bracket of a call touches the name, as in f(x)',
    ],
    ['{= [1 2] =}', 'syntax', '1:7: expected "," or "]", found "2"'],
    ['{= {data-id: 1} =}', 'syntax', '1:9: expected ":"; a key with a hyphen needs quotes, found "-"'],
    ['{= n == == 1 =}', 'syntax', '1:9: expected a value, found "=="; a value is missing before it'],
    [
      '{> for w in words if w <}{> /for <}',
      'syntax',
      '1:22: a loop takes no filter; put an "if" inside it, or pass the list through "where"',
    ],
    ['{= range() =}', 'invalid-call', '1:4: "range" takes 1 to 3 arguments, and is given 0'],
    ['{= range(1, 2, 0) =}', 'invalid-call', '1:4: "range" takes a step other than 0, and was given 0'],
    ['{= range("x") =}', 'invalid-call', '1:4: "range" takes numbers, and was given "x"'],
    ['{= range(1e9) =}', 'limit', '1:4: "range" gives too many numbers (limits.repeat is 10000000)'],
  ])('%s is refused', async (source, code, message) => {
    const error = await errorOf(source, DATA)
    expect([error.code, error.message]).toEqual([code, `page:${message}`])
  })
})

describe('calls open no new door', () => {
  const fresh = () => ({
    list: [2, 1],
    foreign: vm.runInNewContext('[new Map([[1, 1]]), new Date(0)]'),
    map: new (class extends Map {})([[1, 1]]),
    bytes: Buffer.from('ab'),
    headers: new Headers({ a: 'b' }),
    when: new Date(0),
    row: { destroy: Object.assign(() => expect.unreachable(), { altersData: true }) },
    held: Object.assign(() => expect.unreachable(), { callNotAllowed: true }),
    keys: ['constructor', 'push', '__proto__'],
    Object,
    Reflect,
    show,
  })

  test.each([
    'list.push(1)',
    'list[keys.1](1)',
    'list.sort()',
    '[list][0].pop()',
    '(list>>default([])).pop()',
    '([list]>>first).pop()',
    'map.set(1, 2)',
    'map["clear"]()',
    'foreign.0.delete(1)',
    'foreign.1.setTime(1)',
    'bytes.write("x")',
    'bytes.fill(0)',
    'headers.set("a", "c")',
    'when.setFullYear(1)',
    'row.destroy()',
    'row["destroy"]()',
    'held()',
    'Object.assign(row, {a: 1})',
    'Object.getPrototypeOf(row)',
    'Reflect.get(show, "constructor")',
  ])('%s is an invalid call, also in a condition', async (call) => {
    for (const source of [`{= ${call} =}`, `{> if ${call} <}{> /if <}`]) {
      const data = fresh()
      expect((await errorOf(source, data)).code).toBe('invalid-call')
      expect([data.list, data.map.get(1), `${data.bytes}`, +data.when]).toEqual([[2, 1], 1, 'ab', 0])
    }
  })

  test.each([
    'show.constructor("return 1")',
    '"".constructor.constructor("return 1")',
    'list[keys.0]()',
    '[][keys.0]()',
    'list.map.call(list)',
    'show.apply(None, [])',
    'show.bind(1)',
    'row.__defineGetter__("a", 1)',
    'row.__lookupGetter__(keys.2)',
    'Object.prototype.valueOf()',
  ])('%s is out of reach', async (call) => {
    expect(['no-such-variable', 'invalid-call']).toContain((await errorOf(`{= ${call} =}`, fresh())).code)
  })

  test("a moment's methods work on a copy", async () => {
    const at = moment.utc('2026-03-01')
    expect(await renderAll('{= at.add(1, "day").format("D") =} {= at.format("D") =}', { at })).toBe('2 1')
  })

  test.each([
    'doc.set("name", "z")',
    'doc.save()',
    'doc.tags.push("z")',
    'doc.tags.pull("a")',
    'doc.tags.addToSet("z")',
    'doc.meta.set("a", "z")',
  ])('%s is refused on a Mongoose document', async (call) => {
    const given = { name: 'a', tags: ['a'], meta: { a: 'a' } }
    const schema = new mongoose.Schema(
      { name: String, tags: [String], meta: { type: Map, of: String } },
      { _id: false },
    )
    const doc = new (new mongoose.Mongoose().model('Row', schema))(given)
    expect((await errorOf(`{= doc.get("name") =}{= ${call} =}`, { doc })).message).toMatch(
      /^page:1:25: .* would change the data/,
    )
    expect(doc.toJSON()).toEqual(given)
  })

  test('a literal sets no prototype', async () => {
    const isOwnKey = (object) =>
      Object.getPrototypeOf(object) === Object.prototype && Object.hasOwn(object, '__proto__')
    const source =
      '{= f({__proto__: {}}) =} {= f({"__proto__": None}) =} {= f(__proto__={}) =} {= 1>>g(__proto__={}) =}'
    expect(await renderAll(source, { f: isOwnKey, g: (_, object) => isOwnKey(object) })).toBe('true true true true')
  })

  test('a list that the template made may be changed, within the limit', async () => {
    const source =
      '{> set all = [] <}{> for n in list.slice().sort() <}{> set _ = all.unshift(n) <}{> /for <}{= all =} {= list =}'
    expect(await renderAll(source, fresh)).toBe('2,1 2,1')
    const endless = '{> set all = [1] <}{> for n in all <}{> set _ = all.push(n) <}{> /for <}'
    expect((await errorOf(endless, {}, { limits: { repeat: 50 } })).code).toBe('limit')
  })

  test('a fragment sees what was pushed to a list before it', async () => {
    const source = '{> set all = [] <}{> set _ = all.push(1) <}{> block b <}{= all =}{> /block <}'
    expect(await renderAll(source, {}, {}, { block: 'b' })).toBe('1')
  })
})

describe('a key in brackets', () => {
  class Row {
    calls = 0
    get label() {
      return 'got'
    }

    destroy() {
      return ++this.calls
    }
  }

  test('from the data never calls a function', async () => {
    const row = new Row()
    const data = { row, rows: [row], by: 'destroy' }
    expect((await errorOf('{= row[by] =}', data)).message).toBe(
      'page:1:4: row[by] is a function, and a key from the data never calls one; if you mean to, write row[by]()',
    )
    for (const source of [
      '{> if row[by] <}{> /if <}',
      '{= row[by].x ?? 1 =}',
      '{= row["de" + "stroy"] =}',
      '{= rows>>dictsort=>by =}',
    ]) {
      expect((await errorOf(source, data, { stringIfInvalid: '?' })).code).toBe('invalid-call')
    }
    expect(row.calls).toBe(0)
  })

  test('still reaches getters and slots, and calls where the template says so', async () => {
    const data = () => ({ row: new Row(), by: 'destroy', key: 'label' })
    const source = '{= row[key] =} {= row["destroy"] =} {= row[by]() =} {= row["destroy" if by else "label"] =}'
    expect(await renderAll(source, data)).toBe('got 1 2 3')
    const page = '{> component "c" <}{> slot label <}x{> /slot <}{> /component <}'
    expect(await renderAll({ page, c: '{= slots[key] =}' }, data)).toBe('x')
  })

  test('reads only the key', async () => {
    const data = { order: { id: 1 }, counts: new Map([['a', 1]]), word: 'size' }
    const source =
      '{= order["items"] ?? "-" =}{= counts["keys"] ?? "-" =}{= counts[word] ?? "-" =} {= order.items =} {= counts.size =}'
    expect(await renderAll(source, data)).toBe('--- id,1 1')
  })
})

test('stringIfInvalid hides no misspelt modifier', async () => {
  const options = { stringIfInvalid: '?', strict: false }
  expect((await errorOf('{= gone>>uper =}', {}, options)).message).toMatch(
    /^page:1:10: no modifier "uper".*did you mean "upper"/,
  )
  expect(await renderAll('{= gone>>upper>>mine =}', { mine: () => 1 }, options)).toBe('?')
})

test('a template takes null for its engine and for its libraries', () => {
  expect(new Template('hi', null, null).render()).toBe('hi')
})

test("a library's modifier reads the render's variables", async () => {
  const library = new Library().registerModifier('say', function (text) {
    return `${text} ${this.lookup('lang')} ${this.ctx.site} ${Object.keys(this.ctx)}`
  })
  expect(await renderAll('{= 1>>say =}', { lang: 'cy' }, { libraries: [library], globals: { site: 's' } })).toBe(
    '1 cy s lang,site',
  )
})

describe('promises in a list', () => {
  const data = () => ({ xs: [Promise.resolve('b'), 'a'], rows: [{ owner: async () => ({ name: 'Z' }) }] })

  test('are awaited for the methods that read its items', async () => {
    const engine = engineFor('{= xs.join("-") =} {= xs.includes("b") =} {= xs.indexOf("b") =} {= xs.toSorted() =}')
    expect(await engine.renderAsync('page', data())).toBe('b-a true 0 a,b')
    expect(() => engine.render('page', data())).toThrow(/1:4: this value is a promise; use renderAsync/)
  })

  test('an async render that cannot await one does not advise an async render', async () => {
    const error = await engineFor('{= rows>>map("owner.name") =}')
      .renderAsync('page', data())
      .catch((thrown) => thrown)
    expect(error).toMatchObject({
      code: 'async-required',
      column: 10,
      message: expect.stringContaining('with "map" first'),
    })
  })
})

describe("a bracket that touches a name in an action's arguments", () => {
  const library = new Library()
  library.basicAction({ name: 'act' }, ({ kwargs }, ...args) => show(...args, { ...kwargs }))
  const render = (source, data) => renderAll(source, data, { libraries: [library] })
  const data = { a: 1, b: 'b', none: null, row: { a: 1, b: 'b' }, key: 'a', twice: (text) => text + text, show }

  test.each([
    ['{> act a(b) <}', '[1,b,{}]'],
    ['{> act row.a(row).b>>upper 3 <}', '[1,B,3,{}]'],
    ['{> act row[key](b)(a) <}', '[1,b,1,{}]'],
    ['{> act k=a(b) <}', '[b,{k:1}]'],
    ['{> act b>>default=>a(b) <}', '[b,b,{}]'],
    ['{> act none(b) as x <}{= x =}', '[null,b,{}]'],
    ['{> firstof a(b) <}{> firstof none(b) <}', '1b'],
    ['{> do 4 times <}{> cycle a(b) 3 <}{> /do <}', '1b31'],
    ['{> with range=7 <}{> act range(b) <}{> /with <}', '[7,b,{}]'],
  ])('begins an argument after a value: %s', async (source, expected) => {
    expect(await render(source, data)).toBe(expected)
  })

  test.each([
    ['{> act twice(b) k=twice(b)>>upper <}', '[bb,{k:BB}]'],
    ['{> act show() show(a, b) show(k=a) <}', '[[],[1,b],[{k:1}],{}]'],
    ['{> act b.repeat(2) range(2) 1.26>>round(1) <}', '[bb,[0,1],1.3,{}]'],
    ['{> firstof none twice(b) <} {> firstof missing.title(b) "guest" <}', 'bb guest'],
    ['{> firstof missing(b)>>safe <}{> firstof row.missing(b) "none" <}', 'none'],
    ['{> do 3 times <}{> cycle twice(b) 3 <}{> /do <}', 'bb3bb'],
    ['{> macro m(x) <}<{= x =}>{> /macro <}{> firstof m(b) <}', '<b>'],
  ])('calls a function: %s', async (source, expected) => {
    expect(await render(source, data)).toBe(expected)
  })

  test('runs a function on the way to the call once', async () => {
    const fresh = () => {
      const messages = ['a', 'b']
      return { flash: () => messages.splice(0) }
    }
    expect(await render('{> act flash.join("+") <}', fresh)).toBe('[a+b,{}]')
  })
})
