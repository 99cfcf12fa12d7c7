import { type Builtin, builtin } from './builtin.js'
import { capfirst, lower, title, up, upper } from './case.js'
import { defaultIfFalse, defaultIfNone, pluralize, yesno } from './choices.js'
import { date } from './dates/dates.js'
import { timeago } from './dates/timeago.js'
import { json, urlencode } from './encodings.js'
import { classes } from './html/classes.js'
import { attrs, escapeOnce, linebreaks, linebreaksbr, markSafe, striptags } from './html/html.js'
import { urlize } from './html/urlize.js'
import { first, join, last, length, reverse, slice } from './lists/lists.js'
import { batch, groupby, map, sum, unique, where } from './lists/rows.js'
import { dictsort, dictsortreversed, max, min, sort } from './lists/sorting.js'
import { lazy } from './memo.js'
import { abs, float, int, round } from './numbers/conversions.js'
import { currency, number } from './numbers/local-numbers.js'
import { add, divisibleby, filesizeformat, floatformat } from './numbers/numbers.js'
import type { Implementations } from './signatures.js'
import { indent } from './text/indent.js'
import { cut, replace, split } from './text/replacing.js'
import { slugify, trim, truncatechars, truncatewords, wordcount } from './text/text.js'

const YIELDING = { yields: true }
const BY_KEY = { ...YIELDING, readsWhole: true, takesKey: true }

export const builtinModifiers = lazy(modifierTable)

function modifierTable(): ReadonlyMap<string, Builtin> {
  return new Map(
    Object.entries({
      abs: builtin(abs, 0, 0, YIELDING),
      add: builtin(add, 1),
      attrs: builtin(attrs, 0, 0, { readsWhole: true }),
      batch: builtin(batch, 1, 2, YIELDING),
      capfirst: builtin(capfirst),
      classes: builtin(classes, 0, 1, { ...YIELDING, readsWhole: true }),
      currency: builtin(currency, 1, 2),
      cut: builtin(cut, 1),
      date: builtin(date, 0, 1),
      default: builtin(defaultIfFalse, 1, 1, { takesMissing: true }),
      default_if_none: builtin(defaultIfNone, 1, 1, { takesMissing: true }),
      dictsort: builtin(dictsort, 1, 1, { readsWhole: true, takesKey: true }),
      dictsortreversed: builtin(dictsortreversed, 1, 1, { readsWhole: true, takesKey: true }),
      divisibleby: builtin(divisibleby, 1),
      escape: builtin(escapeOnce),
      filesizeformat: builtin(filesizeformat),
      first: builtin(first),
      float: builtin(float, 0, 1, YIELDING),
      floatformat: builtin(floatformat, 0, 1),
      groupby: builtin(groupby, 1, 1, BY_KEY),
      indent: builtin(indent, 0, 3, YIELDING),
      int: builtin(int, 0, 1, YIELDING),
      join: builtin(join, 1, 1, { readsWhole: true }),
      json: builtin(json, 0, 1, { readsWhole: true }),
      last: builtin(last),
      length: builtin(length),
      linebreaks: builtin(linebreaks),
      linebreaksbr: builtin(linebreaksbr),
      lower: builtin(lower),
      map: builtin(map, 1, 1, BY_KEY),
      max: builtin(max, 0, 1, BY_KEY),
      min: builtin(min, 0, 1, BY_KEY),
      number: builtin(number, 0, 1),
      pluralize: builtin(pluralize, 0, 1),
      replace: builtin(replace, 2),
      reverse: builtin(reverse),
      round: builtin(round, 0, 2, YIELDING),
      safe: builtin(markSafe),
      slice: builtin(slice, 1),
      slugify: builtin(slugify),
      sort: builtin(sort, 0, 0, { readsWhole: true }),
      split: builtin(split, 0, 1, YIELDING),
      striptags: builtin(striptags),
      sum: builtin(sum, 0, 1, BY_KEY),
      timeago: builtin(timeago, 0, 1, YIELDING),
      title: builtin(title),
      trim: builtin(trim),
      truncatechars: builtin(truncatechars, 1),
      truncatewords: builtin(truncatewords, 1),
      unique: builtin(unique, 0, 1, BY_KEY),
      up: builtin(up, 0, 1),
      upper: builtin(upper),
      urlencode: builtin(urlencode, 0, 1, { readsWhole: true }),
      urlize: builtin(urlize, 0, 3, YIELDING),
      where: builtin(where, 1, 2, BY_KEY),
      wordcount: builtin(wordcount),
      yesno: builtin(yesno, 0, 1, { takesMissing: true }),
    } satisfies Implementations),
  )
}
