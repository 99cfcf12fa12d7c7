import { Fault } from '../../errors/errors.js'
import { isErrorOf, isLocalDate } from '../../realms.js'
import { orderOfQuantities, type Quantity, readNumeral } from './decimals.js'
import { describe, isInstance, type Meaning, meaningOf, ownOrder, temporalOrder } from './instances.js'
import { isText, toText } from './values.js'

/** A value with its meaning, worked out once for all the comparisons of a sort. */
export interface Ordered {
  readonly value: unknown
  readonly meaning: Meaning
}

export function ordered(value: unknown): Ordered {
  const meaning = meaningOf(value)
  // Some classes of money show their amount only in how they print.
  const printed = meaning.kind === 'instance' ? readNumeral(toText(value)) : undefined
  return { value, meaning: printed === undefined ? meaning : { kind: 'number', value: printed } }
}

/**
 * Negative, zero or positive, and `NaN` for values of different kinds. Where a library's object is one of the two, that
 * is an error: its author expects an order, and every test being false would hide that there is none.
 */
export function orderOf(a: Ordered, b: Ordered): number {
  const found = knownOrder(a, b)
  if (found !== undefined) return found
  if (!(expectsOrder(a) || expectsOrder(b))) return NaN
  const pair = `${describe(a.value)} and ${describe(b.value)}`
  throw new Fault('invalid-call', `there is no order between ${pair}; compare a part of each, or convert one of them`)
}

function knownOrder(a: Ordered, b: Ordered): number | undefined {
  const [x, y] = [a.meaning, b.meaning]
  if (x.kind === 'date' && y.kind === 'date')
    return x.value === y.value ? x.nanoseconds - y.nanoseconds : x.value - y.value
  if (x.kind === 'bytes' && y.kind === 'bytes') return Buffer.compare(x.value, y.value)
  if (isWritten(x) && isWritten(y)) return x.value < y.value ? -1 : x.value > y.value ? 1 : 0
  if (x.kind === 'temporal') return againstTemporal(x, y, 1)
  if (y.kind === 'temporal') return againstTemporal(y, x, -1)
  const [left, right] = [numberIn(x), numberIn(y)]
  if (left !== undefined && right !== undefined) return orderOfQuantities(left, right)
  return x.kind === 'instance' && y.kind === 'instance' ? ownOrder(x.value, y.value) : undefined
}

function isWritten(meaning: Meaning): meaning is Extract<Meaning, { kind: 'text' | 'id' }> {
  return meaning.kind === 'text' || meaning.kind === 'id'
}

function numberIn(meaning: Meaning): Quantity | undefined {
  return meaning.kind === 'number' ? meaning.value : meaning.kind === 'text' ? readNumeral(meaning.value) : undefined
}

function againstTemporal(
  one: Extract<Meaning, { kind: 'temporal' }>,
  other: Meaning,
  sign: number,
): number | undefined {
  if (other.kind !== 'text' && !(other.kind === 'temporal' && other.type === one.type)) return undefined
  try {
    const result = temporalOrder(one.value, other.value)
    return result === undefined ? undefined : sign * result
  } catch (error) {
    // Text that spells no such value, or durations in months, whose length depends on when they start.
    if (isErrorOf(error, RangeError)) return undefined
    throw error
  }
}

/**
 * Whether it is an error for the value to have no order against another. For a decimal or a `Date` it is not, so that
 * `price > query.min` cannot fail a page. A date from a library, or from a `vm` context of the app's, still throws.
 */
function expectsOrder({ value, meaning }: Ordered): boolean {
  return meaning.kind !== 'number' && isInstance(value) && !isText(value) && !isLocalDate(value)
}
