import { unwrapped } from '../../runtime/values/markup.js'
import { numberFor, numberOr, stringOf } from './conversions.js'

export function abs(value: unknown): number {
  return Math.abs(numberFor('abs', value))
}

export function round(value: unknown, digits?: unknown, method?: unknown): number {
  const scale = 10 ** numberOr('round', digits, 0)
  const name = unwrapped(method)
  return Math[name === 'ceil' || name === 'floor' ? name : 'round'](numberFor('round', value) * scale) / scale
}

export function float(value: unknown, fallback?: unknown): unknown {
  const number = Number.parseFloat(stringOf(value))
  return Number.isNaN(number) ? fallback : number
}

export function int(value: unknown, fallback?: unknown, base: unknown = 10): unknown {
  const number = Number.parseInt(stringOf(value), numberFor('int', base))
  return Number.isNaN(number) ? fallback : number
}
