import { type Builtin, builtin } from './builtin.js'
import { capfirst, lower, title, up, upper } from './case.js'
import { defaultIfFalse, defaultIfNone, pluralize, yesno } from './choices.js'
import { date } from './dates/dates.js'
import { json, urlencode } from './encodings.js'
import { attrs, escapeOnce, linebreaks, linebreaksbr, markSafe, striptags } from './html/html.js'
import { first, join, last, length, reverse, slice } from './lists/lists.js'
import { dictsort, dictsortreversed, sort } from './lists/sorting.js'
import { currency, number } from './numbers/local-numbers.js'
import { add, divisibleby, filesizeformat, floatformat } from './numbers/numbers.js'
import { cut, replace } from './text/replacing.js'
import { slugify, trim, truncatechars, truncatewords, wordcount } from './text/text.js'

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    add: builtin(add, 1),
    attrs: builtin(attrs, 0, 0, { readsWhole: true }),
    capfirst: builtin(capfirst),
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
    floatformat: builtin(floatformat, 0, 1),
    join: builtin(join, 1, 1, { readsWhole: true }),
    json: builtin(json, 0, 1, { readsWhole: true }),
    last: builtin(last),
    length: builtin(length),
    linebreaks: builtin(linebreaks),
    linebreaksbr: builtin(linebreaksbr),
    lower: builtin(lower),
    number: builtin(number, 0, 1),
    pluralize: builtin(pluralize, 0, 1),
    replace: builtin(replace, 2),
    reverse: builtin(reverse),
    safe: builtin(markSafe),
    slice: builtin(slice, 1),
    slugify: builtin(slugify),
    sort: builtin(sort, 0, 0, { readsWhole: true }),
    striptags: builtin(striptags),
    title: builtin(title),
    trim: builtin(trim),
    truncatechars: builtin(truncatechars, 1),
    truncatewords: builtin(truncatewords, 1),
    up: builtin(up, 0, 1),
    upper: builtin(upper),
    urlencode: builtin(urlencode, 0, 1, { readsWhole: true }),
    wordcount: builtin(wordcount),
    yesno: builtin(yesno, 0, 1, { takesMissing: true }),
  }),
)
