import { Fault, quote } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Render } from '../../runtime/render.js'
import { ComputedKey, called, keysOf, lookUp, MISSING } from '../../runtime/values/lookup.js'
import { numberOf } from '../../runtime/values/numeric.js'
import { order } from '../../runtime/values/operators.js'
import { isText, ready, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'
import { listFor } from './items.js'

/** Values of different kinds sort by kind, so that mixed data has one order. */
const RANK = { number: 0, date: 1, text: 2, list: 3, unordered: 4 }
const MOST_STEPS = 32

const byKey = (modifier: string, direction: number) =>
  function (this: Render, value: unknown, given: unknown): unknown[] {
    const key = given instanceof ComputedKey ? given.key : given
    const path = isText(key) || typeof key === 'number' ? toText(key).split('.', MOST_STEPS + 1) : ['']
    if (path.includes('') || path.length > MOST_STEPS) {
      throw wrongArgument(modifier, 'a key such as "price" or "author.name"', key)
    }
    const items = listFor(this, modifier, value)
    const keys = items.map((item) => follow(item, path))
    if (keys.length > 0 && keys.every((found) => found === MISSING)) {
      const hint = didYouMean(toText(key), keysOf(items[0]))
      throw new Fault('invalid-call', `"${modifier}" found no item with the key ${quote(toText(key))}${hint}`)
    }
    return sorted(items, keys, direction)
  }

export const dictsort = byKey('dictsort', 1)
export const dictsortreversed = byKey('dictsortreversed', -1)

export function sort(this: Render, value: unknown): unknown[] {
  const items = listFor(this, 'sort', value)
  return sorted(items, items, 1)
}

function follow(item: unknown, path: readonly string[]): unknown {
  let value = item
  for (const step of path) {
    // An empty relation on the way is data, not a misspelt key.
    if (value === null || value === undefined || value === MISSING) break
    value = called(lookUp(value, step), value, step)
  }
  return value
}

/** Stable in both directions. Items whose key has no order, such as null, come last in both. */
function sorted(items: readonly unknown[], keys: readonly unknown[], direction: number): unknown[] {
  return Array.from(items, (item, index) => ({ item, key: keys[index], rank: rankOf(ready(keys[index])) }))
    .sort((a, b) =>
      a.rank === RANK.unordered || b.rank === RANK.unordered ? a.rank - b.rank : direction * compare(a.key, b.key),
    )
    .map(({ item }) => item)
}

function compare(a: unknown, b: unknown): number {
  const rank = rankOf(a)
  const byKind = rank - rankOf(b)
  if (byKind !== 0 || rank === RANK.unordered) return byKind
  if (Array.isArray(a) && Array.isArray(b)) return compareLists(a, b)
  return rank === RANK.number ? order(numeric(a), numeric(b)) : order(a, b)
}

function compareLists(a: readonly unknown[], b: readonly unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = a[i] === b[i] ? 0 : compare(a[i], b[i])
    if (difference !== 0) return difference
  }
  return a.length - b.length
}

function rankOf(value: unknown): number {
  if (isText(value)) return RANK.text
  if (Array.isArray(value)) return RANK.list
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? RANK.unordered : RANK.date
  return Number.isNaN(numeric(value)) ? RANK.unordered : RANK.number
}

function numeric(value: unknown): number | bigint {
  return typeof value === 'bigint' ? value : Number(numberOf(value))
}
