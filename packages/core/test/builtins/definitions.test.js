import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { builtinsBeside } from '../../src/builtins/available.js'
import { builtinModifiers } from '../../src/builtins/index.js'
import { nunjucksFilters } from '../../src/builtins/nunjucks/index.js'

const page = readFileSync(new URL('../../../../docs/modifiers.md', import.meta.url), 'utf8')
const names = [...builtinModifiers().keys()]
const quoted = (text) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort()
const namesWith = (trait) => names.filter((name) => builtinModifiers().get(name)[trait])

test('each modifier and filter has one sentence or two of help', () => {
  const all = [...builtinModifiers(), ...nunjucksFilters()]
  expect(all.filter(([, { help }]) => !/^[A-Z`].*\.$/.test(help))).toEqual([])
})

test("a library's modifier replaces a modifier or filter of its name, and no other built-in", () => {
  const builtIns = builtinsBeside(new Map([['upper', String]]))
  const tables = ['modifier', 'filter', 'test']
  expect(tables.filter((table) => builtIns.get({ table, name: 'upper' }))).toEqual(['test'])
  expect(tables.filter((table) => builtIns.names(table).includes('upper'))).toEqual(['test'])
})

test('only a built-in that says so gives a promise from inside its value, since nothing waits for the others', () => {
  const builtIns = builtinsBeside(new Map())
  const render = { settings: { limits: { repeat: 100, outputBytes: 1e6 }, strict: true } }
  const promise = Promise.resolve(1)
  const values = [[promise], [{ a: promise }], { a: promise }, new Map([['a', promise]]), new Set([promise])]
  values.push(Object.assign(new Date(0), { length: promise }))
  const argumentLists = [[], ['a'], [0], ['a', 1]]
  const givesPromise = ({ apply }, value, args) => {
    try {
      return apply.call(render, value, ...args) instanceof Promise
    } catch {
      return false
    }
  }
  const found = ['modifier', 'filter', 'test', 'operation']
    .flatMap((table) => builtIns.names(table).map((name) => ({ name, ...builtIns.get({ table, name }) })))
    .filter((one) => values.some((value) => argumentLists.some((args) => givesPromise(one, value, args))))
  expect(found.map(({ name }) => name)).toContain('first')
  expect(found.filter(({ givesItem }) => !givesItem)).toEqual([])
})

test('the manual has an entry and a place in its index for each modifier, and for nothing else', () => {
  expect([...page.matchAll(/^### (.*)/gm)].map(([, name]) => name).sort()).toEqual(names)
  expect(quoted(page.match(/^\| \[.*/gm).join(' '))).toEqual(names)
})

test('the manual lists the modifiers that have a trait', () => {
  expect(quoted(/So does a function in the data, for (.*?)\.\n/s.exec(page)[1])).toEqual(namesWith('yields'))
  expect(quoted(/A missing name is no error ahead of (.*)/.exec(page)[1])).toEqual(namesWith('takesMissing'))
})

test('where an entry names its arguments, they are those of the definition', () => {
  const entries = [...page.matchAll(/^### (\w+)\n\n`\1\((.*?)\)`/gm)].map(([, name, list]) => [name, list.split(', ')])
  expect(entries.length).toBeGreaterThan(5)
  expect(entries).toEqual(entries.map(([name]) => [name, builtinModifiers().get(name).parameters]))
})
