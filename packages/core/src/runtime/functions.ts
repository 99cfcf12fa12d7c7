import { applied, type Callable } from './calls.js'
import type { Render } from './render.js'
import { changesDocument } from './values/instances.js'
import { isMarkedAltersData } from './values/lookup.js'
import { isReflection } from './values/reach.js'

/*
 * A path calls the functions that it meets. These are the ones that it leaves as values, since they cannot be meant for
 * a call with no arguments.
 */

const passed = new WeakSet<object>()

export function isPassed(target: object): boolean {
  return passed.has(target)
}

export function isClass(target: object): boolean {
  return Object.hasOwn(target, 'prototype') && /^class\b/.test(Function.prototype.toString.call(target))
}

/** Whether `key` is one of a function's own constants or methods, as in `Number.EPSILON`. */
export function hasStatic(target: object, key: string): boolean {
  if (key === 'name' || key === 'length' || !Object.hasOwn(target, key)) return false
  return (target as Callable).length > 0 && !isMarkedAltersData(target)
}

/**
 * A function that needs arguments, as a value to hand on. Whoever calls it, it keeps its `this` and meets the checks of
 * any call. Nothing, for one that needs none or that a template may not call.
 */
export function passedOn(render: Render, target: object, owner: unknown, name: string): object | undefined {
  if ((target as Callable).length === 0 || isMarkedAltersData(target) || isReflection(target)) return undefined
  if (owner !== undefined && owner !== null && changesDocument(owner, name)) return undefined
  const bound = new Proxy(target, { apply: (_, __, args) => applied(render, target, owner, name, args) })
  passed.add(bound)
  return bound
}
