import { isPromise } from '#internal'

type Done = (error?: unknown, value?: unknown) => void

/** What a function gives its callback, after `finish`. It is a promise only if the callback comes later. */
export function fromCallback<Result>(
  start: (done: Done) => void,
  finish: (value: unknown) => Result,
): Result | Promise<Result> {
  let early: Parameters<Done> | undefined
  let settle: Done = (...outcome) => {
    early ??= outcome
  }
  start((error, value) => settle(error, value))
  if (early?.[0]) throw early[0]
  if (early) return finish(early[1])
  return new Promise((resolve, reject) => {
    settle = (error, value) => (error ? reject(error) : resolve(value))
  }).then(finish)
}

/** Gives a callback the outcome of `attempt`: at once if that gives no promise. What the callback throws is not caught. */
export function toCallback<Result>(
  attempt: () => Result | Promise<Result>,
  callback: (error: unknown, result?: Result) => void,
): void {
  let result: Result | Promise<Result>
  try {
    result = attempt()
  } catch (error) {
    callback(error)
    return
  }
  if (!isPromise(result)) callback(null, result as Result)
  else {
    ;(result as Promise<Result>).then(
      (value) => process.nextTick(callback, null, value),
      (error) => process.nextTick(callback, error),
    )
  }
}

/** Calls `next` with a value: at once, or when it arrives if it is a promise. */
export function after<Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return isPromise(value) ? (value as Promise<Value>).then(next) : next(value as Value)
}
