import type { Demand, IsUnknown } from '../builtins/kinds.js'
import type { Raw, Seen } from './seen.js'

/** Carries what a type predicate says of the app's own type over to the value as a template sees it. */
export declare function narrows<Test>(test: Test & Demand<IsUnknown<Test>>, ...operands: unknown[]): boolean
export declare function narrows<Value, Kind>(
  test: Method<Kind>['test'],
  owner: Value,
  // A method that is no predicate fits too, and then names no kind.
  first: Demand<unknown extends Kind ? false : true>,
  second: unknown,
): owner is Narrowed<Value, Kind>
export declare function narrows<Value, Kind>(
  test: (first: Kind, ...others: never[]) => first is Kind,
  owner: unknown,
  first: Value,
  second: unknown,
): first is Narrowed<Value, Kind>
export declare function narrows<Value, Kind>(
  test: (first: never, second: Kind, ...others: never[]) => second is Kind,
  owner: unknown,
  first: unknown,
  second: Value,
): second is Narrowed<Value, Kind>
export declare function narrows(test: unknown, ...operands: unknown[]): boolean

interface Method<Kind> {
  test(...operands: never[]): this is Kind
}

/** The members of a union that are of the kind, and those that the kind makes more exact. */
type Narrowed<Value, Kind> = Value extends unknown
  ? Raw<Value> extends Kind
    ? Value
    : [Extract<Kind, Raw<Value>>] extends [never]
      ? never
      : Value & Seen<Extract<Kind, Raw<Value>>>
  : never
