import { unwrapped } from '../../runtime/values/markup.js'
import { builtin } from '../builtin.js'
import { numberFor, numberOr, stringOf } from './conversions.js'

export function numberFilters() {
  return {
    abs: builtin({ help: 'A number without its sign.', apply: abs }),
    float: builtin({
      help: 'A number, or the default for what is not one.',
      parameters: ['default'],
      apply: float,
    }),
    int: builtin({
      help: 'The whole number that text starts with, or else the default.',
      parameters: ['default', 'base'],
      takesKeywords: true,
      apply: int,
    }),
    round: builtin({
      help: 'Rounds to that many decimal places: to the nearest, or by "ceil" or "floor".',
      parameters: ['precision', 'method'],
      apply: round,
    }),
  }
}

function abs(value: unknown): number {
  return Math.abs(numberFor('abs', value))
}

function round(value: unknown, digits?: unknown, method?: unknown): number {
  const scale = 10 ** numberOr('round', digits, 0)
  const name = unwrapped(method)
  return Math[name === 'ceil' || name === 'floor' ? name : 'round'](numberFor('round', value) * scale) / scale
}

function float(value: unknown, fallback?: unknown): unknown {
  const number = Number.parseFloat(stringOf(value))
  return Number.isNaN(number) ? fallback : number
}

function int(value: unknown, fallback?: unknown, base: unknown = 10): unknown {
  const number = Number.parseInt(stringOf(value), numberFor('int', base))
  return Number.isNaN(number) ? fallback : number
}
