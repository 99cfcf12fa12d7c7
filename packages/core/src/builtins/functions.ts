import { Fault } from '../errors/errors.js'
import { isCallable } from '../runtime/calls.js'
import type { Render } from '../runtime/render.js'
import { numberOf } from '../runtime/values/numeric.js'
import { ownList } from '../runtime/values/own-lists.js'
import { wrongArgument } from './arguments.js'
import { type Builtin, builtin } from './builtin.js'

// No template can write these as a modifier's name.
export const RANGE = 'function range'
export const IS_NO_FUNCTION = 'function none'

function range(this: Render, ...given: unknown[]): number[] {
  const bounds = given.map((bound) => {
    const number = bound === null || bound === undefined ? NaN : Number(numberOf(bound))
    if (!Number.isFinite(number)) throw wrongArgument('range', 'numbers', bound)
    return number
  })
  const [from = 0, to = 0, step = 1] = bounds.length === 1 ? [0, ...bounds] : bounds
  if (step === 0) throw wrongArgument('range', 'a step other than 0', step)
  const count = Math.max(Math.ceil((to - from) / step), 0)
  const { repeat } = this.settings.limits
  if (count > repeat) throw new Fault('limit', `"range" gives too many numbers (limits.repeat is ${repeat})`)
  const numbers: number[] = []
  for (let i = 0; i < count; i++) numbers.push(from + i * step)
  return ownList(numbers)
}

/** What is missing may be a helper, and `firstof mask(card)` must not then print the card. */
function isNoFunction(value: unknown): boolean {
  return value !== undefined && !isCallable(value)
}

/** What the parser asks for around a call. The first argument stands in the value's place. */
export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  [RANGE, builtin(range, 0, 2)],
  [IS_NO_FUNCTION, builtin(isNoFunction)],
])
