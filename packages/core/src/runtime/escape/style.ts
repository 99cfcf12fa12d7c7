import { toText } from '../values/values.js'

// A simple quoted name or a " * " in calc() is matched whole, so that it passes. A last slash could open a comment.
const UNSAFE_IN_VALUE = /"[\p{L}\p{N} _-]*"|'[\p{L}\p{N} _-]*'| \* |[\p{Cc}"'\\;{}[\]<>&@!*]|\/$/gu
const UNSAFE_IN_STRING = /[\p{Cc}"'\\<>&]/gu
const UNSAFE_IN_URL = /[\p{Cc}"'\\<>&() ]/gu
const LOADS_OR_RUNS = /(?:url|src|image|image-set|expression)\s*\(/i

/** Where a value goes. What is not plain is escaped into a name, which makes the declaration void and nothing more. */
export function styleValue(value: unknown): string {
  const text = toText(value).replace(UNSAFE_IN_VALUE, (found) => (found.length > 1 ? found : hexEscape(found)))
  return isBalanced(text) && !LOADS_OR_RUNS.test(text) ? text : text.replace(/[()]/g, hexEscape)
}

export function styleString(value: unknown): string {
  return toText(value).replace(UNSAFE_IN_STRING, hexEscape)
}

export function styleComment(value: unknown): string {
  return styleString(value).replace(/[*/]/g, hexEscape)
}

/** For `url()` without quotes. */
export function styleUrl(value: unknown): string {
  return toText(value).replace(UNSAFE_IN_URL, hexEscape)
}

/** A parenthesis near the start fails too: it could complete a `url` begun by the print before. */
function isBalanced(text: string): boolean {
  let depth = 0
  for (const character of text) {
    if (character === '(') depth++
    else if (character === ')' && --depth < 0) return false
  }
  return depth === 0 && !/^[a-z-]{0,2}\(/i.test(text)
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `
}
