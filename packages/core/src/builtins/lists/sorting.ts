import type { Render } from '../../runtime/render.js'
import { readNumeral } from '../../runtime/values/decimals.js'
import { type Ordered, ordered, orderOf } from '../../runtime/values/ordering.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { isPlainObject, ready } from '../../runtime/values/values.js'
import { named, wrongArgument, wrongValue } from '../arguments.js'
import { modifier } from '../builtin.js'
import type { ItemKey, ItemOf, Key, List, Nothing } from '../kinds.js'
import { memo } from '../memo.js'
import { listFor, rowsFor } from './items.js'
import { KeyPath, valuesBy } from './keys.js'

/** Values of different kinds sort by kind, so that mixed data has one order. */
const RANK = { number: 0, date: 1, text: 2, list: 3, bytes: 4, instance: 5, unordered: 6 }

interface SortKey extends Ordered {
  readonly rank: number
}

/** Puts two strings in a language's order. Without one, they go by code unit. */
type Collate = ((a: string, b: string) => number) | undefined

type ByLocale = boolean | Nothing | { readonly locale: boolean | Nothing }
type Sorting = <Value, const By extends Key>(
  value: List<Value>,
  key: ItemKey<Value, By>,
  locale?: ByLocale,
) => ItemOf<Value>[]
type Extreme = <Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>) => ItemOf<Value>

export function sortingModifiers() {
  return {
    dictsort: modifier<Sorting>({
      help: "Sorts items by a key. With locale=True, strings go in the reader's order.",
      parameters: ['key', 'locale?'],
      readsWhole: true,
      takesKey: true,
      apply: dictsort,
    }),
    dictsortreversed: modifier<Sorting>({
      help: "Sorts items by a key, largest first. With locale=True, strings go in the reader's order.",
      parameters: ['key', 'locale?'],
      readsWhole: true,
      takesKey: true,
      apply: dictsortreversed,
    }),
    max: modifier<Extreme>({
      help: 'The largest item, or the one with the largest value under the key.',
      parameters: ['key?'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      givesItem: true,
      apply: max,
    }),
    min: modifier<Extreme>({
      help: 'The smallest item, or the one with the smallest value under the key.',
      parameters: ['key?'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      givesItem: true,
      apply: min,
    }),
    sort: modifier<<Value>(value: List<Value>, locale?: ByLocale) => ItemOf<Value>[]>({
      help: "Sorts numbers by size, dates by time, and strings by code unit or, with locale=True, in the reader's order.",
      parameters: ['locale?'],
      readsWhole: true,
      apply: sort,
    }),
  }
}

const byKey = (modifier: string, direction: number) =>
  function (this: Render, value: unknown, key: unknown, locale?: unknown): unknown[] {
    const [, byLocale] = named(modifier, [key, locale], ['key', 'locale'])
    const path = new KeyPath(modifier, key, true)
    const items = listFor(this, modifier, value)
    return sorted(items, path.valuesIn(items, true), direction, collation(this, modifier, byLocale))
  }

const dictsort = byKey('dictsort', 1)
const dictsortreversed = byKey('dictsortreversed', -1)

function sort(this: Render, value: unknown, locale?: unknown): unknown[] {
  const [byLocale] = named('sort', [locale], ['locale'])
  const items = listFor(this, 'sort', value)
  return sorted(items, items, 1, collation(this, 'sort', byLocale))
}

const collators = memo((locale: string | undefined) => new Intl.Collator(locale).compare)

function collation({ locale }: Render, modifier: string, byLocale: unknown): Collate {
  if (typeof (byLocale ?? false) !== 'boolean') throw wrongArgument(modifier, 'True or False for locale', byLocale)
  return byLocale ? collators(locale) : undefined
}

/** Stable in both directions. Items whose key has no order, such as null, come last in both. */
function sorted(items: readonly unknown[], keys: readonly unknown[], direction: number, collate: Collate): unknown[] {
  const rows = Array.from(items, (item, index) => ({ item, key: sortKey(keys[index]) }))
  rows.sort(({ key: a }, { key: b }) =>
    a.rank === RANK.unordered || b.rank === RANK.unordered ? a.rank - b.rank : direction * compare(a, b, collate),
  )
  return ownList(rows.map(({ item }) => item))
}

const extreme = (modifier: string, direction: number) =>
  function (this: Render, value: unknown, ...key: unknown[]): unknown {
    const items = rowsFor(this, modifier, value)
    const keys = withNumeralsAsNumbers(Array.from(valuesBy(this, modifier, items, key), sortKey))
    let best: SortKey | undefined
    let found: unknown
    keys.forEach((candidate, index) => {
      if (candidate.rank === RANK.unordered || (best && direction * compare(candidate, best) <= 0)) return
      best = candidate
      found = items[index]
    })
    const odd = best ? undefined : keys.find((one) => isPlainObject(one.value))
    if (odd) throw wrongValue(modifier, 'numbers, strings or dates, or on objects with a key to go by', odd.value)
    return found
  }

const min = extreme('min', -1)
const max = extreme('max', 1)

/** A column of decimals comes from Postgres as strings, and the larger of "9.00" and "10.50" is the second. */
function withNumeralsAsNumbers(keys: readonly SortKey[]): readonly SortKey[] {
  const numbers: SortKey[] = []
  for (const key of keys) {
    const number = key.meaning.kind === 'text' ? readNumeral(key.meaning.value) : undefined
    if (number === undefined && key.rank === RANK.text) return keys
    numbers.push(
      number === undefined ? key : { value: key.value, meaning: { kind: 'number', value: number }, rank: RANK.number },
    )
  }
  return numbers
}

function compare(a: SortKey, b: SortKey, collate?: Collate): number {
  if (a.rank !== b.rank || a.rank === RANK.unordered) return a.rank - b.rank
  if (a.value === b.value) return 0
  if (collate && a.rank === RANK.text) return collate(`${a.meaning.value}`, `${b.meaning.value}`)
  return a.rank === RANK.list ? compareLists(a.value as unknown[], b.value as unknown[], collate) : orderOf(a, b)
}

function compareLists(a: readonly unknown[], b: readonly unknown[], collate: Collate): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] === b[i]) continue
    const [left, right] = [sortKey(a[i]), sortKey(b[i])]
    // Pairs such as `[score, user]` sort by what has an order, and a tie is no error.
    const difference = left.rank === RANK.instance && right.rank === RANK.instance ? 0 : compare(left, right, collate)
    if (difference !== 0) return difference
  }
  return a.length - b.length
}

function sortKey(given: unknown): SortKey {
  const { value, meaning } = ordered(typeof given === 'boolean' ? Number(given) : ready(given))
  return { value, meaning, rank: rankOf(meaning) }
}

function rankOf({ kind, value }: Ordered['meaning']): number {
  switch (kind) {
    case 'number':
    case 'date':
      return Number.isNaN(value) ? RANK.unordered : RANK[kind]
    case 'temporal':
      return RANK.date
    case 'id':
      return RANK.text
    case 'document':
      return RANK.instance
    case 'plain':
      return Array.isArray(value) ? RANK.list : RANK.unordered
    default:
      return RANK[kind]
  }
}
