import { Pattern } from '../pattern.js'
import { isText, toText } from '../values/values.js'
import { refuse } from './refusal.js'

/*
 * Where a print touches the author's code, the two must not fuse into another token, unless a name is meant.
 */

const NAME_START = new Pattern(String.raw`^[\p{ID_Start}$_]`, 'u')
const NAME_PART = new Pattern(String.raw`^[\p{ID_Continue}$]*$`, 'u')

/** For a whole name, as in `form.{= id =}` or `var {= id =}`. */
export function scriptName(value: unknown): string {
  const name = scriptNamePart(value)
  return NAME_START.test(name) ? name : refuseName()
}

/** For the rest of a name, as in `chart_{= id =}`. */
export function scriptNamePart(value: unknown): string {
  const text = toText(value)
  return (isText(value) || text !== '') && NAME_PART.test(text) ? text : refuseName()
}

/** For a piece of what may be a name or a number, as in `1.{= n =}` or `{= n =}e3`. */
export function scriptWord(value: unknown): string {
  return Number.isFinite(value) ? `${value}` : scriptNamePart(value)
}

function refuseName(): never {
  refuse('this value is part of a name in a script, so it must be a plain name; to read any key, write object[…]')
}

/** Keeps a negative number from making `--` with the author's minus. */
export function afterMinus(code: string): string {
  return code.startsWith('-') ? ` ${code}` : code
}

export function afterKeyword(code: string): string {
  return /^\w/.test(code) ? ` ${code}` : code
}

export function beforeKeyword(code: string): string {
  return /\w$/.test(code) ? `${code} ` : code
}

/** Before a dot, which would be an integer's decimal point. */
export function beforeDot(code: string): string {
  return /^\d+$/.test(code) ? `${code} ` : code
}

/** Before an operator that binds more tightly than a number's sign. */
export function withItsSign(code: string): string {
  return code.startsWith('-') ? `(${code})` : code
}
