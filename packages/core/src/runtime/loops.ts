import { Fault } from '../errors.js'
import type { Render } from './render.js'
import { asyncRequired, isText, isThenable, kindOf, markHandled, ready, toText } from './values.js'
import type { Waiter } from './waiter.js'

type Eventually<T> = T | Promise<T>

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

/** Reads an iterator only as far as it is asked to, so that it may be endless. */
abstract class LazyLoop extends Loop {
  protected done = false
  readonly #limit: number
  /** Items read ahead. Those before `#taken` are used. */
  #ahead: unknown[] = []
  #taken = 0
  #read = 0

  constructor(limit: number) {
    super([])
    this.#limit = limit
  }

  override next(): Eventually<boolean> {
    return after(this.remaining(1), (count) => {
      if (count === 0) return false
      this.index++
      this.value = this.#ahead[this.#taken++]
      if (this.#taken === this.#ahead.length) [this.#ahead, this.#taken] = [[], 0]
      return true
    })
  }

  override reversed(): Eventually<Loop> {
    return after(this.remaining(Infinity), () => new Loop(this.#ahead.reverse()))
  }

  protected get buffered(): number {
    return this.#ahead.length - this.#taken
  }

  protected accept(result: IteratorResult<unknown>): void {
    this.done = Boolean(result.done)
    if (this.done) return
    if (++this.#read > this.#limit) {
      markHandled(this.close())
      throw new Fault('limit', `this iterator gives too many items (limits.repeat is ${this.#limit})`)
    }
    this.#ahead.push(result.value)
  }
}

class IteratorLoop extends LazyLoop {
  readonly #iterator: Iterator<unknown>

  constructor(source: Iterable<unknown>, limit: number) {
    super(limit)
    this.#iterator = source[Symbol.iterator]()
  }

  override remaining(most: number): number {
    while (!this.done && this.buffered < most) this.accept(this.#iterator.next())
    return this.buffered
  }

  override close(): void {
    if (this.done) return
    this.done = true
    this.#iterator.return?.()
  }
}

class AsyncLoop extends LazyLoop {
  readonly #source: AsyncIterable<unknown> & { destroy?: unknown }
  readonly #iterator: AsyncIterator<unknown>
  readonly #waiter: Waiter
  #isReading = false

  constructor(source: AsyncIterable<unknown>, limit: number, waiter: Waiter) {
    super(limit)
    this.#source = source
    this.#iterator = source[Symbol.asyncIterator]()
    this.#waiter = waiter
  }

  override remaining(most: number): Eventually<number> {
    return this.done || this.buffered >= most ? this.buffered : this.#readAhead(most)
  }

  override reversed(): Eventually<Loop> {
    return Promise.resolve(super.reversed()).finally(() => this.close())
  }

  override async close(): Promise<void> {
    if (this.done) return
    this.done = true
    const closing = markHandled(Promise.resolve(this.#iterator.return?.()))
    if (!this.#isReading) await closing
    // `return` queues behind a read that may never end. A Node stream can be stopped regardless.
    else if (typeof this.#source.destroy === 'function') this.#source.destroy()
  }

  async #readAhead(most: number): Promise<number> {
    while (!this.done && this.buffered < most) {
      this.#isReading = true
      const result = await this.#waiter.pause(Promise.resolve(this.#iterator.next()))
      this.#isReading = false
      this.#waiter.watch(result.value)
      this.accept(result)
    }
    return this.buffered
  }
}

/** With `entries`, an object or Map gives its pairs and not its keys. */
export function startLoop(render: Render, source: unknown, entries: boolean): Loop {
  return Array.isArray(source) ? new Loop(source) : startOtherLoop(render, ready(source), entries)
}

function startOtherLoop({ settings, waiter, canWait }: Render, source: unknown, entries: boolean): Loop {
  if (source === null || source === undefined) return new Loop([])
  if (isText(source)) return new Loop([...toText(source)])
  if (typeof source !== 'object' || source instanceof Date) {
    const hint = typeof source === 'number' ? '; to repeat, write "do N times"' : ''
    throw new Fault('not-iterable', `cannot loop over ${source instanceof Date ? 'a date' : kindOf(source)}${hint}`)
  }
  if (source instanceof Map) return new Loop([...(entries ? source : source.keys())])
  if (source instanceof Set) return new Loop([...source])
  const { repeat } = settings.limits
  if (Symbol.asyncIterator in source && waiter && canWait)
    return new AsyncLoop(source as AsyncIterable<unknown>, repeat, waiter)
  if (Symbol.iterator in source) return new IteratorLoop(source as Iterable<unknown>, repeat)
  if (Symbol.asyncIterator in source) throw asyncRequired('an async iterable')
  return new Loop(entries ? Object.entries(source) : Object.keys(source))
}

/** The parts of one item, for `for a, b in …`. */
export function unpack(item: unknown, count: number): readonly unknown[] {
  const parts = isText(ready(item)) ? [...toText(item)] : item instanceof Set ? [...item] : item
  if (Array.isArray(parts) && parts.length === count) return parts
  const found = Array.isArray(parts) ? `has ${parts.length}` : `is ${kindOf(item)}`
  throw new Fault('not-iterable', `this loop unpacks ${count} values from each item, and one item ${found}`)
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

function after<T>(count: Eventually<number>, then: (count: number) => T): Eventually<T> {
  return isThenable(count) ? count.then(then) : then(count)
}
