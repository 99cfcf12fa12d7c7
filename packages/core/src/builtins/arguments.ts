import { Fault, quote } from '../errors/errors.js'
import { integerOf } from '../runtime/values/numeric.js'
import { isText, kindOf, toText } from '../runtime/values/values.js'

export function wrongArgument(modifier: string, wanted: string, given: unknown): Fault {
  const shown = isText(given) ? quote(toText(given)) : typeof given === 'number' ? given : kindOf(given)
  return new Fault('invalid-call', `"${modifier}" takes ${wanted}, and was given ${shown}`)
}

/** Names only the kind of the value, which is the app's data and may end up in a response. */
export function wrongValue(modifier: string, wanted: string, given: unknown): Fault {
  return new Fault('invalid-call', `"${modifier}" works on ${wanted}, and was given ${kindOf(given)}`)
}

export function wholeArgument(modifier: string, given: unknown): number {
  const whole = integerOf(given)
  if (whole === undefined) throw wrongArgument(modifier, 'a whole number', given)
  return Number(whole)
}

export function countArgument(modifier: string, given: unknown, most: number): number {
  const count = Number(integerOf(given))
  if (count >= 0 && count <= most) return count
  throw wrongArgument(modifier, `a whole number from 0 to ${most}`, given)
}
