import { isDate, isMap, isSet } from '../../realms.js'
import { isBlank } from './instances.js'
import { isOwn, isPlainObject, ready } from './values.js'

export function truthy(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? hasContent(value) : Boolean(value)
}

function hasContent(value: object): boolean {
  if (Array.isArray(value)) return value.length > 0
  if (isMap(ready(value)) || isSet(value)) return (value as Set<unknown>).size > 0
  // Reading a property is much cheaper than asking for the prototype.
  if (value.constructor !== Object && !isPlainObject(value)) return isDate(value) || !isBlank(value)
  for (const key in value) if (isOwn.call(value, key)) return true
  return Symbol.iterator in value || Symbol.asyncIterator in value
}
