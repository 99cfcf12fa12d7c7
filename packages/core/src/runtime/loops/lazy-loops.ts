import { Fault } from '../../errors/errors.js'
import { markHandled } from '../values/values.js'
import type { Waiter } from '../waiter.js'
import { after, type Eventually, Loop } from './loop.js'

/** Reads an iterator only as far as it is asked to, so that it may be endless. */
abstract class LazyLoop extends Loop {
  protected done = false
  readonly #watcher: Waiter | undefined
  readonly #limit: number
  /** Items read ahead, at `#taken` and on to `#held`. The array is reused, so a long loop allocates nothing. */
  readonly #ahead: unknown[] = []
  #taken = 0
  #held = 0
  #read = 0

  constructor(limit: number, waiter: Waiter | undefined) {
    super([])
    this.#watcher = waiter
    this.#limit = limit
  }

  override reversed(): Eventually<Loop> {
    return after(this.remaining(Infinity), () => new Loop(this.#ahead.reverse()))
  }

  protected get buffered(): number {
    return this.#held - this.#taken
  }

  /** Moves on to the first item read ahead, if there is one. */
  protected take(): boolean {
    if (this.buffered === 0) return false
    this.index++
    this.value = this.#ahead[this.#taken++]
    if (this.buffered === 0) this.#taken = this.#held = 0
    return true
  }

  protected accept(result: IteratorResult<unknown>): void {
    this.done = Boolean(result.done)
    if (this.done) return
    if (++this.#read > this.#limit) {
      markHandled(this.close())
      throw new Fault('limit', `this iterator gives too many items (limits.repeat is ${this.#limit})`)
    }
    this.#watcher?.watch(result.value)
    this.#ahead[this.#held++] = result.value
  }
}

export class IteratorLoop extends LazyLoop {
  readonly #iterator: Iterator<unknown>

  constructor(source: Iterable<unknown>, limit: number, waiter: Waiter | undefined) {
    super(limit, waiter)
    this.#iterator = source[Symbol.iterator]()
  }

  override next(): boolean {
    this.remaining(1)
    return this.take()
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

export class AsyncLoop extends LazyLoop {
  readonly #source: AsyncIterable<unknown> & { destroy?: unknown }
  readonly #iterator: AsyncIterator<unknown>
  readonly #waiter: Waiter
  #isReading = false

  constructor(source: AsyncIterable<unknown>, limit: number, waiter: Waiter) {
    super(limit, waiter)
    this.#source = source
    this.#iterator = source instanceof ReadableStream ? readerOf(source) : source[Symbol.asyncIterator]()
    this.#waiter = waiter
  }

  override next(): Eventually<boolean> {
    return this.done || this.buffered > 0 ? this.take() : this.#read().then(this.#acceptAndTake)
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

  protected override accept(result: IteratorResult<unknown>): void {
    this.#isReading = false
    super.accept(result)
  }

  readonly #acceptAndTake = (result: IteratorResult<unknown>): boolean => {
    this.accept(result)
    return this.take()
  }

  #read(): Promise<IteratorResult<unknown>> {
    this.#isReading = true
    return this.#waiter.pause(Promise.resolve(this.#iterator.next()))
  }

  async #readAhead(most: number): Promise<number> {
    while (!this.done && this.buffered < most) this.accept(await this.#read())
    return this.buffered
  }
}

/** A web stream's own iterator cannot be closed during a read. Its reader can. */
function readerOf(stream: ReadableStream<unknown>): AsyncIterator<unknown> {
  const reader = stream.getReader()
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: async () => ({ done: true, value: await reader.cancel() }),
  }
}
