import type { Render } from '../../runtime/render.js'
import { calculate } from '../../runtime/values/arithmetic.js'
import { equal } from '../../runtime/values/equality.js'
import { integerOf } from '../../runtime/values/numeric.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { truthy } from '../../runtime/values/truth.js'
import { ready } from '../../runtime/values/values.js'
import { named, wrongArgument } from '../arguments.js'
import { numberFor } from '../numbers/conversions.js'
import { Identities } from './identities.js'
import { listFor, rowsFor } from './items.js'
import { KeyPath, valuesBy } from './keys.js'

/** Filling makes items out of nothing, so a size from a request could take any amount of memory. */
const LARGEST_FILLED = 10_000

export function map(this: Render, value: unknown, key: unknown): unknown[] {
  return ownList(new KeyPath('map', key).valuesIn(rowsFor(this, 'map', value), this.settings.strict))
}

export function where(this: Render, value: unknown, key: unknown, ...wanted: unknown[]): unknown[] {
  const items = rowsFor(this, 'where', value)
  // As in any condition, the key may be missing.
  const values = new KeyPath('where', key).valuesIn(items, false)
  const holds = wanted.length === 0 ? truthy : (found: unknown) => equal(found, wanted[0])
  return ownList([...items].filter((_, index) => holds(values[index])))
}

export function groupby(this: Render, value: unknown, key: unknown): unknown[] {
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

export function unique(this: Render, value: unknown, ...key: unknown[]): unknown[] {
  const items = listFor(this, 'unique', value)
  const values = valuesBy(this, 'unique', items, key)
  const identities = new Identities(this.settings.limits.repeat)
  const seen = new Set<number>()
  return ownList([...items].filter((_, index) => seen.size < seen.add(identities.of(values[index])).size))
}

export function sum(this: Render, value: unknown, ...key: unknown[]): unknown {
  let total: unknown = 0
  for (const term of valuesBy(this, 'sum', rowsFor(this, 'sum', value), key)) {
    if (typeof total === 'number' && typeof term === 'number') total += term
    else if (numberFor('sum', ready(term)) !== undefined) total = calculate('+', total, term)
  }
  return total
}

export function batch(this: Render, value: unknown, ...args: unknown[]): unknown[] {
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
