import { checkOutputSize } from '../output/limit.js'
import { Output } from '../output/output.js'
import { putRaw } from '../output/put.js'
import { NO_TEXT } from '../output/text.js'
import type { Render } from '../render.js'
import type { Push } from '../stacks.js'
import type { Waiter } from '../waiter.js'
import { Waits } from '../waits.js'
import type { Recording } from './cache-entry.js'
import type { Swapper } from './out-of-order.js'

/** The code for a tag's body. It gives a promise in the async form. */
export type BodyCode = (render: Render, output: Output, ...variables: unknown[]) => unknown

/** One run of a `defer` tag, as the part around it knows it. */
export interface Deferred {
  readonly part: Part
  /** How many of the outer part's own pushes came before it. */
  readonly mark: number
  /** For a body that is sent in order: what the outer part wrote since the deferred body before this one. */
  before: string
  /** For one that is sent out of order: what the reader has been sent in its place, until the body follows. */
  fallback: { readonly id: number; readonly pushes: readonly Push[] } | undefined
}

const ENDED = Promise.resolve()

/**
 * The body of a `defer`, `try` or `cache`, or the page around them. Each has a render, an output and waits of its own,
 * so that it can run beside the others, fail, or be stopped, and leave nothing behind.
 */
export class Part {
  readonly render: Render
  readonly output: Output
  readonly deferred: Deferred[] = []
  /** How many of them a stream has sent in order. */
  sent = 0
  /** Set where deferred bodies may follow out of order. */
  swapper: Swapper | undefined
  /** Set inside a `cache`. */
  recording: Recording | undefined
  /** Whether it has paused only to see if a deferred body ends within this turn, and is not waiting for data. */
  isProbing = false
  /** Resolves when it is done or has failed. It never rejects. */
  ended = ENDED
  isDone = false
  failure: { readonly error: unknown } | undefined
  pushes: readonly Push[] = []
  #html = ''
  /** For the page: how much finished text its parts still hold. It counts towards the limit on output. */
  #heldLength = 0
  readonly #outer: Part | undefined
  readonly #page: Part
  readonly #inner = new Set<Part>()
  readonly #waits = new Waits()

  private constructor(outer: Part | undefined, render: Render, output: Output) {
    this.#outer = outer
    this.#page = outer ? outer.#page : this
    this.render = render
    this.output = output
    this.recording = outer?.recording
    render.part = this
    const { waiter } = render
    if (!waiter) return
    const { pause } = waiter
    waiter.pause = (promise) => pause(this.#waits.race(promise))
  }

  /** The part that a render is writing. The page becomes one when it first meets one of the three tags. */
  static of(render: Render): Part {
    return render.part ?? new Part(undefined, render, render.output as Output)
  }

  /** A new part inside this one. With `seesPushes`, it leaves out a `push` with `once` that has been made already. */
  fork(seesPushes = false): Part {
    const { render } = this
    return new Part(this, render.fork(seesPushes), new Output('content', render.settings.limits.outputBytes))
  }

  /** Renders a body of the form that cannot wait. */
  runAtOnce(body: BodyCode, variables: readonly unknown[] = []): this {
    try {
      body(this.render, this.output, ...variables)
      this.#finish('')
    } catch (error) {
      this.failure = { error }
      if (this.render.hasOpenLoops) void this.render.closeLoops()
    }
    return this
  }

  /** Starts a body, which then runs beside the part around it. */
  start(body: BodyCode, variables: readonly unknown[] = []): void {
    const outer = this.#outer as Part
    outer.throwIfStopped()
    outer.#inner.add(this)
    this.ended = this.#run(body, variables).then(() => {
      if (this.#inner.size === 0) outer.#inner.delete(this)
    })
  }

  /** Renders a body while the part around it waits. It rejects only if that one is stopped. */
  async run(body: BodyCode, variables?: readonly unknown[]): Promise<this> {
    this.start(body, variables)
    await (this.#outer as Part).wait(this.ended)
    return this
  }

  wait<Value>(promise: Promise<Value>): Promise<Value> {
    return (this.render.waiter as Waiter).pause(promise)
  }

  /** Hands on what it wrote. */
  takeHtml(): string {
    const html = this.#html
    this.#page.#heldLength -= html.length
    this.#html = ''
    return html
  }

  /** Adds what it wrote and pushed to the part around it. */
  writeTo(output: Output): void {
    if (this.pushes.length > 0) (this.#outer as Part).render.stacks.repeat(this.pushes)
    putRaw(output, NO_TEXT, this.takeHtml())
  }

  /** Waits for bodies that are deferred in order, and gives the text up to the end of the last. Their pushes become its own. */
  async gather(): Promise<string> {
    for (const { part } of this.deferred) if (!part.isDone) await this.wait(part.ended)
    this.throwIfStopped()
    this.pushes = this.render.takePushesBack(0)
    const pushes = this.allPushes()
    if (pushes.length > 0) this.render.stacks.repeat(pushes)
    return this.deferred
      .splice(0)
      .map(({ before, part }) => before + part.takeHtml())
      .join('')
  }

  /** Its pushes, with those of each deferred body, or of its fallback, where that stands. */
  allPushes(): Push[] {
    let taken = 0
    const runs = this.deferred.flatMap(({ part, mark, fallback }) => {
      const own = this.pushes.slice(taken, mark)
      taken = mark
      return [own, fallback ? fallback.pushes : part.allPushes()]
    })
    return [...runs, this.pushes.slice(taken)].flat()
  }

  /** For the fault of a deferred body. Out of order, this part may have been sent already, so the page fails too. */
  fail(error: unknown): void {
    if (this.#waits.stopped) return
    this.failure = { error }
    if (this.swapper && this.#outer) this.#page.fail(error)
    else this.#stop()
  }

  throwIfStopped(): void {
    this.#waits.throwIfStopped()
  }

  /** Stops the parts inside it, and resolves once they have closed their iterators. */
  async close(): Promise<void> {
    this.#stop()
    for (const part of [...this.#inner]) {
      await part.ended
      await part.close()
    }
  }

  async #run(body: BodyCode, variables: readonly unknown[]): Promise<void> {
    try {
      await body(this.render, this.output, ...variables)
      this.throwIfStopped()
      this.#finish(this.swapper || this.deferred.length === 0 ? '' : await this.gather())
    } catch (error) {
      this.failure ??= { error }
      await this.close()
      if (this.render.hasOpenLoops) await this.render.closeLoops()
    }
  }

  #finish(start: string): void {
    this.#html = start + this.output.takeString()
    this.#page.#heldLength += this.#html.length
    checkOutputSize(this.#page.#heldLength, this.render.settings.limits.outputBytes)
    this.pushes = this.render.takePushesBack(0)
    this.isDone = true
  }

  #stop(): void {
    if (this.#waits.stopped) return
    this.#waits.stop(new Error('this part of the page is no longer wanted'))
    for (const part of this.#inner) part.#stop()
  }
}
