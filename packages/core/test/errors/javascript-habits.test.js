import { expect, test } from 'vitest'
import { errorOf, renderAll } from '../support/render.js'

const data = { n: 1, s: 'a', user: { name: 'Ada' }, xs: [{ a: 1 }] }

test.each([
  ['{= xs.map(x => x.a) =}', 'map("key")'],
  ['{= xs.filter((x) => x.a) =}', 'where("key")'],
  ['{= xs.filter(function (x) {}) =}', 'where("key")'],
  ['{= xs.concat(n, join=>"") =}', 'defines no functions'],
  ['{= s.at(1, count: 1) =}', 'count=value'],
  ['{= xs>>first.a =}', 'put brackets around'],
  ['{> component "card" (click)="go()" /<}', 'put such a name in quotes'],
  ['{= s>>truncatechars 3 =}', 'go in brackets, as in truncatechars(...)'],
  ['{= n>>currency =}', 'write currency(code)'],
  ['{> component "card" <}', 'put "/" at the end of its tag'],
  ['{> forms.field(1) <}', 'use a print tag'],
  ['{= join=>"" =}', 'a modifier\'s name follows ">>"'],
  ['{= new Date().getFullYear() =}', 'has no "new"'],
  ['{> if typeof title != "undefined" <}', 'write it alone'],
  ['{> for (let i = 0; i < n; i++) <}', 'for i in range(n)'],
  ['{> for x, i in xs <}{> /for <}', 'forloop.counter0'],
  ['{> include("row", {n}) <}', 'include "row" with a=1'],
  ['{> include "row" with {n} <}', 'include "row" with a=1'],
  ['{= include("row") =}', 'it is an action'],
  ['{= contentFor("head") =}', '"push" and "stack"'],
  ['{> const a = 1 <}', 'write "set"'],
  ['{> set n += 1 <}', 'set n = n + 1'],
  ['{> if (n) { <}', 'leave it out'],
  ['{= n; =}', 'leave it out'],
  ['{> with ...user <}{> /with <}', 'a spread stands in a list'],
  ['{= s.replace(/a/g, "") =}', 'regular expression in the data'],
  ['{= locals.title =}', 'write the name alone'],
  ['{= undefined =}', 'write None'],
  ['{= Math.round(n) =}', 'round, abs, min or max, or put JavaScript\'s Math in the "globals" option'],
  ['{= JSON.stringify(n) =}', 'the json modifier'],
  ['{= parseFloat(s) =}', 'int or float'],
  ['{= s.toFixed(2) =}', 'floatformat'],
  ['{= user.hasOwnProperty("a") =}', '"key" in x'],
  ['{= xs[-1] =}', 'the last modifier'],
])('%s says what to write', async (source, advice) => {
  expect((await errorOf(source, data)).message).toContain(advice)
})

test.each(['Object.keys(user).length > 0', 'Array.isArray(xs)', 'parseInt("1")'])(
  'the condition %s is never quietly false',
  async (condition) => {
    const source = `{> if ${condition} <}yes{> /if <}`
    expect((await errorOf(source, data)).code).toBe('no-such-variable')
    expect(await renderAll(source, data, { globals: { Object, Array, parseInt } })).toBe('yes')
  },
)

test("a name of JavaScript's that is not called may be missing, like any other", async () => {
  expect(await renderAll('{> if Date or Number.value <}yes{> else <}no{> /if <}', data)).toBe('no')
})
