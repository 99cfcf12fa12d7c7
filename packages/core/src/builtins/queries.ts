import { Fault } from '../errors/errors.js'
import { isMap, isSearchParams, isSet } from '../realms.js'
import { contentsOf, isInstance, meaningOf } from '../runtime/values/instances.js'
import { checkRepetition } from '../runtime/values/sizes.js'
import { isPlainObject, isText, ready, toText } from '../runtime/values/values.js'
import { wrongValue } from './arguments.js'

/** A parameter with no value is not written. It is kept so that a replacement of that name takes its position. */
export interface Parameter {
  readonly name: string
  readonly value: string | undefined
}

type Entries = Iterable<readonly [unknown, unknown]>

/** A list's or object's name is repeated for each value in it, so a long name would multiply the query's size. */
const LONGEST_SHARED_NAME = 500
const URL_START = /^(?:\/|https?:\/\/)/i

/** The names and values of what can be a query, or `undefined` for what is one value. */
export function entriesOf(value: unknown): Entries | undefined {
  if (typeof value !== 'object') return undefined
  if (isMap(ready(value)) || isSearchParams(value)) return value as Entries
  if (isPlainObject(value)) return Object.entries(value)
  if (!isInstance(value)) return undefined
  // An instance with a text of its own, such as a URL, is that text. A document's is only for debugging.
  const { kind } = meaningOf(value)
  const isRecord = kind === 'document' || (kind === 'instance' && toText(value).startsWith('[object '))
  const contents = isRecord ? contentsOf(value) : undefined
  if (contents === undefined || Array.isArray(contents)) return undefined
  return Symbol.iterator in contents ? undefined : Object.entries(contents)
}

/** A list repeats its name, and an object nests in brackets, as the `qs` parser behind Express reads them. */
export function parametersOf(entries: Entries): Parameter[] {
  const parameters: Parameter[] = []
  for (const [key, value] of entries) addParameters(toText(key), value, parameters)
  return parameters
}

function addParameters(name: string, value: unknown, into: Parameter[]): void {
  if (typeof value === 'object') checkRepetition(value)
  flatten(name, value, into)
}

function flatten(name: string, value: unknown, into: Parameter[]): void {
  const parts = partsOf(name, value)
  if (!parts) {
    into.push({ name, value: value === null || value === undefined ? undefined : toText(value) })
    return
  }
  if (name.length > LONGEST_SHARED_NAME) {
    throw new Fault(
      'limit',
      `"urlencode" nests lists and objects only under names of up to ${LONGEST_SHARED_NAME} characters`,
    )
  }
  for (const [innerName, inner] of parts) flatten(innerName, inner, into)
}

function partsOf(name: string, value: unknown): (readonly [string, unknown])[] | undefined {
  if (!Array.isArray(value) && !isSet(value)) {
    const entries = entriesOf(value)
    return entries && Array.from(entries, ([key, inner]) => [`${name}[${toText(key)}]`, inner])
  }
  const items = [...value]
  const isNumbered = items.some((item) => Array.isArray(item) || isSet(item) || entriesOf(item))
  return items.map((item, index) => [isNumbered ? `${name}[${index}]` : name, item])
}

export function parametersToChange(query: unknown): Parameter[] {
  if (query === null || query === undefined) return []
  if (isText(query) && URL_START.test(toText(query))) {
    throw new Fault(
      'invalid-call',
      '"urlencode" replaces parameters in a query, and was given a URL; pass what follows its "?"',
    )
  }
  const entries = isText(query) ? new URLSearchParams(toText(query)) : entriesOf(query)
  if (!entries) throw wrongValue('urlencode', 'an object, a Map, URLSearchParams or a query string', query)
  return parametersOf(entries)
}

/** Each change stands where its name first did, or else at the end. It also replaces what is nested under the name. */
export function replaced(parameters: readonly Parameter[], changes: Entries): Parameter[] {
  const pending = new Map<string, Parameter[]>()
  for (const [key, value] of changes) {
    const name = toText(key)
    const written = pending.get(name) ?? []
    addParameters(name, value, written)
    pending.set(name, written)
  }
  const kept = parameters.flatMap((parameter) => {
    const name = changedName(parameter.name, pending)
    if (name === undefined) return parameter
    const written = pending.get(name) ?? []
    pending.set(name, [])
    return written
  })
  return kept.concat([...pending.values()].flat())
}

function changedName(name: string, changes: ReadonlyMap<string, unknown>): string | undefined {
  for (let end = name.indexOf('['); end !== -1 && end <= LONGEST_SHARED_NAME; end = name.indexOf('[', end + 1)) {
    if (changes.has(name.slice(0, end))) return name.slice(0, end)
  }
  return changes.has(name) ? name : undefined
}
