import type { Body, BodyNode } from '#core'
import type { Callback, Untyped } from '../api/base.js'
import { fromApp, markSafe } from '../api/safe-string.js'
import { fromCallback } from '../views/callbacks.js'
import { type Context, renderOf, valueFor } from '../views/context.js'

/** What a `CallExtension` node says. `bodies` has a "1" for each that is there, and a "0" for each that is not. */
export type TagCall = [extension: string, method: string, isAsync: boolean, isEscaped: boolean, bodies: string]

/** The handler of the one action that all custom tags compile to. */
export function callTag({ body }: { body?: Body }, context: Context, call: TagCall, ...given: unknown[]): unknown {
  const [name, method, isAsync, isEscaped, bodies] = call
  const extension: Untyped = context.env.getExtension(name)
  if (typeof extension?.[method] !== 'function') throw new Error(`the extension "${name}" has no method "${method}"`)
  const render = renderOf(context)
  const args = given.map((value) => valueFor(render, value))
  for (const [index, node] of body?.entries() ?? [])
    args.push(bodies[index] === '1' ? bodyFunction(node, context) : null)
  const printed = isEscaped ? fromApp : asSafe
  return isAsync
    ? fromCallback((done) => extension[method](context, ...args, done), printed)
    : printed(extension[method](context, ...args))
}

const asSafe = (result: unknown) => markSafe(String(result ?? ''))

/** It gives the body's text, and can wait for what is in it only when it has a callback. */
function bodyFunction(node: BodyNode, context: Context) {
  return (callback?: Callback<unknown, string>): string | undefined => {
    if (typeof callback !== 'function') return String(node.render())
    if (renderOf(context).canWait) {
      node.renderAsync().then(
        (markup) => process.nextTick(callback, null, String(markup)),
        (error) => process.nextTick(callback, error, null),
      )
      return undefined
    }
    const text = String(node.render())
    callback(null, text)
    return text
  }
}
