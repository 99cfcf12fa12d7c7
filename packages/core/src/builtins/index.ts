import { attributesFrom } from '../runtime/escape/attributes.js'
import type { Modifier } from '../runtime/program.js'
import { capfirst, lower, title, up, upper } from './case.js'
import { defaultIfFalse, defaultIfNone, pluralize, yesno } from './choices.js'
import { dateModifier } from './dates/dates.js'
import { json, urlencode } from './encodings.js'
import { escapeOnce, linebreaks, linebreaksbr, markSafe, striptags } from './html/html.js'
import { itemReader } from './lists/items.js'
import { length, listModifiers } from './lists/lists.js'
import { sortingModifiers } from './lists/sorting.js'
import { localNumberModifiers } from './numbers/local-numbers.js'
import { add, divisibleby, filesizeformat, floatformat } from './numbers/numbers.js'
import { cut, replace } from './text/replacing.js'
import { slugify, trim, truncatechars, truncatewords, wordcount } from './text/text.js'

export interface ModifierSettings {
  readonly locale?: string | undefined
  readonly timeZone?: string | undefined
  readonly urlSchemes: ReadonlySet<string>
  /** `repeat` is the most items that a modifier takes from one iterator. */
  readonly limits: { readonly repeat: number }
}

type Definition = readonly [modifier: Modifier, min: number, max: number]

/** Cheap to call: each `Intl` formatter is built on its first use. */
function definitions({ locale, timeZone, urlSchemes, limits }: ModifierSettings): [string, Definition][] {
  const { number, currency } = localNumberModifiers(locale)
  const itemsOf = itemReader(limits.repeat)
  const { first, join, last, reverse, slice } = listModifiers(itemsOf)
  const { dictsort, dictsortreversed, sort } = sortingModifiers(itemsOf)
  return Object.entries<Definition>({
    add: [add, 1, 1],
    attrs: [(value) => attributesFrom(value, urlSchemes), 0, 0],
    capfirst: [capfirst, 0, 0],
    currency: [currency, 1, 2],
    cut: [cut, 1, 1],
    date: [dateModifier(locale, timeZone), 0, 1],
    default: [defaultIfFalse, 1, 1],
    default_if_none: [defaultIfNone, 1, 1],
    dictsort: [dictsort, 1, 1],
    dictsortreversed: [dictsortreversed, 1, 1],
    divisibleby: [divisibleby, 1, 1],
    escape: [escapeOnce, 0, 0],
    filesizeformat: [filesizeformat, 0, 0],
    first: [first, 0, 0],
    floatformat: [floatformat, 0, 1],
    join: [join, 1, 1],
    json: [json, 0, 1],
    last: [last, 0, 0],
    length: [length, 0, 0],
    linebreaks: [linebreaks, 0, 0],
    linebreaksbr: [linebreaksbr, 0, 0],
    lower: [lower, 0, 0],
    number: [number, 0, 1],
    pluralize: [pluralize, 0, 1],
    replace: [replace, 2, 2],
    reverse: [reverse, 0, 0],
    safe: [markSafe, 0, 0],
    slice: [slice, 1, 1],
    slugify: [slugify, 0, 0],
    sort: [sort, 0, 0],
    striptags: [striptags, 0, 0],
    title: [title, 0, 0],
    trim: [trim, 0, 0],
    truncatechars: [truncatechars, 1, 1],
    truncatewords: [truncatewords, 1, 1],
    up: [up, 0, 1],
    upper: [upper, 0, 0],
    urlencode: [urlencode, 0, 1],
    wordcount: [wordcount, 0, 0],
    yesno: [yesno, 0, 1],
  })
}

export function builtinModifiers(settings: ModifierSettings): ReadonlyMap<string, Modifier> {
  return new Map(definitions(settings).map(([name, [modifier]]) => [name, modifier]))
}

/** How many arguments each built-in takes, not counting the value. */
export const ARITY: ReadonlyMap<string, readonly [min: number, max: number]> = new Map(
  definitions({ urlSchemes: new Set(), limits: { repeat: 0 } }).map(([name, [, min, max]]) => [name, [min, max]]),
)
