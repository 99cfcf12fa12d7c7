import { Fault } from '../../errors/errors.js'
import { isWebStream } from '../../realms.js'
import type { Render } from '../render.js'
import { markHandled } from '../values/values.js'
import type { Waiter } from '../waiter.js'
import { type Eventually, Loop } from './loop.js'

/** Reads an iterator only as far as it is asked to, so that it may be endless. */
abstract class LazyLoop extends Loop {
  protected done = false
  readonly #render: Render

  constructor(render: Render) {
    super([])
    this.#render = render
    render.openLoops.add(this)
  }

  /** Forgets the items that have been passed, and says whether the source may have more. */
  protected drop(): boolean {
    if (this.done) return false
    this.passed += this.items.length
    // Setting the length to 0 would give the array's memory back, at every pass.
    while (this.items.length > 0) this.items.pop()
    return true
  }

  protected lacks(count: number): boolean {
    return !this.done && this.passed + this.items.length < count
  }

  /** Says whether there was an item. */
  protected accept(result: IteratorResult<unknown>): boolean {
    if (result.done) {
      this.finish()
      return false
    }
    const { settings, waiter } = this.#render
    const { repeat } = settings.limits
    if (this.passed + this.items.length >= repeat)
      throw new Fault('limit', `this iterator gives too many items (limits.repeat is ${repeat})`)
    waiter?.watch(result.value)
    this.items.push(result.value)
    return true
  }

  protected finish(): void {
    this.done = true
    this.#render.openLoops.delete(this)
  }
}

export class IteratorLoop extends LazyLoop {
  readonly #iterator: Iterator<unknown>

  constructor(source: Iterable<unknown>, render: Render) {
    const iterator = source[Symbol.iterator]()
    super(render)
    this.#iterator = iterator
  }

  override refill(): boolean {
    return this.drop() && this.accept(this.#iterator.next())
  }

  override fill(count: number): number {
    while (this.lacks(count)) this.accept(this.#iterator.next())
    return super.fill(count) as number
  }

  override close(): void {
    if (this.done) return
    this.finish()
    this.#iterator.return?.()
  }
}

export class AsyncLoop extends LazyLoop {
  readonly #source: AsyncIterable<unknown> & { destroy?: unknown }
  readonly #iterator: AsyncIterator<unknown>
  readonly #waiter: Waiter
  /** A deferred body may read ahead while the loop does, and they then share the read. */
  #reading: Promise<boolean> | undefined

  constructor(source: AsyncIterable<unknown>, render: Render, waiter: Waiter) {
    const iterator = isWebStream(source) ? readerOf(source) : source[Symbol.asyncIterator]()
    super(render)
    this.#source = source
    this.#iterator = iterator
    this.#waiter = waiter
  }

  override refill(): Eventually<boolean> {
    return this.drop() && this.#read()
  }

  override fill(count: number): Eventually<number> {
    return this.lacks(count) ? this.#readAhead(count) : super.fill(count)
  }

  override async close(): Promise<void> {
    if (this.done) return
    this.finish()
    const closing = markHandled(Promise.resolve(this.#iterator.return?.()))
    if (!this.#reading) await closing
    // `return` queues behind a read that may never end. A Node stream can be stopped regardless.
    else if (typeof this.#source.destroy === 'function') this.#source.destroy()
  }

  readonly #accept = (result: IteratorResult<unknown>): boolean => {
    this.#reading = undefined
    return this.accept(result)
  }

  #read(): Promise<boolean> {
    this.#reading ??= this.#waiter.pause(Promise.resolve(this.#iterator.next())).then(this.#accept)
    return this.#reading
  }

  async #readAhead(count: number): Promise<number> {
    while (this.lacks(count)) await this.#read()
    return super.fill(count)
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
