import { isPromise } from '../realms.js'
import { Output } from './output/output.js'
import type { Render } from './render.js'
import { Markup } from './values/markup.js'

/*
 * Parts of a template, rendered to values: slots, `set` blocks and the results of macros.
 */

/** Promises of a template's own content. Unlike data, these are awaited at once, so that its parts run in order. */
const rendering = new WeakSet<object>()

/** The text that `write` puts in an output of its own. */
export function capture({ settings }: Render, write: (output: Output) => unknown): string {
  const output = new Output('content', settings.limits.outputBytes)
  write(output)
  return output.takeString()
}

export async function captureAsync({ settings }: Render, write: (output: Output) => unknown): Promise<string> {
  const output = new Output('content', settings.limits.outputBytes)
  await write(output)
  return output.takeString()
}

export function markupOf(render: Render, write: (output: Output) => unknown): Markup {
  return new Markup(capture(render, write))
}

export function markupOfAsync(render: Render, write: (output: Output) => unknown): Promise<Markup> {
  return asRendering(captureAsync(render, write).then((html) => new Markup(html)))
}

export function asRendering<Value>(promise: Promise<Value>): Promise<Value> {
  rendering.add(promise)
  return promise
}

export function isRendering(value: unknown): boolean {
  return isPromise(value) && rendering.has(value)
}
