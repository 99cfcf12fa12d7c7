import { Fault, quote } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import { applyAsNunjucks } from '../../runtime/nunjucks-calls.js'
import type { Modifier } from '../../runtime/program.js'
import type { Render } from '../../runtime/render.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { ready } from '../../runtime/values/values.js'
import { type BuiltinCall, builtin } from '../builtin.js'
import { attributeReader } from './attributes.js'
import { isTruthy, stringOf } from './conversions.js'
import { indexed, listOnly } from './items.js'
import { nunjucksTests } from './tests.js'

type Tests = ReadonlyMap<string, Modifier>

/** `custom` has the app's own tests. */
export function selectingFilters(custom: Tests) {
  return {
    reject: builtin({
      help: 'The items that fail a test.',
      parameters: ['test', 'argument'],
      readsWhole: true,
      prepare: byTest('reject', false, custom),
    }),
    rejectattr: builtin({
      help: 'The items whose value under the key is false.',
      parameters: ['key'],
      readsWhole: true,
      apply: rejectattr,
    }),
    select: builtin({
      help: 'The items that pass a test.',
      parameters: ['test', 'argument'],
      readsWhole: true,
      prepare: byTest('select', true, custom),
    }),
    selectattr: builtin({
      help: 'The items whose value under the key is true.',
      parameters: ['key'],
      readsWhole: true,
      apply: selectattr,
    }),
  }
}

const byTest = (filter: string, wanted: boolean, custom: Tests) => (call: BuiltinCall) =>
  function (this: Render, value: unknown, testName: unknown = 'truthy', argument?: unknown): unknown[] {
    const name = stringOf(testName)
    const test = nunjucksTests().get(name)
    const own = custom.get(name)
    if (!test && !own) {
      const hint = didYouMean(name, [...nunjucksTests().keys(), ...custom.keys()])
      throw new Fault('invalid-call', `"${filter}" knows no test ${quote(name)}${hint}`)
    }
    if (!test && call.computed.includes(0)) {
      const reason = `a name from the data never picks a function of the app; write the test's name in "${filter}"`
      throw new Fault('invalid-call', reason)
    }
    const answer = (item: unknown) =>
      test ? test.apply.call(this, item, argument) : applyAsNunjucks(own as Modifier, this.variables, [item, argument])
    return kept(indexed(this, filter, value, true), (item) => ready(answer(item)) === wanted)
  }

/** Unlike Jinja's, these take no test, and pass over any further argument. */
const byAttribute = (filter: string, wanted: boolean) => (value: unknown, attribute?: unknown) => {
  const read = attributeReader(filter, attribute)
  return kept(listOnly(filter, value), (item) => isTruthy(read(item)) === wanted)
}

const selectattr = byAttribute('selectattr', true)
const rejectattr = byAttribute('rejectattr', false)

/** Always a new plain array. `filter` on a subclass, such as Mongoose's, can give one whose changes reach the data. */
function kept(items: readonly unknown[], keeps: (item: unknown) => boolean): unknown[] {
  const result: unknown[] = []
  items.forEach((item) => {
    if (keeps(item)) result.push(item)
  })
  return ownList(result)
}
