import { isDate, isNumberObject } from '../../realms.js'
import { orderOfQuantities, readNumeral } from './decimals.js'
import { contentsOf, isInstance, type Meaning, meaningOf, ownEquality, temporalOrder } from './instances.js'
import { isNumeric, isPlainObject, ready, toText } from './values.js'

export function equal(a: unknown, b: unknown): boolean {
  return a === b || ((typeof a !== typeof b || typeof a === 'object') && alike(ready(a), ready(b)))
}

function alike(a: unknown, b: unknown): boolean {
  if (a === null || a === undefined || b === null || b === undefined) return (a ?? null) === (b ?? null)
  if (typeof a !== 'object' && typeof b !== 'object') return isNumeric(a) && isNumeric(b) && a <= b && a >= b
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i]))
  if (isDate(a) && isDate(b)) return a.getTime() === b.getTime()
  if (typeof a === typeof b && isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a)
    return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
  }
  return (isInstance(a) || isInstance(b)) && meanTheSame(a, b)
}

function meanTheSame(a: unknown, b: unknown): boolean {
  const [x, y] = [meaningOf(a), meaningOf(b)]
  // Mongoose's own `equals` takes any two nested paths of one document for the same, and Luxon's also compares zones.
  if (x.kind === 'document') return equal(standIn(x, b), b)
  if (y.kind === 'document') return equal(a, standIn(y, a))
  if (x.kind === 'date' && y.kind === 'date') return x.value === y.value && x.nanoseconds === y.nanoseconds
  const own = isInstance(a) && isInstance(b) ? ownEquality(a, b) : undefined
  return own ?? (matches(a, x, y) || matches(b, y, x))
}

/** A document is its id, so that a reference compares the same whether it is populated or not. */
function standIn({ value, id }: Extract<Meaning, { kind: 'document' }>, other: unknown): unknown {
  return id === undefined || isPlainObject(other) ? contentsOf(value) : id
}

/** Ids, decimals and Temporal's plain types travel through URLs and forms as text, so each equals its own. */
function matches(value: unknown, one: Meaning, other: Meaning): boolean {
  switch (one.kind) {
    case 'number': {
      const isSpelt = other.kind === 'text' && typeof value === 'object' && !isNumberObject(value)
      const number = isSpelt ? readNumeral(other.value) : other.kind === 'number' ? other.value : undefined
      return number !== undefined && orderOfQuantities(one.value, number) === 0
    }
    case 'id':
      return (other.kind === 'id' || other.kind === 'text') && one.value === other.value.toLowerCase()
    case 'temporal':
      if (other.kind === 'text') return toText(value) === other.value
      return other.kind === 'temporal' && other.type === one.type && temporalOrder(one.value, other.value) === 0
    case 'bytes':
      return other.kind === 'bytes' && Buffer.compare(one.value, other.value) === 0
    default:
      return one.kind === other.kind && one.kind !== 'date' && one.value === other.value
  }
}
