import type { Render } from '../../runtime/render.js'
import { MISSING, property } from '../../runtime/values/lookup.js'
import { unwrapped } from '../../runtime/values/markup.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { wrongArgument, wrongValue } from '../arguments.js'
import { builtin } from '../builtin.js'
import { exposed, pathReader } from './attributes.js'
import { isRecord, isTruthy, operand } from './conversions.js'
import { copyOfItems } from './items.js'

export function sortingFilters() {
  return {
    dictsort: builtin({
      help: 'The entries of an object as pairs, sorted by "key" or by "value".',
      parameters: ['case_sensitive', 'by'],
      readsWhole: true,
      apply: dictsort,
    }),
    sort: builtin({
      help: 'Sorts the items, or sorts them by a key.',
      parameters: ['reverse', 'case_sensitive', 'attribute'],
      readsWhole: true,
      takesKeywords: true,
      apply: sort,
    }),
  }
}

/** Stable in both directions, with `undefined` items last in both. Case is ignored only between two plain strings. */
function sort(this: Render, value: unknown, reverse?: unknown, byCase?: unknown, path?: unknown): unknown[] {
  const items = copyOfItems(this, 'sort', value)
  const present = items.filter((item) => item !== undefined)
  const direction = isTruthy(reverse) ? -1 : 1
  const ignoresCase = !isTruthy(byCase)
  // A lone item is compared with nothing, so it need not have the attribute.
  const keyOf = pathReader('sort', present.length > 1 ? path : undefined)
  const entries = present.map((item) => {
    const key = unwrapped(keyOf(item))
    return { item, key: operand(key), folded: ignoresCase && typeof key === 'string' ? key.toLowerCase() : undefined }
  })
  entries.sort((a, b) => {
    const areFolded = a.folded !== undefined && b.folded !== undefined
    return direction * (areFolded ? compare(a.folded, b.folded) : compare(a.key, b.key))
  })
  return ownList(items.map((_, index) => entries.at(index)?.item))
}

function compare<Key>(a: Key, b: Key): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** An object's pairs of key and value, in the order of either. */
function dictsort(given: unknown, byCase?: unknown, by: unknown = 'key'): unknown[] {
  const value = exposed(given)
  if (!isRecord(value)) throw wrongValue('dictsort', 'a plain object', value)
  const side = ['key', 'value'].indexOf(unwrapped(by) as string)
  if (side === -1) throw wrongArgument('dictsort', '"key" or "value" to sort by', by)
  const ignoresCase = !isTruthy(byCase)
  const entries = pairsOf(value).map((pair) => {
    const key = unwrapped(pair[side])
    return { pair, key: ignoresCase && typeof key === 'string' ? key.toUpperCase() : key }
  })
  entries.sort((a, b) => (a.key === b.key ? 0 : operand(a.key) > operand(b.key) ? 1 : -1))
  return ownList(entries.map(({ pair }) => pair))
}

/** Inherited keys count, though not those of `Object.prototype`. */
function pairsOf(record: object): unknown[][] {
  const pairs: unknown[][] = []
  for (const key in record) {
    const held = property(record, key)
    if (held !== MISSING) pairs.push(ownList([key, held]))
  }
  return pairs
}
