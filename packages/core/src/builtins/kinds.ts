import type { Markup } from '../runtime/values/markup.js'

/*
 * The kinds of value that modifiers and operators take and give, as types. Where a type cannot tell whether a render
 * would fail, they allow it.
 */

// biome-ignore lint/suspicious/noExplicitAny: what is not known must fit anywhere
export type Unknown = any
export type IsUnknown<Value> = 0 extends 1 & Value ? true : false

/** Intersected with a parameter's type, it refuses the argument if `Holds` may be false. */
export type Demand<Holds extends boolean> = false extends Holds ? never : unknown

export type Nothing = null | undefined
export type Primitive = string | number | bigint | boolean | symbol
export type AnyFunction = (...args: Unknown[]) => unknown
export type Text = string | Markup
/** Markup that a template made. A function gets it as a string. */
export type Html = string & Markup
export type Truthy<Value> = Exclude<Value, Nothing | false | 0 | ''>

/** A number, or one written as text. */
export type Count = number | bigint | string
export type Piece = Text | number | Nothing
export type Key = string | number
/** Markup stays markup. */
export type Like<Value> = [Value] extends [Exclude<Text, string>] ? Html : string

/** A Map. Ruling out `append` keeps `URLSearchParams`, which has the same other methods, from matching. */
export type MapOf<Key, Value> = ReadonlyMap<Key, Value> & { append?: never }

/** Whether it has a method, as the instance of a class has. */
type HasMethods<Value> = [Extract<Value[keyof Value], AnyFunction>] extends [never] ? false : true
type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** A number, a date, their text, or an instance that may stand for one. */
type IsScalar<Value> =
  IsUnknown<Value> extends true
    ? true
    : Value extends boolean | Collection | AnyFunction
      ? false
      : Value extends Primitive | Nothing
        ? true
        : keyof Value extends never
          ? true
          : HasMethods<Value>
export type Scalar<Value> = Value & Demand<IsScalar<Value>>

type IsList<Value> = Value extends number | bigint | boolean | Date | AnyFunction ? false : true
/** What `for` takes. */
export type List<Value> = Value & Demand<IsUnknown<Value> extends true ? true : IsList<Value>>

/** What reading a value gives: a function is called, and a promise is awaited. */
export type Settled<Value> = Value extends Primitive | Nothing
  ? Value
  : unknown extends Value
    ? Unknown
    : Value extends PromiseLike<infer Result>
      ? Settled<Result>
      : Value extends AnyFunction
        ? Called<Value>
        : Value extends void
          ? undefined
          : Value

/** The result of a function that a path meets. If it has methods, as `moment` has, it may not be called, so that is unknown. */
type Called<Target> = keyof Target extends never
  ? Target extends () => infer Result
    ? Settled<Result>
    : Target
  : Unknown

export type KeyOf<Value> = keyof Value & string extends never ? string : keyof Value & string

/** What one name in a `for` gets. */
export type Item<Source> = Source extends Nothing
  ? never
  : Source extends Text
    ? string
    : Source extends MapOf<infer Key, unknown>
      ? Key
      : Source extends Iterable<infer Each> | AsyncIterable<infer Each>
        ? Each
        : KeyOf<Source>
export type ItemOf<Source> = IsUnknown<Source> extends true ? Unknown : Settled<Item<Source>>

/** `owner[key]`. Whether a computed key is there cannot be known, so it is taken to be. */
export type At<Owner, Key> =
  IsUnknown<Owner | Key> extends true
    ? Unknown
    : Owner extends Nothing
      ? never
      : Owner extends MapOf<unknown, infer Value>
        ? Settled<Value>
        : Key extends keyof Owner
          ? Settled<Owner[Key]>
          : Unknown

/** A key of the list modifiers, which may be dotted. */
export type AtPath<Owner, Path> = Path extends `${infer First}.${infer Rest}`
  ? AtPath<At<Owner, First>, Rest>
  : At<Owner, Path>

type HasKey<Owner, Key> = Owner extends Collection | Text
  ? true
  : Key extends keyof Owner
    ? true
    : keyof Owner extends never
      ? true
      : false
type SomeHas<Owner, Path> = [Owner] extends [never]
  ? true
  : Path extends `${infer First}.${infer Rest}`
    ? true extends HasKey<Owner, First>
      ? SomeHas<NonNullable<At<Owner, First>>, Rest>
      : false
    : true extends HasKey<Owner, Path>
      ? true
      : false

/** A key that is spelt out must be one that some item has. */
export type ItemKey<Source, Key> = Key &
  Demand<string extends Key ? true : Key extends string ? SomeHas<NonNullable<ItemOf<Source>>, Key> : true>
