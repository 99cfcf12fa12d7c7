import type { AnyFunction, IsUnknown, MapOf, Nothing, Primitive, Unknown } from '../builtins/kinds.js'

/* The conditions behind the warnings of `--types`. Each is `false` only where the type makes the warning certain. */

/** Whether a value may have a text other than `[object Object]`. One with nothing but methods may inherit `toString`. */
export type HasText<Value> =
  IsUnknown<Value> extends true
    ? true
    : [NonNullable<Value>] extends [never]
      ? true
      : true extends EachHasText<NonNullable<Value> extends readonly (infer Item)[] ? Item : NonNullable<Value>>
        ? true
        : [NonNullable<Value>] extends [readonly never[]]
          ? true
          : false
type EachHasText<Value> = unknown extends Value
  ? true
  : Value extends Nothing
    ? never
    : Value extends Primitive | Error | RegExp | AnyFunction | AsyncIterable<unknown> | PromiseLike<unknown>
      ? true
      : string extends keyof Value
        ? false
        : [Extract<keyof Value, 'toString' | typeof Symbol.toPrimitive>] extends [never]
          ? [Exclude<Value[keyof Value], AnyFunction | undefined>] extends [never]
            ? true
            : false
          : true

/** Whether an object has a key for each member of a union. An enum counts by its values. */
export type HasEvery<Owner, Key> =
  IsUnknown<Owner | Key> extends true
    ? true
    : [Owner] extends [never]
      ? true
      : true extends (Owner extends unknown ? EachHasEvery<Owner, Extract<Key, string | number>> : never)
        ? true
        : false
type EachHasEvery<Owner, Key extends string | number> = Owner extends Primitive | Iterable<unknown>
  ? true
  : keyof Owner extends never
    ? true
    : false extends IsFinite<`${Key}`>
      ? true
      : [`${Key}`] extends [`${keyof Owner & (string | number)}`]
        ? true
        : false

/** Whether a type of strings lists its members, as against `string` and patterns. */
export type IsFinite<Text extends string> = Text extends unknown
  ? Record<never, never> extends Record<Text, 1>
    ? false
    : true
  : never

/** False where `noUncheckedIndexedAccess` would add `undefined`: for an array's item, and under an index signature. */
export type IsDeclared<Owner, Key> =
  IsUnknown<Owner> extends true
    ? true
    : Owner extends readonly unknown[]
      ? number extends Owner['length']
        ? Key extends number
          ? `${Key}` extends keyof Owner
            ? true
            : false
          : true
        : true
      : Owner extends Primitive | MapOf<Unknown, Unknown>
        ? true
        : true extends (string extends keyof Owner ? true : number extends keyof Owner ? true : false)
          ? Key extends keyof Named<Owner>
            ? true
            : false
          : true
type Named<Owner> = { [Key in keyof Owner as string extends Key ? never : number extends Key ? never : Key]: true }
