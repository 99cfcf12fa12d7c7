import { isMap, isSet, NativeFunctions } from '../../realms.js'

/*
 * What a template may not get hold of, since it would change the data or lead out of it.
 */

/** Reachable only where the data itself holds a key of this name. */
export const MACHINERY: ReadonlySet<string> = new Set(['constructor', '__proto__', 'prototype', 'caller', 'arguments'])

const LIST_MUTATOR = /^(?:pop|push|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

/** By the class's tag and the method's name, so that it also holds for a subclass and for another realm. */
const MUTATORS: readonly (readonly [tag: RegExp, names: RegExp])[] = [
  [/^(?:Weak)?(?:Map|Set)$/, /^(?:add|set|delete|clear|getOrInsert\w*)$/],
  [/^(?:\w+\d+(?:Clamped)?Array|DataView)$/, /^(?:set\w*|sort|reverse|fill|copy|copyWithin|swap\d+|\w*[wW]rite\w*)$/],
  [/ArrayBuffer$/, /^(?:resize|grow|transfer\w*)$/],
  [/^Date$/, /^set[A-Z]/],
  [/^RegExp$/, /^compile$/],
  [/^(?:URLSearchParams|Headers|FormData)$/, /^(?:append|set|delete|sort)$/],
  [/(?:Generator|Iterator|Iterator Helper)$/, /^(?:next|return|throw)$/],
]
const MAY_MUTATE =
  /^(?:add|set|delete|clear|getOr|sort|reverse|fill|copy|swap|resize|grow|transfer|compile|append|next|return|throw)|rite/

const REFLECTING = /^(?:assign|define|[gs]etPrototypeOf|getOwnPropertyDescriptor|freeze|seal|preventExtensions)/
let reflection: NativeFunctions | undefined

export function isListMutator(key: string): boolean {
  return LIST_MUTATOR.test(key)
}

/** Whether the method that `owner` inherits under this name changes it. */
export function isMutator(owner: unknown, key: string): boolean {
  if (Array.isArray(owner)) return isListMutator(key)
  if (!MAY_MUTATE.test(key)) return false
  const tag = isMap(owner) || isSet(owner) ? 'Map' : Object.prototype.toString.call(owner).slice(8, -1)
  return MUTATORS.some(([tags, names]) => tags.test(tag) && names.test(key))
}

/** Whether a function could undo the rules above. Apps put `Object` among their locals for `Object.keys`. */
export function isReflection(target: unknown): boolean {
  reflection ??= new NativeFunctions([
    ...functionsOf(Object, REFLECTING),
    ...functionsOf(Reflect, /./),
    ...functionsOf(globalThis, /^(?:Function|eval)$/),
  ])
  return reflection.has(target)
}

function functionsOf(holder: object, names: RegExp): unknown[] {
  return Object.getOwnPropertyNames(holder).flatMap((name) => (names.test(name) ? Reflect.get(holder, name) : []))
}
