import { Pattern } from '../pattern.js'
import { toText } from '../values/values.js'
import { readableText } from './references.js'
import { replaceEach } from './replace-each.js'

// The first group passes: a simple quoted name, or a last `!important`. `/*` must not form, also across a value's edge.
const UNSAFE_IN_VALUE = new Pattern(
  String.raw`("[\p{L}\p{N} _-]*"|'[\p{L}\p{N} _-]*'|! *important *$)|[\p{Cc}"'\\;{}[\]<>&@!]|(?<=^|\/)\*|\/$`,
  'giu',
)
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNSAFE_IN_STRING = /[\0-\x1f\x7f-\x9f"'\\<>&]/gu
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNSAFE_IN_URL = /[\0-\x1f\x7f-\x9f"'\\<>&() ]/gu
const UNSAFE_IN_NAME = /[^\w\u00a0-\u{10ffff}-]/gu
export const LOADS_OR_RUNS = /(?:url|src|image|image-set|expression)\s*\(/i
const ESCAPED_COMPARISON = /(?<=[\w ])\\(3[ce]) (?=[\d .=])/g

/** Where a value goes. What is not plain is escaped into a name, which makes the declaration void and nothing more. */
export function styleValue(value: unknown): string {
  const given = toText(value)
  const text = replaceEach(given, UNSAFE_IN_VALUE.for(given), (found, plain?: string) => plain ?? hexEscape(found))
  return isBalanced(text) && !LOADS_OR_RUNS.test(text) ? text : withoutCalls(text)
}

/** Where a declaration begins, and a value may hold several. */
export function styleDeclarations(value: unknown): string {
  return replaceEach(toText(value), /[^\t\n\r ;](?:[^;]*[^\t\n\r ;])?/g, (declaration) => styleValue(declaration))
}

/** After `@media` and its kin, where `(width >= 600px)` is plain. */
export function styleCondition(value: unknown): string {
  return replaceEach(styleValue(value), ESCAPED_COMPARISON, (_, code) => (code === '3c' ? '<' : '>'))
}

/** In a selector, to which a comma would add another. */
export function styleSelector(value: unknown): string {
  return replaceEach(styleValue(value), /\([^()]*\)|,/g, (found) => (found === ',' ? hexEscape(found) : found))
}

/** In the name of a class, an id or an element. */
export function styleName(value: unknown): string {
  return replaceEach(toText(value), UNSAFE_IN_NAME, hexEscape)
}

/** Keeps an escaped value from completing a `url(` that the text or the print before it began. */
export function detachedCall(escaped: string): string {
  return /^[a-z-]{0,2}\(/i.test(escaped) ? withoutCalls(escaped) : escaped
}

export function styleString(value: unknown): string {
  return replaceEach(readableText(value), UNSAFE_IN_STRING, hexEscape)
}

export function styleComment(value: unknown): string {
  return replaceEach(styleString(value), /[*/]/g, hexEscape)
}

/** For `url()` without quotes. */
export function styleUrl(value: unknown): string {
  return replaceEach(toText(value), UNSAFE_IN_URL, hexEscape)
}

/** Whether each bracket is closed, and by one of its own kind. */
export function isBalanced(text: string): boolean {
  const expected: string[] = []
  for (const character of text) {
    const kind = '([{'.indexOf(character)
    if (kind !== -1) expected.push(')]}'.charAt(kind))
    else if (')]}'.includes(character) && expected.pop() !== character) return false
  }
  return expected.length === 0
}

function withoutCalls(text: string): string {
  return replaceEach(text, /[()]/g, hexEscape)
}

export function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `
}
