import { Fault } from '../errors/errors.js'
import type { Render } from '../runtime/render.js'
import { numberOf } from '../runtime/values/numeric.js'
import { ownList } from '../runtime/values/own-lists.js'
import { wrongArgument } from './arguments.js'
import { builtin, type Table } from './builtin.js'
import { lazy } from './memo.js'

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

/** What a template may call by name, unless its data has a function of that name. The first argument is not counted in `arity`. */
export const builtinFunctions = lazy((): Table => new Map([['range', { ...builtin({ apply: range }), arity: [0, 2] }]]))
