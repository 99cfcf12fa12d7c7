import { quote } from '../../errors/errors.js'
import { isText, toText } from '../values/values.js'
import { refuse } from './refusal.js'
import { toJson } from './script.js'
import { styleDeclarations } from './style.js'
import { isAllowedUrl } from './url.js'
import { attributeKind, isHarmlessName } from './vocabulary.js'

/*
 * Alpine and Vue act on the keys of the object in `x-data` and in a bare `x-bind` or `v-bind`, so JSON is not inert
 * there. Each check gives its value back, to be escaped as in any script.
 */

/** The keys of `x-data` whose values Alpine evaluates. */
export const HOOKS = ['init', 'destroy']
/** Vue sets these as properties of the element, or picks the element by them. */
const LIVE_PROPERTIES = ['innerhtml', 'outerhtml', 'protocol', 'is']

/** For a value that may become the scope, or be spread into it. */
export function scopeObject(value: unknown): unknown {
  const json = jsonOf(value)
  if (!/init|destroy|\\u00[67]/.test(json)) return value
  for (const [key, held] of entriesIn(json)) if (HOOKS.includes(key) && mayBeCode(held)) refuseHook(key)
  return value
}

export function scopeKey(value: unknown): unknown {
  const key = toText(value)
  return HOOKS.includes(key) ? refuseHook(key) : value
}

/** For a piece of a key whose other pieces do not rule a hook out. */
export function scopeKeyPart(value: unknown): unknown {
  const part = toText(value)
  const hook = HOOKS.find((name) => part !== '' && name.includes(part))
  return hook ? refuseHook(hook) : value
}

/** For the value of a key that Alpine evaluates. */
export function notEvaluated(value: unknown): unknown {
  if (!mayBeCode(value)) return value
  return refuse("Alpine would run this key's value as code; write a function here, and print the value in that")
}

/** For a value that may become the attributes of an element, or be spread among them. */
export function boundObject(value: unknown, schemes: ReadonlySet<string>): unknown {
  for (const [name, held] of entriesIn(jsonOf(value))) if (!isHarmlessBinding(name, held, schemes)) refuseBinding(name)
  return value
}

export function boundKey(value: unknown): unknown {
  const name = toText(value)
  return isPlainName(name.toLowerCase()) ? value : refuseBinding(name)
}

function isHarmlessBinding(name: string, value: unknown, schemes: ReadonlySet<string>): boolean {
  if (isPlainName(name.toLowerCase())) return true
  switch (attributeKind(name.toLowerCase(), true)) {
    case 'animation':
    case 'resource':
      return toText(value)
        .split(';')
        .every((url) => isAllowedUrl(url, schemes, false))
    case 'style':
      return [value]
        .flat()
        .flatMap((style) => (typeof style === 'object' ? Object.values(style ?? {}) : style))
        .every((text) => typeof text !== 'object' && styleDeclarations(text) === toText(text))
    default:
      return false
  }
}

export function isPlainName(name: string): boolean {
  return isHarmlessName(name) && attributeKind(name, true) === 'plain' && !LIVE_PROPERTIES.includes(name)
}

/** A string counts as the JSON in it, since templates hand such strings to `JSON.parse`. */
function jsonOf(value: unknown): string {
  return isText(value) ? toText(value) : toJson(value)
}

function entriesIn(json: string): [string, unknown][] {
  if (!/^\s*["{]/.test(json)) return []
  let parsed: unknown
  try {
    parsed = JSON.parse(json)
  } catch {
    return []
  }
  return typeof parsed === 'string' ? entriesIn(parsed) : withInherited(parsed)
}

/** `Object.assign` would make a `__proto__` key the prototype, and Alpine looks there too. */
function withInherited(object: unknown): [string, unknown][] {
  if (typeof object !== 'object' || object === null) return []
  return Object.entries(object).flatMap((entry) => (entry[0] === '__proto__' ? withInherited(entry[1]) : [entry]))
}

function mayBeCode(value: unknown): boolean {
  return Boolean(value) && typeof value !== 'number' && typeof value !== 'boolean'
}

function refuseHook(key: string): never {
  refuse(`Alpine would run ${quote(key)} in x-data as code; put the data under a key of your own, as in { item: … }`)
}

export function refuseBinding(name: string): never {
  refuse(`a value cannot bind ${quote(name)} in this way; write that attribute in the template`)
}
