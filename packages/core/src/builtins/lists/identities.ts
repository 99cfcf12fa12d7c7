import { Fault } from '../../errors/errors.js'
import { decimalOf, isFiniteQuantity, quantityOf } from '../../runtime/values/decimals.js'
import { equal } from '../../runtime/values/equality.js'
import { contentsOf, isInstance, meaningOf, offersEquality, recognised } from '../../runtime/values/instances.js'
import { isPlainObject, ready, toText } from '../../runtime/values/values.js'

/** Gives each value a number, the same for equal values, so that grouping by it takes linear time. */
export class Identities {
  /** Primitives, and the objects that have been seen. */
  readonly #byValue = new Map<unknown, number>()
  /** Values that are equal if their content is, keyed by a text made of that content. */
  readonly #bySpelling = new Map<unknown, number>()
  /** Instances that can be compared only by calling their `equals`. */
  readonly #opaque: object[] = []
  readonly #mostComparisons: number
  #comparisons = 0
  #count = 0

  constructor(mostComparisons: number) {
    this.#mostComparisons = mostComparisons
  }

  of(value: unknown): number {
    if (typeof value === 'bigint') return this.#ofContent(value, 0)
    if (typeof value !== 'object' || value === null) return this.#numbered(this.#byValue, value ?? null)
    const known = this.#byValue.get(ready(value))
    if (known !== undefined) return known
    // It is numbered before its content is read, which may lead back to it.
    const identity = this.#ofContent(value, this.#numbered(this.#byValue, value))
    this.#byValue.set(value, identity)
    return identity
  }

  #ofContent(value: object | bigint, own: number): number {
    const meaning = meaningOf(value)
    if (isInstance(value) && offersEquality(value) && !recognised(value)) return this.#ofOpaque(value, own)
    switch (meaning.kind) {
      case 'number': {
        const quantity = isFiniteQuantity(meaning.value) ? quantityOf(decimalOf(meaning.value)) : meaning.value
        return typeof quantity === 'number' ? this.of(quantity) : this.#ofSpelling(quantity)
      }
      case 'text':
      case 'id':
        return this.of(meaning.value)
      case 'date':
        return this.#ofSpelling(`date ${meaning.value} ${meaning.nanoseconds}`)
      case 'temporal':
        return this.#ofSpelling(`${meaning.type} ${toText(value)}`)
      case 'bytes':
        return this.#ofSpelling(`bytes ${Buffer.from(meaning.value).toString('latin1')}`)
      case 'document':
        return this.of(meaning.id ?? contentsOf(meaning.value))
      case 'instance':
        return own
      case 'plain':
        return this.#ofPlain(meaning.value) ?? own
    }
  }

  #ofPlain(value: unknown): number | undefined {
    if (Array.isArray(value)) return this.#ofSpelling(`[${Array.from(value, (item) => this.of(item))}`)
    if (!isPlainObject(value)) return undefined
    const entries = Object.keys(value).map((key) => `${this.of(key)}:${this.of(value[key])}`)
    return this.#ofSpelling(`{${entries.sort()}`)
  }

  #ofOpaque(instance: object, own: number): number {
    for (const other of this.#opaque) {
      if (++this.#comparisons > this.#mostComparisons) {
        const fix = 'give a key, such as "id", or see limits.repeat'
        throw new Fault('limit', `too many objects that only their own "equals" can tell apart; ${fix}`)
      }
      if (equal(instance, other)) return this.of(other)
    }
    this.#opaque.push(instance)
    return own
  }

  #ofSpelling(spelling: string): number {
    return this.#numbered(this.#bySpelling, spelling)
  }

  #numbered(numbers: Map<unknown, number>, key: unknown): number {
    let number = numbers.get(key)
    if (number === undefined) {
      number = this.#count++
      numbers.set(key, number)
    }
    return number
  }
}
