import { Fault, quote } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import { applyNative } from '../../runtime/native.js'
import type { Modifier } from '../../runtime/program.js'
import type { Render } from '../../runtime/render.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { ready } from '../../runtime/values/values.js'
import { attributeReader } from './attributes.js'
import { isTruthy, stringOf } from './conversions.js'
import { indexed, listOnly } from './items.js'
import { nunjucksTests } from './tests.js'

type Tests = ReadonlyMap<string, Modifier>

const byTest = (filter: string, wanted: boolean, custom: Tests) =>
  function (this: Render, value: unknown, testName: unknown = 'truthy', argument?: unknown): unknown[] {
    const name = stringOf(testName)
    const test = nunjucksTests().get(name)
    const own = custom.get(name)
    if (!test && !own) {
      const hint = didYouMean(name, [...nunjucksTests().keys(), ...custom.keys()])
      throw new Fault('invalid-call', `"${filter}" knows no test ${quote(name)}${hint}`)
    }
    const answer = (item: unknown) =>
      test ? test.apply.call(this, item, argument) : applyNative(own as Modifier, this.variables, [item, argument])
    return kept(indexed(this, filter, value, true), (item) => ready(answer(item)) === wanted)
  }

/** `select` and `reject`, for an app with these tests of its own. */
export function selectingWith(custom: Tests) {
  return { select: byTest('select', true, custom), reject: byTest('reject', false, custom) }
}

/** Unlike Jinja's, these take no test, and pass over any further argument. */
const byAttribute = (filter: string, wanted: boolean) => (value: unknown, attribute?: unknown) => {
  const read = attributeReader(filter, attribute)
  return kept(listOnly(filter, value), (item) => isTruthy(read(item)) === wanted)
}

export const { select, reject } = selectingWith(new Map())
export const selectattr = byAttribute('selectattr', true)
export const rejectattr = byAttribute('rejectattr', false)

/** Not `filter`, which would let a subclass of Array choose the result, and it may be tied to the data. */
function kept(items: readonly unknown[], keeps: (item: unknown) => boolean): unknown[] {
  const result: unknown[] = []
  items.forEach((item) => {
    if (keeps(item)) result.push(item)
  })
  return ownList(result)
}
