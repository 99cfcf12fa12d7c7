import { isPromise } from '../realms.js'
import { Output } from './output/output.js'
import type { Render } from './render.js'
import { Markup } from './values/markup.js'

/*
 * Parts of a template as values: slots, `set` blocks and the results of macros.
 */

const CONTENT = Symbol('content')
const NO_PARAMETERS: readonly string[] = []

interface Content {
  (...args: unknown[]): unknown
  /** The names of its parameters. */
  [CONTENT]: readonly string[]
}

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
  const markup = captureAsync(render, write).then((html) => new Markup(html))
  rendering.add(markup)
  return markup
}

export function isRendering(value: unknown): boolean {
  return isPromise(value) && rendering.has(value)
}

/** Marks a function as one that renders a slot, as against one from the data. */
export function asContent(render: Partial<Content>, parameters = NO_PARAMETERS): unknown {
  render[CONTENT] = parameters
  return render
}

export function isContent(value: object): value is Content {
  return CONTENT in value
}

export function parametersOf(content: Content): readonly string[] {
  return content[CONTENT]
}

/** A slot that is not filled prints nothing, as it does in a component that is copied into the page. */
export function namedSlots(slots: object): object {
  return new Proxy(slots, { get: (_, key) => (Object.hasOwn(slots, key) ? Reflect.get(slots, key) : null) })
}
