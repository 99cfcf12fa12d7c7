import { Fault } from '../../errors/errors.js'
import { isBytes, isMap, isSearchParams, isSet } from '../../realms.js'
import { equal } from './equality.js'
import { contentsOf, meaningOf, offersEquality } from './instances.js'
import { isText, toText } from './values.js'

type Keyed = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** The size at which a Set or Map was seen to hold no object and no BigInt, so that a miss in it needs no search. */
const simpleAtSize = new WeakMap<Keyed, number>()

export function contains(item: unknown, given: unknown): boolean {
  if (Array.isArray(given)) return isAmong(item, given)
  if (isText(given)) return (isText(item) || meaningOf(item).kind === 'id') && toText(given).includes(toText(item))
  const container = contentsOf(given)
  if (container === undefined) return false
  if (isSet(container) || isMap(container)) {
    const sought = isText(item) ? toText(item) : item
    return container.has(sought) || keyLike(sought, container) !== undefined
  }
  if (Array.isArray(container) || isBytes(container)) return isAmong(item, container)
  const key = keyOf(item)
  if (isSearchParams(container)) return key !== undefined && container.has(key)
  if (Symbol.iterator in container || Symbol.asyncIterator in container) {
    throw new Fault('not-iterable', '"in" cannot search an iterator without using it up; pass an array')
  }
  return key !== undefined && Object.hasOwn(container, key)
}

function isAmong(item: unknown, members: Iterable<unknown>): boolean {
  for (const member of members) if (equal(item, member)) return true
  return false
}

/** For an item that a Set or Map does not hold as it is: the key there that is equal to it, if any. */
export function keyLike(item: unknown, container: Keyed): unknown {
  if (typeof item !== 'object' && typeof item !== 'bigint') {
    return isSimple(container) ? undefined : firstLike(item, container)
  }
  const { kind, value } = meaningOf(item)
  if (kind === 'id' && isSimple(container)) return container.has(value) ? value : undefined
  // A Map that is keyed by lists or plain objects tells them apart by identity.
  const isOnlyItself = kind === 'instance' ? !offersEquality(value) : kind === 'plain' && isMap(container)
  return isOnlyItself ? undefined : firstLike(item, container)
}

function firstLike(item: unknown, container: Keyed): unknown {
  for (const key of container.keys()) if (equal(item, key)) return key
  return undefined
}

function isSimple(container: Keyed): boolean {
  if (simpleAtSize.get(container) === container.size) return true
  for (const key of container.keys()) {
    if (typeof key === 'bigint' || (typeof key === 'object' && key !== null)) return false
  }
  simpleAtSize.set(container, container.size)
  return true
}

/** The property that a value names: an ObjectId names its hex string. */
export function keyOf(item: unknown): string | undefined {
  if (typeof item === 'string') return item
  const { kind } = meaningOf(item)
  return kind === 'text' || kind === 'id' || kind === 'number' || kind === 'temporal' ? toText(item) : undefined
}
