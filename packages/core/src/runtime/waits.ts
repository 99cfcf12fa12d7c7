/** The waits of a render that are under way, so that they can be broken off. */
export class Waits {
  /** Set once they have been. Every later wait then fails at once. */
  stopped: { readonly reason: unknown } | undefined
  readonly #breakers: ((reason: unknown) => void)[] = []

  get isWaiting(): boolean {
    return this.#breakers.length > 0
  }

  /** Settles as `promise` does, unless `stop` comes first. */
  readonly race = <T>(promise: Promise<T>): Promise<T> =>
    new Promise<T>((resolve, reject) => {
      this.#breakers.push(reject)
      promise.then(
        (value) => {
          this.#end(reject)
          resolve(value)
        },
        (error) => {
          this.#end(reject)
          reject(error)
        },
      )
      if (this.stopped) reject(this.stopped.reason)
    })

  stop(reason: unknown): void {
    this.stopped = { reason }
    for (const reject of this.#breakers) reject(reason)
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped.reason
  }

  #end(reject: (reason: unknown) => void): void {
    const last = this.#breakers.pop()
    // Only an action that renders its body several times at once makes waits overlap.
    if (last && last !== reject) this.#breakers[this.#breakers.indexOf(reject)] = last
  }
}
