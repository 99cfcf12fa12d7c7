import { asBrowserReads } from '../url.js'
import { plainSchemeOf } from './url.js'

/*
 * A print may join the author's strings with values, as `"remove('" + id + "')"` does. Its pattern is that text with
 * a zero for each value.
 */

const STRING = /'[^'\\\n\r]*'|"[^"\\\n\r]*"/g
const NUMBER = /-?\d+(?:\.\d+)?/g
/** With a comment, a regular expression or any other string, a quote may not mean what it seems to. */
const HIDES_QUOTES = /[/<`\\'"]|-->/

/** Whether code differs from a pattern only in its numbers and in the content of its strings. */
export function isCodeOf(patterns: readonly string[], code: string): boolean {
  return patterns.some(
    (pattern) => !HIDES_QUOTES.test(pattern.replace(STRING, '')) && withoutData(pattern) === withoutData(code),
  )
}

/** Whether the author has chosen a URL's scheme, and the values only its address. */
export function hasSchemeOf(patterns: readonly string[], url: string): boolean {
  return patterns.some((pattern) => {
    const scheme = plainSchemeOf(pattern)
    return scheme !== undefined && scheme === plainSchemeOf(asBrowserReads(url))
  })
}

function withoutData(code: string): string {
  return code.replace(STRING, "''").replace(NUMBER, '0')
}
