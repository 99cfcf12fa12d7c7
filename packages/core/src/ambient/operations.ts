import type { Signatures } from '../builtins/index.js'
import type {
  AnyFunction,
  At,
  Demand,
  Html,
  IsUnknown,
  ItemOf,
  KeyOf,
  List,
  MapOf,
  Nothing,
  Primitive,
  Scalar,
  Settled,
  Text,
  Truthy,
  Unknown,
} from '../builtins/kinds.js'
import type { Locals, Modifiers } from '../engine/views.js'
import type { Markup } from '../runtime/values/markup.js'
import type { Raw, Seen } from './seen.js'
import type { HasEvery, HasText, IsDeclared, IsFinite } from './warnings.js'

export { narrows } from './predicates.js'

/* All that a shadow calls. None of it runs: the declarations that the build makes of it are what TypeScript reads. */

declare global {
  namespace Express {
    interface Locals {}
  }
}

type Shared = Locals & Express.Locals

export declare const unknown: Unknown
export declare const maybe: boolean
export declare const html: Html
export declare const slots: { readonly [name: string]: Html }
export declare const forloop: ForLoop

interface ForLoop {
  readonly counter: number
  readonly counter0: number
  readonly revcounter: number
  readonly revcounter0: number
  readonly length: number
  readonly first: boolean
  readonly last: boolean
  readonly parentloop: ForLoop
}

export declare const data: { readonly [Name in keyof Shared]: Seen<Shared[Name]> }
export declare const locals: Shared
/** For a name that may come from somewhere that is not declared. */
export declare function local<Name extends string>(
  name: Name,
): Name extends keyof Shared ? NonNullable<Shared[Name]> : Unknown

export declare const builtins: Signatures
/** Those that give way to a helper of the same name. */
export declare const yielding: {
  readonly [Name in keyof Signatures]: Name extends keyof Shared
    ? Shared[Name] extends AnyFunction
      ? Shared[Name]
      : Signatures[Name]
    : Signatures[Name]
}
export declare function library<Name extends string>(
  name: Name,
): Name extends keyof Modifiers ? Modifiers[Name] : Unknown
export declare const range: 'range' extends keyof Shared ? Unknown : Range
type Range = <From, To = never, Step = never>(from: Scalar<From>, to?: Scalar<To>, step?: Scalar<Step>) => number[]

export declare function declared<Value>(): Value
export declare function seen<const Value>(value: Value): Seen<Value>
export declare function raw<Value>(value: Value): Raw<Value>
export declare function settled<Value>(value: Value): Settled<Value>
/** The function in a variable with no declared type. `Seen` has already called one that needs no arguments. */
export declare function callee<Value>(value: Value): Raw<Value> extends AnyFunction ? Raw<Value> : Unknown

/** As `raw`, where an optional key must have been tested. A key that holds `undefined` is there. */
export declare function present<Value, Owner, Key extends string>(
  value: Value,
  owner: Owner,
  key: Key & Demand<undefined extends Value ? (unknown extends Value ? true : Has<Owner, Key>) : true>,
): Raw<Value>
type Has<Owner, Key extends string> = [NonNullable<Owner>] extends [Record<Key, unknown>] ? true : false

export declare function at<Owner, Key>(
  owner: Owner,
  key: Key,
  hasEvery?: Demand<HasEvery<NonNullable<Owner>, Key>>,
  isDeclared?: Demand<IsDeclared<NonNullable<Owner>, Key>>,
): Lenient<At<Owner, Key>>
type Lenient<Value> = [NonNullable<Value>] extends [never] ? Unknown : NonNullable<Value>

export declare function list<const Items extends unknown[]>(...items: Items): Items
export declare function oneOf<const Items extends unknown[]>(...items: Items): Items[number]
export declare function truthy<const Value>(value: Value): Truthy<Value>
export declare function falsy<Value>(value: Value): Falsy<Value>
type Falsy<Value> = Value extends true ? never : Value extends Primitive | Nothing | Iterable<unknown> ? Value : never

export declare function print<Value>(value: Value & Demand<IsPrintable<Value>>, hasText?: Demand<HasText<Value>>): void
type IsPrintable<Value> = IsUnknown<Value> extends true ? true : Value extends AnyFunction ? false : true

export declare function number<Value>(value: Scalar<Value>): Value
export declare function count<Value>(value: Scalar<Value>): void
/** With a decimal, the result may be one too. */
export declare function calculate<Left, Right>(left: Left, right: Right): Calculated<Left | Right>
type Calculated<Operand> =
  IsUnknown<Operand> extends true ? Unknown : [Operand] extends [number | string | Nothing | Date] ? number : Unknown
export declare function add<const Left, const Right>(
  left: Left,
  right: Right,
): Sum<NonNullable<Left>, NonNullable<Right>>
type Sum<Left, Right> =
  IsUnknown<Left | Right> extends true
    ? Unknown
    : [Left | Right] extends [number]
      ? number
      : [Extract<Left | Right, Markup>] extends [never]
        ? [Left] extends [string]
          ? Joined<Left, Right>
          : [Right] extends [string]
            ? Joined<Left, Right>
            : [Left | Right] extends [readonly (infer Item)[]]
              ? Item[]
              : Unknown
        : Html

/** Where both sides list their members, so does the result: `"status." + s` may then be a key of a translation. */
type Joined<Left, Right> = [Left, Right] extends [infer A extends string | number, infer B extends string | number]
  ? false extends IsFinite<`${A}` | `${B}`>
    ? string
    : `${A}${B}`
  : string

/** Values of two different kinds are never equal. An instance may be equal to anything. */
type Kind<Value> = Value extends string
  ? 'text'
  : Value extends number | bigint
    ? 'number'
    : Value extends boolean
      ? 'boolean'
      : Unknown
type Overlap<Left, Right> = [Left] extends [never]
  ? true
  : [Right] extends [never]
    ? true
    : [Left & Right] extends [never]
      ? false
      : true
type SameKind<Left, Right> = Overlap<Kind<NonNullable<Left>>, Kind<NonNullable<Right>>>
export declare function equal<Left, Right>(left: Left, right: Right & Demand<SameKind<Left, Right>>): boolean

/** Refuses text that a union of strings does not hold. An enum counts by its values. */
export declare function member<Value, Written extends string>(
  value: Value,
  written: Written & Demand<[NonNullable<Value>] extends [string] ? MayBe<NonNullable<Value>, Written> : true>,
): void
type MayBe<Value extends string, Written> = [Value] extends [never]
  ? true
  : [keyof Value] extends [keyof string]
    ? Written extends `${Value}`
      ? true
      : false
    : true

/** A numeral orders against a number, but a word does not, and a `Date` orders against neither. */
export declare function order<const Left, const Right>(
  left: Left,
  right: Right & Demand<IsUnknown<Left | Right> extends true ? true : Orders<Left, Right> | Orders<Right, Left>>,
): boolean
type Orders<Left, Right> = [NonNullable<Left>] extends [never]
  ? true
  : [NonNullable<Right>] extends [never]
    ? true
    : [NonNullable<Left>] extends [Date | readonly unknown[]]
      ? [NonNullable<Right>] extends [string | number]
        ? false
        : true
      : [NonNullable<Left>] extends [number]
        ? [NonNullable<Right>] extends [string]
          ? true extends MayBeNumeral<NonNullable<Right>>
            ? true
            : false
          : true
        : true
type MayBeNumeral<Written> = Written extends `${number}`
  ? true
  : Record<never, never> extends Record<Written & string, 1>
    ? true
    : false

export declare function contains<Within>(item: unknown, within: List<Within>): boolean

/** What `in` compares with, where the items are known. */
export declare function itemIn<Within>(
  within: Within,
): Within extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item : string

export declare function each<Source>(source: List<Source>): ItemOf<Source>[]
export declare function entries<Source>(source: List<Source> & Demand<Unpacks<Entry<Source>>>): Entry<Source>[]
type Entry<Source> =
  IsUnknown<Source> extends true
    ? Unknown
    : Source extends Nothing
      ? never
      : Source extends MapOf<infer Key, infer Value>
        ? [Key, Value]
        : Source extends Text | Iterable<unknown> | AsyncIterable<unknown>
          ? ItemOf<Source>
          : keyof Source extends never
            ? [string, Unknown]
            : Source extends { toJSON(): unknown }
              ? [string, Unknown]
              : [KeyOf<Source>, Required<Source>[keyof Source]]
type Unpacks<Item> = IsUnknown<Item> extends true ? true : Item extends Iterable<unknown> ? true : false
export declare function part<Item, Index extends number>(item: Item, index: Index): At<Item, Index>

/** A part of a `cache` tag's key. Of lists inside lists, only the outer one's items are looked at. */
export declare function cacheKey<Value>(value: Value & Demand<IsCacheKey<Value>>): void
type IsCacheKey<Value> = Value extends readonly (infer Item)[] ? IsKeyPart<Settled<Item>> : IsKeyPart<Value>
type IsKeyPart<Value> = unknown extends Value
  ? true
  : Value extends Text | number | bigint | boolean | null | Date | readonly unknown[]
    ? true
    : Value extends undefined
      ? false
      : keyof Value extends never
        ? true
        : false

/** An argument has been called and awaited on its way, and markup will do for a string. */
export declare function give<Wanted>(
  value:
    | Wanted
    | Settled<Wanted>
    | (string extends Wanted ? Markup : never)
    | (Spelt<Wanted> extends Wanted ? never : Spelt<Wanted>),
): void

/** A template cannot name an enum's member, so it writes the value, in a list or an object too. */
type Spelt<Wanted, Depth extends unknown[] = []> = Wanted extends string
  ? `${Wanted}`
  : Wanted extends Primitive | Nothing | AnyFunction
    ? Wanted
    : Depth['length'] extends 2
      ? Wanted
      : { [Key in keyof Wanted]: Spelt<Wanted[Key], [...Depth, 0]> }
