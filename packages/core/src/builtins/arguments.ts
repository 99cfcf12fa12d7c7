import { Fault, quote } from '../errors/errors.js'
import { describe } from '../runtime/values/instances.js'
import { integerOf } from '../runtime/values/numeric.js'
import { isPlainObject, isText, toText } from '../runtime/values/values.js'

/** The error for an argument that is not what a modifier takes. It shows a string or a number as it was given. */
export function wrongArgument(modifier: string, wanted: string, given: unknown): Fault {
  const shown = isText(given) ? quote(toText(given)) : typeof given === 'number' ? given : describe(given)
  return new Fault('invalid-call', `"${modifier}" takes ${wanted}, and was given ${shown}`)
}

/** Names only the kind of the value, which is the app's data and may end up in a response. */
export function wrongValue(modifier: string, wanted: string, given: unknown): Fault {
  return new Fault('invalid-call', `"${modifier}" works on ${wanted}, and was given ${describe(given)}`)
}

export function wholeArgument(modifier: string, given: unknown): number {
  if (Number.isInteger(given)) return given as number
  const whole = integerOf(given)
  if (whole === undefined) throw wrongArgument(modifier, 'a whole number', given)
  return Number(whole)
}

export function countArgument(modifier: string, given: unknown, most: number): number {
  const count = Number(integerOf(given))
  if (count >= 0 && count <= most) return count
  throw wrongArgument(modifier, `a whole number from 0 to ${most}`, given)
}

/** The arguments in the order of their `names`. Those written as `name=value` arrive in one last object. */
export function named(modifier: string, args: readonly unknown[], names: readonly string[]): readonly unknown[] {
  const keywords = args.at(-1)
  if (!isPlainObject(keywords)) return args
  const count = args.length - 1
  for (const name of Object.keys(keywords)) {
    const position = names.indexOf(name)
    if (position >= count) continue
    const fault = position === -1 ? `has no argument ${quote(name)}` : `is given ${quote(name)} twice`
    throw new Fault('invalid-call', `"${modifier}" ${fault}; write ${modifier}(${names.join(', ')})`)
  }
  return names.map((name, i) => (i < count ? args[i] : Object.hasOwn(keywords, name) ? keywords[name] : undefined))
}
