type Replacer = (found: string, ...groups: string[]) => string

/** Up to this many matches, what V8 keeps for each of them is a few megabytes in all. */
export const MANY = 1 << 16

/**
 * `text.replace` for a global `pattern` and a text that may be huge. V8 would hold a record of every match at once,
 * which takes many times the result's memory, and running out of that ends the process.
 */
export function replaceEach(text: string, pattern: RegExp, replacer: Replacer): string {
  if (text.length <= MANY) return text.replace(pattern, replacer)
  let replaced = ''
  let pending: string[] = []
  let from = 0
  for (const match of text.matchAll(pattern)) {
    pending.push(text.slice(from, match.index), replacer(...(match as unknown as [string])))
    from = match.index + match[0].length
    if (pending.length < MANY) continue
    replaced += pending.join('')
    pending = []
  }
  return replaced + pending.join('') + text.slice(from)
}
