import type { Render } from '../../runtime/render.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { checkCount, checkListCount } from '../../runtime/values/sizes.js'
import { isText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { builtin } from '../builtin.js'
import { pathReader } from './attributes.js'
import { countBelow, isNothing, isTruthy, numberFor, stringOf } from './conversions.js'
import { indexed, listOnly } from './items.js'

export function groupingFilters() {
  return {
    batch: builtin({
      help: 'Cuts a list into lists of that size.',
      parameters: ['size', 'fill_with'],
      apply: batch,
    }),
    groupby: builtin({
      help: "An object that holds, under each of a key's values, the items that have it.",
      parameters: ['key'],
      readsWhole: true,
      apply: groupby,
    }),
    slice: builtin({
      help: 'Shares a list out among that many lists.',
      parameters: ['count', 'fill_with'],
      apply: slice,
    }),
  }
}

/** Rows of `size` items. A filler that is true completes the last. */
function batch(this: Render, value: unknown, size: unknown, filler?: unknown): unknown[] {
  const items = indexed(this, 'batch', value)
  const width = numberFor('batch', size)
  const rows: unknown[][] = []
  let row: unknown[] = []
  for (let index = 0; index < items.length; index++) {
    if (index === 0 || index % width === 0) {
      row = ownList([items[index]])
      checkListCount(this, 'batch', rows.push(row))
    } else row.push(items[index])
  }
  if (rows.length > 0 && isTruthy(filler)) {
    checkCount(this, 'batch', width)
    while (row.length < width) row.push(filler)
  }
  return ownList(rows)
}

/** `count` columns, of which the first take the items left over. A filler that is true ends each of the others. */
function slice(this: Render, value: unknown, count: unknown, filler?: unknown): unknown[] {
  const columns = numberFor('slice', count)
  if (countBelow(columns) === 0 && !isNothing(value)) return ownList([])
  checkListCount(this, 'slice', columns)
  const whole = isText(value) ? stringOf(value) : [...listOnly('slice', value)]
  const height = Math.floor(whole.length / columns)
  const longer = whole.length % columns
  const startOf = (column: number) => column * height + Math.min(column, countBelow(longer))
  const slices = Array.from({ length: countBelow(columns) }, (_, column) => {
    const part = whole.slice(startOf(column), startOf(column + 1))
    if (column >= longer && isTruthy(filler)) {
      if (typeof part === 'string') throw wrongValue('slice', 'a list when it has a filler', value)
      part.push(filler)
    }
    return typeof part === 'string' ? part : ownList(part)
  })
  return ownList(slices)
}

function groupby(this: Render, value: unknown, path?: unknown): Record<string, unknown[]> {
  const keyOf = pathReader('groupby', path)
  // With no prototype, "__proto__" and "constructor" are keys like any other.
  const groups: Record<string, unknown[]> = Object.create(null)
  for (const item of indexed(this, 'groupby', value)) {
    const key = stringOf(keyOf(item))
    groups[key] ??= ownList([])
    groups[key].push(item)
  }
  return groups
}
