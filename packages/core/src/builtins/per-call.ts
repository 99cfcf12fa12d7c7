import type { Render } from '../runtime/render.js'
import { isObject, isOwn, isPlainObject } from '../runtime/values/values.js'

type Make<Made> = (render: Render, first: unknown, second?: unknown, third?: unknown) => Made

/** Stands for an argument that could change unseen, and equals none. */
const UNLIKE_ANY = Symbol('unlike any')

/** Named arguments, which arrive in a new object each time. */
class Keywords {
  readonly #names: readonly string[]
  readonly #values: readonly unknown[]

  constructor(given: object) {
    this.#names = Object.keys(given)
    this.#values = Object.values(given).map((value) => (isObject(value) ? UNLIKE_ANY : value))
  }

  equals(given: unknown): boolean {
    if (!isPlainObject(given)) return false
    let count = 0
    for (const name in given) {
      if (!isOwn.call(given, name) || name !== this.#names[count] || given[name] !== this.#values[count++]) return false
    }
    return count === this.#names.length
  }
}

/**
 * What one call in a template makes of its arguments, in the render's locale and time zone. It is made again only when
 * one of those changes, so literals are checked and prepared once, and a wrong one fails only where the call is reached.
 */
export class PerCall<Made> {
  readonly #make: Make<Made>
  #made: Made | undefined
  #locale: string | undefined
  #timeZone: string | undefined
  #first: unknown = UNLIKE_ANY
  #second: unknown
  #third: unknown

  constructor(make: Make<Made>) {
    this.#make = make
  }

  for(render: Render, first: unknown, second?: unknown, third?: unknown): Made {
    const isSamePlace = render.locale === this.#locale && render.timeZone === this.#timeZone
    if (isSamePlace && isSame(first, this.#first) && isSame(second, this.#second) && isSame(third, this.#third))
      return this.#made as Made
    return this.#remake(render, first, second, third)
  }

  #remake(render: Render, first: unknown, second: unknown, third: unknown): Made {
    const made = this.#make(render, first, second, third)
    const copies = [copyOf(first), copyOf(second), copyOf(third)]
    this.#made = made
    this.#locale = render.locale
    this.#timeZone = render.timeZone
    this.#first = copies[0]
    this.#second = copies[1]
    this.#third = copies[2]
    return made
  }
}

function isSame(given: unknown, copy: unknown): boolean {
  return given === copy || (copy instanceof Keywords && copy.equals(given))
}

function copyOf(given: unknown): unknown {
  return isPlainObject(given) ? new Keywords(given) : isObject(given) ? UNLIKE_ANY : given
}
