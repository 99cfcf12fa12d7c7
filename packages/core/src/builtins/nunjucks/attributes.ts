import { Fault, quote } from '../../errors/errors.js'
import { MISSING, property } from '../../runtime/values/lookup.js'
import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { ready } from '../../runtime/values/values.js'
import { isNothing, stringOf } from './conversions.js'

/** A value as Nunjucks's filters see it, for which a safe string is an object with `val` and `length`. */
export function exposed(value: unknown): unknown {
  if (!(value instanceof Markup)) return unwrapped(ready(value))
  const val = value.toString()
  return { val, length: val.length }
}

/** What a template may see under `key`, or `MISSING`. A function is given as it is. */
export function find(owner: NonNullable<unknown>, key: string): unknown {
  return property(exposed(owner) as NonNullable<unknown>, key)
}

export function attributeOf(filter: string, owner: unknown, key: string): unknown {
  if (isNothing(owner)) throw new Fault('invalid-call', `"${filter}" cannot read ${quote(key)} of ${owner}`)
  const value = find(owner, key)
  return value === MISSING ? undefined : value
}

/** Reads one attribute of each item. A dot is part of its name. */
export function attributeReader(filter: string, attribute: unknown): (item: unknown) => unknown {
  const key = stringOf(attribute)
  return (item) => attributeOf(filter, item, key)
}

/** Follows a dotted path from each item. With no path, it gives the item. */
export function pathReader(filter: string, path: unknown): (item: unknown) => unknown {
  const given = unwrapped(path)
  if (typeof given === 'function') {
    throw new Fault('invalid-call', `"${filter}" takes the name of an attribute, and was given a function`)
  }
  const keys = !given ? [] : typeof given === 'string' ? given.split('.') : [stringOf(given)]
  return (item) => {
    let value = item
    for (const key of keys) {
      if (isNothing(value)) return attributeOf(filter, value, key)
      value = find(value, key)
      if (value === MISSING) return undefined
    }
    return value
  }
}
