import { isBytes, isDate, isMap, isSet } from '../../realms.js'
import { type DecimalText, type Quantity, readNumeral } from './decimals.js'
import { isObject, isPlainObject, isText, kindOf, ready, toText } from './values.js'

/*
 * What the objects of other libraries stand for. Each is known by the methods that it offers, and only here. Plain
 * objects and arrays are never asked, so no key in a request's body can pass for a method.
 */

export type Meaning =
  | { readonly kind: 'number'; readonly value: Quantity }
  | { readonly kind: 'text'; readonly value: string }
  /** An ObjectId or UUID, in lower-case hex. */
  | { readonly kind: 'id'; readonly value: string }
  /** An instant, in epoch milliseconds and the nanoseconds past them. */
  | { readonly kind: 'date'; readonly value: number; readonly nanoseconds: number }
  /** One of Temporal's types that is no instant, such as `Temporal.PlainDate`. */
  | { readonly kind: 'temporal'; readonly value: object; readonly type: string }
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  /** A Mongoose document, subdocument or nested path. */
  | { readonly kind: 'document'; readonly value: object; readonly id: unknown }
  /** An instance that stands for nothing but itself. */
  | { readonly kind: 'instance'; readonly value: object }
  /** Nothing, a boolean, a plain object, an array, a Map or a Set. */
  | { readonly kind: 'plain'; readonly value: unknown }

type Members = Readonly<Record<string | symbol, unknown>>

const DOCUMENT_MUTATOR =
  /^\$?(?:set|inc|increment|save|remove|pull|pop|shift|addToSet|nonAtomicPush|overwrite|init|(?:de)?populate|(?:un)?markModified|(?:delete|update|replace)One)$/
const NOT_FINITE = /^(?:NaN|-?Infinity)$/

export function meaningOf(value: unknown): Meaning {
  if (typeof value === 'number') return { kind: 'number', value }
  if (typeof value === 'bigint') return { kind: 'number', value: `${value}` as DecimalText }
  if (isText(value)) return { kind: 'text', value: toText(value) }
  if (!isInstance(value)) return { kind: 'plain', value }
  return recognised(value) ?? byPrimitive(value) ?? { kind: 'instance', value }
}

/** True for an object of any class but the language's own collections. */
export function isInstance(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return !(isMap(value) || isSet(value) || isPlainObject(value))
}

/** The meaning of an instance whose methods leave no doubt. A `valueOf` alone does: it may give cents, or a duration. */
export function recognised(instance: object): Meaning | undefined {
  const members = ready(instance) as Members
  if (isDate(instance)) return dateAt(instance.getTime())
  if (isBytes(instance)) return { kind: 'bytes', value: instance }
  if (typeof members.$isEmpty === 'function') return { kind: 'document', value: instance, id: members._id }
  // decimal.js and so Prisma, big.js, bignumber.js and Long. BSON's Decimal128 offers nothing but its name.
  if (typeof members.toNumber === 'function' || members._bsontype === 'Decimal128') {
    const text = toText(instance)
    const value = NOT_FINITE.test(text) ? Number(text) : readNumeral(text)
    if (value !== undefined) return { kind: 'number', value }
  }
  // Luxon has the first; moment, Day.js and Firestore have the second.
  const date = answer(instance, members.toJSDate ?? members.toDate)
  if (isDate(date)) return dateAt(date.getTime())
  const hex = typeof members.equals === 'function' && answer(instance, members.toHexString)
  if (typeof hex === 'string') return { kind: 'id', value: hex.toLowerCase() }
  const tag = members[Symbol.toStringTag]
  if (typeof tag === 'string' && tag.startsWith('Temporal.')) return temporal(members, tag)
  return undefined
}

function dateAt(time: number): Meaning {
  return { kind: 'date', value: time, nanoseconds: 0 }
}

function temporal(members: Members, type: string): Meaning {
  const { epochMilliseconds: value, epochNanoseconds } = members
  if (typeof value !== 'number' || typeof epochNanoseconds !== 'bigint')
    return { kind: 'temporal', value: members, type }
  return { kind: 'date', value, nanoseconds: Number(epochNanoseconds - BigInt(value) * 1_000_000n) }
}

function byPrimitive(instance: object): Meaning | undefined {
  const primitive = primitiveOf(instance) ?? answer(instance, (instance as Members).toNumber)
  if (typeof primitive === 'string') {
    const value = readNumeral(primitive)
    return value === undefined ? { kind: 'text', value: primitive } : { kind: 'number', value }
  }
  return primitive === undefined || typeof primitive === 'object' ? undefined : meaningOf(primitive)
}

function primitiveOf(instance: object): unknown {
  const method = instance.valueOf
  if (method === Object.prototype.valueOf) return undefined
  try {
    const primitive = answer(instance, method)
    return typeof primitive === 'object' ? undefined : primitive
  } catch {
    // Throwing is how a class says that it has no primitive.
    return undefined
  }
}

/** What a method gives, if it is one and needs no arguments. */
function answer(instance: object, method: unknown): unknown {
  return typeof method === 'function' && method.length === 0 ? ready(method.call(instance)) : undefined
}

/** What an instance's `toJSON` gives, or the instance if it has none. */
export function jsonOf(instance: object): unknown {
  const { toJSON } = instance as Members
  return typeof toJSON === 'function' ? ready(toJSON.call(instance)) : instance
}

/**
 * Where an object's keys or items are: in what an instance's `toJSON` gives, which leaves out its library's internals,
 * and otherwise in the object itself. A single value, such as a number, a date or an id, has none.
 */
export function contentsOf(object: unknown): object | undefined {
  if (!isObject(object)) return undefined
  if (!isInstance(object) || Symbol.iterator in object || Symbol.asyncIterator in object) return object
  const kind = recognised(object)?.kind
  if (kind !== undefined && kind !== 'document') return undefined
  const json = jsonOf(object)
  return isObject(json) ? json : undefined
}

/** Whether an instance stands for a zero, an empty text or an empty collection. */
export function isBlank(instance: object): boolean {
  const members = instance as Members
  const meaning = meaningOf(instance)
  switch (meaning.kind) {
    case 'number':
      return typeof meaning.value === 'number' ? !meaning.value : !/[1-9]/.test(meaning.value)
    case 'text':
    case 'plain':
      return !meaning.value
    case 'temporal':
      return meaning.type === 'Temporal.Duration' && members.blank === true
    case 'document':
      // Asking copies the document, and one with an id is not empty.
      return meaning.id === undefined && (members.$isEmpty as () => unknown)() === true
    default:
      return Symbol.iterator in instance && (members.length ?? members.size) === 0
  }
}

/** Whether a method is one with which a Mongoose document, or an array in one, changes or saves itself. */
export function changesDocument(owner: object, method: string): boolean {
  if (!DOCUMENT_MUTATOR.test(method)) return false
  return Array.isArray(owner) || (isInstance(owner) && recognised(owner)?.kind === 'document')
}

/** What to call a method on. A moment's `add` and `utc` change it, so a date that can be copied is. */
export function receiverOfMethod(owner: unknown): unknown {
  if (!isInstance(owner) || typeof (owner as Members).clone !== 'function' || recognised(owner)?.kind !== 'date')
    return owner
  return answer(owner, (owner as Members).clone) ?? owner
}

/** What the class's own `equals` says, or `undefined` where it has none. */
export function ownEquality(a: object, b: object): boolean | undefined {
  const { equals } = a as Members
  return typeof equals === 'function' && areKin(a, b) ? Boolean(ready(equals.call(a, b))) : undefined
}

export function offersEquality(instance: object): boolean {
  return typeof (instance as Members).equals === 'function'
}

/** What the class's own `compareTo` or `compare` says, or `undefined` where it has none. */
export function ownOrder(a: object, b: object): number | undefined {
  const compare = (a as Members).compareTo ?? (a as Members).compare
  const result: unknown = typeof compare === 'function' && areKin(a, b) ? ready(compare.call(a, b)) : undefined
  return typeof result === 'number' ? result : undefined
}

/** Temporal's `compare` is static, and takes a value of its own type or the text of one. PlainMonthDay has none. */
export function temporalOrder(a: object, b: unknown): number | undefined {
  const { compare } = a.constructor as unknown as Members
  return typeof compare === 'function' ? compare(a, b) : undefined
}

/** A method that is handed an object of another class may throw, or take a user and a post with one id for the same. */
function areKin(a: object, b: object): boolean {
  const inherits = (heir: object, other: object) =>
    Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(other), heir)
  return inherits(a, b) || inherits(b, a)
}

/** Names what a value stands for in a message, without showing the value. */
export function describe(value: unknown): string {
  const meaning = meaningOf(value)
  if (meaning.kind === 'temporal') return `a ${meaning.type}`
  if (meaning.kind === 'date') return 'a date'
  if (meaning.kind === 'number' && (!isInstance(value) || recognised(value)))
    return typeof value === 'bigint' ? 'a bigint' : 'a number'
  if (meaning.kind === 'text' || !isInstance(value)) return kindOf(meaning.value)
  const name: unknown = Object.getPrototypeOf(value).constructor?.name
  return typeof name === 'string' && name !== '' ? `an instance of ${name}` : 'an object'
}
