import type { DecimalText } from '../../runtime/values/numeric.js'

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8]
/** Below this, scaling a double is off by far less than `NEAR_A_TIE`. */
const LARGEST_SCALED = 1e12
const NEAR_A_TIE = 1e-3

export interface Digits {
  readonly whole: string
  /** Exactly as many digits as were asked for. */
  readonly fraction: string
}

/** The size of a finite number, rounded as it is written: 1.005 gives 1.01, where `toFixed` gives 1.00. */
export function roundHalfUp(number: number | DecimalText, places: number): Digits {
  const scale = POWERS_OF_TEN[places]
  if (typeof number === 'number' && scale !== undefined) {
    const scaled = Math.abs(number) * scale
    const units = Math.round(scaled)
    if (scaled < LARGEST_SCALED && Math.abs(scaled - units) < 0.5 - NEAR_A_TIE) {
      const whole = Math.floor(units / scale)
      return { whole: `${whole}`, fraction: `${units - whole * scale + scale}`.slice(1) }
    }
  }
  return roundWritten(`${number}`, places)
}

function roundWritten(written: string, places: number): Digits {
  const [mantissa = '', exponent = '0'] = written.replace(/^[+-]/, '').split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  const kept = whole.length + Number(exponent) + places
  const digits = (whole + fraction).padEnd(kept + 1, '0')
  const units = kept < 0 ? 0n : BigInt(digits.slice(0, kept)) + (digits.charAt(kept) >= '5' ? 1n : 0n)
  const rounded = `${units}`.padStart(places + 1, '0')
  const point = rounded.length - places
  return { whole: rounded.slice(0, point), fraction: rounded.slice(point) }
}

export function groupThousands(whole: string, separator: string): string {
  let end = whole.length % 3 || 3
  let grouped = whole.slice(0, end)
  for (; end < whole.length; end += 3) grouped += separator + whole.slice(end, end + 3)
  return grouped
}
