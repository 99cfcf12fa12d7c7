import type { Render } from '../../runtime/render.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { checkCount } from '../../runtime/values/sizes.js'
import { tableOfFunctions } from '../builtin.js'
import { lazy } from '../memo.js'
import { isTruthy, numberFor } from './conversions.js'

/** With one argument it counts from 0 to that. A step of 0 is a step of 1. */
function range(this: Render, from: unknown, to?: unknown, by?: unknown): number[] {
  const start = to === undefined ? 0 : numberFor('range', from)
  const stop = numberFor('range', to === undefined ? from : to)
  const step = to === undefined ? 1 : numberFor('range', by) || 1
  checkCount(this, 'range', (stop - start) / step)
  const numbers: number[] = []
  for (let number = start; step > 0 ? number < stop : number > stop; number += step) {
    // A step can be too small to change a large number, so the count above is not enough.
    checkCount(this, 'range', numbers.push(number))
  }
  return ownList(numbers)
}

interface Cycler {
  current: unknown
  reset(): void
  next(): unknown
}

function cycler(...items: unknown[]): Cycler {
  let upcoming = 0
  const cycle: Cycler = {
    current: null,
    reset() {
      upcoming = 0
      cycle.current = null
    },
    next() {
      cycle.current = items.at(upcoming)
      upcoming = upcoming + 1 < items.length ? upcoming + 1 : 0
      return cycle.current
    },
  }
  return cycle
}

/** A function that gives nothing on its first call, and the separator on each later one. */
function joiner(separator: unknown): () => unknown {
  const later = isTruthy(separator) ? separator : ','
  let calls = 0
  return () => (calls++ === 0 ? '' : later)
}

export const nunjucksGlobals = lazy(() => tableOfFunctions({ cycler, joiner, range }))
