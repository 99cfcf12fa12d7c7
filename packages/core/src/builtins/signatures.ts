import type { AtPath, Html, IsUnknown, ItemKey, ItemOf, List, Nothing, Scalar, Text, Truthy, Unknown } from './kinds.js'

/** A number, or one written as text. */
type Count = number | bigint | string
type Piece = Text | number | Nothing
type Key = string | number
/** Markup stays markup. */
type Like<Value> = [Value] extends [Exclude<Text, string>] ? Html : string
type Reshaped<Value> = Value extends Text ? Like<Value> : ItemOf<Value>[]

/** Named arguments arrive as one last object, which may stand in any position. */
type Indent = { width?: Count; first?: unknown; blank?: unknown }
type Method = 'common' | 'ceil' | 'floor'
type Round = { precision?: Count; method?: Method }
type Urlize = { length?: Count | Nothing; target?: string | Nothing; rel?: string | Nothing }
type Fallback<Given> = Given extends { default: infer Value } ? Value : Given

/** The items that `where` lets through. Where the types would leave none, they are not believed. */
type Kept<Item, By, Wanted> =
  IsUnknown<Item | Wanted> extends true
    ? Item
    : [Passing<Item, By, Wanted>] extends [never]
      ? Item
      : Passing<Item, By, Wanted>
type Passing<Item, By, Wanted> = Item extends Nothing
  ? [Wanted] extends [never]
    ? never
    : Item
  : By extends `${infer First}.${infer Rest}`
    ? First extends keyof Item
      ? Item & Record<First, Kept<Item[First], Rest, Wanted>>
      : Item
    : By extends keyof Item
      ? [Wanted] extends [never]
        ? [Truthy<Item[By]>] extends [never]
          ? never
          : Item & Record<By, Truthy<Item[By]>>
        : [Item[By] | Wanted] extends [string] | [boolean]
          ? [Item[By] & Wanted] extends [never]
            ? never
            : Item
          : Item
      : Item

type Sorting = <Value, const By extends Key>(value: List<Value>, key: ItemKey<Value, By>) => ItemOf<Value>[]
type Extreme = <Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>) => ItemOf<Value>
type Conversion = <Given = never>(value: unknown, fallback?: Given) => number | Fallback<Given>

/**
 * The built-in modifiers as a template calls them. The table beside this file compiles only if it has the same names and
 * counts of arguments.
 */
export interface Signatures {
  abs<Value>(value: Scalar<Value>): number
  add(value: unknown, other: unknown): Unknown
  attrs(value: object | Nothing): Html
  batch<Value>(
    value: List<Value>,
    size: Count | { size: Count; fill_with?: unknown },
    fill?: unknown,
  ): ItemOf<Value>[][]
  capfirst<Value>(value: Value): Like<Value>
  classes(value: unknown, more?: unknown): string
  currency<Value>(value: Scalar<Value>, code: string, places?: Count): string
  cut<Value>(value: Value, part: Piece): Like<Value>
  date<Value>(value: Scalar<Value>, format?: string | Nothing): string
  default<Value, const Other>(value: Value, fallback: Other): Truthy<Value> | Other
  default_if_none<Value, const Other>(value: Value, fallback: Other): NonNullable<Value> | Other
  dictsort: Sorting
  dictsortreversed: Sorting
  divisibleby<Value>(value: Scalar<Value>, by: Count): boolean
  escape(value: unknown): Html
  filesizeformat<Value>(value: Scalar<Value>): string
  first<Value>(value: List<Value>): ItemOf<Value>
  float: Conversion
  floatformat<Value>(value: Scalar<Value>, places?: Count): string
  groupby<Value, const By extends Key>(
    value: List<Value>,
    key: ItemKey<Value, By>,
  ): [AtPath<ItemOf<Value>, By>, ItemOf<Value>[]][]
  indent<Value>(value: Value, width?: Count | Indent, first?: unknown, blank?: unknown): Like<Value>
  int: Conversion
  join<Value>(value: List<Value>, separator: Piece): Html
  json(value: unknown, indent?: Count): string
  last<Value>(value: List<Value>): ItemOf<Value>
  length(value: unknown): number
  linebreaks(value: unknown): Html
  linebreaksbr(value: unknown): Html
  lower<Value>(value: Value): Like<Value>
  map<Value, const By extends Key>(value: List<Value>, key: ItemKey<Value, By>): AtPath<ItemOf<Value>, By>[]
  max: Extreme
  min: Extreme
  number<Value>(value: Scalar<Value>, places?: Count): string
  pluralize(value: unknown, endings?: string): string
  replace(value: unknown, part: Piece, replacement: Piece): string
  reverse<Value>(value: List<Value>): Reshaped<Value>
  round<Value>(value: Scalar<Value>, precision?: Count | Round, method?: Method | Round): number
  safe(value: unknown): Html
  slice<Value>(value: Value, bounds: Count): Value extends Text | Iterable<unknown> ? Reshaped<Value> : Value
  slugify(value: unknown): string
  sort<Value>(value: List<Value>): ItemOf<Value>[]
  split(value: unknown, separator?: Text | Nothing): string[]
  striptags<Value>(value: Value): Like<Value>
  sum<Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>): number
  timeago<Value, Now = never>(value: Scalar<Value>, now?: Scalar<Now>): string
  title<Value>(value: Value): Like<Value>
  trim<Value>(value: Value): Like<Value>
  truncatechars<Value>(value: Value, most: Count): Like<Value>
  truncatewords<Value>(value: Value, most: Count): Like<Value>
  unique<Value, const By extends Key = never>(value: List<Value>, key?: ItemKey<Value, By>): ItemOf<Value>[]
  up(value: unknown, eachWord?: unknown): string
  upper(value: unknown): string
  urlencode(value: unknown, keptOrReplaced?: string | object): string
  urlize(
    value: unknown,
    length?: Count | Nothing | Urlize,
    target?: string | Nothing | Urlize,
    rel?: string | Nothing | Urlize,
  ): Html
  where<Value, const By extends Key, const Wanted = never>(
    value: List<Value>,
    key: ItemKey<Value, By>,
    wanted?: Wanted,
  ): Kept<ItemOf<Value>, By, Wanted>[]
  wordcount(value: unknown): number
  yesno(value: unknown, words?: string): string
}

type Rest<Name extends keyof Signatures> = Signatures[Name] extends (value: never, ...rest: infer Given) => unknown
  ? Given
  : never
type Needed<Given> = Given extends [infer First, ...infer Others] ? [First, ...Needed<Others>] : []

/** What the signatures demand of the table. */
export type Implementations = {
  readonly [Name in keyof Signatures]: {
    readonly arity: readonly [Needed<Rest<Name>>['length'], Required<Rest<Name>>['length']]
  }
}
