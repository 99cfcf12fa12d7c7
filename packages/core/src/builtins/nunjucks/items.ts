import { isTypedArray } from 'node:util/types'
import type { Render } from '../../runtime/render.js'
import { MISSING } from '../../runtime/values/lookup.js'
import { checkCount } from '../../runtime/values/sizes.js'
import { ready } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { attributeOf, exposed, find } from './attributes.js'
import { countBelow, isNothing, numberFor } from './conversions.js'

/** The value's `length`, or `NaN`. */
export function lengthOf(filter: string, value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (isNothing(value)) throw wrongValue(filter, 'a list or text', value)
  return numberFor(filter, attributeOf(filter, value, 'length'))
}

/**
 * What a value holds at each index below its `length`, so nothing for a Map, a Set or most objects. The result may be
 * the value itself. An index at which an object holds nothing gives `undefined`, unless gaps are skipped.
 */
export function indexed(render: Render, filter: string, value: unknown, skipsGaps = false): readonly unknown[] {
  if (Array.isArray(value)) return value
  const owner = exposed(value)
  if (typeof owner === 'string') return owner.split('')
  const count = countBelow(lengthOf(filter, owner))
  // JSON from a request can claim any length.
  checkCount(render, filter, count)
  const items: unknown[] = []
  for (let index = 0; index < count; index++) {
    const item = find(owner as NonNullable<unknown>, `${index}`)
    if (item !== MISSING) items.push(item)
    else if (!skipsGaps) items.push(undefined)
  }
  return items
}

/** A new array of the indexed items. `null` and `undefined` have none. */
export function copyOfItems(render: Render, filter: string, value: unknown): unknown[] {
  return isNothing(value) ? [] : [...indexed(render, filter, value)]
}

/** For the filters that take nothing but a list. The result may be the value itself. */
export function listOnly(filter: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value
  if (isTypedArray(value)) return [...value]
  throw wrongValue(filter, 'a list', ready(value))
}
