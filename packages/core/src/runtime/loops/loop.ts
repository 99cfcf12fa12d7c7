import { isThenable } from '../values/values.js'

export type Eventually<T> = T | Promise<T>

/** One run of a `for` over a list. Its subclasses answer with promises where they have to wait. */
export class Loop {
  index = -1
  value: unknown = undefined
  protected items: readonly unknown[]

  constructor(items: readonly unknown[]) {
    this.items = items
  }

  next(): Eventually<boolean> {
    const index = this.index + 1
    if (index >= this.items.length) return false
    this.index = index
    this.value = this.items[index]
    return true
  }

  /** How many items follow the current one. It reads ahead no further than to count `most`. */
  remaining(_most: number): Eventually<number> {
    return this.items.length - this.index - 1
  }

  reversed(): Eventually<Loop> {
    return new Loop(this.items.toReversed())
  }

  close(): Eventually<void> {}
}

/** `forloop`: what a template may see of a loop. */
export class ForLoop {
  readonly #loop: Loop
  readonly parentloop: unknown

  constructor(loop: Loop, parentloop: unknown) {
    this.#loop = loop
    this.parentloop = parentloop
  }

  get counter(): number {
    return this.#loop.index + 1
  }

  get counter0(): number {
    return this.#loop.index
  }

  get first(): boolean {
    return this.#loop.index === 0
  }

  get last(): Eventually<boolean> {
    return after(this.#loop.remaining(1), isZero)
  }

  get revcounter(): Eventually<number> {
    return after(this.revcounter0, (count) => count + 1)
  }

  get revcounter0(): Eventually<number> {
    return this.#loop.remaining(Infinity)
  }

  get length(): Eventually<number> {
    return after(this.revcounter0, (count) => count + this.counter)
  }
}

const isZero = (count: number) => count === 0

export function after<T>(count: Eventually<number>, then: (count: number) => T): Eventually<T> {
  return isThenable(count) ? count.then(then) : then(count)
}
