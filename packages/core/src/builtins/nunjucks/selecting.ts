import { Fault, quote } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Render } from '../../runtime/render.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { attributeReader } from './attributes.js'
import { isTruthy, stringOf } from './conversions.js'
import { indexed, listOnly } from './items.js'
import { NUNJUCKS_TESTS } from './tests.js'

const byTest = (filter: string, wanted: boolean) =>
  function (this: Render, value: unknown, testName: unknown = 'truthy', argument?: unknown): unknown[] {
    const name = stringOf(testName)
    const test = NUNJUCKS_TESTS.get(name)
    if (!test) {
      const hint = didYouMean(name, NUNJUCKS_TESTS.keys())
      throw new Fault('invalid-call', `"${filter}" knows no test ${quote(name)}${hint}`)
    }
    return kept(indexed(this, filter, value, true), (item) => test.apply.call(this, item, argument) === wanted)
  }

/** Unlike Jinja's, these take no test, and pass over any further argument. */
const byAttribute = (filter: string, wanted: boolean) => (value: unknown, attribute?: unknown) => {
  const read = attributeReader(filter, attribute)
  return kept(listOnly(filter, value), (item) => isTruthy(read(item)) === wanted)
}

export const select = byTest('select', true)
export const reject = byTest('reject', false)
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
