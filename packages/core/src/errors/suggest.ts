import { errorAt, quote, type TemplateError, wholeFile } from './errors.js'

const MOST_CANDIDATES = 2000
const LONGEST_NAME = 64

/** What other engines call things that have another name here. */
const HABITS = new Map(
  Object.entries({
    elseif: 'elif',
    elsif: 'elif',
    each: 'for',
    raw: 'verbatim',
    assign: 'set',
    loop: 'forloop',
    index: 'counter',
    index0: 'counter0',
    dump: 'json',
    tojson: 'json',
    truncate: 'truncatechars',
    capitalize: 'capfirst',
    toFixed: 'floatformat',
    nl2br: 'linebreaksbr',
    views: 'root',
    filters: 'libraries',
    helpers: 'libraries',
  }),
)

/** `; did you mean "user"?` when a candidate is close to `name`, and otherwise nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const habit = HABITS.get(name)
  if (name.length > LONGEST_NAME) return ''
  let best: string | undefined
  let bound = Math.min(Math.floor((name.length + 1) / 3), 3) + 1
  let seen = 0
  for (const candidate of candidates) {
    if (++seen > MOST_CANDIDATES) break
    if (candidate === habit) return `; did you mean ${quote(habit)}?`
    if (candidate === name || Math.abs(candidate.length - name.length) >= bound) continue
    const cost = distance(name.toLowerCase(), candidate.toLowerCase())
    if (cost < bound) [best, bound] = [candidate, cost]
  }
  return best === undefined ? '' : `; did you mean ${quote(best)}?`
}

/** Edit distance in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  const cell = (row: number[], j: number) => row[j] ?? Infinity
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(older, j - 2) + 1 : Infinity
      const replace = cell(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      row.push(Math.min(cell(previous, j) + 1, cell(row, j - 1) + 1, replace, swap))
    }
    older = previous
    previous = row
  }
  return cell(previous, b.length)
}

export function noSuchBlock(template: string, block: string, blocks: Iterable<string>): TemplateError {
  return errorAt(wholeFile(template), 'no-such-block', `no block ${quote(block)}${didYouMean(block, blocks)}`)
}
