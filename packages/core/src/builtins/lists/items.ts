import { Fault } from '../../errors/errors.js'
import { isMap, isSet } from '../../realms.js'
import type { Render } from '../../runtime/render.js'
import { contentsOf } from '../../runtime/values/instances.js'
import { property } from '../../runtime/values/lookup.js'
import { isPlainObject, isText, ready, toText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'

/** What `for` would loop over, or `undefined` for a value that has no items. The result may be the value itself. */
export function itemsOf({ settings }: Render, given: unknown): readonly unknown[] | undefined {
  if (Array.isArray(given)) return given
  if (given === null || given === undefined) return []
  if (isText(given)) return [...toText(given)]
  const value = contentsOf(ready(given))
  if (value === undefined || Array.isArray(value)) return value
  if (isMap(value) || isSet(value)) return [...value.keys()]
  if (Symbol.iterator in value) return collect(value as Iterable<unknown>, settings.limits.repeat)
  if (Symbol.asyncIterator in value) {
    throw new Fault('not-iterable', 'a modifier cannot wait for an async iterator; loop over it, or pass an array')
  }
  return isPlainObject(value) ? Object.keys(value) : undefined
}

/** Whether its items are only the keys of its entries. */
export function isKeyed(value: unknown): boolean {
  const contents = contentsOf(value)
  return (
    isMap(contents) || (isPlainObject(contents) && !(Symbol.iterator in contents || Symbol.asyncIterator in contents))
  )
}

/** For a modifier that would make nonsense of a string's characters or an object's keys. */
export function rowsFor(render: Render, modifier: string, value: unknown): readonly unknown[] {
  if (isText(value)) throw wrongValue(modifier, 'a list', value)
  if (isKeyed(ready(value))) throw wrongValue(modifier, 'a list, such as the ".values" of an object or Map', value)
  return listFor(render, modifier, value)
}

export function listFor(render: Render, modifier: string, value: unknown, wanted = 'a list'): readonly unknown[] {
  const items = itemsOf(render, value)
  if (!items) throw wrongValue(modifier, wanted, value)
  return items
}

function collect(iterable: Iterable<unknown>, most: number): unknown[] {
  const items: unknown[] = []
  for (const item of iterable) {
    if (items.push(item) > most) throw new Fault('limit', `an iterator gave over ${most} items; see limits.repeat`)
  }
  return items
}

/** How many items a collection holds, or `undefined` for a value that is not one. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length
  if (typeof value !== 'object' || value === null) return undefined
  const iterable = Symbol.iterator in ready(value) || Symbol.asyncIterator in value
  if (!iterable && isPlainObject(value)) return Object.keys(value).length
  const contents = contentsOf(value)
  for (const key of ['length', 'size']) {
    // A document's field of that name is data, and no count.
    const size = isPlainObject(contents) && !iterable && Object.hasOwn(contents, key) ? undefined : property(value, key)
    if (typeof size === 'number') return size
  }
  if (iterable) throw new Fault('not-iterable', 'an iterator cannot be counted without using it up; pass an array')
  return Array.isArray(contents) || isPlainObject(contents) ? sizeOf(contents) : undefined
}
