import type { Span } from '../../errors/source.js'
import type { Scanner } from './scanner.js'

/** One token of TypeScript. A string or a comment is one, and so is `=>`, whose `>` closes nothing. */
export const TYPE_TOKEN =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|\/\*.*?\*\/|\/\/[^\n]*|=>|(?:[\w$]|[^\0-\x7f\s])+|\S/suy
const ENDS_A_TYPE = /[,;)\]}>]|=(?!>)/y
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }))

/** Finds where a type ends. Rendering needs no more of it than that, and TypeScript judges the rest. */
export function skipType(scanner: Scanner): Span {
  const start = scanner.next
  const closers: string[] = []
  let openConditions = 0
  let end = start
  while (!scanner.done) {
    const closer = closers.at(-1)
    if (closer === undefined) {
      if (scanner.seesMatch(ENDS_A_TYPE)) break
      if (scanner.sees('?')) openConditions++
      if (scanner.sees(':') && openConditions-- === 0) scanner.fail('"," between this name and the type before it')
    } else if (scanner.seesMatch(/[)\]}>]/y) && !scanner.sees(closer)) break
    const tokenStart = scanner.next
    const token = scanner.match(TYPE_TOKEN) as string
    if (token === closer) closers.pop()
    else if (CLOSERS.has(token)) closers.push(CLOSERS.get(token) as string)
    if (!/^\/[/*]/.test(token)) end = tokenStart + token.length
  }
  if (closers.length > 0) scanner.fail(`"${closers.at(-1)}"`)
  return end > start ? scanner.spanFrom(start, end) : scanner.fail('a type')
}
