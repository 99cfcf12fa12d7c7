import { isTruthy } from './conversions.js'

/** Only `undefined` is missing, unless the third argument asks to replace every false value. */
export function orDefault(value: unknown, fallback?: unknown, replacesFalse?: unknown): unknown {
  if (value === undefined) return fallback
  return isTruthy(replacesFalse) && !isTruthy(value) ? fallback : value
}
