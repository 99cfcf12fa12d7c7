import { isPlainObject, ownList } from '#internal'
import type { Untyped } from '../api/base.js'

const INSTALLED = Symbol.for('strana.jinjaCompat')

/** As in Nunjucks, it holds for every environment. It is kept on `globalThis` for the tools, which have their own copy of this. */
export const jinjaCompat = {
  get isInstalled(): boolean {
    return Reflect.get(globalThis, INSTALLED) === true
  },
  set isInstalled(isInstalled) {
    Reflect.set(globalThis, INSTALLED, isInstalled)
  },
}

type Method = (owner: Untyped, ...args: Untyped[]) => unknown
type Dictionary = Record<string, unknown>

function fail(kind: 'KeyError' | 'ValueError'): never {
  throw new Error(kind)
}

function indexIn(list: unknown[], item: unknown): number {
  const index = list.indexOf(item)
  return index === -1 ? fail('ValueError') : index
}

function take(object: Dictionary, key: string): unknown {
  const value = object[key]
  delete object[key]
  return value
}

/** By definition, since a key from the data may be `__proto__`. */
function put(object: Dictionary, key: string, value: unknown): unknown {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
  return value
}

// What these give is Nunjucks's answer, where that is not Python's.
const LIST_METHODS = new Map<string, Method>(
  Object.entries({
    append: (list, item) => list.push(item),
    count: (list, item) => list.filter((other: unknown) => other === item).length,
    find: (list, item) => list.indexOf(item),
    index: indexIn,
    insert: (list, index, item) => list.splice(index, 0, item),
    pop(list, index) {
      if (index === undefined) return list.pop()
      return index >= 0 && index < list.length ? list.splice(index, 1) : fail('KeyError')
    },
    remove: (list, item) => list.splice(indexIn(list, item), 1),
  } satisfies Record<string, Method>),
)

const OBJECT_METHODS = new Map<string, Method>(
  Object.entries({
    items: Object.entries,
    iteritems: Object.entries,
    keys: Object.keys,
    iterkeys: Object.keys,
    values: Object.values,
    itervalues: Object.values,
    get: (object, key, fallback) => (Object.hasOwn(object, key) && object[key] !== undefined ? object[key] : fallback),
    has_key: Object.hasOwn,
    pop(object, key, fallback) {
      if (Object.hasOwn(object, key)) return take(object, key)
      return fallback === undefined ? fail('KeyError') : fallback
    },
    popitem(object) {
      const key = Object.keys(object).at(0) ?? fail('KeyError')
      return [key, take(object, key)]
    },
    setdefault: (object, key, value = null) => (Object.hasOwn(object, key) ? object[key] : put(object, key, value)),
    update(object, other) {
      for (const [key, value] of Object.entries(other ?? {})) put(object, key, value)
      return null
    },
  } satisfies Record<string, Method>),
)

export function isJinjaMethod(name: string): boolean {
  return LIST_METHODS.has(name) || OBJECT_METHODS.has(name)
}

/** Python's method of this name, unless an object has one of its own. */
export function jinjaMethodOf(owner: unknown, name: string): Method | undefined {
  if (Array.isArray(owner)) return LIST_METHODS.get(name)
  const isObject = isPlainObject(owner) || Object.prototype.toString.call(owner) === '[object Object]'
  return isObject && typeof (owner as Dictionary)[name] !== 'function' ? OBJECT_METHODS.get(name) : undefined
}

/** `items[from:to:by]`. As in Nunjucks, it is a list even of a string, and it stops only one past the last item. */
export function slice(items: Untyped, from: Untyped, to: Untyped, by: Untyped): unknown[] {
  const length = Number(items?.length) || 0
  const step = Number(by ?? 1)
  if (!Number.isInteger(step) || step === 0) throw new RangeError("a slice's step must be a whole number other than 0")
  const position = (given: unknown) => (Number(given) < 0 ? Number(given) + length : Number(given))
  const start = from === null || from === undefined ? (step > 0 ? 0 : length - 1) : position(from)
  const stop = to === null || to === undefined ? (step > 0 ? length : -1) : position(to)
  const taken: unknown[] = []
  for (let at = start; at >= 0 && at <= length && (step > 0 ? at < stop : at > stop); at += step)
    taken.push(items?.[at])
  return ownList(taken)
}
