import type {
  AnyFunction,
  Html,
  IsUnknown,
  KeyOf,
  MapOf,
  Nothing,
  Primitive,
  Settled,
  Unknown,
} from '../builtins/kinds.js'
import type { Markup } from '../runtime/values/markup.js'

/*
 * A value as a template sees it: methods are called and promises awaited, all the way down. A shadow can then write a
 * path as plain properties, which TypeScript narrows, completes and follows to their declarations.
 *
 * Each alias that can show in a message is named `Seen…` and has the app's own type first, so it can be taken out.
 */

export type Seen<Value> = IsUnknown<Value> extends true ? Unknown : Each<Settled<Value>, Settled<Value>>

/** The app's own type again, for whatever is handed to the app's functions. */
export type Raw<Value> =
  IsUnknown<Value> extends true ? Unknown : Value extends Origin<infer Own> ? Own : Settled<Value>

export interface Origin<Value> {
  readonly ' raw': Value
}

/** `Union` is all that the value may be. */
type Each<Value, Union> = unknown extends Value
  ? Unknown
  : Value extends Nothing
    ? Value
    : Value extends Primitive
      ? [KeysIn<Union>] extends [never]
        ? Value
        : SeenPrimitive<Value, Union>
      : Value extends Markup
        ? Html
        : Value extends AnyFunction
          ? SeenFunction<Value>
          : Value extends readonly (infer Item)[]
            ? EachList<Value, Item, Union>
            : Value extends MapOf<infer Key, infer Item>
              ? SeenMap<Value, Key, Item>
              : keyof Value extends never
                ? Unknown
                : SeenObject<Value, Union>

type EachList<Value, Item, Union> = '0' extends keyof Value
  ? SeenTuple<Value>
  : [Exclude<keyof Value, keyof unknown[]> | KeysIn<Union>] extends [never]
    ? SeenList<Value, Item>
    : SeenRichList<Value, Item, Union>

type Fields<Value> = { readonly [Key in keyof Value]: Seen<Value[Key]> }
type KeysIn<Union> = Union extends Primitive | Nothing | readonly unknown[] ? never : keyof Union

/** A key that only some members of a union have is missing from the others, so a condition can ask for it. */
type Lacking<Value, Union> = { readonly [Key in Exclude<KeysIn<Union>, keyof Value>]?: undefined }

interface Entries<Key, Item> {
  readonly items: Seen<[Key, Item][]>
  readonly keys: Seen<Key[]>
  readonly values: Seen<Item[]>
}

type SeenObject<Value, Union> = Fields<Value> &
  Origin<Value> &
  Lacking<Value, Union> &
  Omit<Entries<KeyOf<Value>, Required<Value>[keyof Value]>, string extends keyof Value ? never : KeysIn<Union>>

type SeenPrimitive<Value, Union> = Value & Origin<Value> & Lacking<Value, Union>
type SeenTuple<Value> = Fields<Value> & Origin<Value>

/** An interface, since TypeScript then puts off the items' type, which may hold the list again. */
interface SeenList<Value, Item> extends ReadonlyArray<Seen<Item>>, Origin<Value> {}

type SeenRichList<Value, Item, Union> = SeenList<Value, Item> &
  Fields<Omit<Value, keyof unknown[]>> &
  Lacking<Value, Union>

type SeenMap<Value, Key, Item> = Origin<Value> &
  Entries<Key, Item> & { readonly size: number } & { readonly [Name in Key & (string | number)]: Seen<Item> }

/** One that needs arguments, with its static members. */
type SeenFunction<Value> = Origin<Value> & Fields<Value>
