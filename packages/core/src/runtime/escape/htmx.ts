import { Trusted } from '../values/markup.js'
import { refuse } from './refusal.js'
import { replaceEach } from './replace-each.js'
import { unicodeEscape } from './script.js'
import { urlText } from './url.js'

/** Quotes, braces and backslashes count too: htmx 4 decodes JSON in a trigger, which could spell a bracket. */
const MAY_MAKE_FILTER = /[[\]{}"'\\]/
/** The settings whose values htmx neither runs, requests nor puts in the page. */
const HARMLESS_KEY =
  /(?<=^|[\s,{])(["']?)(?:swap|target|select|selectOOB|push|replace|transition|timeout|credentials|cache|redirect|validate)\1\s*:/g

/** Follows `attribute` at the start of `hx-confirm`. An invisible word joiner keeps the value from making a `js:`. */
export function notCode(escaped: string): string {
  return /^(?:js|javascript)$|^j?a?v?a?s?c?r?i?p?t?:/.test(escaped) ? `\u2060${escaped}` : escaped
}

/** Where a trigger begins. Those that are the template's `own` pass. */
export function triggers(value: unknown, own?: readonly unknown[]): unknown {
  if (value instanceof Trusted || own?.includes(value) || !MAY_MAKE_FILTER.test(urlText(value))) return value
  return refuse('in a trigger, a value cannot hold brackets, quotes or backslashes; write the filter in the template')
}

/** Inside a trigger, as in `delay:{= n =}ms`. */
export function triggerPart(value: unknown, own?: readonly unknown[]): unknown {
  if (value instanceof Trusted || own?.includes(value) || !urlText(triggers(value)).includes(',')) return value
  return refuse('inside a trigger, a value cannot hold a comma; write the other trigger in the template')
}

/** Follows `scriptString` in a trigger's filter, whose ends htmx 4 finds without regard to strings. */
export function filterString(escaped: string): string {
  return replaceEach(escaped, /[[\]]/g, unicodeEscape)
}

export function filterValue(code: string): string {
  return replaceEach(code, /"(?:\\.|[^"\\])*"/g, filterString)
}

/** For `hx-config`, `hx-boost` and `hx-status`. */
export function htmxSettings(value: unknown): unknown {
  if (value instanceof Trusted || !/[:<\\]/.test(urlText(value).replace(HARMLESS_KEY, ''))) return value
  return refuse(
    'a value can give htmx only such settings as swap, target and timeout; write the others in the template',
  )
}
