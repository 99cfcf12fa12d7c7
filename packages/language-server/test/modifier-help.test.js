import { expect, test } from 'vitest'
import { builtinModifiers } from '../../core/src/builtins/index.js'
import { Library } from '../../core/src/engine/library.js'
import { settingsFrom, vocabularyOf } from '../../core/src/engine/settings.js'
import { helpFor } from '../src/features/modifier-help.js'

const vocabulary = vocabularyOf(settingsFrom({}))

test('each built-in modifier and filter has one line of help', () => {
  const keys = vocabulary.builtIns.keys().filter((key) => /^(?:filter |escaping |\w+$)/.test(key))
  expect(keys).toEqual(expect.arrayContaining([...builtinModifiers().keys(), 'filter nl2br']))
  expect(keys.filter((key) => !/^[A-Z`].*\.$/.test(helpFor(key, vocabulary)?.summary))).toEqual([])
})

test('it names as many parameters as the modifier takes', () => {
  const counted = [...builtinModifiers().keys()].map((name) => [
    name,
    helpFor(name, vocabulary).parameters.match(/\w+/g)?.length ?? 0,
  ])
  expect(counted).toEqual([...builtinModifiers()].map(([name, { arity }]) => [name, arity[1]]))
})

test("a library's modifier does not get the help of the built-in that it replaces", () => {
  const replaced = vocabularyOf(settingsFrom({ libraries: [new Library().registerModifier('upper', String)] }))
  expect([helpFor('upper', replaced), helpFor('filter upper', replaced)]).toEqual([undefined, undefined])
})
