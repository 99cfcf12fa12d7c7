import { Fault } from '../../errors/errors.js'
import { isDate } from '../../realms.js'
import { isText, kindOf, ready, toText } from '../values/values.js'

/** The keys under which the drops of a name, and of a name with its arguments, are noted. */
export interface DropKeys {
  readonly name: string
  readonly entry: string
}

export function dropKeysOf([name, ...values]: readonly unknown[]): DropKeys {
  if (!isText(name)) throw new Fault('invalid-call', `a cache's name must be a string, not ${kindOf(ready(name))}`)
  const written = JSON.stringify(toText(name))
  return { name: written, entry: written + keyTextOf(values, 0) }
}

const DEEPEST_LIST = 8

/** No two values have the same text, so `1` and `"1"` have an entry each. */
function keyTextOf(value: unknown, depth: number): string {
  if (isText(value)) return JSON.stringify(toText(value))
  if (value === null || typeof value === 'boolean' || (typeof value === 'number' && !Number.isNaN(value)))
    return `${value}`
  if (typeof value === 'bigint') return `${value}n`
  if (isDate(value) && !Number.isNaN(value.getTime())) return `@${value.getTime()}`
  if (Array.isArray(value) && depth < DEEPEST_LIST)
    return `[${Array.from(value, (item) => keyTextOf(item, depth + 1)).join()}]`
  const kind = Number.isNaN(value) ? 'NaN' : isDate(value) ? 'an invalid date' : kindOf(ready(value))
  const fix = value === undefined ? 'if it may be missing, put "?? None" after it' : 'give its id, or a string'
  throw new Fault('invalid-call', `${kind} cannot be part of a cache's key; ${fix}`)
}

/** `node:crypto` takes several milliseconds to load, which only an app that caches should spend. */
export function digestOf(text: string): string {
  // UTF-8 would spell all lone surrogates alike.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text, 'utf16le').digest('base64url')
}
