import type { Render } from '../../runtime/render.js'
import { calculate } from '../../runtime/values/arithmetic.js'
import { equal } from '../../runtime/values/equality.js'
import { integerOf } from '../../runtime/values/numeric.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { truthy } from '../../runtime/values/truth.js'
import { ready } from '../../runtime/values/values.js'
import { named, wrongArgument } from '../arguments.js'
import { modifier } from '../builtin.js'
import type { AtPath, Count, IsUnknown, ItemKey, ItemOf, Key, List, Nothing, Truthy } from '../kinds.js'
import { numberFor } from '../numbers/conversions.js'
import { Identities } from './identities.js'
import { listFor, rowsFor } from './items.js'
import { KeyPath, valuesBy } from './keys.js'

/** Filling makes items out of nothing, so a size from a request could take any amount of memory. */
const LARGEST_FILLED = 10_000

/** The items that `where` lets through. If that would leave none, the types are taken to be wrong, and all stay. */
type Kept<Item, By, Wanted> =
  IsUnknown<Item | Wanted> extends true
    ? Item
    : [Passing<Item, By, Wanted>] extends [never]
      ? Item
      : Passing<Item, By, Wanted>
type Passing<Item, By, Wanted> = Item extends Nothing
  ? [Wanted] extends [never]
    ? never
    : Item
  : By extends `${infer First}.${infer Rest}`
    ? First extends keyof Item
      ? Item & Record<First, Kept<Item[First], Rest, Wanted>>
      : Item
    : By extends keyof Item
      ? [Wanted] extends [never]
        ? [Truthy<Item[By]>] extends [never]
          ? never
          : Item & Record<By, Truthy<Item[By]>>
        : [Item[By] | Wanted] extends [string] | [boolean]
          ? [Item[By] & Wanted] extends [never]
            ? never
            : Item
          : Item
      : Item

export function rowModifiers() {
  return {
    batch: modifier<
      <Value>(
        value: List<Value>,
        size: Count | { size: Count; fill_with?: unknown },
        fill?: unknown,
      ) => ItemOf<Value>[][]
    >({
      help: 'Cuts a list into lists of that size.',
      parameters: ['size', 'fill_with?'],
      yields: true,
      apply: batch,
    }),
    groupby: modifier<
      <Value, const By extends Key>(
        value: List<Value>,
        key: ItemKey<Value, By>,
      ) => [AtPath<ItemOf<Value>, By>, ItemOf<Value>[]][]
    >({
      help: "Pairs of a key's value and the items that have it.",
      parameters: ['key'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      apply: groupby,
    }),
    map: modifier<
      <Value, const By extends Key>(value: List<Value>, key: ItemKey<Value, By>) => AtPath<ItemOf<Value>, By>[]
    >({
      help: "Each item's value under the key.",
      parameters: ['key'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      apply: map,
    }),
    sum: modifier<<Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>) => number>({
      help: 'The total of the items, or of their values under a key.',
      parameters: ['key?'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      apply: sum,
    }),
    unique: modifier<
      <Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>) => ItemOf<Value>[]
    >({
      help: 'The first of each set of equal items, or of items with equal values under a key.',
      parameters: ['key?'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      apply: unique,
    }),
    where: modifier<
      <Value, const By extends Key, const Wanted = never>(
        value: List<Value>,
        key: ItemKey<Value, By>,
        wanted?: Wanted,
      ) => Kept<ItemOf<Value>, By, Wanted>[]
    >({
      help: 'The items whose value under the key is true, or equal to the one wanted.',
      parameters: ['key', 'wanted?'],
      readsWhole: true,
      takesKey: true,
      yields: true,
      apply: where,
    }),
  }
}

function map(this: Render, value: unknown, key: unknown): unknown[] {
  return ownList(new KeyPath('map', key).valuesIn(rowsFor(this, 'map', value), this.settings.strict))
}

function where(this: Render, value: unknown, key: unknown, ...wanted: unknown[]): unknown[] {
  const items = rowsFor(this, 'where', value)
  // As in any condition, the key may be missing.
  const values = new KeyPath('where', key).valuesIn(items, false)
  const holds = wanted.length === 0 ? truthy : (found: unknown) => equal(found, wanted[0])
  return ownList([...items].filter((_, index) => holds(values[index])))
}

function groupby(this: Render, value: unknown, key: unknown): unknown[] {
  const items = rowsFor(this, 'groupby', value)
  const identities = new Identities(this.settings.limits.repeat)
  const groups = new Map<number, [key: unknown, rows: unknown[]]>()
  valuesBy(this, 'groupby', items, [key]).forEach((found, index) => {
    const identity = identities.of(found)
    const group = groups.get(identity)
    if (group) group[1].push(items[index])
    else groups.set(identity, ownList([found, ownList([items[index]])]))
  })
  return ownList([...groups.values()])
}

function unique(this: Render, value: unknown, ...key: unknown[]): unknown[] {
  const items = listFor(this, 'unique', value)
  const values = valuesBy(this, 'unique', items, key)
  const identities = new Identities(this.settings.limits.repeat)
  const firsts = new Map<number, unknown>()
  for (let index = 0; index < items.length; index++) {
    const identity = identities.of(values[index])
    if (!firsts.has(identity)) firsts.set(identity, items[index])
  }
  return ownList([...firsts.values()])
}

function sum(this: Render, value: unknown, ...key: unknown[]): unknown {
  let total: unknown = 0
  for (const term of valuesBy(this, 'sum', rowsFor(this, 'sum', value), key)) {
    if (typeof total === 'number' && typeof term === 'number') total += term
    else if (numberFor('sum', ready(term)) !== undefined) total = calculate('+', total, term)
  }
  return total
}

function batch(this: Render, value: unknown, ...args: unknown[]): unknown[] {
  const [count, filler] = named('batch', args, ['size', 'fill_with'])
  const size = Number(integerOf(count))
  if (!(size >= 1)) throw wrongArgument('batch', 'a whole number from 1 up', count)
  if (filler !== undefined && size > LARGEST_FILLED) {
    throw wrongArgument('batch', `a size of at most ${LARGEST_FILLED} when it fills`, count)
  }
  const items = [...listFor(this, 'batch', value)]
  while (filler !== undefined && items.length % size !== 0) items.push(filler)
  const batches: unknown[] = []
  for (let start = 0; start < items.length; start += size) batches.push(ownList(items.slice(start, start + size)))
  return ownList(batches)
}
