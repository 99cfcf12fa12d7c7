import { asRendering } from './content.js'
import type { Render } from './render.js'
import { isThenable, ready } from './values/values.js'
import type { Waiter } from './waiter.js'

/*
 * How code of the async form waits for the data.
 */

/** The value of a thenable that this render has waited for already, which spares it a pause. */
export function known(render: Render, thenable: PromiseLike<unknown>): unknown {
  return (render.waiter as Waiter).known(thenable)
}

export function wait(render: Render, thenable: PromiseLike<unknown>): unknown {
  return (render.waiter as Waiter).wait(thenable)
}

/** A copy of a list or an object, with its promises resolved. */
export function whole(render: Render, value: unknown): unknown {
  const waiter = render.waiter as Waiter
  return waiter.wait(waiter.throughout(value) as Promise<unknown>)
}

/** For a helper that meets a thenable half-way: `rest` is what it has yet to do. Generated code awaits the result at once. */
export function afterWaiting(
  render: Render,
  thenable: PromiseLike<unknown>,
  rest: (value: unknown) => unknown,
): unknown {
  const value = render.canWait ? wait(render, thenable) : ready(thenable)
  return isThenable(value) ? asRendering(Promise.resolve(value).then(rest)) : rest(value)
}
