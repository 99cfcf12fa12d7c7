import { type AsyncOutput, captureAsync } from './output/async.js'
import { capture } from './output/buffer.js'
import type { Render } from './render.js'
import { Markup } from './values/markup.js'

/*
 * Parts of a template as values: slots, `set` blocks and the results of macros.
 */

const CONTENT = Symbol('content')

/** Promises of a template's own content. Unlike data, these are awaited at once, so that its parts run in order. */
const rendering = new WeakSet<object>()

export function markupOf({ settings }: Render, write: () => void): Markup {
  return new Markup(capture(settings.limits.outputBytes, write))
}

export function markupOfAsync({ settings }: Render, write: (output: AsyncOutput) => unknown): Promise<Markup> {
  const markup = captureAsync(settings.limits.outputBytes, write).then((html) => new Markup(html))
  rendering.add(markup)
  return markup
}

export function isRendering(value: unknown): boolean {
  return rendering.has(value as object)
}

/** Marks a function as one that renders a slot, as against one from the data. */
export function asContent(render: (() => unknown) & { [CONTENT]?: true }): unknown {
  render[CONTENT] = true
  return render
}

export function isContent(value: object): boolean {
  return CONTENT in value
}

/** A slot that is not filled prints nothing, as it does in a component that is copied into the page. */
export function namedSlots(slots: object): object {
  return new Proxy(slots, { get: (_, key) => (Object.hasOwn(slots, key) ? Reflect.get(slots, key) : null) })
}
