import { asRendering } from './content.js'
import type { Output } from './output/output.js'
import { putEscaped, putText } from './output/put.js'
import { NO_TEXT, type Text } from './output/text.js'
import type { Render } from './render.js'
import { isThenable, ready } from './values/values.js'
import type { Waiter } from './waiter.js'
import { holdsThenable } from './waiter.js'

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

/** As `put`, for a value that may be a promise or hold some. It gives a promise if it has to wait. */
export function putWhole(
  render: Render,
  output: Output,
  text: Text,
  value: unknown,
  put = putEscaped,
): Promise<void> | undefined {
  if (!holdsThenable(value)) return void put(output, text, value)
  putText(output, text)
  return Promise.resolve(whole(render, value)).then((resolved) => put(output, NO_TEXT, resolved))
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
