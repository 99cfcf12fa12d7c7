import { lazy } from '../memo.js'
import { capitalize, lower, title, upper } from './case.js'
import { orDefault } from './choices.js'
import { dump, urlencode } from './encodings.js'
import { batch, groupby, slice } from './grouping.js'
import { escapeOnce, forceescape, nl2br, striptags, trusted } from './html.js'
import { urlize } from './links.js'
import { first, join, last, length, list, random, reverse, sum } from './lists.js'
import { abs, float, int, round } from './numbers.js'
import { replace } from './replacing.js'
import { reject, rejectattr, select, selectattr } from './selecting.js'
import { dictsort, sort } from './sorting.js'
import { center, indent, trim } from './spacing.js'
import { tableOf } from './table.js'
import { string, truncate, wordcount } from './text.js'

export { nunjucksGlobals } from './globals.js'
export { nunjucksTests } from './tests.js'

export const nunjucksFilters = lazy(filterTable)

function filterTable() {
  return tableOf(
    {
      abs,
      batch,
      capitalize,
      center,
      d: orDefault,
      default: orDefault,
      e: escapeOnce,
      escape: escapeOnce,
      first,
      float,
      forceescape,
      indent,
      int,
      last,
      length,
      list,
      lower,
      nl2br,
      random,
      replace,
      reverse,
      round,
      safe: trusted,
      slice,
      string,
      striptags,
      title,
      trim,
      truncate,
      upper,
      urlize,
      wordcount,
    },
    { dictsort, dump, groupby, join, reject, rejectattr, select, selectattr, sort, sum, urlencode },
  )
}

/** For each filter that puts an argument into a safe string, which one that is. */
export const INSERTED_ARGUMENT: ReadonlyMap<string, number> = new Map([
  ['replace', 1],
  ['truncate', 2],
])

/** For each filter that takes keyword arguments, the names of its parameters after the value. */
export const KEYWORDS: ReadonlyMap<string, readonly string[]> = new Map([
  ['int', ['default', 'base']],
  ['sort', ['reverse', 'case_sensitive', 'attribute']],
])
