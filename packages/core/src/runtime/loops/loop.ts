import { isThenable } from '../values/values.js'

export type Eventually<T> = T | Promise<T>

/** What a `for` over anything but an array reads from. Its subclasses refill `items`, and answer with promises where they have to wait. */
export class Loop {
  readonly items: unknown[]
  /** How many items came before those in `items`. */
  passed = 0

  constructor(items: unknown[]) {
    this.items = items
  }

  /** Puts the next item in place of those that have been passed, and says whether there is one. */
  refill(): Eventually<boolean> {
    return false
  }

  /** Reads ahead until `count` items have been read in all or the source ends, and gives how many have. */
  fill(_count: number): Eventually<number> {
    return this.passed + this.items.length
  }

  close(): Eventually<void> {}
}

type Position = Pick<Loop, 'passed' | 'fill'>

/** `forloop`: what a template may see of a loop. */
export class ForLoop {
  readonly #items: readonly unknown[]
  readonly #loop: Position | undefined
  #index = 0
  readonly parentloop: unknown

  constructor(items: readonly unknown[], loop: Position | undefined, parentloop: unknown) {
    this.#items = items
    this.#loop = loop
    this.parentloop = parentloop
  }

  static moved(forloop: ForLoop, index: number): ForLoop {
    forloop.#index = index
    return forloop
  }

  /** A copy that stays at this pass. */
  static fixed(forloop: ForLoop): ForLoop {
    const { parentloop } = forloop
    const loop = forloop.#loop
    const position = loop && { passed: loop.passed, fill: (count: number) => loop.fill(count) }
    const parent = parentloop instanceof ForLoop ? ForLoop.fixed(parentloop) : parentloop
    return ForLoop.moved(new ForLoop(forloop.#items, position, parent), forloop.#index)
  }

  get counter(): number {
    return this.counter0 + 1
  }

  get counter0(): number {
    return this.#index + (this.#loop?.passed ?? 0)
  }

  get first(): boolean {
    return this.counter0 === 0
  }

  get last(): Eventually<boolean> {
    return after(this.#remaining(1), isZero)
  }

  get revcounter(): Eventually<number> {
    return after(this.revcounter0, (count) => count + 1)
  }

  get revcounter0(): Eventually<number> {
    return this.#remaining(Infinity)
  }

  get length(): Eventually<number> {
    return after(this.revcounter0, (count) => count + this.counter)
  }

  /** How many items follow the current one. It reads ahead no further than to count `most`. */
  #remaining(most: number): Eventually<number> {
    const seen = this.counter
    return this.#loop ? after(this.#loop.fill(seen + most), (count) => count - seen) : this.#items.length - seen
  }
}

const isZero = (count: number) => count === 0

export function after<T>(count: Eventually<number>, then: (count: number) => T): Eventually<T> {
  return isThenable(count) ? count.then(then) : then(count)
}
