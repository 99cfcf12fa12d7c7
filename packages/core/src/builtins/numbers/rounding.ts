import { decimalOf, type Quantity, rounded } from '../../runtime/values/decimals.js'

export const MOST_PLACES = 100

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8]
/** Below this, scaling a double is off by far less than `NEAR_A_TIE`. */
const LARGEST_SCALED = 1e12
const NEAR_A_TIE = 1e-3

export interface Digits {
  readonly whole: string
  /** Exactly as many digits as were asked for. */
  readonly fraction: string
}

/** The size of a number times `scale`, rounded. It is -1 where a double's arithmetic could get that wrong. */
export function roundedUnits(number: number, scale: number): number {
  const scaled = Math.abs(number) * scale
  const units = Math.floor(scaled + 0.5)
  return scaled < LARGEST_SCALED && Math.abs(scaled - units) < 0.5 - NEAR_A_TIE ? units : -1
}

/** The size of a finite number, rounded as it is written: 1.005 gives 1.01, where `toFixed` gives 1.00. */
export function roundHalfUp(number: Quantity, places: number): Digits {
  const scale = POWERS_OF_TEN[places]
  if (typeof number === 'number' && scale !== undefined) {
    const units = roundedUnits(number, scale)
    if (units >= 0) {
      const whole = Math.floor(units / scale)
      return { whole: `${whole}`, fraction: `${units - whole * scale + scale}`.slice(1) }
    }
  }
  const { units, scale: shown } = rounded(decimalOf(number), places, 'common')
  const digits = `${units < 0n ? -units : units}${'0'.repeat(places - shown)}`.padStart(places + 1, '0')
  const point = digits.length - places
  return { whole: digits.slice(0, point), fraction: digits.slice(point) }
}

export function groupThousands(whole: string, separator: string): string {
  let end = whole.length % 3 || 3
  let grouped = whole.slice(0, end)
  for (; end < whole.length; end += 3) grouped += separator + whole.slice(end, end + 3)
  return grouped
}
