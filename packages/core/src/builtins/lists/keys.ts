import { Fault, quote } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Render } from '../../runtime/render.js'
import { ComputedKey, called, keysOf, lookUp, MISSING } from '../../runtime/values/lookup.js'
import { isText, markHandled, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'

const MOST_STEPS = 32

/** The key that a modifier was given, such as `"author.name"`. */
export class KeyPath {
  readonly #modifier: string
  readonly #text: string
  readonly #steps: readonly string[]
  readonly #isComputed: boolean
  readonly #keyOnly: boolean

  /** With `hasViews`, a literal key also reaches an object's `items` and a Map's `size`, as a dot does. */
  constructor(modifier: string, given: unknown, hasViews = false) {
    const key = given instanceof ComputedKey ? given.key : given
    this.#modifier = modifier
    this.#isComputed = given instanceof ComputedKey
    this.#keyOnly = this.#isComputed || !hasViews
    this.#text = isText(key) || typeof key === 'number' ? toText(key) : ''
    this.#steps = this.#text.split('.', MOST_STEPS + 1)
    if (this.#steps.includes('') || this.#steps.length > MOST_STEPS) {
      throw wrongArgument(modifier, 'a key such as "price" or "author.name"', key)
    }
  }

  /** What each item has under the key, or `undefined`. If the key `mustExist`, one that no item has is an error. */
  valuesIn(items: readonly unknown[], mustExist: boolean): unknown[] {
    const values: unknown[] = []
    let isFound = !mustExist || items.length === 0
    for (const item of items) {
      const value = this.#follow(item)
      isFound ||= value !== MISSING
      values.push(value === MISSING ? undefined : value)
    }
    if (isFound) return values
    const hint = didYouMean(this.#text, keysOf(items[0]))
    throw new Fault('invalid-call', `"${this.#modifier}" found no item with the key ${quote(this.#text)}${hint}`)
  }

  #follow(item: unknown): unknown {
    let value = item
    for (const step of this.#steps) {
      // An empty relation on the way is data, not a misspelt key.
      if (value === null || value === undefined || value === MISSING) break
      const found = lookUp(value, step, this.#keyOnly)
      if (typeof found === 'function' && this.#isComputed) throw this.#refusal(step)
      // Each item's method may give a promise, and the first that fails the render must not leave the rest unwatched.
      value = markHandled(called(found, value, step))
    }
    return value
  }

  #refusal(step: string): Fault {
    const fix = `if it should be called, write the key in the template: ${this.#modifier}(${quote(this.#text)})`
    return new Fault('invalid-call', `${quote(step)} is a function, and a key from the data never calls one; ${fix}`)
  }
}

/** For a modifier whose key may be left out: each item's value under it, or else the items themselves. */
export function valuesBy(
  { settings }: Render,
  modifier: string,
  items: readonly unknown[],
  key: readonly unknown[],
): readonly unknown[] {
  return key.length === 0 ? items : new KeyPath(modifier, key[0]).valuesIn(items, settings.strict)
}
