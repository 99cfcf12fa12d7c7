import { Fault, quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import { isErrorOf } from '../realms.js'
import { integerOf } from '../runtime/values/numeric.js'
import { isPlainObject, isText, toText } from '../runtime/values/values.js'
import { wrongArgument } from './arguments.js'
import type { Count, Demand, IsUnknown, Nothing, Text } from './kinds.js'
import { memo } from './memo.js'

/** What an option takes: one of a list, a whole number, or a name such as a unit's, which `Intl` itself checks. */
type Takes = readonly (string | boolean)[] | 'count' | 'name'
export type OptionTable = Readonly<Record<string, Takes>>
export type Options = Record<string, string | number | boolean>

export const FLAG = [true, false] as const

/** Names may come from a request, and end up in the key of a cache. */
const LONGEST_NAME = 64

type Fits<Given, Kind> =
  IsUnknown<Given> extends true
    ? true
    : Given extends Nothing
      ? true
      : Kind extends readonly (infer Choice)[]
        ? Given extends Choice
          ? true
          : [Choice] extends [boolean]
            ? false
            : string extends Given
              ? true
              : false
        : Given extends (Kind extends 'count' ? Count : Text)
          ? true
          : false

type AllFit<Given, Table> = {
  [Name in keyof Given]-?: Name extends keyof Table
    ? Fits<Given[Name], Table[Name]>
    : string extends Name
      ? true
      : false
}[keyof Given]

/** An argument that is either `Plain` or the options in a table. */
export type OptionsOr<Given, Table, Plain = never> = Given &
  Demand<
    IsUnknown<Given> extends true
      ? true
      : Given extends Plain | undefined
        ? true
        : Given extends object
          ? AllFit<Given, Table>
          : false
  >

/**
 * Takes apart the arguments of `modifier(argument, name=value)`. Either part may be left out, and the argument may be
 * given by its name too. An option that is `None` counts as left out.
 */
export function withOptions(
  modifier: string,
  parameter: string,
  table: OptionTable,
  first: unknown,
  second: unknown,
): [argument: unknown, options: Options] {
  let [argument, keywords] = second === undefined && isPlainObject(first) ? [undefined, first] : [first, second ?? {}]
  if (!isPlainObject(keywords)) throw wrongArgument(modifier, `only options by name after its ${parameter}`, keywords)
  const options: Options = Object.create(null)
  for (const [name, value] of Object.entries(keywords)) {
    if (name !== parameter && !Object.hasOwn(table, name)) {
      const known = [parameter, ...Object.keys(table)]
      const hint = didYouMean(name, known) || `; it has ${known.join(', ')}`
      throw new Fault('invalid-call', `"${modifier}" has no option ${quote(name)}${hint}`)
    }
    if (value === undefined || value === null) continue
    if (name !== parameter) options[name] = checked(modifier, name, table[name] as Takes, value)
    else if (argument === undefined) argument = value
    else throw new Fault('invalid-call', `"${modifier}" is given ${quote(name)} twice`)
  }
  return [argument, options]
}

function checked(modifier: string, name: string, takes: Takes, given: unknown): Options[string] {
  const value = isText(given) ? toText(given) : given
  if (takes === 'count') {
    const count = typeof value === 'boolean' ? undefined : integerOf(value)
    if (count !== undefined) return Number(count)
    throw wrongArgument(modifier, `a whole number for ${name}`, given)
  }
  if (takes === 'name') {
    if (typeof value === 'string' && value.length <= LONGEST_NAME) return value
    throw wrongArgument(modifier, `a name for ${name}`, given)
  }
  const choice = takes.find((one) => one === value)
  if (choice !== undefined) return choice
  const choices = takes.map((one) => (typeof one === 'string' ? quote(one) : one ? 'True' : 'False'))
  throw wrongArgument(modifier, `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)} for ${name}`, given)
}

/** Remembers what `make` gives for a locale and options, and words what `Intl` refuses as the modifier's own error. */
export function formatters<Made>(
  make: (locale: string | undefined, options: Options) => Made,
): (modifier: string, locale: string | undefined, options: Options) => Made {
  const madeIn = memo((locale: string | undefined) =>
    // With no prototype, since `Intl` reads inherited options too.
    memo((options: string) => make(locale, Object.assign(Object.create(null), JSON.parse(options)))),
  )
  return (modifier, locale, options) => {
    try {
      return madeIn(locale)(JSON.stringify(options))
    } catch (error) {
      if (!isErrorOf(error, RangeError) && !isErrorOf(error, TypeError)) throw error
      throw new Fault('invalid-call', `"${modifier}" cannot use these options: ${error.message.replace(/\.$/, '')}`)
    }
  }
}
