import type { Body, BodyNode } from '#core'
import type { Callback, Untyped } from '../api/base.js'
import { fromApp, markSafe } from '../api/safe-string.js'
import { fromCallback } from '../views/callbacks.js'
import { type Context, renderOf, valueFor } from '../views/context.js'

/** What a `CallExtension` node says, as its action's keywords. */
export interface TagCall {
  readonly extension: string
  readonly method: string
  readonly isAsync: boolean
  readonly isEscaped: boolean
  readonly bodies: string
}

/** The handler of the one action that all custom tags compile to. */
export function callTag(
  { kwargs, body }: { kwargs: TagCall; body?: Body },
  context: Context,
  ...given: unknown[]
): unknown {
  const extension: Untyped = context.env.getExtension(kwargs.extension)
  if (typeof extension?.[kwargs.method] !== 'function')
    throw new Error(`the extension "${kwargs.extension}" has no method "${kwargs.method}"`)
  const render = renderOf(context)
  const bodies = (body ?? []).map((node, index) => (kwargs.bodies[index] === '1' ? bodyFunction(node, context) : null))
  const args = [context, ...given.map((value) => valueFor(render, value)), ...bodies]
  const printed = (result: unknown) => (kwargs.isEscaped ? (fromApp(result) ?? '') : markSafe(String(result ?? '')))
  return kwargs.isAsync
    ? fromCallback((done) => extension[kwargs.method](...args, done), printed)
    : printed(extension[kwargs.method](...args))
}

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
