import { Fault } from '../errors/errors.js'
import { capture, captureAsync } from './content.js'
import { Context } from './context.js'
import { htmlText } from './escape/html.js'
import { Words } from './escape/words.js'
import { type ActionResult, type Body, type BodyNode, Node, type NodeInit } from './node.js'
import type { Output } from './output/output.js'
import { own } from './own.js'
import type { Render } from './render.js'
import { Markup, unwrapped } from './values/markup.js'
import { isThenable, kindOf, ready, toText } from './values/values.js'
import type { Waiter } from './waiter.js'

/** A user's action as its library holds it. */
export interface Action {
  readonly needBody: boolean
  readonly needContext: boolean
  readonly pattern: string | undefined
  readonly node: (new (init: NodeInit) => Node) | undefined
  readonly handler: ((call: object, ...args: unknown[]) => ActionResult) | undefined
}

/** One tag in one compiled template. */
export interface ActionTag {
  readonly action: Action
  readonly nodeId: string
}

/** The code for a node of a body. It has the async form only in an async render. */
export type NodeCode = readonly [
  id: string,
  run: (context: Context, words: Words, output: Output) => void,
  runAsync?: (context: Context, words: Words, output: Output) => Promise<void>,
]

/** A rendered body. It is escaped for the place of its tag already, so that tag writes it as it is, even in a script. */
class Rendered extends Markup {
  readonly #tag: ActionTag

  constructor(html: string, tag: ActionTag) {
    super(html)
    this.#tag = tag
  }

  rewritten(html: string): Rendered {
    return new Rendered(html, this.#tag)
  }

  isFrom(tag: ActionTag): boolean {
    return this.#tag === tag
  }
}

/** What the nodes of one body share. */
interface Call {
  readonly render: Render
  readonly tag: ActionTag
  readonly context: Context
  /** The guards around the tag, where a word can run through its body. */
  readonly words: Words | undefined
}

class CompiledNode extends Node implements BodyNode {
  readonly #call: Call
  readonly #code: NodeCode

  constructor(call: Call, code: NodeCode) {
    super({ id: code[0] })
    this.#call = call
    this.#code = code
  }

  override render(context?: Context): Markup {
    return renderNodes(this.#call, [this.#code], context)
  }

  renderAsync(context?: Context): Promise<Markup> {
    return renderNodesAsync(this.#call, [this.#code], context)
  }
}

function contextFor({ render, context: own }: Call, context: unknown): Context {
  if (context === undefined || context === own) return own
  if (context instanceof Context) return context.over(render.settings.globals)
  throw new Fault(
    'invalid-call',
    `a body renders in a Context, not in ${kindOf(context)}; use context.pushTemporary(vars)`,
  )
}

function wordsFor({ render, words }: Call): Words {
  return words ?? new Words(render.settings)
}

function renderNodes(call: Call, nodes: readonly NodeCode[], given?: Context): Markup {
  const context = contextFor(call, given)
  const { render } = call
  const words = wordsFor(call)
  const write = (output: Output) => {
    for (const [, run] of nodes) run(context, words, output)
  }
  return new Rendered(
    render.withoutWaiting(() => capture(render, write)),
    call.tag,
  )
}

async function renderNodesAsync(call: Call, nodes: readonly NodeCode[], given?: Context): Promise<Markup> {
  if (nodes.some(([, , runAsync]) => !runAsync)) return renderNodes(call, nodes, given)
  const context = contextFor(call, given)
  const words = wordsFor(call)
  const html = await captureAsync(call.render, async (output) => {
    for (const [, , runAsync] of nodes) await runAsync?.(context, words, output)
  })
  return new Rendered(html, call.tag)
}

function bodyOf(call: Call, nodes: readonly NodeCode[]): Body {
  // A word may run from one node into the next.
  const byNode = { ...call, words: wordsFor(call) }
  const method = (value: unknown) => own({ value })
  const body = Object.defineProperties(
    nodes.map((code) => new CompiledNode(byNode, code)),
    {
      render: method((context?: Context) => renderNodes(call, nodes, context)),
      renderAsync: method((context?: Context) => renderNodesAsync(call, nodes, context)),
    },
  )
  return Object.freeze(body) as unknown as Body
}

export function callAction(
  render: Render,
  tag: ActionTag,
  context: Context,
  positional: readonly unknown[],
  named: Readonly<Record<string, unknown>>,
  nodes?: readonly NodeCode[],
  words?: Words,
): ActionResult {
  const { action, nodeId } = tag
  const args = positional.map(unwrapped)
  const kwargs = Object.fromEntries(Object.entries(named).map(([name, value]) => [name, unwrapped(value)]))
  const body = nodes && bodyOf({ render, tag, context, words }, nodes)
  const handle = (current: Context) =>
    action.handler?.(
      { nodeId, kwargs, ...(action.needContext && { context: current }), ...(body && { body }) },
      ...args,
    )
  return action.node ? new action.node({ id: nodeId, args, kwargs, body, handle }) : handle(context)
}

/** An action's result as a flat list, with its nodes rendered. */
export function partsOf(render: Render, result: ActionResult, context: Context): unknown[] {
  if (Array.isArray(result)) return result.flatMap((part) => partsOf(render, part, context))
  return result instanceof Node ? partsOf(render, result.render(context), context) : [adopted(render, ready(result))]
}

export async function partsOfAsync(render: Render, given: ActionResult, context: Context): Promise<unknown[]> {
  const waiter = render.waiter as Waiter
  const result = isThenable(given) ? await waiter.wait(given) : waiter.watch(given)
  if (result instanceof CompiledNode) return [await result.renderAsync(context)]
  if (result instanceof Node) return partsOfAsync(render, result.render(context), context)
  if (!Array.isArray(result)) return [adopted(render, result)]
  const parts: unknown[][] = []
  for (const part of result) parts.push(await partsOfAsync(render, part, context))
  return parts.flat()
}

/** An action may have kept its body from another render. */
function adopted(render: Render, part: unknown): unknown {
  const received = render.received(part)
  return received !== part && part instanceof Rendered ? part.rewritten(String(received)) : received
}

/** Whether `as` should store a result rendered. Anything else, a list of data included, is stored as it is. */
export function holdsNodes(result: ActionResult): boolean {
  return result instanceof Node || (Array.isArray(result) && result.some((part) => part instanceof Node))
}

/** The parts as one value to print. */
export function joinParts(parts: readonly unknown[]): unknown {
  if (parts.length === 1) return parts[0]
  return parts.some((part) => part instanceof Markup)
    ? new Markup(parts.map(htmlText).join(''))
    : parts.map(toText).join('')
}

/** The output of an action that has a body. */
export function escapeParts(parts: readonly unknown[], tag: ActionTag, escaper: (part: unknown) => string): string {
  const written = parts.map((part) => {
    if (part instanceof Rendered && part.isFrom(tag)) return part.toString()
    return part === undefined || part === null || part === '' ? '' : escaper(part)
  })
  return written.join('')
}
