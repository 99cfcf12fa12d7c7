import { Fault, quote } from '../../errors/errors.js'
import { isFunctionPrototype, isMap, isObjectPrototype } from '../../realms.js'
import { unwrapped } from './markup.js'
import { keyLike, keyOf } from './membership.js'
import { isMutator, MACHINERY } from './reach.js'
import { isPlainObject, isText, ready, toText } from './values.js'

/** What a look-up gives for a key that is not there, as against one that holds `undefined`. */
export const MISSING: unique symbol = Symbol('missing')

/** A key that may come from a request, on its way to a modifier. It must never call a function. */
export class ComputedKey {
  readonly key: unknown

  constructor(key: unknown) {
    this.key = key
  }
}

/** Whether generated code may read this key straight off a value, and come here only when the result is in doubt. */
export function readsInPlace(key: string): boolean {
  // A Map's own "size" key wins over its size, and a string's index counts code points.
  return !MACHINERY.has(key) && key !== 'size' && !isIndex(key)
}

/** One step of a path: the value under `key`, not yet called, or `MISSING`. With `keyOnly`, there is no `items` or the like. */
export function lookUp(given: unknown, key: unknown, keyOnly = false): unknown {
  const owner = unwrapped(given)
  if (owner === null || owner === undefined) return MISSING
  ready(owner)
  const name = isText(key) ? toText(key) : key
  if (isMap(owner)) {
    if (owner.has(name)) return owner.get(name)
    const twin = typeof name === 'number' ? `${name}` : typeof name === 'string' && isIndex(name) ? Number(name) : name
    if (owner.has(twin)) return owner.get(twin)
    const like = keyOnly ? keyLike(name, owner) : undefined
    if (like !== undefined) return owner.get(like)
    if (keyOnly && !Object.hasOwn(owner, toText(name))) return MISSING
  }
  if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'bigint' && typeof name !== 'boolean') {
    const text = keyOf(name)
    return text === undefined ? MISSING : lookUp(owner, text, keyOnly)
  }
  if (typeof owner === 'string' && isIndex(`${name}`)) return characterAt(owner, Number(name))
  const value = property(owner, `${name}`)
  if (keyOnly) return value
  return value === MISSING || (isMap(owner) && typeof value === 'function') ? view(owner, name, value) : value
}

/** A property that a template may see, or `MISSING`. */
export function property(owner: NonNullable<unknown>, key: string): unknown {
  const values = owner as Record<string, unknown>
  if (Object.hasOwn(values, key)) return typeof owner === 'function' && MACHINERY.has(key) ? MISSING : values[key]
  let holder: object | null = Object.getPrototypeOf(owner)
  if ((holder === Object.prototype && values[key] === undefined) || MACHINERY.has(key)) return MISSING
  while (holder !== null && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder)
  if (holder !== null && (isFunctionPrototype(holder) || isObjectPrototype(holder))) return MISSING
  const value = values[key]
  // With no holder, only a proxy can have answered.
  return (holder === null && value === undefined) || (typeof value === 'function' && isMutator(owner, key))
    ? MISSING
    : value
}

/** The keys that a template could have meant, for suggestions. */
export function* keysOf(owner: unknown): Generator<string> {
  if (typeof owner !== 'object' || owner === null) return
  if (isMap(owner)) for (const key of owner.keys()) if (typeof key === 'string') yield key
  if (Array.isArray(owner) || ArrayBuffer.isView(owner)) return yield 'length'
  for (let holder = owner; holder !== null && !isObjectPrototype(holder); holder = Object.getPrototypeOf(holder)) {
    yield* Object.getOwnPropertyNames(holder).filter((key) => !MACHINERY.has(key))
  }
}

type Method = ((this: unknown) => unknown) & { altersData?: unknown; callNotAllowed?: unknown }

/** Few functions have either mark, so a plain read settles most. Only a mark that it finds could be a polluted prototype's. */
export function isMarkedAltersData(target: object): boolean {
  return (target as Method).altersData === true && property(target, 'altersData') === true
}

export function isMarkedCallNotAllowed(target: object): boolean {
  return (target as Method).callNotAllowed === true && property(target, 'callNotAllowed') === true
}

/** Calls a function met along a path, which is `written` so in the template. Any other value passes through. */
export function called(value: unknown, owner: unknown, name: string, written = name): unknown {
  if (typeof value !== 'function') return value
  const method = value as Method
  if (isMarkedCallNotAllowed(method)) return method
  if (isMarkedAltersData(method)) throw new UncallableFault(altersData(name))
  if (method.length > 0) throw new UncallableFault(`${quote(name)} needs arguments; write ${written}(…)`)
  return method.call(owner)
}

export function altersData(name: string): string {
  return `${quote(name)} alters data, so a template cannot call it; call it in the route`
}

/** Its own class, since `stringIfInvalid` stands in for this fault and no other. */
export class UncallableFault extends Fault {
  constructor(reason: string) {
    super('invalid-call', reason)
  }
}

function view(owner: unknown, name: unknown, otherwise: unknown): unknown {
  if (name !== 'items' && name !== 'keys' && name !== 'values') return otherwise
  if (isMap(owner)) return [...(name === 'items' ? owner : owner[name]())]
  return isPlainObject(owner) ? Object[name === 'items' ? 'entries' : name](owner) : otherwise
}

function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key)
}

function characterAt(text: string, index: number): unknown {
  let position = 0
  for (const character of text) if (position++ === index) return character
  return MISSING
}
